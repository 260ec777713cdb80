//! The evidence by which a program's dialect is detected.

use std::cell::OnceCell;

use super::Dialect;
use crate::base::source::fold;
use crate::frontend::syntax::lexemes;

/// How to recognise one dialect's programs.
#[derive(Debug)]
pub struct Recognition {
    /// Whether the first three words settle the dialect, as `program media;` does: they are a
    /// correct heading, and no typo in another dialect's heading gives them. The rest is then not
    /// read.
    pub is_conclusive: fn(opening: [&str; 3]) -> bool,
    /// Whether a text starts as this dialect's programs do. True of all its valid programs.
    pub opens: fn(&SourceWords) -> bool,
    /// Whether the first three words are the heading of a module, which is no program by itself.
    pub opens_module: fn(opening: [&str; 3]) -> bool,
    /// Words typical of the dialect, and rare in prose.
    pub keywords: &'static [&'static str],
    /// Further words, or pairs of adjacent words and symbols, that its programs use, such as
    /// `: inteiro`. Dialects may share them.
    pub idioms: &'static [&'static str],
}

/// A text's words, symbols and quoted texts, without comments or line ends. The words are in lower
/// case and without accents.
pub struct SourceWords<'a> {
    text: &'a str,
    opening: [String; 3],
    /// Every word, read lazily: most texts are recognised by their opening alone.
    all: OnceCell<Vec<String>>,
}

impl<'a> SourceWords<'a> {
    pub fn of(text: &'a str) -> Self {
        let mut words = words(text, true);
        let opening = std::array::from_fn(|_| words.next().unwrap_or_default());
        Self { text, opening, all: OnceCell::new() }
    }

    /// The first three words; an empty string stands for a missing word.
    pub fn opening(&self) -> [&str; 3] {
        self.opening.each_ref().map(String::as_str)
    }

    /// Iterates over the words lazily, without caching them.
    pub fn each(&self) -> impl Iterator<Item = String> {
        words(self.text, true)
    }

    /// Every word of the text. A leading `{ ... }` is not skipped as a Pascal comment, since it may
    /// be a Portugol Studio program that lacks its `programa`.
    fn all(&self) -> &[String] {
        self.all.get_or_init(|| words(self.text, false).collect())
    }

    pub fn has(&self, wanted: &str) -> bool {
        self.all().iter().any(|word| word == wanted)
    }

    /// How many of the dialect's typical keywords occur in the text.
    pub fn typical_of(&self, dialect: &Dialect) -> usize {
        dialect.recognition.keywords.iter().filter(|key| self.has(key)).count()
    }

    /// How many of the dialect's idioms occur in the text.
    pub fn idioms_of(&self, dialect: &Dialect) -> usize {
        let occurs = |idiom: &&&str| match idiom.split_once(' ') {
            Some((left, right)) => self.all().windows(2).any(|pair| pair == [left, right]),
            None => self.has(idiom),
        };
        dialect.recognition.idioms.iter().filter(occurs).count()
    }

    /// Whether the first word is one typo away from a keyword of the dialect.
    pub fn opens_with_typo_of(&self, dialect: &Dialect) -> bool {
        let first = &self.opening[0];
        let Recognition { keywords, idioms, .. } = dialect.recognition;
        keywords.iter().chain(*idioms).any(|keyword| {
            keyword.len().abs_diff(first.len()) <= 1 && strsim::osa_distance(keyword, first) == 1
        })
    }

    pub fn ends_with(&self, last: [&str; 2]) -> bool {
        self.all().last_chunk::<2>().is_some_and(|ours| *ours == last)
    }
}

/// The comment marks of all dialects. Braces enclose a comment only before the first word.
const COMMENTS: [(&str, &str); 4] = [("//", "\n"), ("/*", "*/"), ("(*", "*)"), ("{", "}")];

/// The words of `text`, without comments. The opener of an unclosed block comment is ignored, so
/// the words after it are kept.
fn words(text: &str, mut skips_braces: bool) -> impl Iterator<Item = String> {
    let mut offset = 0;
    // Remembering a missing closer keeps a text full of openers from taking quadratic time.
    let mut is_unclosed = [false; COMMENTS.len()];
    std::iter::from_fn(move || {
        loop {
            let lexeme = lexemes(text, offset).next()?;
            let rest = &text[lexeme.start..];
            let comment = COMMENTS.iter().position(|(opener, _)| {
                rest.starts_with(opener) && (*opener != "{" || skips_braces)
            });
            offset = lexeme.end;
            match comment {
                Some(kind) if is_unclosed[kind] => {}
                Some(kind) => match (COMMENTS[kind].1, rest.find(COMMENTS[kind].1)) {
                    (closer, Some(end)) => offset = lexeme.start + end + closer.len(),
                    ("\n", None) => return None,
                    (_, None) => is_unclosed[kind] = true,
                },
                None if rest.starts_with('\n') => {}
                None => {
                    skips_braces = false;
                    return Some(fold(&text[lexeme]));
                }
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
        assert_eq!(words(text, true).collect::<Vec<_>>(), ["comeco", "{", "\"// e\""]);
    }
}
