//! Tells a program's dialect from its content, since several share each extension.

use std::path::Path;

use super::{Dialect, all};
use crate::diagnostics::catalog::Syntax;
use crate::diagnostics::{Diagnostic, OneOf};
use crate::source::{Source, Span, fold};
use crate::syntax::lexemes;

/// How to know a dialect's programs.
#[derive(Debug)]
pub struct Recognition {
    /// Whether a text opens as this dialect's do. It is given the words, symbols and quoted texts
    /// without comments or line ends, in lower case and without accents.
    pub opens: fn(&[String]) -> bool,
    /// Words typical of the dialect, which decide when the opening is damaged.
    pub keywords: &'static [&'static str],
}

/// The comments of any dialect. Braces enclose one only before the first word.
const COMMENTS: [(&str, &str); 4] = [("//", "\n"), ("/*", "*/"), ("(*", "*)"), ("{", "}")];

/// The evidence for a dialect. Each field counts only when those before it are tied.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    opening: bool,
    keywords: usize,
    extension: bool,
}

pub fn detect(source: &Source) -> Result<&'static dyn Dialect, Box<Diagnostic>> {
    let words = words(source.text());
    if source.text().trim().is_empty() {
        return Err(Box::new(Diagnostic::new(Syntax::Empty, Span::at(0))));
    }
    let extension = Path::new(source.name()).extension().unwrap_or_default();
    let score = |dialect: &dyn Dialect| {
        let Recognition { opens, keywords } = dialect.recognition();
        Score {
            opening: opens(&words),
            keywords: keywords.iter().filter(|&key| words.iter().any(|word| word == key)).count(),
            extension: dialect.extensions().iter().any(|ours| extension.eq_ignore_ascii_case(ours)),
        }
    };
    let mut ranking: Vec<_> = all().iter().map(|&dialect| (score(dialect), dialect)).collect();
    ranking.sort_by_key(|(score, _)| std::cmp::Reverse(*score));

    let runner_up = ranking.get(1).map(|(score, _)| *score).unwrap_or_default();
    match ranking.first() {
        Some(&(best, dialect)) if best > runner_up => Ok(dialect),
        _ => {
            let dialects = OneOf(all().iter().map(|dialect| dialect.name()).collect());
            Err(Box::new(Diagnostic::new(Syntax::UnknownDialect { dialects }, Span::at(0))))
        }
    }
}

fn words(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut offset = 0;
    while let Some(lexeme) = lexemes(text, offset).next() {
        let rest = &text[lexeme.start..];
        let comment = COMMENTS
            .iter()
            .find(|(opener, _)| rest.starts_with(opener) && (*opener != "{" || words.is_empty()));
        offset = match comment {
            Some((_, closer)) => {
                rest.find(closer).map_or(text.len(), |end| lexeme.start + end + closer.len())
            }
            None => lexeme.end,
        };
        if comment.is_none() && !rest.starts_with('\n') {
            words.push(fold(&text[lexeme]));
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::words;

    #[test]
    fn comments_are_no_evidence() {
        let text = "{ a }\n// b\n(* c *) Começo /* d */ { \"// E\"";
        assert_eq!(words(text), ["comeco", "{", "\"// e\""]);
    }
}
