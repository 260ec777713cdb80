//! Guesses for dialects in which a symbol separates statements.

use std::ops::Range;

use super::guess::Guess;
use super::{IDENTIFIER, ParseFailure, edit, insertion, word_edit};
use crate::base::diagnostics::catalog::Syntax;
use crate::frontend::syntax::lexeme::{lexemes, line_around};
use crate::frontend::syntax::log::ParsedToken;

/// How many tokens before the one that the parser rejected are searched for the mistake.
const MAX_TOKENS_BACK: usize = 16;

/// How many words of multi-word names are tested as misspelt keywords.
const MAX_NAME_WORDS: usize = 8;

/// Guesses a `;` before `else`, which ends the `if` too early.
pub fn before_otherwise(failure: &ParseFailure) -> Vec<Guess> {
    let (Some(words), Some(previous)) = (&failure.table.branches, failure.previous()) else {
        return Vec::new();
    };
    let is_separator = failure.table.separator == Some(previous.kind.as_str());
    if !is_separator || failure.found_word() != words.otherwise {
        return Vec::new();
    }
    let problem = Syntax::SeparatorBeforeOtherwise {
        separator: previous.kind.clone(),
        otherwise: failure.found_text().to_owned(),
    };
    vec![Guess::new(problem, previous.range.clone(), edit(previous.range.clone(), ""))]
}

/// Guesses a missing separator, at the end of the line above or of the line where parsing stopped.
pub fn missing(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let Some(separator) = table.separator.filter(|_| failure.line().is_empty()) else {
        return Vec::new();
    };
    let guess = |gap| {
        let problem = Syntax::Missing { token: separator.to_owned() };
        Guess::new(problem, gap..gap, insertion(gap, separator))
    };
    let line_end = text[..line_around(text, offset).end].trim_end().len();
    vec![guess(failure.gap()), guess(line_end)]
}

/// Guesses an initial value in a declaration that starts with its type: `integer n := 0;`.
pub fn initial_value(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let [.., before, name] = failure.tokens.as_slice() else { return Vec::new() };
    let is_declared = name.kind == IDENTIFIER
        && (before.kind == "," || failure.is_keyword(&before.kind))
        && failure.statement().first().is_some_and(|first| failure.is_keyword(&first.kind));
    let assigns = ["=", table.assignment].contains(&failure.found_text());
    let mut rest = failure.rest_of_line(offset);
    let Some(end) = rest.find(|piece| table.separator == Some(&text[piece.clone()])) else {
        return Vec::new();
    };
    let problem = Syntax::InitialValue { assignment: table.assignment };
    let guess = Guess::new(problem, offset..end.start, edit(offset..end.start, ""));
    Vec::from_iter((is_declared && assigns).then(|| guess.fix_if(false)))
}

/// Guesses a missing keyword or separator between two names. Where names may hold blanks, `a b`
/// parses as one name.
pub fn joined_names(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let mut guesses = Vec::new();
    for pair in failure.words_within_names().windows(2).rev() {
        let gap = pair[0].end;
        if text[gap..pair[1].start].trim().is_empty() {
            guesses.extend(
                table.linking_words.iter().chain(&table.separator).chain(&["(", ","]).map(
                    |&token| {
                        let problem = Syntax::Missing { token: token.to_owned() };
                        Guess::new(problem, gap..gap, word_edit(text, gap..gap, token))
                    },
                ),
            );
        }
    }
    guesses
}

impl ParseFailure<'_> {
    /// The tokens since the last separator, at most [`MAX_TOKENS_BACK`] of them.
    fn statement(&self) -> &[ParsedToken] {
        let recent = &self.tokens[self.tokens.len().saturating_sub(MAX_TOKENS_BACK)..];
        let is_separator = |token: &ParsedToken| self.table.separator == Some(token.kind.as_str());
        recent.rsplit(is_separator).next().unwrap_or(recent)
    }

    /// The words of this statement's multi-word names, including the rejected token.
    pub(super) fn words_within_names(&self) -> Vec<Range<usize>> {
        let tokens = self.statement().iter().chain(&self.rejected);
        let names = tokens.filter(|token| token.kind == IDENTIFIER);
        let words = names.flat_map(|name| {
            let words = lexemes(&self.text[..name.range.end], name.range.start);
            Some(words.collect::<Vec<_>>()).filter(|words| words.len() > 1).unwrap_or_default()
        });
        words.take(MAX_NAME_WORDS).collect()
    }
}
