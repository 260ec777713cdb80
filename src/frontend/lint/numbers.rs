//! Fractions that are lost on the way between integers and reals.

use super::Linter;
use super::survey::Store;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, LintRemark};
use crate::frontend::ast::{Expr, ExprKind, Link, Literal, TypeId};
use crate::frontend::rules::{Narrowing, Operator};

/// The operator for reals, in every dialect.
const DIVIDE: &str = "/";

impl Linter<'_> {
    pub(super) fn lost_fraction(&self, &Store { wanted, value }: &Store) -> Option<Diagnostic> {
        match (wanted, value.ty) {
            (TypeId::INTEGER, TypeId::REAL) => self.truncation(value),
            (TypeId::REAL, _) if self.model.rules.divides_integers => self.hidden_quotient(value),
            (TypeId::REAL, TypeId::INTEGER) => self.written_quotient(value),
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
            Some(function) => warning.with_hint(LintRemark::TruncateOpenly { function }),
            None => warning,
        })
    }

    /// An operator that only divides integers was chosen on purpose inside a larger calculation,
    /// so it counts only as the last step.
    fn written_quotient(&self, value: &Expr) -> Option<Diagnostic> {
        let ExprKind::Chain { first, links } = &value.without_parentheses().kind else {
            return None;
        };
        let last = links.last()?;
        self.inexact_quotients(first, links).any(|link| link.span == last.span).then(|| {
            let warning = Diagnostic::new(Lint::IntegerDivision, last.span);
            warning.with_hint(LintRemark::DivideReals { operator: DIVIDE })
        })
    }

    /// Where one operator divides both kinds, a quotient anywhere in the arithmetic is a surprise.
    fn hidden_quotient(&self, value: &Expr) -> Option<Diagnostic> {
        let (first, links) = match &value.kind {
            ExprKind::Parenthesized(inner) | ExprKind::Unary { operand: inner, .. } => {
                return self.hidden_quotient(inner);
            }
            ExprKind::Chain { first, links } => (first, links),
            _ => return None,
        };
        // Whoever takes a remainder or shifts bits is working with whole numbers.
        let is_arithmetic = |link: &Link| {
            use Operator as O;
            matches!(link.operator, O::Add | O::Subtract | O::Multiply | O::Divide | O::Quotient)
        };
        if !links.iter().all(is_arithmetic) {
            return None;
        }
        let Some(Link { span, operand, .. }) = self.inexact_quotients(first, links).next() else {
            let mut operands = std::iter::once(&**first).chain(links.iter().map(|it| &it.operand));
            return operands.find_map(|operand| self.hidden_quotient(operand));
        };
        let warning =
            Diagnostic::new(Lint::IntegerDivision, *span).with_hint(LintRemark::MakeOneReal);
        let divisor = self.text(operand.span);
        Some(match divisor.bytes().all(|byte| byte.is_ascii_digit()) {
            true => warning.with_edit(operand.span, format!("{divisor}.0")),
            false => warning,
        })
    }

    /// The quotients of a chain that may drop a remainder, as that of `n * 100 / 5` does not.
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

    /// A number that is sure to divide an integer expression.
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
