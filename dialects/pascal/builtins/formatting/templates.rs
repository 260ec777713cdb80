//! `format('%-10s %6.2f', [nome, nota])`. A specifier is `%[index:][-][width][.precision]letter`,
//! in which `*` takes a number from the list.

use super::{notations, radixes};
use crate::base::diagnostics::catalog::RoutineFault;
use crate::dialects::pascal::builtins::strings::reserve;
use crate::runtime::library::number;
use crate::runtime::library::text::clamped;
use crate::runtime::{Kind, Outcome, Runtime, Text, Trap, Value, Word, natives};

/// A longer specifier is cut short in an error message.
const MAX_QUOTED_CHARACTERS: usize = 20;

natives! {
    pub fn FORMAT(runtime, template: Text, list: Word, count: Word) -> Text {
        let template = runtime.string(template);
        let (values, _) = runtime.data.words[list as usize..][..2 * count as usize].as_chunks();
        let mut formatter = Formatter { runtime, values, next: 0, specifier: "", rest: &template };
        let result = formatter.run()?;
        runtime.text(&result)
    }
}

struct Formatter<'a> {
    runtime: &'a Runtime,
    /// The [`Kind`] and the word of each value in the list.
    values: &'a [[Word; 2]],
    /// The index of the value that the next specifier takes.
    next: usize,
    /// The template from the `%` of the current specifier on.
    specifier: &'a str,
    /// The part of the template that is still unread.
    rest: &'a str,
}

impl Formatter<'_> {
    fn run(&mut self) -> Outcome<String> {
        let (mut result, mut characters) = (String::new(), 0_usize);
        while let Some(at) = self.rest.find('%') {
            result += &self.rest[..at];
            (self.specifier, self.rest) = (&self.rest[at..], &self.rest[at + 1..]);
            let (field, width, is_left_aligned) = self.field()?;
            let length = field.chars().count();
            characters = characters.saturating_add(width.max(length));
            reserve(self.runtime, characters)?;
            let blanks = " ".repeat(width.saturating_sub(length));
            result.extend(if is_left_aligned { [field, blanks] } else { [blanks, field] });
        }
        Ok(result + self.rest)
    }

    /// Reads a specifier. Gives its text, its width, and whether it is aligned to the left.
    fn field(&mut self) -> Outcome<(String, usize, bool)> {
        let mut width = self.number()?;
        if self.skip(':') {
            self.next = width.take().unwrap_or(0);
        }
        let is_left_aligned = width.is_none() && self.skip('-');
        if width.is_none() {
            width = self.number()?;
        }
        let precision = if self.skip('.') { Some(self.number()?.unwrap_or(0)) } else { None };
        Ok((self.convert(precision)?, width.unwrap_or(0), is_left_aligned))
    }

    /// Reads the letter that ends a specifier, and spells the value that it takes.
    fn convert(&mut self, precision: Option<usize>) -> Outcome<String> {
        let mut characters = self.rest.chars();
        let letter = characters.next().map(|letter| letter.to_ascii_lowercase());
        self.rest = characters.as_str();
        let significant = precision.unwrap_or(notations::MAX_PRECISION);
        match letter {
            Some('%') => Ok("%".to_owned()),
            Some('d') => {
                let n: i64 = self.take()?;
                let digits = self.with_zeros(&n.unsigned_abs().to_string(), precision)?;
                Ok(format!("{}{digits}", number::sign(n as f64)))
            }
            Some(letter @ ('u' | 'x')) => {
                let n = radixes::unsigned(self.take()?);
                let digits = if letter == 'x' { format!("{n:X}") } else { n.to_string() };
                self.with_zeros(&digits, precision)
            }
            Some('e') => Ok(notations::exponential(self.take()?, significant, 3)),
            Some('g') => Ok(notations::general(self.take()?, precision.unwrap_or(15))),
            Some('f') => self.positional(notations::FIXED, precision),
            Some('n') => self.positional(notations::NUMBER, precision),
            Some('m') => self.positional(notations::CURRENCY, precision),
            Some('s') => {
                let text = self.take().map(|text| self.runtime.string(text))?;
                Ok(text.chars().take(precision.unwrap_or(usize::MAX)).collect())
            }
            _ => Err(RoutineFault::FormatSpecifier { specifier: self.quoted() }.into()),
        }
    }

    /// Unlike `write`, `format` rounds the exact value of a real: 2.675 gives `2.67`.
    fn positional(&mut self, notation: i64, precision: Option<usize>) -> Outcome<String> {
        let x = self.take()?;
        let numeral = number::fixed(x, notations::decimals(precision), notations::MAX_PRECISION);
        Ok(notations::positional(x, &numeral, notation))
    }

    fn with_zeros(&self, digits: &str, precision: Option<usize>) -> Outcome<String> {
        let zeros = precision.unwrap_or(0).saturating_sub(digits.len());
        reserve(self.runtime, zeros)?;
        Ok("0".repeat(zeros) + digits)
    }

    fn number(&mut self) -> Outcome<Option<usize>> {
        if self.skip('*') {
            return Ok(Some(clamped(self.take()?)));
        }
        let after = self.rest.trim_start_matches(|character: char| character.is_ascii_digit());
        let digits = &self.rest[..self.rest.len() - after.len()];
        self.rest = after;
        Ok((!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX)))
    }

    fn skip(&mut self, mark: char) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    /// Takes the next value of the list, which must be a `T`.
    fn take<T: Value>(&mut self) -> Outcome<T> {
        match self.values.get(self.next) {
            Some(&[kind, word]) if Kind::from_word(kind) == T::KIND => {
                self.next += 1;
                Ok(T::from_word(word))
            }
            _ => Err(Trap::from(RoutineFault::FormatValue { specifier: self.quoted() })),
        }
    }

    /// The part of the current specifier that has been read.
    fn quoted(&self) -> String {
        let read = &self.specifier[..self.specifier.len() - self.rest.len()];
        read.chars().take(MAX_QUOTED_CHARACTERS).collect()
    }
}
