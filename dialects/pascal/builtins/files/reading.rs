//! Reading text files. The keyboard is asked for a line only when something of it is needed.

use super::failures::Failure;
use super::{Slot, Stream, buffer_address};
use crate::base::diagnostics::catalog::{Fault, FileFault, Wanted};
use crate::dialects::pascal::builtins::numerals::{self, Scan};
use crate::runtime::{
    Character, File, Handle, Outcome, Runtime, Stop, Text, TextFile, Value, bad_input, natives,
};

const BLANK: Character = Character(b' ' as u16);
const LINE_FEED: Character = Character(b'\n' as u16);

/// A text file that is open for reading.
#[derive(Clone, Copy)]
pub struct Reader {
    slot: Slot,
    /// `None` for the keyboard.
    file: Option<Handle>,
}

/// What lies at the position.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    /// With its length in bytes.
    Character(Character, usize),
    LineEnd,
    End,
}

// ISO 7185: a number stops where it can go no further, and there is nothing past the last line.
natives! {
    pub fn LEADING_INTEGER(runtime, file: TextFile) -> i64 {
        Reader::of(runtime, file)?.number(runtime, Wanted::Integer, numerals::integer)
    }

    pub fn LEADING_REAL(runtime, file: TextFile) -> f64 {
        let reader = Reader::of(runtime, file)?;
        reader.number(runtime, Wanted::Real, |bytes| {
            let Scan { value, length } = numerals::real_as_typed(bytes);
            // A file may separate its numbers with commas, but whoever types `7, 5` means 7.5.
            let is_split = reader.file.is_none() && bytes.get(length) == Some(&b',');
            Scan { value: value.filter(|_| !is_split), length }
        })
    }

    /// It comes from the buffer, which the program may have changed.
    pub fn CHARACTER_OR_BLANK(runtime, file: TextFile) -> Character {
        let reader = Reader::of(runtime, file)?;
        reader.fill_buffer(runtime, file.0)?;
        reader.get(runtime)?;
        Ok(Character::from_word(runtime.data.words[buffer_address(file.0)]))
    }

    /// The keyboard is spared, as programs end with a `readln` to keep their window open.
    pub fn SKIP_EXISTING_LINE(runtime, file: TextFile) -> () {
        let reader = Reader::of(runtime, file)?;
        if reader.next(runtime)? == Next::End && reader.file.is_some() {
            return Err(FileFault::PastTheEnd.into());
        }
        reader.skip_line(runtime);
        Ok(())
    }

    pub fn IS_AT_LINE_END(runtime, file: TextFile) -> bool {
        Reader::of(runtime, file)?.is_at_line_end(runtime)
    }

    pub fn INPUT_IS_AT_LINE_END(runtime) -> bool {
        Reader::at(runtime, Slot::INPUT)?.is_at_line_end(runtime)
    }
}

// Free Pascal: a number is a whole word, and the end of the file is also the end of a line.
natives! {
    pub fn INTEGER_WORD(runtime, file: TextFile) -> i64 {
        Reader::of(runtime, file)?.word(runtime, Wanted::Integer, numerals::integer_in_any_base)
    }

    pub fn REAL_WORD(runtime, file: TextFile) -> f64 {
        Reader::of(runtime, file)?.word(runtime, Wanted::Real, numerals::real_as_typed)
    }

    pub fn CHARACTER_OR_LINE_FEED(runtime, file: TextFile) -> Character {
        let reader = Reader::of(runtime, file)?;
        let next = reader.next(runtime)?;
        reader.get(runtime)?;
        Ok(if let Next::Character(character, _) = next { character } else { LINE_FEED })
    }

    pub fn SKIP_LINE(runtime, file: TextFile) -> () {
        let reader = Reader::of(runtime, file)?;
        reader.next(runtime)?;
        reader.skip_line(runtime);
        Ok(())
    }

    pub fn LINE_IS_SPENT(runtime, file: TextFile) -> bool {
        Ok(Reader::of(runtime, file)?.next(runtime)?.ends_line())
    }

    pub fn INPUT_LINE_IS_SPENT(runtime) -> bool {
        Ok(Reader::at(runtime, Slot::INPUT)?.next(runtime)?.ends_line())
    }
}

natives! {
    /// The line's end stays to be read. Past the end of a file on disk the text is empty.
    pub fn REST_OF_LINE(runtime, file: TextFile) -> Text {
        let reader = Reader::of(runtime, file)?;
        if reader.next(runtime)? == Next::End && reader.file.is_none() {
            return Err(reader.exhausted(Wanted::Text));
        }
        let line = reader.rest_of_line(runtime)?;
        let text = runtime.text(&line)?;
        reader.advance(runtime, line.len());
        Ok(text)
    }

    /// Of any file. One that is being written is always at its end.
    pub fn IS_AT_END(runtime, file: File) -> bool {
        let slot = Slot::to_read(runtime, file)?;
        is_at_end(runtime, slot)
    }

    pub fn INPUT_IS_AT_END(runtime) -> bool {
        is_at_end(runtime, Slot::INPUT)
    }

    pub fn SEEK_END(runtime, file: TextFile) -> bool {
        Ok(Reader::of(runtime, file)?.skip_white_space(runtime)? == Next::End)
    }

    pub fn SEEK_INPUT_END(runtime) -> bool {
        Ok(Reader::at(runtime, Slot::INPUT)?.skip_white_space(runtime)? == Next::End)
    }

    pub fn SEEK_LINE_END(runtime, file: TextFile) -> bool {
        Ok(Reader::of(runtime, file)?.skip_blanks(runtime)?.ends_line())
    }

    pub fn SEEK_INPUT_LINE_END(runtime) -> bool {
        Ok(Reader::at(runtime, Slot::INPUT)?.skip_blanks(runtime)?.ends_line())
    }
}

fn is_at_end(runtime: &mut Runtime, slot: Slot) -> Outcome<bool> {
    let is_at_end = match slot.open_stream(runtime)? {
        Stream::Screen | Stream::Writing(_) => true,
        _ => Reader::at(runtime, slot)?.next(runtime)? == Next::End,
    };
    slot.progress(runtime).has_promised_more = !is_at_end;
    Ok(is_at_end)
}

/// The character that UTF-8 `bytes` start with, and its length in them.
pub fn first_character(bytes: &[u8]) -> Option<(Character, usize)> {
    let start = bytes[..bytes.len().min(size_of::<char>())].utf8_chunks().next()?;
    let first = start.valid().chars().next();
    let unit = first.and_then(|first| u16::try_from(first).ok());
    let character = Character(unit.unwrap_or(char::REPLACEMENT_CHARACTER as u16));
    Some((character, first.map_or(1, char::len_utf8)))
}

impl Next {
    fn ends_line(self) -> bool {
        matches!(self, Self::LineEnd | Self::End)
    }
}

impl Reader {
    pub fn of(runtime: &mut Runtime, TextFile(file): TextFile) -> Outcome<Self> {
        let slot = Slot::to_read(runtime, file)?;
        Self::at(runtime, slot)
    }

    fn at(runtime: &mut Runtime, slot: Slot) -> Outcome<Self> {
        match slot.open_stream(runtime)? {
            Stream::Screen | Stream::Writing(_) => Err(FileFault::NotForReading.into()),
            stream => Ok(Self { slot, file: stream.handle() }),
        }
    }

    pub fn fill_buffer(self, runtime: &mut Runtime, file: File) -> Outcome<()> {
        if !self.slot.progress(runtime).is_buffer_filled {
            let character = match self.next(runtime)? {
                Next::Character(character, _) => character,
                Next::LineEnd | Next::End => BLANK,
            };
            runtime.data.words[buffer_address(file)] = character.into_word();
            self.slot.progress(runtime).is_buffer_filled = true;
        }
        Ok(())
    }

    /// Moves past one character or one line end.
    pub fn get(self, runtime: &mut Runtime) -> Outcome<()> {
        match self.next(runtime)? {
            Next::Character(_, length) => self.advance(runtime, length),
            Next::LineEnd => self.skip_line(runtime),
            Next::End => return Err(self.exhausted(Wanted::Character)),
        }
        Ok(())
    }

    fn is_at_line_end(self, runtime: &mut Runtime) -> Outcome<bool> {
        match self.next(runtime)? {
            Next::End => Err(self.exhausted(Wanted::Character)),
            next => Ok(next == Next::LineEnd),
        }
    }

    fn number<T: Default>(
        self,
        runtime: &mut Runtime,
        wanted: Wanted,
        scan: impl Fn(&[u8]) -> Scan<T>,
    ) -> Outcome<T> {
        if self.skip_white_space(runtime)? == Next::End {
            return Err(self.exhausted(wanted));
        }
        let Scan { value, length } = scan(self.ahead(runtime)?.unwrap_or_default());
        let Some(value) = value else { return self.refuse_word(runtime, wanted) };
        self.advance(runtime, length);
        Ok(value)
    }

    fn word<T: Default>(
        self,
        runtime: &mut Runtime,
        wanted: Wanted,
        scan: fn(&[u8]) -> Scan<T>,
    ) -> Outcome<T> {
        // `while not eof do read(n)` meets the last line end, and works only because it gets a zero.
        if self.skip_white_space(runtime)? == Next::End
            && self.slot.progress(runtime).has_promised_more
        {
            return Ok(T::default());
        }
        self.number(runtime, wanted, |bytes| {
            let Scan { value, length } = scan(bytes);
            Scan {
                value: value.filter(|_| bytes.get(length).is_none_or(|&next| next <= b' ')),
                length,
            }
        })
    }

    /// The word at the position is not the number that was `wanted`.
    fn refuse_word<T: Default>(self, runtime: &mut Runtime, wanted: Wanted) -> Outcome<T> {
        let line = self.rest_of_line(runtime)?;
        let word = line.split(|next| next <= ' ').next().unwrap_or_default();
        if Failure::NotANumber.is_excused(runtime) {
            self.advance(runtime, word.len());
            return Ok(T::default());
        }
        let problem = Box::new(bad_input(word, wanted));
        self.skip_line(runtime);
        Err(if self.file.is_some() { Stop::Failed(problem) } else { Stop::BadInput(problem) })
    }

    /// It may stop halfway for want of a line, as skipping again comes to the same.
    fn skip_white_space(self, runtime: &mut Runtime) -> Outcome<Next> {
        loop {
            match self.skip_blanks(runtime)? {
                Next::LineEnd => self.skip_line(runtime),
                next => return Ok(next),
            }
        }
    }

    fn skip_blanks(self, runtime: &mut Runtime) -> Outcome<Next> {
        loop {
            match self.next(runtime)? {
                Next::Character(Character(unit), length) if unit <= BLANK.0 => {
                    self.advance(runtime, length);
                }
                next => return Ok(next),
            }
        }
    }

    fn exhausted(self, wanted: Wanted) -> Stop {
        match self.file {
            Some(_) => FileFault::PastTheEnd.into(),
            None => Fault::EndOfInput { wanted }.into(),
        }
    }

    fn next(self, runtime: &mut Runtime) -> Outcome<Next> {
        Ok(match self.ahead(runtime)?.map(first_character) {
            None => Next::End,
            Some(None | Some((LINE_FEED, _))) => Next::LineEnd,
            Some(Some((character, length))) => Next::Character(character, length),
        })
    }

    fn rest_of_line(self, runtime: &mut Runtime) -> Outcome<String> {
        Ok(match self.file {
            Some(file) => String::from_utf8_lossy(runtime.file(file).rest_of_line()).into_owned(),
            None => runtime.console.look_ahead()?.unwrap_or_default().to_owned(),
        })
    }

    /// What is left, at least of this line; `None` past the last line.
    fn ahead(self, runtime: &mut Runtime) -> Outcome<Option<&[u8]>> {
        let Some(file) = self.file else {
            return Ok(runtime.console.look_ahead()?.map(str::as_bytes));
        };
        let owes_line_end = self.slot.progress(runtime).owes_line_end;
        Ok(Some(runtime.file(file).rest()).filter(|rest| owes_line_end || !rest.is_empty()))
    }

    fn advance(self, runtime: &mut Runtime, bytes: usize) {
        runtime.exert(bytes);
        self.slot.progress(runtime).is_buffer_filled = false;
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
            self.slot.progress(runtime).owes_line_end = false;
        }
    }
}
