//! A gradebook in each format. Whatever a student named or wrote stays text in all of them.

mod csv;
mod html;
mod json;
mod junit;
mod text;

use anstream::adapter::strip_str;

pub use text::summary;

use super::{Entry, Finding, Gradebook, Mark};
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::Marking;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Csv,
    Json,
    Junit,
    Html,
}

impl Format {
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

    /// The format of the files that end in `extension`.
    pub fn of_files(extension: &str) -> Self {
        match extension.to_ascii_lowercase().as_str() {
            "csv" => Self::Csv,
            "json" => Self::Json,
            "xml" => Self::Junit,
            "html" | "htm" => Self::Html,
            _ => Self::Text,
        }
    }

    /// Only the text has colours, for whoever prints it to strip if they are not wanted.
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

/// The case and the reason of an entry's first failure, or nothing.
fn first_reason(book: &Gradebook, entry: &Entry) -> String {
    let language = book.terms.language;
    let Some((case, mark)) = book.first_failure(entry) else { return String::new() };
    let reason = entry.reason(mark, language).unwrap_or_default();
    match mark {
        Mark::NotRun(_) => reason,
        _ => format!("{}, {reason}", Marking::Case { name: case.name.clone() }.text(language)),
    }
}

fn plain_drawing(finding: &Finding) -> String {
    strip_str(finding.drawing.trim_end()).to_string()
}
