//! Examines a text that may have syntax errors: gives its tree, or the repairs of its first error.

use super::diagnose::{ParseFailure, Repair, Trials, apply_edits};
use super::lexeme::line_around;
use super::locate::{ParseOutcome, locate_error};
use super::{Parser, Tree};
use crate::base::diagnostics::Diagnostic;

pub enum Examination {
    Parsed(Tree),
    Failed(SyntaxError),
    /// The deadline expired, or tree-sitter would not say where the error is.
    Unknown,
}

/// The first syntax error of a text.
pub struct SyntaxError {
    /// The start of the token that the parser rejected.
    pub offset: usize,
    /// Whether the cause may be a block that was opened or closed wrongly further up.
    pub concerns_blocks: bool,
    /// The candidate repairs of the error, the likeliest first. Never empty.
    pub repairs: Vec<Repair>,
}

/// Finds and diagnoses the first syntax error in successive edited versions of one text. All
/// versions share one budget for the parses that try out repairs.
pub struct Examiner<'a> {
    trials: Trials<'a>,
}

impl<'a> Examiner<'a> {
    pub fn new(parser: &'a Parser) -> Self {
        Self { trials: Trials::new(parser, parser.grammar.table) }
    }

    pub fn examine(&mut self, text: &str) -> Examination {
        let describe = |failure: &ParseFailure| SyntaxError {
            offset: failure.offset,
            concerns_blocks: failure.concerns_blocks() || failure.is_at_block_word(),
            repairs: failure.repairs(),
        };
        match self.locate(text, describe) {
            Ok(tree) => Examination::Parsed(tree),
            Err(Some(error)) => Examination::Failed(error),
            Err(None) => Examination::Unknown,
        }
    }

    /// The tree of `text`, if it has no syntax error. Quicker than `examine`, as it diagnoses
    /// nothing.
    pub fn tree(&self, text: &str) -> Option<Tree> {
        let parser = self.trials.parser;
        let tree = parser.attempt(text).filter(|tree| !tree.root_node().has_error())?;
        Tree::new(&tree, text, &parser.deadline)
    }

    /// Replaces each wrong statement of `text` with an `invalid` token, so that the rest parses.
    /// Gives the tree, and the `errors` of the replaced lines. `None` if a line cannot be replaced;
    /// only a line-oriented grammar has that token.
    pub(super) fn mask(
        &mut self,
        text: &str,
        errors: &[Diagnostic],
    ) -> Option<(Tree, Vec<Diagnostic>)> {
        let (mut text, mut masked) = (text.to_owned(), Vec::new());
        while masked.len() <= errors.len() {
            let mask = |failure: &ParseFailure| {
                let line = line_around(failure.text, failure.offset);
                let is_on_line = |at: usize| (line.start..=line.end).contains(&at);
                let error = errors.iter().find(|error| is_on_line(error.span.range().start))?;
                // A fix that joins lines shows how far the wrong statement goes.
                let end = error.fix.last().map_or(0, |last| last.span.range().end).max(line.end);
                Some((failure.mask(line_around(failure.text, end).end)?, error.clone()))
            };
            match self.locate(&text, mask) {
                Ok(tree) => return Some((tree, masked)),
                Err(found) => {
                    let (mask, error) = found??;
                    text = apply_edits(&text, &[mask]);
                    masked.push(error);
                }
            }
        }
        None
    }

    /// The tree of `text`, or else what `study` makes of its first error.
    fn locate<T>(
        &mut self,
        text: &str,
        study: impl FnOnce(&ParseFailure) -> T,
    ) -> Result<Tree, Option<T>> {
        let (parser, table) = (self.trials.parser, self.trials.parser.grammar.table);
        match locate_error(text, parser, table) {
            ParseOutcome::ErrorFree(tree) => {
                parser.remember(text, &tree);
                Tree::new(&tree, text, &parser.deadline).ok_or(None)
            }
            ParseOutcome::Failed(error) => {
                let (stop, cuts) = error.into_stop_and_cuts();
                self.trials.cuts = cuts.into();
                Err(Some(study(&ParseFailure::new(text, stop, table, &self.trials))))
            }
            ParseOutcome::Unknown => Err(None),
        }
    }
}
