//! Pascal's operators and numeric functions that `runtime::library` does not provide.

use crate::base::diagnostics::catalog::{Fault, MathFunction};
use crate::frontend::rules::{Operator, PowerFormula};
use crate::runtime::library::math;
use crate::runtime::{Native, natives};

pub static OPERATORS: &[(Operator, &Native)] = &[
    (Operator::Modulo, &MODULO),
    (Operator::Power, &INTEGER_POWER),
    (Operator::Power, &math::POWER),
    (Operator::BitAnd, &math::BIT_AND),
    (Operator::BitOr, &math::BIT_OR),
    (Operator::BitXor, &math::BIT_XOR),
    (Operator::ShiftLeft, &SHIFT_LEFT),
    (Operator::ShiftRight, &SHIFT_RIGHT),
];

pub const POWER_FORMULA: PowerFormula = PowerFormula {
    exponential: &EXPONENTIAL,
    logarithm: &math::NATURAL_LOGARITHM,
    power: &POSITIVE_POWER,
};

natives! {
    /// `exp(exponent * ln(base))`, which fails where `ln` does. A whole root is exact, although its
    /// exponent is not: `exp(ln(1000) / 3)` is 10.
    fn POSITIVE_POWER(_, base: f64, exponent: f64) -> f64 {
        if base <= 0.0 {
            return math::defined(base.ln(), MathFunction::Logarithm, base);
        }
        let power = math::finite(base.powf(exponent))?;
        let is_whole_root = exponent > 0.0 && exponent < 1.0 && power.round().powf(exponent.recip()) == base;
        Ok(if is_whole_root { power.round() } else { power })
    }

    /// ISO's `mod`, whose result is never negative: `(-7) mod 3` is 2.
    fn MODULO(_, dividend: i64, divisor: i64) -> i64 {
        match divisor {
            1.. => Ok(dividend.rem_euclid(divisor)),
            0 => Err(math::integer_fault(dividend, "mod", divisor).into()),
            _ => Err(Fault::NegativeModulus { divisor }.into()),
        }
    }

    /// `**` on two integers. As in Free Pascal, `2 ** -1` is 0.
    fn INTEGER_POWER(_, base: i64, exponent: i64) -> i64 {
        let power = match (base, exponent) {
            (1, _) | (_, 0) => Some(1),
            (-1, _) => Some(if exponent % 2 == 0 { 1 } else { -1 }),
            (0, _) | (_, ..0) => Some(0),
            _ => u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent)),
        };
        power.ok_or_else(|| math::integer_fault(base, "**", exponent).into())
    }

    fn SHIFT_LEFT(_, n: i64, bits: i64) -> i64 {
        Ok(n.wrapping_shl(bits as u32))
    }

    /// `shr`, a logical shift: on 32 bits if `n` fits an `integer`, and otherwise on 64.
    fn SHIFT_RIGHT(_, n: i64, bits: i64) -> i64 {
        Ok(match i32::try_from(n) {
            Ok(n @ ..0) => n.cast_unsigned().wrapping_shr(bits as u32).cast_signed().into(),
            _ => n.cast_unsigned().wrapping_shr(bits as u32).cast_signed(),
        })
    }

    pub fn IS_ODD(_, n: i64) -> bool {
        Ok(n % 2 != 0)
    }

    pub fn EXPONENTIAL(_, x: f64) -> f64 {
        math::finite(x.exp())
    }

    pub fn ROUND_HALF_AWAY(_, x: f64) -> i64 {
        math::integer(x.round())
    }

    pub fn ROUND_HALF_EVEN(_, x: f64) -> i64 {
        math::integer(x.round_ties_even())
    }

    pub fn FLOOR(_, x: f64) -> i64 {
        math::integer(x.floor())
    }

    pub fn CEILING(_, x: f64) -> i64 {
        math::integer(x.ceil())
    }

    pub fn WHOLE_PART(_, x: f64) -> f64 {
        Ok(x.trunc())
    }

    pub fn FRACTION(_, x: f64) -> f64 {
        Ok(x.fract())
    }

    pub fn LESSER_INTEGER(_, one: i64, other: i64) -> i64 {
        Ok(one.min(other))
    }

    pub fn LESSER_REAL(_, one: f64, other: f64) -> f64 {
        Ok(one.min(other))
    }

    pub fn GREATER_INTEGER(_, one: i64, other: i64) -> i64 {
        Ok(one.max(other))
    }

    pub fn GREATER_REAL(_, one: f64, other: f64) -> f64 {
        Ok(one.max(other))
    }

    /// `randomize` does nothing: each run already has a fresh seed, and `--seed` must stay in
    /// force.
    pub fn RANDOMIZE(_) -> () {
        Ok(())
    }
}
