//! Copies of a machine, and code that runs in the middle of a stopped run without being part of it.

use super::dispatch::Cursor;
use super::stack::{Link, Stack};
use super::{Event, Frame, Machine};
use crate::backend::bytecode::{Executable, Register};
use crate::backend::ir::{Local, RoutineId};
use crate::base::diagnostics::Diagnostic;
use crate::runtime::{Host, Runtime, Word};

/// An aside cannot be interrupted, so it has only these steps, and these pauses for heavy work.
const MOST_STEPS: u64 = 20_000_000;
const MOST_PAUSES: usize = 2000;

/// Why an aside gave no result.
pub enum Unanswered {
    Failed(Box<Diagnostic>),
    NeedsInput,
    TooLong,
    /// It ended the program instead of returning.
    Halted,
}

impl Machine<'_> {
    /// A copy that goes its own way, with another host.
    pub fn fork(&self, host: Box<dyn Host>) -> Self {
        let (runtime, stack) = (self.runtime.fork(host), self.stack.clone());
        Self { runtime, stack, texts: self.texts.clone(), ..*self }
    }

    /// Calls a routine that is nested in the call `within`, and has `read` look at its result.
    ///
    /// `program` must be this machine's, with more routines at its end. The run stays where it was,
    /// but whatever the routine changes stays changed.
    pub fn aside<T>(
        &mut self,
        program: &Executable,
        routine: RoutineId,
        within: Frame,
        read: impl FnOnce(&Machine, Word) -> T,
    ) -> Result<T, Unanswered> {
        let mut guest = Machine {
            program,
            runtime: std::mem::replace(&mut self.runtime, Runtime::detached(0)),
            stack: std::mem::replace(&mut self.stack, Stack { words: Vec::new() }),
            texts: self.texts.clone(),
            steps_taken: 0,
            heeds_probes: false,
            ..*self
        };
        let distance = Register::try_from(self.program.largest_frame).unwrap_or(Register::MAX);
        let answer = guest.call(routine, distance, within).map(|result| read(&guest, result));
        (self.runtime, self.stack) = (guest.runtime, guest.stack);
        answer
    }

    /// The call returns to the `Halt` that guards the code, and leaves its result where its link was.
    fn call(
        &mut self,
        routine: RoutineId,
        distance: Register,
        within: Frame,
    ) -> Result<Word, Unanswered> {
        self.start().map_err(|_| Unanswered::Failed(self.diagnose(self.memory_limit()).into()))?;
        let (base, guard) = (self.cursor.base + usize::from(distance), self.program.code.len() - 1);
        self.stack.reach(base);
        self.stack.words[base] = Link { pc: guard as u32, distance, result: distance }.pack();
        self.stack.words[base + 1] = within.address_of(Local(0));
        let pc = self.program.routines[routine.0 as usize].entry as usize;
        self.cursor = Cursor { pc, base, steps_left: 0 };
        for _ in 0..MOST_PAUSES {
            match self.resume(MOST_STEPS - self.steps_taken) {
                Event::Finished if self.cursor.pc == guard => return Ok(self.stack.words[base]),
                Event::Finished => return Err(Unanswered::Halted),
                Event::Failed(error) => return Err(Unanswered::Failed(error.into())),
                Event::NeedsInput | Event::BadInput(_) => return Err(Unanswered::NeedsInput),
                Event::Paused | Event::Effect(_) | Event::Probed(_) => drop(self.take_output()),
            }
        }
        Err(Unanswered::TooLong)
    }
}
