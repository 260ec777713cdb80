//! Operations on texts.

use super::dynamic::converting;
use super::{console, number};
use crate::runtime::text::Units;
use crate::runtime::{Dynamic, Outcome, Runtime, Text, natives};

/// Where `needle` first occurs in `haystack`, in time linear in both.
pub fn find(haystack: &[u16], needle: &[u16]) -> Option<usize> {
    let bytes = |units: &[u16]| -> Vec<u8> {
        units.iter().map(|unit| unit.to_le_bytes()).collect::<Vec<_>>().into_flattened()
    };
    let (haystack, needle) = (bytes(haystack), bytes(needle));
    let finder = memchr::memmem::Finder::new(&needle);
    let mut from = 0;
    loop {
        // A match at an odd byte straddles two units.
        match from + finder.find(&haystack[from..])? {
            at if at % 2 == 0 => return Some(at / 2),
            at => from = at + 1,
        }
    }
}

/// Changes the case of one UTF-16 unit, unless that would change the text's length (`ß` to `SS`).
fn convert<I: ExactSizeIterator<Item = char>>(unit: u16, case: fn(char) -> I) -> u16 {
    let converted =
        char::from_u32(unit.into()).map(case).filter(|characters| characters.len() == 1);
    converted.and_then(|mut characters| u16::try_from(characters.next()?).ok()).unwrap_or(unit)
}

#[inline]
pub fn upper(unit: u16) -> u16 {
    match u8::try_from(unit) {
        Ok(ascii @ ..0x80) => ascii.to_ascii_uppercase().into(),
        _ => convert(unit, char::to_uppercase),
    }
}

pub fn lower(unit: u16) -> u16 {
    convert(unit, char::to_lowercase)
}

fn map(runtime: &mut Runtime, text: Text, change: fn(u16) -> u16) -> Outcome<Text> {
    let units = runtime.units(text).iter().copied().map(change).collect();
    runtime.text_of_units(units)
}

/// The UTF-16 units of both texts. Counts only the shorter text as work done, since a comparison
/// stops at its end.
#[inline]
fn units_to_compare(runtime: &Runtime, left: Text, right: Text) -> [Units<'_>; 2] {
    runtime.add_effort(2 * left.length().min(right.length()));
    [runtime.uncounted_units(left), runtime.uncounted_units(right)]
}

/// Converts a program's count or position to `usize`, treating a negative one as zero.
pub fn clamped(number: i64) -> usize {
    usize::try_from(number.max(0)).unwrap_or(usize::MAX)
}

natives! {
    pub fn OF_REAL(runtime, x: f64) -> Text {
        match number::small_whole(x) {
            Some(n) => runtime.digits(n),
            None => runtime.text(&number::general(x)),
        }
    }

    pub fn OF_BOOLEAN_IN_CAPITALS(runtime, value: bool) -> Text {
        runtime.text(console::in_capitals(value))
    }

    pub fn OF_INTEGER(runtime, n: i64) -> Text {
        runtime.digits(n)
    }

    pub fn OF_DYNAMIC(runtime, value: Dynamic) -> Text {
        converting(runtime, [&OF_INTEGER, &OF_REAL], value)
    }

    pub fn LENGTH(_, text: Text) -> i64 {
        Ok(text.length() as i64)
    }

    pub fn CONCATENATE(runtime, left: Text, right: Text) -> Text {
        runtime.concatenate(left, right)
    }

    /// Compares two texts by character code, returning -1, 0 or 1.
    pub fn COMPARE(runtime, left: Text, right: Text) -> i64 {
        let order = left.quick_order(right);
        Ok(order.unwrap_or_else(|| {
            let [left, right] = units_to_compare(runtime, left, right);
            left.cmp(&right)
        }) as i64)
    }

    pub fn COMPARE_IGNORING_CASE(runtime, left: Text, right: Text) -> i64 {
        let [left, right] = units_to_compare(runtime, left, right);
        let differing = left.iter().zip(right.iter()).filter(|(a, b)| a != b);
        let order = differing.map(|(&a, &b)| upper(a).cmp(&upper(b))).find(|order| order.is_ne());
        Ok(order.unwrap_or(left.len().cmp(&right.len())) as i64)
    }

    pub fn UPPER_CASE(runtime, text: Text) -> Text {
        map(runtime, text, upper)
    }

    pub fn LOWER_CASE(runtime, text: Text) -> Text {
        map(runtime, text, lower)
    }

    /// The substring of up to `count` characters from the 1-based `position`. Never fails.
    pub fn COPY(runtime, text: Text, position: i64, count: i64) -> Text {
        let start = clamped(position).saturating_sub(1);
        runtime.substring(text, start..start.saturating_add(clamped(count)))
    }

    /// The 1-based position of `needle` in `haystack`, or 0 if it is absent or empty.
    pub fn POSITION(runtime, needle: Text, haystack: Text) -> i64 {
        let found = find(&runtime.units(haystack), &runtime.units(needle));
        Ok(found.filter(|_| needle.length() > 0).map_or(0, |at| at as i64 + 1))
    }
}
