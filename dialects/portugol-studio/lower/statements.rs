//! Lowers statements. Each list of statements is a scope already, so braces need no AST node.

use super::Globals;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Braces, Form};
use crate::dialects::portugol_studio::ORIGINAL;
use crate::frontend::ast::{Arm, Case, Expr, ExprKind, Interval, Select, Statement, StatementKind};
use crate::frontend::syntax::{Lowered, Lowering, Node, else_if_chain};

impl Globals<'_> {
    /// Lowers the body of a statement or a function: a block in braces, or a single statement.
    pub(super) fn body(&self, cx: &mut Lowering, node: Node) -> Lowered<Vec<Statement>> {
        let nodes = if node.kind() == "block" { node.fields("statement") } else { vec![node] };
        report_unreachable(cx, node);
        cx.nested(node, |cx| self.statements(cx, nodes))
    }

    fn statements(&self, cx: &mut Lowering, nodes: Vec<Node>) -> Lowered<Vec<Statement>> {
        let mut statements = Vec::new();
        for node in nodes {
            if node.kind() != "declaration" {
                statements.push(self.statement(cx, node)?);
                continue;
            }
            let declare = |it| Statement { kind: StatementKind::Declare(it), span: node.span() };
            statements.extend(self.declaration(cx, node)?.into_iter().map(declare));
        }
        Ok(statements)
    }

    fn statement(&self, cx: &mut Lowering, node: Node) -> Lowered<Statement> {
        let kind = match node.kind() {
            "call_expression" => self.call(cx, node).map(StatementKind::Call),
            "if_statement" => self.conditional(cx, node),
            "switch_statement" => self.switch(cx, node),
            "while_statement" => self
                .arm(cx, node)
                .map(|Arm { condition, body, .. }| StatementKind::While { condition, body }),
            "do_statement" => self
                .arm(cx, node)
                .map(|Arm { condition, body, .. }| StatementKind::DoWhile { body, condition }),
            "for_statement" => self.for_loop(cx, node),
            "break_statement" => Ok(StatementKind::Break),
            "return_statement" => {
                let value = node.field("value").map(|value| self.expression(cx, value));
                value.transpose().map(StatementKind::Return)
            }
            _ => self.expression(cx, node).map(effect_of),
        };
        cx.statement(node, kind)
    }

    fn conditional(&self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let (tests, last_clause) = else_if_chain(node);
        let arms = cx.each(tests, |cx, test| self.arm(cx, test))?;
        let otherwise = last_clause.map(|clause| self.body(cx, clause.required("body")?));
        Ok(StatementKind::If { arms, otherwise: otherwise.transpose()? })
    }

    fn arm(&self, cx: &mut Lowering, node: Node) -> Lowered<Arm> {
        let condition = self.header(cx, node.required("condition")?)?;
        let else_keyword = node.field("otherwise").and_then(|it| it.child(0)).map(|it| it.span());
        Ok(Arm { condition, body: self.body(cx, node.required("body")?)?, else_keyword })
    }

    fn switch(&self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let subject = self.header(cx, node.required("subject")?)?;
        let clauses = node.fields("case");
        let mut defaults = clauses.iter().filter(|clause| clause.field("label").is_none());
        if let Some(keyword) = defaults.nth(1).and_then(|second| second.child(1)) {
            cx.report(Diagnostic::new(
                Braces::SecondDefault { words: "caso contrario" },
                keyword.span(),
            ));
        }
        let cases = cx.each(clauses, |cx, clause| self.case(cx, clause))?;
        Ok(StatementKind::Select(Select { subject, cases }))
    }

    fn case(&self, cx: &mut Lowering, node: Node) -> Lowered<Case> {
        let label = node.field("label").map(|label| self.header(cx, label)).transpose()?;
        let block = node.field("block").map(|block| self.body(cx, block)).transpose()?;
        let mut body = block.unwrap_or_default();
        report_unreachable(cx, node);
        body.extend(cx.nested(node, |cx| self.statements(cx, node.fields("statement")))?);
        let labels = Vec::from_iter(label.map(|first| Interval { first, last: None }));
        let last_word = node.field("label").or_else(|| node.child(1));
        Ok(Case { labels, body, heading: last_word.map(|word| node.span().to(word.span())) })
    }

    fn for_loop(&self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        // A bare name, as in `para (i; ...)`, only says which variable is the counter.
        let setup = node.field("setup").filter(|setup| setup.kind() != "identifier");
        let setup = self.statements(cx, Vec::from_iter(setup))?;
        let update = self.statements(cx, node.fields("update"))?;
        let Arm { condition, body, .. } = self.arm(cx, node)?;
        Ok(StatementKind::Loop { setup, condition, update, body })
    }

    /// Lowers an expression in a statement's header, such as a condition. On an error it becomes an
    /// `Invalid` expression, so that the body is kept.
    fn header(&self, cx: &mut Lowering, node: Node) -> Lowered<Expr> {
        let expression = self.expression(cx, node);
        cx.header(expression)
    }
}

fn effect_of(expression: Expr) -> StatementKind {
    match expression.kind {
        ExprKind::Assignment(sides) => {
            let [target, value] = *sides;
            StatementKind::Assign { target, value }
        }
        _ => StatementKind::Evaluate(expression),
    }
}

/// Reports what comes right after a `pare` or a `retorne` in `owner`, a block or a `caso`. A
/// declaration in a `caso` is an error: the later cases could use the name, which has no value.
fn report_unreachable(cx: &mut Lowering, owner: Node) {
    let statements = owner.fields("statement");
    let jumps = |pair: &&[Node]| matches!(pair[0].kind(), "break_statement" | "return_statement");
    if let Some([jump, next]) = statements.windows(2).find(jumps) {
        let keyword = cx.text(jump.child(0).unwrap_or(*jump)).to_owned();
        if next.kind() == "declaration" && owner.kind() != "block" {
            let start = next.child(0).unwrap_or(*next);
            cx.report(Diagnostic::new(Braces::Unreachable { keyword }, start.span()));
        } else {
            ORIGINAL.rejects(cx, *next, Form::AfterJump { keyword });
        }
    }
}
