//! Converts between byte offsets and the UTF-16 offsets that editors and JavaScript use.

use std::ops::Range;

/// The positions of a text's non-ASCII characters, for converting offsets by binary search.
pub struct Utf16Index(Vec<NonAsciiCharacter>);

struct NonAsciiCharacter {
    bytes: Range<usize>,
    units: Range<usize>,
}

impl Utf16Index {
    pub fn of(text: &str) -> Self {
        let mut surplus = 0;
        let wide = text.char_indices().filter(|(_, character)| !character.is_ascii());
        let wide = wide.map(|(at, character)| {
            let unit = at - surplus;
            surplus += character.len_utf8() - character.len_utf16();
            NonAsciiCharacter {
                bytes: at..at + character.len_utf8(),
                units: unit..unit + character.len_utf16(),
            }
        });
        Self(wide.collect())
    }

    pub fn units_before(&self, offset: usize) -> usize {
        let passed = &self.0[..self.0.partition_point(|it| it.bytes.start < offset)];
        passed.last().map_or(offset, |last| last.units.end + offset.saturating_sub(last.bytes.end))
    }

    /// The byte offset of a UTF-16 offset. One inside a surrogate pair maps to the pair's start.
    pub fn offset_of(&self, unit: usize) -> usize {
        match self.0[..self.0.partition_point(|it| it.units.start <= unit)].last() {
            Some(last) if unit < last.units.end => last.bytes.start,
            Some(last) => last.bytes.end.saturating_add(unit - last.units.end),
            None => unit,
        }
    }
}
