//! Encodes text back to bytes, in the format of the file that it came from.

use memchr::memchr_iter;

use super::encoding::{BYTE_ORDER_MARK, Encoding, decode};
use super::{END_OF_FILE_MARK, dos_850, mixture};

/// How a file was saved, which [`Source`](super::Source) discards: its encoding, byte-order mark,
/// line ends and padding.
pub struct SaveFormat {
    characters: Characters,
    pub has_mark: bool,
    pub line_end: &'static str,
    /// Any Ctrl-Z or zero bytes at the very end of the file.
    padding: String,
}

enum Characters {
    Uniform(Encoding),
    /// The file's non-ASCII characters, in order, each with its own encoding.
    Mixed(Vec<(char, Encoding)>),
    /// The file has undecodable characters, which saving would lose.
    Damaged,
}

impl SaveFormat {
    pub fn of(bytes: &[u8]) -> Self {
        let (marked, content) = Encoding::marked(bytes);
        let text = decode(bytes);
        let characters = match marked {
            _ if marked.encode(&text).is_ok_and(|again| again == content) => {
                Characters::Uniform(marked)
            }
            Encoding::Utf8 if dos_850::is_likeliest(content) => {
                Characters::Uniform(Encoding::Dos850)
            }
            Encoding::Utf8 => Characters::Mixed(
                mixture::decode(content).filter(|(character, _)| !character.is_ascii()).collect(),
            ),
            _ => Characters::Damaged,
        };
        let (line_end, padding) = (usual_line_end(&text), padding(&text).to_owned());
        Self { characters, has_mark: content.len() < bytes.len(), line_end, padding }
    }

    /// The single encoding closest to the file's, for saving a text that has been edited.
    #[cfg(feature = "browser")]
    pub fn encoding(&self) -> Encoding {
        match &self.characters {
            Characters::Uniform(encoding) => *encoding,
            Characters::Mixed(originals)
                if !self.has_mark
                    && originals.iter().all(|(_, it)| *it == Encoding::Windows1252) =>
            {
                Encoding::Windows1252
            }
            Characters::Mixed(_) | Characters::Damaged => Encoding::Utf8,
        }
    }

    /// Encodes `text`, whose line ends are `\n`, in this format. For a file of mixed encodings,
    /// `text` may differ from the original only in white space and case.
    pub fn encode(&self, text: &str) -> Option<Vec<u8>> {
        let text = text.replace('\n', self.line_end) + &self.padding;
        let mark = if self.has_mark { BYTE_ORDER_MARK.to_string() } else { String::new() };
        match &self.characters {
            Characters::Uniform(encoding) => encoding.encode(&(mark + &text)).ok(),
            Characters::Mixed(originals) => {
                Some([mark.into_bytes(), encode_like(&text, originals)?].concat())
            }
            Characters::Damaged => None,
        }
    }
}

/// Encodes each non-ASCII character of `text` as its counterpart in `originals` was encoded.
fn encode_like(text: &str, originals: &[(char, Encoding)]) -> Option<Vec<u8>> {
    let mut originals = originals.iter();
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii() {
            bytes.push(character as u8);
            continue;
        }
        let (_, encoding) =
            originals.find(|(original, _)| original.to_lowercase().eq(character.to_lowercase()))?;
        bytes.extend(encoding.encode(character.encode_utf8(&mut [0; 4])).ok()?);
    }
    Some(bytes)
}

pub(super) fn usual_line_end(text: &str) -> &'static str {
    let text = text.as_bytes();
    let pairs = memchr_iter(b'\r', text).filter(|at| text.get(at + 1) == Some(&b'\n')).count();
    let alone = |end: u8| memchr_iter(end, text).count() - pairs;
    let counts = [("\r", alone(b'\r')), ("\n", alone(b'\n')), ("\r\n", pairs)];
    let used = counts.into_iter().filter(|(_, count)| *count > 0);
    used.max_by_key(|(_, count)| *count).map_or("\n", |(end, _)| end)
}

fn padding(text: &str) -> &str {
    let content = text.trim_end_matches('\0');
    let before_mark = content.trim_end_matches(['\r', '\n']).strip_suffix(END_OF_FILE_MARK);
    &text[before_mark.unwrap_or(content).len()..]
}

#[cfg(test)]
mod tests {
    use super::{Encoding, SaveFormat};

    fn saved_like(original: &[u8], text: &str) -> Vec<u8> {
        SaveFormat::of(original).encode(text).unwrap()
    }

    #[test]
    fn the_encoding_and_the_mark_are_kept() {
        assert_eq!(saved_like(b"\xc9", " é"), b" \xe9");
        assert_eq!(saved_like(b"\xef\xbb\xbf\xc3\xa9", " é"), b"\xef\xbb\xbf \xc3\xa9");
        assert_eq!(saved_like(b"\xff\xfe\xe9\0", " é"), b"\xff\xfe \0\xe9\0");
        assert_eq!(saved_like(b"\xfe\xff\0\xe9", " é"), b"\xfe\xff\0 \0\xe9");
    }

    #[test]
    fn in_a_mixture_each_character_keeps_its_own_encoding() {
        assert_eq!(saved_like(b"\xa0\xe9\xc3\xa9\xe9", "é é é"), b"\xe9 \xc3\xa9 \xe9");
    }

    #[test]
    fn the_commonest_line_end_and_the_padding_are_kept() {
        assert_eq!(saved_like(b"a\r\nb\nc\r\n\x1a", "a\n"), b"a\r\n\x1a");
        assert_eq!(saved_like(b"a\rb\0\0", "a\n"), b"a\r\0\0");
        assert_eq!(saved_like(b"a", "a\n"), b"a\n");
    }

    #[test]
    fn what_cannot_be_saved_is_rejected() {
        assert_eq!(Encoding::Windows1252.encode("é←"), Err('←'));
        assert!(SaveFormat::of(b"\xff\xfe\0\xd8a\0").encode("\u{fffd}a").is_none());
    }
}
