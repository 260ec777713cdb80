//! `ioresult`: under `{$I-}`, a failure becomes a number that the program asks for.

use super::State;
use crate::base::diagnostics::Category;
use crate::runtime::{Outcome, Runtime, Stop, natives};

#[derive(Clone, Default)]
pub struct Failures {
    are_excused: bool,
    unreported: Option<Failure>,
}

/// With Turbo Pascal's numbers.
#[derive(Clone, Copy)]
pub enum Failure {
    NotFound = 2,
    Refused = 5,
    NotOpen = 103,
    NotANumber = 106,
}

natives! {
    pub fn EXCUSE(runtime, are_excused: bool) -> () {
        failures(runtime).are_excused = are_excused;
        Ok(())
    }

    pub fn TAKE_RESULT(runtime) -> i64 {
        Ok(failures(runtime).unreported.take().map_or(0, |failure| failure as i64))
    }
}

impl Failure {
    /// Keeps this failure for `ioresult`, if the program is to go on.
    pub fn is_excused(self, runtime: &mut Runtime) -> bool {
        let failures = failures(runtime);
        if failures.are_excused {
            failures.unreported.get_or_insert(self);
        }
        failures.are_excused
    }

    /// Runs an operation whose errors count as this failure. Going past a limit has no excuse.
    pub fn covering(
        self,
        runtime: &mut Runtime,
        operation: impl FnOnce(&mut Runtime) -> Outcome<()>,
    ) -> Outcome<()> {
        match operation(runtime) {
            Err(Stop::Failed(problem))
                if Category::of(problem.code()) != Category::Limit && self.is_excused(runtime) =>
            {
                Ok(())
            }
            outcome => outcome,
        }
    }
}

fn failures(runtime: &mut Runtime) -> &mut Failures {
    &mut runtime.state::<State>().failures
}
