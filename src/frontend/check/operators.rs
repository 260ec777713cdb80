//! Unary and binary operations.
//!
//! Operands are checked first and operators after, so that an operation can be regrouped and typed
//! again without checking any operand twice.

use super::regroup::{mixes_logic_and_comparison, regroup, restore_logic};
use super::{Checker, TypeId, Types};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Contrast, Form, Syntax, TypeHint, Typing};
use crate::base::source::Span;
use crate::frontend::ast::{Expr, ExprKind, Link, ResolvedOperator, UnaryOperator};
use crate::frontend::rules::{Concept, Operator, Relation};

type TypeResult = Result<TypeId, Box<Diagnostic>>;

impl Checker<'_> {
    pub(super) fn operation(&mut self, operation: &mut Expr) -> TypeId {
        self.operands(operation);
        let mut typed = self.operators(operation);
        if typed.is_err() && self.rules.bitwise_logic {
            restore_logic(operation);
        }
        // Boolean operators that are also bitwise bind as tightly as arithmetic does.
        let logic_binds_tighter = self.rules.regroups_logic || self.rules.bitwise_logic;
        if typed.is_err() && logic_binds_tighter && mixes_logic_and_comparison(operation) {
            let comparisons = regroup(operation);
            typed = self.operators(operation);
            if typed.is_ok() {
                self.report(self.missing_parentheses(operation.span, &comparisons));
            }
        }
        if typed.is_ok() {
            self.note_forms(operation);
        }
        typed.unwrap_or_else(|error| self.reject(*error))
    }

    fn missing_parentheses(&self, span: Span, comparisons: &[Span]) -> Diagnostic {
        let spelling = self.rules.spelling;
        let problem = match self.rules.regroups_logic {
            true => Typing::Parentheses { original: spelling.original },
            false => Typing::UngroupedComparisons { and: spelling.and },
        };
        comparisons.iter().fold(Diagnostic::new(problem, span), |diagnostic, comparison| {
            let range = comparison.range();
            diagnostic.with_edit(Span::at(range.start), "(").with_edit(Span::at(range.end), ")")
        })
    }

    /// Reports the uses of operators that the dialect's original implementation may lack.
    fn note_forms(&mut self, operation: &Expr) {
        match &operation.kind {
            ExprKind::Unary { operator, operand } => {
                self.note_forms(operand);
                if *operator == UnaryOperator::Complement {
                    self.warn_if_unportable(Form::BitwiseLogic, operation.span);
                }
            }
            ExprKind::Chain { first, links } => {
                self.note_forms(first);
                for (index, link) in links.iter().enumerate() {
                    self.note_forms(&link.operand);
                    let previous = links[..index].last();
                    let left = previous.map_or(first.ty, |previous| previous.meaning.result());
                    self.note_operator(left, link, previous);
                }
            }
            _ => {}
        }
    }

    /// Like [`Self::note_forms`], for one operator whose left operand has type `left`.
    fn note_operator(&mut self, left: TypeId, link: &Link, previous: Option<&Link>) {
        if matches!(link.operator, Operator::Compare(_))
            && self.model.compares_character_with_text(left, link.operand.ty)
        {
            self.warn_of_quotes(Form::CharacterAgainstText, &link.operand, left);
        } else if let Some(form) = form_of(link, previous) {
            self.warn_if_unportable(form, link.span);
        }
    }

    fn operands(&mut self, operation: &mut Expr) {
        match &mut operation.kind {
            ExprKind::Unary { operand, .. } => self.operands(operand),
            ExprKind::Chain { first, links } => {
                self.operands(first);
                links.iter_mut().for_each(|link| self.operands(&mut link.operand));
            }
            _ => _ = self.expression(operation),
        }
    }

    fn operators(&self, operation: &mut Expr) -> TypeResult {
        operation.ty = match &mut operation.kind {
            ExprKind::Unary { operator, operand } => {
                self.operators(operand)?;
                if (*operator, operand.ty) == (UnaryOperator::Not, TypeId::INTEGER)
                    && self.rules.bitwise_logic
                {
                    *operator = UnaryOperator::Complement;
                }
                self.unary(*operator, operand, operation.span)?
            }
            ExprKind::Chain { first, links } => {
                let mut left = self.operators(first)?;
                for index in 0..links.len() {
                    self.operators(&mut links[index].operand)?;
                    left = match self.link(left, &mut links[index]) {
                        Some(result) => result,
                        None => {
                            return Err(Box::new(self.wrong_operands(
                                first,
                                &links[..=index],
                                left,
                            )));
                        }
                    };
                }
                left
            }
            _ => operation.ty,
        };
        Ok(operation.ty)
    }

    fn unary(&self, operator: UnaryOperator, operand: &Expr, whole: Span) -> TypeResult {
        match (operator, operand.ty) {
            (_, TypeId::UNKNOWN) => return Ok(TypeId::UNKNOWN),
            (UnaryOperator::Not, TypeId::BOOLEAN | TypeId::ANY) => return Ok(TypeId::BOOLEAN),
            (UnaryOperator::Complement, TypeId::INTEGER) => return Ok(TypeId::INTEGER),
            (UnaryOperator::Plus | UnaryOperator::Minus, ty) if ty.is_number() => {
                return Ok(Types::arithmetic(ty, ty));
            }
            _ => {}
        }
        let operator = self.quote(Span { end: operand.span.start, ..whole }).trim().to_owned();
        Err(Box::new(Diagnostic::new(
            Typing::Operand { operator, found: self.describe(operand.ty) },
            whole,
        )))
    }

    /// The error for the last of `links`, whose left side has type `left`.
    pub(super) fn wrong_operands(&self, first: &Expr, links: &[Link], left: TypeId) -> Diagnostic {
        let (link, earlier) = (&links[links.len() - 1], &links[..links.len() - 1]);
        let right = &link.operand;
        let sides = earlier.is_empty().then_some(first).into_iter().chain([right]);
        if let Some(array) = sides.into_iter().find(|side| {
            self.model.types.rank(side.ty) > 0
                && self.model.types.text_array_length(side.ty).is_none()
        }) {
            return self.whole_array(array);
        }
        let is_offset = matches!(link.operator, Operator::Add | Operator::Subtract)
            && right.ty == TypeId::INTEGER;
        if let Some(error) = self.pointer_arithmetic(left, link.span).filter(|_| is_offset) {
            return error;
        }
        let types = &self.model.types;
        if link.operator == Operator::SymmetricDifference
            && !types.is_set(left)
            && types.comparable(left, right.ty).is_some()
        {
            // In `if a >< b`, the operator of sets is a slip for `<>`.
            let contrast = Contrast::Spelling { written: self.quote(link.span), ours: "<>" };
            return Diagnostic::new(Syntax::ForeignSpelling { contrast }, link.span)
                .with_edit(link.span, "<>");
        }
        let left_span = earlier.last().map_or(first.span, |last| first.span.to(last.operand.span));
        let (left_name, right_name) = (self.describe(left), self.describe(right.ty));
        let problem = Typing::Operands {
            operator: self.quote(link.span),
            left: left_name.clone(),
            right: right_name.clone(),
        };
        let error = Diagnostic::new(problem, link.span)
            .with_label(left_span, TypeHint::Is { ty: left_name })
            .with_label(right.span, TypeHint::Is { ty: right_name });
        let follows_comparison =
            earlier.last().is_some_and(|last| matches!(last.operator, Operator::Compare(_)));
        match self.operand_hint(link, left, follows_comparison) {
            Some(hint) => self.add_hint(error, hint, right),
            None => error,
        }
    }

    fn operand_hint(
        &self,
        link: &Link,
        left: TypeId,
        follows_comparison: bool,
    ) -> Option<TypeHint> {
        let spelling = self.rules.spelling;
        let either = |ty| left == ty || link.operand.ty == ty;
        match link.operator {
            Operator::Compare(_) if follows_comparison => {
                Some(TypeHint::SplitComparison { and: self.rules.spelling.and })
            }
            // In `nome < 1.5` the wrong side is the name: quotes would only hide the mistake.
            Operator::Compare(relation) => self.fix_hint(&link.operand, left).filter(|hint| {
                matches!(relation, Relation::Equal | Relation::NotEqual)
                    || !matches!(hint, TypeHint::Quote | TypeHint::NumberToText { .. })
            }),
            Operator::BitXor if either(TypeId::REAL) && self.source.slice(link.span) == "^" => {
                spelling.usage(Concept::Power).map(|usage| TypeHint::CaretIsNoPower { usage })
            }
            Operator::And | Operator::Or | Operator::Xor | Operator::AndThen | Operator::OrElse => {
                Some(TypeHint::RepeatComparison {
                    equal: spelling.equal,
                    operator: self.quote(link.span),
                })
            }
            Operator::Add if either(TypeId::TEXT) && self.context.in_output => {
                Some(TypeHint::SeparateOutput)
            }
            Operator::Add if either(TypeId::TEXT) && !either(TypeId::BOOLEAN) => {
                spelling.number_to_text.map(|function| TypeHint::NumberToText { function })
            }
            _ if either(TypeId::TEXT) => {
                spelling.text_to_number.map(|function| TypeHint::TextToNumber { function })
            }
            Operator::Quotient | Operator::Remainder if either(TypeId::REAL) => {
                spelling.truncate.map(|function| TypeHint::Truncate { function })
            }
            _ => None,
        }
    }
}

fn form_of(link: &Link, previous: Option<&Link>) -> Option<Form> {
    let is_on =
        |ty| matches!(link.meaning, ResolvedOperator::Usual { operands, .. } if operands == ty);
    match (link.operator, previous.map(|previous| previous.operator)) {
        (Operator::Compare(_), Some(Operator::Compare(_))) => Some(Form::ChainedComparison),
        (Operator::Compare(Relation::Equal | Relation::NotEqual), _) => None,
        (Operator::Compare(_), _) if is_on(TypeId::TEXT) => Some(Form::TextOrder),
        (Operator::Compare(_), _) if is_on(TypeId::BOOLEAN) => Some(Form::BooleanOrder),
        (Operator::BitAnd | Operator::BitOr | Operator::BitXor, _) => Some(Form::BitwiseLogic),
        (Operator::Remainder, _) if link.meaning.result() == TypeId::REAL => {
            Some(Form::RealRemainder)
        }
        (Operator::Add, _) if is_on(TypeId::TEXT) => Some(Form::TextAddition),
        _ => None,
    }
}
