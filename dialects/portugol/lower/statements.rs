//! Lowers statements. `INICIO` and `FIM` only group statements, so they need no AST node.

use super::expressions::expression;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Syntax};
use crate::base::source::Span;
use crate::dialects::portugol::builtins::{ESCREVA, LEIA};
use crate::dialects::portugol::syntax::RETURN;
use crate::frontend::ast::{Arm, Count, Expr, Statement, StatementKind};
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// Whether the statements being lowered belong to the main program or to a subroutine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BodyKind {
    Program,
    Subroutine,
}

impl BodyKind {
    pub fn statements(self, cx: &mut Lowering, nodes: Vec<Node>) -> Lowered<Vec<Statement>> {
        let mut statements = Vec::new();
        for node in nodes {
            match node.kind() {
                "block" => statements.append(&mut self.body(cx, node)?),
                // The original ignores a return in the main program.
                "return_statement" if self == Self::Program => {
                    cx.report(Diagnostic::new(
                        Compatibility::IdleReturn { keyword: RETURN },
                        node.span(),
                    ));
                }
                _ => statements.push(self.statement(cx, node)?),
            }
        }
        Ok(statements)
    }

    /// Lowers the body of a statement: an `INICIO` block, or a single statement.
    fn body(self, cx: &mut Lowering, node: Node) -> Lowered<Vec<Statement>> {
        let nodes = if node.kind() == "block" { node.fields("statement") } else { vec![node] };
        cx.nested(node, |cx| self.statements(cx, nodes))
    }

    fn statement(self, cx: &mut Lowering, node: Node) -> Lowered<Statement> {
        let kind = match node.kind() {
            "assignment" => assignment(cx, node),
            "read_statement" => io_statement(cx, node, &LEIA),
            "write_statement" => io_statement(cx, node, &ESCREVA),
            "call_statement" => cx.call(node, expression).map(StatementKind::Call),
            "return_statement" => required(cx, node, "value").map(Some).map(StatementKind::Return),
            "if_statement" => self.conditional(cx, node),
            "for_statement" => self.count(cx, node),
            "while_statement" => self.while_loop(cx, node),
            "repeat_statement" => self.repeat_loop(cx, node),
            _ => Err(node.unsupported()),
        };
        cx.statement(node, kind)
    }

    /// Lowers an `SE`. A long `SENAO SE` chain is a deep syntax tree, so this loops and does not
    /// recurse.
    fn conditional(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let mut arms = Vec::new();
        let mut rest = Some(node);
        while let Some(test) = rest.filter(|rest| rest.kind() == "if_statement") {
            arms.push(self.arm(cx, test)?);
            rest = test.field("otherwise");
        }
        let otherwise = rest.map(|last| self.body(cx, last)).transpose()?;
        Ok(StatementKind::If { arms, otherwise })
    }

    fn arm(self, cx: &mut Lowering, node: Node) -> Lowered<Arm> {
        let else_keyword = node.children().find(|it| it.kind() == "senao").map(|it| it.span());
        let condition = condition(cx, node)?;
        Ok(Arm { condition, body: self.body(cx, node.required("body")?)?, else_keyword })
    }

    fn count(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let body = self.body(cx, node.required("body")?)?;
        if let Some(step) = node.field("early_step") {
            return Err(early_step(cx, step));
        }
        Ok(StatementKind::Count(Box::new(Count {
            counter: required(cx, node, "counter")?,
            first: required(cx, node, "first")?,
            last: required(cx, node, "last")?,
            step: node.field("step").map(|step| required(cx, step, "value")).transpose()?,
            body,
        })))
    }

    fn while_loop(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let Arm { condition, body, .. } = self.arm(cx, node)?;
        Ok(StatementKind::While { condition, body })
    }

    fn repeat_loop(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let body = cx.nested(node, |cx| self.statements(cx, node.fields("statement")))?;
        Ok(StatementKind::Repeat { body, until: Some(condition(cx, node)?) })
    }
}

fn assignment(cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
    Ok(StatementKind::Assign {
        target: required(cx, node, "target")?,
        value: required(cx, node, "value")?,
    })
}

fn io_statement(
    cx: &mut Lowering,
    node: Node,
    builtin: &'static Builtin,
) -> Lowered<StatementKind> {
    let arguments = cx.each(node.fields("argument"), expression)?;
    Ok(cx.keyword_call(node, builtin, arguments))
}

/// The error for a `PASSO` written before `FACA`, with a fix that swaps them.
fn early_step(cx: &Lowering, step: Node) -> Box<Diagnostic> {
    let mut error =
        Diagnostic::new(Syntax::WrongOrder { first: "faca", second: "passo" }, step.span());
    if let Some(keyword) = step.next_sibling().filter(|next| next.kind() == "faca") {
        let both = Span::from(step.start_byte()..keyword.end_byte());
        error = error.with_edit(both, format!("{} {}", cx.text(keyword), cx.text(step)));
    }
    Box::new(error)
}

fn condition(cx: &mut Lowering, node: Node) -> Lowered<Expr> {
    let condition = required(cx, node, "condition");
    cx.header(condition)
}

fn required(cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
    expression(cx, node.required(field)?)
}
