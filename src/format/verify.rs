//! The self-check: a result is given out only if it reads back as the same program.

use super::comments::split_keyword;
use super::tokens::{Role, Token};
use crate::source::Span;
use crate::syntax::is_blank;

/// A text and its tokens.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub text: &'a str,
    pub tokens: &'a [Token<'a>],
}

/// Where in `before` the two first differ by more than layout and the case of keywords.
pub fn first_difference(before: Reading, after: Reading) -> Option<Span> {
    // Apart, since a comment may change places with the brace next to it.
    let in_code = || first_unmatched(before, after, |role| role != Role::Comment);
    let in_comments = || first_unmatched(before, after, |role| role == Role::Comment);
    // Text that the tree shows no token for would be missing from both lists.
    let in_between =
        || (visible(before.text).count() != visible(after.text).count()).then(|| Span::at(0));
    in_code().or_else(in_comments).or_else(in_between)
}

fn first_unmatched(before: Reading, after: Reading, counts: fn(Role) -> bool) -> Option<Span> {
    let mut results = after.tokens.iter().filter(|token| counts(token.role));
    for old in before.tokens.iter().filter(|token| counts(token.role)) {
        let is_kept = results.next().is_some_and(|new| {
            old.kind == new.kind
                && (old.role == Role::Comment || old.depth == new.depth)
                && reads_alike(old.role, before.slice(old), after.slice(new))
        });
        if !is_kept {
            return Some(old.range.clone().into());
        }
    }
    results.next().map(|_| Span::at(before.text.len()))
}

fn reads_alike(role: Role, old: &str, new: &str) -> bool {
    match role {
        _ if old == new => true,
        Role::Keyword => visible(&old.to_lowercase()).eq(visible(&new.to_lowercase())),
        Role::Comment => {
            let ((old_keyword, old), (new_keyword, new)) = (split_keyword(old), split_keyword(new));
            reads_alike(Role::Keyword, old_keyword, new_keyword)
                && trimmed_lines(old).eq(trimmed_lines(new))
        }
        Role::Plain | Role::Epilogue => false,
    }
}

fn visible(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&next| next != '\n' && !is_blank(next))
}

fn trimmed_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').map(|line| line.trim_matches(is_blank))
}

impl Reading<'_> {
    fn slice(&self, token: &Token) -> &str {
        &self.text[token.range.clone()]
    }
}
