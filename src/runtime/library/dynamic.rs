//! Operations on boxed values, whose type is known only at run time.

use super::math::{finite, integer_fault, round_half_up};
use super::number::general;
use super::text;
use crate::base::diagnostics::catalog::{Counted, Fault, KindName};
use crate::runtime::{Dynamic, Kind, Native, Outcome, Runtime, Text, Value, Word, natives};

/// How an error message describes a value of this kind.
pub fn given(kind: Kind) -> KindName {
    match kind {
        Kind::Void | Kind::IntegerSet | Kind::TextFile | Kind::File | Kind::Pointer => {
            KindName::Nothing
        }
        Kind::Integer | Kind::Real | Kind::Dynamic => KindName::Number,
        Kind::Boolean => KindName::Boolean,
        Kind::Text | Kind::Character => KindName::Text,
        Kind::Label => KindName::Label,
        Kind::Switch => KindName::Switch,
        Kind::Routine => KindName::Routine,
        Kind::IntegerArray => KindName::IntegerArray,
        Kind::RealArray => KindName::RealArray,
        Kind::BooleanArray => KindName::BooleanArray,
        Kind::TextArray => KindName::TextArray,
    }
}

/// Unboxes `value` as a word of kind `wanted`. A real is rounded if an integer is wanted.
pub fn coerced(runtime: &Runtime, wanted: Kind, value: Dynamic) -> Outcome<Word> {
    match (runtime.unboxed(value), wanted) {
        ((found, word), _) if found == wanted => Ok(word),
        ((Kind::Integer, word), Kind::Real) => Ok((i64::from_word(word) as f64).into_word()),
        ((Kind::Real, word), Kind::Integer) => {
            round_half_up(f64::from_word(word)).map(Value::into_word)
        }
        ((found, _), _) => {
            Err(Fault::WrongKind { wanted: given(wanted), found: given(found) }.into())
        }
    }
}

pub fn real(runtime: &Runtime, value: Dynamic) -> Outcome<f64> {
    coerced(runtime, Kind::Real, value).map(f64::from_word)
}

/// Calls the integer or the real overload, according to the number boxed in `value`. `rest` holds
/// the remaining arguments.
pub fn dispatch(
    runtime: &mut Runtime,
    [on_integer, on_real]: [&Native; 2],
    value: Dynamic,
    rest: [i64; 2],
) -> Outcome<(Kind, Word)> {
    let (overload, word) = match runtime.unboxed(value) {
        (Kind::Integer, word) => (on_integer, word),
        _ => (on_real, coerced(runtime, Kind::Real, value)?),
    };
    let [second, third] = rest.map(Value::into_word);
    Ok((overload.result, (overload.run)(runtime, &[word, second, third, 0])?))
}

/// Like [`dispatch`], for one-argument overloads that both return a `T`.
pub fn converting<T: Value>(
    runtime: &mut Runtime,
    overloads: [&Native; 2],
    value: Dynamic,
) -> Outcome<T> {
    dispatch(runtime, overloads, value, [0; 2]).map(|(_, word)| T::from_word(word))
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
    let result = finite(on_reals(real(runtime, left)?, real(runtime, right)?))?;
    runtime.boxed(Kind::Real, result.into_word())
}

natives! {
    pub fn BOX(runtime, kind: Kind, word: Word) -> Dynamic {
        runtime.boxed(kind, word)
    }

    pub fn UNBOX(runtime, wanted: Kind, value: Dynamic) -> Word {
        coerced(runtime, wanted, value)
    }

    pub fn UNBOX_INTEGER(runtime, value: Dynamic) -> i64 {
        match runtime.unboxed(value) {
            (Kind::Integer, word) => Ok(i64::from_word(word)),
            _ => Err(Fault::NotAnInteger { value: general(real(runtime, value)?) }.into()),
        }
    }

    pub fn IS_ROUTINE(runtime, value: Dynamic) -> bool {
        Ok(runtime.unboxed(value).0 == Kind::Routine)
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

    /// Returns -1, 0 or 1. Two integers are compared exactly, since as reals they could be equal.
    pub fn COMPARE(runtime, left: Dynamic, right: Dynamic) -> i64 {
        let order = match (runtime.unboxed(left), runtime.unboxed(right)) {
            ((Kind::Integer, a), (Kind::Integer, b)) | ((Kind::Boolean, a), (Kind::Boolean, b)) => {
                Some(i64::from_word(a).cmp(&i64::from_word(b)))
            }
            ((Kind::Text, a), (Kind::Text, b)) => {
                return (text::COMPARE.run)(runtime, &[a, b, 0, 0]).map(i64::from_word);
            }
            _ => real(runtime, left)?.partial_cmp(&real(runtime, right)?),
        };
        Ok(order.map_or(0, |order| order as i64))
    }

    pub fn CHECK_ARGUMENT_COUNT(runtime, routine: Text, wanted: Word, found: Word) -> () {
        if wanted == found {
            return Ok(());
        }
        let (name, wanted) = (String::from_utf16_lossy(&runtime.units(routine)), wanted as usize);
        Err(Fault::ArgumentCount { name, wanted, found: found as usize, noun: Counted::Arguments(wanted) }.into())
    }
}
