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
    /// The likeliest first. Never empty.
    pub repairs: Vec<Repair>,
}

/// Examines the versions of one text. They share one budget for trial parses.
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

    /// The tree of `text`, if it has no syntax error. This is quicker than examining it.
    pub fn tree(&self, text: &str) -> Option<Tree> {
        let parser = self.trials.parser;
        let tree = parser.attempt(text).filter(|tree| !tree.root_node().has_error())?;
        Tree::new(&tree, text, &parser.deadline)
    }

    /// The tree of `text` with the line of each syntax error masked, and those of `errors` that
    /// belong to the masks. Only a line-oriented grammar takes masks, and not on every line.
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
