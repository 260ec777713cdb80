//! Guesses about whole lines: a missing line, and line breaks in the wrong place.

use std::ops::Range;

use super::guess::Guess;
use super::{IDENTIFIER, LINE_END, ParseFailure, edit, insertion, line_insertion, margin};
use crate::base::diagnostics::Edit;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::fold;
use crate::frontend::syntax::BlockWords;
use crate::frontend::syntax::lexeme::{lexemes, line_around, skip_blanks};

/// The most edits in one guessed repair, which bounds how many lines it splits or joins.
const MAX_PIECES: usize = 8;

pub fn missing(failure: &ParseFailure) -> Vec<Guess> {
    let first = failure.line().first().map_or(failure.found(), |token| token.range.clone());
    let guesses = |&line: &&'static str| {
        let addition = line_insertion(failure.text, failure.offset, line);
        let guess = || Guess::new(Syntax::MissingLine { line }, first.clone(), addition.clone());
        // Who leaves out `funcao inicio() {` may have left out its closer too.
        let closer = line_insertion(failure.text, failure.text.len(), "}");
        let closed =
            line.ends_with('{').then(|| guess().with_edits(vec![addition.clone(), closer]));
        std::iter::once(guess()).chain(closed)
    };
    let lines = failure.table.required_lines.iter();
    lines.filter(|line| failure.reach_with_line(line) > failure.offset).flat_map(guesses).collect()
}

impl ParseFailure<'_> {
    /// How far the parser gets with `line` inserted above the wrong line. Zero if it then stops at
    /// another copy of `line`, which was not missing after all.
    pub(super) fn reach_with_line(&self, line: &str) -> usize {
        // Any closer would parse with its opener right above it.
        let is_closed = |words: &BlockWords| words.is_closed_by(&self.found_word());
        if self.table.blocks.iter().any(|words| words.opener == line && is_closed(words)) {
            return 0;
        }
        let reach = self.reach(&[line_insertion(self.text, self.offset, line)]);
        let next = self.text.get(reach..).and_then(|rest| Some(&rest[lexemes(rest, 0).next()?]));
        if next.map(fold).as_deref() == line.split(' ').next() { 0 } else { reach }
    }
}

/// Guesses that one statement was broken over several lines.
pub fn broken(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let gap = failure.gap();
    let stops_early = failure.previous().is_some() && failure.found_text() == LINE_END;
    if !table.line_oriented || !stops_early || next_line_stands_alone(failure) {
        return Vec::new();
    }
    let join = |end: usize| {
        let is_line_end = text.get(end..)?.starts_with(LINE_END);
        is_line_end.then(|| edit(text[..end].trim_end().len()..skip_blanks(text, end + 1), " "))
    };
    let first = edit(gap..skip_blanks(text, offset + 1), " ");
    let mut guess = Guess::new(Syntax::BrokenLine, gap..gap, first);
    // A join that deletes a comment is not offered as a fix.
    let has_comment = skip_blanks(text, gap) < offset;
    repeat(failure, &mut guess.edits, |reach, last| {
        join(reach).filter(|_| reach == line_around(text, last).end)
    });
    let is_whole = failure.reach(&guess.edits) > line_around(text, offset + 1).end;
    Vec::from_iter(is_whole.then(|| guess.fix_if(!has_comment)))
}

/// Whether the next line parses as a statement by itself, and so is not the rest of this line.
fn next_line_stands_alone(failure: &ParseFailure) -> bool {
    let ParseFailure { text, offset, .. } = *failure;
    let without_this_line = edit(line_around(text, offset), "");
    failure.reach(&[without_this_line]) > line_around(text, offset + 1).end
}

/// Guesses that several statements share one line: `x <- 1 y <- 2`.
pub fn shared(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let line = line_around(text, offset);
    let split = |stop: usize| {
        let is_separator = |piece: &Range<usize>| matches!(&text[piece.clone()], "," | ":");
        let mut rest = failure.rest_of_line(stop).skip_while(is_separator);
        let first = rest.next().filter(|_| stop < line.end)?;
        // A lone name would parse as a call.
        let is_statement = rest.next().is_some() || failure.is_keyword(&fold(&text[first.clone()]));
        let gap = text[..stop].trim_end().len()..first.start;
        is_statement.then(|| edit(gap, format!("\n{}", margin(text, offset))))
    };
    let follows_statement = match failure.line() {
        [] => false,
        [only] if only.kind == IDENTIFIER => false,
        _ => table.line_oriented,
    };
    let Some(first) = split(offset).filter(|_| follows_statement) else { return Vec::new() };
    let place = lexemes(text, first.span.range().end).next().unwrap_or(failure.found());
    let mut guess = Guess::new(Syntax::SharedLine, place, first);
    repeat(failure, &mut guess.edits, |reach, _| split(reach));
    vec![guess]
}

/// Keeps adding an edit wherever the parser stops next. `next` makes that edit from the offset of
/// the stop and the end of the previous edit.
pub fn repeat(
    failure: &ParseFailure,
    edits: &mut Vec<Edit>,
    next: impl Fn(usize, usize) -> Option<Edit>,
) {
    while edits.len() < MAX_PIECES {
        let last = edits.last().map_or(0, |edit| edit.span.range().end);
        let reach = failure.reach(edits);
        let has_advanced = last < reach && reach <= failure.text.len();
        let Some(edit) = has_advanced.then(|| next(reach, last)).flatten() else { break };
        edits.push(edit);
    }
}

/// Guesses that a block's header lacks its opening keyword: `x > 0 entao` without `se`.
pub fn missing_opener(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let start = failure.code_start();
    let last = failure.rest_of_line(start).last();
    if !last.is_some_and(|last| failure.is_keyword(&fold(&text[last]))) {
        return Vec::new();
    }
    let guess = |opener: &str| {
        let problem = Syntax::Missing { token: opener.to_owned() };
        Guess::new(problem, start..start, insertion(start, format!("{opener} "))).blind()
    };
    failure.table.blocks.iter().map(|words| guess(words.opener)).collect()
}
