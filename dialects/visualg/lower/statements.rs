//! Lowers statements, including classroom commands such as `aleatorio` and `timer`.

use super::expressions::expression;
use crate::dialects::visualg::builtins;
use crate::frontend::ast::{
    Arm, Call, Case, Count, Expr, ExprKind, Interval, Literal, Select, Statement, StatementKind,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn statement(cx: &mut Lowering, node: Node) -> Lowered<Statement> {
    let kind = match node.kind() {
        "assignment" => assignment(cx, node),
        "call_statement" => cx.call(node, expression).map(StatementKind::Call),
        "if_statement" => conditional(cx, node),
        "select_statement" => select(cx, node),
        "for_statement" => count(cx, node),
        "while_statement" => while_loop(cx, node),
        "repeat_statement" => repeat_loop(cx, node),
        "break_statement" => Ok(StatementKind::Break),
        "return_statement" => optional(cx, node, "value").map(StatementKind::Return),
        "halt_statement" => Ok(StatementKind::Halt),
        "command" => command(cx, node),
        "invalid" => Err(cx.masked(node)),
        _ => Err(node.unsupported()),
    };
    cx.statement(node, kind)
}

fn assignment(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    Ok(StatementKind::Assign {
        target: required(cx, node, "target")?,
        value: required(cx, node, "value")?,
    })
}

fn conditional(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let guarded = std::iter::once(node).chain(node.fields("alternative")).collect();
    let arms = cx.each(guarded, arm)?;
    let otherwise = node.field("otherwise").map(|clause| body(cx, clause)).transpose()?;
    Ok(StatementKind::If { arms, otherwise })
}

fn arm(cx: &mut Lowering, node: Node) -> Lowered<Arm> {
    Ok(Arm { condition: header(cx, node, "condition")?, body: body(cx, node)?, else_keyword: None })
}

fn select(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let subject = header(cx, node, "subject")?;
    Ok(StatementKind::Select(Select { subject, cases: cx.each(node.fields("case"), case)? }))
}

fn case(cx: &mut Lowering, node: Node) -> Lowered<Case> {
    let labels = require_unmasked(cx, node).and_then(|()| cx.each(node.fields("label"), interval));
    let labels = match labels {
        Ok(labels) => labels,
        Err(error) => vec![Interval { first: cx.header(Err(error))?, last: None }],
    };
    Ok(Case { labels, body: body(cx, node)?, heading: None })
}

fn interval(cx: &mut Lowering, node: Node) -> Lowered<Interval> {
    Ok(Interval { first: required(cx, node, "first")?, last: optional(cx, node, "last")? })
}

fn count(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let body = body(cx, node)?;
    require_unmasked(cx, node)?;
    Ok(StatementKind::Count(Box::new(Count {
        counter: required(cx, node, "counter")?,
        first: required(cx, node, "first")?,
        last: required(cx, node, "last")?,
        step: optional(cx, node, "step")?,
        body,
    })))
}

fn while_loop(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let Arm { condition, body, .. } = arm(cx, node)?;
    Ok(StatementKind::While { condition, body })
}

fn repeat_loop(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let body = body(cx, node)?;
    let test = node.field("condition").or(node.field("invalid"));
    let until = test.map(|_| header(cx, node, "condition")).transpose()?;
    Ok(StatementKind::Repeat { body, until })
}

fn command(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let keyword = node.required("name")?;
    let mut arguments = cx.each(node.fields("argument"), expression)?;
    let builtin = match keyword.kind() {
        // The checker resolves the name: if it is a variable, `tempo - 1` is a mistyped assignment.
        "tempo" => {
            return Ok(StatementKind::Call(Call::new(cx.name(keyword), arguments, node.span())));
        }
        "aleatorio" => &builtins::ALEATORIO,
        "timer" => &builtins::TIMER,
        "eco" => &builtins::ECO,
        "cronometro" => &builtins::CRONOMETRO,
        "debug" => &builtins::DEBUG,
        _ => return Err(keyword.unsupported()),
    };
    if arguments.is_empty() {
        arguments.push(Expr::new(ExprKind::Literal(Literal::Boolean(true)), keyword.span()));
    }
    Ok(cx.keyword_call(node, builtin, arguments))
}

fn body(cx: &mut Lowering, node: Node) -> Lowered<Vec<Statement>> {
    let statements = node.field("body").map(Node::parts).unwrap_or_default();
    cx.nested(node, |cx| cx.each(statements, statement))
}

/// Lowers the expression on a line that opens or closes a block, such as the condition of `se`. On
/// an error it becomes an `Invalid` expression, so that the block's body is kept.
fn header(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
    let expression = require_unmasked(cx, node).and_then(|()| required(cx, node, field));
    cx.header(expression)
}

/// Fails with the syntax error of the block's opening or closing line, if error recovery replaced
/// that line's text with an `invalid` token.
fn require_unmasked(cx: &mut Lowering, node: Node) -> Lowered<()> {
    node.field("invalid").map_or(Ok(()), |mask| Err(cx.masked(mask)))
}

fn required(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
    expression(cx, node.required(field)?)
}

fn optional(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Option<Expr>> {
    node.field(field).map(|child| expression(cx, child)).transpose()
}
