//! The library `Matematica`. Its functions never fail: an undefined result is NaN or an infinity.

use crate::runtime::library::math::{self, nearest_half_up};
use crate::runtime::natives;

/// Caps the decimal places of `arredondar`: from here on, the scale 10^places is infinite.
const MAX_PLACES: i64 = f64::MAX_10_EXP as i64 + 1;

natives! {
    pub fn POWER(_, base: f64, exponent: f64) -> f64 {
        Ok(base.powf(exponent))
    }

    /// `raiz`, computed as a power, so even an odd root of a negative number is NaN.
    pub fn ROOT(_, x: f64, index: f64) -> f64 {
        Ok(math::root(x, index))
    }

    /// `arredondar`. Follows Portugol Studio's arithmetic step by step, including the cast to a
    /// 64-bit integer, because each step can change the last digit.
    pub fn ROUND(_, x: f64, places: i64) -> f64 {
        let scale = (0..places.min(MAX_PLACES)).fold(1.0, |scale, _| scale * 10.0);
        Ok(nearest_half_up(x * scale) as i64 as f64 / scale)
    }

    pub fn LOGARITHM(_, x: f64, base: f64) -> f64 {
        Ok(x.ln() / base.ln())
    }

    pub fn LARGER(_, a: f64, b: f64) -> f64 {
        Ok(unless_nan(a, b, std::cmp::max_by(a, b, f64::total_cmp)))
    }

    pub fn SMALLER(_, a: f64, b: f64) -> f64 {
        Ok(unless_nan(a, b, std::cmp::min_by(a, b, f64::total_cmp)))
    }
}

fn unless_nan(a: f64, b: f64, result: f64) -> f64 {
    if a.is_nan() || b.is_nan() { f64::NAN } else { result }
}
