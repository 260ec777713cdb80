//! The data segment: the words that hold arrays and records.

use super::{Outcome, Quota, Stop, Word};

/// Addresses must fit the 32 bits that instructions have for them.
const MOST_WORDS: u64 = u32::MAX as u64;

/// The main program's storage comes first; that of calls in progress is stacked after it.
#[derive(Default)]
pub struct Data {
    pub words: Vec<Word>,
    /// In increasing order of owner and of address.
    blocks: Vec<Block>,
}

/// Storage that lives as long as the register which holds its address.
struct Block {
    owner: usize,
    address: usize,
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

    /// Adds zeroed words for the register at position `owner` of the call stack.
    ///
    /// Registers are used in stack order, so whatever that register or a later one still owns was
    /// abandoned by a jump, and is freed first.
    pub fn allocate(&mut self, owner: usize, words: u64, quota: &mut Quota) -> Outcome<usize> {
        self.release(owner, quota);
        let address = self.extend(words, quota)?;
        self.blocks.push(Block { owner, address });
        Ok(address)
    }

    /// Frees the storage of the register at position `owner` and of all later ones.
    pub fn release(&mut self, owner: usize, quota: &mut Quota) {
        while let Some(block) = self.blocks.pop_if(|block| block.owner >= owner) {
            quota.refund(size_of_val(&self.words[block.address..]) as u64);
            self.words.truncate(block.address);
        }
    }
}
