//! Parses the number at the start of a text, for `read` and `val`.

use crate::runtime::library::number;

pub struct NumberScan<T> {
    /// The parsed number, or `None` if the input is malformed or out of range.
    pub value: Option<T>,
    /// How many bytes were scanned as part of the number, even if it is invalid.
    pub length: usize,
}

pub fn integer(bytes: &[u8]) -> NumberScan<i64> {
    let length = past_digits(bytes, past_sign(bytes, 0), 10);
    NumberScan { value: str::from_utf8(&bytes[..length]).ok().and_then(number::integer), length }
}

/// Parses a decimal integer, or a hexadecimal one such as `$FF`.
pub fn integer_in_any_base(bytes: &[u8]) -> NumberScan<i64> {
    let mark = past_sign(bytes, 0);
    if bytes.get(mark) != Some(&b'$') {
        return integer(bytes);
    }
    let length = past_digits(bytes, mark + 1, 16);
    let numeral = String::from_utf8_lossy(&bytes[..length]).replace('$', "");
    NumberScan { value: i64::from_str_radix(&numeral, 16).ok(), length }
}

pub fn real(bytes: &[u8]) -> NumberScan<f64> {
    real_with(bytes, |rest| rest.starts_with(b"."))
}

/// Parses a real with a decimal point or a decimal comma, as in `7,5`. A digit must follow the
/// comma.
pub fn real_as_typed(bytes: &[u8]) -> NumberScan<f64> {
    real_with(bytes, |rest| matches!(rest, [b'.', ..] | [b',', b'0'..=b'9', ..]))
}

fn real_with(bytes: &[u8], starts_fraction: fn(&[u8]) -> bool) -> NumberScan<f64> {
    let mut length = past_digits(bytes, past_sign(bytes, 0), 10);
    if starts_fraction(&bytes[length..]) {
        length = past_digits(bytes, length + 1, 10);
    }
    if bytes[..length].iter().any(u8::is_ascii_digit)
        && matches!(bytes.get(length), Some(b'e' | b'E'))
    {
        length = past_digits(bytes, past_sign(bytes, length + 1), 10);
    }
    NumberScan { value: str::from_utf8(&bytes[..length]).ok().and_then(number::real), length }
}

fn past_sign(bytes: &[u8], at: usize) -> usize {
    at + usize::from(matches!(bytes.get(at), Some(b'+' | b'-')))
}

fn past_digits(bytes: &[u8], at: usize, radix: u32) -> usize {
    at + bytes[at..].iter().take_while(|&&byte| char::from(byte).is_digit(radix)).count()
}
