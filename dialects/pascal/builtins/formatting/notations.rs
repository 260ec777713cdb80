//! The five notations of `floattostrf`, which `format` also uses.

use super::with_thousands;
use crate::dialects::pascal::builtins::formats;
use crate::runtime::library::number::{self, Decimal};
use crate::runtime::{Text, natives};

// The values of `ffgeneral` and its kin.
pub const GENERAL: i64 = 0;
pub const EXPONENT: i64 = 1;
pub const FIXED: i64 = 2;
pub const NUMBER: i64 = 3;
pub const CURRENCY: i64 = 4;

pub(super) const MAX_PRECISION: usize = 17;
const MAX_DECIMALS: usize = 18;
const MAX_EXPONENT_DIGITS: i64 = 4;

natives! {
    pub fn IN_NOTATION(runtime, x: f64, notation: i64, precision: i64, digits: i64) -> Text {
        let precision = usize::try_from(precision).unwrap_or(MAX_PRECISION);
        runtime.text(&match notation {
            GENERAL => general(x, precision),
            EXPONENT => exponential(x, precision, digits.clamp(0, MAX_EXPONENT_DIGITS) as usize),
            _ => {
                let numeral = formats::free_fixed(x, decimals(usize::try_from(digits).ok()));
                positional(x, &numeral, notation)
            }
        })
    }
}

/// The number of decimals to show when the program asks for `wanted`.
pub(super) fn decimals(wanted: Option<usize>) -> usize {
    wanted.map_or(2, |wanted| wanted.min(MAX_DECIMALS))
}

/// Completes `numeral`, the rounded magnitude of `x`. A value that rounds to zero has no sign.
pub(super) fn positional(x: f64, numeral: &str, notation: i64) -> String {
    let is_zero = numeral.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    let sign = if is_zero { "" } else { number::sign(x) };
    match notation {
        NUMBER => format!("{sign}{}", with_thousands(numeral)),
        CURRENCY => format!("{sign}{}$", with_thousands(numeral)),
        _ => format!("{sign}{numeral}"),
    }
}

/// `x` with at most `precision` significant digits, and an exponent only if it is large or tiny.
pub(super) fn general(x: f64, precision: usize) -> String {
    let precision = precision.clamp(2, MAX_PRECISION);
    let decimal = Decimal::new(x, precision);
    match decimal.exponent {
        exponent if (-5..precision as i32).contains(&exponent) => {
            format!("{}{}", number::sign(x), decimal.plain())
        }
        exponent => format!("{}{}E{exponent}", number::sign(x), decimal.mantissa()),
    }
}

/// `x` like `1.25E+03`, with `precision` significant digits. An exponent of zero is left out if
/// `exponent_digits` is zero.
pub(super) fn exponential(x: f64, precision: usize, exponent_digits: usize) -> String {
    let (mantissa, exponent) = formats::free_scientific(x, precision.clamp(2, MAX_PRECISION));
    let (sign, width) = (number::sign(x), exponent_digits + 1);
    match (exponent, exponent_digits) {
        (0, 0) => format!("{sign}{mantissa}"),
        _ => format!("{sign}{mantissa}E{exponent:+0width$}"),
    }
}
