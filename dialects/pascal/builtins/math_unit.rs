//! Free Pascal's `math` unit, where `runtime::library` does not provide a function.

use crate::base::diagnostics::catalog::MathFunction;
use crate::runtime::library::math::{self, defined, finite};
use crate::runtime::{Outcome, natives};

/// The relative tolerance of `samevalue` and `iszero` when the program gives none.
const RESOLUTION: f64 = 1e-12;

natives! {
    pub fn BINARY_LOGARITHM(_, x: f64) -> f64 {
        defined(x.log2(), MathFunction::Logarithm, x)
    }

    /// `logn`. An exact power gives a whole number: `logn(10, 1000)` is 3.
    pub fn LOGARITHM(_, base: f64, x: f64) -> f64 {
        let numerator = defined(x.ln(), MathFunction::Logarithm, x)?;
        let denominator = defined(base.ln(), MathFunction::Logarithm, base)?;
        let result = defined(numerator / denominator, MathFunction::Logarithm, base)?;
        Ok(if base.powf(result.round()) == x { result.round() } else { result })
    }

    pub fn HYPOTENUSE(_, x: f64, y: f64) -> f64 {
        finite(x.hypot(y))
    }

    pub fn ANGLE(_, y: f64, x: f64) -> f64 {
        Ok(y.atan2(x))
    }

    pub fn TO_RADIANS(_, degrees: f64) -> f64 {
        Ok(degrees.to_radians())
    }

    pub fn TO_DEGREES(_, radians: f64) -> f64 {
        finite(radians.to_degrees())
    }

    pub fn COTANGENT(_, x: f64) -> f64 {
        defined(x.tan().recip(), MathFunction::Cotangent, x)
    }

    pub fn SECANT(_, x: f64) -> f64 {
        finite(x.cos().recip())
    }

    pub fn COSECANT(_, x: f64) -> f64 {
        finite(x.sin().recip())
    }

    pub fn HYPERBOLIC_SINE(_, x: f64) -> f64 {
        finite(x.sinh())
    }

    pub fn HYPERBOLIC_COSINE(_, x: f64) -> f64 {
        finite(x.cosh())
    }

    pub fn HYPERBOLIC_TANGENT(_, x: f64) -> f64 {
        Ok(x.tanh())
    }

    pub fn SIGN(_, x: f64) -> i64 {
        Ok(i64::from(x > 0.0) - i64::from(x < 0.0))
    }

    pub fn ROUND_TO_EVEN(_, x: f64, place: i64) -> f64 {
        round_at(x, place, f64::round_ties_even)
    }

    pub fn ROUND_AWAY(_, x: f64, place: i64) -> f64 {
        round_at(x, place, f64::round)
    }

    pub fn ROUND_AWAY_TO_CENTS(_, x: f64) -> f64 {
        round_at(x, -2, f64::round)
    }

    /// `randomrange`: the lower limit may be drawn and the higher may not, in whichever order they
    /// come.
    pub fn RANDOM_BETWEEN(runtime, one: i64, other: i64) -> i64 {
        Ok(if one == other { one } else { runtime.random.i64(one.min(other)..one.max(other)) })
    }

    pub fn IS_INTEGER_IN_RANGE(_, n: i64, low: i64, high: i64) -> bool {
        Ok((low..=high).contains(&n))
    }

    pub fn IS_REAL_IN_RANGE(_, x: f64, low: f64, high: f64) -> bool {
        Ok((low..=high).contains(&x))
    }

    pub fn CLAMP_INTEGER(_, n: i64, low: i64, high: i64) -> i64 {
        Ok(n.max(low).min(high))
    }

    pub fn CLAMP_REAL(_, x: f64, low: f64, high: f64) -> f64 {
        Ok(x.max(low).min(high))
    }

    pub fn CHOOSE_INTEGER(_, condition: bool, then: i64, otherwise: i64) -> i64 {
        Ok(if condition { then } else { otherwise })
    }

    pub fn CHOOSE_REAL(_, condition: bool, then: f64, otherwise: f64) -> f64 {
        Ok(if condition { then } else { otherwise })
    }

    pub fn IS_SAME(_, x: f64, y: f64) -> bool {
        Ok(is_near(x, y, 0.0))
    }

    pub fn IS_SAME_WITHIN(_, x: f64, y: f64, tolerance: f64) -> bool {
        Ok(is_near(x, y, tolerance))
    }

    pub fn IS_ZERO(_, x: f64) -> bool {
        Ok(is_near(x, 0.0, 0.0))
    }

    pub fn IS_ZERO_WITHIN(_, x: f64, tolerance: f64) -> bool {
        Ok(is_near(x, 0.0, tolerance))
    }

    pub fn QUOTIENT(_, n: i64, divisor: i64) -> i64 {
        n.checked_div(divisor).ok_or_else(|| math::integer_fault(n, "div", divisor).into())
    }

    pub fn REMAINDER(_, n: i64, divisor: i64) -> i64 {
        n.checked_rem(divisor).ok_or_else(|| math::integer_fault(n, "mod", divisor).into())
    }
}

/// Rounds `x` to a multiple of `10^place`.
fn round_at(x: f64, place: i64, round: fn(f64) -> f64) -> Outcome<f64> {
    // A negative power of ten is inexact, so scale by the positive one either way.
    let scale = 10_f64.powi(place.unsigned_abs().min(f64::MAX_10_EXP as u64) as i32);
    match place {
        0.. => finite(round(x / scale) * scale),
        _ if (x * scale).is_finite() => Ok(round(x * scale) / scale),
        _ => Ok(x),
    }
}

/// Whether `x` and `y` differ by at most `tolerance`, where 0 stands for the default.
fn is_near(x: f64, y: f64, tolerance: f64) -> bool {
    let default = RESOLUTION * x.abs().min(y.abs()).max(1.0);
    (x - y).abs() <= if tolerance == 0.0 { default } else { tolerance }
}
