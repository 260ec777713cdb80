//! Lowers expressions.

use super::{OperatorMode, literals};
use crate::frontend::ast::{Call, Expr, ExprKind, Interval, Link, Literal, UnaryOperator};
use crate::frontend::rules::Operator;
use crate::frontend::syntax::{Lowered, Lowering, Node};

impl OperatorMode {
    pub(super) fn expression(self, cx: &mut Lowering, node: Node) -> Lowered<Expr> {
        let expression = |cx: &mut Lowering, node: Node| self.expression(cx, node);
        let kind = match node.kind() {
            "identifier" => ExprKind::Name(cx.name(node)),
            "integer" => ExprKind::Literal(cx.integer(node)?),
            "real" => ExprKind::Literal(cx.real(node)?),
            "radix_integer" => ExprKind::Literal(literals::radix_integer(cx, node)?),
            "string" => ExprKind::Literal(literals::string(cx, node)?),
            "call_expression" if let Some(shown) = literals::shown_chr(cx, node) => {
                ExprKind::Literal(shown)
            }
            "nil" => ExprKind::Literal(Literal::Nil),
            "binary_expression" => {
                let chain = cx.chain(node, |cx, it| self.operator(cx, it), expression)?;
                return Ok(regroup_sign(chain));
            }
            "formatted_argument" => ExprKind::Formatted {
                value: Box::new(self.required(cx, node, "value")?),
                layout: cx.each(node.parts().split_off(1), expression)?,
            },
            "dereference_expression" => {
                let pointer = cx.nested(node, |cx| self.required(cx, node, "pointer"))?;
                ExprKind::Dereference(Box::new(pointer))
            }
            "set_expression" => {
                ExprKind::Set(cx.nested(node, |cx| self.intervals(cx, node.parts()))?)
            }
            "value_list" => {
                ExprKind::List(cx.nested(node, |cx| cx.each(node.parts(), expression))?)
            }
            "address_expression" => ExprKind::Address(Box::new(
                cx.nested(node, |cx| self.required(cx, node, "variable"))?,
            )),
            _ => cx.compound(node, expression)?,
        };
        Ok(Expr::new(kind, node.span()))
    }

    pub(super) fn required(self, cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
        self.expression(cx, node.required(field)?)
    }

    pub(super) fn call(self, cx: &mut Lowering, node: Node) -> Lowered<Call> {
        cx.call(node, |cx: &mut Lowering, argument: Node| self.expression(cx, argument))
    }

    /// Lowers the members of a set, or the labels of a case.
    pub(super) fn intervals(self, cx: &mut Lowering, nodes: Vec<Node>) -> Lowered<Vec<Interval>> {
        cx.each(nodes, |cx, node| {
            Ok(match node.kind() {
                "interval" => Interval {
                    first: self.required(cx, node, "first")?,
                    last: Some(self.required(cx, node, "last")?),
                },
                _ => Interval { first: self.expression(cx, node)?, last: None },
            })
        })
    }

    fn operator(self, cx: &Lowering, operation: Node) -> Lowered<Operator> {
        Ok(match (operation.required("operator")?.kind(), self) {
            ("and", Self::Iso) => Operator::And,
            ("and", Self::Turbo) => Operator::AndThen,
            ("or", Self::Iso) => Operator::Or,
            ("or", Self::Turbo) => Operator::OrElse,
            ("mod", Self::Iso) => Operator::Modulo,
            ("mod", Self::Turbo) => Operator::Remainder,
            ("div", _) => Operator::Quotient,
            ("xor", _) => Operator::Xor,
            ("shl" | "<<", _) => Operator::ShiftLeft,
            ("shr" | ">>", _) => Operator::ShiftRight,
            ("**", _) => Operator::Power,
            ("><", _) => Operator::SymmetricDifference,
            ("in", _) => Operator::In,
            _ => cx.usual_operator(operation)?,
        })
    }
}

/// Regroups `-7 mod 2` as `-(7 mod 2)`: in the standard, a sign applies to the whole term. The
/// grammar binds the sign tighter, which changes the result only with the standard's `mod`.
fn regroup_sign(mut chain: Expr) -> Expr {
    let ExprKind::Chain { first, links } = &mut chain.kind else { return chain };
    let ExprKind::Unary { operator: UnaryOperator::Minus, operand } = &mut first.kind else {
        return chain;
    };
    let is_in_term = |link: &&Link| {
        use Operator::{Divide, Modulo, Multiply, Quotient};
        matches!(link.operator, Multiply | Divide | Quotient | Modulo)
    };
    let length = links.iter().take_while(is_in_term).count();
    if links[..length].iter().any(|link| link.operator == Operator::Modulo) {
        let extend = |term: Expr, link: Link| term.then(link.operator, link.span, link.operand);
        **operand = links.drain(..length).fold((**operand).clone(), extend);
        first.span = first.span.to(operand.span);
    }
    if links.is_empty() { (**first).clone() } else { chain }
}
