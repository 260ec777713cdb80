//! Guesses for dialects in which a symbol separates statements.

use std::ops::Range;

use super::guess::Guess;
use super::{Failure, IDENTIFIER, edit, insertion, word_edit};
use crate::base::diagnostics::catalog::Syntax;
use crate::frontend::syntax::lexeme::{lexemes, line_around};
use crate::frontend::syntax::log::Token;

/// How many tokens before the refused one the mistake may be.
const MAX_TOKENS_BACK: usize = 16;

/// How many words of such names are suspected.
const MAX_SWALLOWED_WORDS: usize = 8;

/// A separator that ends a conditional before its `else`.
pub fn before_otherwise(failure: &Failure) -> Vec<Guess> {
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

/// A line that lacks its separator: the one before, or the one where the parser stopped.
pub fn missing(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, table, .. } = *failure;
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

/// A value for a name in a declaration that starts with its type.
pub fn initial_value(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, table, .. } = *failure;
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
    Vec::from_iter((is_declared && assigns).then(|| guess.cure_if(false)))
}

/// Where names may hold blanks, leaving out what stands between two of them makes them one.
pub fn joined_names(failure: &Failure) -> Vec<Guess> {
    let Failure { text, table, .. } = *failure;
    let mut guesses = Vec::new();
    for pair in failure.swallowed_words().windows(2).rev() {
        let gap = pair[0].end;
        if text[gap..pair[1].start].trim().is_empty() {
            guesses.extend(table.linking_words.iter().chain(&table.separator).map(|&token| {
                let problem = Syntax::Missing { token: token.to_owned() };
                Guess::new(problem, gap..gap, word_edit(text, gap..gap, token))
            }));
        }
    }
    guesses
}

impl Failure<'_> {
    /// The tokens since the last separator, or as many of them as are worth a look.
    fn statement(&self) -> &[Token] {
        let recent = &self.tokens[self.tokens.len().saturating_sub(MAX_TOKENS_BACK)..];
        let is_separator = |token: &Token| self.table.separator == Some(token.kind.as_str());
        recent.rsplit(is_separator).next().unwrap_or(recent)
    }

    /// The words of this statement's names that hold blanks, the refused token among them.
    pub(super) fn swallowed_words(&self) -> Vec<Range<usize>> {
        let tokens = self.statement().iter().chain(&self.refused);
        let names = tokens.filter(|token| token.kind == IDENTIFIER);
        let words = names.flat_map(|name| {
            let words = lexemes(&self.text[..name.range.end], name.range.start);
            Some(words.collect::<Vec<_>>()).filter(|words| words.len() > 1).unwrap_or_default()
        });
        words.take(MAX_SWALLOWED_WORDS).collect()
    }
}
