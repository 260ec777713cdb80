//! Drops, with a warning, the statements that clear the screen or wait, for a target that has none.

use super::Context;
use crate::base::diagnostics::catalog::Difference;
use crate::rewrite::convert::tree::{Command, StatementKind, replace_statements};

pub fn leave_out(cx: &mut Context) {
    if cx.target.has_commands {
        return;
    }
    cx.program.rewrite_bodies(|_, _, body| {
        replace_statements(body, &mut |statement, list| match statement.kind {
            StatementKind::Command(Command::ClearScreen, _) => {
                cx.report.warn(statement.span, Difference::NoClearing)
            }
            StatementKind::Command(..) => cx.report.warn(statement.span, Difference::NoWaiting),
            _ => list.push(statement),
        });
    });
}
