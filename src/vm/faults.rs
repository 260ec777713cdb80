//! The errors of single instructions, built outside the dispatch loop to keep it small.

use crate::diagnostics::catalog::Fault;
use crate::runtime::Stop;
use crate::runtime::library::math::integer_fault;
use crate::runtime::library::number::general;

#[cold]
#[inline(never)]
pub fn index(index: i64, low: i64, length: u64) -> Stop {
    match length.checked_sub(1) {
        Some(last) => {
            Fault::IndexOutOfRange { index, low, high: low.saturating_add_unsigned(last) }
        }
        None => Fault::EmptyArray { index },
    }
    .into()
}

#[cold]
#[inline(never)]
pub fn fraction(real: f64) -> Stop {
    let value = general(real);
    if real.fract() == 0.0 {
        Fault::TooLargeForInteger { value }
    } else {
        Fault::NotAnInteger { value }
    }
    .into()
}

#[cold]
#[inline(never)]
pub fn integer(left: i64, operator: &str, right: i64) -> Stop {
    match (operator, right.checked_neg()) {
        // The compiler turns the subtraction of a constant into this.
        ("+", Some(subtrahend @ 1..)) => integer_fault(left, "-", subtrahend),
        _ => integer_fault(left, operator, right),
    }
    .into()
}

#[cold]
#[inline(never)]
pub fn real(left: f64, right: f64) -> Stop {
    if right == 0.0 {
        Fault::DivisionByZero { dividend: general(left) }
    } else {
        Fault::RealOverflow
    }
    .into()
}

#[cold]
#[inline(never)]
pub fn range(value: i64, low: i32, extent: u32) -> Stop {
    Fault::OutOfRange {
        value: value.to_string(),
        low: low.into(),
        high: i64::from(low) + i64::from(extent),
    }
    .into()
}
