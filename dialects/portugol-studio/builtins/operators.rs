//! Bitwise operators on 32-bit integers, `%` on reals, and `+` on two characters, which
//! concatenates them.

use crate::frontend::rules::Operator;
use crate::runtime::library::math;
use crate::runtime::{Character, Native, Text, natives};

pub static OPERATORS: &[(Operator, &Native)] = &[
    (Operator::BitAnd, &math::BIT_AND),
    (Operator::BitOr, &math::BIT_OR),
    (Operator::BitXor, &math::BIT_XOR),
    (Operator::ShiftLeft, &SHIFT_LEFT),
    (Operator::ShiftRight, &SHIFT_RIGHT),
    (Operator::Remainder, &REAL_REMAINDER),
    (Operator::Add, &JOIN),
];

natives! {
    /// `n << count` on 32 bits, with `count` taken modulo 32.
    fn SHIFT_LEFT(_, n: i64, count: i64) -> i64 {
        Ok((n as i32).wrapping_shl(count as u32).into())
    }

    /// `n >> count` on 32 bits: an arithmetic shift, which keeps the sign.
    fn SHIFT_RIGHT(_, n: i64, count: i64) -> i64 {
        Ok((n as i32).wrapping_shr(count as u32).into())
    }

    /// Has the sign of the dividend: `-7.5 % 2` is -1.5. A zero divisor gives NaN.
    fn REAL_REMAINDER(_, dividend: f64, divisor: f64) -> f64 {
        Ok(dividend % divisor)
    }

    fn JOIN(runtime, first: Character, second: Character) -> Text {
        runtime.text_of_units(vec![first.0, second.0])
    }
}
