//! Recognises a feature that Lousa leaves out, such as Pascal's classes, so that it gets one error
//! by name instead of a syntax error on each of its lines.

use std::ops::Range;

use super::ParseFailure;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Section;
use crate::frontend::syntax::lexeme::is_word_character;

/// How many tokens before a syntax error are searched for the start of an unsupported feature. The
/// parser takes `class` for a name, so it gets this far into `= class(TBase, IShape)`.
const LOOKBACK: usize = 8;

pub fn feature(failure: &ParseFailure) -> Option<Diagnostic> {
    let ParseFailure { text, table, .. } = *failure;
    let accepted = failure.tokens.iter().rev().take(LOOKBACK).map(|token| token.range.clone());
    let is_in_statement = |token: &Range<usize>| Some(&text[token.clone()]) != table.separator;
    let mut recent: Vec<_> = accepted.take_while(is_in_statement).collect();
    recent.reverse();
    recent.push(failure.found());
    table.unsupported.iter().find_map(|&(opening, feature)| {
        let is_spelt =
            |(token, word): (&Range<usize>, &&str)| text[token.clone()].eq_ignore_ascii_case(word);
        let run =
            recent.windows(opening.len()).find(|run| run.iter().zip(opening).all(is_spelt))?;
        let word = run.iter().find(|token| text[token.start..].starts_with(is_word_character))?;
        // In `try := 1`, the word is a variable's name.
        let is_name = text[word.end..].trim_start().starts_with([':', ',']);
        (!is_name).then(|| Diagnostic::new(Section::Unsupported { feature }, word.clone().into()))
    })
}
