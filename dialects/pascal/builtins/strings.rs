//! Pascal's string routines that `runtime::library` does not provide.

use super::numerals::{self, NumberScan};
use crate::base::diagnostics::catalog::{Excerpt, Fault, Wanted};
use crate::runtime::library::number;
use crate::runtime::library::text::clamped;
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

    /// `trim`: removes spaces and control characters from both ends.
    pub fn TRIM(runtime, text: Text) -> Text {
        let units = runtime.units(text);
        let is_visible = |&unit: &u16| unit > b' '.into();
        let start = units.iter().position(is_visible).unwrap_or(0);
        let end = units.iter().rposition(is_visible).map_or(0, |last| last + 1);
        runtime.substring(text, start..end)
    }

    pub fn UPPER_LETTER(_, character: Character) -> Character {
        Ok(Character(with_case(character.0, u8::to_ascii_uppercase)))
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
}

/// A text of `unit` repeated `count` times. Fails if it would exceed the memory limit.
pub fn repeated(runtime: &mut Runtime, unit: u16, count: usize) -> Outcome<Text> {
    if count as u64 > runtime.quota.available() / size_of::<u16>() as u64 {
        return Err(Trap::OutOfMemory);
    }
    runtime.text_of_units(vec![unit; count])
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
