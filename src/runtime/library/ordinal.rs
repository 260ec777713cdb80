//! Operations on values that are numbered: integers, logicals, characters and enumerations.

use crate::base::diagnostics::catalog::{Fault, Term};
use crate::runtime::{Text, natives};

natives! {
    /// For limits too wide for an instruction.
    pub fn CONFINE(_, value: i64, low: i64, high: i64) -> i64 {
        if (low..=high).contains(&value) {
            return Ok(value);
        }
        Err(Fault::value_outside(value, low, high).into())
    }

    pub fn NO_CASE(_, value: i64) -> () {
        Err(Fault::NoCase { value: Term::Number(value) }.into())
    }

    /// The name of a value of an enumeration, from all its names with spaces between them.
    pub fn NAME(runtime, value: i64, names: Text) -> Text {
        let names = runtime.string(names);
        runtime.text(names.split(' ').nth(value as usize).unwrap_or_default())
    }
}
