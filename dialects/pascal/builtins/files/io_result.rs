//! `ioresult`: under `{$I-}`, an I/O error does not stop the program, which asks for its code
//! later.

use super::State;
use crate::base::diagnostics::Category;
use crate::runtime::{Outcome, Runtime, Trap, natives};

#[derive(Clone, Default)]
pub struct IoResult {
    /// Whether `{$I-}` is in effect, so that an I/O error is saved for `ioresult` instead of
    /// stopping the program.
    defers_errors: bool,
    /// The first I/O error since the last call to `ioresult`.
    pending: Option<IoErrorCode>,
}

/// The error codes that `ioresult` returns, numbered as in Turbo Pascal.
#[derive(Clone, Copy)]
pub enum IoErrorCode {
    NotFound = 2,
    AccessDenied = 5,
    NotOpen = 103,
    NotANumber = 106,
}

natives! {
    /// Runs `{$I-}` when given true, and `{$I+}` when given false.
    pub fn EXCUSE(runtime, defers_errors: bool) -> () {
        io_result(runtime).defers_errors = defers_errors;
        Ok(())
    }

    pub fn TAKE_RESULT(runtime) -> i64 {
        Ok(io_result(runtime).pending.take().map_or(0, |code| code as i64))
    }
}

impl IoErrorCode {
    /// Under `{$I-}`, records this error for `ioresult` unless an earlier one is pending, and
    /// returns true. Otherwise returns false, and the caller must fail.
    pub fn try_defer(self, runtime: &mut Runtime) -> bool {
        let io_result = io_result(runtime);
        if io_result.defers_errors {
            io_result.pending.get_or_insert(self);
        }
        io_result.defers_errors
    }

    /// Runs `operation`. Under `{$I-}` its errors are recorded as this code, except that exceeding
    /// a resource limit always stops the program.
    pub fn catch(
        self,
        runtime: &mut Runtime,
        operation: impl FnOnce(&mut Runtime) -> Outcome<()>,
    ) -> Outcome<()> {
        match operation(runtime) {
            Err(Trap::Failed(problem))
                if Category::of(problem.code()) != Category::Limit && self.try_defer(runtime) =>
            {
                Ok(())
            }
            outcome => outcome,
        }
    }
}

fn io_result(runtime: &mut Runtime) -> &mut IoResult {
    &mut runtime.state::<State>().io_result
}
