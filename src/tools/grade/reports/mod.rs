//! Writes a gradebook in each report format. Students' names and output are always escaped.

mod csv;
mod html;
mod json;
mod junit;
mod text;

use anstream::adapter::strip_str;

pub use text::summary;

use super::{Gradebook, GradebookEntry, Mark, RenderedDiagnostic};
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::GradeReportText;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ReportFormat {
    Text,
    Csv,
    Json,
    Junit,
    Html,
}

impl ReportFormat {
    pub const ALL: [Self; 5] = [Self::Text, Self::Csv, Self::Json, Self::Junit, Self::Html];

    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Csv => "csv",
            Self::Json => "json",
            Self::Junit => "junit",
            Self::Html => "html",
        }
    }

    /// The format that a file extension implies. An unknown extension gives plain text.
    pub fn of_files(extension: &str) -> Self {
        match extension.to_ascii_lowercase().as_str() {
            "csv" => Self::Csv,
            "json" => Self::Json,
            "xml" => Self::Junit,
            "html" | "htm" => Self::Html,
            _ => Self::Text,
        }
    }

    /// Writes the report. Only the text format has colours, which the caller strips if unwanted.
    pub fn report(self, book: &Gradebook) -> String {
        match self {
            Self::Text => text::report(book),
            Self::Csv => csv::report(book),
            Self::Json => json::report(book),
            Self::Junit => junit::report(book),
            Self::Html => html::report(book),
        }
    }
}

/// The test case and the reason of an entry's first failure. Empty if it has no failure.
fn first_reason(book: &Gradebook, entry: &GradebookEntry) -> String {
    let language = book.config.language;
    let Some((case, mark)) = book.first_failure(entry) else { return String::new() };
    let reason = entry.reason(mark, language).unwrap_or_default();
    match mark {
        Mark::NotRun(_) => reason,
        _ => format!(
            "{}, {reason}",
            GradeReportText::Case { name: case.name.clone() }.text(language)
        ),
    }
}

fn plain_rendering(diagnostic: &RenderedDiagnostic) -> String {
    strip_str(diagnostic.rendered.trim_end()).to_string()
}
