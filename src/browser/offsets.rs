//! From the core's offsets, in bytes, to JavaScript's, in UTF-16 units.

use crate::source::BYTE_ORDER_MARK;

pub struct Offsets {
    /// The byte-order marks that the editor has before the text, and the core does not.
    marks: usize,
    /// For each character outside ASCII: where it ends, and how many more bytes than units come
    /// before that.
    surpluses: Vec<(usize, usize)>,
}

impl Offsets {
    pub fn of(edited: &str) -> Self {
        let text = edited.trim_start_matches(BYTE_ORDER_MARK);
        let wide = text.char_indices().filter(|(_, character)| !character.is_ascii());
        let surpluses = wide.scan(0, |surplus, (at, character)| {
            *surplus += character.len_utf8() - character.len_utf16();
            Some((at + character.len_utf8(), *surplus))
        });
        let marks = (edited.len() - text.len()) / BYTE_ORDER_MARK.len_utf8();
        Self { marks, surpluses: surpluses.collect() }
    }

    /// `offset` must split no character.
    pub fn in_units(&self, offset: usize) -> usize {
        let before = &self.surpluses[..self.surpluses.partition_point(|&(end, _)| end <= offset)];
        self.marks + offset - before.last().map_or(0, |&(_, surplus)| surplus)
    }
}
