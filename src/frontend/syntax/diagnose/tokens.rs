//! Guesses about one token or one pair of brackets: missing, wrong or surplus.

use std::ops::Range;

use super::guess::Guess;
use super::layout::surplus;
use super::{IDENTIFIER, LINE_END, ParseFailure, edit, excerpt, insertion, word_edit};
use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint, SyntaxItem};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::is_word_character;

/// Guesses that a call lacks its parentheses: `escreva "oi"`.
pub fn missing_parentheses(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let [name] = failure.line() else { return Vec::new() };
    let starts_argument = |first: char| first == table.quote || first.is_alphabetic();
    if name.kind != IDENTIFIER || !failure.found_text().starts_with(starts_argument) {
        return Vec::new();
    }
    let end = failure.code_end();
    let lacks_only_opener = text[offset..end].ends_with(')') && !text[offset..end].contains('(');
    if lacks_only_opener || failure.assigns_later() {
        return Vec::new();
    }
    let problem = Syntax::MissingParentheses { name: excerpt(&text[name.range.clone()]) };
    let mut guess = Guess::new(problem, offset..end, edit(name.range.end..offset, "("));
    guess.edits.push(insertion(end, ")"));
    vec![guess]
}

/// Guesses that a keyword statement was written as a call: `leia(x)` where `leia x` is right.
pub fn surplus_parentheses(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let opener = failure.outline.brackets.first().cloned().unwrap_or(failure.found());
    let keyword = failure.line().iter().rfind(|token| token.range.end <= opener.start);
    let closer = failure.rest_of_line(failure.offset).filter(|it| &text[it.clone()] == ")").last();
    let (Some(keyword), Some(closer)) = (keyword, closer) else { return Vec::new() };
    if &text[opener.clone()] != "(" || !failure.is_keyword(&keyword.kind) {
        return Vec::new();
    }
    let problem = Syntax::SurplusParentheses { keyword: excerpt(&text[keyword.range.clone()]) };
    let opening = edit(keyword.range.end..opener.end, " ");
    let mut guess = Guess::new(problem, opener.start..closer.end, opening);
    guess.edits.push(edit(closer, ""));
    vec![guess]
}

/// Guesses a closing bracket with no opener. The grammar may have read it as the statement's end.
pub fn unopened_bracket(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let start = failure.code_start();
    let mut depth = failure.outline.brackets.iter().filter(|opener| opener.start < start).count();
    let mut unopened = Vec::new();
    for token in failure.rest_of_line(start) {
        match &text[token.clone()] {
            "(" | "[" => depth += 1,
            ")" | "]" if depth == 0 => unopened.push(token),
            ")" | "]" => depth -= 1,
            _ => {}
        }
    }
    let Some(first) = unopened.first().cloned() else { return Vec::new() };
    let (opener, closer) = if &text[first.clone()] == ")" { ("(", ")") } else { ("[", "]") };
    let mut guess = Guess::new(Syntax::Unopened { opener, closer }, first.clone(), edit(first, ""));
    guess.edits = unopened.into_iter().map(|token| edit(token, "")).collect();
    vec![guess.fix_if(false)]
}

/// Guesses that a bracket should have closed at the end of an earlier line, or before an
/// assignment: `v[i <- 1` may parse as the comparison `i < -1`.
pub fn left_open_earlier(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let Some(opener) = failure.outline.brackets.last() else { return Vec::new() };
    let closer = if &text[opener.clone()] == "[" { "]" } else { ")" };
    let from_opener =
        &failure.tokens[failure.tokens.partition_point(|it| it.range.start < opener.start)..];
    let last_inside = from_opener.windows(2).find(|pair| {
        text[pair[0].range.end..pair[1].range.start].contains(LINE_END)
            || (closer == "]" && text[pair[1].range.start..].starts_with(table.assignment))
    });
    let guess = |gap: usize| {
        let problem = Syntax::UnclosedBracket { closer: closer.to_owned() };
        let mut guess = Guess::new(problem, gap..gap, insertion(gap, closer));
        guess.error = guess.error.with_label(opener.clone().into(), SyntaxHint::BracketOpenedHere);
        guess
    };
    Vec::from_iter(last_inside.map(|pair| guess(pair[0].range.end)))
}

/// Guesses a missing name, where the keyword after it was read as that name: `para de 1 ate 9`.
pub fn missing_name(failure: &ParseFailure) -> Vec<Guess> {
    let Some(word) = failure.previous().filter(|it| it.kind == IDENTIFIER) else {
        return Vec::new();
    };
    let written = &failure.text[word.range.clone()];
    let found = SyntaxItem::Token { text: excerpt(written) };
    let problem = Syntax::Expected { expected: OneOf(vec![SyntaxItem::Name]), found };
    let guess = Guess::new(problem, word.range.clone(), insertion(word.range.start, "x "));
    let is_link = failure.table.linking_words.contains(&fold(written).as_str());
    Vec::from_iter(is_link.then(|| guess.fix_if(false)))
}

pub fn missing_token(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let gap = failure.gap();
    let guess = |token: &str| {
        let edit = word_edit(text, gap..gap, token);
        let (")" | "]", Some(opener)) = (token, failure.outline.brackets.last()) else {
            // In `escreva(x 8)`, the number may as well be a width.
            let may_be_width = token == ","
                && failure.found_text().starts_with(char::is_numeric)
                && failure.candidates().contains(&":");
            let guess = Guess::new(Syntax::Missing { token: token.to_owned() }, gap..gap, edit);
            return guess.fix_if(!may_be_width);
        };
        // With an operator inside, the bracket could close before it or after.
        let mut inside = failure.tokens.iter().rev().take_while(|it| it.range.start > opener.start);
        let is_certain = !inside.any(|it| table.operators.contains(&it.kind.as_str()));
        let problem = Syntax::UnclosedBracket { closer: token.to_owned() };
        let mut guess = Guess::new(problem, gap..gap, edit).fix_if(is_certain);
        guess.error = guess.error.with_label(opener.clone().into(), SyntaxHint::BracketOpenedHere);
        guess
    };
    failure.plausible_tokens().into_iter().map(guess).collect()
}

/// Guesses that a word or a symbol was written in place of another.
pub fn wrong_token(failure: &ParseFailure) -> Vec<Guess> {
    let found = failure.found_text();
    let is_word = found.starts_with(char::is_alphabetic);
    let is_value =
        found.starts_with(|first: char| first.is_numeric() || first == failure.table.quote);
    // With a separator in place of `:=`, the two sides would parse as statements.
    let assigns = failure.table.separator.is_some() && found == failure.table.assignment;
    if is_value || assigns || matches!(found, "" | LINE_END | "+" | "-" | "*" | "/") {
        return Vec::new();
    }
    let guess = |token: &str| {
        let problem = Syntax::WrongToken { found: excerpt(found), expected: token.to_owned() };
        Guess::new(problem, failure.found(), word_edit(failure.text, failure.found(), token))
    };
    // A name is never a typo for a symbol, nor is a word that starts its line.
    let is_name = is_word && !failure.is_keyword(&failure.found_word());
    let starts_line = is_word && failure.line().is_empty();
    let is_alike = |token: &&str| !(is_name || starts_line) || failure.is_keyword(token);
    failure.plausible_tokens().into_iter().filter(is_alike).map(guess).collect()
}

/// Guesses that a statement starts with the wrong keyword: `faca (i = 0; i < 3; i++)`.
pub fn wrong_keyword(failure: &ParseFailure) -> Vec<Guess> {
    let [first] = failure.line() else { return Vec::new() };
    if !failure.is_keyword(&first.kind)
        || failure.is_block_word(&first.kind)
        || failure.found_text() != "("
    {
        return Vec::new();
    }
    let guess = |keyword: &str| {
        let found = excerpt(&failure.text[first.range.clone()]);
        let problem = Syntax::WrongToken { found, expected: keyword.to_owned() };
        Guess::new(problem, first.range.clone(), edit(first.range.clone(), keyword)).blind()
    };
    failure.trials.keywords_at(failure.text, first.range.start).into_iter().map(guess).collect()
}

/// Guesses that a token was typed twice: `entao entao`. A repeated name or number gets no fix,
/// since `a a` may be meant as `a * a`.
pub fn doubled(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let recent = failure.line().iter().rev().take(2).rev().map(|token| token.range.clone());
    let recent: Vec<_> = recent.chain([failure.found()]).collect();
    let is_doubled = |pair: &&[Range<usize>]| text[pair[0].clone()] == text[pair[1].clone()];
    let guess = |pair: &[Range<usize>]| {
        let written = &text[pair[1].clone()];
        let is_operand =
            written.starts_with(is_word_character) && !failure.is_keyword(&fold(written));
        surplus(text, pair[0].end, pair[1].clone()).fix_if(!is_operand)
    };
    // Brackets that touch are nested, as in `(a + (b * c))`, and one may have lost its partner.
    let pairs = recent.windows(2).filter(is_doubled);
    pairs
        .filter(|pair| !matches!(&text[pair[0].clone()], "(" | ")") || pair[0].end < pair[1].start)
        .map(guess)
        .collect()
}

/// Guesses a surplus symbol or keyword. Dropping a name or a value would change the meaning.
pub fn surplus_token(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let ends_statement = table.separator == Some(failure.found_text());
    if failure.lacks_last_value() || (ends_statement && failure.wants_value()) {
        return Vec::new();
    }
    let previous = failure.previous().map(|token| token.range.clone());
    let guess = |token: Range<usize>| {
        let written = &text[token.clone()];
        let is_value = written.starts_with(is_word_character) || written.starts_with(table.quote);
        let is_operator = table.operators.contains(&fold(written).as_str());
        let is_suspect = !is_operator
            && (!is_value || failure.is_keyword(&fold(written)))
            && !matches!(written, "" | LINE_END);
        let parts_digits = text[..token.start].ends_with(char::is_numeric)
            && text[token.end..].starts_with(char::is_numeric);
        // Where names may hold blanks, dropping the token between two names would merge them.
        let parts_names = !is_value
            && failure.previous().is_some_and(|it| it.kind == IDENTIFIER)
            && failure.rest_of_line(token.end).next().is_some_and(|next| {
                let next = &text[next];
                next.starts_with(is_word_character) && !failure.is_keyword(&fold(next))
            });
        (is_suspect && !parts_digits && !parts_names).then(|| {
            let is_certain = !matches!(written, "(" | ")" | "[" | "]");
            let problem = Syntax::Surplus { found: excerpt(written) };
            Guess::new(problem, token.clone(), edit(token, "")).fix_if(is_certain)
        })
    };
    let separator = previous.filter(|it| matches!(&text[it.clone()], "," | ";"));
    let mut suspects = Vec::from_iter([failure.found()].into_iter().chain(separator));
    // A comma that ends the line above is a likelier slip than the word that starts this one.
    if failure.line().is_empty() {
        suspects.reverse();
    }
    suspects.into_iter().filter_map(guess).collect()
}

impl<'a> ParseFailure<'a> {
    /// The tokens that may have been left out or mistyped where the parser stopped.
    fn plausible_tokens(&self) -> Vec<&'a str> {
        let table = self.table;
        let candidates = self.candidates();
        let rest = &self.text[self.offset.min(self.code_end())..self.code_end()];
        let is_no_value =
            rest.starts_with(['+', '-']) || (rest.contains(')') && !rest.contains('('));
        let is_plausible = |token: &&str| match *token {
            // A missing opening bracket is seldom the mistake where a value is expected.
            "(" | "[" if self.wants_value() => false,
            // After these, a grammar may read a later assignment as a comparison.
            "(" | "," => !self.assigns_later() || !self.outline.brackets.is_empty(),
            token if token == table.assignment => !self.assigns_later() && !is_no_value,
            _ => true,
        };
        let tokens = table.linking_words.iter().chain(table.punctuation).copied();
        let is_expected = |token: &&str| {
            let first_word = token.split(' ').next().unwrap_or(token);
            self.previous().is_some() && candidates.contains(&first_word)
        };
        tokens.filter(is_expected).filter(is_plausible).collect()
    }

    fn assigns_later(&self) -> bool {
        let mut rest = self.rest_of_line(self.found().end);
        rest.any(|piece| self.text[piece.start..].starts_with(self.table.assignment))
    }
}
