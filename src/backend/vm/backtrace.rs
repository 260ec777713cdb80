//! The backtrace of a run-time error, folded so that deep recursion takes only a few lines.

use std::cell::OnceCell;
use std::collections::VecDeque;

use super::Machine;
use crate::backend::ir::Origin;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::CallNote;
use crate::base::source::{SourceLine, Span};

const INNERMOST_SHOWN: usize = 5;
const OUTERMOST_SHOWN: usize = 3;

/// The most calls in a recursive cycle that a backtrace shows once, with a repeat count.
const LONGEST_CYCLE: usize = 8;

/// An instruction, and the routine that it is in.
#[derive(Clone)]
struct CodeLocation {
    pc: usize,
    span: Span,
    line: SourceLine,
    entry: usize,
    origin: Origin,
    header: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct BacktraceCall {
    /// The first instruction of the routine that was called.
    entry: usize,
    line: SourceLine,
}

/// A sequence of calls, innermost first, that repeats `times` times in a row.
struct CallCycle {
    calls: Vec<BacktraceCall>,
    times: usize,
}

impl Machine<'_> {
    pub(super) fn with_backtrace(&self, diagnostic: Diagnostic) -> Diagnostic {
        self.add_backtrace(diagnostic, Some(self.current))
    }

    /// Adds a backtrace to the error of a `Fail` instruction. An error in a thunk is reported where
    /// the by-name parameter was used.
    pub(super) fn compiled_failure(&self, diagnostic: Diagnostic) -> Diagnostic {
        let is_argument = self.program.routine_at(self.current).header.origin == Origin::Argument;
        self.add_backtrace(diagnostic, (!is_argument).then_some(self.current))
    }

    fn add_backtrace(&self, mut diagnostic: Diagnostic, innermost: Option<usize>) -> Diagnostic {
        // Endless recursion leaves tens of millions of calls from a few places, so locations are
        // cached.
        let known = vec![OnceCell::new(); self.program.code.len()];
        let site_at = |pc: usize| known[pc].get_or_init(|| self.site(pc));
        let all = innermost.into_iter().chain(self.stack.calls(self.cursor.base)).map(site_at);
        // An adapter is generated code, so its errors are placed at the call to it.
        let mut sites = all.filter(|site| site.origin != Origin::Adapter);
        let mut inside = sites.next().unwrap_or(site_at(self.current));
        if inside.pc != self.current {
            diagnostic.span = inside.span;
        }
        let calls = sites.map_while(|site| {
            let called = std::mem::replace(&mut inside, site);
            // The implicit call to the program's entry routine is not shown.
            let is_start = site.span == called.header && called.origin == Origin::Declared;
            (!is_start).then_some(BacktraceCall { entry: called.entry, line: site.line })
        });
        let (mut shown, mut omitted) = (Vec::new(), 0);
        for run in runs(calls.fuse()) {
            shown.push(run);
            if shown.len() > INNERMOST_SHOWN + OUTERMOST_SHOWN {
                let CallCycle { calls, times } = shown.remove(INNERMOST_SHOWN);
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

    fn site(&self, pc: usize) -> CodeLocation {
        let routine = self.program.routine_at(pc);
        CodeLocation {
            pc,
            span: self.program.spans[pc],
            line: self.program.line_at(pc),
            entry: routine.entry as usize,
            origin: routine.header.origin,
            header: routine.header.span,
        }
    }

    fn note(&self, &CallCycle { ref calls, times }: &CallCycle) -> CallNote {
        let header = |call: &BacktraceCall| &self.program.routine_at(call.entry).header;
        let [call @ BacktraceCall { line, .. }] = calls[..] else {
            // Thunks have no name, so a cycle lists only the declared routines.
            let cycle =
                || calls.iter().rev().filter(|call| header(call).origin == Origin::Declared);
            let routines: Vec<_> = cycle().map(|call| format!("`{}`", header(call).name)).collect();
            let lines: Vec<_> =
                calls.iter().rev().map(|call| self.program.source.cite(call.line)).collect();
            if routines.is_empty() {
                return CallNote::Omitted { calls: calls.len() * times };
            }
            return CallNote::Cycle {
                routines: routines.join(" → "),
                lines: lines.join(", "),
                times,
            };
        };
        let (routine, line) = (header(&call).name.clone(), self.program.source.cite(line));
        match times {
            _ if header(&call).origin == Origin::Argument => CallNote::Argument { line },
            1 => CallNote::Once { routine, line },
            times => CallNote::Repeated { routine, line, times },
        }
    }
}

/// Groups `calls` into the shortest repeating cycles, buffering only a few calls at a time.
fn runs(mut calls: impl Iterator<Item = BacktraceCall>) -> impl Iterator<Item = CallCycle> {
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
                    return Some(CallCycle { calls: cycle, times });
                }
            }
            times += 1;
        }
    })
}
