//! Opening a file, and saving it as it came.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{Document, Failure, Program};
use crate::base::source::{BYTE_ORDER_MARK, Encoding, Source, Storage};

/// The page stores these names, so they never change.
const ENCODINGS: [(&str, Encoding); 4] = [
    ("utf-8", Encoding::Utf8),
    ("utf-16le", Encoding::Utf16LittleEndian),
    ("utf-16be", Encoding::Utf16BigEndian),
    ("windows-1252", Encoding::Windows1252),
];

/// How a file was saved.
#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Saving {
    /// Absent if the file does not tell, being all ASCII.
    encoding: Option<String>,
    bom: bool,
    line_end: String,
}

pub fn decode(bytes: &[u8]) -> Result<Value, Failure> {
    let source = Source::from_bytes("", bytes).map_err(|error| Failure::of_file(&error.into()))?;
    let storage = Storage::of(bytes);
    let named = ENCODINGS.iter().find(|(_, encoding)| *encoding == storage.encoding());
    let saving = Saving {
        encoding: named.filter(|_| !bytes.is_ascii()).map(|(name, _)| (*name).to_owned()),
        bom: storage.has_mark,
        line_end: storage.line_end.to_owned(),
    };
    Ok(json!({ "text": source.text(), "saving": saving }))
}

/// What `saving` leaves open is as the dialect's usual editor has it. A text that would not come
/// back whole from that is saved in UTF-8.
pub fn encode(program: Program, saving: Option<Saving>) -> Value {
    let dialect = Document::new(&program.name, &program.text, program.dialect.as_deref()).dialect();
    let (usual, usual_line_end) = dialect.map_or((Encoding::Utf8, "\n"), |it| it.saved_as);
    let Saving { encoding, bom, line_end } = saving.unwrap_or_else(|| Saving {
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
