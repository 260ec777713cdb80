//! The input and output procedures of the Modified Report on ALGOL 60, with GNU MARST's formats.

use super::streams::{read, write};
use crate::base::diagnostics::catalog::{Excerpt, Fault, Wanted};
use crate::runtime::library::number::{self, Decimal};
use crate::runtime::library::text;
use crate::runtime::{ConsoleBuffers, Text, natives};

/// The separator that `outinteger` and `outreal` write after each number.
const TERMINATOR: &str = " ";

const SIGNIFICANT_DIGITS: usize = 12;

natives! {
    pub fn IN_INTEGER(runtime, channel: i64) -> i64 {
        read(runtime, channel, |console| console.read_word(Wanted::Integer, number::integer))
    }

    pub fn IN_REAL(runtime, channel: i64) -> f64 {
        read(runtime, channel, |console| console.read_word(Wanted::Real, number::real))
    }

    /// `inchar`: reads a character and returns its 1-based position in `alphabet`, or 0 if absent.
    /// A NUL matches just past the end, as in MARST, which uses C strings.
    pub fn IN_CHARACTER(runtime, channel: i64, alphabet: Text) -> i64 {
        let character = read(runtime, channel, ConsoleBuffers::read_character)?;
        let index = text::find(&runtime.units(alphabet), character.encode_utf16(&mut [0; 2]));
        let index = index.or((character == '\0').then_some(alphabet.length()));
        Ok(index.map_or(0, |index| index as i64 + 1))
    }

    pub fn OUT_INTEGER(runtime, channel: i64, n: i64) -> () {
        write(runtime, channel, &format!("{n}{TERMINATOR}"))
    }

    pub fn OUT_REAL(runtime, channel: i64, x: f64) -> () {
        write(runtime, channel, &(real(x) + TERMINATOR))
    }

    pub fn OUT_TERMINATOR(runtime, channel: i64) -> () {
        write(runtime, channel, TERMINATOR)
    }

    pub fn OUT_STRING(runtime, channel: i64, string: Text) -> () {
        write(runtime, channel, &runtime.string(string))
    }

    pub fn OUT_CHARACTER(runtime, channel: i64, string: Text, position: i64) -> () {
        let length = string.length() as i64;
        if !(1..=length).contains(&position) {
            return Err(Fault::index_outside(position, 1, length).into());
        }
        let unit = runtime.unit_at(string, position as usize - 1);
        write(runtime, channel, &String::from_utf16_lossy(&[unit]))
    }

    pub fn FAULT(runtime, reason: Text, x: f64) -> () {
        Err(Fault::Raised { reason: Excerpt::of(&runtime.string(reason)), value: real(x) }.into())
    }
}

/// Formats `x` as C's `%.12g` does.
fn real(x: f64) -> String {
    let sign = if x.is_sign_negative() { "-" } else { "" };
    let decimal = Decimal::new(x, SIGNIFICANT_DIGITS);
    if (-4..SIGNIFICANT_DIGITS as i32).contains(&decimal.exponent) {
        return format!("{sign}{}", decimal.plain());
    }
    format!("{sign}{}e{:+03}", decimal.mantissa(), decimal.exponent)
}
