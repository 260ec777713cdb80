//! Warnings for code that a dialect's original implementation rejects or runs differently.

use super::{Lowering, Node};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form};
use crate::base::source::Span;
use crate::frontend::ast::visit::{Visitor, walk_statement};
use crate::frontend::ast::{Statement, StatementKind};

/// The name of a dialect's original implementation, which a teacher may still use for grading.
#[derive(Clone, Copy)]
pub struct Original(pub &'static str);

impl Original {
    pub fn rejects(self, cx: &mut Lowering, node: Node, form: Form) {
        cx.report(Diagnostic::new(
            Compatibility::Unsupported { original: self.0, form },
            node.span(),
        ));
    }

    /// Warns unless the token at `node` is spelled `accepted`, ignoring case.
    pub fn requires_spelling(self, cx: &mut Lowering, node: Node, accepted: &str) {
        let written = cx.name(node).text;
        if !written.eq_ignore_ascii_case(accepted) {
            let problem = Compatibility::Spelling {
                original: self.0,
                written,
                accepted: accepted.to_owned(),
            };
            cx.report(Diagnostic::new(problem, node.span()).with_edit(node.span(), accepted));
        }
    }

    pub fn rejects_accents(self, cx: &mut Lowering, name: Node) {
        if !cx.text(name).is_ascii() {
            let problem =
                Compatibility::AccentedName { original: self.0, name: cx.name(name).text };
            cx.report(Diagnostic::new(problem, name.span()));
        }
    }

    pub fn rejects_curly_quotes(self, cx: &mut Lowering, text: Node) {
        if !cx.text(text).starts_with('"') {
            self.rejects(cx, text, Form::CurlyQuotes);
        }
    }

    /// Warns of each return in `statements` that has code after it. Call this if, in the original
    /// implementation, the return `keyword` only stores the result and does not leave the routine.
    pub fn report_early_returns(
        self,
        cx: &mut Lowering,
        statements: &[Statement],
        keyword: &'static str,
    ) {
        let tail = TailPosition { at_end: true, at_break: false };
        let mut early_returns = EarlyReturns { tail, spans: Vec::new() };
        early_returns.visit_statements(statements);
        for span in early_returns.spans {
            cx.report(Diagnostic::new(
                Compatibility::ReturnGoesOn { original: self.0, keyword },
                span,
            ));
        }
    }
}

/// Finds the `Return` statements that are not in tail position.
struct EarlyReturns {
    /// The tail positions of the list of statements being visited.
    tail: TailPosition,
    spans: Vec<Span>,
}

/// Which ways out of a list of statements leave nothing more to run: its end, or a `Break`.
#[derive(Clone, Copy)]
struct TailPosition {
    at_end: bool,
    at_break: bool,
}

impl Visitor<'_> for EarlyReturns {
    fn visit_statements(&mut self, statements: &[Statement]) {
        let outer = self.tail;
        for (index, statement) in statements.iter().enumerate() {
            let is_last = match statements.get(index + 1).map(|next| &next.kind) {
                None => outer.at_end,
                Some(StatementKind::Break) => outer.at_break,
                Some(_) => false,
            };
            if matches!(statement.kind, StatementKind::Return(_)) && !is_last {
                self.spans.push(statement.span);
            }
            self.tail = match statement.kind {
                StatementKind::While { .. }
                | StatementKind::Repeat { .. }
                | StatementKind::DoWhile { .. }
                | StatementKind::Loop { .. }
                | StatementKind::Count(_)
                | StatementKind::For(_) => TailPosition { at_end: false, at_break: is_last },
                _ => TailPosition { at_end: is_last, ..outer },
            };
            walk_statement(self, statement);
        }
        self.tail = outer;
    }
}
