//! Decodes a file that the user opens, and saves it again in the same encoding.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{PageDocument, PageProgram, RequestFailure};
use crate::base::source::{BYTE_ORDER_MARK, Encoding, SaveFormat, Source};
use crate::pipeline::detect;

/// The name of each encoding. The page stores these names, so they must never change.
const ENCODINGS: [(&str, Encoding); 5] = [
    ("utf-8", Encoding::Utf8),
    ("utf-16le", Encoding::Utf16LittleEndian),
    ("utf-16be", Encoding::Utf16BigEndian),
    ("windows-1252", Encoding::Windows1252),
    ("cp850", Encoding::Dos850),
];

/// The encoding, byte-order mark and line end that a file was saved with.
#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SavedEncoding {
    /// The encoding's name. `None` if the file is all ASCII, which fits several encodings.
    encoding: Option<String>,
    bom: bool,
    line_end: String,
}

pub fn decode(bytes: &[u8]) -> Result<Value, RequestFailure> {
    let source =
        Source::from_bytes("", bytes).map_err(|error| RequestFailure::of_file(&error.into()))?;
    let storage = SaveFormat::of(bytes);
    let named = ENCODINGS.iter().find(|(_, encoding)| *encoding == storage.encoding());
    let saving = SavedEncoding {
        encoding: named.filter(|_| !bytes.is_ascii()).map(|(name, _)| (*name).to_owned()),
        bom: storage.has_mark,
        line_end: storage.line_end.to_owned(),
    };
    // The page's editor would break a comment at a stray carriage return.
    let source = detect(&source).map_or(&source, |dialect| dialect.grammar.reading(&source));
    Ok(json!({ "text": source.text(), "saving": saving }))
}

/// Encodes a program for saving. Whatever `saving` does not specify follows the dialect's usual
/// editor. A text that the encoding cannot represent is saved in UTF-8.
pub fn encode(program: PageProgram, saving: Option<SavedEncoding>) -> Value {
    let dialect =
        PageDocument::new(&program.name, &program.text, program.dialect.as_deref()).dialect();
    let (usual, usual_line_end) = dialect.map_or((Encoding::Utf8, "\n"), |it| it.saved_as);
    let SavedEncoding { encoding, bom, line_end } = saving.unwrap_or_else(|| SavedEncoding {
        encoding: None,
        bom: false,
        line_end: usual_line_end.to_owned(),
    });
    let named = ENCODINGS.iter().find(|(name, _)| Some(*name) == encoding.as_deref());
    let encoding = named.map_or(usual, |&(_, encoding)| encoding);

    let text = program.text.trim_start_matches(BYTE_ORDER_MARK).replace('\n', &line_end);
    let marked = if bom { format!("{BYTE_ORDER_MARK}{text}") } else { text };
    let bytes = encoding.encode_reversibly(&marked);
    json!({ "fits": bytes.is_some(), "bytes": bytes.unwrap_or_else(|| marked.into_bytes()) })
}
