//! The errors and warnings of a conversion.

use std::collections::HashSet;

use crate::base::diagnostics::catalog::{ConversionObstacle, ConversionProblem, Difference};
use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::Span;

pub struct ConversionReport {
    target: &'static str,
    diagnostics: Vec<Diagnostic>,
    /// The messages already reported. An error is reported once per span, and a warning only once.
    said: HashSet<(String, Option<Span>)>,
}

impl ConversionReport {
    pub fn new(target: &'static str) -> Self {
        Self { target, diagnostics: Vec::new(), said: HashSet::new() }
    }

    /// Reports an error: the construct at `span` cannot be converted.
    pub fn reject(&mut self, span: Span, obstacle: ConversionObstacle) {
        self.add(Diagnostic::new(
            ConversionProblem::Unconvertible { target: self.target, obstacle },
            span,
        ));
    }

    /// Reports a warning: the construct at `span` is converted, but may behave differently.
    pub fn warn(&mut self, span: Span, difference: Difference) {
        self.add(Diagnostic::new(
            ConversionProblem::Differs { target: self.target, difference },
            span,
        ));
    }

    pub fn add(&mut self, diagnostic: Diagnostic) {
        let place = diagnostic.is_error().then_some(diagnostic.span);
        if self.said.insert((diagnostic.problem.text(Language::English), place)) {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The diagnostics in source order. If there is an error, the warnings are dropped, since the
    /// program that they describe is not produced.
    pub fn into_diagnostics(mut self) -> Vec<Diagnostic> {
        if self.has_errors() {
            self.diagnostics.retain(Diagnostic::is_error);
        }
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        self.diagnostics
    }
}
