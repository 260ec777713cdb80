//! Recovers from syntax errors, in a dialect where each statement has its own line.
//!
//! A wrong line is masked: overwritten with a character that the grammar reads as its `invalid`
//! token. No offset moves, so the tree of the masked text also fits the real text.

use std::borrow::Cow;
use std::ops::Range;

use super::diagnose::{ParseFailure, Trials, WHOLE};
use super::lexeme::{line_around, skip_blanks};
use super::locate::{MAX_DIAGNOSED_BYTES, ParseOutcome, locate_error};
use super::{Parser, Tree};
use crate::base::diagnostics::Diagnostic;

const MASK: &str = "\u{1a}";

/// A text with more wrong lines than this is hardly a program.
const MAX_WRONG_LINES: usize = 25;

/// How many leading keywords of a wrong line may stay unmasked: enough for `senao se`.
const MAX_KEPT_KEYWORDS: usize = 2;

/// The syntax errors of `text`, and its tree if masking got past them all.
pub fn parse(text: &str, parser: &Parser) -> (Option<Tree>, Vec<Diagnostic>) {
    let table = parser.grammar.table;
    let mut errors = Vec::new();
    // Separate budgets, so that the search for fixes cannot use up what masking needs.
    let mut trials = Trials::new(parser, table);
    let mut mask_trials = Trials::new(parser, table);
    let mut text = Cow::Borrowed(text);
    let mut masked_to = None;
    loop {
        let (stop, cuts) = match locate_error(&text, parser, table) {
            ParseOutcome::ErrorFree(tree) => {
                parser.remember(&text, &tree);
                return (Tree::new(&tree, &text, &parser.deadline), errors);
            }
            ParseOutcome::Failed(error) if Some(error.offset()) > masked_to => {
                error.into_stop_and_cuts()
            }
            ParseOutcome::Failed(_) | ParseOutcome::Unknown => return (None, errors),
        };
        trials.cuts = cuts.into();
        mask_trials.cuts = trials.cuts.clone();
        let failure = ParseFailure::new(&text, stop, table, &trials);
        // Masking a line that was meant to open or close a block unbalances the others.
        if !errors.is_empty() && failure.concerns_blocks() {
            return (None, errors);
        }
        let error = failure.diagnose();
        let mut line = line_around(&text, failure.offset);
        let is_on_the_line = (line.start..=line.end).contains(&(error.span.start as usize));
        // A fix that joins lines shows how far the wrong statement goes.
        if let Some(last) = error.fix.last() {
            line.end = line.end.max(line_around(&text, last.span.range().end).end);
        }
        errors.push(error);
        masked_to = Some(line.end);

        let can_go_on = table.line_oriented
            && is_on_the_line
            && errors.len() < MAX_WRONG_LINES
            && text.len() <= MAX_DIAGNOSED_BYTES;
        match can_go_on.then(|| mask_line(&failure, line, &mask_trials)).flatten() {
            Some(masked) => text = Cow::Owned(masked),
            None => return (None, errors),
        }
    }
}

/// Masks a wrong line, keeping as many leading keywords as takes the parser furthest. So a wrong
/// `se x > entao` keeps its `se`, and still opens a block.
fn mask_line(failure: &ParseFailure, line: Range<usize>, trials: &Trials) -> Option<String> {
    let text = failure.text;
    let leading_keywords =
        failure.line().iter().take_while(|token| failure.is_keyword(&token.kind));
    let starts = std::iter::once(line.start).chain(leading_keywords.map(|token| token.range.end));
    let starts: Vec<_> = starts.take(MAX_KEPT_KEYWORDS + 1).collect();
    let masked_from = |start| {
        let rest = skip_blanks(text, start)..line.end;
        let mut masked = text.to_owned();
        masked.replace_range(rest.clone(), &MASK.repeat(rest.len()));
        masked
    };
    // There is only one way to mask the line, so no trial parse is needed.
    if let [start] = starts[..] {
        return Some(masked_from(start));
    }
    let attempts = starts
        .into_iter()
        .rev()
        .map(masked_from)
        .filter_map(|masked| Some((trials.reach(&masked, line.start)?, masked)));
    let mut best: Option<(usize, String)> = None;
    for (reach, masked) in attempts {
        if reach == WHOLE {
            return Some(masked);
        } else if best.as_ref().is_none_or(|(furthest, _)| reach > *furthest) {
            best = Some((reach, masked));
        }
    }
    best.map(|(_, masked)| masked)
}
