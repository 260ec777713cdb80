//! The self-check: a result is given out only if it reads back as the same program.

use super::Layout;
use super::comments::split_keyword;
use super::tokens::{self, Role, Token};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::FormatProblem;
use crate::base::source::Span;
use crate::frontend::syntax::{Grammar, concrete_tree, is_blank};

/// A text and its tokens.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub text: &'a str,
    pub tokens: &'a [Token],
}

/// Parses `result`, and fails unless it has the tokens, the structure and the comments of `before`.
pub fn same_program(
    before: Reading,
    result: &str,
    grammar: &'static Grammar,
    layout: &Layout,
) -> Result<(), Box<Diagnostic>> {
    let difference = concrete_tree(result, grammar).map_or(Some(Span::at(0)), |tree| {
        let tokens = tokens::of(&tree, result, layout, layout.indent);
        first_difference(before, Reading { text: result, tokens: &tokens })
    });
    difference.map_or(Ok(()), |span| Err(Diagnostic::new(FormatProblem::SelfCheck, span).into()))
}

/// Where in `before` the two first differ by more than layout and the case of keywords.
fn first_difference(before: Reading, after: Reading) -> Option<Span> {
    // Apart, since a comment may change places with the brace next to it.
    let in_code = || first_unmatched(before, after, |role| role != Role::Comment);
    let in_comments = || first_unmatched(before, after, |role| role == Role::Comment);
    // Text that the tree shows no token for would be missing from both lists.
    let in_between = || (before.visible_between() != after.visible_between()).then(|| Span::at(0));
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
        Role::Keyword if old.eq_ignore_ascii_case(new) => true,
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
    /// How many characters other than white space are in no token.
    fn visible_between(&self) -> usize {
        let ends = std::iter::once(0).chain(self.tokens.iter().map(|token| token.range.end));
        let starts = self.tokens.iter().map(|token| token.range.start).chain([self.text.len()]);
        ends.zip(starts).map(|(end, start)| visible(&self.text[end..start]).count()).sum()
    }

    fn slice(&self, token: &Token) -> &str {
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

    /// The error for a result that is the program with `old` replaced by `new`.
    fn refusal(old: &str, new: &str) -> Option<Diagnostic> {
        let dialect = detect(&Source::new("p", PROGRAM)).unwrap();
        let tree = concrete_tree(PROGRAM, &dialect.grammar).unwrap();
        let tokens = tokens::of(&tree, PROGRAM, dialect.layout, 2);
        let before = Reading { text: PROGRAM, tokens: &tokens };
        same_program(before, &PROGRAM.replace(old, new), &dialect.grammar, dialect.layout)
            .err()
            .map(|error| *error)
    }

    fn verdict(old: &str, new: &str) -> Option<&'static str> {
        refusal(old, new).map(|error| error.code())
    }

    #[test]
    fn the_refusal_points_at_what_would_change() {
        let (source, error) = (Source::new("p.pas", PROGRAM), refusal("'um'", "'UM'").unwrap());
        insta::with_settings!(
            { snapshot_path => "../../snapshots/cli", prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!("E593", anstream::adapter::strip_str(&render(&error, Subject::Text(&source), Language::Portuguese))) }
        );
    }

    #[test]
    fn layout_and_the_case_of_keywords_may_change() {
        assert_eq!(verdict(" if x then ", "\n  IF x THEN\n    "), None);
    }

    #[test]
    fn a_damaged_result_is_refused() {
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
            assert_eq!(verdict(old, new), Some("E593"), "{old} became {new}");
        }
    }
}
