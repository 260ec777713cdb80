//! Stepping back: the run is replayed from its start, or from the latest earlier checkpoint.

use std::collections::VecDeque;

use super::recording::ReplayPosition;
use super::{Debugger, Run};
use crate::base::diagnostics::Diagnostic;
use crate::tools::observe::RunObserver;

/// How many pause points a run passes between checkpoints. A checkpoint is a copy of the run that
/// only makes stepping back faster, so few are kept.
const STOPS_BETWEEN_CHECKPOINTS: u64 = 100_000;
const MAX_CHECKPOINTS: usize = 4;
const MAX_CHECKPOINT_BYTES: u64 = 16 << 20;

#[derive(Default)]
pub struct RunHistory<'a> {
    /// Copies of the run at earlier moments, oldest first. Stepping back replays from one of them.
    checkpoints: VecDeque<(Run<'a>, ReplayPosition)>,
    /// The run that got furthest before a step back. Its open files have the latest contents.
    furthest: Option<(Run<'a>, ReplayPosition)>,
}

impl Debugger<'_> {
    /// Saves a copy of the run once every `STOPS_BETWEEN_CHECKPOINTS` pause points, unless the run
    /// uses too much memory. Call this only at a pause point.
    pub(super) fn checkpoint_if_due(&mut self) {
        let (run, checkpoints) = (&self.run, &mut self.history.checkpoints);
        if run.stops.is_multiple_of(STOPS_BETWEEN_CHECKPOINTS)
            && run.observer.machine.runtime().quota.used() <= MAX_CHECKPOINT_BYTES
        {
            if checkpoints.len() == MAX_CHECKPOINTS {
                checkpoints.pop_front();
            }
            checkpoints.push_back((run.fork(self.recording.host()), self.recording.position()));
        }
    }

    /// Replaces the run by the latest checkpoint before pause point number `stop`, or else restarts
    /// it from the beginning of the recording.
    pub(super) fn rewind_before(&mut self, stop: u64) {
        let (host, position) = (self.recording.host(), self.recording.position());
        self.history.checkpoints.retain(|(copy, _)| copy.stops < stop);
        let (earlier, earlier_position) = match self.history.checkpoints.back() {
            Some((copy, position)) => (copy.fork(host), *position),
            None => {
                let observer = RunObserver::new(self.program(), self.settings, host, self.language);
                (Run::new(observer), ReplayPosition::default())
            }
        };
        let is_furthest = self.is_furthest();
        let left = std::mem::replace(&mut self.run, earlier);
        if is_furthest {
            self.history.furthest = Some((left, position));
        }
        self.recording.seek(earlier_position);
    }

    /// Saves the program's open files, as they were at the furthest point that the run reached.
    pub fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        if !self.is_furthest()
            && let Some((run, position)) = self.history.furthest.take()
        {
            self.run = run;
            self.recording.seek(position);
        }
        self.run.observer.machine.close_files()
    }

    fn is_furthest(&self) -> bool {
        let reach = |run: &Run, position| (run.stops, !run.is_at_stop, position);
        let own = reach(&self.run, self.recording.position());
        self.history.furthest.as_ref().is_none_or(|(run, position)| own >= reach(run, *position))
    }
}
