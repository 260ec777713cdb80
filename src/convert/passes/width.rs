//! Warns of an integer that may outgrow 32 bits, where that is the width on only one side.

use super::Context;
use crate::convert::analysis::Widths;
use crate::diagnostics::catalog::Difference;

pub fn compare(cx: &mut Context) {
    if cx.program.wraps_integers != cx.target.wraps_integers
        && let Some(span) = Widths::of(cx.program).cause
    {
        cx.report.warn(span, Difference::IntegerWidth);
    }
}
