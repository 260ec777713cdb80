//! Compares a program's output with the expected output, and finds the first mismatch.

use std::borrow::Cow;
use std::collections::HashMap;

use super::TestCase;
use super::values::{NumberParsing, OutputValue, values};
use crate::base::source::{abridge, compose};

/// How outputs are compared, from the strictest mode to the most lenient.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CompareMode {
    /// Compares the expected and actual outputs character by character, line ends included.
    Exact,
    /// Compares outputs line by line, ignoring trailing spaces, trailing blank lines and the kind
    /// of line end.
    #[default]
    Lines,
    /// Compares the words and numbers of the outputs, ignoring spacing, letter case and number
    /// format: `MÉDIA: 7,50` matches `média: 7.5`.
    Values,
    /// Compares only the numbers in the outputs, if the expected one has any: `7` matches
    /// `Total: 7.0`.
    Numbers,
}

impl CompareMode {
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
pub struct OutputComparison {
    pub mode: CompareMode,
    /// How far an output number may be from the expected one, in the modes that compare numbers by
    /// value.
    pub tolerance: f64,
}

/// The first lines or values that differ. A side is `None` if its output ends too soon.
pub struct Mismatch<'a> {
    pub expected: Option<OutputPiece<'a>>,
    pub actual: Option<OutputPiece<'a>>,
}

#[derive(Clone, Copy)]
pub struct OutputPiece<'a> {
    pub text: &'a str,
    /// The line of the output that this piece is on, counted from 0.
    pub line: usize,
}

impl OutputComparison {
    /// Normalises the accents and line ends of `text`, except in the exact mode.
    pub fn prepared(self, text: &str) -> Cow<'_, str> {
        if self.mode == CompareMode::Exact || (text.is_ascii() && !text.contains('\r')) {
            return text.into();
        }
        compose(text).replace("\r\n", "\n").replace('\r', "\n").into()
    }

    /// Falls back from comparing numbers to comparing values if `expected` has no numbers, since
    /// any words would otherwise pass.
    pub fn suited_to(self, expected: &str) -> Self {
        let has_numbers = || values(expected, NumberParsing::Tight).any(|value| value.is_number());
        match self.mode {
            CompareMode::Numbers if !has_numbers() => Self { mode: CompareMode::Values, ..self },
            _ => self,
        }
    }

    /// The expected words that this comparison ignores. Words that occur in the fewest cases come
    /// first, since a word that changes from case to case is likely the answer.
    pub fn ignored_words(self, cases: &[TestCase]) -> Vec<String> {
        let mut uses: HashMap<&str, usize> = HashMap::new();
        let mut words = Vec::new();
        for case in
            cases.iter().filter(|it| self.suited_to(&it.expected).mode == CompareMode::Numbers)
        {
            for word in values(&case.expected, NumberParsing::Tight).filter(OutputValue::is_word) {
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
            CompareMode::Exact | CompareMode::Lines => {
                let pieces =
                    |text| self.lines(text).zip(0..).map(|(text, line)| OutputPiece { text, line });
                let same = |ours: &OutputPiece, theirs: &OutputPiece| ours.text == theirs.text;
                let [expected, actual] = first_mismatch(pieces(expected), pieces(actual), same)?;
                Some(Mismatch { expected, actual })
            }
            CompareMode::Values => {
                let mismatch = self.value_mismatch(expected, actual, NumberParsing::Spaced)?;
                self.value_mismatch(expected, actual, NumberParsing::Listed).and(Some(mismatch))
            }
            CompareMode::Numbers => self.value_mismatch(expected, actual, NumberParsing::Tight),
        }
    }

    /// The lines of `text`. Their ends and trailing spaces are trimmed, except in the exact mode.
    pub fn lines(self, text: &str) -> impl Iterator<Item = &str> {
        let is_exact = self.mode == CompareMode::Exact;
        let text = if is_exact { text } else { text.trim_end() };
        text.split_inclusive('\n').map(move |line| if is_exact { line } else { line.trim_end() })
    }

    fn value_mismatch<'a>(
        self,
        expected: &'a str,
        actual: &'a str,
        parsing: NumberParsing,
    ) -> Option<Mismatch<'a>> {
        let counts = |value: &OutputValue| self.mode != CompareMode::Numbers || value.is_number();
        let read = |text| values(text, parsing).filter(counts);
        let same = |ours: &OutputValue, theirs: &OutputValue| ours.matches(theirs, self.tolerance);
        let [ours, theirs] = first_mismatch(read(expected), read(actual), same)?;
        let piece = |value: OutputValue<'a>, whole: &str| OutputPiece {
            text: value.text,
            line: whole[..value.offset].matches('\n').count(),
        };
        Some(Mismatch {
            expected: ours.map(|value| piece(value, expected)),
            actual: theirs.map(|value| piece(value, actual)),
        })
    }
}

fn first_mismatch<T>(
    mut ours: impl Iterator<Item = T>,
    mut theirs: impl Iterator<Item = T>,
    same: impl Fn(&T, &T) -> bool,
) -> Option<[Option<T>; 2]> {
    loop {
        match [ours.next(), theirs.next()] {
            [None, None] => return None,
            [Some(one), Some(other)] if same(&one, &other) => {}
            mismatch => return Some(mismatch),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The strictest mode in which `actual` matches `expected`.
    fn strictest(expected: &str, actual: &str) -> Option<CompareMode> {
        let accepts = |&mode: &CompareMode| {
            let comparison = OutputComparison { mode, tolerance: 0.0 }.suited_to(expected);
            comparison.mismatch(expected, actual).is_none()
        };
        CompareMode::ALL.into_iter().find(accepts)
    }

    #[test]
    fn each_mode_forgives_what_it_says() {
        for (expected, actual, mode) in [
            ("a\n", "a\n", CompareMode::Exact),
            ("a\n", "a", CompareMode::Lines),
            ("a\r\nb\r\n", "a \t\nb\n\n\n", CompareMode::Lines),
            ("", "\n", CompareMode::Lines),
            ("5", " 5", CompareMode::Values),
            ("a\nb", "a\n\nb", CompareMode::Values),
            ("MÉDIA: 7,50", "média:\n 7.5", CompareMode::Values),
            ("3", " 3.0000000000000000E+000", CompareMode::Values),
            ("0.3", "0.30000000000000004", CompareMode::Values),
            ("0", "-0.0", CompareMode::Values),
            ("x1 = 5-3", "x 1 =  5 -  3", CompareMode::Values),
            ("1,2", " 1, 2", CompareMode::Values),
            ("1,2,3", "1.0, 2.0, 3.0", CompareMode::Values),
            ("VERDADEIRO falso", "TRUE false", CompareMode::Values),
            ("7 -2", "Ana - 7, saldo -2.0.", CompareMode::Numbers),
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
        let comparison = OutputComparison { mode: CompareMode::Values, tolerance: 0.01 };
        assert!(comparison.mismatch("3.14 0.004", "3.15 -0.004").is_none());
        let mismatch = comparison.mismatch("1\n3.14", "1.001\n\n3.151").unwrap();
        assert_eq!(mismatch.actual.map(|piece| (piece.text, piece.line)), Some(("3.151", 2)));
    }
}
