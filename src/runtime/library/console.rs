//! Reading, writing and the terminal.

use super::number;
use crate::base::diagnostics::catalog::Wanted;
use crate::base::source::fold;
use crate::runtime::{Effect, Text, Trap, natives};

natives! {
    pub fn WRITE(runtime, text: Text) -> () {
        runtime.write(text);
        Ok(())
    }

    pub fn CLEAR_SCREEN(_) -> () {
        Err(Trap::Effect(Effect::ClearScreen))
    }

    pub fn BREAKPOINT(_) -> () {
        Err(Trap::Effect(Effect::Breakpoint))
    }

    pub fn BREAKPOINT_IF(_, condition: bool) -> () {
        if condition { Err(Trap::Effect(Effect::Breakpoint)) } else { Ok(()) }
    }
}

/// A boolean as the Portugol textbooks print it.
pub fn in_capitals(value: bool) -> &'static str {
    if value { "VERDADEIRO" } else { "FALSO" }
}

/// Parses a boolean that the user typed, such as `verdadeiro`, `V` or `sim`.
pub fn boolean(typed: &str) -> Option<bool> {
    match fold(typed.trim()).as_str() {
        "verdadeiro" | "v" | "true" | "sim" | "s" => Some(true),
        "falso" | "f" | "false" | "nao" | "n" => Some(false),
        _ => None,
    }
}

natives! {
    pub fn READ_INTEGER(runtime) -> i64 {
        runtime.console.read_number(Wanted::Integer, number::integer)
    }

    pub fn READ_REAL(runtime) -> f64 {
        runtime.console.read_number(Wanted::Real, number::real)
    }

    pub fn READ_BOOLEAN(runtime) -> bool {
        runtime.console.read_line(Wanted::Boolean, boolean)
    }

    pub fn READ_TEXT(runtime) -> Text {
        runtime.read_text()
    }
}
