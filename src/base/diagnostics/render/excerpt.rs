//! Chooses the pieces of source to show, and what to underline in them.

use std::ops::Range;

use codespan_reporting::diagnostic::LabelStyle;

use super::printable;
use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::{Source, Span};

/// The most bytes of one source line that a diagnostic shows.
const WIDTH: u32 = 160;

/// The bytes shown before the underlined position when a long line is cut.
const LEAD: u32 = 40;

/// A line of source, or a piece of a long one, ready to be drawn.
pub struct ExcerptRow {
    pub line: usize,
    pub text: String,
    pub underlines: Vec<Underline>,
    /// Where the row's first underline starts.
    pub first_mark: Span,
    shown: Span,
    /// The offset in `text` at which the source begins, after any ellipsis.
    margin: usize,
}

pub struct Underline {
    pub style: LabelStyle,
    /// The underlined bytes of [`ExcerptRow::text`].
    pub range: Range<usize>,
    pub caption: String,
}

/// The source rows that show the diagnostic's span and its labels, from top to bottom.
///
/// A multi-line span shows only its first line, which is the one that names the construct.
pub fn rows(diagnostic: &Diagnostic, source: &Source, language: Language) -> Vec<ExcerptRow> {
    let mut rows: Vec<ExcerptRow> = Vec::new();
    for (span, style, caption) in marks(diagnostic, language) {
        let span = source.clamp(span);
        if rows.last().is_none_or(|row| span.start > row.shown.end) {
            rows.push(ExcerptRow::around(span.start, source));
        }
        if let Some(row) = rows.last_mut() {
            let start = row.offset_of(span.start, source);
            let end = row.offset_of(span.end, source).max(start + 1);
            row.underlines.push(Underline { style, range: start..end, caption });
        }
    }
    rows
}

fn marks(diagnostic: &Diagnostic, language: Language) -> Vec<(Span, LabelStyle, String)> {
    let mut marks: Vec<_> = diagnostic
        .labels
        .iter()
        .map(|label| (label.span, LabelStyle::Secondary, printable(&label.message.text(language))))
        .collect();
    match marks.iter_mut().find(|(span, ..)| *span == diagnostic.span) {
        Some((_, style, _)) => *style = LabelStyle::Primary,
        None => marks.push((diagnostic.span, LabelStyle::Primary, String::new())),
    }
    marks.sort_by_key(|(span, ..)| *span);
    marks
}

impl ExcerptRow {
    pub fn around(offset: u32, source: &Source) -> Self {
        let line = source.line_around(offset);
        let fits = offset - line.start < WIDTH - LEAD || line.end - line.start <= WIDTH;
        let start = if fits { line.start } else { offset - LEAD };
        let shown = source.clamp(Span { start, end: line.end.min(start + WIDTH) });
        let ellipsis = |is_cut| if is_cut { "…" } else { "" };
        let (before, after) = (ellipsis(shown.start > line.start), ellipsis(shown.end < line.end));
        Self {
            line: source.line_column(offset).line,
            text: format!("{before}{}{after}", printable(source.slice(shown))),
            underlines: Vec::new(),
            first_mark: Span::at(offset as usize),
            shown,
            margin: before.len(),
        }
    }

    fn offset_of(&self, offset: u32, source: &Source) -> usize {
        let before = Span { start: self.shown.start, end: offset.min(self.shown.end) };
        self.margin + printable(source.slice(before)).len()
    }
}
