//! A document that the client has open.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use gen_lsp_types::{
    Location, Position, Range, TextDocumentContentChangeEvent as Change, TextDocumentItem,
    TextEdit, Uri, WorkspaceEdit,
};

use super::lines::LspLineIndex;
use crate::base::diagnostics::Edit;
use crate::base::source::Span;
use crate::dialect::Dialect;
use crate::hosts::cli::neighbours::Neighbours;
use crate::pipeline::registry;
use crate::tools::editor::{DialectChoice, EditorDocument};

pub struct OpenDocument {
    pub uri: Uri,
    pub version: i32,
    /// Whether the diagnostics of this version have not been sent to the client yet.
    pub is_unpublished: bool,
    pub document: EditorDocument,
    /// The document's text exactly as the client has it, with any byte-order mark and its original
    /// line ends.
    text: String,
    /// The line index of the text in `document`. Positions match the client's, except for a
    /// byte-order mark on the first line.
    lines: LspLineIndex,
    bom_length: u32,
}

impl OpenDocument {
    pub fn new(item: TextDocumentItem, fixed: Option<&'static Dialect>) -> Self {
        let hint =
            registry::named(&item.language_id.to_string()).or_else(|| by_extension(&item.uri));
        let choice = fixed.map(DialectChoice::Fixed).or(hint.map(DialectChoice::Likely));
        let loader = path_of(item.uri.as_ref()).map(|path| Neighbours::loader(&path));
        let mut file = Self {
            uri: item.uri,
            version: item.version,
            is_unpublished: true,
            document: EditorDocument::new(choice.unwrap_or(DialectChoice::Unknown), loader),
            text: item.text,
            lines: LspLineIndex::new(""),
            bom_length: 0,
        };
        file.change(item.version, Vec::new());
        file
    }

    pub fn change(&mut self, version: i32, changes: Vec<Change>) {
        for change in changes {
            match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => self.text = whole.text,
                Change::TextDocumentContentChangePartial(part) => {
                    let lines = LspLineIndex::new(&self.text);
                    let [start, end] =
                        [part.range.start, part.range.end].map(|it| lines.offset(it));
                    self.text.replace_range(start.min(end)..start.max(end), &part.text);
                }
            }
        }
        (self.version, self.is_unpublished) = (version, true);
        self.bom_length = self.text.chars().take_while(|it| *it == '\u{feff}').count() as u32;
        self.document.set_text(&self.text);
        self.lines = LspLineIndex::new(self.document.source().text());
    }

    pub fn offset(&self, position: Position) -> u32 {
        let character = position.character.saturating_sub(self.margin(position.line));
        self.lines.offset(Position { character, ..position }) as u32
    }

    pub fn range(&self, span: Span) -> Range {
        let [start, end] = [span.start, span.end].map(|offset| {
            let position = self.lines.position(offset as usize);
            Position { character: position.character + self.margin(position.line), ..position }
        });
        Range { start, end }
    }

    pub fn location(&self, span: Span) -> Location {
        Location { uri: self.uri.clone(), range: self.range(span) }
    }

    /// The location of `span` in the file of this folder that has `name` and `text`.
    pub fn location_beside(&self, name: &str, text: &str, span: Span) -> Location {
        let folder = self.uri.as_ref().rsplit_once('/').map_or("", |(folder, _)| folder);
        let escape = |byte: u8| match byte.is_ascii_alphanumeric() || b"._-".contains(&byte) {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
        let uri = format!("{folder}/{}", name.bytes().map(escape).collect::<String>());
        let lines = LspLineIndex::new(text);
        let [start, end] = [span.start, span.end].map(|offset| lines.position(offset as usize));
        Location { uri: uri.into(), range: Range { start, end } }
    }

    /// Converts `edit` for the client. Inserted line ends match the file's first line end.
    pub fn text_edit(&self, edit: &Edit) -> TextEdit {
        let first_end = self.text.find(['\r', '\n']).map_or("", |at| &self.text[at..]);
        let line_end = ["\r\n", "\r"].into_iter().find(|it| first_end.starts_with(it));
        let new_text = edit.replacement.replace('\n', line_end.unwrap_or("\n"));
        TextEdit { range: self.range(edit.span), new_text }
    }

    pub fn workspace_edit(&self, edits: &[Edit]) -> WorkspaceEdit {
        let edits = edits.iter().map(|edit| self.text_edit(edit)).collect();
        WorkspaceEdit {
            changes: Some(HashMap::from([(self.uri.clone(), edits)])),
            ..Default::default()
        }
    }

    fn margin(&self, line: u32) -> u32 {
        if line == 0 { self.bom_length } else { 0 }
    }
}

fn by_extension(uri: &Uri) -> Option<&'static Dialect> {
    let extension = Path::new(uri.as_ref()).extension()?;
    registry::all().iter().copied().find(|dialect| dialect.has_extension(extension))
}

/// The local path that a `file:` URI names.
fn path_of(uri: &str) -> Option<PathBuf> {
    let mut pieces = uri.strip_prefix("file://").filter(|it| it.starts_with('/'))?.split('%');
    let mut bytes = pieces.next()?.as_bytes().to_vec();
    for piece in pieces {
        let (digits, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(digits, 16).ok()?);
        bytes.extend(rest.as_bytes());
    }
    let path = String::from_utf8(bytes).ok()?;
    let has_drive = cfg!(windows) && path.as_bytes().get(2) == Some(&b':');
    Some(PathBuf::from(&path[usize::from(has_drive)..]))
}
