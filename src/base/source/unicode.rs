//! Unicode normalisation, and folding of case and accents.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const FIRST_COMBINING_MARK: char = '\u{300}';

/// `text` in lower case and without accents.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    unaccented(text).chars().flat_map(char::to_lowercase).collect()
}

/// `text` without accents.
pub fn unaccented(text: &str) -> String {
    text.nfd().filter(|&c| !is_combining_mark(c)).collect()
}

/// `text` with each accent joined to its letter (NFC), as keyboards type it.
pub fn compose(text: &str) -> String {
    let is_composed = text.is_ascii() || text.chars().all(|it| it < FIRST_COMBINING_MARK);
    if is_composed { text.to_owned() } else { text.nfc().collect() }
}

#[cfg(test)]
mod tests {
    use super::{compose, fold};

    #[test]
    fn folding_drops_case_and_accents_however_they_are_written() {
        assert_eq!(fold("FUNÇÃO"), "funcao");
        assert_eq!(fold("Func\u{327}a\u{303}o"), "funcao");
    }

    #[test]
    fn composing_keeps_case_and_accents() {
        assert_eq!(compose("Func\u{327}a\u{303}o"), "Função");
    }
}
