//! Code snippets that an editor offers as completions.

use crate::base::diagnostics::catalog::Construct;

#[derive(Debug)]
pub struct Snippet {
    /// The text in the list of completions. It starts with the word that the user types.
    pub label: &'static str,
    pub about: Construct,
    /// The code, in the snippet syntax of the Language Server Protocol: `${1:text}` is a
    /// placeholder, `$0` is where the cursor ends, and a tab is a level of indentation.
    pub body: &'static str,
}

impl Snippet {
    pub const fn new(label: &'static str, about: Construct, body: &'static str) -> Self {
        Self { label, about, body }
    }

    /// The body with each placeholder replaced by its default text, or `${1:…}` by `first` if
    /// given.
    pub fn plain_text(&self, first: Option<&str>) -> String {
        let body = self.body.replace("$0", "");
        let mut pieces = body.split("${");
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (placeholder, rest) = piece.split_once('}').unwrap_or_default();
            let (number, default) = placeholder.split_once(':').unwrap_or_default();
            text += first.filter(|_| number == "1").unwrap_or(default);
            text += rest;
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::source::Source;
    use crate::dialect::Dialect;
    use crate::frontend::syntax::well_formed_tree;
    use crate::pipeline::registry::all;

    #[test]
    fn plain_text_fills_the_placeholders() {
        let snippet = Snippet::new("f", Construct::Function, "${1:f}(${2:x}) {\n\t$0\n} ${1:f}");
        assert_eq!(snippet.plain_text(None), "f(x) {\n\t\n} f");
        assert_eq!(snippet.plain_text(Some("g")), "g(x) {\n\t\n} g");
    }

    #[test]
    fn every_snippet_parses_somewhere_in_its_skeleton() {
        for &dialect in all() {
            for snippet in dialect.snippets {
                assert!(fits(snippet, dialect), "{} in {}", snippet.label, dialect.name);
            }
        }
    }

    fn fits(snippet: &Snippet, dialect: &'static Dialect) -> bool {
        let parses =
            |text: String| well_formed_tree(&Source::new("", &text), &dialect.grammar).is_ok();
        let (skeleton, text) = (dialect.skeleton.plain_text(None), snippet.plain_text(None));
        let lines = skeleton.match_indices('\n').map(|(at, _)| skeleton.split_at(at + 1));
        lines.chain([("", "")]).any(|(before, after)| {
            // A place where anything parses, such as after the program's end, proves nothing.
            parses(format!("{before}{text}\n{after}")) && !parses(format!("{before})(\n{after}"))
        })
    }
}
