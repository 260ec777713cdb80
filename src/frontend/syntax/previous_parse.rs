//! Keeps the last error-free tree of a text being edited, so that later parses can reuse it.
//!
//! Changes are found by diffing the texts. So one mechanism serves an editor's edits, a whole new
//! text and the repaired copies that a diagnosis tries.

use std::iter::zip;
use std::ops::Range;

use memchr::memmem;
use tree_sitter::{InputEdit, Point, Tree};

/// A range that changed since the last parse is not split if it has fewer bytes than this.
const LEAST_GAP: usize = 512;

/// How many bytes must match in the old and new texts to split a changed range at that place.
const ANCHOR: usize = 64;

/// How many times the range that changed since the last parse may be split in two.
const MAX_SPLITS: usize = 6;

pub struct PreviousParse {
    pub text: String,
    pub tree: Tree,
}

/// A range of the old text, and the range that replaces it in the new text.
#[derive(Debug, PartialEq, Eq)]
struct TextChange {
    old: Range<usize>,
    new: Range<usize>,
}

impl PreviousParse {
    /// A copy of the tree in which the ranges that differ in `text` are marked as edited.
    pub fn edited_for(&self, text: &str) -> Tree {
        let (old, new) = (self.text.as_bytes(), text.as_bytes());
        let mut tree = self.tree.clone();
        let (mut start, mut passed) = (Point::default(), 0);
        // Up to each change, the tree is already that of the new text.
        for change in changes(old, new) {
            start = advanced(start, &new[passed..change.new.start]);
            passed = change.new.start;
            tree.edit(&InputEdit {
                start_byte: change.new.start,
                old_end_byte: change.new.start + change.old.len(),
                new_end_byte: change.new.end,
                start_position: start,
                old_end_position: advanced(start, &old[change.old]),
                new_end_position: advanced(start, &new[change.new]),
            });
        }
        tree
    }
}

/// The ranges in which `old` and `new` differ, in source order.
fn changes(old: &[u8], new: &[u8]) -> Vec<TextChange> {
    let mut found = Vec::new();
    let mut pending = vec![(TextChange { old: 0..old.len(), new: 0..new.len() }, 0)];
    while let Some((change, splits)) = pending.pop() {
        let change = change.narrowed(old, new);
        match (splits < MAX_SPLITS).then(|| change.halves(old, new)).flatten() {
            Some([first, second]) => pending.extend([(second, splits + 1), (first, splits + 1)]),
            None if change.old.is_empty() && change.new.is_empty() => {}
            None => found.push(change),
        }
    }
    found
}

impl TextChange {
    /// Trims the common prefix and suffix from the change.
    fn narrowed(self, old: &[u8], new: &[u8]) -> Self {
        let (before, after) = (&old[self.old.clone()], &new[self.new.clone()]);
        let is_same = |(first, second): &(&u8, &u8)| first == second;
        let head = zip(before, after).take_while(is_same).count();
        let from_the_end = zip(before[head..].iter().rev(), after[head..].iter().rev());
        let tail = from_the_end.take_while(is_same).count();
        let inner = |range: Range<usize>| range.start + head..range.end - tail;
        Self { old: inner(self.old), new: inner(self.new) }
    }

    /// Splits the change at the middle of its new range, if those bytes also occur in the old
    /// range.
    fn halves(&self, old: &[u8], new: &[u8]) -> Option<[Self; 2]> {
        if self.old.len().min(self.new.len()) < LEAST_GAP {
            return None;
        }
        let in_new = self.new.start + self.new.len() / 2;
        let places = memmem::find_iter(&old[self.old.clone()], &new[in_new..in_new + ANCHOR]);
        let in_old = self.old.start + places.min_by_key(|it| it.abs_diff(self.old.len() / 2))?;
        Some([
            Self { old: self.old.start..in_old, new: self.new.start..in_new },
            Self { old: in_old..self.old.end, new: in_new..self.new.end },
        ])
    }
}

fn advanced(start: Point, text: &[u8]) -> Point {
    match memchr::memrchr(b'\n', text) {
        Some(last) => {
            Point::new(start.row + memchr::memchr_iter(b'\n', text).count(), text.len() - last - 1)
        }
        None => Point::new(start.row, start.column + text.len()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn changes_far_apart_spare_what_lies_between() {
        let middle: String = (0..1000).map(|number| format!("x := {number};\n")).collect();
        let (old, new) = (format!("ab{middle}c"), format!("a{middle}de"));
        let (old_end, new_end) = (old.len(), new.len());
        let expected = [
            TextChange { old: 1..2, new: 1..1 },
            TextChange { old: old_end - 1..old_end, new: new_end - 2..new_end },
        ];
        assert_eq!(changes(old.as_bytes(), new.as_bytes()), expected);
        assert_eq!(changes(old.as_bytes(), old.as_bytes()), []);
    }
}
