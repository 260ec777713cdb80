//! Drops, with a warning, the statements that clear the screen or wait, for a target that has none.

use super::PassContext;
use crate::base::diagnostics::catalog::Difference;
use crate::rewrite::convert::tree::{StatementKind, TerminalCommand, replace_statements};

pub fn leave_out(cx: &mut PassContext) {
    if cx.target.has_commands {
        return;
    }
    cx.program.rewrite_bodies(|_, _, body| {
        replace_statements(body, &mut |statement, list| match statement.kind {
            StatementKind::Command(TerminalCommand::ClearScreen, _) => {
                cx.report.warn(statement.span, Difference::NoClearing)
            }
            StatementKind::Command(..) => cx.report.warn(statement.span, Difference::NoWaiting),
            _ => list.push(statement),
        });
    });
}
