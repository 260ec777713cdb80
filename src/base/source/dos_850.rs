//! Code page 850, in which DOS and Turbo Pascal keep accents and the pieces of frames.

use super::windows_1252;

/// The characters of bytes 0x80 to 0xFF in DOS code page 850.
#[rustfmt::skip]
const UPPER_HALF: [char; 128] = [
    'Ç', 'ü', 'é', 'â', 'ä', 'à', 'å', 'ç', 'ê', 'ë', 'è', 'ï', 'î', 'ì', 'Ä', 'Å',
    'É', 'æ', 'Æ', 'ô', 'ö', 'ò', 'û', 'ù', 'ÿ', 'Ö', 'Ü', 'ø', '£', 'Ø', '×', 'ƒ',
    'á', 'í', 'ó', 'ú', 'ñ', 'Ñ', 'ª', 'º', '¿', '®', '¬', '½', '¼', '¡', '«', '»',
    '░', '▒', '▓', '│', '┤', 'Á', 'Â', 'À', '©', '╣', '║', '╗', '╝', '¢', '¥', '┐',
    '└', '┴', '┬', '├', '─', '┼', 'ã', 'Ã', '╚', '╔', '╩', '╦', '╠', '═', '╬', '¤',
    'ð', 'Ð', 'Ê', 'Ë', 'È', 'ı', 'Í', 'Î', 'Ï', '┘', '┌', '█', '▄', '¦', 'Ì', '▀',
    'Ó', 'ß', 'Ô', 'Ò', 'õ', 'Õ', 'µ', 'þ', 'Þ', 'Ú', 'Û', 'Ù', 'ý', 'Ý', '¯', '´',
    '\u{ad}', '±', '‗', '¾', '¶', '§', '÷', '¸', '°', '¨', '·', '¹', '³', '²', '■', '\u{a0}',
];

/// The accented letters of Portuguese.
const ACCENTED: &str = "áàâãçéêíóôõúüÁÀÂÃÇÉÊÍÓÔÕÚÜ";

/// The fewest box-drawing characters in a row that count as a drawn frame, such as `╔═╗`.
const MIN_FRAME_LENGTH: usize = 3;

pub fn character(byte: u8) -> char {
    byte.checked_sub(0x80).map_or(byte.into(), |at| UPPER_HALF[usize::from(at)])
}

pub fn byte(wanted: char) -> Option<u8> {
    let upper = || Some(0x80 + UPPER_HALF.iter().position(|&it| it == wanted)? as u8);
    u8::try_from(wanted).ok().filter(u8::is_ascii).or_else(upper)
}

pub fn decode(bytes: &[u8]) -> String {
    bytes.iter().copied().map(character).collect()
}

/// Whether `bytes` make better Portuguese in code page 850 than in Windows-1252 or UTF-8: `número`
/// rather than `n£mero`. If nothing favours those two, a drawn frame such as `╔═╗` is enough.
pub fn is_likeliest(bytes: &[u8]) -> bool {
    let in_utf8 = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let for_others = score(bytes, windows_1252::character)
        + 2 * in_utf8.filter(|&it| ACCENTED.contains(it) || "←“”".contains(it)).count();
    let is_piece = |byte: &u8| ('─'..='▟').contains(&character(*byte));
    let has_frame = || bytes.windows(MIN_FRAME_LENGTH).any(|run| run.iter().all(is_piece));
    score(bytes, character) > for_others || (for_others == 0 && has_frame())
}

/// How well the bytes outside ASCII fit the words around them, if each is read by `decode`.
fn score(bytes: &[u8], decode: fn(u8) -> char) -> usize {
    let at = |index: usize| bytes.get(index).map_or(' ', |&byte| decode(byte));
    let is_letter = |it: char| it.is_ascii_alphabetic() || ACCENTED.contains(it);
    let fit = |index: usize| {
        let [before, accent, after] = [index.wrapping_sub(1), index, index + 1].map(at);
        let is_in_word = match accent {
            // In Windows-1252 the byte of `á` is a non-breaking space, which also follows letters.
            'á' if bytes[index] == 0xa0 => false,
            // The bytes of these are `…` and `“` there, which end and start words.
            'à' => !is_letter(before) && (after == ' ' || is_letter(after)),
            'ô' => is_letter(before),
            'é' | 'É' if before.is_ascii() && after.is_ascii() => true,
            _ => {
                ACCENTED.contains(accent)
                    && [before, after].iter().any(|it| it.is_ascii_alphabetic())
            }
        };
        let breaks_case = match accent.is_uppercase() {
            true => before.is_lowercase(),
            false => before.is_uppercase() && after.is_uppercase(),
        };
        usize::from(is_in_word) * if breaks_case { 1 } else { 2 }
    };
    (0..bytes.len()).filter(|&index| !bytes[index].is_ascii()).map(fit).sum()
}

#[cfg(test)]
mod tests {
    use super::super::{Encoding, SaveFormat, decode};

    #[test]
    fn every_byte_has_a_character_of_its_own() {
        assert!((0..=u8::MAX).all(|byte| super::byte(super::character(byte)) == Some(byte)));
        assert_eq!(super::decode(b"\xc9\xcd\xbb n\xa3mero"), "╔═╗ número");
    }

    #[test]
    fn a_dos_file_is_read_and_saved_as_such() {
        for text in ["número", "opção", "NÚMERO", "MÉDIA", "você é", "╔══╗ ÁREA", "'█▓▒'"]
        {
            let bytes = Encoding::Dos850.encode(text).unwrap();
            assert_eq!(decode(&bytes), text);
            assert_eq!(SaveFormat::of(&bytes).encode(text), Some(bytes));
        }
    }

    #[test]
    fn a_windows_file_is_not_taken_for_one() {
        for text in ["NÃO", "OPçãO", "£ 5 é", "se\u{a0}x", "fim…", "“oi”", "ÚÄÄÄ¿ ação", "1º ½"]
        {
            assert_eq!(decode(&Encoding::Windows1252.encode(text).unwrap()), text);
        }
    }
}
