//! Going back: the run starts again, from its beginning or from a copy that was made on the way.

use std::collections::VecDeque;

use super::recording::Marks;
use super::{Debugger, Run};
use crate::base::diagnostics::Diagnostic;
use crate::tools::observe::Observer;

/// Copies only shorten a replay, so they are few, and a run that takes much memory has none.
const STOPS_BETWEEN_COPIES: u64 = 100_000;
const MOST_COPIES: usize = 4;
const MOST_COPIED_BYTES: u64 = 16 << 20;

#[derive(Default)]
pub struct History<'a> {
    /// Oldest first.
    copies: VecDeque<(Run<'a>, Marks)>,
    /// The run that got furthest, once it is left behind. What it has in its files is the latest.
    furthest: Option<(Run<'a>, Marks)>,
}

impl Debugger<'_> {
    /// For a run that is at a stop.
    pub(super) fn copy_if_due(&mut self) {
        let (run, copies) = (&self.run, &mut self.history.copies);
        if run.stops.is_multiple_of(STOPS_BETWEEN_COPIES)
            && run.observer.machine.runtime().quota.used() <= MOST_COPIED_BYTES
        {
            if copies.len() == MOST_COPIES {
                copies.pop_front();
            }
            copies.push_back((run.fork(self.recording.host()), self.recording.marks()));
        }
    }

    /// Puts the run somewhere before its stop number `stop`.
    pub(super) fn rewind_before(&mut self, stop: u64) {
        let (host, marks) = (self.recording.host(), self.recording.marks());
        self.history.copies.retain(|(copy, _)| copy.stops < stop);
        let (earlier, earlier_marks) = match self.history.copies.back() {
            Some((copy, marks)) => (copy.fork(host), *marks),
            None => {
                let observer = Observer::new(self.program(), self.settings, host, self.language);
                (Run::new(observer), Marks::default())
            }
        };
        let is_furthest = self.is_furthest();
        let left = std::mem::replace(&mut self.run, earlier);
        if is_furthest {
            self.history.furthest = Some((left, marks));
        }
        self.recording.seek(earlier_marks);
    }

    /// Saves what the program has written to its files, by the furthest point that it has reached.
    pub fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        if !self.is_furthest()
            && let Some((run, marks)) = self.history.furthest.take()
        {
            self.run = run;
            self.recording.seek(marks);
        }
        self.run.observer.machine.close_files()
    }

    fn is_furthest(&self) -> bool {
        let reach = |run: &Run, marks| (run.stops, !run.is_at_stop, marks);
        let own = reach(&self.run, self.recording.marks());
        self.history.furthest.as_ref().is_none_or(|(run, marks)| own >= reach(run, *marks))
    }
}
