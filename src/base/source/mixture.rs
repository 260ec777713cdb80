//! Decodes bytes that are not all UTF-8: Windows-1252, perhaps with passages in UTF-8.
//!
//! Windows-1252 can be valid UTF-8 by accident: the bytes of `Ã…` also spell `Å`. So an ambiguous
//! sequence is decoded in the encoding of the nearest unambiguous one.

use std::ops::Range;

use super::{Encoding, windows_1252};

/// Windows-1252 characters that often follow a word, and whose bytes also continue a UTF-8
/// sequence.
const AFTER_A_WORD: &str = "…”’»–—®™\u{a0}";

/// One non-ASCII UTF-8 character, or a run of bytes that is invalid UTF-8.
struct Sequence {
    bytes: Range<usize>,
    /// The byte sequence's encoding, or `None` if it is plausible in both UTF-8 and Windows-1252.
    encoding: Option<Encoding>,
}

/// Each character of `bytes`, with the encoding that it was read in.
pub fn decode(bytes: &[u8]) -> impl Iterator<Item = (char, Encoding)> {
    let sequences = sequences(bytes);
    let (known, doubtful): (Vec<_>, Vec<_>) =
        sequences.iter().partition(|it| it.encoding.is_some());
    let is_utf8 = |sequence: &Sequence| sequence.encoding == Some(Encoding::Utf8);
    let follows_utf8 = |sequence: &&Sequence| nearest(&known, sequence).is_some_and(is_utf8);
    let in_utf8 = known.iter().copied().filter(|it| is_utf8(it));
    let mut starts: Vec<usize> =
        in_utf8.chain(doubtful.into_iter().filter(follows_utf8)).map(|it| it.bytes.start).collect();
    starts.sort_unstable();

    let (mut starts, mut offset) = (starts.into_iter().peekable(), 0);
    std::iter::from_fn(move || {
        let byte = *bytes.get(offset)?;
        if starts.next_if_eq(&offset).is_none() {
            offset += 1;
            return Some((windows_1252::character(byte), Encoding::Windows1252));
        }
        let length = byte.leading_ones() as usize;
        let character = str::from_utf8(&bytes[offset..offset + length]).ok()?.chars().next()?;
        offset += length;
        Some((character, Encoding::Utf8))
    })
}

/// Whether valid UTF-8 is really Windows-1252 whose only accents end words in capitals. `AMANHÃ…`
/// and `CAFÉ”` then read as `AMANHÅ` and `CAFɔ`, with letters that Portuguese lacks.
pub fn is_utf8_by_accident(text: &str) -> bool {
    let is_accident = |(at, character): (usize, char)| {
        matches!(character, 'Å' | '\u{240}'..='\u{2bf}' | '\u{4c0}'..='\u{53f}' | '\u{680}'..='\u{6bf}')
            && text[..at].ends_with(|before: char| before.is_ascii_uppercase())
            && !text[at + character.len_utf8()..].starts_with(char::is_alphabetic)
    };
    !text.is_ascii() && text.char_indices().filter(|(_, it)| !it.is_ascii()).all(is_accident)
}

fn sequences(bytes: &[u8]) -> Vec<Sequence> {
    let (mut sequences, mut offset) = (Vec::new(), 0);
    for chunk in bytes.utf8_chunks() {
        for (at, character) in chunk.valid().char_indices().filter(|(_, it)| !it.is_ascii()) {
            let range = offset + at..offset + at + character.len_utf8();
            let encoding = match ends_word_in_capitals(bytes, &range) {
                true => None,
                false => encoding_of(character),
            };
            sequences.push(Sequence { bytes: range, encoding });
        }
        offset += chunk.valid().len();
        if !chunk.invalid().is_empty() {
            let range = offset..offset + chunk.invalid().len();
            offset = range.end;
            sequences.push(Sequence { bytes: range, encoding: Some(Encoding::Windows1252) });
        }
    }
    sequences
}

/// Guesses the encoding of bytes that spell `character` in UTF-8, by how likely a program is to
/// contain that character. `None` means ambiguous.
fn encoding_of(character: char) -> Option<Encoding> {
    match character {
        // The UTF-8 of these starts with the DOS box-drawing bytes for `─`, `┬`, `┼` and `╠`.
        '¿' | '\u{100}'..='\u{17f}' | '\u{330}'..='\u{33f}' => None,
        '\u{80}'..='\u{ff}'       // Latin letters
        | '\u{300}'..='\u{32f}'   // combining accents
        | '\u{391}'..='\u{3c9}'   // Greek letters
        | '\u{2000}'..='\u{2bff}' // punctuation, arrows, mathematics and box drawing
        | '\u{fe00}'..            // emoji and the replacement character
        => Some(Encoding::Utf8),
        _ => Some(Encoding::Windows1252),
    }
}

/// Whether `sequence`, in Windows-1252, is the end of something like `AMANHÃ…` or `“MAÇÃ”`.
fn ends_word_in_capitals(bytes: &[u8], sequence: &Range<usize>) -> bool {
    let at = |offset: usize| bytes.get(offset).copied().map(windows_1252::character);
    at(sequence.start) == Some('Ã')
        && at(sequence.start.wrapping_sub(1)).is_some_and(char::is_uppercase)
        && at(sequence.start + 1).is_some_and(|next| AFTER_A_WORD.contains(next))
        && !at(sequence.end).is_some_and(char::is_alphabetic)
}

/// The sequence in `known`, which is sorted, that is the fewest bytes away from `sequence`.
fn nearest<'a>(known: &[&'a Sequence], sequence: &Sequence) -> Option<&'a Sequence> {
    let Range { start, end } = sequence.bytes;
    let (before, after) = known.split_at(known.partition_point(|it| it.bytes.start < start));
    let before = before.last().map(|&it| (start - it.bytes.end, it));
    let after = after.first().map(|&it| (it.bytes.start - end, it));
    before.into_iter().chain(after).min_by_key(|(distance, _)| *distance).map(|(_, it)| it)
}

#[cfg(test)]
mod tests {
    use super::super::{Encoding, decode};

    fn in_1252(text: &str) -> Vec<u8> {
        Encoding::Windows1252.encode(text).unwrap()
    }

    #[test]
    fn windows_1252_that_is_valid_utf_8_by_accident_is_read_as_written() {
        for text in [
            "“CAFÉ”",
            "“MAÇÃ”",
            "AMANHÃ…",
            "CAFÉ… SÓ…",
            "até AMANHÃ…",
            "IRMÃ» e MANHÃ– e LÃ\u{a0}, não",
            "não ÚÄÄÄ¿ ÃÄÄ´ ÚÄÂ¿ Ì¹",
            "MANHÃ… MANHÃ… MANHÃ… é",
        ] {
            assert_eq!(decode(&in_1252(text)), text);
        }
    }

    #[test]
    fn in_a_mixture_a_doubtful_pair_is_read_like_its_neighbours() {
        let (old, new) = ("“MAÇÃ” até AMANHÃ…\n\n", "escreva(\"o ROBÔ é Łukasz\")\n");
        assert_eq!(decode(&[in_1252(old), new.into()].concat()), [old, new].concat());
        assert_eq!(decode(&[new.into(), in_1252(old)].concat()), [new, old].concat());
    }

    #[test]
    fn one_word_in_utf_8_among_many_in_windows_1252_is_kept() {
        let old = "ação é opção\n".repeat(50);
        for new in ["ÔNIBUS", "você", "←", "NÃO", "30°"] {
            assert_eq!(decode(&[in_1252(&old), new.into()].concat()), old.clone() + new);
        }
    }
}
