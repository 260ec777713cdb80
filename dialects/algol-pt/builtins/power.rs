//! The power operator `↑`, by section 3.3.4.3 of the Revised Report. The exponent's type decides
//! which bases are valid: `(-2) ↑ 3` is -8, but `(-2) ↑ 3.0` is an error. Its sign decides the
//! result's type: `2 ↑ 3` is an integer, but `2 ↑ (-3)` is a real.

use crate::base::diagnostics::catalog::Fault;
use crate::frontend::rules::Operator;
use crate::runtime::library::{dynamic, math, number};
use crate::runtime::{Dynamic, Kind, Native, Outcome, Runtime, Trap, Value, natives};

pub static OPERATORS: &[(Operator, &Native)] = &[
    (Operator::Power, &INTEGER_POWER),
    (Operator::Power, &WHOLE_POWER),
    (Operator::Power, &REAL_POWER),
    (Operator::Power, &DYNAMIC_POWER),
];

natives! {
    pub fn NATURAL_POWER(_, base: i64, exponent: i64) -> i64 {
        natural_power(base, exponent)
    }

    fn INTEGER_POWER(runtime, base: i64, exponent: i64) -> Dynamic {
        integer_power(runtime, base, exponent)
    }

    fn WHOLE_POWER(_, base: f64, exponent: i64) -> f64 {
        whole_power(base, exponent)
    }

    fn REAL_POWER(_, base: f64, exponent: f64) -> f64 {
        real_power(base, exponent)
    }

    fn DYNAMIC_POWER(runtime, base: Dynamic, exponent: Dynamic) -> Dynamic {
        let real_base = dynamic::real(runtime, base)?;
        let result = match (runtime.unboxed(base), runtime.unboxed(exponent)) {
            ((Kind::Integer, base), (Kind::Integer, exponent)) => {
                return integer_power(runtime, i64::from_word(base), i64::from_word(exponent));
            }
            (_, (Kind::Integer, exponent)) => whole_power(real_base, i64::from_word(exponent))?,
            _ => real_power(real_base, dynamic::real(runtime, exponent)?)?,
        };
        runtime.boxed(Kind::Real, result.into_word())
    }
}

fn natural_power(base: i64, exponent: i64) -> Outcome<i64> {
    if base == 0 && exponent == 0 {
        return Err(undefined(0.0, 0.0));
    }
    // Above exponent 64 only the bases -1, 0 and 1 do not overflow, so only the parity matters.
    let factors = exponent.min(64 + exponent % 2) as u32;
    base.checked_pow(factors).ok_or_else(|| math::integer_fault(base, "↑", exponent).into())
}

fn integer_power(runtime: &mut Runtime, base: i64, exponent: i64) -> Outcome<Dynamic> {
    match exponent {
        0.. => runtime.boxed(Kind::Integer, natural_power(base, exponent)?.into_word()),
        _ => runtime.boxed(Kind::Real, whole_power(base as f64, exponent)?.into_word()),
    }
}

fn whole_power(base: f64, exponent: i64) -> Outcome<f64> {
    let magnitude = real_power(base.abs(), exponent as f64)?;
    Ok(if base < 0.0 && exponent % 2 != 0 { -magnitude } else { magnitude })
}

fn real_power(base: f64, exponent: f64) -> Outcome<f64> {
    if base < 0.0 || (base == 0.0 && exponent <= 0.0) {
        return Err(undefined(base, exponent));
    }
    math::finite(base.powf(exponent))
}

fn undefined(base: f64, exponent: f64) -> Trap {
    // A negative base fails because the exponent is a real, so show it as `3.0` and not as `3`.
    let exponent = if base < 0.0 { format!("{exponent:?}") } else { number::general(exponent) };
    Fault::Power { base: number::general(base), exponent }.into()
}
