//! What a conversion has to say about its source.

use std::collections::HashSet;

use crate::base::diagnostics::catalog::{Conversion, Difference, Obstacle};
use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::Span;

pub struct Report {
    target: &'static str,
    diagnostics: Vec<Diagnostic>,
    /// A refusal is said once for each place, and a warning once.
    said: HashSet<(String, Option<Span>)>,
}

impl Report {
    pub fn new(target: &'static str) -> Self {
        Self { target, diagnostics: Vec::new(), said: HashSet::new() }
    }

    /// The construct at `span` cannot be converted.
    pub fn refuse(&mut self, span: Span, obstacle: Obstacle) {
        self.add(Diagnostic::new(Conversion::Refused { target: self.target, obstacle }, span));
    }

    /// The construct at `span` is converted, but will not behave quite the same.
    pub fn warn(&mut self, span: Span, difference: Difference) {
        self.add(Diagnostic::new(Conversion::Differs { target: self.target, difference }, span));
    }

    pub fn add(&mut self, diagnostic: Diagnostic) {
        let place = diagnostic.is_error().then_some(diagnostic.span);
        if self.said.insert((diagnostic.problem.text(Language::English), place)) {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn has_refusals(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// Once there is no result, warnings about it are of no use.
    pub fn into_diagnostics(mut self) -> Vec<Diagnostic> {
        if self.has_refusals() {
            self.diagnostics.retain(Diagnostic::is_error);
        }
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        self.diagnostics
    }
}
