//! The chain of calls under a run-time error, folded so that deep recursion takes a few lines.

use std::collections::VecDeque;

use super::Machine;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::CallNote;
use crate::ir::Origin;

const INNERMOST_SHOWN: usize = 5;
const OUTERMOST_SHOWN: usize = 3;

/// The most calls in a cycle of recursion that is folded.
const LONGEST_CYCLE: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Call {
    /// The first instruction of the routine that was called.
    entry: usize,
    line: usize,
}

/// Calls that were made so many times in a row, innermost first.
struct Run {
    calls: Vec<Call>,
    times: usize,
}

impl Machine<'_> {
    pub(super) fn with_calls(&self, diagnostic: Diagnostic) -> Diagnostic {
        self.traced(diagnostic, Some(self.current))
    }

    /// An error that the code itself holds. When an argument refuses, the place that asked is wrong.
    pub(super) fn refusal(&self, diagnostic: Diagnostic) -> Diagnostic {
        let is_argument = self.program.routine_at(self.current).heading.origin == Origin::Argument;
        self.traced(diagnostic, (!is_argument).then_some(self.current))
    }

    fn traced(&self, mut diagnostic: Diagnostic, innermost: Option<usize>) -> Diagnostic {
        // An adapter is no part of the program, so its place is that of the call to it.
        let is_written =
            |&pc: &usize| self.program.routine_at(pc).heading.origin != Origin::Adapter;
        let mut sites =
            innermost.into_iter().chain(self.stack.calls(self.cursor.base)).filter(is_written);
        let mut inside = sites.next().unwrap_or(self.current);
        if inside != self.current {
            diagnostic.span = self.program.spans[inside];
        }
        let calls = sites.map_while(|site| {
            let routine = self.program.routine_at(std::mem::replace(&mut inside, site));
            // Nobody wrote the call that starts a program at one of its routines.
            let is_start = self.program.spans[site] == routine.heading.span
                && routine.heading.origin == Origin::Declared;
            (!is_start)
                .then(|| Call { entry: routine.entry as usize, line: self.program.line_at(site) })
        });
        let (mut shown, mut omitted) = (Vec::new(), 0);
        for run in runs(calls.fuse()) {
            shown.push(run);
            if shown.len() > INNERMOST_SHOWN + OUTERMOST_SHOWN {
                let Run { calls, times } = shown.remove(INNERMOST_SHOWN);
                omitted += calls.len() * times;
            }
        }
        for (position, run) in shown.iter().enumerate() {
            if position == INNERMOST_SHOWN && omitted > 0 {
                diagnostic = diagnostic.with_note(CallNote::Omitted { calls: omitted });
            }
            diagnostic = diagnostic.with_note(self.note(run));
        }
        diagnostic
    }

    fn note(&self, &Run { ref calls, times }: &Run) -> CallNote {
        let heading = |call: &Call| &self.program.routine_at(call.entry).heading;
        let [call @ Call { line, .. }] = calls[..] else {
            // An argument passed by name is no routine of the program's.
            let cycle =
                || calls.iter().rev().filter(|call| heading(call).origin == Origin::Declared);
            let routines: Vec<_> =
                cycle().map(|call| format!("`{}`", heading(call).name)).collect();
            let lines: Vec<_> = calls.iter().rev().map(|call| call.line.to_string()).collect();
            if routines.is_empty() {
                return CallNote::Omitted { calls: calls.len() * times };
            }
            return CallNote::Cycle {
                routines: routines.join(" → "),
                lines: lines.join(", "),
                times,
            };
        };
        let routine = heading(&call).name.clone();
        match times {
            _ if heading(&call).origin == Origin::Argument => CallNote::Argument { line },
            1 => CallNote::Once { routine, line },
            times => CallNote::Repeated { routine, line, times },
        }
    }
}

/// Splits `calls` into the shortest cycles that repeat, holding only a few of them at a time.
fn runs(mut calls: impl Iterator<Item = Call>) -> impl Iterator<Item = Run> {
    let mut ahead = VecDeque::new();
    std::iter::from_fn(move || {
        ahead.extend(calls.by_ref().take(2 * LONGEST_CYCLE - ahead.len()));
        let window = ahead.make_contiguous();
        let repeats = |&length: &usize| window[length..].starts_with(&window[..length]);
        let length = (1..=window.len() / 2).find(repeats).unwrap_or(1);
        let mut run = Run { calls: window.get(..length)?.to_vec(), times: 0 };
        while ahead.iter().take(length).eq(&run.calls) {
            run.times += 1;
            ahead.drain(..length);
            ahead.extend(calls.by_ref().take(length));
        }
        Some(run)
    })
}
