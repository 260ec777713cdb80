//! Works out what each outcome of a test implies, and which outcomes are impossible.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::dataflow::Lattice;
use super::intervals::IntervalSet;
use super::knowledge::Quantity;
use super::{Knowledge, Test};
use crate::base::source::{Source, Span};
use crate::frontend::ast::visit::all_exprs;
use crate::frontend::ast::{
    Case, Expr, ExprKind, Link, Literal, Name, Passing, TypeId, UnaryOperator,
};
use crate::frontend::check::{Model, Type};
use crate::frontend::rules::{Operator, Relation};
use crate::runtime::library::text;

/// Integers up to this size are exact as reals, and so are their neighbours.
const MAX_EXACT: f64 = (1_u64 << 52) as f64;

/// Which way to err. A warning needs certainty, so it depends on what the warning claims.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reasoning {
    /// An outcome is impossible only if that is proved. Constants prove nothing, since `se DEPURAR`
    /// is a switch.
    Sound,
    /// An outcome is impossible if the author would think so: a call gives the same value twice, and
    /// `n % 2` is 0 or 1.
    Trusting,
}

/// What is known if a test is false, and if it is true. `None` is an impossible outcome.
pub type Outcomes = [Option<Knowledge>; 2];

pub struct Solver<'a> {
    model: &'a Model,
    source: &'a Source,
    reasoning: Reasoning,
    /// A number for each text constant, so that equality of texts is equality of numbers.
    texts: RefCell<HashMap<String, usize>>,
}

/// One side of a comparison: `first` and then `links`, as in the `n % 2` of `n % 2 = 0`.
#[derive(Clone, Copy)]
struct Operand<'e> {
    first: &'e Expr,
    links: &'e [Link],
}

impl<'e> Operand<'e> {
    fn of(expression: &'e Expr) -> Self {
        let first = expression.without_parentheses();
        match &first.kind {
            ExprKind::Chain { first, links } => Self { first, links },
            _ => Self { first, links: &[] },
        }
    }

    fn span(self) -> Span {
        self.links.last().map_or(self.first.span, |last| self.first.span.to(last.operand.span))
    }

    fn ty(self) -> TypeId {
        self.links.last().map_or(self.first.ty, |last| last.meaning.result())
    }

    fn all(self, mut test: impl FnMut(&'e Expr) -> bool) -> bool {
        let mut parts = [self.first].into_iter().chain(self.links.iter().map(|it| &it.operand));
        parts.all(|part| all_exprs(part, &mut test))
    }
}

impl<'a> Solver<'a> {
    pub fn new(model: &'a Model, source: &'a Source, reasoning: Reasoning) -> Self {
        Self { model, source, reasoning, texts: RefCell::default() }
    }

    /// What is known after `test` has had `outcome`, or `None` if it cannot have it.
    pub fn assume(&self, test: Test, outcome: bool, known: &Knowledge) -> Option<Knowledge> {
        let [if_false, if_true] = match test {
            Test::Arm(condition) | Test::Loop(condition) => self.condition(condition, known),
            Test::Case(subject, case) => {
                self.case(subject, case, known).unwrap_or_else(|| both(known))
            }
        };
        if outcome { if_true } else { if_false }
    }

    /// Adds that the variable is between two constants.
    pub fn bind(&self, name: &Name, bounds: [&Literal; 2], known: Knowledge) -> Knowledge {
        let bound = || {
            let ty = self.model.kind_of(name)?.variable_type()?;
            let [a, b] = bounds.map(|it| self.value(it, ty));
            let values = IntervalSet::between(a?.min(b?), a?.max(b?), self.is_discrete(ty));
            let text = self.normalised(name.span);
            let quantity = Rc::new(Quantity { text, variables: vec![name.symbol?] });
            known.assuming(&quantity, values, name.span)
        };
        bound().unwrap_or(known)
    }

    fn condition(&self, condition: &Expr, known: &Knowledge) -> Outcomes {
        let Operand { first, links } = Operand::of(condition);
        self.chain(first, links, known)
    }

    /// The outcomes of the condition that is `first` and then `links`.
    pub fn chain(&self, first: &Expr, links: &[Link], known: &Knowledge) -> Outcomes {
        let logical = links.iter().rev().take_while(|it| deciding_value(it).is_some()).count();
        let (head, rest) = links.split_at(links.len() - logical);
        let mut outcomes = match (&first.kind, head) {
            (ExprKind::Parenthesized(_) | ExprKind::Chain { .. }, []) => {
                self.condition(first, known)
            }
            (ExprKind::Unary { operator: UnaryOperator::Not, operand }, []) => {
                let [if_false, if_true] = self.condition(operand, known);
                [if_true, if_false]
            }
            _ => self.simple(Operand { first, links: head }, known),
        };
        for link in rest {
            // The right side matters only where the left has not decided the outcome.
            let decided = usize::from(deciding_value(link) == Some(true));
            let Some(open) = outcomes[1 - decided].take() else { continue };
            let left = outcomes[decided].take();
            outcomes = self.condition(&link.operand, &open);
            match (&mut outcomes[decided], left) {
                (Some(right), Some(left)) => _ = right.join(&left),
                (right, left) => *right = right.take().or(left),
            }
        }
        outcomes
    }

    /// The outcomes of a condition with no "and", "or" or "not".
    fn simple(&self, condition: Operand, known: &Knowledge) -> Outcomes {
        if !self.is_stable(condition) {
            return both(&Knowledge::default());
        }
        let solved = match condition.links.split_last() {
            Some((Link { operator: Operator::Compare(relation), operand, .. }, links)) => {
                let left = match links {
                    [] => Operand::of(condition.first),
                    _ => Operand { links, ..condition },
                };
                self.comparison(left, *relation, Operand::of(operand))
            }
            Some((Link { operator: Operator::In, operand, .. }, links)) => {
                let left = Operand { links, ..condition };
                let ExprKind::Set(members) = &operand.kind else { return both(known) };
                self.members(left, members.iter().map(|it| (&it.first, it.last.as_ref())))
                    .map(|values| (left, None, values))
            }
            _ => Some((condition, None, IntervalSet::between(1.0, 1.0, true))),
        };
        solved
            .and_then(|(left, right, values)| {
                self.split(left, right, &values, condition.span(), known)
            })
            .unwrap_or_else(|| both(known))
    }

    /// Solves a comparison: gives its quantity, as one or two operands, and where it is true.
    fn comparison<'e>(
        &self,
        left: Operand<'e>,
        relation: Relation,
        right: Operand<'e>,
    ) -> Option<(Operand<'e>, Option<Operand<'e>>, IntervalSet)> {
        let constant = |side: Operand| self.model.constant_chain(side.first, side.links);
        let (tested, relation, constant) = match (constant(left), constant(right)) {
            (_, Some(constant)) => (left, relation, constant),
            (Some(constant), None) => (right, mirrored(relation), constant),
            (None, None) if self.model.types.is_set(left.ty()) => return None,
            // Sorts the operands, so that `a < b` and `b <= a` are about the same quantity.
            (None, None) => {
                let (left, relation, right) =
                    match self.normalised(left.span()) < self.normalised(right.span()) {
                        true => (left, relation, right),
                        false => (right, mirrored(relation), left),
                    };
                return Some((left, Some(right), IntervalSet::compared(relation, 0.0, false)));
            }
        };
        let is_ordered = !matches!(relation, Relation::Equal | Relation::NotEqual);
        if is_ordered && self.is_text(tested.ty()) {
            return None;
        }
        let value = self.value(&constant, tested.ty())?;
        Some((tested, None, IntervalSet::compared(relation, value, self.is_discrete(tested.ty()))))
    }

    fn case(&self, subject: &Expr, case: &Case, known: &Knowledge) -> Option<Outcomes> {
        let subject = Some(Operand::of(subject)).filter(|&it| self.is_stable(it))?;
        let labels = case.labels.iter().map(|it| (&it.first, it.last.as_ref()));
        self.split(subject, None, &self.members(subject, labels)?, case.labels_span()?, known)
    }

    /// The values of `tested` that are in one of `ranges`, if those are constant.
    fn members<'e>(
        &self,
        tested: Operand,
        mut ranges: impl Iterator<Item = (&'e Expr, Option<&'e Expr>)>,
    ) -> Option<IntervalSet> {
        let (ty, is_discrete) = (tested.ty(), self.is_discrete(tested.ty()));
        let value = |bound: &Expr| self.value(&self.model.constant(bound)?, ty);
        ranges.try_fold(IntervalSet::between(1.0, 0.0, is_discrete), |all, (first, last)| {
            if last.is_some() && self.is_text(ty) {
                return None;
            }
            let (low, high) = (value(first)?, value(last.unwrap_or(first))?);
            all.union(&IntervalSet::between(low, high, is_discrete))
        })
    }

    /// The outcomes of testing whether `left`, less `right` if there is one, is among `values`.
    fn split(
        &self,
        left: Operand,
        right: Option<Operand>,
        values: &IntervalSet,
        cause: Span,
        known: &Knowledge,
    ) -> Option<Outcomes> {
        let (mut variables, mut texts) = (Vec::new(), Vec::new());
        for side in [left].into_iter().chain(right) {
            texts.push(self.normalised(side.span()));
            side.all(|part| {
                if let ExprKind::Name(name) = &part.kind {
                    let is_variable = |&id: &_| self.model[id].kind.variable_type().is_some();
                    variables.extend(name.symbol.filter(is_variable));
                }
                true
            });
        }
        if variables.is_empty() && self.reasoning == Reasoning::Sound {
            return None;
        }
        let quantity = Rc::new(Quantity { text: texts.join(" "), variables });
        let domain = self.domain(left).filter(|_| right.is_none());
        Some([values.complement(), values.clone()].map(|values| {
            let possible = domain.as_ref().and_then(|domain| domain.intersection(&values));
            known.assuming(&quantity, possible.unwrap_or(values), cause)
        }))
    }

    /// The values that an operand can have, if they are few.
    fn domain(&self, operand: Operand) -> Option<IntervalSet> {
        let types = &self.model.types;
        let (low, high) = match (operand.links.last(), &types[types.base(operand.ty())]) {
            (_, Type::Boolean) => (0, 1),
            _ if self.reasoning == Reasoning::Sound => return None,
            (Some(Link { operator: Operator::Remainder | Operator::Modulo, operand, .. }), _) => {
                (0, self.model.ordinal_constant(operand)?.checked_sub(1)?)
            }
            (None, _) => types.range(self.model.declared_type(operand.first))?,
            _ => return None,
        };
        Some(IntervalSet::between(low as f64, high as f64, true))
    }

    /// Whether evaluating `operand` changes nothing, and gives the same value until a write.
    fn is_stable(&self, operand: Operand) -> bool {
        let is_textual = |it: &Expr| it.ty == TypeId::CHARACTER || self.is_text(it.ty);
        self.reasoning == Reasoning::Trusting
            || operand.all(|part| match &part.kind {
                ExprKind::Name(name) => {
                    name.symbol.is_some_and(|id| self.model[id].passing != Some(Passing::Name))
                }
                // A built-in function of a text, such as `maiusc(r)`, depends on nothing else.
                ExprKind::Call(call) => {
                    call.builtin.is_some() && call.arguments.first().is_some_and(is_textual)
                }
                ExprKind::Assignment(_) | ExprKind::Update(_) | ExprKind::Dereference(_) => false,
                _ => true,
            })
    }

    /// The number that stands for `constant` when it is compared with a value of type `ty`.
    fn value(&self, constant: &Literal, ty: TypeId) -> Option<f64> {
        let text = match *constant {
            Literal::Text(ref text) if self.is_text(ty) => text.clone(),
            Literal::Character(unit) if self.is_text(ty) => String::from_utf16(&[unit]).ok()?,
            Literal::Character(unit) => return Some(unit.into()),
            Literal::Boolean(value) => return Some(u8::from(value).into()),
            Literal::Integer(number) => {
                return Some(number as f64).filter(|it| it.abs() < MAX_EXACT);
            }
            Literal::Real(number) => return Some(number).filter(|it| it.abs() < MAX_EXACT),
            Literal::Text(_) | Literal::Nil => return None,
        };
        let ignores_case =
            std::ptr::eq(self.model.rules.compare_texts, &text::COMPARE_IGNORING_CASE);
        let mut texts = self.texts.borrow_mut();
        let next = texts.len();
        let key = if ignores_case { text.to_uppercase() } else { text };
        Some(*texts.entry(key).or_insert(next) as f64)
    }

    fn is_text(&self, ty: TypeId) -> bool {
        self.model.types.base(ty) == TypeId::TEXT
    }

    /// Whether values of `ty` are numbered by integers, as texts are too.
    fn is_discrete(&self, ty: TypeId) -> bool {
        self.is_text(ty) || self.model.types.range(ty).is_some()
    }

    /// The source text at `span`, without the spacing and the letter case that do not matter.
    fn normalised(&self, span: Span) -> String {
        let text = self.source.slice(span);
        match text.contains(['"', '\'']) {
            true => text.to_owned(),
            false => self.model.rules.key(&text.replace(char::is_whitespace, "")),
        }
    }
}

/// The value of the left side that decides a logical operation: true for "or", false for "and".
pub fn deciding_value(link: &Link) -> Option<bool> {
    match link.operator {
        _ if link.meaning.result() != TypeId::BOOLEAN => None,
        Operator::And | Operator::AndThen => Some(false),
        Operator::Or | Operator::OrElse => Some(true),
        _ => None,
    }
}

fn both(known: &Knowledge) -> Outcomes {
    [Some(known.clone()), Some(known.clone())]
}

fn mirrored(relation: Relation) -> Relation {
    match relation {
        Relation::Less => Relation::Greater,
        Relation::LessOrEqual => Relation::GreaterOrEqual,
        Relation::Greater => Relation::Less,
        Relation::GreaterOrEqual => Relation::LessOrEqual,
        Relation::Equal | Relation::NotEqual => relation,
    }
}
