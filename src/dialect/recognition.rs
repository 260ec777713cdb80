//! The evidence by which a program's dialect is detected.

use std::cell::OnceCell;

use super::Dialect;
use crate::base::source::fold;
use crate::frontend::syntax::lexemes;

/// How to recognise one dialect's programs.
#[derive(Debug)]
pub struct Recognition {
    /// Whether a text starts as this dialect's programs do, such as with `algoritmo "nome"`.
    pub opens: fn(&SourceWords) -> bool,
    /// Words typical of the dialect, which decide when the opening does not.
    pub keywords: &'static [&'static str],
}

/// A text's words, symbols and quoted texts, without comments or line ends. The words are in lower
/// case and without accents.
pub struct SourceWords<'a> {
    text: &'a str,
    opening: [String; 2],
    /// Every word, read lazily: most texts are recognised by their opening alone.
    all: OnceCell<Vec<String>>,
}

impl<'a> SourceWords<'a> {
    pub fn of(text: &'a str) -> Self {
        let mut words = words(text);
        let opening = std::array::from_fn(|_| words.next().unwrap_or_default());
        Self { text, opening, all: OnceCell::new() }
    }

    /// The first two words; an empty string stands for a missing word.
    pub fn opening(&self) -> [&str; 2] {
        self.opening.each_ref().map(String::as_str)
    }

    /// Iterates over the words lazily, without caching them.
    pub fn each(&self) -> impl Iterator<Item = String> {
        words(self.text)
    }

    fn all(&self) -> &[String] {
        self.all.get_or_init(|| words(self.text).collect())
    }

    pub fn has(&self, wanted: &str) -> bool {
        self.all().iter().any(|word| word == wanted)
    }

    /// How many of the dialect's typical keywords occur in the text.
    pub fn typical_of(&self, dialect: &Dialect) -> usize {
        dialect.recognition.keywords.iter().filter(|key| self.has(key)).count()
    }

    pub fn ends_with(&self, last: [&str; 2]) -> bool {
        self.all().last_chunk::<2>().is_some_and(|ours| *ours == last)
    }
}

/// The comment marks of all dialects. Braces enclose a comment only before the first word.
const COMMENTS: [(&str, &str); 4] = [("//", "\n"), ("/*", "*/"), ("(*", "*)"), ("{", "}")];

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
