//! Warns about text-to-number conversions when invalid text gives zero in the source but fails in
//! the target.

use super::PassContext;
use crate::base::diagnostics::catalog::Difference;
use crate::rewrite::convert::tree::{BuiltinFunction, ExprKind, visit_expressions};

pub fn report(cx: &mut PassContext) {
    if !cx.program.source.parses_invalid_as_zero || cx.target.parses_invalid_as_zero {
        return;
    }
    for routine in cx.program.routines() {
        visit_expressions(&cx.program[routine].body, &mut |part| {
            if let ExprKind::Function(
                BuiltinFunction::TextToInteger | BuiltinFunction::TextToReal,
                _,
            ) = part.kind
            {
                cx.report.warn(part.span, Difference::NotANumeral);
            }
        });
    }
}
