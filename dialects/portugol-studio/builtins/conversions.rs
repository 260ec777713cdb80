//! The library `Tipos`. Characters convert as digits, not as character codes: `'7'` becomes 7.

use crate::base::diagnostics::catalog::{Excerpt, Fault, LibraryFault, Wanted};
use crate::runtime::library::number;
use crate::runtime::{Character, Outcome, Text, Trap, natives};

natives! {
    /// `cadeia_e_inteiro` checks only the digits, so a number too large to convert still passes.
    pub fn TEXT_IS_INTEGER(runtime, text: Text, base: i64) -> bool {
        let (text, radix) = (runtime.string(text), radix(base)?);
        let digits = if radix == 10 { unsigned(&text) } else { unprefixed(&text, radix) };
        Ok(are_digits(digits, radix))
    }

    pub fn TEXT_IS_REAL(runtime, text: Text) -> bool {
        let text = runtime.string(text);
        let parts = unsigned(&text).split_once('.');
        Ok(parts.is_some_and(|(whole, fraction)| are_digits(whole, 10) && are_digits(fraction, 10)))
    }

    pub fn TEXT_IS_BOOLEAN(runtime, text: Text) -> bool {
        Ok(boolean(&runtime.string(text)).is_some())
    }

    pub fn TEXT_IS_CHARACTER(_, text: Text) -> bool {
        Ok(text.length() == 1)
    }

    /// `cadeia_para_inteiro`: parses `text` in `base`, and keeps the low 32 bits of the result.
    pub fn TEXT_TO_INTEGER(runtime, text: Text, base: i64) -> i64 {
        let (text, radix) = (runtime.string(text), radix(base)?);
        let magnitude = text.strip_prefix(['+', '-']).unwrap_or(&text);
        let sign = &text[..text.len() - magnitude.len()];
        let value = i64::from_str_radix(&[sign, unprefixed(magnitude, radix)].concat(), radix);
        let value = value.map_err(|_| conversion_error(&text, Wanted::Integer))?;
        Ok((value as i32).into())
    }

    pub fn TEXT_TO_REAL(runtime, text: Text) -> f64 {
        let text = runtime.string(text);
        number::real(&text).ok_or_else(|| conversion_error(&text, Wanted::Real))
    }

    pub fn TEXT_TO_BOOLEAN(runtime, text: Text) -> bool {
        let text = runtime.string(text);
        boolean(&text).ok_or_else(|| conversion_error(&text, Wanted::Boolean))
    }

    pub fn TEXT_TO_CHARACTER(runtime, text: Text) -> Character {
        match *runtime.units(text) {
            [unit] => Ok(Character(unit)),
            _ => Err(conversion_error(&runtime.string(text), Wanted::Character)),
        }
    }

    pub fn INTEGER_IS_DIGIT(_, n: i64) -> bool {
        Ok((0..=9).contains(&n))
    }

    /// `inteiro_para_cadeia`. Bases 2 and 16 show all 32 bits: 255 in base 16 is `000000FF`.
    pub fn INTEGER_TO_TEXT(runtime, n: i64, base: i64) -> Text {
        runtime.text(&match radix(base)? {
            2 => format!("{:032b}", n as i32),
            16 => format!("{:08X}", n as i32),
            _ => n.to_string(),
        })
    }

    pub fn INTEGER_TO_DIGIT(_, n: i64) -> Character {
        match n {
            0..=9 => Ok(Character(u16::from(b'0') + n as u16)),
            _ => Err(conversion_error(&n.to_string(), Wanted::Character)),
        }
    }

    pub fn INTEGER_TO_BOOLEAN(_, n: i64) -> bool {
        Ok(n > 0)
    }

    pub fn INTEGER_TO_REAL(_, n: i64) -> f64 {
        Ok(n as f64)
    }

    pub fn CHARACTER_IS_DIGIT(_, character: Character) -> bool {
        Ok(to_char(character).is_ascii_digit())
    }

    pub fn CHARACTER_IS_BOOLEAN(_, character: Character) -> bool {
        Ok(yes_or_no(to_char(character)).is_some())
    }

    pub fn DIGIT_TO_INTEGER(_, character: Character) -> i64 {
        let character = to_char(character);
        let digit = character.to_digit(10).map(i64::from);
        digit.ok_or_else(|| conversion_error(&character.to_string(), Wanted::Integer))
    }

    pub fn CHARACTER_TO_BOOLEAN(_, character: Character) -> bool {
        let character = to_char(character);
        yes_or_no(character)
            .ok_or_else(|| conversion_error(&character.to_string(), Wanted::Boolean))
    }

    pub fn BOOLEAN_TO_INTEGER(_, value: bool) -> i64 {
        Ok(value.into())
    }

    pub fn BOOLEAN_TO_CHARACTER(_, value: bool) -> Character {
        Ok(Character(if value { b'S' } else { b'N' }.into()))
    }
}

fn radix(base: i64) -> Outcome<u32> {
    match base {
        2 | 10 | 16 => Ok(base as u32),
        _ => Err(LibraryFault::Base { base }.into()),
    }
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix('-').unwrap_or(text)
}

fn unprefixed(text: &str, radix: u32) -> &str {
    match (radix, text.split_at_checked(2)) {
        (2, Some(("0b" | "0B", digits))) | (16, Some(("0x" | "0X", digits))) => digits,
        _ => text,
    }
}

fn are_digits(text: &str, radix: u32) -> bool {
    !text.is_empty() && text.chars().all(|character| character.is_digit(radix))
}

fn boolean(text: &str) -> Option<bool> {
    match text {
        "verdadeiro" => Some(true),
        "falso" => Some(false),
        _ => None,
    }
}

/// Converts `S` (*sim*) to true and `N` (*não*) to false, in either case.
fn yes_or_no(character: char) -> Option<bool> {
    match character {
        'S' | 's' => Some(true),
        'N' | 'n' => Some(false),
        _ => None,
    }
}

fn to_char(Character(unit): Character) -> char {
    char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

fn conversion_error(text: &str, wanted: Wanted) -> Trap {
    Fault::Conversion { text: Excerpt::of(text), wanted }.into()
}
