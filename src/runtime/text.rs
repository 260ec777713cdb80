//! Texts: short ones are stored inline in their word, long ones on the heap.
//!
//! A text of up to seven Latin-1 characters is inline: the characters in the low bytes,
//! their count in the top byte. Any other text is a heap handle whose low 32 bits hold its length,
//! and is that prefix of a buffer. So a text that fills its buffer can be appended to in place,
//! without changing the shorter texts that share the buffer. Only a text that
//! [hides units past its end](Runtime::prefix_of_units) is on the heap however short it is.

use std::cmp::Ordering;
use std::iter::repeat_n;
use std::ops::{Deref, Range};

use super::heap::{Object, index_of};
use super::{Outcome, Runtime, Text, Trap, Word};

const SHORT: usize = 7;
const LENGTH_BITS: Word = u32::MAX as Word;

/// The UTF-16 units of a text: copied out of an inline text, or borrowed from the heap.
pub enum Units<'a> {
    Short([u16; SHORT], usize),
    Long(&'a [u16]),
}

impl Deref for Units<'_> {
    type Target = [u16];

    #[inline]
    fn deref(&self) -> &[u16] {
        match self {
            Self::Short(units, length) => &units[..*length],
            Self::Long(units) => units,
        }
    }
}

impl Text {
    #[inline]
    pub fn length(self) -> usize {
        if self.is_short() { (self.0 >> 56) as usize & SHORT } else { self.0 as u32 as usize }
    }

    #[inline]
    fn is_short(self) -> bool {
        index_of(self.0).is_none()
    }

    /// The Latin-1 characters of an inline text, or `None` for a heap text.
    #[inline]
    pub fn inline_characters(self) -> Option<impl Iterator<Item = u8>> {
        self.is_short().then(|| self.0.to_le_bytes().into_iter().take(self.length()))
    }

    /// Compares two texts by character code, or gives `None` if that requires reading the heap.
    #[inline]
    pub fn quick_order(self, other: Self) -> Option<Ordering> {
        let is_decided = self.0 == other.0 || (self.is_short() && other.is_short());
        // With the bytes swapped, the first character is the highest byte and the length the
        // lowest.
        is_decided.then(|| self.0.swap_bytes().cmp(&other.0.swap_bytes()))
    }

    /// The characters of an inline text, with the first in the lowest byte.
    #[inline]
    fn bytes(self) -> Word {
        self.0 & (Word::MAX >> 8)
    }

    #[inline]
    fn from_bytes(bytes: Word, length: usize) -> Self {
        Self(bytes | (length as Word) << 56)
    }

    /// The inline text with these units, or `None` if they need the heap.
    #[inline]
    pub fn short(units: &[u16]) -> Option<Self> {
        if units.len() > SHORT || units.iter().any(|&unit| unit > 0xFF) {
            return None;
        }
        let bytes = units.iter().rev().fold(0, |bytes, &unit| bytes << 8 | Word::from(unit));
        Some(Self::from_bytes(bytes, units.len()))
    }
}

impl Runtime {
    /// The UTF-16 units of `text`. Counts reading all of them as work towards the VM's next pause.
    #[inline]
    pub fn units(&self, text: Text) -> Units<'_> {
        let units = self.uncounted_units(text);
        if let Units::Long(units) = units {
            self.add_effort(units.len());
        }
        units
    }

    /// Like [`Self::units`] but counts no work towards the VM's next pause, for callers that read
    /// little or do their own counting.
    #[inline]
    pub fn uncounted_units(&self, text: Text) -> Units<'_> {
        if let Some(Object::Units(units)) = self.heap.get(text.0) {
            return Units::Long(units.get(..text.length()).unwrap_or_default());
        }
        let bytes = text.0.to_le_bytes();
        Units::Short(std::array::from_fn(|index| bytes[index].into()), text.length().min(SHORT))
    }

    /// The UTF-16 unit at `offset`, in constant time.
    #[inline]
    pub fn unit_at(&self, text: Text, offset: usize) -> u16 {
        match self.heap.get(text.0) {
            Some(Object::Units(units)) => units.get(offset).copied().unwrap_or_default(),
            _ => text.0.to_le_bytes()[offset.min(SHORT)].into(),
        }
    }

    pub fn string(&self, text: Text) -> String {
        self.add_effort(4 * text.length());
        String::from_utf16_lossy(&self.units(text))
    }

    pub fn text(&mut self, string: &str) -> Outcome<Text> {
        self.indented(0, string)
    }

    /// Makes a text of `blanks` spaces followed by `string`. The caller must ensure that `blanks`
    /// is small enough to allocate.
    #[inline]
    pub fn indented(&mut self, blanks: usize, string: &str) -> Outcome<Text> {
        let length = blanks + string.len();
        if length <= SHORT && string.is_ascii() {
            let backward = string.bytes().rev().chain(repeat_n(b' ', blanks));
            let bytes = backward.fold(0, |bytes, byte| bytes << 8 | Word::from(byte));
            return Ok(Text::from_bytes(bytes, length));
        }
        let mut units = Vec::with_capacity(length);
        units.extend(repeat_n(u16::from(b' '), blanks));
        match string.is_ascii() {
            true => units.extend(string.bytes().map(u16::from)),
            false => units.extend(string.encode_utf16()),
        }
        self.text_of_units(units)
    }

    #[inline]
    pub fn digits(&mut self, n: i64) -> Outcome<Text> {
        self.text(itoa::Buffer::new().format(n))
    }

    pub fn text_of_units(&mut self, units: Vec<u16>) -> Outcome<Text> {
        if let Some(short) = Text::short(&units) {
            return Ok(short);
        }
        let length = checked_length(units.len())?;
        Ok(Text(self.heap.insert(Object::Units(units), &mut self.quota)? | length))
    }

    /// Makes a text of the first `length` of `units`. The rest stay in its heap object, past the
    /// text's end, where [`Self::buffer`] finds them.
    pub fn prefix_of_units(&mut self, units: Vec<u16>, length: usize) -> Outcome<Text> {
        if length == units.len() {
            return self.text_of_units(units);
        }
        Ok(Text(self.heap.insert(Object::Units(units), &mut self.quota)? | checked_length(length)?))
    }

    /// The UTF-16 units of `text`, followed by any that its heap object holds past the text's end.
    pub fn buffer(&self, text: Text) -> Units<'_> {
        match self.heap.get(text.0) {
            Some(Object::Units(units)) => Units::Long(units),
            _ => self.uncounted_units(text),
        }
    }

    /// The part of `text` in `range`. The range is clamped to the text's length.
    #[inline]
    pub fn substring(&mut self, text: Text, range: Range<usize>) -> Outcome<Text> {
        let end = range.end.min(text.length());
        let start = range.start.min(end);
        if text.is_short() {
            let bytes = text.bytes() & ((1 << (8 * end)) - 1);
            return Ok(Text::from_bytes(bytes >> (8 * start), end - start));
        }
        let units = self.uncounted_units(text);
        let part = units.get(start..end).unwrap_or_default();
        match Text::short(part) {
            Some(short) => Ok(short),
            None if start == 0 => Ok(Text(text.0 & !LENGTH_BITS | end as Word)),
            None => self.text_of_units(self.copy_of(&[part])?),
        }
    }

    #[inline]
    pub fn concatenate(&mut self, left: Text, right: Text) -> Outcome<Text> {
        let length = left.length() + right.length();
        if length <= SHORT && left.is_short() && right.is_short() {
            let bytes = left.bytes() | right.bytes() << (8 * left.length());
            return Ok(Text::from_bytes(bytes, length));
        }
        self.concatenate_in_heap(left, right, checked_length(length)?)
    }

    fn concatenate_in_heap(&mut self, left: Text, right: Text, length: Word) -> Outcome<Text> {
        let ends_its_buffer = matches!(
            self.heap.get(left.0),
            Some(Object::Units(units)) if units.len() == left.length()
        );
        if !ends_its_buffer {
            return self.text_of_units(self.copy_of(&[&self.units(left), &self.units(right)])?);
        }
        match self.units(right) {
            Units::Short(units, count) => {
                self.heap.append(left.0, &units[..count], &mut self.quota)
            }
            // `left` and `right` may share a buffer, which appending can move.
            Units::Long(units) => {
                let more = self.copy_of(&[units])?;
                self.heap.append(left.0, &more, &mut self.quota)
            }
        }?;
        Ok(Text(left.0 & !LENGTH_BITS | length))
    }

    /// Concatenates `parts`, failing if the result would exceed the memory limit.
    fn copy_of(&self, parts: &[&[u16]]) -> Outcome<Vec<u16>> {
        let bytes: usize = parts.iter().map(|&part| size_of_val(part)).sum();
        if bytes as u64 > self.quota.available() {
            return Err(Trap::OutOfMemory);
        }
        Ok(parts.concat())
    }
}

fn checked_length(length: usize) -> Outcome<Word> {
    u32::try_from(length).map(Word::from).map_err(|_| Trap::OutOfMemory)
}
