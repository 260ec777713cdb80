//! How `write` lays out `value`, `value:width` and `value:width:decimals`.

use super::Convention;
use super::strings::repeated;
use crate::base::diagnostics::catalog::Fault;
use crate::runtime::library::number::Decimal;
use crate::runtime::library::text::{self, clamped};
use crate::runtime::library::{console, number};
use crate::runtime::{Native, Outcome, Runtime, Text, Trap, natives};

pub fn of(convention: Convention) -> &'static [&'static Native] {
    static ISO: [&Native; 8] = iso(&ISO_BOOLEAN, &ISO_BOOLEAN_WIDTH);
    static ISO_PORTUGUESE: [&Native; 8] = iso(&ISO_TRANSLATED, &ISO_TRANSLATED_WIDTH);
    static FREE: [&Native; 8] = free(&FREE_BOOLEAN, &FREE_BOOLEAN_WIDTH);
    static FREE_PORTUGUESE: [&Native; 8] =
        free(&text::OF_BOOLEAN_IN_CAPITALS, &FREE_TRANSLATED_WIDTH);
    match (convention.is_iso, convention.is_portuguese) {
        (true, false) => &ISO,
        (true, true) => &ISO_PORTUGUESE,
        (false, false) => &FREE,
        (false, true) => &FREE_PORTUGUESE,
    }
}

const fn iso(boolean: &'static Native, boolean_width: &'static Native) -> [&'static Native; 8] {
    [
        &ISO_INTEGER,
        &ISO_REAL,
        boolean,
        &ISO_INTEGER_WIDTH,
        &ISO_REAL_WIDTH,
        boolean_width,
        &ISO_TEXT_WIDTH,
        &ISO_REAL_DECIMALS,
    ]
}

const fn free(boolean: &'static Native, boolean_width: &'static Native) -> [&'static Native; 8] {
    [
        &text::OF_INTEGER,
        &FREE_REAL,
        boolean,
        &FREE_INTEGER_WIDTH,
        &FREE_REAL_WIDTH,
        boolean_width,
        &FREE_TEXT_WIDTH,
        &FREE_REAL_DECIMALS,
    ]
}

/// How ISO Pascal or Free Pascal formats reals.
struct RealStyle {
    exponent_mark: char,
    exponent_digits: usize,
    /// The most significant digits written of a real. Extra room is filled with zeros in fixed
    /// notation, and with leading spaces in scientific notation.
    significant_digits: usize,
    default_width: usize,
}

/// ISO's format for reals. No `f64` has more than 767 significant digits, so every digit is exact.
const ISO_REALS: RealStyle = RealStyle {
    exponent_mark: 'e',
    exponent_digits: 2,
    significant_digits: 767,
    default_width: 22,
};
const FREE_REALS: RealStyle =
    RealStyle { exponent_mark: 'E', exponent_digits: 3, significant_digits: 17, default_width: 24 };

const ISO_INTEGER_DEFAULT_WIDTH: usize = 11;
const ISO_BOOLEAN_DEFAULT_WIDTH: usize = 5;

/// Any decimal with this many significant digits survives a round trip through `f64`.
const ROUND_TRIP_DIGITS: usize = 15;

/// If a real is written with at least this many digits fewer than the 15 reliable ones, it is first
/// rounded to 15, so that `2.67499…` counts as the tie `2.675`. With fewer digits dropped, a run of
/// nines is too short to suggest a tie.
const GUARD_DIGITS: usize = 3;

/// Free Pascal writes at most this many decimals.
const FREE_MAX_DECIMALS: usize = 216;
/// Free Pascal switches to scientific notation when a number would be longer than this.
const FREE_MAX_FIXED_LENGTH: usize = 255;

natives! {
    fn ISO_INTEGER(runtime, n: i64) -> Text {
        padded(runtime, itoa::Buffer::new().format(n), ISO_INTEGER_DEFAULT_WIDTH)
    }

    fn ISO_INTEGER_WIDTH(runtime, n: i64, width: i64) -> Text {
        padded(runtime, itoa::Buffer::new().format(n), positive(width)?)
    }

    fn ISO_REAL(runtime, x: f64) -> Text {
        ISO_REALS.scientific(runtime, x, ISO_REALS.default_width)
    }

    fn ISO_REAL_WIDTH(runtime, x: f64, width: i64) -> Text {
        ISO_REALS.scientific(runtime, x, positive(width)?)
    }

    /// ISO's `x:width:decimals`. The standard forbids width 0, but `x:0:2` is so common that it is
    /// allowed. A value that rounds to zero has no sign.
    fn ISO_REAL_DECIMALS(runtime, x: f64, width: i64, decimals: i64) -> Text {
        let width = if width == 0 { 0 } else { positive(width)? };
        let decimals = positive(decimals)?;
        if decimals as u64 > runtime.quota.available() / 4 {
            return Err(Trap::OutOfMemory);
        }
        let digits = ISO_REALS.fixed(x, decimals);
        let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
        padded(runtime, &format!("{}{digits}", if is_zero { "" } else { number::sign(x) }), width)
    }

    fn ISO_BOOLEAN(runtime, value: bool) -> Text {
        padded(runtime, &value.to_string(), ISO_BOOLEAN_DEFAULT_WIDTH)
    }

    fn ISO_BOOLEAN_WIDTH(runtime, value: bool, width: i64) -> Text {
        let word = runtime.text(&value.to_string())?;
        fitted(runtime, word, width)
    }

    fn ISO_TRANSLATED(runtime, value: bool) -> Text {
        runtime.text(&console::in_capitals(value).to_lowercase())
    }

    fn ISO_TRANSLATED_WIDTH(runtime, value: bool, width: i64) -> Text {
        let word = runtime.text(&console::in_capitals(value).to_lowercase())?;
        fitted(runtime, word, width)
    }

    fn ISO_TEXT_WIDTH(runtime, text: Text, width: i64) -> Text {
        fitted(runtime, text, width)
    }

    fn FREE_INTEGER_WIDTH(runtime, n: i64, width: i64) -> Text {
        padded(runtime, itoa::Buffer::new().format(n), clamped(width))
    }

    fn FREE_REAL(runtime, x: f64) -> Text {
        FREE_REALS.scientific(runtime, x, FREE_REALS.default_width)
    }

    fn FREE_REAL_WIDTH(runtime, x: f64, width: i64) -> Text {
        FREE_REALS.scientific(runtime, x, clamped(width))
    }

    fn FREE_REAL_DECIMALS(runtime, x: f64, width: i64, decimals: i64) -> Text {
        let digits = FREE_REALS.fixed(x, clamped(decimals).min(FREE_MAX_DECIMALS));
        if decimals < 0 || digits.len() > FREE_MAX_FIXED_LENGTH {
            return FREE_REALS.scientific(runtime, x, clamped(width));
        }
        padded(runtime, &format!("{}{digits}", number::sign(x)), clamped(width))
    }

    fn FREE_BOOLEAN(runtime, value: bool) -> Text {
        runtime.text(&value.to_string().to_uppercase())
    }

    fn FREE_BOOLEAN_WIDTH(runtime, value: bool, width: i64) -> Text {
        padded(runtime, &value.to_string().to_uppercase(), clamped(width))
    }

    fn FREE_TRANSLATED_WIDTH(runtime, value: bool, width: i64) -> Text {
        padded(runtime, console::in_capitals(value), clamped(width))
    }

    fn FREE_TEXT_WIDTH(runtime, text: Text, width: i64) -> Text {
        aligned_right(runtime, text, clamped(width))
    }
}

impl RealStyle {
    /// Formats `x` like ` 1.25e+01`, with as many digits as fit in `width`.
    fn scientific(&self, runtime: &mut Runtime, x: f64, width: usize) -> Outcome<Text> {
        let Self { exponent_mark, exponent_digits, .. } = *self;
        let room = width.saturating_sub("-.e+".len() + exponent_digits);
        let shown = room.clamp(2, self.significant_digits);
        let (mantissa, exponent) = self.mantissa_and_exponent(x, shown);
        let (sign, signed_digits) = (number::sign(x), exponent_digits + 1);
        let numeral = format!("{sign:1}{mantissa}{exponent_mark}{exponent:+0signed_digits$}");
        padded(runtime, &numeral, width)
    }

    /// The absolute value of `x` as `d.ddd` with `shown` digits, and its power of ten.
    fn mantissa_and_exponent(&self, x: f64, shown: usize) -> (String, i32) {
        let Decimal { digits, exponent } = self.decimal(x, shown);
        let mantissa = |digits| Decimal { digits, exponent: 0 }.fixed(shown - 1);
        match mantissa(digits) {
            carried if carried.starts_with("10") => (mantissa("1".to_owned()), exponent + 1),
            rounded => (rounded, exponent),
        }
    }

    /// Formats the absolute value of `x` in fixed-point notation.
    fn fixed(&self, x: f64, decimals: usize) -> String {
        let whole_digits = i64::from(Decimal::new(x, ROUND_TRIP_DIGITS).exponent) + 1;
        self.decimal(x, clamped(whole_digits + decimals as i64)).fixed(decimals)
    }

    /// The decimal digits of `x`, ready to be rounded to `shown` digits. If few are shown, uses the
    /// number as the student wrote it: `2.675:0:2` gives 2.68, though the `f64` is just below
    /// 2.675.
    fn decimal(&self, x: f64, shown: usize) -> Decimal {
        let is_few = shown + GUARD_DIGITS <= ROUND_TRIP_DIGITS;
        Decimal::new(x, if is_few { ROUND_TRIP_DIGITS } else { self.significant_digits })
    }
}

/// The absolute value of `x` as Free Pascal's `x:0:decimals` rounds it.
pub fn free_fixed(x: f64, decimals: usize) -> String {
    FREE_REALS.fixed(x, decimals)
}

/// The mantissa and the exponent of `x`, as Free Pascal rounds them to `shown` digits.
pub fn free_scientific(x: f64, shown: usize) -> (String, i32) {
    FREE_REALS.mantissa_and_exponent(x, shown)
}

fn positive(size: i64) -> Outcome<usize> {
    if size > 0 { Ok(clamped(size)) } else { Err(Fault::FieldSize { size }.into()) }
}

/// Right-aligns `text` in exactly `width` characters, cutting off its end if it is longer.
fn fitted(runtime: &mut Runtime, text: Text, width: i64) -> Outcome<Text> {
    let width = positive(width)?;
    let start = runtime.substring(text, 0..width)?;
    aligned_right(runtime, start, width)
}

fn padded(runtime: &mut Runtime, spelling: &str, width: usize) -> Outcome<Text> {
    let text = runtime.text(spelling)?;
    aligned_right(runtime, text, width)
}

fn aligned_right(runtime: &mut Runtime, text: Text, width: usize) -> Outcome<Text> {
    if width <= text.length() {
        return Ok(text);
    }
    let blanks = repeated(runtime, b' '.into(), width - text.length())?;
    runtime.concatenate(blanks, text)
}
