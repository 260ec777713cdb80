//! Mistakes in quoting a text. A wrong quote shifts every later token of its line, so it is looked
//! for before any repair is tried.

use super::guess::Guess;
use super::{IDENTIFIER, LINE_END, ParseFailure, edit, insertion};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::Span;
use crate::frontend::syntax::lexeme::{lexemes, line_around, skip_blanks};

const QUOTES: [char; 11] = ['"', '\'', '“', '”', '‘', '’', '`', '´', '¨', '«', '»'];

/// How many places on a line are tried for its missing quote, and how many that parse are kept.
const MAX_PLACES: usize = 16;
const MAX_GUESSES: usize = 3;

/// The most lines that a text is suspected of running over.
const MAX_TEXT_LINES: usize = 6;

pub fn diagnose(failure: &ParseFailure) -> Vec<Guess> {
    match other_quotes(failure) {
        Some(error) => vec![error.into()],
        None => unpaired_quote(failure).map_or_else(Vec::new, |quote| unpaired(failure, quote)),
    }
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

/// The quote that opens a text with no end on the wrong line.
fn unpaired_quote(failure: &ParseFailure) -> Option<usize> {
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
    opening
}

/// Guesses where the partner of the quote at `lone` was lost. The shortest text comes first:
/// in `escreva("Total: , x)` the checker will tell whether `x` can be a variable.
fn unpaired(failure: &ParseFailure, lone: usize) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let (line, quote) = (line_around(text, lone), table.quote.to_string());
    let code_end = text[..line.end].trim_end().len();
    let places = |marks: &'static [char]| {
        text[line.clone()].match_indices(marks).map(|(at, _)| line.start + at).collect::<Vec<_>>()
    };
    let closings = places(&[',', ')', ';', '+', ':']).into_iter().chain([code_end]);
    let first_word = lexemes(text, line.start).next().map(|word| word.end);
    let openings = places(&['(', ',', '+', '=', '-']).into_iter().map(|at| at + 1);
    let openings = openings.rev().chain(first_word);

    let closing = |at: usize| {
        let start = text[line.start..at].rfind(table.quote)? + line.start;
        let problem = Syntax::UnclosedText { quote: quote.clone() };
        // Before `+`, nothing tells the text's own last blank from the one around the operator.
        let is_certain = !text[at..].starts_with(['+', ':']);
        // In `"sim'`, the other quote was meant to close the text.
        let end = text[start + quote.len()..at]
            .strip_suffix(QUOTES)
            .map_or(at, |it| start + quote.len() + it.len());
        let guess = Guess::new(problem, start..at, edit(end..at, &quote)).fix_if(is_certain);
        Some((at - start, guess))
    };
    let opening = |at: usize| {
        let end = text[at..line.end].find(table.quote)? + at + quote.len();
        let start = skip_blanks(text, at);
        let (at, is_certain) = match (text[..at].ends_with('('), start - at) {
            (true, _) | (_, 0) => (at, true),
            (false, blanks) => (start, blanks == 1 && !text[..at].ends_with([',', '+'])),
        };
        let problem = Syntax::UnopenedText { quote: quote.clone() };
        Some((end - at, Guess::new(problem, at..end, insertion(at, &quote)).fix_if(is_certain)))
    };
    let mut guesses: Vec<_> =
        closings.filter_map(closing).chain(openings.filter_map(opening)).collect();
    // An empty text is seldom what was meant.
    guesses.sort_by_key(|(length, _)| (*length <= quote.len(), *length));
    let guesses = guesses.into_iter().take(MAX_PLACES).map(|(_, guess)| guess);
    let holds = |guess: &Guess| failure.reach(&guess.edits) > line.end;
    let spanning = on_several_lines(failure, lone);
    let held: Vec<_> =
        spanning.into_iter().chain(guesses).filter(holds).take(MAX_GUESSES).collect();
    if !held.is_empty() {
        return held;
    }
    vec![Diagnostic::new(Syntax::UnclosedText { quote }, Span::from(lone..line.end)).into()]
}

/// Guesses that the text at `lone` goes on over the next few lines, up to another lone quote.
fn on_several_lines(failure: &ParseFailure, lone: usize) -> Option<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let (line, inside) = (line_around(text, lone), lone + table.quote.len_utf8());
    let end = inside + text.get(inside..)?.find(table.quote)?;
    let (between, last_line) = (&text[inside..end], &text[line_around(text, end)]);
    let is_lone = last_line.matches(table.quote).count() % 2 == 1;
    // A line that ends its statement is whole, and has only lost a quote.
    let is_whole = text[line.clone()].trim_end().ends_with([')', ';']);
    let problem = Syntax::UnclosedText { quote: table.quote.to_string() };
    let guess = Guess::new(problem, lone..line.end, edit(inside..end, "")).fix_if(false);
    (is_lone && !is_whole && between.matches(LINE_END).count() <= MAX_TEXT_LINES).then_some(guess)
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
    vec![Guess::new(Syntax::MissingQuotes { quote: quote.into() }, words, quoted)]
}
