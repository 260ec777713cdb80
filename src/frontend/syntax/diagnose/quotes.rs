//! Mistakes in quoting a text. A wrong quote shifts every later token of its line, so it is looked
//! for before any repair is tried.

use super::guess::Guess;
use super::{IDENTIFIER, ParseFailure, edit};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::Span;
use crate::frontend::syntax::lexeme::line_around;

const QUOTES: [char; 7] = ['"', '\'', '“', '”', '‘', '’', '`'];

pub fn diagnose(failure: &ParseFailure) -> Option<Diagnostic> {
    other_quotes(failure).or_else(|| unclosed(failure))
}

/// Reports a text literal between quotes that this dialect does not use.
fn other_quotes(failure: &ParseFailure) -> Option<Diagnostic> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let is_other = |character| character != table.quote && QUOTES.contains(&character);
    let rest = &text[offset..line_around(text, offset).end];
    let inside = rest.strip_prefix(is_other)?;
    let (content, after) = inside.split_once(is_other)?;
    let range = offset..offset + rest.len() - after.len();
    let quote = table.quote.to_string();
    let fix = edit(range, format!("{quote}{content}{quote}"));
    let mut error = Diagnostic::new(Syntax::WrongQuotes { quote }, fix.span);
    error.fix.extend(Some(fix).filter(|_| !content.contains(table.quote)));
    Some(error)
}

/// Reports a text literal that is not closed on its line.
fn unclosed(failure: &ParseFailure) -> Option<Diagnostic> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let line_end = line_around(text, offset).end;
    let mut opening = None;
    for (index, character) in text[offset..line_end].char_indices() {
        let here = offset + index;
        if character == table.quote || (index == 0 && character == '“') {
            opening = opening.xor(Some(here));
        } else if opening.is_none() && failure.is_comment(here) {
            break;
        }
    }
    let problem = Syntax::UnclosedText { quote: table.quote.to_string() };
    Some(Diagnostic::new(problem, Span::from(opening?..line_end)))
}

/// Guesses that a text lacks its quotes: `escreva(Bom dia)`.
pub fn missing(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let [.., bracket, word] = failure.line() else { return Vec::new() };
    let rest = &text[offset..line_around(text, offset).end];
    let is_prose =
        bracket.kind == "(" && word.kind == IDENTIFIER && rest.starts_with(char::is_alphabetic);
    let Some(length) = rest.rfind(')').filter(|_| is_prose && !rest.contains(table.quote)) else {
        return Vec::new();
    };
    let (words, quote) = (word.range.start..offset + length, table.quote);
    let quoted = edit(words.clone(), format!("{quote}{}{quote}", &text[words.clone()]));
    vec![Guess::new(Syntax::MissingQuotes { quote: quote.into() }, words, quoted).fix_if(false)]
}
