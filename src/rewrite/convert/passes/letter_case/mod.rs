//! Adapts comparisons of texts when one dialect ignores case and the other does not.

mod spellings;

use std::collections::BTreeSet;

use super::{PassContext, switches};
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::ConversionReport;
use crate::rewrite::convert::tree::{
    BuiltinFunction, Case, DataType, Expr, ExprKind, Literal, Operator, Relation, Statement,
    StatementKind, replace_statements,
};
use spellings::{Spellings, are_all, cased_letters, upper};

pub fn adapt(cx: &mut PassContext) {
    let mut adapter = CaseAdapter {
        source_ignores: cx.program.ignores_case,
        target_ignores: cx.target.ignores_case,
        changes_case: cx.target.changes_case,
        spellings: Spellings::of(cx.program),
        report: cx.report,
    };
    cx.program.rewrite_bodies(|program, routine, body| {
        replace_statements(body, &mut |mut statement, list| {
            if adapter.keeps_switch(&mut statement) {
                list.push(statement);
            } else {
                switches::as_conditions(program, routine, statement, list);
            }
        });
        adapter.statements(body);
    });
}

struct CaseAdapter<'a> {
    source_ignores: bool,
    target_ignores: bool,
    changes_case: bool,
    spellings: Spellings,
    report: &'a mut ConversionReport,
}

/// The tests in one condition that compare the same value with spellings of the same text, as in
/// `(r = "s") ou (r = "S")`.
struct ComparisonGroup {
    subject: Expr,
    text: String,
    written: BTreeSet<String>,
    tests: Vec<Expr>,
}

impl CaseAdapter<'_> {
    /// Makes a switch on texts treat letter case as the source dialect does, by comparing in upper
    /// case. Returns false if that is not possible, so the switch must become an `else if` chain.
    fn keeps_switch(&self, statement: &mut Statement) -> bool {
        let StatementKind::Select { subject, cases, .. } = &mut statement.kind else { return true };
        if !is_text(subject) || self.source_ignores == self.target_ignores {
            return true;
        }
        if self.source_ignores {
            *subject = without_case(subject.take());
        }
        let text = |(first, last): &(Expr, Option<Expr>)| {
            self.spellings.known(first).filter(|_| last.is_none())
        };
        let texts = |case: &Case| case.labels.iter().map(text).collect::<Option<Vec<_>>>();
        let Some(texts) = cases.iter().map(texts).collect::<Option<Vec<_>>>() else { return false };
        if texts.iter().flatten().all(|text| cased_letters(text) == 0) {
            return true;
        }
        let takes_any_case = |texts: &Vec<String>| {
            let alike = |text| texts.iter().filter(move |other| upper(other) == upper(text));
            let is_whole = |text| are_all(text, &alike(text).cloned().collect());
            texts.iter().all(|text| is_whole(text) || is_in_case_of(subject, text))
        };
        if !self.changes_case || !(self.source_ignores || texts.iter().all(takes_any_case)) {
            return false;
        }
        for (case, texts) in cases.iter_mut().zip(texts) {
            let mut seen = BTreeSet::new();
            let capitals = texts.iter().map(|it| upper(it)).filter(|it| seen.insert(it.clone()));
            case.labels = capitals.map(|text| (literal_like(subject, text), None)).collect();
        }
        *subject = self.in_upper_case(subject.take());
        true
    }

    fn statements(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            statement.expressions_mut().into_iter().for_each(|value| self.expression(value));
            statement.bodies_mut().into_iter().for_each(|body| self.statements(body));
        }
    }

    fn expression(&mut self, value: &mut Expr) {
        use {Operator as O, Relation as R};

        let (link, relation) = match &mut value.kind {
            ExprKind::Binary(link @ (O::Or | O::OrElse), _) => (*link, R::Equal),
            ExprKind::Binary(link @ (O::And | O::AndThen), _) => (*link, R::NotEqual),
            ExprKind::Binary(O::Compare(R::NotEqual), sides) if is_text(&sides[0]) => {
                (O::And, R::NotEqual)
            }
            ExprKind::Binary(O::Compare(_), sides) if is_text(&sides[0]) => (O::Or, R::Equal),
            ExprKind::Sequence(statements, value) => {
                self.statements(statements);
                return self.expression(value);
            }
            _ => return value.parts_mut().into_iter().for_each(|part| self.expression(part)),
        };
        if value.contains(&is_text) {
            *value = Expr { span: value.span, ..self.chain(value.take(), link, relation) };
        }
    }

    /// Adapts a chain of tests joined by `link`. A chain such as `(r = "s") ou (r = "S")` already
    /// covers both cases, and needs no change.
    fn chain(&mut self, chain: Expr, link: Operator, relation: Relation) -> Expr {
        let (span, mut parts) = (chain.span, Vec::<Result<ComparisonGroup, Expr>>::new());
        for mut test in operands(chain, link) {
            let ExprKind::Binary(Operator::Compare(written), sides) = &mut test.kind else {
                self.expression(&mut test);
                parts.push(Err(test));
                continue;
            };
            sides.iter_mut().for_each(|side| self.expression(side));
            let known =
                |at: usize| Some((sides[1 - at].clone(), self.spellings.known(&sides[at])?));
            let Some((subject, text)) = known(1)
                .or_else(|| known(0))
                .filter(|(subject, _)| *written == relation && !subject.contains(&varies))
            else {
                parts.push(Err(self.comparison(test, relation)));
                continue;
            };
            // Search back only over comparisons: any other test may call something that changes the
            // subject.
            let mut groups = parts.iter_mut().rev().map_while(|part| part.as_mut().ok());
            match groups.find(|it| it.subject == subject && upper(&it.text) == upper(&text)) {
                Some(group) => {
                    group.written.insert(text);
                    group.tests.push(test);
                }
                None => {
                    let written = BTreeSet::from([text.clone()]);
                    parts.push(Ok(ComparisonGroup { subject, text, written, tests: vec![test] }));
                }
            }
        }
        let tests = parts.into_iter().flat_map(|part| match part {
            Ok(group) => self.group(group, relation),
            Err(test) => vec![test],
        });
        Expr::joined(link, tests).unwrap_or(Expr::boolean(false, span))
    }

    fn group(&mut self, group: ComparisonGroup, relation: Relation) -> Vec<Expr> {
        let ComparisonGroup { subject, text, written, mut tests } = group;
        let has_own_case = is_in_case_of(&subject, &text);
        if !self.changes_case && (has_own_case || (self.source_ignores && is_recased(&subject))) {
            return self.each_spelling(without_case(subject), &text, written, relation);
        }
        let is_alike = self.source_ignores == self.target_ignores
            || are_all(&text, &written)
            || (written.len() == 1 && (has_own_case || self.spellings.is_only(&subject, &text)));
        if is_alike {
            return tests;
        }
        if self.source_ignores && !self.changes_case && self.spellings.known(&subject).is_none() {
            return self.each_spelling(subject, &text, written, relation);
        }
        if self.source_ignores {
            tests.truncate(1);
        }
        tests.into_iter().map(|test| self.adapted(test)).collect()
    }

    fn each_spelling(
        &mut self,
        subject: Expr,
        text: &str,
        mut spellings: BTreeSet<String>,
        relation: Relation,
    ) -> Vec<Expr> {
        spellings.extend(self.spellings.usual(text));
        if !are_all(text, &spellings) {
            self.report.warn(subject.span, Difference::UsualSpellings);
        }
        spellings.remove(text);
        let test = |text| subject.clone().compare(relation, literal_like(&subject, text));
        [text.to_owned()].into_iter().chain(spellings).map(test).collect()
    }

    /// Makes a lone comparison of texts treat letter case as the source dialect does. `chained` is
    /// the relation whose tests the enclosing chain has already grouped, like `=` in an `or` chain.
    fn comparison(&mut self, test: Expr, chained: Relation) -> Expr {
        let ExprKind::Binary(Operator::Compare(relation), sides) = &test.kind else { return test };
        let is_equality = matches!(relation, Relation::Equal | Relation::NotEqual);
        // Case cannot matter against a text that has no letters or, for `<` and `>`, whose
        // characters all sort before `A`.
        let is_neutral = |side: &Expr| {
            self.spellings.known(side).is_some_and(|text| {
                if is_equality {
                    cased_letters(&text) == 0
                } else {
                    text.chars().all(|it| it < 'A')
                }
            })
        };
        let is_alike = self.source_ignores == self.target_ignores
            || sides.iter().any(is_neutral)
            || sides
                .iter()
                .all(|side| matches!(side.kind, ExprKind::Function(BuiltinFunction::UpperCase, _)));
        match *relation {
            _ if !is_text(&sides[0]) => test,
            Relation::Equal if chained != Relation::Equal => {
                self.chain(test, Operator::Or, Relation::Equal)
            }
            Relation::NotEqual if chained != Relation::NotEqual => {
                self.chain(test, Operator::And, Relation::NotEqual)
            }
            _ if is_alike => test,
            _ => self.adapted(test),
        }
    }

    fn adapted(&mut self, test: Expr) -> Expr {
        let ExprKind::Binary(Operator::Compare(relation), sides) = test.kind else { return test };
        if self.source_ignores {
            if !self.changes_case && sides.iter().any(|it| self.spellings.known(it).is_none()) {
                self.report.reject(test.span, ConversionObstacle::CaseInText);
            }
            let [left, right] = sides.map(|side| self.in_upper_case(side));
            return left.compare(relation, right);
        }
        let exactly = |function| Expr::function(function, sides.to_vec(), test.span);
        match relation {
            Relation::Equal => exactly(BuiltinFunction::SameText),
            Relation::NotEqual => exactly(BuiltinFunction::SameText).negation(),
            _ => exactly(BuiltinFunction::TextOrder).compare(relation, Expr::integer(0, test.span)),
        }
    }

    fn in_upper_case(&self, value: Expr) -> Expr {
        match self.spellings.known(&value) {
            Some(text) if text == upper(&text) => value,
            Some(text) if !self.changes_case || value.as_variable().is_none() => {
                literal_like(&value, upper(&text))
            }
            _ => without_case(value).through(BuiltinFunction::UpperCase),
        }
    }
}

fn is_text(value: &Expr) -> bool {
    matches!(value.ty, DataType::Text | DataType::Character)
}

fn varies(value: &Expr) -> bool {
    match value.kind {
        ExprKind::Function(function, _) => function.is_random(),
        _ => matches!(value.kind, ExprKind::Call(..) | ExprKind::Sequence(..)),
    }
}

fn is_recased(value: &Expr) -> bool {
    matches!(
        value.kind,
        ExprKind::Function(BuiltinFunction::UpperCase | BuiltinFunction::LowerCase, _)
    )
}

/// Whether `subject` is a conversion to the case that `text` is in, as in `maiusc(r) = "S"`.
fn is_in_case_of(subject: &Expr, text: &str) -> bool {
    match subject.kind {
        ExprKind::Function(BuiltinFunction::UpperCase, _) => text == upper(text),
        ExprKind::Function(BuiltinFunction::LowerCase, _) => text == text.to_lowercase(),
        _ => false,
    }
}

fn without_case(mut value: Expr) -> Expr {
    if is_recased(&value) { value.parts_mut()[0].take() } else { value }
}

fn literal_like(model: &Expr, text: String) -> Expr {
    match (&model.ty, text.encode_utf16().collect::<Vec<_>>().as_slice()) {
        (DataType::Character, &[unit]) => Expr::literal(Literal::Character(unit), model.span),
        _ => Expr::text(text, model.span),
    }
}

/// Flattens `a link b link c` into its operands.
fn operands(chain: Expr, link: Operator) -> Vec<Expr> {
    match chain.kind {
        ExprKind::Binary(operator, sides) if operator == link => {
            let [left, right] = *sides;
            let mut all = operands(left, link);
            all.append(&mut operands(right, link));
            all
        }
        _ => vec![chain],
    }
}
