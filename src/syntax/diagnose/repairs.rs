//! Mistakes that one small edit mends.

use std::ops::Range;

use super::trials::WHOLE;
use super::{
    Failure, IDENTIFIER, LINE_END, edit, excerpt, insertion, line_insertion, margin, word_edit,
};
use crate::diagnostics::catalog::{Syntax, SyntaxRemark};
use crate::diagnostics::{Diagnostic, Edit, suggest};
use crate::source::fold;
use crate::syntax::lexeme::{is_word_character, lexemes, line_around, skip_blanks};

/// A guess at the mistake, which holds if the text parses after `edits`.
struct Guess {
    error: Diagnostic,
    edits: Vec<Edit>,
    /// Whether the edits are the cure, rather than just a test of the guess.
    is_cure: bool,
}

impl Guess {
    fn new(problem: Syntax, place: Range<usize>, edit: Edit) -> Self {
        Self { error: Diagnostic::new(problem, place.into()), edits: vec![edit], is_cure: true }
    }

    fn cure_if(self, is_cure: bool) -> Self {
        Self { is_cure, ..self }
    }
}

/// The kinds of mistake, from the most telling. Of guesses that get equally far, the first wins.
const GUESSERS: [fn(&Failure) -> Vec<Guess>; 12] = [
    decimal_mark,
    foreign_spelling,
    split_keyword,
    misspelt_keyword,
    missing_line,
    reserved_word,
    missing_parentheses,
    missing_token,
    wrong_token,
    surplus_token,
    misplaced_line_end,
    missing_opener,
];

pub fn diagnose(failure: &Failure) -> Option<Diagnostic> {
    let mut best: Option<(usize, Guess)> = None;
    for guess in GUESSERS.iter().flat_map(|guesser| guesser(failure)) {
        let reach = failure.reach(&guess.edits);
        if failure.is_mended(reach) && best.as_ref().is_none_or(|(best, _)| reach > *best) {
            best = Some((reach, guess));
        }
        if reach == WHOLE {
            break;
        }
    }
    let (_, Guess { error, edits, is_cure }) = best?;
    Some(if is_cure { Diagnostic { fix: edits, ..error } } else { error })
}

/// `7,5` or `.5`.
fn decimal_mark(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, .. } = *failure;
    let is_digit = |character: char| character.is_ascii_digit();
    let Some(fraction) = text[offset..].strip_prefix([',', '.']) else { return Vec::new() };
    let start = text[..offset].trim_end_matches(is_digit).len();
    let end = text.len() - fraction.trim_start_matches(is_digit).len();
    let (whole, fraction) = (&text[start..offset], &text[offset + 1..end]);
    let number = format!("{}.{fraction}", if whole.is_empty() { "0" } else { whole });
    let problem = match (whole, failure.found_text(), fraction) {
        (_, _, "") => return Vec::new(),
        ("", ".", _) => Syntax::BareFraction { number: excerpt(&number) },
        (_, ",", _) if !whole.is_empty() => Syntax::DecimalComma { number: excerpt(&number) },
        _ => return Vec::new(),
    };
    vec![Guess::new(problem, start..end, edit(start..end, number))]
}

/// Another language's word or symbol. The parser may have taken its first characters for ours.
fn foreign_spelling(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, table, .. } = *failure;
    let mut starts: Vec<usize> = failure.suspects().iter().map(|token| token.start).collect();
    starts.extend(offset.checked_sub(1));
    let mut guesses = Vec::new();
    for &(foreign, ours) in table.foreign_spellings {
        for &start in &starts {
            let end = match foreign.starts_with(is_word_character) {
                true => lexemes(text, start).next().map_or(start, |word| word.end),
                false => start + foreign.len(),
            };
            let Some(written) = text.get(start..end).filter(|it| fold(it) == foreign) else {
                continue;
            };
            let problem = match written {
                "=" if ours == table.assignment => Syntax::EqualsAssigns { assignment: ours },
                _ => Syntax::ForeignSpelling { written: written.to_owned(), ours },
            };
            guesses.push(Guess::new(problem, start..end, word_edit(text, start..end, ours)));
        }
    }
    guesses
}

/// A keyword written as two words.
fn split_keyword(failure: &Failure) -> Vec<Guess> {
    let text = failure.text;
    let join = |first: Range<usize>| {
        let second = lexemes(text, first.end).find(|next| &text[next.clone()] != "-")?;
        let keyword = fold(&text[first.clone()]) + &fold(&text[second.clone()]);
        let both = first.start..second.end;
        failure.is_keyword(&keyword).then(|| {
            let problem = Syntax::SplitKeyword { keyword: keyword.clone() };
            Guess::new(problem, both.clone(), edit(both, keyword))
        })
    };
    failure.suspects().into_iter().filter_map(join).collect()
}

fn misspelt_keyword(failure: &Failure) -> Vec<Guess> {
    let mut guesses = Vec::new();
    for word in failure.suspects() {
        let written = &failure.text[word.clone()];
        if failure.is_keyword(&fold(written)) || !written.starts_with(char::is_alphabetic) {
            continue;
        }
        for keyword in failure.trials.keywords() {
            let misspelt = suggest::nearest(written, [keyword]).map(str::to_owned);
            let run_together = (written.split_at_checked(keyword.len()))
                .filter(|(head, _)| keyword.len() > 1 && fold(head) == keyword)
                .map(|(head, rest)| format!("{head} {rest}"));
            for mended in misspelt.into_iter().chain(run_together) {
                let problem =
                    Syntax::Misspelt { written: excerpt(written), keyword: excerpt(&mended) };
                guesses.push(Guess::new(problem, word.clone(), edit(word.clone(), mended)));
            }
        }
    }
    guesses
}

fn missing_line(failure: &Failure) -> Vec<Guess> {
    let first = failure.line().first().map_or(failure.found(), |token| token.range.clone());
    let guess = |&line| {
        let edit = line_insertion(failure.text, failure.offset, line);
        Guess::new(Syntax::MissingLine { line }, first.clone(), edit)
    };
    failure.table.required_lines.iter().map(guess).collect()
}

/// A keyword where a name should be.
fn reserved_word(failure: &Failure) -> Vec<Guess> {
    let text = failure.text;
    let guess = |word: Range<usize>| {
        // Alone or before parentheses, any word would pass for a call.
        let is_first = failure.line().first().is_none_or(|first| first.range == word);
        let could_be_name = !is_first || failure.is_followed_like_a_name(word.end);
        (could_be_name && failure.is_keyword(&fold(&text[word.clone()]))).then(|| {
            let problem = Syntax::ReservedWord { word: excerpt(&text[word.clone()]) };
            Guess::new(problem, word.clone(), edit(word, "x")).cure_if(false)
        })
    };
    failure.suspects().into_iter().filter_map(guess).collect()
}

/// A call with its arguments straight after the name.
fn missing_parentheses(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, table, .. } = *failure;
    let [name] = failure.line() else { return Vec::new() };
    let starts_argument = |first: char| first == table.quote || first.is_alphabetic();
    if name.kind != IDENTIFIER || !failure.found_text().starts_with(starts_argument) {
        return Vec::new();
    }
    let line_end = line_around(text, offset).end;
    let is_code = |next: &Range<usize>| next.start < line_end && !failure.is_comment(next.start);
    let end = lexemes(text, offset).take_while(is_code).last().map_or(offset, |last| last.end);
    let problem = Syntax::MissingParentheses { name: excerpt(&text[name.range.clone()]) };
    let mut guess = Guess::new(problem, offset..end, edit(name.range.end..offset, "("));
    guess.edits.push(insertion(end, ")"));
    vec![guess]
}

fn missing_token(failure: &Failure) -> Vec<Guess> {
    let Failure { text, table, .. } = *failure;
    let gap = failure.gap();
    let guess = |token: &str| {
        let edit = word_edit(text, gap..gap, token);
        let (")" | "]", Some(opener)) = (token, failure.outline.brackets.last()) else {
            return Guess::new(Syntax::Missing { token: token.to_owned() }, gap..gap, edit);
        };
        // With an operator inside, the bracket could close before it or after.
        let mut inside = failure.tokens.iter().rev().take_while(|it| it.range.start > opener.start);
        let is_certain = !inside.any(|it| table.operators.contains(&it.kind.as_str()));
        let problem = Syntax::UnclosedBracket { closer: token.to_owned() };
        let mut guess = Guess::new(problem, gap..gap, edit).cure_if(is_certain);
        guess.error =
            guess.error.with_label(opener.clone().into(), SyntaxRemark::BracketOpenedHere);
        guess
    };
    failure.candidates().into_iter().map(guess).collect()
}

/// One keyword for another, or one symbol for another.
fn wrong_token(failure: &Failure) -> Vec<Guess> {
    let found = failure.found_text();
    let is_keyword = failure.is_keyword(&failure.found_word());
    if !is_keyword && !failure.table.punctuation.contains(&found) {
        return Vec::new();
    }
    let guess = |token: &str| {
        let problem = Syntax::WrongToken { found: found.to_owned(), expected: token.to_owned() };
        Guess::new(problem, failure.found(), word_edit(failure.text, failure.found(), token))
    };
    let is_alike = |token: &&str| failure.is_keyword(token) == is_keyword;
    failure.candidates().into_iter().filter(is_alike).map(guess).collect()
}

/// A symbol or keyword too many. Dropping a name or a value would parse but change the meaning.
fn surplus_token(failure: &Failure) -> Vec<Guess> {
    let Failure { text, table, .. } = *failure;
    let previous = failure.previous().map(|token| token.range.clone());
    let is_doubled = previous.clone().is_some_and(|it| &text[it] == failure.found_text());
    let guess = |token: Range<usize>| {
        let written = &text[token.clone()];
        let is_value = written.starts_with(is_word_character) || written.starts_with(table.quote);
        let is_operator = table.operators.contains(&fold(written).as_str());
        let is_suspect = is_doubled
            || (!is_operator && (!is_value || failure.is_keyword(&fold(written))))
                && !matches!(written, "" | LINE_END);
        is_suspect.then(|| {
            let is_certain = is_doubled || !matches!(written, "(" | ")" | "[" | "]");
            let problem = Syntax::Surplus { found: excerpt(written) };
            Guess::new(problem, token.clone(), edit(token, "")).cure_if(is_certain)
        })
    };
    let separator = previous.filter(|it| matches!(&text[it.clone()], "," | ";"));
    std::iter::once(failure.found()).chain(separator).filter_map(guess).collect()
}

/// Two statements on one line, or one statement on two.
fn misplaced_line_end(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, table, .. } = *failure;
    let gap = failure.gap();
    if !table.line_oriented || failure.previous().is_none() {
        return Vec::new();
    }
    if failure.found_text() == LINE_END {
        let next = skip_blanks(text, offset + 1);
        let has_comment = skip_blanks(text, gap) < offset;
        let guess = Guess::new(Syntax::BrokenLine, gap..gap, edit(gap..next, " "));
        return vec![guess.cure_if(!has_comment)];
    }
    // A lone name would pass for a call.
    let after = lexemes(text, failure.found().end).next().map_or(LINE_END, |next| &text[next]);
    if after == LINE_END && !failure.is_keyword(&failure.found_word()) {
        return Vec::new();
    }
    let margin = margin(text, offset);
    vec![Guess::new(Syntax::SharedLine, failure.found(), edit(gap..offset, format!("\n{margin}")))]
}

/// A condition with no keyword before it.
fn missing_opener(failure: &Failure) -> Vec<Guess> {
    let start = failure.line().first().map_or(failure.offset, |token| token.range.start);
    let guess = |opener: &str| {
        let problem = Syntax::Missing { token: opener.to_owned() };
        Guess::new(problem, start..start, insertion(start, format!("{opener} ")))
    };
    failure.table.blocks.iter().map(|words| guess(words.opener)).collect()
}

impl Failure<'_> {
    /// The tokens that may be at fault: the refused one, the one before and the first of the line.
    fn suspects(&self) -> Vec<Range<usize>> {
        let earlier = self.previous().into_iter().chain(self.line().first());
        let mut suspects = vec![self.found()];
        suspects.extend(earlier.map(|token| token.range.clone()));
        suspects.dedup();
        suspects
    }
}
