//! The chain of calls under a run-time error, folded so that deep recursion takes a few lines.

use std::collections::VecDeque;

use super::Machine;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::CallNote;
use crate::ir::Origin;

const INNERMOST_SHOWN: usize = 5;
const OUTERMOST_SHOWN: usize = 3;

/// Consecutive calls that one instruction made.
struct Run {
    /// An instruction of the routine that was called.
    inside: usize,
    site: usize,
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
        let mut runs: VecDeque<Run> = VecDeque::new();
        // An adapter is no part of the program, so its place is that of the call to it.
        let is_written =
            |&pc: &usize| self.program.routine_at(pc).heading.origin != Origin::Adapter;
        let mut sites =
            innermost.into_iter().chain(self.stack.calls(self.cursor.base)).filter(is_written);
        let (mut inside, mut omitted) = (sites.next().unwrap_or(self.current), 0);
        if inside != self.current {
            diagnostic.span = self.program.spans[inside];
        }
        for site in sites {
            // Nobody wrote the call that starts a program at one of its routines.
            if self.program.spans[site] == self.program.routine_at(inside).heading.span
                && self.program.routine_at(inside).heading.origin == Origin::Declared
            {
                break;
            }
            match runs.back_mut() {
                Some(run) if run.site == site => run.times += 1,
                _ => runs.push_back(Run { inside, site, times: 1 }),
            }
            if runs.len() > INNERMOST_SHOWN + OUTERMOST_SHOWN {
                omitted += runs.remove(INNERMOST_SHOWN).map_or(0, |run| run.times);
            }
            inside = site;
        }
        for (position, run) in runs.iter().enumerate() {
            if position == INNERMOST_SHOWN && omitted > 0 {
                diagnostic = diagnostic.with_note(CallNote::Omitted { calls: omitted });
            }
            let heading = &self.program.routine_at(run.inside).heading;
            let routine = heading.name.clone();
            let line = self.program.line_at(run.site);
            diagnostic = diagnostic.with_note(match run.times {
                _ if heading.origin == Origin::Argument => CallNote::Argument { line },
                1 => CallNote::Once { routine, line },
                times => CallNote::Repeated { routine, line, times },
            });
        }
        diagnostic
    }
}
