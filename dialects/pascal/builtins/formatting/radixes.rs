//! Integers in bases 2, 8 and 16.

use crate::dialects::pascal::builtins::strings::reserve;
use crate::runtime::library::text::clamped;
use crate::runtime::{Outcome, Runtime, Text, natives};

natives! {
    /// `inttohex`, which gives at least `digits` digits.
    pub fn HEXADECIMAL_AT_LEAST(runtime, n: i64, digits: i64) -> Text {
        let needed = format!("{:X}", unsigned(n)).len() as i64;
        last_digits(runtime, unsigned(n).cast_signed(), 4, digits.max(needed))
    }

    pub fn HEXADECIMAL(runtime, n: i64, digits: i64) -> Text {
        last_digits(runtime, n, 4, digits)
    }

    pub fn OCTAL(runtime, n: i64, digits: i64) -> Text {
        last_digits(runtime, n, 3, digits)
    }

    pub fn BINARY(runtime, n: i64, digits: i64) -> Text {
        last_digits(runtime, n, 1, digits)
    }
}

/// The two's complement of `n`: in 32 bits if it fits an `integer`, and otherwise in 64.
pub(super) fn unsigned(n: i64) -> u64 {
    i32::try_from(n).map_or(n.cast_unsigned(), |n| n.cast_unsigned().into())
}

/// The last `count` digits of `n`, each of which stands for `bits` bits.
fn last_digits(runtime: &mut Runtime, n: i64, bits: u32, count: i64) -> Outcome<Text> {
    reserve(runtime, clamped(count))?;
    let (mut units, mut rest) = (vec![0; clamped(count)], unsigned(n));
    for unit in units.iter_mut().rev() {
        *unit = b"0123456789ABCDEF"[(rest % (1 << bits)) as usize].into();
        rest >>= bits;
    }
    runtime.text_of_units(units)
}
