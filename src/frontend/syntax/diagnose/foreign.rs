//! Guesses about the words and symbols of other languages.

use std::ops::Range;

use super::guess::Guess;
use super::{ParseFailure, edit, lines, margin, word_edit};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Contrast, Syntax};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::{is_word_character, lexemes, line_around};

/// Guesses another language's word or symbol, such as `then` for `entao`. The fix also translates
/// the later ones on the same line.
pub fn spelling(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let mut guesses = Vec::new();
    for &(foreign, ours) in table.foreign_spellings {
        for place in failure.suspects_spelt(foreign) {
            let problem = match &text[place.clone()] {
                "=" if ours == table.assignment => Syntax::EqualsAssigns { assignment: ours },
                "=" if foreign == table.assignment => Syntax::EqualsCompares { equality: ours },
                found if found == table.assignment => {
                    Syntax::WrongToken { found: found.to_owned(), expected: ours.to_owned() }
                }
                written => failure.trials.foreign_spelling(written, ours),
            };
            let line_end = line_around(text, place.start).end;
            let mut guess = Guess::new(problem, place.clone(), word_edit(text, place, ours));
            lines::repeat(failure, &mut guess.edits, |reach, _| {
                let spellings = table.foreign_spellings.iter().filter(|_| reach < line_end);
                // The parser may have taken the first character of a symbol such as `<>`.
                let place = |it| {
                    spelt(text, reach, it)
                        .or_else(|| spelt(text, reach - 1, it).filter(|it| it.end > reach))
                };
                let found = spellings.filter_map(|(it, ours)| Some((place(it)?, ours)));
                let (place, ours) = found.rev().max_by_key(|(place, _)| place.end)?;
                Some(word_edit(text, place, ours))
            });
            guesses.push(guess);
        }
    }
    guesses
}

/// Guesses another language's loop: `faca` ... `enquanto` for `repita` ... `ate`.
pub fn loop_words(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let Some(([opener, closer], ours)) = table.foreign_loop else { return Vec::new() };
    let is = |word: &Range<usize>, wanted: &str| fold(&text[word.clone()]) == wanted;
    let above = failure.previous().map(|token| token.range.clone());
    let Some(first) = [failure.found()].into_iter().chain(above).find(|word| is(word, opener))
    else {
        return Vec::new();
    };
    let is_closer = |word: &Range<usize>| {
        is(word, closer) && margin(text, word.start).len() <= margin(text, first.start).len()
    };
    let Some(last) = lexemes(text, first.end).find(is_closer) else { return Vec::new() };
    let [written, instead] = [[opener, closer], ours].map(|words| words.join(" ... "));
    let problem = Syntax::ForeignLoop { written, instead };
    let edits = vec![edit(first.clone(), ours[0]), edit(last, ours[1])];
    // One loop goes on while its condition holds and the other until it does, so this is no fix.
    vec![Guess::new(problem, first, edits[0].clone()).with_edits(edits).fix_if(false)]
}

/// Guesses another language's operator or closer that this dialect lacks, such as `**`.
pub fn construct(failure: &ParseFailure) -> Vec<Guess> {
    let mut guesses = Vec::new();
    for &(foreign, instead) in failure.table.foreign_constructs {
        for place in failure.suspects_spelt(foreign) {
            guesses.extend(["*", ""].map(|stand_in| {
                let problem = failure.lacks(&failure.text[place.clone()], instead);
                Guess::new(problem, place.clone(), edit(place.clone(), stand_in)).fix_if(false)
            }));
        }
    }
    guesses
}

/// Reports code that is plainly another language's, even though no small edit repairs it.
pub fn unrepaired(failure: &ParseFailure) -> Option<Diagnostic> {
    unrepaired_construct(failure).or_else(|| unrepaired_opening(failure))
}

/// Reports another language's symbol, or its use of one of this dialect's keywords.
pub fn unrepaired_construct(failure: &ParseFailure) -> Option<Diagnostic> {
    let ParseFailure { text, offset, table, .. } = *failure;
    table.foreign_constructs.iter().find_map(|&(foreign, instead)| {
        let is_no_name = failure.is_keyword(foreign) || failure.tokens.is_empty();
        let (written, place) = if is_no_name && failure.found_word() == foreign {
            (format!("{foreign} ..."), failure.found())
        } else if !foreign.starts_with(is_word_character) && text[offset..].starts_with(foreign) {
            (foreign.to_owned(), offset..offset + foreign.len())
        } else {
            return None;
        };
        Some(Diagnostic::new(failure.lacks(&written, instead), place.into()))
    })
}

/// Reports a line that starts with another language's keyword.
pub fn unrepaired_opening(failure: &ParseFailure) -> Option<Diagnostic> {
    let first = lexemes(failure.text, failure.code_start()).next()?;
    let (written, word) = (&failure.text[first.clone()], fold(&failure.text[first.clone()]));
    let &(_, ours) = failure.table.foreign_spellings.iter().find(|(it, _)| *it == word)?;
    let is_keyword = word.starts_with(is_word_character)
        && failure.trials.origin_of(written).is_some()
        && !failure.is_followed_like_a_name(first.end)
        && !failure.text[first.end..].trim_start().starts_with(['=', '.']);
    let problem = failure.trials.foreign_spelling(written, ours);
    is_keyword.then(|| Diagnostic::new(problem, first.into()))
}

/// The range of `spelling` if the text at `start` matches it, ignoring case and accents.
fn spelt(text: &str, start: usize, spelling: &str) -> Option<Range<usize>> {
    let end = match spelling.starts_with(is_word_character) {
        true => lexemes(text, start).nth(lexemes(spelling, 0).count() - 1)?.end,
        false => start + spelling.len(),
    };
    (fold(text.get(start..end)?) == spelling).then_some(start..end)
}

impl ParseFailure<'_> {
    /// The occurrences of `spelling` that start at a suspect token, or one byte before the error,
    /// since the parser may have accepted a symbol's first character.
    fn suspects_spelt(&self, spelling: &str) -> Vec<Range<usize>> {
        let starts = self.suspects().into_iter().map(|token| token.start);
        let starts = starts.chain(self.offset.checked_sub(1));
        starts.filter_map(|start| spelt(self.text, start, spelling)).collect()
    }

    fn lacks(&self, written: &str, instead: &'static str) -> Syntax {
        let written = written.to_owned();
        let contrast = match self.trials.origin_of(&written) {
            Some(language) => Contrast::BorrowedConstruct { written, language, instead },
            None => Contrast::Construct { written, instead },
        };
        Syntax::ForeignConstruct { contrast }
    }
}

impl super::Trials<'_> {
    pub(super) fn foreign_spelling(&self, written: &str, ours: &'static str) -> Syntax {
        let written = written.to_owned();
        let contrast = match self.origin_of(&written) {
            Some(language) => Contrast::BorrowedSpelling { written, language, ours },
            None => Contrast::Spelling { written, ours },
        };
        Syntax::ForeignSpelling { contrast }
    }

    /// The language that `written` comes from; `None` if this grammar has that token too.
    fn origin_of(&self, written: &str) -> Option<&'static str> {
        let word = fold(written);
        self.parser.grammar.origin_of(&word).filter(|_| !self.has_token(&word))
    }
}
