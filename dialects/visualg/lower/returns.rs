//! In the original, `retorne` only stores the result, and the function runs on. This finds where
//! that would show.

use crate::ast::{Statement, StatementKind};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::Slip;
use crate::dialects::visualg::TITLE;
use crate::syntax::Lowering;

pub fn report(cx: &mut Lowering, function_body: &[Statement]) {
    visit(cx, function_body, Exits { at_end: true, at_break: false });
}

/// The ways out of a list of statements after which the function has nothing left to run.
#[derive(Clone, Copy)]
struct Exits {
    at_end: bool,
    at_break: bool,
}

fn visit(cx: &mut Lowering, statements: &[Statement], exits: Exits) {
    for (index, statement) in statements.iter().enumerate() {
        let is_last = match statements.get(index + 1).map(|next| &next.kind) {
            None => exits.at_end,
            Some(StatementKind::Break) => exits.at_break,
            Some(_) => false,
        };
        let of_branch = Exits { at_end: is_last, ..exits };
        let of_loop = Exits { at_end: false, at_break: is_last };
        match &statement.kind {
            StatementKind::Return(_) if !is_last => {
                let slip = Slip::ReturnGoesOn { original: TITLE, keyword: "retorne" };
                cx.report(Diagnostic::new(slip, statement.span));
            }
            StatementKind::If { arms, otherwise } => {
                for body in arms.iter().map(|arm| &arm.body).chain(otherwise) {
                    visit(cx, body, of_branch);
                }
            }
            StatementKind::Select(select) => {
                for case in &select.cases {
                    visit(cx, &case.body, of_branch);
                }
            }
            StatementKind::While { body, .. } | StatementKind::Repeat { body, .. } => {
                visit(cx, body, of_loop);
            }
            StatementKind::Count(count) => visit(cx, &count.body, of_loop),
            _ => {}
        }
    }
}
