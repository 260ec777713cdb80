//! Mistakes that the parser notices only further on, but that indentation and line breaks reveal.

use std::ops::Range;

use super::guess::Guess;
use super::outline::width;
use super::spellings::as_keyword;
use super::{IDENTIFIER, LINE_END, ParseFailure, edit, excerpt, insertion, margin};
use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint, SyntaxItem};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::{is_word_character, lexemes, line_around};
use crate::frontend::syntax::log::ParsedToken;

/// How many places are tested for each kind of mistake that the source layout reveals.
const MAX_SUSPECTS: usize = 4;

/// How many multi-word names are compared with the keywords.
const MAX_NAMES: usize = 64;

/// Finds a mistake far from where the parser stopped. The guess must take the parser at least to
/// `local_reach`, where the best repair of the rejected statement does.
pub fn diagnose(failure: &ParseFailure, local_reach: usize) -> Option<Guess> {
    if failure.table.line_oriented {
        return None;
    }
    let guessers = [doubled, block_word_in_name, unopened];
    let guesses = guessers.into_iter().flat_map(|guesser| guesser(failure));
    let tested = guesses.map(|guess| (failure.reach(&guess.edits), guess));
    let held = tested.filter(|(reach, _)| *reach >= local_reach && failure.is_repaired(*reach));
    held.min_by_key(|(reach, _)| std::cmp::Reverse(*reach)).map(|(_, guess)| guess)
}

/// Guesses that a word or a brace was written twice: `entao entao`.
fn doubled(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let tokens: Vec<_> = failure.ranges().collect();
    let is_doubled = |pair: &&[Range<usize>]| {
        let (first, second) = (&text[pair[0].clone()], &text[pair[1].clone()]);
        let between = &text[pair[0].end..pair[1].start.max(pair[0].end)];
        let is_brace = || failure.is_block_word(first) && failure.starts_line(pair[0].start);
        first == second
            && (first.starts_with(is_word_character) || is_brace())
            && !between.contains(LINE_END)
    };
    let pairs = tokens.windows(2).rev().filter(is_doubled).take(MAX_SUSPECTS);
    pairs.map(|pair| surplus(text, pair[0].end, pair[1].clone())).collect()
}

/// Guesses that `token` is surplus. The fix deletes from `start` to the end of the token.
pub fn surplus(text: &str, start: usize, token: Range<usize>) -> Guess {
    let problem = Syntax::Surplus { found: excerpt(&text[token.clone()]) };
    Guess::new(problem, token.clone(), edit(start..token.end, ""))
}

/// Guesses a misspelt block keyword where names may hold blanks: `begn x` parses as one name.
fn block_word_in_name(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, trials, .. } = *failure;
    let names = failure.tokens.iter().rev().filter(|token| token.kind == IDENTIFIER);
    let words = names.filter_map(|name| {
        lexemes(text, name.range.start).next().filter(|word| word.end < name.range.end)
    });
    let guesses = words.take(MAX_NAMES).flat_map(|word| as_keyword(text, &word, table, trials));
    let is_for_a_block = |guess: &Guess| failure.is_block_word(&guess.edits[0].replacement);
    guesses.filter(is_for_a_block).take(MAX_SUSPECTS).collect()
}

/// Guesses a missing `begin` or `{`, from a closer that is indented more than the block it closed.
fn unopened(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, outline, .. } = failure;
    let Some((opener, closer)) = table.branches.as_ref().map(|words| words.group) else {
        return Vec::new();
    };
    let taken = outline.closed.iter().map(|it| (it.closer.clone(), it.block.indentation));
    let rejected = outline.open.last().map(|block| (failure.found(), block.indentation));
    let is_deeper = |(word, indentation): &(Range<usize>, usize)| {
        fold(&text[word.clone()]) == fold(closer)
            && failure.starts_line(word.start)
            && width(margin(text, word.start)) > *indentation
    };
    let guess = |word: Range<usize>, indentation: usize| {
        let header = header_of(failure, word.start, indentation)?;
        let gap = header.range.end;
        let next_line = line_around(text, (line_around(text, gap).end + 1).min(text.len()));
        let addition = match text[next_line.clone()].trim() {
            "" => edit(next_line, [margin(text, word.start), opener].concat()),
            _ => insertion(gap, format!(" {opener}")),
        };
        let mut guess =
            Guess::new(Syntax::Missing { token: opener.to_owned() }, gap..gap, addition);
        guess.error = guess.error.with_label(word.into(), SyntaxHint::ClosesNothing { closer });
        Some(guess)
    };
    // Some people line a closer up with its header, and others with the body.
    let either_way = |(word, _): (Range<usize>, usize)| {
        let indentation = width(margin(text, word.start));
        guess(word.clone(), indentation).or_else(|| guess(word, indentation - 1))
    };
    taken.chain(rejected).filter(is_deeper).take(MAX_SUSPECTS).filter_map(either_way).collect()
}

/// The last token of the header that `closer` may end: the nearest line above with at most this
/// `indentation`, if it can head a block and has an indented line under it.
fn header_of<'a>(
    failure: &'a ParseFailure,
    closer: usize,
    indentation: usize,
) -> Option<&'a ParsedToken> {
    let ParseFailure { text, tokens, .. } = failure;
    let above = &tokens[..tokens.partition_point(|token| token.range.start < closer)];
    let depth = |token: &ParsedToken| width(margin(text, token.range.start));
    let is_line_end =
        |pair: &&[ParsedToken]| text[pair[0].range.end..pair[1].range.start].contains(LINE_END);
    let mut line_ends = above.windows(2).rev().filter(is_line_end);
    let [last, next] = line_ends.find(|pair| depth(&pair[0]) <= indentation)? else { return None };
    (!failure.is_block_word(&last.kind) && depth(next) > depth(last)).then_some(last)
}

/// Guesses that a line such as `<- 1` or `(x)` lacks its first word. The parser may have read the
/// line as a continuation of the one above.
pub fn headless_line(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let start = failure.code_start();
    let first = failure.line().first().map_or(failure.found(), |token| token.range.clone());
    let written = &text[first.clone()];
    let goes_on = failure.outline.brackets.first().is_some_and(|opener| opener.start < start);
    if table.line_oriented || goes_on || !["(", "[", ":", table.assignment].contains(&written) {
        return Vec::new();
    }
    let found = SyntaxItem::Token { text: excerpt(written) };
    let problem = Syntax::Expected { expected: OneOf(vec![SyntaxItem::Name]), found };
    let mut guesses = vec![Guess::new(problem, first, insertion(start, "x ")).fix_if(false)];
    guesses.extend(lost_keyword(failure));
    guesses
}

/// Guesses that a line lacks its leading keyword. The fix is offered if only one keyword fits.
pub fn lost_keyword(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let start = failure.code_start();
    let Some(first) = lexemes(text, start).next().filter(|_| !table.line_oriented) else {
        return Vec::new();
    };
    let addition = |keyword| insertion(start, format!("{keyword} "));
    let expected = failure.trials.keywords_at(text, start);
    let keywords = failure
        .keywords()
        .filter(|word| expected.contains(word) && !table.operators.contains(word));
    let mut fixes = keywords.filter(|word| failure.trials.parses_after(text, &[addition(*word)]));
    let Some(keyword) = fixes.next() else { return Vec::new() };
    let is_certain = fixes.next().is_none();
    let found = SyntaxItem::Token { text: excerpt(&text[first.clone()]) };
    let problem = match is_certain {
        true => Syntax::Missing { token: keyword.to_owned() },
        false => Syntax::Expected { expected: OneOf(vec![SyntaxItem::Statement]), found },
    };
    vec![Guess::new(problem, first, addition(keyword)).fix_if(is_certain)]
}

/// Guesses that the line above is unfinished, as in `x <-`, so the parser read on into this one.
pub fn unfinished_line(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let above = &failure.tokens[..failure.tokens.len() - failure.line().len()];
    let Some(last) = above.last().filter(|_| failure.table.runs_statements_together()) else {
        return Vec::new();
    };
    let gap = last.range.end;
    let is_sign = last.kind == table.assignment || table.operators.contains(&last.kind.as_str());
    let has_label = failure.is_followed_like_a_name(failure.found().end);
    if !(is_sign || failure.is_keyword(&last.kind)) || (failure.line().is_empty() && has_label) {
        return Vec::new();
    }
    let takes_value = is_sign || failure.is_repaired(failure.reach(&[insertion(gap, " 1")]));
    let piece = if takes_value { SyntaxItem::Value } else { SyntaxItem::Name };
    let problem = Syntax::Expected { expected: OneOf(vec![piece]), found: SyntaxItem::EndOfLine };
    let guess = Guess::new(problem, gap..gap, insertion(gap, " x")).fix_if(false);
    Vec::from_iter((!failure.is_block_word(&text[last.range.clone()])).then_some(guess))
}

/// Guesses a missing operator: in `x <- 2 y`, the `y` parsed as the start of a statement.
pub fn missing_operator(failure: &ParseFailure) -> Vec<Guess> {
    let Some((before, name)) = failure.stray_name() else { return Vec::new() };
    let found = SyntaxItem::Token { text: excerpt(&failure.text[name.range.clone()]) };
    let problem = Syntax::Expected { expected: OneOf(vec![SyntaxItem::Operator]), found };
    let guess = Guess::new(problem, name.range.clone(), insertion(name.range.start, " * "));
    let follows_value = before.kind == IDENTIFIER || !failure.is_keyword(&before.kind);
    Vec::from_iter(follows_value.then(|| guess.fix_if(false)))
}

impl ParseFailure<'_> {
    /// The ranges of the accepted tokens, of the rejected token and of the lexeme after it.
    fn ranges(&self) -> impl Iterator<Item = Range<usize>> {
        let taken = self.tokens.iter().map(|token| token.range.clone());
        taken.chain([self.found()]).chain(lexemes(self.text, self.found().end).next())
    }

    fn starts_line(&self, offset: usize) -> bool {
        let before = self.text[..offset].trim_end_matches([' ', '\t']);
        before.is_empty() || before.ends_with(LINE_END)
    }

    pub(super) fn is_block_word(&self, written: &str) -> bool {
        let word = fold(written);
        self.table.blocks.iter().any(|words| words.opener == word || words.is_closed_by(&word))
    }
}
