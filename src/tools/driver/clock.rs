//! Measures time on a clock that the host supplies.

use std::time::Duration;

use crate::base::deadline::Deadline;
use crate::base::diagnostics::Problem;

/// A monotonic clock: returns the time since some fixed moment.
pub type ClockFn = fn() -> Duration;

#[derive(Clone, Copy)]
pub struct Stopwatch {
    clock: ClockFn,
    start: Duration,
}

impl Stopwatch {
    pub fn start(clock: ClockFn) -> Self {
        Self { clock, start: clock() }
    }

    /// A new stopwatch on the same clock.
    pub fn restarted(self) -> Self {
        Self::start(self.clock)
    }

    pub fn elapsed(self) -> Duration {
        (self.clock)().saturating_sub(self.start)
    }

    /// A timer that expires when this stopwatch reaches `limit`.
    pub fn timer(self, limit: Duration) -> RunTimer {
        RunTimer { stopwatch: self, limit }
    }
}

#[derive(Clone, Copy)]
pub struct RunTimer {
    stopwatch: Stopwatch,
    limit: Duration,
}

impl RunTimer {
    pub fn left(self) -> Duration {
        self.limit.saturating_sub(self.stopwatch.elapsed())
    }

    pub fn is_up(self) -> bool {
        self.left().is_zero()
    }

    /// Converts this timer to a deadline for parsing and checking, which report `problem` at
    /// expiry.
    pub fn deadline(self, problem: impl Problem + 'static) -> Deadline {
        Deadline::new(move || self.is_up(), problem)
    }
}
