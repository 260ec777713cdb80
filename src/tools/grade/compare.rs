//! Decides whether an output is the expected one, and where it first is not.

use std::borrow::Cow;
use std::collections::HashMap;

use super::Case;
use super::values::{Reading, Value, values};
use crate::base::source::{abridge, compose};

/// From the strictest to the most lenient.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Every character counts, those that end lines too.
    Exact,
    /// Blanks at the end of a line, blank lines at the end and the kind of line end do not count.
    #[default]
    Lines,
    /// Nor do spacing, letter case and the spelling of numbers.
    Values,
    /// Nor does anything but the numbers, if any is expected.
    Numbers,
}

impl Mode {
    pub const ALL: [Self; 4] = [Self::Exact, Self::Lines, Self::Values, Self::Numbers];

    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Lines => "lines",
            Self::Values => "values",
            Self::Numbers => "numbers",
        }
    }

    pub fn reads_values(self) -> bool {
        matches!(self, Self::Values | Self::Numbers)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Comparison {
    pub mode: Mode,
    /// How far apart two numbers may be, in the modes that read values.
    pub tolerance: f64,
}

/// The first lines or values that differ. One side has none if it ends too soon.
pub struct Mismatch<'a> {
    pub expected: Option<Piece<'a>>,
    pub actual: Option<Piece<'a>>,
}

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub text: &'a str,
    /// Counted from 0.
    pub line: usize,
}

impl Comparison {
    /// `text` with one spelling for each accent and each line end, unless they count.
    pub fn prepared(self, text: &str) -> Cow<'_, str> {
        if self.mode == Mode::Exact || (text.is_ascii() && !text.contains('\r')) {
            return text.into();
        }
        compose(text).replace("\r\n", "\n").replace('\r', "\n").into()
    }

    /// Comparing numbers alone would accept any words where only words are expected.
    pub fn suited_to(self, expected: &str) -> Self {
        let has_numbers = || values(expected, Reading::Tight).any(|value| value.is_number());
        match self.mode {
            Mode::Numbers if !has_numbers() => Self { mode: Mode::Values, ..self },
            _ => self,
        }
    }

    /// The expected words that this comparison passes over. Those in the fewest cases come first,
    /// since a word that changes from case to case is likely the answer.
    pub fn ignored_words(self, cases: &[Case]) -> Vec<String> {
        let mut uses: HashMap<&str, usize> = HashMap::new();
        let mut words = Vec::new();
        for case in cases.iter().filter(|it| self.suited_to(&it.expected).mode == Mode::Numbers) {
            for word in values(&case.expected, Reading::Tight).filter(Value::is_word) {
                *uses.entry(word.text).or_insert_with(|| {
                    words.push(word.text);
                    0
                }) += 1;
            }
        }
        words.sort_by_key(|word| uses[word]);
        words.into_iter().map(abridge).collect()
    }

    pub fn mismatch<'a>(self, expected: &'a str, actual: &'a str) -> Option<Mismatch<'a>> {
        if expected == actual {
            return None;
        }
        match self.mode {
            Mode::Exact | Mode::Lines => {
                let pieces =
                    |text| self.lines(text).zip(0..).map(|(text, line)| Piece { text, line });
                let same = |ours: &Piece, theirs: &Piece| ours.text == theirs.text;
                let [expected, actual] = first_unlike(pieces(expected), pieces(actual), same)?;
                Some(Mismatch { expected, actual })
            }
            Mode::Values => {
                let mismatch = self.unlike_values(expected, actual, Reading::Spaced)?;
                self.unlike_values(expected, actual, Reading::Listed).and(Some(mismatch))
            }
            Mode::Numbers => self.unlike_values(expected, actual, Reading::Tight),
        }
    }

    /// The lines of `text`, with as much of their ends as counts.
    pub fn lines(self, text: &str) -> impl Iterator<Item = &str> {
        let is_exact = self.mode == Mode::Exact;
        let text = if is_exact { text } else { text.trim_end() };
        text.split_inclusive('\n').map(move |line| if is_exact { line } else { line.trim_end() })
    }

    fn unlike_values<'a>(
        self,
        expected: &'a str,
        actual: &'a str,
        reading: Reading,
    ) -> Option<Mismatch<'a>> {
        let counts = |value: &Value| self.mode != Mode::Numbers || value.is_number();
        let read = |text| values(text, reading).filter(counts);
        let same = |ours: &Value, theirs: &Value| ours.matches(theirs, self.tolerance);
        let [ours, theirs] = first_unlike(read(expected), read(actual), same)?;
        let piece = |value: Value<'a>, whole: &str| Piece {
            text: value.text,
            line: whole[..value.offset].matches('\n').count(),
        };
        Some(Mismatch {
            expected: ours.map(|value| piece(value, expected)),
            actual: theirs.map(|value| piece(value, actual)),
        })
    }
}

fn first_unlike<T>(
    mut ours: impl Iterator<Item = T>,
    mut theirs: impl Iterator<Item = T>,
    same: impl Fn(&T, &T) -> bool,
) -> Option<[Option<T>; 2]> {
    loop {
        match [ours.next(), theirs.next()] {
            [None, None] => return None,
            [Some(one), Some(other)] if same(&one, &other) => {}
            unlike => return Some(unlike),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The strictest mode that accepts the pair.
    fn strictest(expected: &str, actual: &str) -> Option<Mode> {
        let accepts = |&mode: &Mode| {
            let comparison = Comparison { mode, tolerance: 0.0 }.suited_to(expected);
            comparison.mismatch(expected, actual).is_none()
        };
        Mode::ALL.into_iter().find(accepts)
    }

    #[test]
    fn each_mode_forgives_what_it_says() {
        for (expected, actual, mode) in [
            ("a\n", "a\n", Mode::Exact),
            ("a\n", "a", Mode::Lines),
            ("a\r\nb\r\n", "a \t\nb\n\n\n", Mode::Lines),
            ("", "\n", Mode::Lines),
            ("5", " 5", Mode::Values),
            ("a\nb", "a\n\nb", Mode::Values),
            ("MÉDIA: 7,50", "média:\n 7.5", Mode::Values),
            ("3", " 3.0000000000000000E+000", Mode::Values),
            ("0.3", "0.30000000000000004", Mode::Values),
            ("0", "-0.0", Mode::Values),
            ("x1 = 5-3", "x 1 =  5 -  3", Mode::Values),
            ("1,2", " 1, 2", Mode::Values),
            ("1,2,3", "1.0, 2.0, 3.0", Mode::Values),
            ("VERDADEIRO falso", "TRUE false", Mode::Values),
            ("7 -2", "Ana - 7, saldo -2.0.", Mode::Numbers),
        ] {
            assert_eq!(strictest(expected, actual), Some(mode), "{expected:?} {actual:?}");
        }
    }

    #[test]
    fn no_mode_forgives_another_value() {
        for (expected, actual) in [
            ("1,5", "1,05"),
            ("1,2,3", "1,20,3"),
            ("12", "1 2"),
            ("3", "-3"),
            ("9007199254740993", "9007199254740992"),
            ("1000000001", "1000000000.0"),
            ("1e999", "2e999"),
            ("1 2", "1"),
            ("1", "1 2"),
            ("sim", "não"),
            ("verdadeiro", "false"),
            ("é", "e"),
        ] {
            assert_eq!(strictest(expected, actual), None, "{expected:?} {actual:?}");
        }
    }

    #[test]
    fn the_tolerance_is_absolute_and_includes_its_bound() {
        let comparison = Comparison { mode: Mode::Values, tolerance: 0.01 };
        assert!(comparison.mismatch("3.14 0.004", "3.15 -0.004").is_none());
        let mismatch = comparison.mismatch("1\n3.14", "1.001\n\n3.151").unwrap();
        assert_eq!(mismatch.actual.map(|piece| (piece.text, piece.line)), Some(("3.151", 2)));
    }
}
