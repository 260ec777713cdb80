//! Operations on values whose type only the run reveals.

use super::math::{finite, integer_fault};
use super::number::general;
use crate::diagnostics::catalog::Fault;
use crate::runtime::{Dynamic, Kind, Outcome, Runtime, Value, natives};

fn real(runtime: &Runtime, value: Dynamic) -> f64 {
    match runtime.unboxed(value) {
        (Kind::Integer, word) => i64::from_word(word) as f64,
        (_, word) => f64::from_word(word),
    }
}

/// Integer arithmetic if both operands are integers, and real arithmetic otherwise.
fn arithmetic(
    runtime: &mut Runtime,
    (left, operator, right): (Dynamic, &str, Dynamic),
    on_integers: fn(i64, i64) -> Option<i64>,
    on_reals: fn(f64, f64) -> f64,
) -> Outcome<Dynamic> {
    if let ((Kind::Integer, a), (Kind::Integer, b)) =
        (runtime.unboxed(left), runtime.unboxed(right))
    {
        let (a, b) = (i64::from_word(a), i64::from_word(b));
        let result = on_integers(a, b).ok_or_else(|| integer_fault(a, operator, b))?;
        return runtime.boxed(Kind::Integer, result.into_word());
    }
    let result = finite(on_reals(real(runtime, left), real(runtime, right)))?;
    runtime.boxed(Kind::Real, result.into_word())
}

natives! {
    pub fn BOX_INTEGER(runtime, value: i64) -> Dynamic {
        runtime.boxed(Kind::Integer, value.into_word())
    }

    pub fn BOX_REAL(runtime, value: f64) -> Dynamic {
        runtime.boxed(Kind::Real, value.into_word())
    }

    pub fn UNBOX_INTEGER(runtime, value: Dynamic) -> i64 {
        match runtime.unboxed(value) {
            (Kind::Integer, word) => Ok(i64::from_word(word)),
            _ => Err(Fault::NotAnInteger { value: general(real(runtime, value)) }.into()),
        }
    }

    pub fn UNBOX_REAL(runtime, value: Dynamic) -> f64 {
        Ok(real(runtime, value))
    }

    pub fn ADD(runtime, left: Dynamic, right: Dynamic) -> Dynamic {
        arithmetic(runtime, (left, "+", right), i64::checked_add, |a, b| a + b)
    }

    pub fn SUBTRACT(runtime, left: Dynamic, right: Dynamic) -> Dynamic {
        arithmetic(runtime, (left, "-", right), i64::checked_sub, |a, b| a - b)
    }

    pub fn MULTIPLY(runtime, left: Dynamic, right: Dynamic) -> Dynamic {
        arithmetic(runtime, (left, "*", right), i64::checked_mul, |a, b| a * b)
    }
}
