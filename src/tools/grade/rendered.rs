//! A diagnostic rendered in every form that a report needs, so that it can outlive its source.

use serde_json::Value;

use crate::base::diagnostics::catalog::GradeReportText;
use crate::base::diagnostics::render::{Subject, json, render};
use crate::base::diagnostics::{Diagnostic, Language, Wording};
use crate::base::source::printable;

#[derive(Clone)]
pub struct RenderedDiagnostic {
    /// The diagnostic in one line, with its line number and its code.
    pub summary: String,
    /// The diagnostic as a terminal shows it, with colours.
    pub rendered: String,
    pub json: Value,
}

impl RenderedDiagnostic {
    pub fn new(diagnostic: &Diagnostic, subject: Subject, language: Language) -> Self {
        let message = printable(&diagnostic.problem.text(language));
        let message = format!("{message} [{}]", diagnostic.code());
        let summary = match subject {
            Subject::Text(source) => {
                let line = printable(&source.cite(source.line(diagnostic.span.start)));
                GradeReportText::AtLine { line, message }.text(language)
            }
            Subject::File(_) => message,
        };
        Self {
            summary,
            rendered: render(diagnostic, subject, language),
            json: json::diagnostic(diagnostic, subject, language),
        }
    }
}
