//! Mathematical functions. A result that is not a finite number is an error.

use super::number::general;
use crate::base::diagnostics::catalog::{Fault, MathFunction};
use crate::runtime::{Outcome, natives};

/// Returns `result` if it is finite, or else reports that `function` is undefined at `argument`.
pub fn defined(result: f64, function: MathFunction, argument: f64) -> Outcome<f64> {
    if result.is_finite() {
        return Ok(result);
    }
    Err(Fault::Domain { function, value: general(argument) }.into())
}

/// Returns `result` if it is finite, or else reports an overflow.
pub fn finite(result: f64) -> Outcome<f64> {
    if result.is_finite() { Ok(result) } else { Err(Fault::RealOverflow.into()) }
}

/// Converts a real with no fraction to an integer, failing if it is too large.
pub fn integer(whole: f64) -> Outcome<i64> {
    if (i64::MIN as f64..i64::MAX as f64).contains(&whole) {
        return Ok(whole as i64);
    }
    Err(Fault::TooLargeForInteger { value: general(whole) }.into())
}

#[inline(always)]
pub fn exact_integer(real: f64) -> Option<i64> {
    Some(real as i64).filter(|&integer| integer as f64 == real)
}

/// The `index`-th root of `x`. Square roots are special-cased, as they are many times faster.
pub fn root(x: f64, index: f64) -> f64 {
    if index == 2.0 && x > 0.0 { x.sqrt() } else { x.powf(index.recip()) }
}

/// Rounds to the nearest whole number, with halves going up: -2.5 gives -2.
pub fn nearest_half_up(real: f64) -> f64 {
    let floor = real.floor();
    if real - floor >= 0.5 { floor + 1.0 } else { floor }
}

pub fn round_half_up(real: f64) -> Outcome<i64> {
    integer(nearest_half_up(real))
}

/// The error (division by zero or overflow) for the failed operation `left operator right`.
#[cold]
pub fn integer_fault(left: i64, operator: &str, right: i64) -> Fault {
    match right {
        0 => Fault::DivisionByZero { dividend: left.to_string() },
        _ => Fault::IntegerOverflow { operation: format!("{left} {operator} {right}") },
    }
}

natives! {
    pub fn BIT_AND(_, left: i64, right: i64) -> i64 {
        Ok(left & right)
    }

    pub fn BIT_OR(_, left: i64, right: i64) -> i64 {
        Ok(left | right)
    }

    pub fn BIT_XOR(_, left: i64, right: i64) -> i64 {
        Ok(left ^ right)
    }

    pub fn ABSOLUTE_INTEGER(_, n: i64) -> i64 {
        n.checked_abs().ok_or_else(|| integer_fault(0, "-", n).into())
    }

    pub fn ABSOLUTE_REAL(_, x: f64) -> f64 {
        Ok(x.abs())
    }

    pub fn SQUARE_INTEGER(_, n: i64) -> i64 {
        n.checked_mul(n).ok_or_else(|| integer_fault(n, "*", n).into())
    }

    pub fn SQUARE_REAL(_, x: f64) -> f64 {
        finite(x * x)
    }

    pub fn SQUARE_ROOT(_, x: f64) -> f64 {
        defined(x.sqrt(), MathFunction::SquareRoot, x)
    }

    pub fn POWER(_, base: f64, exponent: f64) -> f64 {
        let result = base.powf(exponent);
        if result.is_nan() || (base == 0.0 && exponent < 0.0) {
            return Err(Fault::Power { base: general(base), exponent: general(exponent) }.into());
        }
        finite(result)
    }

    pub fn NATURAL_LOGARITHM(_, x: f64) -> f64 {
        defined(x.ln(), MathFunction::Logarithm, x)
    }

    pub fn DECIMAL_LOGARITHM(_, x: f64) -> f64 {
        defined(x.log10(), MathFunction::Logarithm, x)
    }

    pub fn SINE(_, x: f64) -> f64 {
        Ok(x.sin())
    }

    pub fn COSINE(_, x: f64) -> f64 {
        Ok(x.cos())
    }

    pub fn TANGENT(_, x: f64) -> f64 {
        Ok(x.tan())
    }

    pub fn ARCSINE(_, x: f64) -> f64 {
        defined(x.asin(), MathFunction::Arcsine, x)
    }

    pub fn ARCCOSINE(_, x: f64) -> f64 {
        defined(x.acos(), MathFunction::Arccosine, x)
    }

    pub fn ARCTANGENT(_, x: f64) -> f64 {
        Ok(x.atan())
    }

    /// Rounds or truncates an integer by returning it. A detour through a real would lose digits.
    pub fn WHOLE(_, n: i64) -> i64 {
        Ok(n)
    }

    /// Rounds toward zero.
    pub fn TRUNCATE(_, x: f64) -> i64 {
        integer(x.trunc())
    }

    pub fn ROUND_HALF_UP(_, x: f64) -> i64 {
        round_half_up(x)
    }

    /// A random real in `0.0..1.0`.
    pub fn RANDOM_REAL(runtime) -> f64 {
        Ok(runtime.random.f64())
    }

    /// A random integer in `0..limit`, or 0 if that range is empty.
    pub fn RANDOM_BELOW(runtime, limit: i64) -> i64 {
        Ok(runtime.random.i64(0..limit.max(1)))
    }
}
