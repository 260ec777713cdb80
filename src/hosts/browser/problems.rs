//! Diagnostics and their explanations, as the page shows them.

use serde_json::{Value, json};

use super::{LANGUAGE, PageDocument};
use crate::base::diagnostics::catalog::InBrowser;
use crate::base::diagnostics::render::{advice, corrections};
use crate::base::diagnostics::{Diagnostic, Wording};
use crate::base::explanation::{self, Version};
use crate::base::source::{Span, printable};
use crate::dialect::Dialect;
use crate::tools::example::Example;

/// The most diagnostics sent to the page. Nobody reads more, and drawing them would be slow.
const MAX_PROBLEMS: usize = 100;

pub fn list(diagnostics: &[Diagnostic], document: &PageDocument) -> Value {
    let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|it| it.is_error());
    let first = errors.into_iter().chain(warnings).take(MAX_PROBLEMS);
    first.map(|diagnostic| problem(diagnostic, document)).collect()
}

fn problem(diagnostic: &Diagnostic, document: &PageDocument) -> Value {
    let diagnostic = &diagnostic.clone().in_main_file(&document.source);
    let located = |span: Span, text: &str| {
        let [from, to] = document.range(span);
        let line = document.source.line_column(span.start).line;
        json!({ "from": from, "to": to, "line": line, "text": text })
    };
    let worded = |span, wording: &dyn Wording| located(span, &printable(&wording.text(LANGUAGE)));
    let labels = diagnostic.labels.iter().map(|label| worded(label.span, &*label.message));
    let edits = diagnostic.fix.iter().map(|edit| located(edit.span, &edit.replacement));
    let hints = match browser_hint(diagnostic.code()) {
        Some(hint) => vec![hint.text(LANGUAGE)],
        None => advice(diagnostic, LANGUAGE),
    };
    json!({
        "code": diagnostic.code(),
        "severity": if diagnostic.is_error() { "error" } else { "warning" },
        "message": worded(diagnostic.span, &*diagnostic.problem),
        "labels": Value::from_iter(labels),
        "hints": hints,
        "notes": Value::from_iter(diagnostic.notes.iter().map(|note| note.text(LANGUAGE))),
        "fix": Value::from_iter(edits),
        "corrections": corrections(&diagnostic.fix, &document.source, LANGUAGE),
    })
}

/// The hint that replaces a diagnostic's usual one where that names a command-line option.
fn browser_hint(code: &str) -> Option<InBrowser> {
    match code {
        "E126" => Some(InBrowser::ChooseDialect),
        "E503" => Some(InBrowser::SaveMemory),
        _ => None,
    }
}

/// The explanation of a diagnostic code for a student of `dialect`, or null if there is no such code.
pub fn explanation(code: &str, dialect: Option<&'static Dialect>) -> Value {
    let Some(explanation) = explanation::of(code) else { return Value::Null };
    let prose = explanation.prose(LANGUAGE);
    let example = Example::of(&explanation, dialect);
    let lines = |version| -> Value {
        let lines = example.iter().flat_map(|example| example.lines(version));
        lines.map(|(text, differs)| json!({ "text": text, "differs": differs })).collect()
    };
    json!({
        "title": prose.title,
        "body": prose.body.join("\n"),
        "dialect": example.as_ref().map(|example| example.dialect.title),
        "wrong": lines(Version::Wrong),
        "mended": lines(Version::Fixed),
    })
}
