//! Shows a fix as the corrected source lines.

use super::excerpt::ExcerptRow;
use crate::base::diagnostics::catalog::DiagnosticWord;
use crate::base::diagnostics::{Edit, Language, Wording};
use crate::base::source::{Source, Span};

/// One message for each place that `fix` changes: its line number, then the corrected code.
pub fn corrections(fix: &[Edit], source: &Source, language: Language) -> Vec<String> {
    let mut edits: Vec<(Span, &str)> =
        fix.iter().map(|edit| (source.clamp(edit.span), edit.replacement.as_str())).collect();
    edits.sort_by_key(|(span, _)| *span);
    edits
        .chunk_by(|(earlier, _), (later, _)| later.start <= source.line_around(earlier.end).end)
        .map(|neighbours| correction(neighbours, source, language))
        .collect()
}

fn correction(edits: &[(Span, &str)], source: &Source, language: Language) -> String {
    let first_change = edits[0].0.start;
    let line = source.line_column(first_change).line;
    let line_start = source.line_around(first_change).start;

    let mut code = String::new();
    let mut copied = line_start;
    for (span, replacement) in edits {
        code += source.slice(Span { start: copied, end: span.start });
        code += replacement;
        copied = copied.max(span.end);
    }
    code += source.slice(Span { start: copied, end: source.line_around(copied).end });

    if code.trim().is_empty() {
        return DiagnosticWord::RemoveLine { line }.text(language);
    }
    let heading = DiagnosticWord::LineBecomes { line }.text(language);
    format!("{heading}\n{}", listing(&code, first_change - line_start))
}

/// `code` indented as a block, with long lines cut around `place`.
fn listing(code: &str, place: u32) -> String {
    let code = Source::new("", code);
    let later_lines = code.text().match_indices('\n').map(|(at, _)| Span::at(at + 1).start);
    let lines: Vec<String> = std::iter::once(place.min(code.line_around(0).end))
        .chain(later_lines)
        .map(|offset| ExcerptRow::around(offset, &code).text)
        .filter(|line| !line.trim().is_empty())
        .collect();
    let indentation = |line: &String| line.len() - line.trim_start_matches([' ', '\t']).len();
    let common = lines.iter().map(indentation).min().unwrap_or(0);
    lines.iter().map(|line| format!("    {}\n", line[common..].trim_end())).collect()
}
