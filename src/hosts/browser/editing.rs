//! The page's requests about a program that is not running: highlight, check, format and convert.

use serde_json::{Value, json};

use super::{PageDocument, RequestFailure, problems};
use crate::dialect::Dialect;
use crate::pipeline::{self, analyze, analyze_with_lints, registry};
use crate::rewrite::format::Style;
use crate::tools::editor::highlight::{HighlightKind, highlight};
use crate::tools::skeleton::skeleton;

pub fn dialects() -> Value {
    let describe = |dialect: &&'static Dialect| {
        json!({
            "name": dialect.name,
            "title": dialect.title,
            "extensions": dialect.extensions,
            "comment": dialect.grammar.table.line_comment,
            "indent": dialect.layout.indent,
            "skeleton": skeleton(dialect, ""),
        })
    };
    registry::all().iter().map(describe).collect()
}

pub fn colour(document: &PageDocument) -> Value {
    let dialect = document.dialect().ok();
    let highlights = dialect.map(|it| highlight(document.source.text(), it)).unwrap_or_default();
    let colours = highlights.iter().filter_map(|highlight| {
        let [from, to] = document.range(highlight.span);
        Some(json!([from, to, colour_of(highlight.kind)?]))
    });
    json!({ "dialect": dialect.map(|it| it.name), "colours": Value::from_iter(colours) })
}

fn colour_of(kind: HighlightKind) -> Option<&'static str> {
    Some(match kind {
        HighlightKind::Keyword => "keyword",
        HighlightKind::Type | HighlightKind::Library => "type",
        HighlightKind::Function | HighlightKind::Label => "function",
        HighlightKind::Constant | HighlightKind::Number => "constant",
        HighlightKind::Text => "text",
        HighlightKind::Comment => "comment",
        HighlightKind::Operator => "operator",
        HighlightKind::Variable
        | HighlightKind::Parameter
        | HighlightKind::Field
        | HighlightKind::Punctuation => return None,
    })
}

pub fn check(document: &PageDocument) -> Value {
    problems::list(&analyze_with_lints(&document.source, &document.options).diagnostics, document)
}

pub fn format(document: &PageDocument) -> Result<Value, RequestFailure> {
    let dialect = document.dialect().map_err(|error| document.reject(&[*error]))?;
    let text = pipeline::format_text(&document.source, dialect, &Style::default());
    text.map(Value::from).map_err(|errors| document.reject(&errors))
}

pub fn convert(document: &PageDocument, target: &str) -> Result<Value, RequestFailure> {
    let unknown = || RequestFailure::BadRequest(format!("there is no dialect `{target}`"));
    let target = registry::named(target).ok_or_else(unknown)?;
    let converted = crate::pipeline::convert(&analyze(&document.source, &document.options), target);
    let text = converted.text.ok_or_else(|| document.reject(&converted.diagnostics))?;
    Ok(json!({ "text": text, "warnings": problems::list(&converted.diagnostics, document) }))
}
