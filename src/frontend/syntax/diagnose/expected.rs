//! The fallback when no edit repairs the statement: an error that lists the expected tokens.

use super::{IDENTIFIER, INTEGER, LINE_END, ParseFailure, STRING, excerpt, foreign, insertion};
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint, SyntaxItem};
use crate::base::diagnostics::{Diagnostic, OneOf};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::is_word_character;

/// The most alternatives that a message lists; a longer list is no help.
const MAX_CHOICES: usize = 5;

pub fn diagnose(failure: &ParseFailure) -> Diagnostic {
    if let Some(error) = foreign::unrepaired(failure) {
        return error;
    }
    // Text that the grammar skipped as another language's comment may have been meant as code.
    let skipped =
        failure.rest_of_line(failure.gap()).next().filter(|_| failure.table.line_oriented);
    let rejected = skipped.filter(|it| it.start < failure.offset).unwrap_or(failure.found());
    let choices = choices(failure);
    // If so, the rejected token starts a statement, and the line above is the unfinished one.
    let stops_short = failure.previous().is_some()
        && failure.line().is_empty()
        && failure.table.runs_statements_together()
        && choices.iter().any(|piece| goes_on_with_a_statement(failure, piece));
    let (found, place) = match &failure.text[rejected.clone()] {
        "" => (SyntaxItem::EndOfFile, failure.gap()..failure.gap()),
        LINE_END => (SyntaxItem::EndOfLine, failure.gap()..failure.gap()),
        _ if stops_short || failure.lacks_last_value() => {
            (SyntaxItem::EndOfLine, failure.gap()..failure.gap())
        }
        text => (SyntaxItem::Token { text: excerpt(text) }, rejected),
    };
    let problem = match choices.len() {
        1..=MAX_CHOICES => Syntax::Expected { expected: OneOf(choices), found },
        _ => Syntax::Unexpected { found },
    };
    let error = Diagnostic::new(problem, place.into());
    match failure.table.line_comment.filter(|_| looks_like_a_comment(failure)) {
        Some(mark) => error.with_hint(SyntaxHint::MaybeComment { mark }),
        None => error,
    }
}

fn goes_on_with_a_statement(failure: &ParseFailure, piece: &SyntaxItem) -> bool {
    match piece {
        SyntaxItem::Token { text } => !failure.is_keyword(text) && !failure.is_block_word(text),
        SyntaxItem::Statement => false,
        _ => true,
    }
}

/// Whether the wrong line looks like a comment: it starts with prose, or with a mark such as `*`.
fn looks_like_a_comment(failure: &ParseFailure) -> bool {
    let start = failure.code_start();
    let words = failure.rest_of_line(start).map(|piece| &failure.text[piece]);
    let is_plain =
        |word: &&str| word.starts_with(is_word_character) && !failure.is_keyword(&fold(word));
    ["/", "\\", "-", "*", "(*"].iter().any(|mark| failure.text[start..].starts_with(mark))
        || words.filter(|word| *word != ":").take_while(is_plain).count() > 1
}

fn choices(failure: &ParseFailure) -> Vec<SyntaxItem> {
    let lookaheads = failure.trials.lookaheads(failure.state);
    let takes = |kind, sample: &str| lookaheads.contains(&kind) && failure.takes(sample);
    if failure.wants_type() {
        return vec![SyntaxItem::Type];
    }
    if failure.wants_value() && takes(INTEGER, "1") {
        return vec![SyntaxItem::Value];
    }
    if takes(STRING, &failure.table.quote.to_string().repeat(2)) {
        return vec![SyntaxItem::Text];
    }
    let tokens = failure.candidates();
    if takes(IDENTIFIER, "x") {
        // Where many keywords are accepted as well as a name, a statement or a section starts.
        return vec![if tokens.len() > MAX_CHOICES {
            SyntaxItem::Statement
        } else {
            SyntaxItem::Name
        }];
    }
    let takes_operator = failure.table.operators.first().is_some_and(|first| takes(first, first));
    // After a complete value, these would only start another construct, such as a call.
    let is_worth_offering =
        |token: &&str| !(takes_operator && matches!(*token, "(" | "[" | ":" | ";"));
    let tokens = tokens.into_iter().filter(is_worth_offering).filter(|token| failure.takes(token));
    let mut choices: Vec<SyntaxItem> =
        tokens.map(|token| SyntaxItem::Token { text: token.into() }).collect();
    if takes_operator {
        choices.push(SyntaxItem::Operator);
    } else if failure.table.assignment != "=" && takes("=", "=") {
        // Here `=` is not an operator but the sign of a definition, as in `const n = 1`.
        choices.insert(0, SyntaxItem::Token { text: "=".to_owned() });
    }
    if failure.previous().is_some() && takes(LINE_END, LINE_END) {
        choices.push(SyntaxItem::EndOfLine);
    }
    choices
}

impl<'a> ParseFailure<'a> {
    /// The punctuation and keywords, other than operators, that the parser's state seems to allow.
    pub(super) fn candidates(&self) -> Vec<&'a str> {
        let lookaheads = self.trials.lookaheads(self.state);
        // Where a value is expected, the allowed keywords are values too, and not worth listing.
        let wants_value = self.wants_value();
        let keywords =
            self.keywords().filter(|word| !wants_value && !self.table.operators.contains(word));
        // Outside brackets these tokens are typos: a grammar may tolerate them, but never suggest
        // one.
        let is_typo = |token: &str| {
            self.outline.brackets.is_empty()
                && (matches!(token, ")" | "]") || (token == ";" && self.table.line_oriented))
        };
        let tokens = self.table.punctuation.iter().copied().chain(keywords);
        tokens.filter(|token| lookaheads.contains(token) && !is_typo(token)).collect()
    }

    /// Whether the parser really accepts `token` next, by a trial parse. True if the budget is
    /// spent.
    pub(super) fn takes(&self, token: &str) -> bool {
        let attempt = insertion(self.offset, format!(" {token} "));
        self.trials.reach_after(self.text, &[attempt]).is_none_or(|reach| reach >= self.offset)
    }
}
