//! How long a run may wait for input or in a delay.

use std::time::Duration;

use super::{Limits, RunTimer, StopReason, Stopwatch};

/// The base of the total time that a run may spend waiting if it has a step limit but no timeout.
/// Waiting takes no steps, so it needs its own limit: this much, plus a millisecond per allowed
/// step.
const MIN_WAIT: Duration = Duration::from_secs(2);

pub enum WaitLimit {
    Endless,
    /// The program's waits, such as for a delay, end when the run's timeout expires.
    Until(RunTimer),
    /// The program may spend this much more time waiting, over all its remaining waits.
    For(Duration, Stopwatch),
}

impl WaitLimit {
    pub fn new(limits: Limits, stopwatch: Stopwatch) -> Self {
        match (limits.timeout, limits.max_steps) {
            (Some(timeout), _) => Self::Until(stopwatch.timer(timeout)),
            (None, Some(steps)) => Self::For(MIN_WAIT + Duration::from_millis(steps), stopwatch),
            (None, None) => Self::Endless,
        }
    }

    /// The run's timeout, if it has one. It is the only limit on waiting for a person to type.
    pub fn deadline(&self) -> Option<RunTimer> {
        match self {
            Self::Until(deadline) => Some(*deadline),
            _ => None,
        }
    }

    /// Calls `wait` with its deadline, and deducts the time that it took from the time left.
    pub fn spend<T>(
        &mut self,
        wait: impl FnOnce(Option<RunTimer>) -> Result<T, StopReason>,
    ) -> Result<T, StopReason> {
        let Self::For(left, stopwatch) = self else { return wait(self.deadline()) };
        let start = stopwatch.restarted();
        let outcome = wait(Some(start.timer(*left)));
        *left = left.saturating_sub(start.elapsed());
        outcome.map_err(|stop| {
            if let StopReason::OutOfTime = stop { StopReason::OutOfSteps } else { stop }
        })
    }
}
