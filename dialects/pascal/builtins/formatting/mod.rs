//! The routines of `sysutils` and `system` that turn numbers into texts. They use Free Pascal's
//! default separators, as in `1,234.50`.

pub mod masks;
pub mod notations;
pub mod radixes;
pub mod templates;

/// Puts a comma before each group of three digits in the whole part of `numeral`.
fn with_thousands(numeral: &str) -> String {
    let whole_digits = numeral.find('.').unwrap_or(numeral.len());
    let mut grouped = String::new();
    for (position, digit) in numeral.char_indices() {
        if (1..whole_digits).contains(&position) && (whole_digits - position).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}
