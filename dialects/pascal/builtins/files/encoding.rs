//! The binary format of a typed file (`file of T`).
//!
//! Each machine word is eight bytes, little-endian. A text is stored as its length and its UTF-16
//! units, so a file holds no heap reference that the garbage collector could free.

use crate::runtime::{File, Kind, Outcome, Runtime, Text, Trap, Value, Word};

const WORD_BYTES: usize = size_of::<Word>();

/// The kind of value in each machine word of a typed file's element.
#[derive(Clone)]
pub struct ElementLayout(Vec<Kind>);

impl ElementLayout {
    pub fn of(runtime: &Runtime, file: File) -> Self {
        let words = &runtime.data.words[file.layout as usize..];
        let kinds = &words[1..=words[0] as usize];
        runtime.add_effort(size_of_val(kinds));
        Self(kinds.iter().copied().map(Kind::from_word).collect())
    }

    /// Serialises the element stored at `address` in the data segment.
    pub fn encode(&self, runtime: &Runtime, address: usize) -> Outcome<Vec<u8>> {
        let mut bytes = Vec::with_capacity(self.0.len() * WORD_BYTES);
        for (&kind, &word) in self.0.iter().zip(&runtime.data.words[address..]) {
            if kind != Kind::Text {
                bytes.extend(word.to_le_bytes());
                continue;
            }
            let units = runtime.units(Text(word));
            // Many fields may share one long text in memory, but the file gets a copy for each.
            if (bytes.len() + size_of_val(&*units)) as u64 > runtime.quota.available() {
                return Err(Trap::OutOfMemory);
            }
            bytes.extend((units.len() as Word).to_le_bytes());
            bytes.extend(units.iter().flat_map(|unit| unit.to_le_bytes()));
        }
        Ok(bytes)
    }

    /// Deserialises the first element of `bytes` into `address`. A pointer is valid only in the run
    /// that made it, so it becomes `nil` unless the file is internal (kept only in memory).
    pub fn decode(
        &self,
        runtime: &mut Runtime,
        mut bytes: &[u8],
        address: usize,
        is_internal: bool,
    ) -> Outcome<()> {
        for (offset, &kind) in self.0.iter().enumerate() {
            let (word, units) = take(&mut bytes, kind).unwrap_or_default();
            runtime.data.words[address + offset] = match kind {
                Kind::Text => {
                    let (units, _) = units.as_chunks();
                    runtime
                        .text_of_units(units.iter().copied().map(u16::from_le_bytes).collect())?
                        .0
                }
                Kind::Pointer if !is_internal => 0,
                _ => word,
            };
        }
        Ok(())
    }

    /// The size in bytes of the first element of `bytes`. `None` if it is truncated or invalid.
    pub fn length(&self, bytes: &[u8]) -> Option<usize> {
        let mut rest = bytes;
        for &kind in &self.0 {
            take(&mut rest, kind)?;
        }
        Some(bytes.len() - rest.len())
    }

    /// The number of elements in `bytes`. `None` if any is truncated or invalid.
    pub fn count(&self, mut bytes: &[u8]) -> Option<i64> {
        let mut count = 0;
        while !bytes.is_empty() {
            bytes = &bytes[self.length(bytes)?..];
            count += 1;
        }
        Some(count)
    }

    /// The byte offset of element `index`. Needs a scan only if elements hold texts, which vary in
    /// size.
    pub fn offset(&self, bytes: &[u8], index: i64) -> usize {
        if !self.0.contains(&Kind::Text) {
            return index as usize * self.0.len() * WORD_BYTES;
        }
        (0..index).fold(0, |offset, _| offset + self.length(&bytes[offset..]).unwrap_or(0))
    }
}

/// Consumes one machine word from `bytes`, plus its UTF-16 units if `kind` is text. `None` if the
/// bytes are not a valid value of that kind.
fn take<'a>(bytes: &mut &'a [u8], kind: Kind) -> Option<(Word, &'a [u8])> {
    let word = Word::from_le_bytes(*bytes.split_off(..WORD_BYTES)?.as_array()?);
    let is_valid = match kind {
        Kind::Text => {
            let length = usize::try_from(word).ok()?.checked_mul(size_of::<u16>())?;
            return Some((word, bytes.split_off(..length)?));
        }
        Kind::Real => f64::from_word(word).is_finite(),
        Kind::Boolean => word <= 1,
        Kind::Character => word <= u16::MAX.into(),
        _ => true,
    };
    is_valid.then_some((word, &[]))
}
