//! Diagnostics as JSON. The format is stable, and documented in `docs/command-line.md`: fields may
//! be added, but none is renamed or removed.

use serde_json::{Value, json};

use super::is_terminal_control;
use super::{Subject, advice};
use crate::base::diagnostics::{Diagnostic, Language, Severity};
use crate::base::source::Span;

/// The JSON object for one checked file.
pub fn file(
    subject: Subject,
    dialect: Option<&str>,
    diagnostics: &[Diagnostic],
    language: Language,
) -> Value {
    let diagnostics: Vec<Value> =
        diagnostics.iter().map(|each| diagnostic(each, subject, language)).collect();
    json!({ "file": subject.name(), "dialect": dialect, "diagnostics": diagnostics })
}

/// The whole JSON report, given the object of each file.
pub fn document(files: Vec<Value>) -> String {
    text(&json!({ "files": files }))
}

/// Pretty-prints a JSON document, escaping terminal control characters.
pub fn text(document: &Value) -> String {
    let mut text = String::new();
    // JSON allows some control characters unescaped. They occur only inside strings.
    for character in format!("{document:#}\n").chars() {
        if is_terminal_control(character) {
            text += &format!("\\u{:04x}", u32::from(character));
        } else {
            text.push(character);
        }
    }
    text
}

pub fn diagnostic(diagnostic: &Diagnostic, subject: Subject, language: Language) -> Value {
    let place =
        |offset| subject.position(offset).map(|at| json!({ "line": at.line, "column": at.column }));
    let with_file = |span: Span, mut object: Value| {
        if !span.is_in_main_file() {
            object["file"] = subject.name_at(span.start).into();
        }
        object
    };
    let passage = |span: Span, key: &str, text: &str| {
        with_file(span, json!({ "start": place(span.start), "end": place(span.end), key: text }))
    };
    let labels = diagnostic.labels.iter();
    let edits = diagnostic.fix.iter();
    let object = json!({
        "code": diagnostic.code(),
        "severity": match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        },
        "message": diagnostic.problem.text(language),
        "start": place(diagnostic.span.start),
        "end": place(diagnostic.span.end),
        "labels": Value::from_iter(
            labels.map(|label| passage(label.span, "message", &label.message.text(language)))
        ),
        "hints": advice(diagnostic, language),
        "notes": Value::from_iter(diagnostic.notes.iter().map(|note| note.text(language))),
        "fix": Value::from_iter(edits.map(|edit| passage(edit.span, "replacement", &edit.replacement))),
    });
    with_file(diagnostic.span, object)
}
