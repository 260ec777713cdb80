//! Source text: decoding it, saving it back, and positions in it.

mod carriage_returns;
pub mod dos_850;
mod encoding;
mod lines;
mod map;
mod mixture;
mod positions;
mod printable;
mod span;
mod storage;
mod unicode;
mod utf16;
pub mod windows_1252;

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub use encoding::{BYTE_ORDER_MARK, Encoding, decode};
pub use lines::{LineSplitter, NextLine};
pub use map::{FileId, FileLoader, LoadError, MAX_IMPORTED_FILES, SourceLine, matching_file};
pub use positions::Position;
pub use printable::{is_terminal_control, printable, visible};
pub use span::Span;
pub use storage::SaveFormat;
pub use unicode::{compose, fold, unaccented};
pub use utf16::Utf16Index;

use map::SourceMap;
use positions::PositionIndex;

pub const MEBIBYTE: usize = 1 << 20;

/// The maximum size of a source file, in bytes.
pub const MAX_SOURCE_SIZE: usize = 4 * MEBIBYTE;

/// Ctrl-Z, with which DOS editors end a file.
const END_OF_FILE_MARK: char = '\u{1a}';

/// The text of a program: its main file, and the map of any that it imports.
#[derive(Clone, Default)]
pub struct Source {
    main: SourceFile,
    /// `None` if the host has no further files to offer.
    map: Option<Arc<SourceMap>>,
    /// A copy of this source with a blank for each stray carriage return in a `//` comment. `None`
    /// if the copy would be the same.
    whole_comments: Option<Box<Source>>,
}

/// The text of one file, and its name for messages.
#[derive(Clone, Default)]
pub struct SourceFile {
    name: String,
    text: String,
    /// The offset that spans give to the first byte of `text`.
    start: u32,
    /// The line index, built lazily since a successful run never needs a line number.
    positions: OnceLock<PositionIndex>,
}

/// Why a file cannot be a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SourceError {
    /// The file is longer than [`MAX_SOURCE_SIZE`].
    TooLarge,
    Binary,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl AsRef<str>) -> Self {
        let (name, text) = (name.into(), text.as_ref());
        let whole_comments = carriage_returns::blank_in_comments(text)
            .map(|blanked| Box::new(Self::verbatim(&name, normalize(&blanked))));
        Self { whole_comments, ..Self::verbatim(name, normalize(text)) }
    }

    /// A source whose `text` is already normalised, and whose offsets must not move.
    pub fn verbatim(name: impl Into<String>, text: String) -> Self {
        let main = SourceFile { name: name.into(), text, ..SourceFile::default() };
        Self { main, ..Self::default() }
    }

    /// Decodes a file.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Result<Self, SourceError> {
        if bytes.len() > MAX_SOURCE_SIZE {
            return Err(SourceError::TooLarge);
        }
        let text = decode(bytes);
        // Trailing zero bytes are padding left by an interrupted copy, so they are dropped.
        let content = text.trim_end_matches('\0');
        if content.contains('\0') || (content.is_empty() && !text.is_empty()) {
            return Err(SourceError::Binary);
        }
        Ok(Self::new(name, content))
    }

    /// This program with the already normalised `text` in its main file.
    pub fn with_text(&self, text: String) -> Self {
        Self { map: self.map.clone(), ..Self::verbatim(self.name(), text) }
    }

    /// The name of the main file.
    pub fn name(&self) -> &str {
        self.main.name()
    }

    /// The text of the main file.
    pub fn text(&self) -> &str {
        self.main.text()
    }

    /// This source with a blank, and not a line end, for each stray carriage return in a `//`
    /// comment. Spans mean the same in both.
    pub(crate) fn with_whole_comments(&self) -> &Self {
        self.whole_comments.as_deref().unwrap_or(self)
    }

    pub fn slice(&self, span: Span) -> &str {
        let file = self.file_at(span.start);
        &file.text[file.range(span)]
    }

    /// The nearest span that lies within one file and splits no character.
    pub fn clamp(&self, span: Span) -> Span {
        let file = self.file_at(span.start);
        Span::from(file.range(span)).shifted(file.start)
    }

    /// The 1-based line and column of the byte at `offset`, within its file.
    pub fn line_column(&self, offset: u32) -> Position {
        let file = self.file_at(offset);
        file.positions().position(&file.text, file.boundary(offset))
    }

    /// The whole line that holds the byte at `offset`, without its line end.
    pub fn line_around(&self, offset: u32) -> Span {
        let file = self.file_at(offset);
        let line = file.positions().line_around(&file.text, file.boundary(offset));
        Span::from(line).shifted(file.start)
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Source").field(&self.name()).finish()
    }
}

impl SourceFile {
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text that spans refer to: it has no byte-order mark, and every line end is `\n`.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The bytes of `text` that `span` covers.
    pub fn range(&self, span: Span) -> Range<usize> {
        let start = self.boundary(span.start);
        start..self.boundary(span.end).max(start)
    }

    fn positions(&self) -> &PositionIndex {
        self.positions.get_or_init(|| PositionIndex::new(&self.text))
    }

    /// The index in `text` of the character at `offset`.
    fn boundary(&self, offset: u32) -> usize {
        self.text.floor_char_boundary(offset.saturating_sub(self.start) as usize)
    }
}

fn normalize(text: &str) -> String {
    let text = text.trim_start_matches(BYTE_ORDER_MARK);
    let text = text.trim_end_matches(['\r', '\n']).strip_suffix(END_OF_FILE_MARK).unwrap_or(text);
    let mut unified = String::with_capacity(text.len());
    let mut copied = 0;
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        unified.push_str(&text[copied..at]);
        copied = at + 1;
        if !text[copied..].starts_with('\n') {
            unified.push('\n');
        }
    }
    unified + &text[copied..]
}

/// Truncates source code to its first line and about 40 bytes, for quoting in a message.
pub fn abridge(text: &str) -> String {
    match text.char_indices().find(|&(at, character)| at >= 40 || character == '\n') {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error_of(bytes: &[u8]) -> Option<SourceError> {
        Source::from_bytes("p", bytes).err()
    }

    #[test]
    fn marks_are_dropped_and_line_ends_unified() {
        assert_eq!(Source::new("p", "\u{feff}a\r\nb\rc\n\r\nd\u{1a}").text(), "a\nb\nc\n\nd");
    }

    #[test]
    fn the_size_limit_is_exact() {
        assert_eq!(error_of(&vec![b' '; MAX_SOURCE_SIZE]), None);
        assert_eq!(error_of(&vec![b' '; MAX_SOURCE_SIZE + 1]), Some(SourceError::TooLarge));
    }

    #[test]
    fn zeros_mean_a_binary_file_unless_they_pad_a_text() {
        assert_eq!(error_of(b"PK\x03\x04\0\0word"), Some(SourceError::Binary));
        assert_eq!(error_of(b"\0\0\0"), Some(SourceError::Binary));
        assert_eq!(error_of(b"fim\n\0\0\0"), None);
    }

    #[test]
    fn columns_count_characters_even_on_a_long_line() {
        let source = Source::new("p", format!("a\n{}x", "ç".repeat(3000)));
        assert_eq!(source.line_column(1), Position { line: 1, column: 2 });
        assert_eq!(source.line_column(6002), Position { line: 2, column: 3001 });
    }

    #[test]
    fn a_stray_span_is_brought_into_the_text() {
        let source = Source::new("p", "aç\nb");
        assert_eq!(source.slice(Span::from(2..99)), "ç\nb");
        assert_eq!(source.line_column(99), Position { line: 2, column: 2 });
        assert_eq!(source.slice(source.line_around(3)), "aç");
    }
}
