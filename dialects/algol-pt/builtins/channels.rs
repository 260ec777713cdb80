//! The Modified Report's input and output, in GNU MARST's format.

use super::streams::{read, write};
use crate::base::diagnostics::catalog::{Excerpt, Fault, Wanted};
use crate::runtime::library::number::{self, Decimal};
use crate::runtime::library::text;
use crate::runtime::{Console, Text, natives};

/// Follows each number.
const TERMINATOR: &str = " ";

const SIGNIFICANT_DIGITS: usize = 12;

natives! {
    pub fn IN_INTEGER(runtime, channel: i64) -> i64 {
        read(runtime, channel, |console| console.read_word(Wanted::Integer, number::integer))
    }

    pub fn IN_REAL(runtime, channel: i64) -> f64 {
        read(runtime, channel, |console| console.read_word(Wanted::Real, number::real))
    }

    /// The position of the next character in `alphabet`, or 0. As in MARST, whose strings are C's,
    /// a NUL is found just past the end.
    pub fn IN_CHARACTER(runtime, channel: i64, alphabet: Text) -> i64 {
        let character = read(runtime, channel, Console::read_character)?;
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

/// As C's `%.12g` writes it.
fn real(x: f64) -> String {
    let sign = if x.is_sign_negative() { "-" } else { "" };
    let decimal = Decimal::new(x, SIGNIFICANT_DIGITS);
    if (-4..SIGNIFICANT_DIGITS as i32).contains(&decimal.exponent) {
        return format!("{sign}{}", decimal.plain());
    }
    format!("{sign}{}e{:+03}", decimal.mantissa(), decimal.exponent)
}
