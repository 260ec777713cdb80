//! Operations on ordinal values: integers, booleans, characters and enumerations.

use crate::base::diagnostics::catalog::{Fault, OrdinalValue};
use crate::runtime::{Text, natives};

natives! {
    /// A range check, for bounds too wide to fit in the `Confine` instruction.
    pub fn CONFINE(_, value: i64, low: i64, high: i64) -> i64 {
        if (low..=high).contains(&value) {
            return Ok(value);
        }
        Err(Fault::value_outside(value, low, high).into())
    }

    pub fn NO_CASE(_, value: i64) -> () {
        Err(Fault::NoCase { value: OrdinalValue::Number(value) }.into())
    }

    /// The name of an enumeration's `value`. `names` lists all the names, separated by spaces.
    pub fn NAME(runtime, value: i64, names: Text) -> Text {
        let names = runtime.string(names);
        runtime.text(names.split(' ').nth(value as usize).unwrap_or_default())
    }
}
