//! Warnings for what a dialect's original implementation refuses or runs in another way.

use super::{Lowering, Node};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Slip};
use crate::base::source::Span;
use crate::frontend::ast::{Statement, StatementKind};

/// The implementation that teachers may still mark in, by its name.
#[derive(Clone, Copy)]
pub struct Original(pub &'static str);

impl Original {
    pub fn refuses(self, cx: &mut Lowering, node: Node, form: Form) {
        cx.report(Diagnostic::new(Slip::Refused { original: self.0, form }, node.span()));
    }

    /// Warns unless the token at `node` is written as `accepted`, in any case.
    pub fn spells(self, cx: &mut Lowering, node: Node, accepted: &str) {
        let written = cx.name(node).text;
        if !written.eq_ignore_ascii_case(accepted) {
            let slip = Slip::Spelling { original: self.0, written, accepted: accepted.to_owned() };
            cx.report(Diagnostic::new(slip, node.span()).with_edit(node.span(), accepted));
        }
    }

    pub fn wants_no_accents(self, cx: &mut Lowering, name: Node) {
        if !cx.text(name).is_ascii() {
            let slip = Slip::AccentedName { original: self.0, name: cx.name(name).text };
            cx.report(Diagnostic::new(slip, name.span()));
        }
    }

    pub fn wants_straight_quotes(self, cx: &mut Lowering, text: Node) {
        if !cx.text(text).starts_with('"') {
            self.refuses(cx, text, Form::CurlyQuotes);
        }
    }

    /// For an original in which `keyword` only stores the result until `statements` have all run.
    /// Warns wherever that would show.
    pub fn returns_after(self, cx: &mut Lowering, statements: &[Statement], keyword: &'static str) {
        early_returns(statements, Exits { at_end: true, at_break: false }, &mut |span| {
            cx.report(Diagnostic::new(Slip::ReturnGoesOn { original: self.0, keyword }, span));
        });
    }
}

/// The ways out of a list of statements after which nothing is left to run.
#[derive(Clone, Copy)]
struct Exits {
    at_end: bool,
    at_break: bool,
}

fn early_returns(statements: &[Statement], exits: Exits, found: &mut impl FnMut(Span)) {
    for (index, statement) in statements.iter().enumerate() {
        let is_last = match statements.get(index + 1).map(|next| &next.kind) {
            None => exits.at_end,
            Some(StatementKind::Break) => exits.at_break,
            Some(_) => false,
        };
        let of_branch = Exits { at_end: is_last, ..exits };
        let of_loop = Exits { at_end: false, at_break: is_last };
        match &statement.kind {
            StatementKind::Return(_) if !is_last => found(statement.span),
            StatementKind::If { arms, otherwise } => {
                for body in arms.iter().map(|arm| &arm.body).chain(otherwise) {
                    early_returns(body, of_branch, found);
                }
            }
            StatementKind::Select(select) => {
                for case in &select.cases {
                    early_returns(&case.body, of_branch, found);
                }
            }
            StatementKind::While { body, .. } | StatementKind::Repeat { body, .. } => {
                early_returns(body, of_loop, found);
            }
            StatementKind::Count(count) => early_returns(&count.body, of_loop, found),
            _ => {}
        }
    }
}
