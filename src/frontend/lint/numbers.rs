//! Lints for fractions lost to integer division, or to storing a real in an integer.

use super::Linter;
use super::stores::StoredValue;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, LintHint};
use crate::frontend::ast::{Expr, ExprKind, Link, Literal, TypeId};
use crate::frontend::rules::{Narrowing, Operator};

/// The operator that divides reals, in every dialect.
const DIVIDE: &str = "/";

impl Linter<'_> {
    pub(super) fn lost_fraction(
        &self,
        &StoredValue { wanted, value }: &StoredValue,
    ) -> Option<Diagnostic> {
        match (wanted, value.ty) {
            (TypeId::INTEGER, TypeId::REAL) => self.truncation(value),
            (TypeId::REAL, _) if self.model.rules.divides_integers => self.implicit_quotient(value),
            (TypeId::REAL, TypeId::INTEGER) => self.explicit_quotient(value),
            _ => None,
        }
    }

    fn truncation(&self, value: &Expr) -> Option<Diagnostic> {
        let is_cut =
            matches!(self.model.rules.narrowing, Narrowing::Stores(_) | Narrowing::Arguments(_));
        let is_whole =
            matches!(self.model.constant(value), Some(Literal::Real(it)) if it.fract() == 0.0);
        let warning =
            (is_cut && !is_whole).then(|| Diagnostic::new(Lint::Truncated, value.span))?;
        Some(match self.model.rules.spelling.truncate {
            Some(function) => warning.with_hint(LintHint::TruncateOpenly { function }),
            None => warning,
        })
    }

    /// Warns of `media <- soma div n`. Inside a larger calculation `div` is taken to be deliberate,
    /// so only the last operator counts.
    fn explicit_quotient(&self, value: &Expr) -> Option<Diagnostic> {
        let ExprKind::Chain { first, links } = &value.without_parentheses().kind else {
            return None;
        };
        let last = links.last()?;
        self.inexact_quotients(first, links).any(|link| link.span == last.span).then(|| {
            let warning = Diagnostic::new(Lint::IntegerDivision, last.span);
            warning.with_hint(LintHint::DivideReals { operator: DIVIDE })
        })
    }

    /// Warns of `real media = soma / n + 1` in a dialect whose `/` truncates integers. A division
    /// anywhere in the arithmetic counts.
    fn implicit_quotient(&self, value: &Expr) -> Option<Diagnostic> {
        let (first, links) = match &value.kind {
            ExprKind::Parenthesized(inner) | ExprKind::Unary { operand: inner, .. } => {
                return self.implicit_quotient(inner);
            }
            ExprKind::Chain { first, links } => (first, links),
            _ => return None,
        };
        // A remainder or a shift shows that integer arithmetic is intended.
        let is_arithmetic = |link: &Link| {
            use Operator as O;
            matches!(link.operator, O::Add | O::Subtract | O::Multiply | O::Divide | O::Quotient)
        };
        if !links.iter().all(is_arithmetic) {
            return None;
        }
        let Some(Link { span, operand, .. }) = self.inexact_quotients(first, links).next() else {
            let mut operands = std::iter::once(&**first).chain(links.iter().map(|it| &it.operand));
            return operands.find_map(|operand| self.implicit_quotient(operand));
        };
        let warning =
            Diagnostic::new(Lint::IntegerDivision, *span).with_hint(LintHint::MakeOneReal);
        let divisor = self.text(operand.span);
        Some(match divisor.bytes().all(|byte| byte.is_ascii_digit()) {
            true => warning.with_edit(operand.span, format!("{divisor}.0")),
            false => warning,
        })
    }

    /// The integer divisions of a chain that may drop a remainder. `n * 100 / 5` has none.
    fn inexact_quotients<'e>(
        &self,
        first: &Expr,
        links: &'e [Link],
    ) -> impl Iterator<Item = &'e Link> {
        let mut factor = self.factor(first);
        links.iter().filter(move |link| {
            let next = self.factor_after(factor, link);
            factor = next.unwrap_or(1);
            link.operator == Operator::Quotient && next.is_none()
        })
    }

    /// A known divisor of an integer expression: 100 for `n * 100`, and 1 if none is known.
    fn factor(&self, expression: &Expr) -> i64 {
        match &expression.without_parentheses().kind {
            ExprKind::Chain { first, links } => {
                let step = |factor, link| self.factor_after(factor, link).unwrap_or(1);
                links.iter().fold(self.factor(first), step)
            }
            _ => self.model.ordinal_constant(expression).unwrap_or(1),
        }
    }

    fn factor_after(&self, factor: i64, link: &Link) -> Option<i64> {
        match link.operator {
            Operator::Multiply => factor.checked_mul(self.factor(&link.operand)),
            Operator::Quotient => {
                let divisor = self.model.ordinal_constant(&link.operand)?;
                (factor.checked_rem(divisor)? == 0).then(|| factor / divisor)
            }
            _ => None,
        }
    }
}
