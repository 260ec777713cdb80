//! Measures time on a clock that the host supplies.

use std::time::Duration;

use crate::base::deadline::Deadline;
use crate::base::diagnostics::Problem;

/// Gives the time since some fixed moment. It never goes back.
pub type Clock = fn() -> Duration;

#[derive(Clone, Copy)]
pub struct Stopwatch {
    clock: Clock,
    start: Duration,
}

impl Stopwatch {
    pub fn start(clock: Clock) -> Self {
        Self { clock, start: clock() }
    }

    /// A new stopwatch on the same clock.
    pub fn restarted(self) -> Self {
        Self::start(self.clock)
    }

    pub fn elapsed(self) -> Duration {
        (self.clock)().saturating_sub(self.start)
    }

    /// A timer that is up when this stopwatch reaches `limit`.
    pub fn timer(self, limit: Duration) -> Timer {
        Timer { stopwatch: self, limit }
    }
}

#[derive(Clone, Copy)]
pub struct Timer {
    stopwatch: Stopwatch,
    limit: Duration,
}

impl Timer {
    pub fn left(self) -> Duration {
        self.limit.saturating_sub(self.stopwatch.elapsed())
    }

    pub fn is_up(self) -> bool {
        self.left().is_zero()
    }

    /// The same limit for reading and checking a program, which then report `problem`.
    pub fn deadline(self, problem: impl Problem + 'static) -> Deadline {
        Deadline::new(move || self.is_up(), problem)
    }
}
