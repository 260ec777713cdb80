//! File encodings, and decoding bytes whose encoding is unknown.

use super::{dos_850, mixture, windows_1252};

pub const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16LittleEndian,
    Utf16BigEndian,
    Windows1252,
    Dos850,
}

impl Encoding {
    /// The encoding given by a byte-order mark (UTF-8 if there is none), and the bytes after it.
    pub(super) fn marked(bytes: &[u8]) -> (Self, &[u8]) {
        match bytes {
            [0xff, 0xfe, content @ ..] => (Self::Utf16LittleEndian, content),
            [0xfe, 0xff, content @ ..] => (Self::Utf16BigEndian, content),
            [0xef, 0xbb, 0xbf, content @ ..] | content => (Self::Utf8, content),
        }
    }

    /// Encodes `text`, or returns the first character that this encoding lacks.
    pub fn encode(self, text: &str) -> Result<Vec<u8>, char> {
        match self {
            Self::Utf8 => Ok(text.as_bytes().to_owned()),
            Self::Utf16LittleEndian => Ok(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            Self::Utf16BigEndian => Ok(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            Self::Windows1252 => text.chars().map(|it| windows_1252::byte(it).ok_or(it)).collect(),
            Self::Dos850 => text.chars().map(|it| dos_850::byte(it).ok_or(it)).collect(),
        }
    }

    /// Encodes `text`, which may start with a byte-order mark, only if [`decode`] would restore it.
    pub fn encode_reversibly(self, text: &str) -> Option<Vec<u8>> {
        let unmarked = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
        self.encode(text).ok().filter(|bytes| decode(bytes) == unmarked)
    }

    /// Decodes UTF-16 in this byte order. Also returns the bytes of an incomplete last character.
    pub(super) fn decode_utf16(self, bytes: &[u8]) -> (String, &[u8]) {
        let unit =
            if self == Self::Utf16BigEndian { u16::from_be_bytes } else { u16::from_le_bytes };
        let mut units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        units.pop_if(|last| (0xd800..0xdc00).contains(last));
        (String::from_utf16_lossy(&units), &bytes[2 * units.len()..])
    }
}

/// Decodes UTF-16 with a byte-order mark, code page 850, UTF-8, Windows-1252, or a mixture of the
/// last two.
///
/// The mark is dropped. Line ends are left as they are.
pub fn decode(bytes: &[u8]) -> String {
    match Encoding::marked(bytes) {
        (Encoding::Utf8, content) => match str::from_utf8(content) {
            Ok(text) if content.len() < bytes.len() => text.to_owned(),
            _ => decode_unmarked(content),
        },
        (encoding, content) => {
            let (mut text, cut) = encoding.decode_utf16(content);
            text.extend(cut.first().map(|_| char::REPLACEMENT_CHARACTER));
            text
        }
    }
}

/// Decodes `bytes` as UTF-8 if valid, and otherwise in the encoding that fits them best.
pub fn decode_unmarked(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes)
        && !mixture::is_utf8_by_accident(text)
    {
        return text.to_owned();
    }
    if dos_850::is_likeliest(bytes) {
        return dos_850::decode(bytes);
    }
    // The common case: no non-ASCII sequence is valid UTF-8, so the file is all Windows-1252.
    if bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()) {
        return windows_1252::decode(bytes);
    }
    mixture::decode(bytes).map(|(character, _)| character).collect()
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn a_mark_tells_the_encoding() {
        assert_eq!(decode(b"\xef\xbb\xbfp\xc3\xa9"), "pé");
        assert_eq!(decode(b"\xff\xfep\0\xe9\0"), "pé");
        assert_eq!(decode(b"\xfe\xff\0p\0\xe9"), "pé");
    }

    #[test]
    fn utf_8_and_windows_1252_may_share_a_line() {
        assert_eq!(decode(b"a\xe7\xe3o \xe2\x86\x90 a\xc3\xa7\xc3\xa3o"), "ação ← ação");
        assert_eq!(decode(b"\xef\xbb\xbfp\xe9"), "pé");
    }

    #[test]
    fn pure_utf_8_may_hold_any_script() {
        assert_eq!(decode("ɔ 日本".as_bytes()), "ɔ 日本");
    }
}
