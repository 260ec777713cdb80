//! How `escreva` formats, and `leia` parses, each of Portugol Studio's types.

use super::text::check_memory;
use crate::base::diagnostics::catalog::Wanted;
use crate::runtime::library::array::OpenArray;
use crate::runtime::library::number::{self, Decimal};
use crate::runtime::library::{console, letters, text};
use crate::runtime::{Character, Kind, Native, Text, natives};

pub static FORMATS: &[&Native] =
    &[&text::OF_INTEGER, &OF_REAL, &OF_BOOLEAN, &letters::TEXT_OF_LETTER];

pub static READERS: &[&Native] = &[
    &READ_INTEGER,
    &console::READ_REAL,
    &console::READ_BOOLEAN,
    &READ_CHARACTER,
    &console::READ_TEXT,
];

natives! {
    pub fn OF_REAL(runtime, x: f64) -> Text {
        runtime.text(&real(x))
    }

    pub fn OF_BOOLEAN(runtime, value: bool) -> Text {
        runtime.text(boolean(value))
    }

    /// The elements with commas between, row after row: `1,2,3,4` for `{{1, 2}, {3, 4}}`.
    pub fn OF_ARRAY(runtime, element: Word, array: OpenArray) -> Text {
        let mut units = Vec::new();
        for &word in array.words(&runtime.data.words) {
            match Kind::from_word(element) {
                Kind::Text => units.extend_from_slice(&runtime.units(Text::from_word(word))),
                Kind::Character => units.push(Character::from_word(word).0),
                Kind::Boolean => units.extend(boolean(bool::from_word(word)).encode_utf16()),
                Kind::Real => units.extend(real(f64::from_word(word)).encode_utf16()),
                _ => units.extend(i64::from_word(word).to_string().encode_utf16()),
            }
            units.push(b','.into());
            check_memory(runtime, units.len())?;
        }
        units.pop();
        runtime.text_of_units(units)
    }

    /// Converts a real to a 32-bit integer, rounding toward zero. Saturates, and NaN gives 0.
    pub fn TRUNCATE(_, x: f64) -> i64 {
        Ok((x as i32).into())
    }

    fn READ_INTEGER(runtime) -> i64 {
        let fits = |n: &i64| i32::try_from(*n).is_ok();
        runtime.console.read_number(Wanted::Integer, |typed| number::integer(typed).filter(fits))
    }

    /// Reads a line and returns its first character, discarding the rest.
    fn READ_CHARACTER(runtime) -> Character {
        runtime.console.read_line(Wanted::Character, |line| line.encode_utf16().next().map(Character))
    }
}

fn boolean(value: bool) -> &'static str {
    if value { "verdadeiro" } else { "falso" }
}

/// Formats `x` as Java does: the shortest digits that round-trip, always with a fraction (`2.0`).
fn real(x: f64) -> String {
    if x.is_nan() {
        return "NaN".to_owned();
    }
    let sign = if x.is_sign_negative() { "-" } else { "" };
    if x.is_infinite() {
        return format!("{sign}Infinity");
    }
    let with_fraction = |digits: String| if digits.contains('.') { digits } else { digits + ".0" };
    let decimal = Decimal::shortest(x);
    match decimal.exponent {
        -3..7 => format!("{sign}{}", with_fraction(decimal.plain())),
        exponent => format!("{sign}{}E{exponent}", with_fraction(decimal.mantissa())),
    }
}
