//! Warns about text-to-number conversions when invalid text gives zero in the source but fails in
//! the target.

use super::Context;
use crate::base::diagnostics::catalog::Difference;
use crate::rewrite::convert::tree::{ExprKind, Function, visit_expressions};

pub fn report(cx: &mut Context) {
    if !cx.program.source.forgives_numerals || cx.target.forgives_numerals {
        return;
    }
    for routine in cx.program.routines() {
        visit_expressions(&cx.program[routine].body, &mut |part| {
            if let ExprKind::Function(Function::TextToInteger | Function::TextToReal, _) = part.kind
            {
                cx.report.warn(part.span, Difference::NotANumeral);
            }
        });
    }
}
