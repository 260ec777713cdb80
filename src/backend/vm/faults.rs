//! Why an instruction failed, worked out afterwards from its operands.

use super::stack::Registers;
use crate::backend::bytecode::Instruction;
use crate::base::diagnostics::catalog::{Fault, MathFunction};
use crate::runtime::library::array::OpenArray;
use crate::runtime::library::math::{exact_integer, integer_fault};
use crate::runtime::library::number::general;
use crate::runtime::{DataSegment, Word};

#[cold]
pub fn explain(instruction: Instruction, r: Registers, data: &[Word]) -> Fault {
    use Instruction as I;

    let integer = |register| r.get::<i64>(register);
    match instruction {
        I::Dereference { a, .. } => DataSegment::pointer_fault(r.word(a)),
        I::Index { index, shape, length, .. } => {
            outside(integer(index), integer(shape), length.into())
        }
        I::Row { index, low, length, .. }
        | I::StaticRow { index, low, length, .. }
        | I::GetField { index, low, length, .. }
        | I::SetField { index, low, length, .. } => {
            outside(integer(index), low.into(), length.into())
        }
        I::Get { index, low, shift, length, .. }
        | I::Set { index, low, shift, length, .. }
        | I::GetStatic { index, low, shift, length, .. }
        | I::SetStatic { index, low, shift, length, .. } => outside(
            integer(index).saturating_add(shift.into()),
            i64::from(low) + i64::from(shift),
            length.into(),
        ),
        I::OpenRow { array, index, .. }
        | I::OpenIndex { array, index, .. }
        | I::GetOpen { array, index, .. }
        | I::SetOpen { array, index, .. } => {
            let dimension = r.get::<OpenArray>(array).first_dimension(data);
            outside(integer(index), dimension.low, dimension.length)
        }
        I::Add { a, b, .. } | I::Add32 { a, b, .. } | I::AddAndJump { a, b, .. } => {
            sum(integer(a), integer(b))
        }
        I::AddConstant { a, k, .. } | I::AddConstant32 { a, k, .. } => sum(integer(a), k),
        I::Subtract { a, b, .. } | I::Subtract32 { a, b, .. } => {
            overflow(integer(a), "-", integer(b))
        }
        I::Multiply { a, b, .. } | I::Multiply32 { a, b, .. } => {
            overflow(integer(a), "*", integer(b))
        }
        I::MultiplyConstant { a, k, .. } | I::MultiplyConstant32 { a, k, .. } => {
            overflow(integer(a), "*", k)
        }
        I::Divide { a, b, .. } | I::Remainder { a, b, .. } => {
            integer_fault(integer(a), "/", integer(b))
        }
        I::Confine { a, low, extent, .. } => {
            Fault::value_outside(integer(a), low.into(), i64::from(low) + i64::from(extent))
        }
        I::RealToInteger { a, .. } => no_integer(r.real(a)),
        I::GetStaticAtReal { index, low, shift, length, .. }
        | I::SetStaticAtReal { index, low, shift, length, .. } => {
            let real = r.real(index) + f64::from(shift);
            exact_integer(real)
                .map_or_else(|| no_integer(real), |index| outside(index, low.into(), length.into()))
        }
        I::SquareRoot { a, .. } => {
            Fault::Domain { function: MathFunction::SquareRoot, value: general(r.real(a)) }
        }
        I::DivideReal { a, b, .. } if r.real(b) == 0.0 => {
            Fault::DivisionByZero { dividend: general(r.real(a)) }
        }
        I::StartCount { .. } => Fault::ZeroStep,
        _ => Fault::RealOverflow,
    }
}

fn no_integer(real: f64) -> Fault {
    let value = general(real);
    if real.fract() == 0.0 {
        Fault::TooLargeForInteger { value }
    } else {
        Fault::NotAnInteger { value }
    }
}

fn outside(index: i64, low: i64, length: u64) -> Fault {
    match length.checked_sub(1) {
        Some(last) => Fault::index_outside(index, low, low.saturating_add_unsigned(last)),
        None => Fault::EmptyArray { index },
    }
}

/// The error for an overflowing sum. `x - 1` compiles to `x + -1`, so that is shown as a
/// subtraction.
fn sum(left: i64, right: i64) -> Fault {
    match right.checked_neg() {
        Some(subtrahend @ 1..) => overflow(left, "-", subtrahend),
        _ => overflow(left, "+", right),
    }
}

fn overflow(left: i64, operator: &str, right: i64) -> Fault {
    Fault::IntegerOverflow { operation: format!("{left} {operator} {right}") }
}
