//! How `escreva` lays out `value`, `value:width` and `value:width:decimals`.

use std::iter::repeat_n;

use crate::runtime::library::console;
use crate::runtime::library::dynamic::dispatch;
use crate::runtime::library::number::{self, Decimal};
use crate::runtime::library::text::clamped;
use crate::runtime::{Dynamic, Native, Outcome, Runtime, Text, natives};

pub static FORMATS: &[&Native] = &[
    &INTEGER,
    &REAL,
    &BOOLEAN,
    &DYNAMIC,
    &INTEGER_WIDTH,
    &REAL_WIDTH,
    &TEXT_WIDTH,
    &DYNAMIC_WIDTH,
    &INTEGER_DECIMALS,
    &REAL_DECIMALS,
    &DYNAMIC_DECIMALS,
];

/// The upper limit on `width` and `decimals` in `escreva(x:width:decimals)`.
pub const MAX_WIDTH: usize = 255;

/// How many significant digits of a real are written; later digits are zeros.
const SIGNIFICANT_DIGITS: usize = 17;

/// The magnitude from which `x:width` writes a real in scientific notation.
const FIXED_NOTATION_LIMIT: f64 = 1e36;

natives! {
    fn INTEGER(runtime, n: i64) -> Text {
        integer(runtime, n, 0, 0)
    }

    fn INTEGER_WIDTH(runtime, n: i64, width: i64) -> Text {
        integer(runtime, n, clipped(width), 0)
    }

    fn INTEGER_DECIMALS(runtime, n: i64, width: i64, decimals: i64) -> Text {
        integer(runtime, n, clipped(width), clipped(decimals))
    }

    fn REAL(runtime, x: f64) -> Text {
        real(runtime, x, 0, 0)
    }

    fn REAL_WIDTH(runtime, x: f64, width: i64) -> Text {
        real(runtime, x, clipped(width), 0)
    }

    fn REAL_DECIMALS(runtime, x: f64, width: i64, decimals: i64) -> Text {
        real(runtime, x, clipped(width), clipped(decimals))
    }

    fn DYNAMIC(runtime, value: Dynamic) -> Text {
        dynamic(runtime, value, 0, 0)
    }

    fn DYNAMIC_WIDTH(runtime, value: Dynamic, width: i64) -> Text {
        dynamic(runtime, value, width, 0)
    }

    fn DYNAMIC_DECIMALS(runtime, value: Dynamic, width: i64, decimals: i64) -> Text {
        dynamic(runtime, value, width, decimals)
    }

    fn BOOLEAN(runtime, value: bool) -> Text {
        runtime.text(&format!(" {}", console::in_capitals(value)))
    }

    /// Formats `text:width`, left-aligned and truncated: `"abc":2` is `ab`. A negative width
    /// right-aligns and keeps the end: `"abc":-2` is `bc`.
    fn TEXT_WIDTH(runtime, text: Text, width: i64) -> Text {
        let (length, room) = (text.length(), clamped(width.saturating_abs()));
        match width {
            0 => Ok(text),
            1.. if length >= room => runtime.substring(text, 0..room),
            _ if length >= room => runtime.substring(text, length - room..length),
            _ => {
                let mut units = runtime.units(text).to_vec();
                let at = if width > 0 { length } else { 0 };
                let padding = room.min(MAX_WIDTH).saturating_sub(length);
                units.splice(at..at, repeat_n(u16::from(b' '), padding));
                runtime.text_of_units(units)
            }
        }
    }
}

fn clipped(size: i64) -> usize {
    clamped(size).min(MAX_WIDTH)
}

#[inline]
fn integer(runtime: &mut Runtime, n: i64, width: usize, decimals: usize) -> Outcome<Text> {
    match (width, decimals) {
        (0, _) | (_, 0) => aligned(runtime, itoa::Buffer::new().format(n), width),
        _ => aligned(runtime, &format!("{n}.{}", "0".repeat(decimals)), width),
    }
}

fn real(runtime: &mut Runtime, x: f64, width: usize, decimals: usize) -> Outcome<Text> {
    let spelling = match width {
        0 => number::general(x),
        _ if x.abs() >= FIXED_NOTATION_LIMIT => scientific(x, width),
        _ => fixed(x, decimals),
    };
    aligned(runtime, &spelling, width)
}

/// Right-aligns `number` in `width` columns. Width 0 means no format at all, even with decimals,
/// and gives the number one leading space.
#[inline]
fn aligned(runtime: &mut Runtime, number: &str, width: usize) -> Outcome<Text> {
    runtime.indented(if width == 0 { 1 } else { width.saturating_sub(number.len()) }, number)
}

fn dynamic(runtime: &mut Runtime, value: Dynamic, width: i64, decimals: i64) -> Outcome<Text> {
    let overloads = [&INTEGER_DECIMALS, &REAL_DECIMALS];
    dispatch(runtime, overloads, value, [width, decimals]).map(|(_, word)| Text(word))
}

fn fixed(x: f64, decimals: usize) -> String {
    let digits = number::fixed(x, decimals, SIGNIFICANT_DIGITS);
    let rounds_to_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    if rounds_to_zero { digits } else { format!("{}{digits}", number::sign(x)) }
}

/// Formats `x` like ` 1.0E+0040`, with as many digits as fit in `width`.
fn scientific(x: f64, width: usize) -> String {
    let significant = width.saturating_sub("-.E+0000".len()).clamp(2, SIGNIFICANT_DIGITS);
    let Decimal { digits, exponent } = Decimal::new(x, significant);
    let mantissa = Decimal { digits, exponent: 0 }.fixed(significant - 1);
    format!("{:1}{mantissa}E+{exponent:04}", number::sign(x))
}
