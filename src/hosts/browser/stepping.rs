//! The debugger's pauses and motions, in the page's terms.

use serde::Deserialize;
use serde_json::{Value, json};

use super::Document;
use crate::tools::debug::{Debugger, Motion};

/// Of a deep recursion, only the innermost calls and the main program are shown.
const MOST_CALLS: usize = 12;
const MOST_VARIABLES: usize = 200;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Stride {
    Back,
    Into,
    Over,
    Out,
    Continue,
}

/// A breakpoint on a line that has no statement goes to the next that has.
pub fn start(debugger: &mut Debugger, stride: Stride, breakpoints: &[usize]) {
    let lines: Vec<_> = breakpoints.iter().filter_map(|&it| debugger.stop_line_from(it)).collect();
    debugger.replace_breakpoints(lines);
    debugger.start(match stride {
        Stride::Back => Motion::To(debugger.previous_stop()),
        Stride::Into => Motion::Into,
        Stride::Over => Motion::Over,
        Stride::Out => Motion::Out,
        Stride::Continue => Motion::Continue,
    });
}

pub fn pause(debugger: &Debugger, document: &Document) -> Value {
    let depth = debugger.depth();
    let span = debugger.call(depth).span.unwrap_or_default();
    let [from, to] = document.range(span);
    let left_out = depth.saturating_sub(MOST_CALLS);
    let depths = (left_out + 1..=depth).rev().chain([0]);
    json!({
        "kind": "paused",
        "line": document.source.line_column(span.start).line,
        "from": from,
        "to": to,
        "calls": Value::from_iter(depths.filter_map(|depth| call(debugger, depth, document))),
        "callsLeftOut": left_out,
        "isAtStart": debugger.previous_stop() == 0,
        "isInRoutine": debugger.is_in_routine(),
    })
}

/// None if it only holds the globals, and there are none.
fn call(debugger: &Debugger, depth: usize, document: &Document) -> Option<Value> {
    let (call, variables) = (debugger.call(depth), debugger.variables(depth));
    let line = call.span.map(|span| document.source.line_column(span.start).line);
    let shown = variables.iter().take(MOST_VARIABLES).map(
        |it| json!({ "name": it.name, "referent": it.referent, "type": it.ty, "value": it.value }),
    );
    (line.is_some() || !variables.is_empty())
        .then(|| json!({ "name": call.name, "line": line, "variables": Value::from_iter(shown) }))
}
