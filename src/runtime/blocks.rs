//! The collected blocks of the data segment, which hold dynamic arrays.
//!
//! Like the heap's, this collector is conservative, so copying a value never counts references. It
//! does not trace: a freed block is zeroed, and what only it referred to goes in the next collection.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::Range;

use super::Word;
use super::library::array::Dimension;

const MIN_GARBAGE_WORDS: usize = 32 * 1024;

#[derive(Clone, Default)]
pub struct Blocks {
    /// The size of each block in use, by its address.
    live: BTreeMap<usize, usize>,
    /// The size and the address of each zeroed gap, in order of size.
    gaps: BTreeSet<(usize, usize)>,
    gap_words: usize,
    words_since_collection: usize,
}

impl Blocks {
    /// Allocates `words` words from the smallest free gap that is large enough, giving their
    /// address.
    pub fn take_gap(&mut self, words: usize) -> Option<usize> {
        let &(size, address) = self.gaps.range((words, 0)..).next()?;
        self.gaps.remove(&(size, address));
        self.gaps.extend((size > words).then_some((size - words, address + words)));
        self.gap_words -= words;
        Some(address)
    }

    pub fn insert(&mut self, address: usize, words: usize) {
        self.live.insert(address, words);
        self.words_since_collection += words;
    }

    /// Whether enough was allocated since the last garbage collection to pay for another, which
    /// would scan `scanned` words.
    pub fn is_worth_collecting(&self, scanned: usize) -> bool {
        self.words_since_collection > (scanned - self.gap_words).max(MIN_GARBAGE_WORDS)
    }

    /// Frees and zeroes the blocks that nothing refers to, and returns their ranges.
    pub fn collect(&mut self, registers: &[Word], data: &mut [Word]) -> Vec<Range<usize>> {
        if self.live.is_empty() {
            return Vec::new();
        }
        let reached = self.reached(registers, data);
        let dead = self.live.extract_if(.., |address, _| !reached.contains(address));
        let freed: Vec<_> = dead.map(|(address, size)| address..address + size).collect();
        freed.iter().for_each(|block| data[block.clone()].fill(0));
        self.add_gaps(&freed);
        self.words_since_collection = 0;
        freed
    }

    /// The addresses of the allocated blocks that `registers` or `data` refer to. A word of `data`
    /// counts only if it refers to a whole array. A register may also hold the address of one
    /// element, as for a `var` parameter.
    fn reached(&self, registers: &[Word], data: &[Word]) -> HashSet<usize> {
        let arrays =
            data.iter().filter(|&&word| (word >> 32) + Dimension::WORDS == Word::from(word as u32));
        let around = |&word: &Word| {
            let address = word as u32 as usize;
            let (&start, &size) = self.live.range(..address).next_back()?;
            (address <= start + size).then_some(start)
        };
        arrays.chain(registers).filter_map(around).collect()
    }

    /// Adds gaps, and merges those that touch.
    fn add_gaps(&mut self, freed: &[Range<usize>]) {
        let old = self.gaps.iter().map(|&(size, address)| address..address + size);
        let mut all: Vec<_> = old.chain(freed.iter().cloned()).collect();
        all.sort_unstable_by_key(|gap| gap.start);
        let runs = all.chunk_by(|left, right| left.end == right.start);
        self.gaps = runs.map(|run| (run[run.len() - 1].end - run[0].start, run[0].start)).collect();
        self.gap_words += freed.iter().map(Range::len).sum::<usize>();
    }
}
