//! The limits of a run, other than those on memory and output.

use std::time::{Duration, Instant};

use super::Stop;
use crate::deadline::Deadline;
use crate::diagnostics::catalog::Limit;
use crate::vm::Machine;

#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub timeout: Option<Duration>,
    /// The part of `timeout` that went into reading, checking and compiling the program.
    pub time_spent: Duration,
    pub max_steps: Option<u64>,
    /// See [`Machine::effort`].
    pub max_effort: Option<u64>,
}

impl Limits {
    /// For reading and checking a program, if that began at `start`.
    pub fn deadline_from(&self, start: Instant) -> Deadline {
        let (Some(timeout), Some(problem)) = (self.timeout, self.time_problem()) else {
            return Deadline::NEVER;
        };
        Deadline::new(move || start.elapsed() >= timeout, problem)
    }

    /// The limits for running a program that began to be read at `start`.
    pub fn remaining_since(self, start: Instant) -> Self {
        Self { time_spent: start.elapsed(), ..self }
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.timeout.map(|timeout| timeout.saturating_sub(self.time_spent))
    }

    /// Fails if `machine` is past the limit on steps or on effort.
    pub fn check_counts(&self, machine: &Machine) -> Result<(), Stop> {
        if self.max_steps.is_some_and(|most| machine.steps_taken() > most) {
            return Err(Stop::OutOfSteps);
        }
        if self.max_effort.is_some_and(|most| machine.effort() > most) {
            return Err(Stop::TooMuchEffort);
        }
        Ok(())
    }

    pub(super) fn time_problem(&self) -> Option<Limit> {
        Some(Limit::Time { seconds: self.timeout?.as_secs_f64().to_string() })
    }
}
