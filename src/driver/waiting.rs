//! How long a run may wait for input or in a delay.

use std::time::{Duration, Instant};

use super::{Limits, Stop};

/// Waiting takes no steps, so a limit on steps alone allows this long, and a millisecond a step.
/// It is enough for input that is on its way, however few the steps.
const LEAST_WAIT: Duration = Duration::from_secs(2);

pub enum Patience {
    Endless,
    /// The end of the run's time.
    Until(Instant),
    /// What is left for all the waits to come.
    For(Duration),
}

impl Patience {
    pub fn starting_now(limits: Limits) -> Self {
        match (limits.time_left(), limits.max_steps) {
            (Some(timeout), _) => {
                Instant::now().checked_add(timeout).map_or(Self::Endless, Self::Until)
            }
            (None, Some(steps)) => Self::For(LEAST_WAIT + Duration::from_millis(steps)),
            (None, None) => Self::Endless,
        }
    }

    /// When the run's time is up. No other limit cuts short a wait for a person.
    pub fn deadline(&self) -> Option<Instant> {
        match self {
            Self::Until(deadline) => Some(*deadline),
            _ => None,
        }
    }

    /// Tells `wait` when it must give up.
    pub fn spend<T>(
        &mut self,
        wait: impl FnOnce(Option<Instant>) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        let Self::For(left) = self else { return wait(self.deadline()) };
        let start = Instant::now();
        let outcome = wait(start.checked_add(*left));
        *left = left.saturating_sub(start.elapsed());
        outcome.map_err(|stop| if let Stop::OutOfTime = stop { Stop::OutOfSteps } else { stop })
    }
}
