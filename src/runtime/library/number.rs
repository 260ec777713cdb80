//! Parsing and formatting numbers: the pieces from which each dialect builds its own formats.

use super::math::exact_integer;

/// Parses an integer that the user typed: digits with an optional sign.
pub fn integer(typed: &str) -> Option<i64> {
    typed.trim().parse().ok()
}

/// Parses a finite real that the user typed, with a decimal point or comma. `7,` is rejected.
pub fn real(typed: &str) -> Option<f64> {
    let typed = Some(typed.trim()).filter(|typed| !typed.ends_with(','))?;
    let parsed = typed.parse().or_else(|_| typed.replacen(',', ".", 1).parse::<f64>());
    parsed.ok().filter(|value| value.is_finite())
}

/// Whether `typed` has a number cut short or cut in two at its decimal mark: `7,`, `7, 5`, `7 ,5`
/// or `7. 5`.
pub fn has_split_decimal(typed: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    typed.match_indices([',', '.']).any(|(at, mark)| {
        let (before, after) = (&typed[..at], &typed[at + 1..]);
        let digit_follows = after.trim_start().starts_with(is_digit);
        let is_cut_after = after.chars().next().is_none_or(char::is_whitespace);
        before.trim_end().ends_with(is_digit)
            && match mark {
                "," => is_cut_after || (digit_follows && !before.ends_with(is_digit)),
                // `7.` and `7 .5` are accepted, since Pascal and ALGOL write reals that way.
                _ => is_cut_after && digit_follows,
            }
    })
}

/// The magnitude of a finite real in decimal: `d.ddd × 10^exponent`.
pub struct Decimal {
    /// The significant digits. There is at least one, and only zero starts with `0`.
    pub digits: String,
    pub exponent: i32,
}

impl Decimal {
    /// Rounds `value` to `significant` digits, and drops trailing zeros.
    pub fn new(value: f64, significant: usize) -> Self {
        Self::read(&format!("{:.*e}", significant - 1, value.abs()))
    }

    /// The fewest digits that distinguish `value` from every other `f64`.
    pub fn shortest(value: f64) -> Self {
        Self::read(&format!("{:e}", value.abs()))
    }

    fn read(spelled: &str) -> Self {
        let (mantissa, exponent) = spelled.split_once('e').unwrap_or((spelled, "0"));
        let mut digits = mantissa.replace('.', "");
        digits.truncate(digits.trim_end_matches('0').len().max(1));
        Self { digits, exponent: exponent.parse().unwrap_or(0) }
    }

    /// The digits as `d.ddd`, or just `d` if there is only one.
    pub fn mantissa(&self) -> String {
        match self.digits.split_at(1) {
            (first, "") => first.to_owned(),
            (first, rest) => format!("{first}.{rest}"),
        }
    }

    /// Formats the number with no exponent, and with a point only if it has a fraction.
    pub fn plain(&self) -> String {
        self.fixed((self.digits.len() as i32 - 1 - self.exponent).max(0) as usize)
    }

    /// Formats the number with exactly `decimals` places. Halves round away from zero.
    pub fn fixed(&self, decimals: usize) -> String {
        let leading_zeros = (-self.exponent).max(0) as usize;
        let kept = self.exponent.max(0) as usize + 1 + decimals;
        let mut digits = vec![b'0'; leading_zeros];
        digits.extend(self.digits.bytes());
        let rounds_up = digits.get(kept).is_some_and(|&next| next >= b'5');
        digits.resize(kept, b'0');
        if rounds_up {
            increment(&mut digits);
        }
        if decimals > 0 {
            digits.insert(digits.len() - decimals, b'.');
        }
        digits.into_iter().map(char::from).collect()
    }
}

/// Formats `|value|` with `decimals` places. Digits past the first `significant` are zeros.
pub fn fixed(value: f64, decimals: usize, significant: usize) -> String {
    rounded_by_scaling(value.abs(), decimals, significant)
        .unwrap_or_else(|| rounded_by_digits(value, decimals, significant))
}

/// The fast path of [`fixed`]. Gives `None` for many digits, or so near a half that the error of
/// scaling could change the rounding.
fn rounded_by_scaling(magnitude: f64, decimals: usize, significant: usize) -> Option<String> {
    const MAX_DIGITS: usize = 12;

    let scale = (decimals < MAX_DIGITS).then(|| 10_u64.pow(decimals as u32))?;
    let scaled = magnitude * scale as f64;
    let (whole, limit) = (scaled as u64, 10_u64.pow(significant.min(MAX_DIGITS) as u32));
    let fraction = scaled - whole as f64;
    let rounded = (whole < limit && (fraction - 0.5).abs() > 1e-3)
        .then(|| whole + u64::from(fraction > 0.5))?;
    Some(match decimals {
        0 => rounded.to_string(),
        _ => format!("{}.{:0decimals$}", rounded / scale, rounded % scale),
    })
}

fn rounded_by_digits(value: f64, decimals: usize, significant: usize) -> String {
    // Enough digits to tell a true half from its neighbours, so that the value is rounded once.
    let exact = Decimal::new(value, 40);
    let shown = i64::from(exact.exponent) + 1 + decimals as i64;
    if shown <= significant as i64 { exact } else { Decimal::new(value, significant) }
        .fixed(decimals)
}

fn increment(digits: &mut Vec<u8>) {
    for digit in digits.iter_mut().rev() {
        if *digit < b'9' {
            *digit += 1;
            return;
        }
        *digit = b'0';
    }
    digits.insert(0, b'1');
}

/// `-` for a negative number, and nothing otherwise.
pub fn sign(value: f64) -> &'static str {
    if value < 0.0 { "-" } else { "" }
}

/// The integer that [`general`] writes for `value`, if it writes one.
#[inline]
pub fn small_whole(value: f64) -> Option<i64> {
    exact_integer(value).filter(|_| value.abs() < 1e15)
}

/// Formats a real with up to 15 significant digits, few enough that `0.1 + 0.2` shows as `0.3`.
/// Whole values have no point, and values outside `0.0001..10^15` have an exponent.
pub fn general(value: f64) -> String {
    if let Some(whole) = small_whole(value) {
        return whole.to_string();
    }
    let decimal = Decimal::new(value, 15);
    match decimal.exponent {
        -4..15 => format!("{}{}", sign(value), decimal.plain()),
        exponent => format!("{}{}E{exponent}", sign(value), decimal.mantissa()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_carries_into_a_new_digit() {
        assert_eq!(Decimal::new(99.996, 17).fixed(2), "100.00");
        assert_eq!(Decimal::new(0.5, 17).fixed(0), "1");
        assert_eq!(Decimal::new(0.004, 17).fixed(2), "0.00");
        assert_eq!(Decimal::new(0.0, 17).fixed(1), "0.0");
    }

    #[test]
    fn a_value_just_under_a_half_rounds_down() {
        assert_eq!(fixed(1.45, 1, 17), "1.4");
        assert_eq!(fixed(0.125, 2, 17), "0.13");
        assert_eq!(fixed(0.1, 19, 17), "0.1000000000000000100");
    }

    #[test]
    fn scaling_rounds_as_the_exact_digits_do() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let value = random.u32(..) as f64 / 10_f64.powi(random.i32(0..12));
            let decimals = random.usize(0..14);
            assert_eq!(fixed(value, decimals, 15), rounded_by_digits(value, decimals, 15));
        }
    }

    #[test]
    fn the_exponent_is_that_of_the_rounded_value() {
        assert_eq!(general(999_999_999_999_999.9), "1E15");
        assert_eq!(general(-0.000_099_999_999_999_999_99), "-0.0001");
    }

    #[test]
    fn words_that_rust_reads_as_reals_are_rejected() {
        assert_eq!(real("7,5"), Some(7.5));
        assert_eq!([real("inf"), real("NaN"), real("1e999"), real("1.234,5")], [None; 4]);
    }
}
