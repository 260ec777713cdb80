//! Renders diagnostics for people; [`json`] serialises them for programs.
//!
//! The rendered text always has ANSI colours. The code that prints it strips them if unwanted.

mod correction;
mod excerpt;
pub mod json;
mod palette;

use std::io::Write;

use codespan_reporting::diagnostic::Severity as Tone;
use codespan_reporting::files::Error;
use codespan_reporting::term::{Config, Renderer};

use crate::base::source::{Position, Source, is_terminal_control, printable};
pub use correction::corrections;

use super::catalog::DiagnosticWord;
use super::{Diagnostic, Language, Severity, Wording};
use excerpt::{ExcerptRow, rows};
use palette::{BORDER, Canvas, EMPHASIS};

/// The source or the file that a diagnostic refers to.
#[derive(Clone, Copy, Debug)]
pub enum Subject<'a> {
    Text(&'a Source),
    /// A file with no text to point into, as when it cannot be read.
    File(&'a str),
}

impl<'a> Subject<'a> {
    pub fn name(self) -> &'a str {
        match self {
            Self::Text(source) => source.name(),
            Self::File(name) => name,
        }
    }

    /// The name of the file that holds `offset`.
    pub fn name_at(self, offset: u32) -> &'a str {
        match self {
            Self::Text(source) => source.file_at(offset).name(),
            Self::File(name) => name,
        }
    }

    pub fn position(self, offset: u32) -> Option<Position> {
        match self {
            Self::Text(source) => Some(source.line_column(offset)),
            Self::File(_) => None,
        }
    }
}

/// Renders a whole diagnostic, followed by a blank line.
pub fn render(diagnostic: &Diagnostic, subject: Subject, language: Language) -> String {
    let mut canvas = Canvas::default();
    // Drawing fails only when writing does, and this writes to memory.
    let _ = draw(&mut canvas, diagnostic, subject, language);
    canvas.into_string()
}

/// The first line of a message: `erro[E201]: ...`.
pub fn headline(
    severity: Severity,
    code: Option<&str>,
    message: &str,
    language: Language,
) -> String {
    let word = match severity {
        Severity::Error => DiagnosticWord::Error,
        Severity::Warning => DiagnosticWord::Warning,
    };
    let word = word.text(language);
    let code = code.map(|code| format!("[{code}]")).unwrap_or_default();
    let style = palette::accent(tone(severity)).bold();
    format!("{style}{word}{code}{style:#}{EMPHASIS}: {}{EMPHASIS:#}", printable(message))
}

/// Renders a line such as `ajuda: ...`. Unlike other messages, `text` may have several lines.
pub fn footnote(heading: DiagnosticWord, text: &str, language: Language) -> String {
    let lines: Vec<String> = text.lines().map(printable).collect();
    format!("{EMPHASIS}{}:{EMPHASIS:#} {}", heading.text(language), lines.join("\n"))
}

/// The diagnostic's own hints, or else its problem's general help.
pub fn advice(diagnostic: &Diagnostic, language: Language) -> Vec<String> {
    if diagnostic.hints.is_empty() {
        return diagnostic.problem.help(language).into_iter().collect();
    }
    diagnostic.hints.iter().map(|hint| hint.text(language)).collect()
}

fn draw(
    canvas: &mut Canvas,
    diagnostic: &Diagnostic,
    subject: Subject,
    language: Language,
) -> Result<(), Error> {
    let rows = match subject {
        Subject::Text(source) => rows(diagnostic, source, language),
        Subject::File(_) => Vec::new(),
    };
    let gutter = rows.iter().map(|row| row.line).max().unwrap_or(0).to_string().len();
    let config = Config::default();

    // Codespan's own header is in English, and would count the column in the truncated line.
    let message = diagnostic.problem.text(language);
    let code = Some(diagnostic.code());
    writeln!(canvas, "{}", headline(diagnostic.severity, code, &message, language))?;
    let tone = tone(diagnostic.severity);
    let (own, others): (Vec<_>, Vec<_>) =
        rows.into_iter().partition(|row| row.first_mark.file() == diagnostic.span.file());
    let others = others.chunk_by(|row, next| row.first_mark.file() == next.first_mark.file());
    let others = others.map(|rows| (rows[0].first_mark.start, rows));
    for (offset, rows) in std::iter::once((diagnostic.span.start, &*own)).chain(others) {
        let (corner, name) = (&config.chars.snippet_start, printable(subject.name_at(offset)));
        write!(canvas, "{:gutter$} {BORDER}{corner}{BORDER:#} {name}", "")?;
        if let Some(Position { line, column }) = subject.position(offset) {
            write!(canvas, ":{line}:{column}")?;
        }
        writeln!(canvas)?;
        draw_rows(&mut Renderer::new(canvas, &config), rows, gutter, tone)?;
    }

    let mut renderer = Renderer::new(canvas, &config);
    let footnotes = footnotes(diagnostic, subject, language);
    if !footnotes.is_empty() {
        renderer.render_snippet_empty(gutter, tone, 0, &[])?;
    }
    for footnote in &footnotes {
        renderer.render_snippet_note(gutter, footnote)?;
    }
    renderer.render_empty()
}

fn draw_rows(
    renderer: &mut Renderer,
    rows: &[ExcerptRow],
    gutter: usize,
    tone: Tone,
) -> Result<(), Error> {
    let mut previous_line = None;
    for row in rows {
        match previous_line.replace(row.line) {
            None => renderer.render_snippet_empty(gutter, tone, 0, &[])?,
            Some(previous) if previous + 1 == row.line => {}
            Some(_) => renderer.render_snippet_break(gutter, tone, 0, &[])?,
        }
        let underlines: Vec<_> = row
            .underlines
            .iter()
            .map(|underline| (underline.style, underline.range.clone(), &*underline.caption))
            .collect();
        renderer.render_snippet_source(gutter, row.line, &row.text, tone, &underlines, 0, &[])?;
    }
    Ok(())
}

fn footnotes(diagnostic: &Diagnostic, subject: Subject, language: Language) -> Vec<String> {
    let corrections = match subject {
        Subject::Text(source) => corrections(&diagnostic.fix, source, language),
        Subject::File(_) => Vec::new(),
    };
    let hints = advice(diagnostic, language).into_iter().map(|text| (DiagnosticWord::Hint, text));
    let fixes = corrections.into_iter().map(|text| (DiagnosticWord::Fix, text));
    let notes = diagnostic.notes.iter().map(|note| (DiagnosticWord::Note, note.text(language)));
    let all = hints.chain(fixes).chain(notes);
    all.map(|(heading, text)| footnote(heading, &text, language)).collect()
}

fn tone(severity: Severity) -> Tone {
    match severity {
        Severity::Error => Tone::Error,
        Severity::Warning => Tone::Warning,
    }
}

#[cfg(test)]
mod tests;
