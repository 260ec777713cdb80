//! Windows-1252, the code page of Windows in Brazil and Portugal.
//!
//! The tests check this table against `encoding_rs`. Using that crate would bring in the tables of
//! every other encoding, which are a tenth of the playground's download.

const FIRST_ODD: u8 = 0x80;

/// The Windows-1252 characters of bytes 0x80 to 0x9F, the only range that differs from Unicode.
#[rustfmt::skip]
const ODD: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

pub fn character(byte: u8) -> char {
    ODD.get(usize::from(byte.wrapping_sub(FIRST_ODD))).copied().unwrap_or(byte.into())
}

pub fn byte(wanted: char) -> Option<u8> {
    let same_number = u8::try_from(wanted).ok().filter(|&byte| character(byte) == wanted);
    same_number.or_else(|| Some(FIRST_ODD + ODD.iter().position(|&odd| odd == wanted)? as u8))
}

pub fn decode(bytes: &[u8]) -> String {
    bytes.iter().copied().map(character).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_is_as_in_the_encoding_standard() {
        let all = Vec::from_iter(0..=u8::MAX);
        let text = decode(&all);
        assert_eq!(text, encoding_rs::WINDOWS_1252.decode_without_bom_handling(&all).0);
        assert_eq!(text.chars().map(byte).collect::<Option<_>>(), Some(all));
        assert_eq!(['\u{80}', '←'].map(byte), [None, None]);
    }
}
