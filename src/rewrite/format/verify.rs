//! The formatter's self-check: a result is returned only if it parses as the same program.

use super::Layout;
use super::comments::split_keyword;
use super::tokens::{self, PlacedToken, TokenRole};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::FormatProblem;
use crate::base::source::Span;
use crate::frontend::syntax::{Grammar, concrete_tree, is_blank};

/// A text and its tokens.
#[derive(Clone, Copy)]
pub struct TokenizedText<'a> {
    pub text: &'a str,
    pub tokens: &'a [PlacedToken],
}

/// Parses `result`, and fails unless it has the tokens, the structure and the comments of `before`.
pub fn same_program(
    before: TokenizedText,
    result: &str,
    grammar: &'static Grammar,
    layout: &Layout,
) -> Result<(), Box<Diagnostic>> {
    let difference = concrete_tree(result, grammar).map_or(Some(Span::at(0)), |tree| {
        let tokens = tokens::of(&tree, result, layout, layout.indent);
        first_difference(before, TokenizedText { text: result, tokens: &tokens })
    });
    difference.map_or(Ok(()), |span| Err(Diagnostic::new(FormatProblem::SelfCheck, span).into()))
}

/// The first span of `before` that differs in `after` by more than layout and keyword case.
fn first_difference(before: TokenizedText, after: TokenizedText) -> Option<Span> {
    // Code and comments are compared separately, since a comment may swap places with a brace.
    let in_code = || first_unmatched(before, after, |role| role != TokenRole::Comment);
    let in_comments = || first_unmatched(before, after, |role| role == TokenRole::Comment);
    // Text that the tree shows no token for would be missing from both lists.
    let in_between = || (before.visible_between() != after.visible_between()).then(|| Span::at(0));
    in_code().or_else(in_comments).or_else(in_between)
}

fn first_unmatched(
    before: TokenizedText,
    after: TokenizedText,
    counts: fn(TokenRole) -> bool,
) -> Option<Span> {
    let mut results = after.tokens.iter().filter(|token| counts(token.role));
    for old in before.tokens.iter().filter(|token| counts(token.role)) {
        let is_kept = results.next().is_some_and(|new| {
            old.kind == new.kind
                && (old.role == TokenRole::Comment || old.depth == new.depth)
                && reads_alike(old.role, before.slice(old), after.slice(new))
        });
        if !is_kept {
            return Some(old.range.clone().into());
        }
    }
    results.next().map(|_| Span::at(before.text.len()))
}

fn reads_alike(role: TokenRole, old: &str, new: &str) -> bool {
    match role {
        _ if old == new => true,
        TokenRole::Keyword if old.eq_ignore_ascii_case(new) => true,
        TokenRole::Keyword => visible(&old.to_lowercase()).eq(visible(&new.to_lowercase())),
        TokenRole::Comment => {
            let ((old_keyword, old), (new_keyword, new)) = (split_keyword(old), split_keyword(new));
            reads_alike(TokenRole::Keyword, old_keyword, new_keyword)
                && trimmed_lines(old).eq(trimmed_lines(new))
        }
        TokenRole::Plain | TokenRole::Epilogue => false,
    }
}

fn visible(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&next| next != '\n' && !is_blank(next))
}

fn trimmed_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').map(|line| line.trim_matches(is_blank))
}

impl TokenizedText<'_> {
    /// How many characters, other than white space, lie outside every token.
    fn visible_between(&self) -> usize {
        let ends = std::iter::once(0).chain(self.tokens.iter().map(|token| token.range.end));
        let starts = self.tokens.iter().map(|token| token.range.start).chain([self.text.len()]);
        ends.zip(starts).map(|(end, start)| visible(&self.text[end..start]).count()).sum()
    }

    fn slice(&self, token: &PlacedToken) -> &str {
        &self.text[token.range.clone()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::diagnostics::Language;
    use crate::base::diagnostics::render::{Subject, render};
    use crate::base::source::Source;
    use crate::pipeline::detect;

    const PROGRAM: &str = "program p; begin { a b } if x then y := 'um'; z := 1 end. resto";

    /// The verifier's error if formatting `PROGRAM` had replaced `old` by `new`.
    fn error_for(old: &str, new: &str) -> Option<Diagnostic> {
        let dialect = detect(&Source::new("p", PROGRAM)).unwrap();
        let tree = concrete_tree(PROGRAM, &dialect.grammar).unwrap();
        let tokens = tokens::of(&tree, PROGRAM, dialect.layout, 2);
        let before = TokenizedText { text: PROGRAM, tokens: &tokens };
        same_program(before, &PROGRAM.replace(old, new), &dialect.grammar, dialect.layout)
            .err()
            .map(|error| *error)
    }

    fn error_code(old: &str, new: &str) -> Option<&'static str> {
        error_for(old, new).map(|error| error.code())
    }

    #[test]
    fn the_error_points_at_what_would_change() {
        let (source, error) = (Source::new("p.pas", PROGRAM), error_for("'um'", "'UM'").unwrap());
        insta::with_settings!(
            { snapshot_path => concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots/cli"), prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!("E593", anstream::adapter::strip_str(&render(&error, Subject::Text(&source), Language::Portuguese))) }
        );
    }

    #[test]
    fn layout_and_the_case_of_keywords_may_change() {
        assert_eq!(error_code(" if x then ", "\n  IF x THEN\n    "), None);
    }

    #[test]
    fn a_damaged_result_is_rejected() {
        let damages = [
            ("{ a b }", ""),
            ("a b", "ab"),
            ("x then", "X then"),
            ("'um'", "'UM'"),
            ("; z := 1", ""),
            ("then y", "theny"),
            ("resto", "res to"),
        ];
        for (old, new) in damages {
            assert_eq!(error_code(old, new), Some("E593"), "{old} became {new}");
        }
    }
}
