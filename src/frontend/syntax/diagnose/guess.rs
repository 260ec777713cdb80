//! One guess at what a mistake is.

use std::ops::Range;

use super::{ParseFailure, insertion};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::diagnostics::{Diagnostic, Edit};

/// A candidate error, with `edits` that test it: the guess holds if the edited text parses.
pub struct Guess {
    pub error: Diagnostic,
    pub edits: Vec<Edit>,
    /// Whether the edits are offered to the user as a fix, rather than only used to test this guess
    /// at the cause of a syntax error.
    pub is_fix: bool,
    is_blind: bool,
}

/// An error whose fix, if it has one, is also its test.
impl From<Diagnostic> for Guess {
    fn from(mut error: Diagnostic) -> Self {
        let edits = std::mem::take(&mut error.fix);
        Self { error, is_fix: !edits.is_empty(), edits, is_blind: false }
    }
}

impl Guess {
    pub fn new(problem: Syntax, place: Range<usize>, edit: Edit) -> Self {
        let error = Diagnostic::new(problem, place.into());
        Self { error, edits: vec![edit], is_fix: true, is_blind: false }
    }

    /// A guess that `edit` only tests.
    pub fn tested_by(error: Diagnostic, edit: Edit) -> Self {
        Self { error, edits: vec![edit], is_fix: false, is_blind: false }
    }

    pub fn with_edits(self, edits: Vec<Edit>) -> Self {
        Self { edits, ..self }
    }

    pub fn fix_if(self, is_fix: bool) -> Self {
        Self { is_fix, ..self }
    }

    /// Marks a guess that tries a keyword which nothing in the text suggests.
    pub fn blind(self) -> Self {
        Self { is_blind: true, ..self }
    }

    /// Whether a blind guess works only because the grammar skips the rest of the line after the
    /// inserted keyword, which would repair anything.
    pub fn hides_the_mistake(&self, failure: &ParseFailure) -> bool {
        let Some(last) = self.edits.last().filter(|_| self.is_blind) else { return false };
        let end = last.span.range().end;
        let with_nonsense = [&self.edits[..], &[insertion(end, " ? ")]].concat();
        failure.is_repaired(failure.reach(&with_nonsense))
    }
}
