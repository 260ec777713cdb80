//! When no edit mends the statement: says what could have come next.

use super::{Failure, IDENTIFIER, INTEGER, LINE_END, excerpt, insertion};
use crate::diagnostics::catalog::{Piece, Syntax};
use crate::diagnostics::{Diagnostic, OneOf};

/// A longer list of choices is no help.
const MAX_CHOICES: usize = 5;

pub fn diagnose(failure: &Failure) -> Diagnostic {
    let (found, place) = match failure.found_text() {
        "" => (Piece::EndOfFile, failure.gap()..failure.gap()),
        LINE_END => (Piece::EndOfLine, failure.gap()..failure.gap()),
        text => (Piece::Token { text: excerpt(text) }, failure.found()),
    };
    let choices = choices(failure);
    let problem = match choices.len() {
        1..=MAX_CHOICES => Syntax::Expected { expected: OneOf(choices), found },
        _ => Syntax::Unexpected { found },
    };
    Diagnostic::new(problem, place.into())
}

fn choices(failure: &Failure) -> Vec<Piece> {
    let lookaheads = failure.trials.lookaheads(failure.state);
    let takes = |kind, sample| lookaheads.contains(&kind) && failure.takes(sample);
    if takes(INTEGER, "1") {
        return vec![Piece::Value];
    }
    let tokens = failure.candidates();
    if takes(IDENTIFIER, "x") {
        // Many keywords can stand for a name only where a statement or a section starts.
        return vec![if tokens.len() > MAX_CHOICES { Piece::Statement } else { Piece::Name }];
    }
    let is_worth_offering = |token: &&str| *token != ";" || !failure.table.line_oriented;
    let tokens = tokens.into_iter().filter(is_worth_offering).filter(|token| failure.takes(token));
    let mut choices: Vec<Piece> = tokens.map(|token| Piece::Token { text: token.into() }).collect();
    if failure.table.operators.first().is_some_and(|operator| takes(operator, operator)) {
        choices.push(Piece::Operator);
    }
    if failure.previous().is_some() && takes(LINE_END, LINE_END) {
        choices.push(Piece::EndOfLine);
    }
    choices
}

impl<'a> Failure<'a> {
    /// The punctuation and keywords, operators apart, that the parser's state seems to allow.
    pub(super) fn candidates(&self) -> Vec<&'a str> {
        let lookaheads = self.trials.lookaheads(self.state);
        let keywords = self.trials.keywords().filter(|word| !self.table.operators.contains(word));
        let tokens = self.table.punctuation.iter().copied().chain(keywords);
        tokens.filter(|token| lookaheads.contains(token)).collect()
    }

    /// Whether the parser would really take `token` next. Without a budget, the state is believed.
    fn takes(&self, token: &str) -> bool {
        let attempt = insertion(self.offset, format!(" {token} "));
        self.trials.reach_after(self.text, &[attempt]).is_none_or(|reach| reach > 0)
    }
}
