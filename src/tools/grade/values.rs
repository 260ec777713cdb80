//! Splits an output into numbers, words and symbols, however a dialect spaces and formats them.

use std::ops::Range;

/// The relative difference within which two reals count as equal. Dialects print from 11 to 17
/// digits, so only the first ten must agree.
const RELATIVE_ERROR: f64 = 1e-10;

const BOOLEAN_WORDS: [[&str; 2]; 2] = [["true", "verdadeiro"], ["false", "falso"]];

/// How ambiguous commas and minus signs are parsed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberParsing {
    /// Reads `1,5` in an output as one number, and `- 7` as negative despite the space.
    Spaced,
    /// Reads `1,5` in an output as one number, and `Ana - 7` as a dash and a positive number.
    Tight,
    /// Reads `1,5` in an output as a list of two numbers, and compares numbers as text.
    Listed,
}

/// A number, a word or a symbol.
pub struct OutputValue<'a> {
    pub text: &'a str,
    pub offset: usize,
    number: Option<Number>,
}

#[derive(Clone, Copy)]
struct Number {
    /// The exact value of an integer, since an `f64` cannot tell large integers apart.
    whole: Option<i128>,
    real: f64,
}

impl OutputValue<'_> {
    pub fn is_number(&self) -> bool {
        self.number.is_some()
    }

    pub fn is_word(&self) -> bool {
        self.text.starts_with(char::is_alphabetic)
    }

    pub fn matches(&self, other: &Self, tolerance: f64) -> bool {
        match (self.number, other.number) {
            _ if self.text == other.text => true,
            (Some(ours), Some(theirs)) => ours.is_near(theirs, tolerance),
            _ => {
                let words = [self, other].map(|value| value.text.to_lowercase());
                let holds_both = |pair: &[&str; 2]| words.iter().all(|it| pair.contains(&&**it));
                words[0] == words[1] || BOOLEAN_WORDS.iter().any(holds_both)
            }
        }
    }
}

impl Number {
    fn parse(is_negative: bool, digits: &str) -> Option<Self> {
        let sign: i8 = if is_negative { -1 } else { 1 };
        let whole = digits.parse::<i128>().ok().map(|whole| whole * i128::from(sign));
        let real = digits.replace(',', ".").parse::<f64>().ok()? * f64::from(sign);
        real.is_finite().then_some(Self { whole, real })
    }

    fn is_near(self, other: Self, tolerance: f64) -> bool {
        if let (Some(ours), Some(theirs)) = (self.whole, other.whole) {
            return ours.abs_diff(theirs) as f64 <= tolerance;
        }
        let noise = RELATIVE_ERROR * self.real.abs().max(other.real.abs());
        (self.real - other.real).abs() <= tolerance + noise
    }
}

pub fn values(text: &str, parsing: NumberParsing) -> impl Iterator<Item = OutputValue<'_>> {
    let mut offset = 0;
    std::iter::from_fn(move || {
        let rest = text[offset..].trim_start();
        let start = text.len() - rest.len();
        let first = rest.chars().next()?;
        let (length, number) = match digits(text, start, parsing) {
            Some(digits) => (digits.end - start, Number::parse(first == '-', &text[digits])),
            None if first.is_alphabetic() => (length_of(rest, char::is_alphabetic), None),
            None => (first.len_utf8(), None),
        };
        offset = start + length;
        let number = number.filter(|_| parsing != NumberParsing::Listed);
        Some(OutputValue { text: &rest[..length], offset: start, number })
    })
}

/// The range of the number at `start`, without its sign. `None` if no number starts there.
fn digits(text: &str, start: usize, parsing: NumberParsing) -> Option<Range<usize>> {
    let unsigned = match (text[start..].strip_prefix('-'), parsing) {
        (Some(rest), NumberParsing::Spaced) => rest.trim_start_matches(' '),
        (Some(rest), NumberParsing::Tight) => rest,
        _ => &text[start..],
    };
    let start = text.len() - unsigned.len();
    let mut rest = after_digits(unsigned)?;
    // In `1,2,3` and in `1,2.5` the commas are separators, not decimal marks.
    let follows_item = text[..start].strip_suffix(',').is_some_and(|it| it.ends_with(is_digit));
    let ends_list = |rest: &&str| rest.strip_prefix([',', '.']).and_then(after_digits).is_none();
    let after_comma =
        rest.strip_prefix(',').filter(|_| parsing != NumberParsing::Listed && !follows_item);
    let after_fraction = rest.strip_prefix('.').and_then(after_digits);
    rest = after_fraction.or(after_comma.and_then(after_digits).filter(ends_list)).unwrap_or(rest);
    let exponent =
        rest.strip_prefix(['e', 'E']).map(|it| it.strip_prefix(['+', '-']).unwrap_or(it));
    rest = exponent.and_then(after_digits).unwrap_or(rest);
    Some(start..text.len() - rest.len())
}

/// Strips the leading digits of `text`. Returns `None` if there are none.
fn after_digits(text: &str) -> Option<&str> {
    text.starts_with(is_digit).then(|| text.trim_start_matches(is_digit))
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

fn length_of(text: &str, belongs: fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}
