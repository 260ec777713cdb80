//! Lowers expressions.

use crate::frontend::ast::{Expr, ExprKind, Literal};
use crate::frontend::rules::Operator;
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn expression(cx: &mut Lowering, node: Node) -> Lowered<Expr> {
    let kind = match node.kind() {
        "identifier" => ExprKind::Name(cx.name(node)),
        // As in the original, a number too large for an integer is a real.
        "integer" => ExprKind::Literal(cx.integer(node).or_else(|_| cx.real(node))?),
        "real" => ExprKind::Literal(cx.real(node)?),
        "string" => ExprKind::Literal(cx.quoted(node)),
        "boolean" | "switch" => {
            let is_true =
                node.child(0).is_some_and(|word| matches!(word.kind(), "verdadeiro" | "on"));
            ExprKind::Literal(Literal::Boolean(is_true))
        }
        "formatted" => ExprKind::Formatted {
            value: Box::new(expression(cx, node.required("value")?)?),
            layout: cx.each(node.fields("layout"), expression)?,
        },
        "binary_expression" => return cx.chain(node, binary_operator, expression),
        _ => cx.compound(node, expression)?,
    };
    Ok(Expr::new(kind, node.span()))
}

fn binary_operator(cx: &Lowering, operation: Node) -> Lowered<Operator> {
    cx.reject_arrow(operation)?;
    Ok(match operation.required("operator")?.kind() {
        "\\" | "div" => Operator::Quotient,
        "%" | "mod" | "modulo" => Operator::Remainder,
        "^" => Operator::Power,
        "xou" => Operator::Xor,
        _ => cx.usual_operator(operation)?,
    })
}
