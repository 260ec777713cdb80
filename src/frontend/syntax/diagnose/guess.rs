//! One guess at what a mistake is.

use std::ops::Range;

use super::{Failure, insertion};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::diagnostics::{Diagnostic, Edit};

/// A guess holds if the text parses after its `edits`.
pub struct Guess {
    pub error: Diagnostic,
    pub edits: Vec<Edit>,
    /// Whether the edits are the cure, rather than just a test of the guess.
    is_cure: bool,
    is_blind: bool,
}

impl Guess {
    pub fn new(problem: Syntax, place: Range<usize>, edit: Edit) -> Self {
        let error = Diagnostic::new(problem, place.into());
        Self { error, edits: vec![edit], is_cure: true, is_blind: false }
    }

    /// For an error that brings its own cure, if it has one.
    pub fn tested_by(error: Diagnostic, edit: Edit) -> Self {
        Self { error, edits: vec![edit], is_cure: false, is_blind: false }
    }

    pub fn cure_if(self, is_cure: bool) -> Self {
        Self { is_cure, ..self }
    }

    /// Marks a guess that tries a keyword although nothing in the text suggests that one.
    pub fn blind(self) -> Self {
        Self { is_blind: true, ..self }
    }

    /// A grammar may skip whatever follows some keywords on a line, so they would mend anything.
    pub fn hides_the_mistake(&self, failure: &Failure) -> bool {
        let Some(last) = self.edits.last().filter(|_| self.is_blind) else { return false };
        let end = last.span.range().end;
        let with_nonsense = [&self.edits[..], &[insertion(end, " ? ")]].concat();
        failure.is_mended(failure.reach(&with_nonsense))
    }

    pub fn into_error(self) -> Diagnostic {
        if self.is_cure { Diagnostic { fix: self.edits, ..self.error } } else { self.error }
    }
}
