//! Conditions, and the assignments that were meant as comparisons.

use super::{Checker, TypeId};
use crate::ast::{Expr, ExprKind};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Syntax, TypeHint, Typing};
use crate::source::Span;

impl Checker<'_> {
    pub(super) fn condition(&mut self, condition: &mut Expr) {
        if let ExprKind::Assignment(sides) = &mut condition.kind {
            let [target, value] = &mut **sides;
            condition.ty = self.target(target);
            if !matches!(condition.ty, TypeId::BOOLEAN | TypeId::UNKNOWN) {
                // In `a = 1 e b > 2` the value is all of `1 e b > 2`, whose operators are not to blame.
                self.operands(value);
                return self.report(self.comparison_meant(&[condition]));
            }
            self.expression(value);
            return self.store(target, value);
        }
        let found = self.expression(condition);
        if self.model.types.accepts(TypeId::BOOLEAN, found) {
            return;
        }
        let error =
            Diagnostic::new(Typing::Condition { found: self.describe(found) }, condition.span);
        self.report(match found {
            _ if is_assignment(condition) => self.comparison_meant(&[condition]),
            TypeId::TEXT | TypeId::CHARACTER => error.with_hint(TypeHint::CompareText {
                text: self.quote(condition.span),
                equal: self.rules.spelling.equal,
                quote: if found == TypeId::TEXT { self.rules.spelling.quote } else { "'" },
            }),
            _ => error,
        });
    }

    /// The error for `assignments`, of which there is at least one, standing where comparisons go.
    pub(super) fn comparison_meant(&self, assignments: &[&Expr]) -> Diagnostic {
        let equality = self.rules.spelling.equal;
        let signs: Vec<_> = assignments.iter().filter_map(|it| self.sign_of(it)).collect();
        let span = signs.first().copied().unwrap_or(assignments[0].span);
        let error = Diagnostic::new(Syntax::EqualsCompares { equality }, span);
        signs.into_iter().fold(error, |error, sign| error.with_edit(sign, equality))
    }

    fn sign_of(&self, assignment: &Expr) -> Option<Span> {
        let ExprKind::Assignment(sides) = &assignment.without_parentheses().kind else {
            return None;
        };
        let (start, sign) = (sides[0].span.range().end, self.rules.spelling.assignment);
        let between = self.source.text().get(start..sides[1].span.range().start)?;
        let at = start + between.find(sign).filter(|_| between.trim() == sign)?;
        Some((at..at + sign.len()).into())
    }
}

pub(super) fn is_assignment(expression: &Expr) -> bool {
    matches!(expression.without_parentheses().kind, ExprKind::Assignment(_))
}
