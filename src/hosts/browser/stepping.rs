//! Converts the debugger's pauses and motions to and from the page's JSON.

use serde::Deserialize;
use serde_json::{Value, json};

use super::PageDocument;
use crate::base::source::{FileId, SourceLine};
use crate::tools::debug::{Debugger, Motion};

/// The most calls shown besides the main program. In a deep recursion they are the innermost.
const MAX_CALLS: usize = 12;
const MAX_VARIABLES: usize = 200;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum StepCommand {
    Back,
    Into,
    Over,
    Out,
    Continue,
}

/// Sets the breakpoints and starts the debugger command `stride`. A breakpoint on a line with no
/// statement moves to the next line that has one.
pub fn start(debugger: &mut Debugger, stride: StepCommand, breakpoints: &[usize]) {
    let lines = breakpoints.iter().map(|&number| SourceLine { file: FileId::MAIN, number });
    let lines = lines.filter_map(|line| debugger.stop_line_from(line)).collect();
    debugger.replace_breakpoints(lines);
    debugger.start(match stride {
        StepCommand::Back => Motion::To(debugger.previous_stop()),
        StepCommand::Into => Motion::Into,
        StepCommand::Over => Motion::Over,
        StepCommand::Out => Motion::Out,
        StepCommand::Continue => Motion::Continue,
    });
}

pub fn pause(debugger: &Debugger, document: &PageDocument) -> Value {
    let depth = debugger.depth();
    // The editor shows only the main file, so a pause in another one marks the call that led there.
    let mut spans = debugger.calls().filter_map(|call| call.span).peekable();
    let import = document.source.in_main_file(spans.peek().copied().unwrap_or_default());
    let span = spans.find(|span| span.is_in_main_file()).unwrap_or(import);
    let [from, to] = document.range(span);
    let left_out = depth.saturating_sub(MAX_CALLS);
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

/// Describes the call at `depth`. `None` for the frame that only holds globals, if there are none.
fn call(debugger: &Debugger, depth: usize, document: &PageDocument) -> Option<Value> {
    let (call, variables) = (debugger.call(depth), debugger.variables(depth));
    let line = call.span.map(|span| document.source.line_column(span.start).line);
    let imported = call.span.filter(|span| !span.is_in_main_file());
    let file = imported.map(|span| document.source.file(span.file()).name());
    let shown = variables.iter().take(MAX_VARIABLES).map(
        |it| json!({ "name": it.name, "referent": it.referent, "type": it.ty, "value": it.value }),
    );
    (line.is_some() || !variables.is_empty())
        .then(|| json!({ "name": call.name, "line": line, "file": file, "variables": Value::from_iter(shown) }))
}
