//! Reports integers that outgrow 32 bits when only one of the two dialects wraps them around.
//!
//! Guarding every operation would make the program unreadable. So an operation that is known to
//! overflow is an error, and one that only may overflow gets a warning.

use super::PassContext;
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::analysis::{KnownValues, Widths};
use crate::rewrite::convert::tree::{DataType, ExprKind, visit_expressions};

pub fn compare(cx: &mut PassContext) {
    let program = &*cx.program;
    if program.source.wraps_integers == cx.target.wraps_integers {
        return;
    }
    if let Some(span) = Widths::of(program).cause {
        cx.report.warn(span, Difference::IntegerWidth);
    }
    let (known, narrow) = (KnownValues::of(program), f64::from(i32::MIN)..=f64::from(i32::MAX));
    for routine in program.routines() {
        visit_expressions(&program[routine].body, &mut |part| {
            let is_operation =
                matches!(part.kind, ExprKind::Binary(..)) && part.ty == DataType::Integer;
            if is_operation && known.value(part).is_some_and(|value| !narrow.contains(&value)) {
                cx.report.reject(part.span, ConversionObstacle::Overflow);
            }
        });
    }
}
