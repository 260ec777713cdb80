//! The string routines of Free Pascal's `sysutils` and `strutils` units that search, compare and
//! rebuild texts.

use super::strings::{self, reserve};
use crate::runtime::library::set;
use crate::runtime::library::text::{self, clamped};
use crate::runtime::{IntegerSet, Outcome, Runtime, Text, natives};

/// The members of the set of flags that `stringreplace` takes.
pub const REPLACE_ALL: i64 = 0;
pub const IGNORE_CASE: i64 = 1;

natives! {
    pub fn LEFT(runtime, text: Text, count: i64) -> Text {
        runtime.substring(text, 0..clamped(count))
    }

    pub fn RIGHT(runtime, text: Text, count: i64) -> Text {
        runtime.substring(text, text.length().saturating_sub(clamped(count))..text.length())
    }

    pub fn REVERSE(runtime, text: Text) -> Text {
        let reversed: String = runtime.string(text).chars().rev().collect();
        runtime.text(&reversed)
    }

    pub fn DUPLICATE(runtime, text: Text, count: i64) -> Text {
        reserve(runtime, text.length().saturating_mul(clamped(count)))?;
        let units = runtime.units(text).repeat(clamped(count));
        runtime.text_of_units(units)
    }

    pub fn QUOTE(runtime, text: Text) -> Text {
        runtime.text(&format!("'{}'", runtime.string(text).replace('\'', "''")))
    }

    pub fn COMPARE(runtime, left: Text, right: Text) -> i64 {
        Ok(difference(runtime, [left, right], |unit| unit))
    }

    pub fn COMPARE_IGNORING_CASE(runtime, left: Text, right: Text) -> i64 {
        Ok(difference(runtime, [left, right], strings::upper))
    }

    pub fn IS_SAME_IGNORING_CASE(runtime, left: Text, right: Text) -> bool {
        Ok(difference(runtime, [left, right], strings::upper) == 0)
    }

    pub fn REPLACE(runtime, text: Text, old: Text, new: Text, flags: IntegerSet) -> Text {
        let has = |flag: i64| set::members(&runtime.units(flags.0)).any(|it| it == flag as u64);
        let limit = if has(REPLACE_ALL) { usize::MAX } else { 1 };
        let fold = if has(IGNORE_CASE) { text::upper } else { |unit| unit };
        replace(runtime, [text, old, new], limit, fold)
    }

    pub fn REPLACE_EVERY(runtime, text: Text, old: Text, new: Text) -> Text {
        replace(runtime, [text, old, new], usize::MAX, |unit| unit)
    }

    pub fn CHOOSE(_, condition: bool, then: Text, otherwise: Text) -> Text {
        Ok(if condition { then } else { otherwise })
    }

    pub fn OF_BOOLEAN(runtime, value: bool) -> Text {
        runtime.text(spell_boolean(value, false))
    }

    pub fn OF_BOOLEAN_IN_WORDS(runtime, value: bool, uses_words: bool) -> Text {
        runtime.text(spell_boolean(value, uses_words))
    }
}

fn spell_boolean(value: bool, uses_words: bool) -> &'static str {
    match (uses_words, value) {
        (true, true) => "True",
        (true, false) => "False",
        (false, true) => "-1",
        (false, false) => "0",
    }
}

/// The difference between the first two characters that differ, or else the order of the lengths.
fn difference(runtime: &Runtime, texts: [Text; 2], fold: fn(u16) -> u16) -> i64 {
    let [left, right] = texts.map(|text| runtime.units(text));
    let code = |unit: &u16| i64::from(fold(*unit));
    let mut differences = left.iter().zip(right.iter()).map(|(a, b)| code(a) - code(b));
    differences.find(|&difference| difference != 0).unwrap_or(left.len().cmp(&right.len()) as i64)
}

/// Replaces the first `limit` occurrences of `old`, comparing characters after `fold`.
fn replace(
    runtime: &mut Runtime,
    [text, old, new]: [Text; 3],
    limit: usize,
    fold: fn(u16) -> u16,
) -> Outcome<Text> {
    // Each unit becomes one `char`, so that the standard search applies and counts units.
    let searchable = |text| -> String {
        let shifted = |&unit: &u16| char::from_u32(0x1_0000 + u32::from(fold(unit)));
        runtime.units(text).iter().filter_map(shifted).collect()
    };
    let (haystack, needle) = (searchable(text), searchable(old));
    let limit = if needle.is_empty() { 0 } else { limit };
    let (units, new) = (runtime.units(text).to_vec(), runtime.units(new).to_vec());
    let (mut result, mut copied) = (Vec::new(), 0);
    for (offset, _) in haystack.match_indices(&needle).take(limit) {
        let at = offset / char::MAX.len_utf8();
        reserve(runtime, result.len() + new.len())?;
        result.extend(units[copied..at].iter().chain(&new));
        copied = at + old.length();
    }
    result.extend(&units[copied..]);
    runtime.text_of_units(result)
}
