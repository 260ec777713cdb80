//! How long a run may wait for input or in a delay.

use std::time::Duration;

use super::{Limits, Stop, Stopwatch, Timer};

/// Waiting takes no steps, so a limit on steps alone allows this long, and a millisecond a step.
/// It is enough for input that is on its way, however few the steps.
const LEAST_WAIT: Duration = Duration::from_secs(2);

pub enum Patience {
    Endless,
    /// The end of the run's time.
    Until(Timer),
    /// What is left for all the waits to come.
    For(Duration, Stopwatch),
}

impl Patience {
    pub fn new(limits: Limits, stopwatch: Stopwatch) -> Self {
        match (limits.timeout, limits.max_steps) {
            (Some(timeout), _) => Self::Until(stopwatch.timer(timeout)),
            (None, Some(steps)) => Self::For(LEAST_WAIT + Duration::from_millis(steps), stopwatch),
            (None, None) => Self::Endless,
        }
    }

    /// When the run's time is up. No other limit cuts short a wait for a person.
    pub fn deadline(&self) -> Option<Timer> {
        match self {
            Self::Until(deadline) => Some(*deadline),
            _ => None,
        }
    }

    /// Tells `wait` when it must give up.
    pub fn spend<T>(
        &mut self,
        wait: impl FnOnce(Option<Timer>) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        let Self::For(left, stopwatch) = self else { return wait(self.deadline()) };
        let start = stopwatch.restarted();
        let outcome = wait(Some(start.timer(*left)));
        *left = left.saturating_sub(start.elapsed());
        outcome.map_err(|stop| if let Stop::OutOfTime = stop { Stop::OutOfSteps } else { stop })
    }
}
