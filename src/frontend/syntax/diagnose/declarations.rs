//! Guesses about declarations: their form, their place and the names in them.

use super::guess::Guess;
use super::{IDENTIFIER, LINE_END, ParseFailure, edit, excerpt, insertion, line_insertion, lines};
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint, SyntaxItem};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::is_word_character;

/// The most lexemes in an invalid name: three, as in `nota-1`.
const MAX_NAME_PIECES: usize = 3;

/// Guesses that the type was written before the names, as in C: `inteiro x` for `x: inteiro`.
pub fn type_first(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let section = failure.table.declarations.as_ref().map(|words| words.section);
    let first = failure.line().iter().find(|token| Some(token.kind.as_str()) != section);
    let first = first.map_or(failure.found(), |token| token.range.clone());
    if !failure.is_type(&text[first.clone()]) {
        return Vec::new();
    }
    let end = failure.code_end();
    let names = text[first.end..end].trim_start_matches([':', ' ', '\t']).trim_end_matches(';');
    let declaration = format!("{names}{} {}", failure.colon(), &text[first.clone()]);
    vec![Guess::new(Syntax::TypeFirst, first.clone(), edit(first.start..end, declaration))]
}

pub fn missing_type(failure: &ParseFailure) -> Vec<Guess> {
    let (Some(words), Some(previous)) = (&failure.table.declarations, failure.previous()) else {
        return Vec::new();
    };
    // Among arguments, a colon starts a format (`x:5:2`) and not a type.
    if failure.wants_value() {
        return Vec::new();
    }
    let (gap, example) = (failure.gap(), words.types[0]);
    let colon = if previous.kind == ":" { "" } else { failure.colon() };
    let edit = insertion(gap, format!("{colon} {example} "));
    let mut guess = Guess::new(Syntax::MissingType, gap..gap, edit).fix_if(false);
    guess.error = guess.error.with_hint(match words.has_colon {
        true => SyntaxHint::TypeAfterColon { example },
        false => SyntaxHint::TypeAfterNames { example },
    });
    vec![guess]
}

pub fn initial_value(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let follows_type =
        failure.previous().is_some_and(|it| failure.is_type(&text[it.range.clone()]));
    let assigns = ["=", ":=", table.assignment].iter().any(|sign| text[offset..].starts_with(sign));
    if !follows_type || !assigns {
        return Vec::new();
    }
    let problem = Syntax::InitialValue { assignment: table.assignment };
    let value = offset..failure.code_end();
    vec![Guess::new(problem, value.clone(), edit(value, "")).fix_if(false)]
}

/// Guesses an invalid name, with a space, a symbol or a leading digit: `nota 1`, `nota-1`, `1a`.
pub fn bad_name(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let start = match failure.previous() {
        Some(previous) if previous.kind == IDENTIFIER => previous.range.start,
        _ if failure.found_text().starts_with(char::is_numeric) => failure.offset,
        _ => return Vec::new(),
    };
    let mut pieces = failure.rest_of_line(start).take(MAX_NAME_PIECES);
    let last = pieces.find(|piece| {
        failure.is_followed_like_a_name(piece.end)
            || (failure.tokens.len() == 2 && text[piece.end..].trim_start().starts_with(';'))
    });
    let is_outside_brackets = failure.outline.brackets.is_empty();
    let Some(last) = last.filter(|last| last.end > failure.offset && is_outside_brackets) else {
        return Vec::new();
    };
    let name = start..last.end;
    let problem = Syntax::BadName { written: excerpt(&failure.text[name.clone()]) };
    let words: Vec<&str> = text[name.clone()].split_whitespace().collect();
    let is_spaced = words.len() > 1 && words.concat().chars().all(is_word_character);
    if !is_spaced || words[0].starts_with(char::is_numeric) {
        return vec![Guess::new(problem, name.clone(), edit(name, "x")).fix_if(false)];
    }
    // The checker tells which spelling the rest of the program uses. So does `nota 1, nota 2`.
    let joined = |joint: &str| {
        let mut guess =
            Guess::new(problem.clone(), name.clone(), edit(name.clone(), words.join(joint)));
        lines::repeat(failure, &mut guess.edits, |stop, last| {
            let gap = text[..stop].trim_end_matches(' ').len()..stop;
            let is_on_the_line = !text[last..stop].contains(LINE_END);
            (is_on_the_line && !gap.is_empty()).then(|| edit(gap, joint))
        });
        guess
    };
    vec![joined("_"), joined("")]
}

/// Guesses that a declaration was written among the statements.
pub fn late(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let Some(words) = &table.declarations else { return Vec::new() };
    let line = failure.code_start()..failure.code_end();
    let earlier = &failure.tokens[..failure.tokens.len() - failure.line().len()];
    let landmark = words.body.unwrap_or(words.section);
    let Some(landmark) = earlier.iter().rfind(|token| token.kind == landmark) else {
        return Vec::new();
    };
    let follows_declaration = earlier.last().is_some_and(|last| failure.is_type(&last.kind));
    if follows_declaration {
        return Vec::new();
    }
    let has_keyword = failure.line().is_empty() && failure.found_word() == words.section;
    let declaration = &text[if has_keyword { failure.found().end } else { line.start }..line.end];
    // Who declares among the statements often puts the type first too: `inteiro idade`.
    let declaration = match declaration.trim().trim_end_matches(';').split_once(' ') {
        Some((ty, names)) if failure.is_type(ty) => {
            format!("{names}{} {ty}{}", failure.colon(), table.separator.unwrap_or_default())
        }
        _ => declaration.to_owned(),
    };
    let (moved, body) = match words.body {
        Some(body) => (
            line_insertion(text, landmark.range.start, &format!("{} {declaration}", words.section)),
            SyntaxItem::Token { text: body.to_owned() },
        ),
        None => {
            (insertion(landmark.range.end, format!(" {declaration} ")), SyntaxItem::FirstStatement)
        }
    };
    let problem = Syntax::LateDeclaration { section: words.section, body };
    let mut guess = Guess::new(problem, line.clone(), moved);
    guess.edits.push(edit(line, ""));
    // Deleting the line always gets past the error, so test the moved copy on its own.
    let is_declaration = failure.reach(&guess.edits[..1]) >= failure.code_start();
    Vec::from_iter(is_declaration.then(|| guess.fix_if(false)))
}

/// Guesses that a statement was written among the declarations.
pub fn early_statement(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let Some(body) = table.declarations.as_ref().and_then(|words| words.body) else {
        return Vec::new();
    };
    let line = failure.code_start()..failure.code_end();
    let is_statement = failure.is_repaired(failure.reach(&[line_insertion(text, offset, body)]));
    let problem = Syntax::EarlyStatement { body };
    let guess = Guess::new(problem, line.clone(), edit(line, ""));
    Vec::from_iter(is_statement.then(|| guess.fix_if(false)))
}

impl ParseFailure<'_> {
    pub(super) fn colon(&self) -> &'static str {
        if self.table.declarations.as_ref().is_some_and(|words| words.has_colon) { ":" } else { "" }
    }

    pub(super) fn is_type(&self, word: &str) -> bool {
        let words = self.table.declarations.as_ref();
        words.is_some_and(|words| words.types.contains(&fold(word).as_str()))
    }
}
