//! A look at the memory of a machine that is not running.

use super::Machine;
use super::stack::Closure;
use crate::backend::bytecode::STACK_ADDRESS;
use crate::backend::ir::{Heading, Local};
use crate::runtime::{Runtime, Word};

/// The registers of one call in progress. Those of a later call are greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Frame(pub(super) usize);

impl Frame {
    pub fn address_of(self, local: Local) -> Word {
        STACK_ADDRESS + (self.0 + 1) as Word + Word::from(local.0)
    }
}

impl<'a> Machine<'a> {
    /// Of the running call.
    pub fn frame(&self) -> Frame {
        Frame(self.cursor.base)
    }

    /// Zero if there is no such address.
    pub fn word_at(&self, address: Word) -> Word {
        let (words, position) = match address.checked_sub(STACK_ADDRESS) {
            Some(position) => (&self.stack.words, position),
            None => (&self.runtime.data.words, address),
        };
        usize::try_from(position).ok().and_then(|at| words.get(at)).copied().unwrap_or(0)
    }

    pub fn runtime(&self) -> &Runtime {
        &self.runtime
    }

    /// Of the routine, or the argument passed by name, that a word stands for.
    pub fn heading_of(&self, closure: Word) -> &'a Heading {
        &self.program.routine_at(Closure::unpack(closure).target as usize).heading
    }

    /// Lets the rest of the run pass its probes without stopping.
    pub fn ignore_probes(&mut self) {
        self.heeds_probes = false;
    }
}
