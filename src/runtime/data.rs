//! The data segment: the words that hold arrays and records.

use std::collections::HashMap;
use std::ops::Range;

use super::blocks::Blocks;
use super::references::References;
use super::{Outcome, Quota, Trap, Word};
use crate::base::diagnostics::catalog::{Fault, Section};

/// The most words in the data segment. Addresses must fit the 32 bits that instructions and open
/// arrays have for them.
const MAX_WORDS: u64 = u32::MAX as u64;

/// Memory for arrays and records: first the main program's, then that of each active call.
#[derive(Clone, Default)]
pub struct DataSegment {
    pub words: Vec<Word>,
    /// The storage of active calls, sorted by owner.
    allocations: Vec<Allocation>,
    /// The addresses of freed allocations that lie below live storage, keyed by size.
    holes: HashMap<usize, Vec<usize>>,
    /// The addresses of disposed dynamic variables, keyed by class (the number of their type).
    disposed: HashMap<Word, Vec<usize>>,
    blocks: Blocks,
    pub references: References,
}

/// Words that stay allocated as long as the `owner` register, which holds their address, is live.
#[derive(Clone)]
struct Allocation {
    owner: usize,
    words: Range<usize>,
}

impl DataSegment {
    /// Appends zeroed words to the segment, and returns their address.
    pub fn extend(&mut self, words: u64, quota: &mut Quota) -> Outcome<usize> {
        let address = self.words.len();
        if words > MAX_WORDS - address as u64 {
            return Err(Trap::OutOfMemory);
        }
        quota.reserve(&mut self.words, words)?;
        self.words.resize(address + words as usize, 0);
        Ok(address)
    }

    /// Allocates zeroed words owned by the register at index `owner` of the call stack.
    ///
    /// Registers are used in stack order, so storage still owned by that register or a later one
    /// was abandoned by a `goto`, and is freed first.
    pub fn allocate(&mut self, owner: usize, words: u64, quota: &mut Quota) -> Outcome<usize> {
        self.release(owner, quota);
        let address = match self.holes.get_mut(&(words as usize)).and_then(Vec::pop) {
            Some(hole) => hole,
            None => self.extend(words, quota)?,
        };
        if words > 0 {
            self.allocations.push(Allocation { owner, words: address..address + words as usize });
        }
        Ok(address)
    }

    /// Allocates a zeroed dynamic variable, as for `new(p)`, and returns a pointer to it.
    ///
    /// A pointer has an address in its low half and a generation in its high half. The word before
    /// the variable holds the only valid pointer. Words are reused only within one `class` (type),
    /// so a dangling reference still finds values of the types that it expects.
    pub fn create(&mut self, class: Word, words: u64, quota: &mut Quota) -> Outcome<Word> {
        let address = match self.disposed.get_mut(&class).and_then(Vec::pop) {
            Some(address) => address,
            None => self.extend(words.saturating_add(1), quota)? + 1,
        };
        self.words[address..][..words as usize].fill(0);
        self.words[address - 1] |= address as Word;
        Ok(self.words[address - 1])
    }

    /// Allocates zeroed words that stay until a [collection](Self::collect) finds them unused.
    pub fn create_block(&mut self, words: u64, quota: &mut Quota) -> Outcome<usize> {
        let address =
            match usize::try_from(words).ok().and_then(|words| self.blocks.take_gap(words)) {
                Some(gap) => gap,
                None => self.extend(words, quota)?,
            };
        self.blocks.insert(address, words as usize);
        Ok(address)
    }

    pub fn is_worth_collecting(&self, scanned: usize) -> bool {
        self.blocks.is_worth_collecting(scanned)
    }

    pub fn collect(&mut self, registers: &[Word], quota: &mut Quota) {
        for freed in self.blocks.collect(registers, &mut self.words) {
            self.references.revoke(freed, quota);
        }
    }

    pub fn dispose(
        &mut self,
        pointer: Word,
        class: Word,
        words: u64,
        quota: &mut Quota,
    ) -> Outcome<()> {
        if self.references.follow(pointer).is_some() {
            return Err(Section::NotFromNew.into());
        }
        let address =
            Self::follow(&self.words, pointer).ok_or_else(|| Self::pointer_fault(pointer))?;
        self.words[address - 1] = (pointer >> 32).wrapping_add(1) << 32;
        self.references.revoke(address..address + words as usize, quota);
        self.disposed.entry(class).or_default().push(address);
        Ok(())
    }

    /// The address that `pointer` points to, or `None` if the pointer is nil or dangling.
    #[inline(always)]
    pub fn follow(words: &[Word], pointer: Word) -> Option<usize> {
        let address = pointer as u32 as usize;
        (words.get(address.wrapping_sub(1)) == Some(&pointer)).then_some(address)
    }

    /// The error for a pointer that cannot be dereferenced.
    pub fn pointer_fault(pointer: Word) -> Fault {
        if pointer == 0 { Fault::NilPointer } else { Fault::DisposedPointer }
    }

    /// Frees the storage owned by the register at stack index `owner` and by all later registers.
    pub fn release(&mut self, owner: usize, quota: &mut Quota) {
        while let Some(Allocation { words, .. }) =
            self.allocations.pop_if(|allocation| allocation.owner >= owner)
        {
            self.references.revoke(words.clone(), quota);
            if words.end == self.words.len() {
                quota.refund(size_of_val(&self.words[words.clone()]) as u64);
                self.words.truncate(words.start);
            } else {
                self.holes.entry(words.len()).or_default().push(words.start);
                self.words[words].fill(0);
            }
        }
    }
}
