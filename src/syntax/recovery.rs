//! Gets past wrong lines, in a dialect where each statement has a line to itself.
//!
//! A wrong line is overwritten with a character that the grammar takes as its `invalid` token. No
//! offset moves, so the tree of the masked text is also a tree of the real one.

use std::ops::Range;

use tree_sitter::{Language, Tree};

use super::diagnose::{Failure, Trials};
use super::lexeme::{line_around, skip_blanks};
use super::{SyntaxTable, parser};
use crate::diagnostics::Diagnostic;

const MASK: &str = "\u{1a}";

/// A text with more wrong lines than this is hardly a program.
const MAX_WRONG_LINES: usize = 25;

/// Some 8,000 lines. A longer text gets one syntax error, and past this point a plain one.
const MAX_STUDIED_BYTES: usize = 256 * 1024;

/// As many as open an else-if.
const MAX_KEPT_KEYWORDS: usize = 2;

/// The syntax errors of `text`, and its tree if masking got past them all.
pub fn parse(
    text: &str,
    language: &Language,
    table: &'static SyntaxTable,
) -> (Option<Tree>, Vec<Diagnostic>) {
    let mut errors = Vec::new();
    let near_error = match parser::attempt(text, language) {
        Ok(tree) => return (Some(tree), errors),
        Err(offset) => offset,
    };
    // Budgets apart, so that the search for cures cannot use up what masking needs.
    let (trials, mask_trials) = (Trials::new(language), Trials::new(language));
    let mut text = text.to_owned();
    let mut next = parser::first_error(&text, language, MAX_STUDIED_BYTES..near_error);
    while let Some(stop) = next {
        let failure = Failure::new(&text, stop, table, &trials);
        // Masking a line that was meant to open or close a block unbalances the others.
        if !errors.is_empty() && failure.concerns_blocks() {
            return (None, errors);
        }
        let error = failure.diagnose();
        let mut line = line_around(&text, failure.offset);
        let is_on_the_line = (line.start..=line.end).contains(&(error.span.start as usize));
        // A cure that joins lines shows how far the wrong statement goes.
        if let Some(last) = error.fix.last() {
            line.end = line.end.max(line_around(&text, last.span.range().end).end);
        }
        errors.push(error);

        let can_go_on = table.line_oriented
            && is_on_the_line
            && errors.len() < MAX_WRONG_LINES
            && text.len() <= MAX_STUDIED_BYTES;
        match can_go_on.then(|| mask_line(&failure, line, &mask_trials)).flatten() {
            Some(masked) => text = masked,
            None => return (None, errors),
        }
        next = parser::first_error(&text, language, 0..0);
    }
    (parser::parse(&text, language), errors)
}

/// Masks the least that takes the parser furthest, so that a line that opens a block still does.
fn mask_line(failure: &Failure, line: Range<usize>, trials: &Trials) -> Option<String> {
    let text = failure.text;
    let leading_keywords =
        failure.line().iter().take_while(|token| failure.is_keyword(&token.kind));
    let starts = std::iter::once(line.start).chain(leading_keywords.map(|token| token.range.end));
    let attempts = starts.take(MAX_KEPT_KEYWORDS + 1).filter_map(|start| {
        let rest = skip_blanks(text, start)..line.end;
        let mut masked = text.to_owned();
        masked.replace_range(rest.clone(), &MASK.repeat(rest.len()));
        Some((trials.reach(&masked, line.start).filter(|reach| *reach > line.end)?, masked))
    });
    attempts.max_by_key(|(reach, _)| *reach).map(|(_, masked)| masked)
}
