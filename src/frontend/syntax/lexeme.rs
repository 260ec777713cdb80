//! A rough tokenizer, for text that does not parse or whose grammar is not yet known.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

/// Splits `text`, from `start` on, into words, numbers, double-quoted strings (straight or curly)
/// and single symbols. A line end is a symbol; other white space is skipped.
pub fn lexemes(text: &str, start: usize) -> impl Iterator<Item = Range<usize>> {
    let mut offset = start;
    std::iter::from_fn(move || {
        let start = skip_blanks(text, offset);
        offset = start + lexeme_length(text.get(start..)?)?;
        Some(start..offset)
    })
}

pub fn skip_blanks(text: &str, offset: usize) -> usize {
    let rest = text.get(offset..).unwrap_or_default();
    text.len() - rest.trim_start_matches(is_blank).len()
}

/// Like [`skip_blanks`], and past line ends too.
pub fn skip_white_space(text: &str, offset: usize) -> usize {
    let rest = text.get(offset..).unwrap_or_default();
    text.len() - rest.trim_start_matches(|next| next == '\n' || is_blank(next)).len()
}

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric()
        || character == '_'
        || (!character.is_ascii() && is_combining_mark(character))
}

/// The range of the line that holds `offset`, without the newline.
pub fn line_around(text: &str, offset: usize) -> Range<usize> {
    let start = text[..offset].rfind('\n').map_or(0, |end| end + 1);
    start..text[offset..].find('\n').map_or(text.len(), |length| offset + length)
}

/// Whether `character` is white space other than a newline. Zero-width spaces count.
pub fn is_blank(character: char) -> bool {
    matches!(character, '\u{200b}' | '\u{feff}') || (character.is_whitespace() && character != '\n')
}

fn lexeme_length(rest: &str) -> Option<usize> {
    let first = rest.chars().next()?;
    if is_word_character(first) {
        return Some(rest.find(|next| !is_word_character(next)).unwrap_or(rest.len()));
    }
    let closers: &[char] = if first == '"' { &['"'] } else { &['"', '“', '”'] };
    if let Some(quoted) = rest.strip_prefix(['"', '“'])
        && let Some(length) = quoted.find(|next| next == '\n' || closers.contains(&next))
        && let Some(after) = quoted[length..].strip_prefix(closers)
    {
        return Some(rest.len() - after.len());
    }
    Some(first.len_utf8())
}

#[cfg(test)]
mod tests {
    use super::lexemes;

    #[test]
    fn a_text_is_one_lexeme_only_if_its_line_closes_it() {
        let text = "média<-\u{a0}\"a b\" \"c\n\"";
        let pieces: Vec<&str> = lexemes(text, 0).map(|range| &text[range]).collect();
        assert_eq!(pieces, ["média", "<", "-", "\"a b\"", "\"", "c", "\n", "\""]);
    }
}
