//! The library `Texto`. Positions count UTF-16 units from 0.

use crate::base::diagnostics::catalog::{Fault, LibraryFault};
use crate::runtime::library::text::{clamped, find};
use crate::runtime::{Character, Outcome, Runtime, Text, Trap, natives};

natives! {
    /// `substituir`. An empty `old` matches between all characters and at both ends.
    pub fn REPLACE(runtime, text: Text, old: Text, new: Text) -> Text {
        let [text, old, new] = [text, old, new].map(|text| runtime.string(text));
        let replaced = replace(runtime, &text, [&old, &new], usize::MAX)?;
        runtime.text(&replaced)
    }

    pub fn PAD_LEFT(runtime, fill: Character, width: i64, text: Text) -> Text {
        let units = [&padding(runtime, fill, width, text)?[..], &runtime.units(text)].concat();
        runtime.text_of_units(units)
    }

    pub fn PAD_RIGHT(runtime, fill: Character, width: i64, text: Text) -> Text {
        let units = [&runtime.units(text), &padding(runtime, fill, width, text)?[..]].concat();
        runtime.text_of_units(units)
    }

    pub fn CHARACTER_AT(runtime, text: Text, index: i64) -> Character {
        match text.length() as i64 {
            0 => Err(Fault::EmptyText.into()),
            length if (0..length).contains(&index) => Ok(Character(runtime.unit_at(text, index as usize))),
            length => Err(Fault::index_outside(index, 0, length - 1).into()),
        }
    }

    /// `posicao_texto`: the index of the first match of `needle` at or after `from`, or -1.
    pub fn FIND(runtime, needle: Text, text: Text, from: i64) -> i64 {
        let from = clamped(from).min(text.length());
        let found = find(&runtime.units(text)[from..], &runtime.units(needle));
        Ok(found.map_or(-1, |at| (from + at) as i64))
    }

    pub fn SLICE(runtime, text: Text, start: i64, end: i64) -> Text {
        let length = text.length() as i64;
        if !(0..=end).contains(&start) || end > length {
            return Err(LibraryFault::Slice { start, end, length }.into());
        }
        runtime.substring(text, clamped(start)..clamped(end))
    }
}

/// Returns `text` with up to `count` occurrences of `old` replaced by `new`.
pub fn replace(
    runtime: &Runtime,
    text: &str,
    [old, new]: [&str; 2],
    count: usize,
) -> Outcome<String> {
    let added = text.matches(old).take(count).count().saturating_mul(new.len());
    check_memory(runtime, added.saturating_add(text.len()))?;
    Ok(text.replacen(old, new, count))
}

/// The copies of `fill` that `text` lacks to be `width` long.
fn padding(runtime: &Runtime, fill: Character, width: i64, text: Text) -> Outcome<Vec<u16>> {
    let width = clamped(width).max(text.length());
    check_memory(runtime, width)?;
    Ok(vec![fill.0; width - text.length()])
}

/// Fails if a text of `units` UTF-16 units would exceed the memory limit, before it is built.
pub fn check_memory(runtime: &Runtime, units: usize) -> Outcome<()> {
    let fits = units as u64 <= runtime.quota.available() / size_of::<u16>() as u64;
    if fits { Ok(()) } else { Err(Trap::OutOfMemory) }
}
