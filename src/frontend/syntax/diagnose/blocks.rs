//! Mistakes in how blocks are opened and closed.

use super::guess::Guess;
use super::outline::{OutlineBlock, width};
use super::spellings::may_be_misspelt;
use super::trials::WHOLE;
use super::{ParseFailure, edit, excerpt, line_insertion, margin, word_edit};
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint};
use crate::base::diagnostics::{Diagnostic, Edit};
use crate::base::source::{Span, fold};
use crate::frontend::syntax::BlockWords;
use crate::frontend::syntax::lexeme::{lexemes, line_around};
use crate::frontend::syntax::log::ParsedToken;

/// The most blocks whose indentation is read in the search for one that lacks its closer.
const MAX_BLOCKS: usize = 200;
/// The most blocks that are proposed as the one that lacks its closer.
const MAX_RIVAL_BLOCKS: usize = 3;

pub fn diagnose(failure: &ParseFailure) -> Option<Guess> {
    if !failure.concerns_blocks() || failure.is_followed_like_a_name(failure.found().end) {
        return None;
    }
    let innermost = failure.outline.open.last()?;
    if let Some(guess) = misspelt_earlier(failure).or_else(|| keyword_as_name(failure)) {
        return Some(guess);
    }
    if failure.is_at_end() || failure.is_at_last_point() {
        return Some(unclosed(failure, innermost));
    }
    if failure.is_at_last_closer() {
        let is_expected = failure.takes(innermost.words.closer);
        return is_expected
            .then(|| unclosed(failure, before_last_closer(failure).unwrap_or(innermost)));
    }

    if let Some(error) = nested(failure) {
        return Some(error.into());
    }

    // Where any text may follow the program's last line, ending it early proves nothing.
    let ends_program =
        failure.table.line_oriented && Some(innermost.words) == failure.table.blocks.first();
    let word = failure.found_word();
    let closed = failure.reach(&[closing(failure, innermost, failure.offset)]);
    let Some(owner) = failure.table.blocks.iter().find(|words| words.continues_with(&word)) else {
        return (closed > failure.offset && !ends_program).then(|| unclosed(failure, innermost));
    };
    if failure.lacks_required_line() {
        return None;
    }
    let has_opener = failure.outline.open.iter().any(|block| block.words == owner);
    let as_unclosed = match (has_opener, owner == innermost.words) {
        (false, _) => 0,
        (true, true) => closed,
        // With several blocks unclosed, closing one gets no further.
        (true, false) => closed.max(failure.found().end),
    };
    let line_end = line_around(failure.text, failure.offset).end;
    let as_stray = failure.reach(&[edit(failure.offset..line_end, "")]);
    let (as_mistaken, right_word) = std::iter::once(&innermost.words.closer)
        .chain(innermost.words.dividers.iter().filter(|_| !owner.is_closed_by(&word)))
        .map(|right| (failure.reach(&[edit(failure.found(), *right)]), *right))
        .max()?;

    let is_divider_for_divider = right_word != innermost.words.closer && !has_opener;
    let beats_stray = as_mistaken > as_stray || (is_divider_for_divider && as_mistaken == as_stray);
    Some(if !ends_program && beats_stray && as_mistaken > as_unclosed {
        mismatched(failure, innermost, right_word).into()
    } else if as_unclosed > failure.offset && (as_unclosed >= as_stray || as_stray != WHOLE) {
        unclosed(failure, innermost)
    } else if owner == innermost.words && !owner.is_closed_by(&word) {
        after_last_part(failure, innermost).into()
    } else if has_opener {
        return None;
    } else {
        Guess::tested_by(stray(failure, owner), edit(failure.found(), ""))
    })
}

/// The second innermost block, if the final `end.` lines up with the innermost `begin`. That
/// `begin` is then the main program's, and the block around it is the unclosed one.
fn before_last_closer<'a>(failure: &'a ParseFailure) -> Option<&'a OutlineBlock> {
    let [.., outer, innermost] = failure.outline.open.as_slice() else { return None };
    let is_lined_up = innermost.indentation == width(margin(failure.text, failure.offset));
    (is_lined_up && Some(innermost.words) == failure.table.blocks.first()).then_some(outer)
}

/// Guesses that the innermost block is unclosed. In a dialect with a separator this competes with
/// the other guesses, since a line's first word may be rejected for many reasons.
pub fn left_open(failure: &ParseFailure) -> Vec<Guess> {
    let is_suspect = failure.table.separator.is_some() && failure.line().is_empty();
    let guess = |block| unclosed(failure, block);
    Vec::from_iter(failure.outline.open.last().filter(|_| is_suspect).map(guess))
}

/// Finds an earlier misspelt block keyword. Alone on its line, `fimsee` parses as a call, so the
/// parser stops only much later.
fn misspelt_earlier(failure: &ParseFailure) -> Option<Guess> {
    let found = failure.found_word();
    let owner = failure.table.blocks.iter().find(|words| words.is_closed_by(&found));
    let names = failure.outline.leading_names.iter().rev();
    let mut pairs = names.flat_map(|(name, words)| {
        let keywords = std::iter::once(words.closer).chain(owner.map(|owner| owner.opener));
        keywords.map(move |keyword| (name, keyword))
    });
    pairs.find_map(|(name, keyword)| {
        let written = &failure.text[name.clone()];
        let folded = fold(written);
        let is_near = may_be_misspelt(written, keyword)
            || (folded.len() >= 3 && keyword.starts_with(&folded))
            || failure.table.foreign_spellings.contains(&(&folded, keyword));
        (is_near && failure.reach(&[edit(name.clone(), keyword)]) > failure.offset).then(|| {
            let problem = Syntax::Misspelt { written: excerpt(written), keyword: keyword.into() };
            Guess::new(problem, name.clone(), edit(name.clone(), keyword))
        })
    })
}

/// Finds an earlier keyword that was used as a variable. It may have parsed as the keyword, with
/// the rest of its line ignored.
fn keyword_as_name(failure: &ParseFailure) -> Option<Guess> {
    let is_suspect = |token: &&ParsedToken| {
        // A literal's node kind, such as `real`, may also be the name of a keyword.
        failure.text[token.range.clone()].starts_with(char::is_alphabetic)
            && failure.is_followed_like_a_name(token.range.end)
            && failure.is_keyword(&token.kind)
    };
    let word = failure
        .tokens
        .iter()
        .filter(is_suspect)
        .map(|token| token.range.clone())
        .find(|word| failure.reach(&[edit(word.clone(), "x")]) > failure.offset)?;
    let problem = Syntax::ReservedWord { word: excerpt(&failure.text[word.clone()]) };
    Some(Guess::new(problem, word.clone(), edit(word, "x")).fix_if(false))
}

/// Reports a block that may not be nested in the open one, if that is properly closed further on.
pub fn nested(failure: &ParseFailure) -> Option<Diagnostic> {
    let outer = failure.outline.open.last().filter(|_| failure.concerns_blocks())?;
    let ParseFailure { text, offset, table, .. } = *failure;
    let inner = table.blocks.iter().find(|words| words.opener == failure.found_word())?;
    if Some(outer.words) == table.blocks.first() || failure.lacks_required_line() {
        return None;
    }
    let mut depth = 1;
    let later_lines =
        text[offset..].lines().filter_map(|line| Some(&line[lexemes(line, 0).next()?]));
    later_lines.map(fold).find(|word| {
        depth += i32::from(word == outer.words.opener) - i32::from(outer.words.is_closed_by(word));
        depth == 0
    })?;
    let opener = outer.words.opener;
    let problem = Syntax::Nested { inner: inner.opener, outer: opener, closer: outer.words.closer };
    let error = Diagnostic::new(problem, failure.found().into());
    Some(error.with_label(outer.opener.clone().into(), SyntaxHint::OpenedHere { opener }))
}

fn unclosed(failure: &ParseFailure, innermost: &OutlineBlock) -> Guess {
    // The parser gives each closer to the nearest opener; indentation tells what was meant.
    let block = (failure.outline.closed.iter())
        .filter(|closed| closed.took_outer_closer && closed.block.words == innermost.words)
        .map(|closed| &closed.block)
        .find(|block| block.opener.start > innermost.opener.start)
        .unwrap_or(innermost);
    let by_indentation = end_by_indentation(failure, block);
    let guess = closed_at(failure, block, by_indentation.unwrap_or(failure.offset));
    let is_certain = by_indentation.is_some() || failure.is_at_end() || failure.is_at_last_closer();
    if is_certain && failure.reach(&guess.edits) >= failure.offset {
        return guess;
    }
    Guess::tested_by(guess.error, closing(failure, innermost, failure.offset))
}

/// Guesses that `block` lacks its closer before the line of `end`.
fn closed_at(failure: &ParseFailure, block: &OutlineBlock, end: usize) -> Guess {
    let BlockWords { opener, closer, .. } = *block.words;
    let problem = Syntax::Unclosed { opener, closer };
    let is_whole = closing_line(failure, block) == closer;
    let mut guess =
        Guess::new(problem, block.opener.clone(), closing(failure, block, end)).fix_if(is_whole);
    if let Some(next) = lexemes(failure.text, end).next() {
        guess.error = guess.error.with_label(next.into(), SyntaxHint::CloseBefore { closer });
    }
    guess
}

/// Other blocks that may be the unclosed one, where all blocks share a closer: each whose
/// indentation ends before the closer that the parser gave it. The checker often tells them apart.
pub fn also_unclosed(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, outline, .. } = failure;
    let Some(innermost) = outline.open.last() else { return Vec::new() };
    let closed = outline.closed.iter().filter(|it| it.block.opener.start > innermost.opener.start);
    let blocks = closed.map(|it| (&it.block, it.closer.start)).chain([(innermost, usize::MAX)]);
    let alike = blocks.filter(|(block, _)| block.words.closer == innermost.words.closer);
    let ends = alike.take(MAX_BLOCKS).filter_map(|(block, closer)| {
        let end = end_by_indentation(failure, block).filter(|end| *end < closer)?;
        // A closer that is lined up with this block was meant for it.
        let is_closed = lexemes(text, end)
            .next()
            .is_some_and(|word| block.words.is_closed_by(&fold(&text[word])))
            && width(margin(text, end)) == block.indentation;
        (!is_closed).then_some((block, end))
    });
    let mut guesses = Vec::new();
    for (block, end) in ends.take(MAX_RIVAL_BLOCKS) {
        guesses.push(closed_at(failure, block, end));
        // ALGOL names what a closer ends, so the line `end soma;` leaves `soma;` behind.
        let rest: Vec<_> = failure.rest_of_line(end).map(|piece| &text[piece]).collect();
        if table.final_mark.is_none() && rest.len() == 2 && rest.last().copied() == table.separator
        {
            let edits = vec![word_edit(text, end..end, block.words.closer)];
            guesses.push(closed_at(failure, block, end).with_edits(edits));
        }
    }
    guesses
}

/// Where `block` ends going by indentation: the first line not indented inside it. `None` if the
/// body is not indented.
fn end_by_indentation(failure: &ParseFailure, block: &OutlineBlock) -> Option<usize> {
    let text = failure.text;
    let mut start = line_around(text, block.opener.start).end + 1;
    let mut body_indentation = None;
    while start <= failure.offset {
        let line = line_around(text, start);
        let first = lexemes(text, start).next()?;
        start = line.end + 1;
        if first.start == line.end || failure.is_comment(first.start) {
            continue;
        }
        let indentation = width(&text[line]);
        let is_divider = block.words.dividers.contains(&fold(&text[first.clone()]).as_str());
        // A closer that was deleted from the start of a line may leave blanks behind.
        let least = body_indentation
            .unwrap_or(indentation)
            .clamp(block.indentation + 1, block.indentation + 3);
        if indentation >= least {
            body_indentation.get_or_insert(indentation);
        } else if indentation < block.indentation || !is_divider {
            return body_indentation.map(|_| first.start);
        }
    }
    None
}

/// The edit that closes `block` above the line of `offset`, lined up with its opener.
fn closing(failure: &ParseFailure, block: &OutlineBlock, offset: usize) -> Edit {
    let margin = margin(failure.text, block.opener.start);
    let ParseFailure { text, table, .. } = *failure;
    let next = lexemes(text, offset).next().map(|word| fold(&text[word]));
    if matches!(next.as_deref(), Some("." | ";")) {
        return word_edit(text, offset..offset, block.words.closer);
    }
    let goes_on = next.is_some_and(|word| {
        let is_otherwise = table.branches.as_ref().is_some_and(|words| words.otherwise == word);
        !is_otherwise && !table.blocks.iter().any(|words| words.is_closed_by(&word))
    });
    let separator = table.separator.filter(|_| goes_on).unwrap_or_default();
    line_insertion(text, offset, &format!("{margin}{}{separator}", closing_line(failure, block)))
}

/// The closer of `block`, with a stand-in for the condition that one such as `ate` needs.
fn closing_line(failure: &ParseFailure, block: &OutlineBlock) -> &'static str {
    let closer = block.words.closer;
    let mut lines = failure.table.stand_ins.iter().copied();
    lines.find(|line| line.split(' ').next() == Some(closer)).unwrap_or(closer)
}

fn mismatched(failure: &ParseFailure, block: &OutlineBlock, expected: &'static str) -> Diagnostic {
    let span = Span::from(failure.found());
    let opener = block.words.opener;
    let problem = Syntax::Mismatched { found: excerpt(failure.found_text()), opener, expected };
    Diagnostic::new(problem, span)
        .with_label(block.opener.clone().into(), SyntaxHint::OpenedHere { opener })
        .with_edit(span, expected)
}

fn after_last_part(failure: &ParseFailure, block: &OutlineBlock) -> Diagnostic {
    let BlockWords { opener, dividers, .. } = *block.words;
    let last = dividers.last().copied().unwrap_or_default();
    let problem = Syntax::AfterLastPart { found: excerpt(failure.found_text()), opener, last };
    Diagnostic::new(problem, failure.found().into())
        .with_label(block.opener.clone().into(), SyntaxHint::OpenedHere { opener })
}

pub fn stray(failure: &ParseFailure, owner: &'static BlockWords) -> Diagnostic {
    let opener = owner.opener;
    let problem = Syntax::Stray { found: excerpt(failure.found_text()), opener };
    let error = Diagnostic::new(problem, failure.found().into());
    match failure.outline.closed.last().filter(|closed| closed.block.words == owner) {
        Some(last) => error
            .with_label(last.block.opener.clone().into(), SyntaxHint::OpenedHere { opener })
            .with_label(last.closer.clone().into(), SyntaxHint::AlreadyClosed),
        None => error,
    }
}

impl ParseFailure<'_> {
    /// Whether inserting a required line, such as `inicio`, lets the parser accept the keyword.
    fn lacks_required_line(&self) -> bool {
        let mut lines = self.table.required_lines.iter();
        lines.any(|line| self.reach_with_line(line) > self.offset)
    }
}
