//! From byte offsets to lines and columns.

use std::iter;
use std::ops::Range;

/// A place in a program, as an editor shows it.
///
/// ```
/// let report = lousa::check("begin\n  write('ç', x)\nend.", &lousa::Options::new());
/// let start = report.diagnostics()[0].start().unwrap();
///
/// assert_eq!((start.line, start.column), (2, 14));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Position {
    /// The line number, counted from 1.
    pub line: usize,
    /// The column, counted from 1 in Unicode scalar values.
    pub column: usize,
}

const BLOCK_SIZE: usize = 1024;

#[derive(Clone)]
pub struct PositionIndex {
    line_starts: Vec<usize>,
    /// The number of characters before each block of bytes, so columns are fast on very long lines.
    characters_before_block: Vec<usize>,
}

impl PositionIndex {
    pub fn new(text: &str) -> Self {
        let later_lines = text.match_indices('\n').map(|(at, _)| at + 1);
        let later_blocks = text.as_bytes().chunks(BLOCK_SIZE).scan(0, |total, block| {
            *total += count_characters(block);
            Some(*total)
        });
        Self {
            line_starts: iter::once(0).chain(later_lines).collect(),
            characters_before_block: iter::once(0).chain(later_blocks).collect(),
        }
    }

    pub fn position(&self, text: &str, offset: usize) -> Position {
        let line = self.line_number(offset);
        let line_start = self.characters_before(text, self.line_starts[line - 1]);
        Position { line, column: self.characters_before(text, offset) - line_start + 1 }
    }

    pub fn line_around(&self, text: &str, offset: usize) -> Range<usize> {
        let line = self.line_number(offset);
        self.line_starts[line - 1]..self.line_starts.get(line).map_or(text.len(), |next| next - 1)
    }

    fn line_number(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    fn characters_before(&self, text: &str, offset: usize) -> usize {
        let block = offset / BLOCK_SIZE;
        self.characters_before_block[block]
            + count_characters(&text.as_bytes()[block * BLOCK_SIZE..offset])
    }
}

/// Counts the bytes that start a character, which works on a piece of UTF-8 cut anywhere.
fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| !matches!(byte, 0x80..=0xbf)).count()
}
