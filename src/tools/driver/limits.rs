//! The limits of a run, other than those on memory and output.

use std::time::Duration;

use super::{StopReason, Stopwatch};
use crate::backend::vm::Machine;
use crate::base::deadline::Deadline;
use crate::base::diagnostics::catalog::Limit;

#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub timeout: Option<Duration>,
    pub max_steps: Option<u64>,
    /// The limit on a run's work with texts, arrays and files, which a count of steps does not
    /// reflect. See [`Machine::effort`].
    pub max_effort: Option<u64>,
}

impl Limits {
    /// The timeout for parsing and checking a program, counted from the start of `stopwatch`.
    pub fn deadline(&self, stopwatch: Stopwatch) -> Deadline {
        match self.timeout.zip(self.time_problem()) {
            Some((timeout, problem)) => stopwatch.timer(timeout).deadline(problem),
            None => Deadline::NEVER,
        }
    }

    /// Fails if `machine` is past the limit on steps or on effort.
    pub fn check_counts(&self, machine: &Machine) -> Result<(), StopReason> {
        if self.max_steps.is_some_and(|most| machine.steps_taken() > most) {
            return Err(StopReason::OutOfSteps);
        }
        if self.max_effort.is_some_and(|most| machine.effort() > most) {
            return Err(StopReason::TooMuchEffort);
        }
        Ok(())
    }

    pub(super) fn time_problem(&self) -> Option<Limit> {
        Some(Limit::Time { seconds: self.timeout?.as_secs_f64().to_string() })
    }
}
