//! The data segment: the words that hold arrays and records.

use std::collections::HashMap;
use std::ops::Range;

use super::{Outcome, Quota, Stop, Word};
use crate::base::diagnostics::catalog::Fault;

/// Addresses must fit the 32 bits that instructions and open arrays have for them.
const MOST_WORDS: u64 = u32::MAX as u64;

/// The main program's storage comes first; that of calls in progress is stacked after it.
#[derive(Clone, Default)]
pub struct Data {
    pub words: Vec<Word>,
    /// In increasing order of owner.
    blocks: Vec<Block>,
    /// By size, the addresses of freed blocks that lie below storage which is still in use.
    holes: HashMap<usize, Vec<usize>>,
    /// By class, the addresses of created variables that were disposed of.
    disposed: HashMap<Word, Vec<usize>>,
}

/// Storage that lives as long as the register which holds its address.
#[derive(Clone)]
struct Block {
    owner: usize,
    words: Range<usize>,
}

impl Data {
    /// Adds zeroed words that last for the whole run, and gives their address.
    pub fn extend(&mut self, words: u64, quota: &mut Quota) -> Outcome<usize> {
        let address = self.words.len();
        if words > MOST_WORDS - address as u64 {
            return Err(Stop::OutOfMemory);
        }
        quota.reserve(&mut self.words, words)?;
        self.words.resize(address + words as usize, 0);
        Ok(address)
    }

    /// Gives zeroed words to the register at position `owner` of the call stack.
    ///
    /// Registers are used in stack order, so whatever that register or a later one still owns was
    /// abandoned by a jump, and is freed first.
    pub fn allocate(&mut self, owner: usize, words: u64, quota: &mut Quota) -> Outcome<usize> {
        self.release(owner, quota);
        let address = match self.holes.get_mut(&(words as usize)).and_then(Vec::pop) {
            Some(hole) => hole,
            None => self.extend(words, quota)?,
        };
        if words > 0 {
            self.blocks.push(Block { owner, words: address..address + words as usize });
        }
        Ok(address)
    }

    /// Gives a pointer to new zeroed words, which last until they are disposed of.
    ///
    /// A pointer is an address in its low half and a generation in its high half. The word before
    /// the variable holds the one pointer that is valid. Words are only reused within one `class`,
    /// so a reference that outlives its variable still finds values of the types that it expects.
    pub fn create(&mut self, class: Word, words: u64, quota: &mut Quota) -> Outcome<Word> {
        let address = match self.disposed.get_mut(&class).and_then(Vec::pop) {
            Some(address) => address,
            None => self.extend(words.saturating_add(1), quota)? + 1,
        };
        self.words[address..][..words as usize].fill(0);
        self.words[address - 1] |= address as Word;
        Ok(self.words[address - 1])
    }

    pub fn dispose(&mut self, pointer: Word, class: Word) -> Outcome<()> {
        let address = Self::follow(&self.words, pointer).ok_or_else(|| Self::misuse(pointer))?;
        self.words[address - 1] = (pointer >> 32).wrapping_add(1) << 32;
        self.disposed.entry(class).or_default().push(address);
        Ok(())
    }

    /// The address of the variable that `pointer` points to.
    #[inline(always)]
    pub fn follow(words: &[Word], pointer: Word) -> Option<usize> {
        let address = pointer as u32 as usize;
        (words.get(address.wrapping_sub(1)) == Some(&pointer)).then_some(address)
    }

    /// What is wrong with a pointer that cannot be followed.
    pub fn misuse(pointer: Word) -> Fault {
        if pointer == 0 { Fault::NilPointer } else { Fault::DisposedPointer }
    }

    /// Frees the storage of the register at position `owner` and of all later ones.
    pub fn release(&mut self, owner: usize, quota: &mut Quota) {
        while let Some(Block { words, .. }) = self.blocks.pop_if(|block| block.owner >= owner) {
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
