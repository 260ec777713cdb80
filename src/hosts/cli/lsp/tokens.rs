//! Syntax highlighting, as LSP semantic tokens.

use gen_lsp_types::{Position, Range, SemanticToken, SemanticTokens};
use serde::de::IgnoredAny;

use super::file::OpenDocument;
use super::server::LspResult;
use super::settings::ServerSettings;
use crate::base::source::Span;
use crate::tools::editor::DocumentAnalysis;
use crate::tools::editor::highlight::{Highlight, HighlightKind};

#[rustfmt::skip]
pub const TYPES: [&str; 12] = [
    "keyword", "type", "function", "variable", "parameter", "property", "namespace", "label",
    "number", "string", "comment", "operator",
];

/// The token modifiers. Only constants are `readonly`.
pub const MODIFIERS: [&str; 1] = ["readonly"];

pub fn semantic_tokens(
    file: &OpenDocument,
    _: IgnoredAny,
    _: &ServerSettings,
) -> LspResult<SemanticTokens> {
    let (mut data, mut previous) = (Vec::new(), Position::default());
    for Highlight { span, kind } in
        file.document.analysis().into_iter().flat_map(DocumentAnalysis::colours)
    {
        let Some(token_type) = TYPES.iter().position(|it| Some(*it) == type_name(kind)) else {
            continue;
        };
        for Range { start, end } in by_line(span, file) {
            let margin = if start.line == previous.line { previous.character } else { 0 };
            data.push(SemanticToken {
                delta_line: start.line - previous.line,
                delta_start: start.character - margin,
                length: end.character - start.character,
                token_type: token_type as u32,
                token_modifiers_bitset: u32::from(kind == HighlightKind::Constant),
            });
            previous = start;
        }
    }
    Ok(SemanticTokens { result_id: None, data })
}

/// Splits `span` into one range per line, since few clients support multi-line tokens.
fn by_line(span: Span, file: &OpenDocument) -> impl Iterator<Item = Range> {
    let mut next = span.range().start;
    file.document.source().slice(span).split('\n').filter_map(move |line| {
        let piece = next..next + line.len();
        next = piece.end + 1;
        (!piece.is_empty()).then(|| file.range(piece.into()))
    })
}

fn type_name(kind: HighlightKind) -> Option<&'static str> {
    Some(match kind {
        HighlightKind::Keyword => "keyword",
        HighlightKind::Type => "type",
        HighlightKind::Function => "function",
        HighlightKind::Variable | HighlightKind::Constant => "variable",
        HighlightKind::Parameter => "parameter",
        HighlightKind::Field => "property",
        HighlightKind::Library => "namespace",
        HighlightKind::Label => "label",
        HighlightKind::Number => "number",
        HighlightKind::Text => "string",
        HighlightKind::Comment => "comment",
        HighlightKind::Operator => "operator",
        HighlightKind::Punctuation => return None,
    })
}
