//! The program's standard input and output, as buffers that the VM's driver fills and empties.

use std::collections::VecDeque;

use super::library::number;
use super::{Outcome, Runtime, Stop, Text};
use crate::base::diagnostics::catalog::{Excerpt, Fault, Wanted};
use crate::base::source::compose;

#[derive(Clone, Default)]
pub struct Console {
    pub output: String,
    /// Whether what is read is repeated in the output.
    pub echo: bool,
    /// The user sees what they type, so an echo would show it twice.
    input_is_visible: bool,
    lines: VecDeque<String>,
    /// How much of the first line has been read.
    position: usize,
    /// Whether [`Self::look_ahead`] has dealt with the echo of the first line.
    is_line_shown: bool,
    ended: bool,
}

impl Console {
    pub fn new(echo: bool, input_is_visible: bool) -> Self {
        Self { echo, input_is_visible, ..Self::default() }
    }

    pub fn give_line(&mut self, line: &str) {
        self.lines.push_back(compose(line).to_string());
    }

    pub fn end_input(&mut self) {
        self.ended = true;
    }

    /// Reads what is left of the line, as `parse` understands it.
    pub fn read_line<T>(
        &mut self,
        wanted: Wanted,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Outcome<T> {
        let line = self.rest_of_line(wanted)?;
        let (value, length) = (parse(line), line.len());
        self.accept(value, length, wanted)
    }

    /// Reads a number that is alone on its line or shares it with other numbers.
    pub fn read_number<T>(
        &mut self,
        wanted: Wanted,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Outcome<T> {
        let is_new_line = self.position == 0;
        let line = self.rest_of_line(wanted)?;
        let word = line.split_whitespace().next().unwrap_or_default();
        let length = line.len() - line.trim_start()[word.len()..].trim_start().len();
        let is_mixed = is_new_line
            && (line.split_whitespace().any(|word| number::real(word).is_none())
                || number::has_split_decimal(line));
        let value = parse(word).filter(|_| !is_mixed);
        self.accept(value, length, wanted)
    }

    /// Reads as from a stream: passes white space, then takes a word and the character after it.
    pub fn read_word<T>(
        &mut self,
        wanted: Wanted,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Outcome<T> {
        while self.rest_of_line(wanted)?.trim_start().is_empty() {
            self.next_line();
        }
        let line = self.rest_of_line(wanted)?;
        let word = line.split_whitespace().next().unwrap_or_default();
        let length = line.len() - line.trim_start().len() + word.len();
        let (value, ends_line) = (parse(word), length == line.len());
        let value = self.accept(value, length, wanted)?;
        if !ends_line {
            self.read_character()?;
        }
        Ok(value)
    }

    /// The end of a line is a character too.
    pub fn read_character(&mut self) -> Outcome<char> {
        let next = self.rest_of_line(Wanted::Character)?.chars().next();
        match next {
            Some(character) => self.position += character.len_utf8(),
            None => self.next_line(),
        }
        Ok(next.unwrap_or('\n'))
    }

    /// What is left of the line, or `None` past the last one, for a program that takes its input
    /// piece by piece. The echo shows a line whole when it is first needed, as a terminal would.
    pub fn look_ahead(&mut self) -> Outcome<Option<&str>> {
        let Some(line) = self.lines.front() else {
            return if self.ended { Ok(None) } else { Err(Stop::NeedsInput) };
        };
        let was_shown = std::mem::replace(&mut self.is_line_shown, true);
        if self.echo && !self.input_is_visible && !was_shown {
            self.output.extend([line, "\n"]);
        }
        Ok(Some(&line[self.position..]))
    }

    /// Consumes `bytes` of what [`Self::look_ahead`] gave. The line's end stays.
    pub fn advance(&mut self, bytes: usize) {
        self.position += bytes;
    }

    pub fn is_mid_line(&self) -> bool {
        self.position > 0
    }

    fn rest_of_line(&self, wanted: Wanted) -> Outcome<&str> {
        match self.lines.front() {
            Some(line) => Ok(&line[self.position..]),
            None if self.ended => Err(Fault::EndOfInput { wanted }.into()),
            None => Err(Stop::NeedsInput),
        }
    }

    /// Consumes the `length` bytes that gave `value`, or the whole line if they gave none.
    fn accept<T>(&mut self, value: Option<T>, length: usize, wanted: Wanted) -> Outcome<T> {
        let rest = self.lines.front().map_or("", |line| &line[self.position..]);
        let Some(value) = value else {
            let problem = bad_input(rest, wanted);
            self.next_line();
            return Err(Stop::BadInput(Box::new(problem)));
        };
        if self.echo && !self.input_is_visible {
            self.output.push_str(rest[..length].trim_end());
            self.output.push('\n');
        }
        if length == rest.len() {
            self.next_line();
        } else {
            self.position += length;
        }
        Ok(value)
    }

    pub fn next_line(&mut self) {
        self.lines.pop_front();
        self.is_line_shown = false;
        self.position = 0;
    }
}

/// The error for a read that wanted one thing and was given `typed`.
pub fn bad_input(typed: &str, wanted: Wanted) -> Fault {
    match (typed.trim(), wanted) {
        ("", _) => Fault::EmptyInput { wanted },
        (typed, Wanted::Real) if number::has_split_decimal(typed) => {
            Fault::BadInput { typed: Excerpt::of(typed), wanted: Wanted::UnsplitReal }
        }
        (typed, _) => Fault::BadInput { typed: Excerpt::of(typed), wanted },
    }
}

impl Runtime {
    #[inline]
    pub fn write(&mut self, text: Text) {
        self.exert(4 * text.length());
        match text.in_word() {
            Some(letters) => letters.for_each(|letter| self.console.output.push(letter.into())),
            None => self.write_from_heap(text),
        }
    }

    fn write_from_heap(&mut self, text: Text) {
        let mut output = std::mem::take(&mut self.console.output);
        let units = self.units(text);
        let characters = char::decode_utf16(units.iter().copied());
        output.extend(characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)));
        self.console.output = output;
    }

    /// Reads a whole line as a text.
    pub fn read_text(&mut self) -> Outcome<Text> {
        // The line is consumed last, as running out of memory must leave it to be read again.
        let line = self.console.rest_of_line(Wanted::Text)?.to_owned();
        let text = self.text(&line)?;
        self.console.accept(Some(text), line.len(), Wanted::Text)
    }
}
