//! Gets past wrong lines, in a dialect where each statement has a line to itself.
//!
//! A wrong line is overwritten with a character that the grammar takes as its `invalid` token. No
//! offset moves, so the tree of the masked text is also a tree of the real one.

use std::borrow::Cow;
use std::ops::Range;

use super::diagnose::{Failure, Trials, WHOLE};
use super::lexeme::{line_around, skip_blanks};
use super::locate::{MAX_STUDIED_BYTES, Verdict, examine};
use super::{Parser, Tree};
use crate::base::diagnostics::Diagnostic;

const MASK: &str = "\u{1a}";

/// A text with more wrong lines than this is hardly a program.
const MAX_WRONG_LINES: usize = 25;

/// As many as open an else-if.
const MAX_KEPT_KEYWORDS: usize = 2;

/// The syntax errors of `text`, and its tree if masking got past them all.
pub fn parse(text: &str, parser: &Parser) -> (Option<Tree>, Vec<Diagnostic>) {
    let table = parser.grammar.table;
    let mut errors = Vec::new();
    // Budgets apart, so that the search for cures cannot use up what masking needs.
    let mut trials = Trials::new(parser, table);
    let mut mask_trials = Trials::new(parser, table);
    let mut text = Cow::Borrowed(text);
    let mut masked_to = None;
    loop {
        let (stop, cuts) = match examine(&text, parser, table) {
            Verdict::Sound(tree) => {
                parser.remember(&text, &tree);
                return (Tree::new(&tree, &text, &parser.deadline), errors);
            }
            Verdict::Wrong(fault) if Some(fault.offset()) > masked_to => fault.study(),
            Verdict::Wrong(_) | Verdict::Unknown => return (None, errors),
        };
        trials.cuts = cuts.into();
        mask_trials.cuts = trials.cuts.clone();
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
        masked_to = Some(line.end);

        let can_go_on = table.line_oriented
            && is_on_the_line
            && errors.len() < MAX_WRONG_LINES
            && text.len() <= MAX_STUDIED_BYTES;
        match can_go_on.then(|| mask_line(&failure, line, &mask_trials)).flatten() {
            Some(masked) => text = Cow::Owned(masked),
            None => return (None, errors),
        }
    }
}

/// Masks the least that takes the parser furthest, so that a line that opens a block still does.
fn mask_line(failure: &Failure, line: Range<usize>, trials: &Trials) -> Option<String> {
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
    // With no choice to make, the next parse is the trial.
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
