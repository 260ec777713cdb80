//! Lowers arithmetic, boolean and designational (label) expressions, and calls.

use super::tokens;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Structure;
use crate::base::source::Span;
use crate::frontend::ast::{Call, Expr, ExprKind, Literal};
use crate::frontend::rules::Operator;
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn expression(cx: &mut Lowering, node: Node) -> Lowered<Expr> {
    let kind = match node.kind() {
        "identifier" | "transfer_function" => ExprKind::Name(tokens::name(cx, node)),
        "integer" | "real" => ExprKind::Literal(tokens::number(cx, node)?),
        "string" => ExprKind::Literal(tokens::string(cx, &[node])),
        "joined_string" => ExprKind::Literal(tokens::string(cx, &node.parts())),
        "nested_string" => ExprKind::Literal(cx.quoted(node)),
        "boolean" => {
            let is_true =
                node.child(0).is_some_and(|word| matches!(word.kind(), "verdadeiro" | "true"));
            ExprKind::Literal(Literal::Boolean(is_true))
        }
        "binary_expression" => return cx.chain(node, binary_operator, expression),
        "call_expression" => ExprKind::Call(Box::new(cx.nested(node, |cx| call(cx, node))?)),
        "conditional_expression" => cx.nested(node, |cx| conditional(cx, node))?,
        "unary_expression" => {
            require_primary(node, node.required("operand")?)?;
            cx.compound(node, expression)?
        }
        _ => cx.compound(node, expression)?,
    };
    Ok(Expr::new(kind, node.span()))
}

pub fn required(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
    expression(cx, node.required(field)?)
}

pub fn call(cx: &mut Lowering, node: Node) -> Lowered<Call> {
    let list = node.field("arguments");
    let arguments = list.map(|list| list.fields("argument")).unwrap_or_default();
    if let Some(list) = list.filter(|_| arguments.is_empty()) {
        return Err(Box::new(empty_parentheses(list)));
    }
    let name = tokens::name(cx, node.required("name")?);
    Ok(Call::new(name, cx.each(arguments, expression)?, node.span()))
}

pub fn empty_parentheses(list: Node) -> Diagnostic {
    Diagnostic::new(Structure::EmptyParentheses, list.span()).with_edit(list.span(), "")
}

fn conditional(cx: &mut Lowering, node: Node) -> Lowered<ExprKind> {
    require_unconditional(node.required("consequence")?)?;
    let parts = ["condition", "consequence", "alternative"].map(|field| required(cx, node, field));
    let [condition, consequence, alternative] = parts;
    Ok(ExprKind::Conditional(Box::new([condition?, consequence?, alternative?])))
}

fn binary_operator(cx: &Lowering, operation: Node) -> Lowered<Operator> {
    require_primary(operation, operation.required("right")?)?;
    Ok(match operation.required("operator")?.kind() {
        "div" => Operator::Quotient,
        "^" => Operator::Power,
        "=>" => Operator::Implies,
        "==" => Operator::Equivalent,
        _ => cx.usual_operator(operation)?,
    })
}

/// Rejects an operand that needs parentheses after an operator, as `-b` does in `a × -b`.
fn require_primary(operation: Node, operand: Node) -> Lowered<()> {
    require_unconditional(operand)?;
    let is_arithmetic = |node: Node| {
        let operator = node.field("operator");
        operator.is_some_and(|it| matches!(it.kind(), "+" | "-" | "*" | "/" | "div" | "^"))
    };
    if operand.kind() == "unary_expression" && is_arithmetic(operand) && is_arithmetic(operation) {
        return Err(needs_parentheses(Structure::SignAfterOperator, signed_primary(operand)));
    }
    Ok(())
}

/// The span of `-b` in `a × -b / c`, which the grammar parses as `a × -(b / c)`.
fn signed_primary(signed: Node) -> Span {
    let operands = std::iter::successors(signed.field("operand"), |node| node.field("left"));
    operands.last().map_or(signed.span(), |first| (signed.start_byte()..first.end_byte()).into())
}

fn require_unconditional(operand: Node) -> Lowered<()> {
    match operand.kind() {
        "conditional_expression" => {
            Err(needs_parentheses(Structure::BareConditional, operand.span()))
        }
        _ => Ok(()),
    }
}

fn needs_parentheses(problem: Structure, span: Span) -> Box<Diagnostic> {
    Box::new(enclosing(Diagnostic::new(problem, span), span, "(", ")"))
}

/// Adds to `error` a fix that writes `opener` and `closer` around `span`.
pub fn enclosing(error: Diagnostic, span: Span, opener: &str, closer: &str) -> Diagnostic {
    let range = span.range();
    error.with_edit(Span::at(range.start), opener).with_edit(Span::at(range.end), closer)
}
