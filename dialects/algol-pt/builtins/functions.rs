//! ALGOL's built-in functions that `runtime::library` does not provide.

use crate::runtime::library::dynamic::converting;
use crate::runtime::library::{math, text};
use crate::runtime::{Dynamic, Kind, Text, natives};

natives! {
    pub fn SIGN(_, x: f64) -> i64 {
        Ok(i64::from(x > 0.0) - i64::from(x < 0.0))
    }

    pub fn FLOOR(_, x: f64) -> i64 {
        math::integer(x.floor())
    }

    pub fn FLOOR_DYNAMIC(runtime, value: Dynamic) -> i64 {
        converting(runtime, [&math::WHOLE, &FLOOR], value)
    }

    pub fn EXPONENTIAL(_, x: f64) -> f64 {
        math::finite(x.exp())
    }

    pub fn BOOLEAN_TO_TEXT(runtime, value: bool) -> Text {
        runtime.text(boolean(value))
    }

    /// Formats a value whose type is known only at run time. A parameter declared without a type
    /// may hold a text or a boolean as well as a number.
    pub fn DYNAMIC_TO_TEXT(runtime, value: Dynamic) -> Text {
        match runtime.unboxed(value) {
            (Kind::Text, word) => Ok(Text(word)),
            (Kind::Boolean, word) => runtime.text(boolean(bool::from_word(word))),
            _ => converting(runtime, [&text::OF_INTEGER, &text::OF_REAL], value),
        }
    }
}

fn boolean(value: bool) -> &'static str {
    if value { "verdadeiro" } else { "falso" }
}
