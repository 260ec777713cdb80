//! Places in a source text.

use std::ops::Range;

/// A range of bytes in [`Source::text`](super::Source::text).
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

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        // The limit on source size keeps every offset far below 2^32.
        Self { start: range.start as u32, end: range.end as u32 }
    }
}
