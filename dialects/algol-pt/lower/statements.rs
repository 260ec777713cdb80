//! Lowers statements. One ALGOL statement may give several AST statements, or none: a label becomes
//! a statement of its own, and a compound statement is flattened.

use super::block;
use super::expressions::{call, enclosing, expression, required};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Structure;
use crate::frontend::ast::{Arm, Block, Expr, For, ForElement, Statement, StatementKind};
use crate::frontend::syntax::{Lowered, Lowering, Node, else_if_chain, with_labels};

pub fn statement(cx: &mut Lowering, node: Node) -> Lowered<Vec<Statement>> {
    let mut statements = Vec::new();
    for node in with_labels(node) {
        let kind = match node.kind() {
            "labeled_statement" => {
                statements.push(cx.label(node.required("label")?));
                continue;
            }
            "block" => {
                statements.extend(flatten_block(cx.nested(node, |cx| block(cx, node))?));
                continue;
            }
            "assignment" => assignment(cx, node),
            "call_statement" => call(cx, node).map(StatementKind::Call),
            "goto_statement" => required(cx, node, "target").map(StatementKind::Goto),
            "if_statement" => conditional(cx, node),
            "for_statement" => for_loop(cx, node),
            _ => Err(node.unsupported()),
        };
        statements.push(cx.statement(node, kind)?);
    }
    Ok(statements)
}

/// Lowers the statement in `field`, which may be empty. Counts one level of nesting, block or not.
pub fn body(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Vec<Statement>> {
    match node.field(field) {
        None => Ok(Vec::new()),
        Some(body) if body.kind() == "block" => statement(cx, body),
        Some(body) => cx.nested(body, |cx| statement(cx, body)),
    }
}

/// Turns `block` into statements. With no declarations it is flattened, so a jump may enter it.
pub fn flatten_block(block: Block) -> Vec<Statement> {
    if block.declarations.is_empty() {
        return block.statements;
    }
    vec![Statement { span: block.span, kind: StatementKind::Block(block) }]
}

fn assignment(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let targets = cx.each(node.fields("target"), expression)?;
    let value = required(cx, node, "value")?;
    Ok(match <[Expr; 1]>::try_from(targets) {
        Ok([target]) => StatementKind::Assign { target, value },
        Err(targets) => StatementKind::AssignAll { targets, value },
    })
}

fn conditional(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    let (chain, last_clause) = else_if_chain(node);
    let arms = cx.each(chain, arm)?;
    let otherwise = last_clause.map(|clause| body(cx, clause, "body")).transpose()?;
    Ok(StatementKind::If { arms, otherwise })
}

fn arm(cx: &mut Lowering, node: Node) -> Lowered<Arm> {
    reject_dangling_else(cx, node);
    let else_keyword = node.field("otherwise").and_then(|it| it.child(0)).map(|it| it.span());
    let condition = header(cx, node, "condition")?;
    Ok(Arm { condition, body: body(cx, node, "consequence")?, else_keyword })
}

/// Rejects a dangling `senão`, as the ALGOL 60 report does: `então` may not be followed by `se`,
/// nor by a `para` that is followed by `senão`.
fn reject_dangling_else(cx: &mut Lowering, node: Node) {
    let Some(inner) = node.field("consequence").and_then(|it| with_labels(it).last()) else {
        return;
    };
    let is_doubtful = match inner.kind() {
        "if_statement" => true,
        "for_statement" => node.field("otherwise").is_some(),
        _ => false,
    };
    let Some(keyword) = inner.child(0).filter(|_| is_doubtful) else { return };
    let is_english = matches!(keyword.kind(), "if" | "for");
    let (opener, closer) = if is_english { ("begin", "end") } else { ("começo", "fim") };
    let problem = Structure::BareInnerStatement { keyword: keyword.kind().into(), opener, closer };
    let error = Diagnostic::new(problem, keyword.span());
    // No fix if the inner `se` took the `senão`: only the author knows which `se` it was for.
    cx.report(match inner.field("otherwise").is_some() && node.field("otherwise").is_none() {
        true => error,
        false => enclosing(error, inner.span(), &format!("{opener} "), &format!(" {closer}")),
    });
}

fn for_loop(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    Ok(StatementKind::For(For {
        variable: header(cx, node, "variable")?,
        elements: cx.each(node.fields("element"), for_element)?,
        body: body(cx, node, "body")?,
    }))
}

fn for_element(cx: &mut Lowering, node: Node) -> Lowered<ForElement> {
    let value = header(cx, node, "value")?;
    Ok(match node.kind() {
        "step_element" => ForElement::Step {
            first: value,
            step: header(cx, node, "step")?,
            limit: header(cx, node, "limit")?,
        },
        "while_element" => ForElement::While { value, condition: header(cx, node, "condition")? },
        _ => ForElement::Value(value),
    })
}

/// Lowers an expression in a statement's header, such as a condition. On an error it becomes an
/// `Invalid` expression, so that the body and its labels are kept.
fn header(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
    let expression = required(cx, node, field);
    cx.header(expression)
}
