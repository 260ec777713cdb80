//! VisuAlg's built-in functions that `runtime::library` does not provide.

use crate::base::diagnostics::catalog::{Excerpt, Fault, MathFunction, Wanted};
use crate::base::source::windows_1252;
use crate::runtime::library::dynamic::{converting, dispatch};
use crate::runtime::library::{math, number, text};
use crate::runtime::{Dynamic, Kind, Native, Outcome, Runtime, Text, natives};

/// Calls the integer or real overload that matches the boxed `value`, and boxes the result. For
/// functions like `abs`, whose result has the type of the argument.
fn call_preserving_type(
    runtime: &mut Runtime,
    overloads: [&Native; 2],
    value: Dynamic,
) -> Outcome<Dynamic> {
    let (kind, word) = dispatch(runtime, overloads, value, [0; 2])?;
    runtime.boxed(kind, word)
}

natives! {
    pub fn ABSOLUTE_DYNAMIC(runtime, value: Dynamic) -> Dynamic {
        call_preserving_type(runtime, [&math::ABSOLUTE_INTEGER, &math::ABSOLUTE_REAL], value)
    }

    pub fn SQUARE_DYNAMIC(runtime, value: Dynamic) -> Dynamic {
        call_preserving_type(runtime, [&math::SQUARE_INTEGER, &math::SQUARE_REAL], value)
    }

    pub fn TRUNCATE_DYNAMIC(runtime, value: Dynamic) -> i64 {
        converting(runtime, [&math::WHOLE, &math::TRUNCATE], value)
    }

    /// `mod` with a real dividend, which is truncated first: `7.9 mod 2` is 1.
    pub fn REMAINDER_OF_REAL(_, dividend: f64, divisor: i64) -> i64 {
        if divisor == 0 {
            return Err(Fault::DivisionByZero { dividend: number::general(dividend) }.into());
        }
        Ok(math::integer(dividend.trunc())?.wrapping_rem(divisor))
    }

    pub fn COTANGENT(_, x: f64) -> f64 {
        math::defined(x.tan().recip(), MathFunction::Cotangent, x)
    }

    pub fn TO_RADIANS(_, degrees: f64) -> f64 {
        Ok(degrees.to_radians())
    }

    pub fn TO_DEGREES(_, radians: f64) -> f64 {
        math::finite(radians.to_degrees())
    }

    /// `copia` with a real position or count, because programs pass `compr(s) / 2`, which is a
    /// real.
    pub fn COPY_BY_REALS(runtime, whole: Text, position: f64, count: f64) -> Text {
        let [position, count] = [position, count].map(|x| (x as i64).into_word());
        (text::COPY.run)(runtime, &[whole.into_word(), position, count, 0]).map(Text)
    }

    /// `asc`: the Windows-1252 code of the first character, or its Unicode code point if it has
    /// none.
    pub fn CODE_OF_CHARACTER(runtime, text: Text) -> i64 {
        let first = char::decode_utf16(runtime.uncounted_units(text).iter().copied()).next();
        let first = first.ok_or(Fault::EmptyText)?.unwrap_or(char::REPLACEMENT_CHARACTER);
        Ok(windows_1252::byte(first).map_or(u32::from(first), u32::from).into())
    }

    pub fn CHARACTER_OF_CODE(runtime, code: i64) -> Text {
        let Ok(byte) = u8::try_from(code) else {
            return Err(Fault::CharacterCode { code, highest: u8::MAX.into() }.into());
        };
        runtime.text(&windows_1252::decode(&[byte]))
    }

    /// `caracpnum`: `"2"` gives an integer and `"2.5"` a real. As in VisuAlg, a text that does not
    /// start like a number gives 0, which programs use to detect letters.
    pub fn TEXT_TO_NUMBER(runtime, text: Text) -> Dynamic {
        let text = runtime.string(text);
        let unsigned = text.trim_start().trim_start_matches(['+', '-']);
        match (number::integer(&text), number::real(&text)) {
            (Some(n), _) => runtime.boxed(Kind::Integer, n.into_word()),
            (None, Some(x)) => runtime.boxed(Kind::Real, x.into_word()),
            _ if unsigned.starts_with(|first: char| first.is_ascii_digit()) => {
                Err(Fault::Conversion { text: Excerpt::of(&text), wanted: Wanted::Real }.into())
            }
            _ => runtime.boxed(Kind::Integer, 0),
        }
    }
}
