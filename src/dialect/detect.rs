//! Tells a program's dialect from its content, since several share each extension.

use std::cell::OnceCell;
use std::path::Path;

use super::{Dialect, all};
use crate::diagnostics::catalog::Syntax;
use crate::diagnostics::{Diagnostic, OneOf};
use crate::source::{Source, Span, fold};
use crate::syntax::{concrete_tree, lexemes};

/// How to know a dialect's programs.
#[derive(Debug)]
pub struct Recognition {
    /// Whether a text opens as this dialect's do.
    pub opens: fn(&Words) -> bool,
    /// Words typical of the dialect, which decide when the opening is damaged.
    pub keywords: &'static [&'static str],
}

/// A text's words, symbols and quoted texts, without comments or line ends. The words are in lower
/// case and without accents.
pub struct Words<'a> {
    text: &'a str,
    opening: [String; 2],
    /// Most texts are known by their opening, and are never read to the end.
    all: OnceCell<Vec<String>>,
}

impl<'a> Words<'a> {
    fn of(text: &'a str) -> Self {
        let mut words = words(text);
        let opening = std::array::from_fn(|_| words.next().unwrap_or_default());
        Self { text, opening, all: OnceCell::new() }
    }

    /// The first two, which are empty where the text has none.
    pub fn opening(&self) -> [&str; 2] {
        self.opening.each_ref().map(String::as_str)
    }

    /// Reads them anew, and only as far as they are asked for.
    pub fn each(&self) -> impl Iterator<Item = String> {
        words(self.text)
    }

    fn all(&self) -> &[String] {
        self.all.get_or_init(|| words(self.text).collect())
    }

    pub fn has(&self, wanted: &str) -> bool {
        self.all().iter().any(|word| word == wanted)
    }

    /// How many of the dialect's typical words it has.
    fn typical_of(&self, dialect: &Dialect) -> usize {
        dialect.recognition.keywords.iter().filter(|key| self.has(key)).count()
    }

    pub fn ends_with(&self, last: [&str; 2]) -> bool {
        self.all().last_chunk::<2>().is_some_and(|ours| *ours == last)
    }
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

pub fn detect(source: &Source) -> Result<&'static Dialect, Box<Diagnostic>> {
    if source.text().trim().is_empty() {
        return Err(Box::new(Diagnostic::new(Syntax::Empty, Span::at(0))));
    }
    let words = Words::of(source.text());
    let mut opened = all().iter().filter(|dialect| (dialect.recognition.opens)(&words));
    if let (Some(&dialect), None) = (opened.next(), opened.next()) {
        return Ok(dialect);
    }
    let extension = Path::new(source.name()).extension().unwrap_or_default();
    let score = |dialect: &Dialect| Score {
        opening: (dialect.recognition.opens)(&words),
        keywords: words.typical_of(dialect),
        extension: dialect.has_extension(extension),
    };
    let mut ranking: Vec<_> = all().iter().map(|&dialect| (score(dialect), dialect)).collect();
    ranking.sort_by_key(|(score, _)| std::cmp::Reverse(*score));

    let runner_up = ranking.get(1).map(|(score, _)| *score).unwrap_or_default();
    match ranking.first() {
        Some(&(best, dialect)) if best > runner_up => Ok(dialect),
        _ => {
            let dialects = OneOf(super::names());
            Err(Box::new(Diagnostic::new(Syntax::UnknownDialect { dialects }, Span::at(0))))
        }
    }
}

/// Whether a text opens as the programs of some dialect do.
pub fn has_heading(source: &Source) -> bool {
    let words = Words::of(source.text());
    all().iter().any(|dialect| (dialect.recognition.opens)(&words))
}

/// Like [`detect`], for a text that may be unfinished and so open as another dialect's do. The
/// `hint` holds unless the text is sound in that other one, or has more of its words.
pub fn detect_with_hint(source: &Source, hint: &'static Dialect) -> &'static Dialect {
    let other = detect(source).ok().filter(|detected| *detected != hint);
    let is_evident = |other: &&'static Dialect| {
        let words = Words::of(source.text());
        let for_hint = words.typical_of(hint);
        words.typical_of(other) > for_hint
            || (for_hint == 0 && (other.recognition.opens)(&words))
            || concrete_tree(source.text(), &other.grammar).is_some()
    };
    other.filter(is_evident).unwrap_or(hint)
}

fn words(text: &str) -> impl Iterator<Item = String> {
    let (mut offset, mut is_first) = (0, true);
    std::iter::from_fn(move || {
        loop {
            let lexeme = lexemes(text, offset).next()?;
            let rest = &text[lexeme.start..];
            let comment = COMMENTS
                .iter()
                .find(|(opener, _)| rest.starts_with(opener) && (*opener != "{" || is_first));
            offset = match comment {
                Some((_, closer)) => {
                    rest.find(closer).map_or(text.len(), |end| lexeme.start + end + closer.len())
                }
                None => lexeme.end,
            };
            if comment.is_none() && !rest.starts_with('\n') {
                is_first = false;
                return Some(fold(&text[lexeme]));
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::words;

    #[test]
    fn comments_are_no_evidence() {
        let text = "{ a }\n// b\n(* c *) Começo /* d */ { \"// E\"";
        assert_eq!(words(text).collect::<Vec<_>>(), ["comeco", "{", "\"// e\""]);
    }
}
