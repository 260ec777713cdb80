//! Reads the memory of a paused machine, for the tracer and the debugger.

use super::Machine;
use super::stack::Closure;
use crate::backend::bytecode::STACK_ADDRESS;
use crate::backend::ir::{Local, RoutineHeader};
use crate::runtime::{Runtime, Word};

/// Identifies an active call by the stack index of its registers. Deeper calls compare greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Frame(pub(super) usize);

impl Frame {
    pub fn address_of(self, local: Local) -> Word {
        STACK_ADDRESS + (self.0 + 1) as Word + Word::from(local.0)
    }
}

impl<'a> Machine<'a> {
    /// The frame of the running call.
    pub fn frame(&self) -> Frame {
        Frame(self.cursor.base)
    }

    /// The word at a data or stack address, or zero if the address is out of range.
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

    /// The header of the routine or thunk that the word `closure` refers to.
    pub fn header_of(&self, closure: Word) -> &'a RoutineHeader {
        &self.program.routine_at(Closure::unpack(closure).target as usize).header
    }

    /// Lets the rest of the run pass its probes without stopping.
    pub fn ignore_probes(&mut self) {
        self.stops_at_probes = false;
    }
}
