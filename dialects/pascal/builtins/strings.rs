//! Pascal's string routines that `runtime::library` does not provide.

use std::ops::Range;

use super::numerals::{self, NumberScan};
use crate::base::diagnostics::catalog::{Excerpt, Fault, Wanted};
use crate::runtime::library::number;
use crate::runtime::library::text::{clamped, find};
use crate::runtime::{Character, Outcome, Runtime, Text, Trap, natives};

natives! {
    /// `insert`, at a 1-based `position`. A position outside the text is clamped to the nearer end.
    pub fn INSERT(runtime, piece: Text, whole: Text, position: i64) -> Text {
        let at = clamped(position).saturating_sub(1);
        let before = runtime.substring(whole, 0..at)?;
        let after = runtime.substring(whole, at..whole.length())?;
        let start = runtime.concatenate(before, piece)?;
        runtime.concatenate(start, after)
    }

    /// `delete`, from a 1-based `position`. A position outside the text deletes nothing.
    pub fn DELETE(runtime, whole: Text, position: i64, count: i64) -> Text {
        let Some(at) = clamped(position).checked_sub(1) else { return Ok(whole) };
        let before = runtime.substring(whole, 0..at)?;
        let after = runtime.substring(whole, at.saturating_add(clamped(count))..whole.length())?;
        runtime.concatenate(before, after)
    }

    pub fn RESIZE(runtime, text: Text, length: i64) -> Text {
        let kept = runtime.substring(text, 0..clamped(length))?;
        let added = repeated(runtime, b' '.into(), clamped(length) - kept.length())?;
        runtime.concatenate(kept, added)
    }

    pub fn REPEAT(runtime, character: Character, count: i64) -> Text {
        repeated(runtime, character.0, clamped(count))
    }

    /// `copy(text, position)`, which copies to the end.
    pub fn COPY_REST(runtime, text: Text, position: i64) -> Text {
        runtime.substring(text, clamped(position).saturating_sub(1)..text.length())
    }

    /// `pos(needle, haystack, start)`, which searches from the 1-based `start`.
    pub fn POSITION_FROM(runtime, needle: Text, haystack: Text, start: i64) -> i64 {
        let units = runtime.units(haystack);
        let rest = clamped(start).checked_sub(1).and_then(|skipped| units.get(skipped..));
        let found = rest.and_then(|rest| find(rest, &runtime.units(needle)));
        Ok(found.filter(|_| needle.length() > 0).map_or(0, |at| at as i64 + start))
    }

    pub fn TRIM(runtime, text: Text) -> Text {
        runtime.substring(text, visible(runtime, text).unwrap_or_default())
    }

    pub fn TRIM_START(runtime, text: Text) -> Text {
        runtime.substring(text, visible(runtime, text).map_or(0..0, |it| it.start..text.length()))
    }

    pub fn TRIM_END(runtime, text: Text) -> Text {
        runtime.substring(text, visible(runtime, text).map_or(0..0, |it| 0..it.end))
    }

    pub fn UPPER_LETTER(_, character: Character) -> Character {
        Ok(Character(upper(character.0)))
    }

    pub fn LOWER_LETTER(_, character: Character) -> Character {
        Ok(Character(with_case(character.0, u8::to_ascii_lowercase)))
    }

    pub fn UPPER_CASE(runtime, text: Text) -> Text {
        all_with_case(runtime, text, u8::to_ascii_uppercase)
    }

    pub fn LOWER_CASE(runtime, text: Text) -> Text {
        all_with_case(runtime, text, u8::to_ascii_lowercase)
    }

    pub fn INTEGER_OR_ZERO(runtime, text: Text) -> i64 {
        Ok(parse_all(&runtime.string(text), numerals::integer_in_any_base).unwrap_or(0))
    }

    /// The error code of `val` for an integer: the position of the first bad character, or 0.
    pub fn FLAW_IN_INTEGER(runtime, text: Text) -> i64 {
        Ok(parse_all(&runtime.string(text), numerals::integer_in_any_base).err().unwrap_or(0))
    }

    pub fn REAL_OR_ZERO(runtime, text: Text) -> f64 {
        Ok(parse_all(&runtime.string(text), numerals::real).unwrap_or(0.0))
    }

    /// The error code of `val` for a real: the position of the first bad character, or 0.
    pub fn FLAW_IN_REAL(runtime, text: Text) -> i64 {
        Ok(parse_all(&runtime.string(text), numerals::real).err().unwrap_or(0))
    }

    pub fn TO_INTEGER(runtime, text: Text) -> i64 {
        let text = runtime.string(text);
        parse_all(&text, numerals::integer_in_any_base)
            .map_err(|_| conversion_error(Wanted::Integer, &text))
    }

    pub fn TO_INTEGER_OR(runtime, text: Text, default: i64) -> i64 {
        Ok(parse_all(&runtime.string(text), numerals::integer_in_any_base).unwrap_or(default))
    }

    /// `strtofloat`. Accepts both `2.5` and `2,5`, since in Free Pascal the decimal separator
    /// depends on the locale.
    pub fn TO_REAL(runtime, text: Text) -> f64 {
        let text = runtime.string(text);
        number::real(&text).ok_or_else(|| conversion_error(Wanted::Real, &text))
    }

    pub fn TO_REAL_OR(runtime, text: Text, default: f64) -> f64 {
        Ok(number::real(&runtime.string(text)).unwrap_or(default))
    }

    /// The output of `trystrtofloat`.
    pub fn TRY_REAL(runtime, text: Text) -> f64 {
        Ok(number::real(&runtime.string(text)).unwrap_or(0.0))
    }

    pub fn IS_REAL(runtime, text: Text) -> bool {
        Ok(number::real(&runtime.string(text)).is_some())
    }

    /// The output of `trystrtoint`.
    pub fn TRY_LONGINT(runtime, text: Text) -> i64 {
        Ok(longint(&runtime.string(text)).unwrap_or(0).into())
    }

    pub fn IS_LONGINT(runtime, text: Text) -> bool {
        Ok(longint(&runtime.string(text)).is_some())
    }

    pub fn IS_INTEGER(runtime, text: Text) -> bool {
        Ok(parse_all(&runtime.string(text), numerals::integer_in_any_base).is_ok())
    }
}

/// Fails if a text of `length` characters would exceed the memory limit.
pub fn reserve(runtime: &Runtime, length: usize) -> Outcome<()> {
    if length as u64 > runtime.quota.available() / size_of::<u16>() as u64 {
        return Err(Trap::OutOfMemory);
    }
    Ok(())
}

/// A text of `unit` repeated `count` times. Fails if it would exceed the memory limit.
pub fn repeated(runtime: &mut Runtime, unit: u16, count: usize) -> Outcome<Text> {
    reserve(runtime, count)?;
    runtime.text_of_units(vec![unit; count])
}

/// The part of `text` that `trim` keeps: all but the spaces and control characters at its ends.
fn visible(runtime: &Runtime, text: Text) -> Option<Range<usize>> {
    let (units, is_visible) = (runtime.units(text), |&unit: &u16| unit > b' '.into());
    Some(units.iter().position(is_visible)?..units.iter().rposition(is_visible)? + 1)
}

fn longint(text: &str) -> Option<i32> {
    parse_all(text, numerals::integer_in_any_base).ok()?.try_into().ok()
}

pub fn upper(unit: u16) -> u16 {
    with_case(unit, u8::to_ascii_uppercase)
}

/// Changes the case of an ASCII letter. As in Free Pascal, accented letters are unchanged.
fn with_case(unit: u16, case: fn(&u8) -> u8) -> u16 {
    u8::try_from(unit).map_or(unit, |byte| case(&byte).into())
}

fn all_with_case(runtime: &mut Runtime, text: Text, case: fn(&u8) -> u8) -> Outcome<Text> {
    let units = runtime.units(text).iter().map(|&unit| with_case(unit, case)).collect();
    runtime.text_of_units(units)
}

/// Parses all of `text` as a number, ignoring leading spaces. On failure, returns the 1-based
/// position of the first bad character.
fn parse_all<T>(text: &str, scan: fn(&[u8]) -> NumberScan<T>) -> Result<T, i64> {
    let numeral = text.trim_start_matches([' ', '\t']);
    match scan(numeral.as_bytes()) {
        NumberScan { value: Some(value), length } if length == numeral.len() => Ok(value),
        NumberScan { length, .. } => Err((text.len() - numeral.len() + length + 1) as i64),
    }
}

fn conversion_error(wanted: Wanted, text: &str) -> Trap {
    Fault::Conversion { text: Excerpt::of(text), wanted }.into()
}
