//! Numbers a program's heap variables in order of allocation, since they have no names.

use std::collections::BTreeMap;

use crate::backend::vm::Machine;
use crate::frontend::ast::TypeId;
use crate::frontend::check::{Type, Types};
use crate::runtime::{DataSegment, Word};

#[derive(Clone, Default)]
pub struct Pointees {
    /// The heap variables. A new one replaces any earlier variable with the same address.
    by_address: BTreeMap<Word, Pointee>,
    created: u64,
}

#[derive(Clone, Copy)]
pub struct Pointee {
    pub number: u64,
    pub ty: TypeId,
    pointer: Word,
}

impl Pointees {
    /// Gives the next number, as in `@1`, to the heap variable that the pointer at `stored_at`
    /// points to, unless it has one. `new(p)` always stores its pointer, so no heap variable is
    /// missed.
    pub fn note(&mut self, machine: &Machine, types: &Types, ty: TypeId, stored_at: Word) {
        let Type::Pointer { target } = types[ty] else { return };
        let pointer = machine.word_at(stored_at);
        if let Some(address) = address_of(machine, pointer)
            && self.by_address.get(&address).is_none_or(|known| known.pointer != pointer)
        {
            self.created += 1;
            self.by_address.insert(address, Pointee { number: self.created, ty: target, pointer });
        }
    }

    /// The variable that `pointer` points to. `None` if it has been disposed of.
    pub fn target_of(&self, machine: &Machine, pointer: Word) -> Option<Pointee> {
        self.by_address.get(&address_of(machine, pointer)?).copied()
    }

    /// The last variable that starts at `address` or before it, and where it starts.
    pub fn nearest(&self, address: Word) -> Option<(Word, Pointee)> {
        self.by_address.range(..=address).next_back().map(|(&start, &pointee)| (start, pointee))
    }
}

fn address_of(machine: &Machine, pointer: Word) -> Option<Word> {
    DataSegment::follow(&machine.runtime().data.words, pointer).map(|address| address as Word)
}
