//! The program's standard input and output, as buffers that the VM's driver fills and empties.

use std::collections::VecDeque;

use super::library::number;
use super::{Outcome, Runtime, Text, Trap};
use crate::base::diagnostics::catalog::{Excerpt, Fault, Wanted};
use crate::base::source::compose;

#[derive(Clone, Default)]
pub struct ConsoleBuffers {
    pub output: String,
    /// Whether input is echoed to the output.
    pub echo: bool,
    /// Whether the terminal already shows typed input, so that an echo would show it twice.
    input_is_visible: bool,
    lines: VecDeque<String>,
    /// The bytes already read from the first buffered line.
    position: usize,
    /// Whether [`Self::look_ahead`] has already echoed the first buffered line.
    is_line_shown: bool,
    ended: bool,
}

impl ConsoleBuffers {
    pub fn new(echo: bool, input_is_visible: bool) -> Self {
        Self { echo, input_is_visible, ..Self::default() }
    }

    pub fn give_line(&mut self, line: &str) {
        self.lines.push_back(compose(line).to_string());
    }

    pub fn end_input(&mut self) {
        self.ended = true;
    }

    /// Reads the rest of the current line and converts it with `parse`.
    pub fn read_line<T>(
        &mut self,
        wanted: Wanted,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Outcome<T> {
        let line = self.rest_of_line(wanted)?;
        let (value, length) = (parse(line), line.len());
        self.accept(value, length, wanted)
    }

    /// Reads the next number of a line that holds only numbers: `3 4` serves two reads, while
    /// `3 anos` is bad input.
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

    /// Skips white space and blank lines, then reads one word and the character after it.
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

    /// Reads one character. The end of a line is read as `'\n'`.
    pub fn read_character(&mut self) -> Outcome<char> {
        let next = self.rest_of_line(Wanted::Character)?.chars().next();
        match next {
            Some(character) => self.position += character.len_utf8(),
            None => self.next_line(),
        }
        Ok(next.unwrap_or('\n'))
    }

    /// Peeks at the rest of the current line, or gives `None` at the end of the input. The first
    /// peek at a line echoes all of it, as a terminal would.
    pub fn look_ahead(&mut self) -> Outcome<Option<&str>> {
        let Some(line) = self.lines.front() else {
            return if self.ended { Ok(None) } else { Err(Trap::NeedsInput) };
        };
        let was_shown = std::mem::replace(&mut self.is_line_shown, true);
        if self.echo && !self.input_is_visible && !was_shown {
            self.output.extend([line, "\n"]);
        }
        Ok(Some(&line[self.position..]))
    }

    /// Consumes `bytes` of what [`Self::look_ahead`] returned, but never the line end.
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
            None => Err(Trap::NeedsInput),
        }
    }

    /// Consumes the `length` bytes that were parsed as `value`. If parsing failed, drops the whole
    /// line and reports bad input.
    fn accept<T>(&mut self, value: Option<T>, length: usize, wanted: Wanted) -> Outcome<T> {
        let rest = self.lines.front().map_or("", |line| &line[self.position..]);
        let Some(value) = value else {
            let problem = bad_input(rest, wanted);
            self.next_line();
            return Err(Trap::BadInput(Box::new(problem)));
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

/// The error for a read that expected `wanted` and got `typed`.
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
        self.add_effort(4 * text.length());
        match text.inline_characters() {
            Some(characters) => {
                characters.for_each(|character| self.console.output.push(character.into()))
            }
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
