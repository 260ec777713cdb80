//! Forks a machine, and evaluates a debugger's expression in the middle of a paused run.

use super::dispatch::Cursor;
use super::stack::{ReturnLink, Stack};
use super::{Event, Frame, Machine};
use crate::backend::bytecode::{Executable, Register};
use crate::backend::ir::{Local, RoutineId};
use crate::base::diagnostics::Diagnostic;
use crate::runtime::{Host, Runtime, Word};

/// The step limit for evaluating a debugger's expression, which the user cannot interrupt.
const MAX_STEPS: u64 = 20_000_000;
const MAX_PAUSES: usize = 2000;

/// Why evaluating a debugger's expression produced no value.
pub enum EvalError {
    Failed(Box<Diagnostic>),
    NeedsInput,
    TooLong,
    /// The expression ended the program instead of returning.
    Halted,
}

impl Machine<'_> {
    /// An independent copy of this machine that uses another host.
    pub fn fork(&self, host: Box<dyn Host>) -> Self {
        let (runtime, stack) = (self.runtime.fork(host), self.stack.clone());
        Self { runtime, stack, texts: self.texts.clone(), ..*self }
    }

    /// Calls `routine` as if nested in the call `within`, and passes its result to `read`.
    ///
    /// `program` must be this machine's program with more routines appended. The run stays paused
    /// at the same point, but the routine's side effects persist.
    pub fn debug_eval<T>(
        &mut self,
        program: &Executable,
        routine: RoutineId,
        within: Frame,
        read: impl FnOnce(&Machine, Word) -> T,
    ) -> Result<T, EvalError> {
        let mut guest = Machine {
            program,
            runtime: std::mem::replace(&mut self.runtime, Runtime::detached(0)),
            stack: std::mem::replace(&mut self.stack, Stack { words: Vec::new() }),
            texts: self.texts.clone(),
            steps_taken: 0,
            stops_at_probes: false,
            ..*self
        };
        let distance = Register::try_from(self.program.largest_frame).unwrap_or(Register::MAX);
        let answer = guest.call(routine, distance, within).map(|result| read(&guest, result));
        (self.runtime, self.stack) = (guest.runtime, guest.stack);
        answer
    }

    /// Runs `routine` in a frame `distance` registers above the current one. It returns to the
    /// sentinel `Halt`, and leaves its result in place of its return link.
    fn call(
        &mut self,
        routine: RoutineId,
        distance: Register,
        within: Frame,
    ) -> Result<Word, EvalError> {
        self.start().map_err(|_| EvalError::Failed(self.diagnose(self.memory_limit()).into()))?;
        let (base, guard) = (self.cursor.base + usize::from(distance), self.program.code.len() - 1);
        self.stack.ensure_frame(base);
        self.stack.words[base] = ReturnLink { pc: guard as u32, distance, result: distance }.pack();
        self.stack.words[base + 1] = within.address_of(Local(0));
        let pc = self.program.routines[routine.0 as usize].entry as usize;
        self.cursor = Cursor { pc, base, steps_left: 0 };
        for _ in 0..MAX_PAUSES {
            match self.resume(MAX_STEPS - self.steps_taken) {
                Event::Finished if self.cursor.pc == guard => return Ok(self.stack.words[base]),
                Event::Finished => return Err(EvalError::Halted),
                Event::Failed(error) => return Err(EvalError::Failed(error.into())),
                Event::NeedsInput | Event::NeedsKey(_) | Event::BadInput(_) => {
                    return Err(EvalError::NeedsInput);
                }
                Event::Paused | Event::Effect(_) | Event::Probed(_) => drop(self.take_output()),
            }
        }
        Err(EvalError::TooLong)
    }
}
