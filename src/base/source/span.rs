//! Places in a source text.

use std::ops::Range;

use super::FileId;

/// A range of bytes in one file of a [`Source`](super::Source). The main file starts at zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The empty span at `offset`, where something could be inserted.
    pub fn at(offset: usize) -> Self {
        Self::from(offset..offset)
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Self {
        Self { start: self.start, end: last.end }
    }

    /// The empty span at this span's last byte, which is still on its last line.
    pub fn ending(self) -> Self {
        Self::at(self.end.saturating_sub(1) as usize)
    }

    /// Whether a cursor at `offset` is inside this span or at one of its ends.
    pub fn touches(self, offset: u32) -> bool {
        (self.start..=self.end).contains(&offset)
    }

    /// The smallest span that covers this span and `other`.
    pub fn joined(self, other: Span) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn shifted(self, by: u32) -> Self {
        Self { start: self.start + by, end: self.end + by }
    }

    pub fn file(self) -> FileId {
        FileId::at(self.start)
    }

    pub fn is_in_main_file(self) -> bool {
        self.file() == FileId::MAIN
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        // The limit on source size and on the number of files keeps every offset below 2^32.
        Self { start: range.start as u32, end: range.end as u32 }
    }
}
