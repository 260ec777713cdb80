//! Mistakes in how blocks are opened and closed.

use super::guess::Guess;
use super::outline::{OutlineBlock, width};
use super::trials::WHOLE;
use super::{ParseFailure, edit, excerpt, line_insertion, margin};
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint};
use crate::base::diagnostics::{Diagnostic, Edit, suggest};
use crate::base::source::{Span, fold};
use crate::frontend::syntax::BlockWords;
use crate::frontend::syntax::lexeme::{lexemes, line_around};
use crate::frontend::syntax::log::ParsedToken;

pub fn diagnose(failure: &ParseFailure) -> Option<Diagnostic> {
    if !failure.concerns_blocks() || failure.is_followed_like_a_name(failure.found().end) {
        return None;
    }
    let innermost = failure.outline.open.last()?;
    if let Some(error) = misspelt_earlier(failure).or_else(|| keyword_as_name(failure)) {
        return Some(error);
    }
    if failure.is_at_end() {
        return Some(unclosed(failure, innermost));
    }
    if failure.is_at_last_closer() {
        let is_expected = failure.takes(innermost.words.closer);
        return is_expected
            .then(|| unclosed(failure, before_last_closer(failure).unwrap_or(innermost)));
    }
    if let Some(error) = nested(failure, innermost) {
        return Some(error);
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
        mismatched(failure, innermost, right_word)
    } else if as_unclosed > failure.offset && (as_unclosed >= as_stray || as_stray != WHOLE) {
        unclosed(failure, innermost)
    } else if owner == innermost.words && !owner.is_closed_by(&word) {
        after_last_part(failure, innermost)
    } else if has_opener {
        return None;
    } else {
        stray(failure, owner)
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
    let guess =
        |block| Guess::tested_by(unclosed(failure, block), closing(failure, block, failure.offset));
    Vec::from_iter(failure.outline.open.last().filter(|_| is_suspect).map(guess))
}

/// Finds an earlier misspelt block keyword. Alone on its line, `fimsee` parses as a call, so the
/// parser stops only much later.
fn misspelt_earlier(failure: &ParseFailure) -> Option<Diagnostic> {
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
        let is_near = suggest::nearest(written, [keyword]).is_some()
            || (folded.len() >= 3 && keyword.starts_with(&folded))
            || failure.table.foreign_spellings.contains(&(&folded, keyword));
        (is_near && failure.reach(&[edit(name.clone(), keyword)]) > failure.offset).then(|| {
            let problem = Syntax::Misspelt { written: excerpt(written), keyword: keyword.into() };
            Diagnostic::new(problem, name.clone().into()).with_edit(name.clone().into(), keyword)
        })
    })
}

/// Finds an earlier keyword that was used as a variable. It may have parsed as the keyword, with
/// the rest of its line ignored.
fn keyword_as_name(failure: &ParseFailure) -> Option<Diagnostic> {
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
    Some(Diagnostic::new(problem, word.into()))
}

/// Reports a block that may not be nested in `outer`, if `outer` is properly closed further on.
fn nested(failure: &ParseFailure, outer: &OutlineBlock) -> Option<Diagnostic> {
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

fn unclosed(failure: &ParseFailure, innermost: &OutlineBlock) -> Diagnostic {
    // The parser gives each closer to the nearest opener; indentation tells what was meant.
    let block = (failure.outline.closed.iter())
        .filter(|closed| closed.took_outer_closer && closed.block.words == innermost.words)
        .map(|closed| &closed.block)
        .find(|block| block.opener.start > innermost.opener.start)
        .unwrap_or(innermost);
    let BlockWords { opener, closer, .. } = *block.words;
    let mut error =
        Diagnostic::new(Syntax::Unclosed { opener, closer }, block.opener.clone().into());

    let by_indentation = end_by_indentation(failure, block);
    let end = by_indentation.unwrap_or(failure.offset);
    if let Some(next) = lexemes(failure.text, end).next() {
        error = error.with_label(next.into(), SyntaxHint::CloseBefore { closer });
    }
    let fix = closing(failure, block, end);
    let is_certain = by_indentation.is_some() || failure.is_at_end() || failure.is_at_last_closer();
    if is_certain && failure.reach(std::slice::from_ref(&fix)) > failure.offset {
        error.fix.push(fix);
    }
    error
}

/// Where `block` ends going by indentation: the first line not indented inside it. `None` if the
/// body is not indented.
fn end_by_indentation(failure: &ParseFailure, block: &OutlineBlock) -> Option<usize> {
    let text = failure.text;
    let mut start = line_around(text, block.opener.start).end + 1;
    let mut has_body = false;
    while start <= failure.offset {
        let line = line_around(text, start);
        let first = lexemes(text, start).next()?;
        start = line.end + 1;
        if first.start == line.end || failure.is_comment(first.start) {
            continue;
        }
        let indentation = width(&text[line]);
        let is_divider = block.words.dividers.contains(&fold(&text[first.clone()]).as_str());
        if indentation > block.indentation {
            has_body = true;
        } else if indentation < block.indentation || !is_divider {
            return has_body.then_some(first.start);
        }
    }
    None
}

/// The edit that closes `block` above the line of `offset`, lined up with its opener.
fn closing(failure: &ParseFailure, block: &OutlineBlock, offset: usize) -> Edit {
    let margin = margin(failure.text, block.opener.start);
    let ParseFailure { text, table, .. } = *failure;
    let next = lexemes(text, offset).next().map(|word| fold(&text[word]));
    let goes_on = next.is_some_and(|word| {
        let is_otherwise = table.branches.as_ref().is_some_and(|words| words.otherwise == word);
        !is_otherwise && !table.blocks.iter().any(|words| words.is_closed_by(&word))
    });
    let separator = table.separator.filter(|_| goes_on).unwrap_or_default();
    line_insertion(text, offset, &format!("{margin}{}{separator}", block.words.closer))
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
