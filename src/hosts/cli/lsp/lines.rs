//! Converts between byte offsets and LSP positions, whose columns count UTF-16 units.

use std::ops::Range;

use gen_lsp_types::Position;

use crate::base::source::Utf16Index;

pub struct LspLineIndex {
    /// The byte range of each line, without its line end, which may be `\n`, `\r\n` or `\r`.
    lines: Vec<Range<usize>>,
    utf16: Utf16Index,
}

impl LspLineIndex {
    pub fn new(text: &str) -> Self {
        let (mut lines, mut start) = (Vec::new(), 0);
        for end in memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()) {
            if end >= start {
                lines.push(start..end);
                start = end + 1 + usize::from(text[end..].starts_with("\r\n"));
            }
        }
        lines.push(start..text.len());
        Self { lines, utf16: Utf16Index::of(text) }
    }

    /// The byte offset of `position`, clamped to the end of its line and to a character boundary.
    pub fn offset(&self, position: Position) -> usize {
        let Some(line) = self.lines.get(position.line as usize) else {
            return self.lines.last().map_or(0, |last| last.end);
        };
        let unit = self.utf16.units_before(line.start).saturating_add(position.character as usize);
        self.utf16.offset_of(unit).min(line.end)
    }

    pub fn position(&self, offset: usize) -> Position {
        let number = self.lines.partition_point(|line| line.start <= offset) - 1;
        let line = &self.lines[number];
        let column =
            self.utf16.units_before(offset.min(line.end)) - self.utf16.units_before(line.start);
        Position { line: number as u32, character: column as u32 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(line: u32, character: u32) -> Position {
        Position { line, character }
    }

    #[test]
    fn columns_count_utf16_units_after_any_line_end() {
        let text = "é😀a\r\nç\rb\n";
        let lines = LspLineIndex::new(text);
        for (offset, position) in [
            (2, at(0, 1)),
            (6, at(0, 3)),
            (9, at(1, 0)),
            (11, at(1, 1)),
            (12, at(2, 0)),
            (14, at(3, 0)),
        ] {
            assert_eq!((lines.position(offset), lines.offset(position)), (position, offset));
        }
    }

    #[test]
    fn a_stray_position_is_brought_into_the_text() {
        let lines = LspLineIndex::new("😀a\r\nç");
        assert_eq!(
            [at(0, 1), at(0, 99), at(1, u32::MAX), at(7, 0)].map(|it| lines.offset(it)),
            [0, 5, 9, 9]
        );
    }
}
