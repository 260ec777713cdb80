//! Expressions, and the calls that are also statements.

use tree_sitter::Node;

use crate::ast::{Call, Expr, ExprKind, Literal, Operator, Relation, UnaryOperator};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::Syntax;
use crate::dialects::visualg::syntax::ASSIGNMENT;
use crate::source::Span;
use crate::syntax::{Lowered, Lowering, NodeExt};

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
            value: operand(cx, node, "value")?,
            layout: cx.each(node.fields("layout"), expression)?,
        },
        "binary_expression" => return cx.chain(node, binary_operator, expression),
        _ => cx.nested(node, |cx| compound(cx, node))?,
    };
    Ok(Expr::new(kind, node.span()))
}

pub fn call(cx: &mut Lowering, node: Node) -> Lowered<Call> {
    let name = cx.name(node.required("name")?);
    let list = node.field("arguments");
    let span = list.map_or(name.span, |list| name.span.to(list.span()));
    let arguments = cx.each(list.map(NodeExt::parts).unwrap_or_default(), expression)?;
    Ok(Call::new(name, arguments, span))
}

/// An expression that can hold another of its own kind.
fn compound(cx: &mut Lowering, node: Node) -> Lowered<ExprKind> {
    Ok(match node.kind() {
        "parenthesized_expression" => ExprKind::Parenthesized(operand(cx, node, "inner")?),
        "call_expression" => ExprKind::Call(Box::new(call(cx, node)?)),
        "index_expression" => ExprKind::Index {
            array: operand(cx, node, "array")?,
            indices: cx.each(node.fields("index"), expression)?,
        },
        "field_expression" => ExprKind::Field {
            record: operand(cx, node, "record")?,
            field: cx.name(node.required("field")?),
        },
        "unary_expression" => ExprKind::Unary {
            operator: match node.required("operator")?.kind() {
                "+" => UnaryOperator::Plus,
                "-" => UnaryOperator::Minus,
                _ => UnaryOperator::Not,
            },
            operand: operand(cx, node, "operand")?,
        },
        _ => return Err(node.unsupported()),
    })
}

fn operand(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Box<Expr>> {
    expression(cx, node.required(field)?).map(Box::new)
}

fn binary_operator(cx: &Lowering, operation: Node) -> Lowered<Operator> {
    let symbol = operation.required("operator")?;
    Ok(match symbol.kind() {
        "+" => Operator::Add,
        "-" => Operator::Subtract,
        "*" => Operator::Multiply,
        "/" => Operator::Divide,
        "\\" | "div" => Operator::Quotient,
        "%" | "mod" | "modulo" => Operator::Remainder,
        "^" => Operator::Power,
        "e" => Operator::And,
        "ou" => Operator::Or,
        "xou" => Operator::Xor,
        "=" => Operator::Compare(Relation::Equal),
        "<>" => Operator::Compare(Relation::NotEqual),
        "<=" => Operator::Compare(Relation::LessOrEqual),
        ">" => Operator::Compare(Relation::Greater),
        ">=" => Operator::Compare(Relation::GreaterOrEqual),
        "<" => {
            refuse_arrow(cx, symbol, operation.required("right")?)?;
            Operator::Compare(Relation::Less)
        }
        _ => return Err(symbol.unsupported()),
    })
}

/// Where no assignment can stand, the lexer splits `<-` into "less than minus", which is seldom
/// what was meant.
fn refuse_arrow(cx: &Lowering, less: Node, right: Node) -> Lowered<()> {
    if less.end_byte() < right.start_byte() || !cx.text(right).starts_with('-') {
        return Ok(());
    }
    let arrow = Span::from(less.start_byte()..less.start_byte() + ASSIGNMENT.len());
    Err(Box::new(Diagnostic::new(Syntax::ArrowCompares { assignment: ASSIGNMENT }, arrow)))
}
