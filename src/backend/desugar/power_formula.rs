//! Computes `exp(y * ln(x))` as a power, in a dialect with a [`PowerFormula`].

use super::Desugarer;
use crate::backend::ir::Expr;
use crate::frontend::ast::{self, Call, ExprKind, TypeId};
use crate::frontend::rules::{Operator, PowerFormula};
use crate::runtime::Native;

impl Desugarer<'_> {
    /// The power that `call` stands for, if it is `exp(y * ln(x))`, `exp(ln(x) * y)` or
    /// `exp(ln(x) / y)`.
    pub(super) fn power_formula(&mut self, call: &Call) -> Option<Expr> {
        let PowerFormula { exponential, logarithm, power } = self.rules.power_formula?;
        let product = argument_of(exponential, call)?.without_parentheses();
        let ExprKind::Chain { first, links } = &product.kind else { return None };
        let base_in = |factor| logarithm_argument(logarithm, factor);
        let (last, others) = links.split_last()?;
        if let (Operator::Multiply, Some(base)) = (last.operator, base_in(&last.operand)) {
            let ty = others.last().map_or(first.ty, |link| link.meaning.result());
            return Some(self.sequence(|this| {
                let exponent = this.chain(first, others);
                let exponent = this.convert(exponent, ty, TypeId::REAL, product.span);
                let exponent = this.frame.keep(exponent);
                Expr::Native(power, vec![this.value_as(base, TypeId::REAL), exponent], call.span)
            }));
        }
        let base = base_in(first)?;
        if !links.iter().all(|link| matches!(link.operator, Operator::Multiply | Operator::Divide))
        {
            return None;
        }
        let base = self.value_as(base, TypeId::REAL);
        let one = ExprKind::Literal(ast::Literal::Real(1.0));
        let exponent = self.chain(&ast::Expr { kind: one, span: first.span, ty: first.ty }, links);
        Some(Expr::Native(power, vec![base, exponent], call.span))
    }
}

fn logarithm_argument<'a>(logarithm: &Native, factor: &'a ast::Expr) -> Option<&'a ast::Expr> {
    match &factor.without_parentheses().kind {
        ExprKind::Call(call) => argument_of(logarithm, call),
        _ => None,
    }
}

/// The argument of `call`, if it calls `function`.
fn argument_of<'a>(function: &Native, call: &'a Call) -> Option<&'a ast::Expr> {
    call.arguments.first().filter(|_| call.native.is_some_and(|it| std::ptr::eq(it, function)))
}
