//! Reading text files and the keyboard. A line of keyboard input is requested only when needed.

use super::io_result::IoErrorCode;
use super::{FileSlot, Stream, buffer_address};
use crate::base::diagnostics::catalog::{Fault, FileFault, Wanted};
use crate::dialects::pascal::builtins::numerals::{self, NumberScan};
use crate::runtime::{
    Character, File, Handle, Outcome, Runtime, Text, TextFile, Trap, Value, bad_input, natives,
};

const BLANK: Character = Character(b' ' as u16);
const LINE_FEED: Character = Character(b'\n' as u16);

/// A text file that is open for reading.
#[derive(Clone, Copy)]
pub struct TextReader {
    slot: FileSlot,
    /// The file being read, or `None` for the keyboard.
    file: Option<Handle>,
}

/// The next item of a text file, seen without consuming it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lookahead {
    /// The next character of the input, with its length in UTF-8 bytes.
    Character(Character, usize),
    LineEnd,
    End,
}

// ISO 7185: a number ends at the first character that cannot continue it, so `12abc` gives 12, and
// reading past the last line is an error.
natives! {
    pub fn LEADING_INTEGER(runtime, file: TextFile) -> i64 {
        TextReader::of(runtime, file)?.number(runtime, Wanted::Integer, numerals::integer)
    }

    pub fn LEADING_REAL(runtime, file: TextFile) -> f64 {
        let reader = TextReader::of(runtime, file)?;
        reader.number(runtime, Wanted::Real, |bytes| {
            let NumberScan { value, length } = numerals::real_as_typed(bytes);
            // A file may separate its numbers with commas, but whoever types `7, 5` means 7.5.
            let is_split = reader.file.is_none() && bytes.get(length) == Some(&b',');
            NumberScan { value: value.filter(|_| !is_split), length }
        })
    }

    /// ISO's `read(f, c)`, where a line end reads as a space. The character comes from the buffer
    /// variable `f^`, which the program may have changed.
    pub fn CHARACTER_OR_BLANK(runtime, file: TextFile) -> Character {
        let reader = TextReader::of(runtime, file)?;
        reader.fill_buffer(runtime, file.0)?;
        reader.get(runtime)?;
        Ok(Character::from_word(runtime.data.words[buffer_address(file.0)]))
    }

    /// ISO's `readln`, which fails past the end of a file. The keyboard is exempt, because programs
    /// end with a `readln` to keep their window open.
    pub fn SKIP_EXISTING_LINE(runtime, file: TextFile) -> () {
        let reader = TextReader::of(runtime, file)?;
        if reader.next(runtime)? == Lookahead::End && reader.file.is_some() {
            return Err(FileFault::PastTheEnd.into());
        }
        reader.skip_line(runtime);
        Ok(())
    }

    pub fn IS_AT_LINE_END(runtime, file: TextFile) -> bool {
        TextReader::of(runtime, file)?.is_at_line_end(runtime)
    }

    pub fn INPUT_IS_AT_LINE_END(runtime) -> bool {
        TextReader::at(runtime, FileSlot::INPUT)?.is_at_line_end(runtime)
    }
}

// Free Pascal: a number must end at white space, so `12abc` is an error, and the end of the file
// also counts as the end of a line.
natives! {
    pub fn INTEGER_WORD(runtime, file: TextFile) -> i64 {
        TextReader::of(runtime, file)?.word(runtime, Wanted::Integer, numerals::integer_in_any_base)
    }

    pub fn REAL_WORD(runtime, file: TextFile) -> f64 {
        TextReader::of(runtime, file)?.word(runtime, Wanted::Real, numerals::real_as_typed)
    }

    pub fn CHARACTER_OR_LINE_FEED(runtime, file: TextFile) -> Character {
        let reader = TextReader::of(runtime, file)?;
        let next = reader.next(runtime)?;
        reader.get(runtime)?;
        Ok(if let Lookahead::Character(character, _) = next { character } else { LINE_FEED })
    }

    pub fn SKIP_LINE(runtime, file: TextFile) -> () {
        let reader = TextReader::of(runtime, file)?;
        reader.next(runtime)?;
        reader.skip_line(runtime);
        Ok(())
    }

    /// Free Pascal's `eoln`, which is also true at the end of the file.
    pub fn LINE_IS_SPENT(runtime, file: TextFile) -> bool {
        Ok(TextReader::of(runtime, file)?.next(runtime)?.ends_line())
    }

    pub fn INPUT_LINE_IS_SPENT(runtime) -> bool {
        Ok(TextReader::at(runtime, FileSlot::INPUT)?.next(runtime)?.ends_line())
    }
}

natives! {
    /// Reads the rest of the line without consuming its line end. Past the end of a file on disk it
    /// returns an empty text.
    pub fn REST_OF_LINE(runtime, file: TextFile) -> Text {
        let reader = TextReader::of(runtime, file)?;
        if reader.next(runtime)? == Lookahead::End && reader.file.is_none() {
            return Err(reader.end_of_input_error(Wanted::Text));
        }
        let line = reader.rest_of_line(runtime)?;
        let text = runtime.text(&line)?;
        reader.advance(runtime, line.len());
        Ok(text)
    }

    /// Reads an enumerated or Boolean value by its name, in any letter case.
    pub fn VALUE_NAME(runtime, file: TextFile, names: Text) -> i64 {
        let names = runtime.string(names).to_lowercase();
        TextReader::of(runtime, file)?.number(runtime, Wanted::ValueName, |bytes| {
            let length = bytes.iter().take_while(|&&next| next > b' ').count();
            let word = String::from_utf8_lossy(&bytes[..length]).to_lowercase();
            let value = names.split(' ').zip(0..).find(|(name, _)| *name == word);
            NumberScan { value: value.map(|(_, number)| number), length }
        })
    }

    /// `eof` for a text or typed file. A file that is open only for writing is always at its end.
    pub fn IS_AT_END(runtime, file: File) -> bool {
        let slot = FileSlot::to_read(runtime, file)?;
        is_at_end(runtime, slot)
    }

    pub fn INPUT_IS_AT_END(runtime) -> bool {
        is_at_end(runtime, FileSlot::INPUT)
    }

    pub fn SEEK_END(runtime, file: TextFile) -> bool {
        Ok(TextReader::of(runtime, file)?.skip_white_space(runtime)? == Lookahead::End)
    }

    pub fn SEEK_INPUT_END(runtime) -> bool {
        Ok(TextReader::at(runtime, FileSlot::INPUT)?.skip_white_space(runtime)? == Lookahead::End)
    }

    pub fn SEEK_LINE_END(runtime, file: TextFile) -> bool {
        Ok(TextReader::of(runtime, file)?.skip_blanks(runtime)?.ends_line())
    }

    pub fn SEEK_INPUT_LINE_END(runtime) -> bool {
        Ok(TextReader::at(runtime, FileSlot::INPUT)?.skip_blanks(runtime)?.ends_line())
    }
}

fn is_at_end(runtime: &mut Runtime, slot: FileSlot) -> Outcome<bool> {
    let is_at_end = match slot.open_stream(runtime)? {
        Stream::Screen | Stream::Writing(_) => true,
        _ => TextReader::at(runtime, slot)?.next(runtime)? == Lookahead::End,
    };
    slot.position(runtime).eof_was_false = !is_at_end;
    Ok(is_at_end)
}

/// Decodes the first character of UTF-8 `bytes`, and returns it with its length in bytes.
pub fn first_character(bytes: &[u8]) -> Option<(Character, usize)> {
    let start = bytes[..bytes.len().min(size_of::<char>())].utf8_chunks().next()?;
    let first = start.valid().chars().next();
    let unit = first.and_then(|first| u16::try_from(first).ok());
    let character = Character(unit.unwrap_or(char::REPLACEMENT_CHARACTER as u16));
    Some((character, first.map_or(1, char::len_utf8)))
}

impl Lookahead {
    fn ends_line(self) -> bool {
        matches!(self, Self::LineEnd | Self::End)
    }
}

impl TextReader {
    pub fn of(runtime: &mut Runtime, TextFile(file): TextFile) -> Outcome<Self> {
        let slot = FileSlot::to_read(runtime, file)?;
        Self::at(runtime, slot)
    }

    fn at(runtime: &mut Runtime, slot: FileSlot) -> Outcome<Self> {
        match slot.open_stream(runtime)? {
            Stream::Screen | Stream::Writing(_) => Err(FileFault::NotForReading.into()),
            stream => Ok(Self { slot, file: stream.handle() }),
        }
    }

    pub fn fill_buffer(self, runtime: &mut Runtime, file: File) -> Outcome<()> {
        if !self.slot.position(runtime).is_buffer_filled {
            let character = match self.next(runtime)? {
                Lookahead::Character(character, _) => character,
                Lookahead::LineEnd | Lookahead::End => BLANK,
            };
            runtime.data.words[buffer_address(file)] = character.into_word();
            self.slot.position(runtime).is_buffer_filled = true;
        }
        Ok(())
    }

    /// Moves past one character or one line end.
    pub fn get(self, runtime: &mut Runtime) -> Outcome<()> {
        match self.next(runtime)? {
            Lookahead::Character(_, length) => self.advance(runtime, length),
            Lookahead::LineEnd => self.skip_line(runtime),
            Lookahead::End => return Err(self.end_of_input_error(Wanted::Character)),
        }
        Ok(())
    }

    fn is_at_line_end(self, runtime: &mut Runtime) -> Outcome<bool> {
        match self.next(runtime)? {
            Lookahead::End => Err(self.end_of_input_error(Wanted::Character)),
            next => Ok(next == Lookahead::LineEnd),
        }
    }

    fn number<T: Default>(
        self,
        runtime: &mut Runtime,
        wanted: Wanted,
        scan: impl Fn(&[u8]) -> NumberScan<T>,
    ) -> Outcome<T> {
        if self.skip_white_space(runtime)? == Lookahead::End {
            return Err(self.end_of_input_error(wanted));
        }
        let NumberScan { value, length } = scan(self.ahead(runtime)?.unwrap_or_default());
        let Some(value) = value else { return self.reject_word(runtime, wanted) };
        self.advance(runtime, length);
        Ok(value)
    }

    fn word<T: Default>(
        self,
        runtime: &mut Runtime,
        wanted: Wanted,
        scan: fn(&[u8]) -> NumberScan<T>,
    ) -> Outcome<T> {
        // In `while not eof do read(n)`, the last `read` finds only the final line end. Free Pascal
        // returns zero there, and programs rely on that.
        if self.skip_white_space(runtime)? == Lookahead::End
            && self.slot.position(runtime).eof_was_false
        {
            return Ok(T::default());
        }
        self.number(runtime, wanted, |bytes| {
            let NumberScan { value, length } = scan(bytes);
            NumberScan {
                value: value.filter(|_| bytes.get(length).is_none_or(|&next| next <= b' ')),
                length,
            }
        })
    }

    /// Handles input that is not the `wanted` number: yields zero under `{$I-}`, and otherwise
    /// discards the line and fails.
    fn reject_word<T: Default>(self, runtime: &mut Runtime, wanted: Wanted) -> Outcome<T> {
        let line = self.rest_of_line(runtime)?;
        let word = line.split(|next| next <= ' ').next().unwrap_or_default();
        if IoErrorCode::NotANumber.try_defer(runtime) {
            self.advance(runtime, word.len());
            return Ok(T::default());
        }
        let problem = Box::new(bad_input(word, wanted));
        self.skip_line(runtime);
        Err(if self.file.is_some() { Trap::Failed(problem) } else { Trap::BadInput(problem) })
    }

    /// Skips spaces and line ends. If it must wait for input it can safely be called again, since
    /// it then resumes where it left off.
    fn skip_white_space(self, runtime: &mut Runtime) -> Outcome<Lookahead> {
        loop {
            match self.skip_blanks(runtime)? {
                Lookahead::LineEnd => self.skip_line(runtime),
                next => return Ok(next),
            }
        }
    }

    fn skip_blanks(self, runtime: &mut Runtime) -> Outcome<Lookahead> {
        loop {
            match self.next(runtime)? {
                Lookahead::Character(Character(unit), length) if unit <= BLANK.0 => {
                    self.advance(runtime, length);
                }
                next => return Ok(next),
            }
        }
    }

    fn end_of_input_error(self, wanted: Wanted) -> Trap {
        match self.file {
            Some(_) => FileFault::PastTheEnd.into(),
            None => Fault::EndOfInput { wanted }.into(),
        }
    }

    fn next(self, runtime: &mut Runtime) -> Outcome<Lookahead> {
        Ok(match self.ahead(runtime)?.map(first_character) {
            None => Lookahead::End,
            Some(None | Some((LINE_FEED, _))) => Lookahead::LineEnd,
            Some(Some((character, length))) => Lookahead::Character(character, length),
        })
    }

    fn rest_of_line(self, runtime: &mut Runtime) -> Outcome<String> {
        Ok(match self.file {
            Some(file) => String::from_utf8_lossy(runtime.file(file).rest_of_line()).into_owned(),
            None => runtime.console.look_ahead()?.unwrap_or_default().to_owned(),
        })
    }

    /// The unread input: the rest of a file, or of the keyboard's current line. `None` at the end.
    fn ahead(self, runtime: &mut Runtime) -> Outcome<Option<&[u8]>> {
        let Some(file) = self.file else {
            return Ok(runtime.console.look_ahead()?.map(str::as_bytes));
        };
        let lacks_final_newline = self.slot.position(runtime).lacks_final_newline;
        Ok(Some(runtime.file(file).rest()).filter(|rest| lacks_final_newline || !rest.is_empty()))
    }

    fn advance(self, runtime: &mut Runtime, bytes: usize) {
        runtime.add_effort(bytes);
        self.slot.position(runtime).is_buffer_filled = false;
        match self.file {
            Some(file) => runtime.file(file).advance(bytes),
            None => runtime.console.advance(bytes),
        }
    }

    fn skip_line(self, runtime: &mut Runtime) {
        let Some(file) = self.file else {
            self.advance(runtime, 0);
            return runtime.console.next_line();
        };
        let length = runtime.file(file).rest_of_line().len();
        self.advance(runtime, length + 1);
        if runtime.file(file).rest().is_empty() {
            self.slot.position(runtime).lacks_final_newline = false;
        }
    }
}
