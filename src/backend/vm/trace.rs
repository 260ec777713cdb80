//! The chain of calls under a run-time error, folded so that deep recursion takes a few lines.

use std::cell::OnceCell;
use std::collections::VecDeque;

use super::Machine;
use crate::backend::ir::Origin;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::CallNote;
use crate::base::source::Span;

const INNERMOST_SHOWN: usize = 5;
const OUTERMOST_SHOWN: usize = 3;

/// The most calls in a cycle of recursion that is folded.
const LONGEST_CYCLE: usize = 8;

/// An instruction, and the routine that it is in.
#[derive(Clone)]
struct Site {
    pc: usize,
    span: Span,
    line: usize,
    entry: usize,
    origin: Origin,
    heading: Span,
}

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
        // Endless recursion leaves tens of millions of calls, from a few places.
        let known = vec![OnceCell::new(); self.program.code.len()];
        let site_at = |pc: usize| known[pc].get_or_init(|| self.site(pc));
        let all = innermost.into_iter().chain(self.stack.calls(self.cursor.base)).map(site_at);
        // An adapter is no part of the program, so its place is that of the call to it.
        let mut sites = all.filter(|site| site.origin != Origin::Adapter);
        let mut inside = sites.next().unwrap_or(site_at(self.current));
        if inside.pc != self.current {
            diagnostic.span = inside.span;
        }
        let calls = sites.map_while(|site| {
            let called = std::mem::replace(&mut inside, site);
            // Nobody wrote the call that starts a program at one of its routines.
            let is_start = site.span == called.heading && called.origin == Origin::Declared;
            (!is_start).then_some(Call { entry: called.entry, line: site.line })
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

    fn site(&self, pc: usize) -> Site {
        let routine = self.program.routine_at(pc);
        Site {
            pc,
            span: self.program.spans[pc],
            line: self.program.line_at(pc),
            entry: routine.entry as usize,
            origin: routine.heading.origin,
            heading: routine.heading.span,
        }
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
        let cycle = window.get(..length)?.to_vec();
        let mut times = 0;
        loop {
            for (matched, expected) in cycle.iter().enumerate() {
                let next = ahead.pop_front().or_else(|| calls.next());
                if next != Some(*expected) {
                    let unfinished = cycle[..matched].iter().copied().chain(next);
                    unfinished.rev().for_each(|call| ahead.push_front(call));
                    return Some(Run { calls: cycle, times });
                }
            }
            times += 1;
        }
    })
}
