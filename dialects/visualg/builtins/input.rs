//! `leia`, and the commands that supply or echo its input: `aleatorio`, `arquivo` and `eco`.

use super::State;
use crate::base::diagnostics::catalog::Wanted;
use crate::base::source::compose;
use crate::runtime::library::text::clamped;
use crate::runtime::library::{console, number};
use crate::runtime::{Handle, Native, Outcome, Runtime, Text, Value, bad_input, natives};

pub static READERS: &[&Native] = &[&READ_INTEGER, &READ_REAL, &READ_BOOLEAN, &READ_TEXT];

const DEFAULT_RANGE: RandomRange = RandomRange { low: 0.0, high: 100.0, decimals: 0 };
const MAX_RANDOM_DECIMALS: usize = 5;
const RANDOM_TEXT_LENGTH: usize = 5;

/// The sources that `leia` tries before the keyboard: `aleatorio` first, then `arquivo`.
#[derive(Clone, Default)]
pub struct InputSources {
    random: Option<RandomRange>,
    file: Option<DataFile>,
    /// Whether `eco off` is in effect. If not, the values that `leia` draws at random or takes from
    /// a file are echoed, since nobody typed them.
    is_silent: bool,
}

#[derive(Clone, Copy)]
struct RandomRange {
    low: f64,
    high: f64,
    decimals: usize,
}

#[derive(Clone)]
enum DataFile {
    /// The data file named by `arquivo` already existed: `leia` takes one value per line of its
    /// text, from byte `position` on.
    Replaying { text: String, position: usize },
    /// The data file named by `arquivo` did not exist: each value that `leia` reads is appended to
    /// it.
    Recording { file: Handle, unwritten: String },
}

natives! {
    pub fn SWITCH_RANDOM(runtime, on: bool) -> () {
        sources(runtime).random = on.then_some(DEFAULT_RANGE);
        Ok(())
    }

    pub fn RANDOM_UP_TO(runtime, bound: f64) -> () {
        set_random_range(runtime, 0.0, bound, 0)
    }

    pub fn RANDOM_BETWEEN(runtime, one: f64, other: f64) -> () {
        set_random_range(runtime, one, other, 0)
    }

    pub fn RANDOM_WITH_DECIMALS(runtime, one: f64, other: f64, decimals: i64) -> () {
        set_random_range(runtime, one, other, clamped(decimals).min(MAX_RANDOM_DECIMALS))
    }

    pub fn USE_FILE(runtime, name: Text) -> () {
        let name = runtime.string(name);
        sources(runtime).file = Some(match runtime.read_file(&name)? {
            Some(text) => DataFile::Replaying { text: compose(&text), position: 0 },
            None => {
                let file = runtime.open_empty_file(Some(name))?;
                DataFile::Recording { file, unwritten: String::new() }
            }
        });
        Ok(())
    }

    pub fn SWITCH_ECHO(runtime, on: bool) -> () {
        runtime.console.echo = on;
        sources(runtime).is_silent = !on;
        Ok(())
    }

    fn READ_INTEGER(runtime) -> i64 {
        read(runtime)
    }

    fn READ_REAL(runtime) -> f64 {
        read(runtime)
    }

    fn READ_BOOLEAN(runtime) -> bool {
        read(runtime)
    }

    fn READ_TEXT(runtime) -> Text {
        read(runtime)
    }
}

fn sources(runtime: &mut Runtime) -> &mut InputSources {
    &mut runtime.state::<State>().input
}

fn set_random_range(runtime: &mut Runtime, one: f64, other: f64, decimals: usize) -> Outcome<()> {
    let range = RandomRange { low: one.min(other), high: one.max(other), decimals };
    sources(runtime).random = Some(range);
    Ok(())
}

fn read<T: Readable>(runtime: &mut Runtime) -> Outcome<T> {
    let value = match supplied(runtime)? {
        Some(value) if sources(runtime).is_silent => value,
        Some(value) => {
            let line = T::to_line(value, runtime) + "\n";
            runtime.console.output += &line;
            value
        }
        None => T::from_word((T::FROM_KEYBOARD.run)(runtime, &Default::default())?),
    };
    record(runtime, value);
    Ok(value)
}

/// The next value from `aleatorio` or `arquivo`, or `None` if the keyboard must be used.
fn supplied<T: Readable>(runtime: &mut Runtime) -> Outcome<Option<T>> {
    if let Some(random_text) =
        sources(runtime).random.and_then(|range| T::random_value(range, runtime))
    {
        return parsed(runtime, &random_text).map(Some);
    }
    let Some((line, length)) = sources(runtime).next_line() else { return Ok(None) };
    // Parsing can run out of memory, and must then leave the line to be read again.
    let value = parsed(runtime, &line)?;
    if let Some(DataFile::Replaying { position, .. }) = &mut sources(runtime).file {
        *position += length;
    }
    Ok(Some(value))
}

/// Parses a random value or a file's line. A wrong type is fatal, as no user can type it again.
fn parsed<T: Readable>(runtime: &mut Runtime, line: &str) -> Outcome<T> {
    T::parse(line, runtime)?.ok_or_else(|| bad_input(line, T::WANTED).into())
}

/// Appends `value` to the file that `arquivo` is recording. The input is already consumed, so this
/// must not fail: if memory is short, the line is kept and written at the next `leia`.
fn record<T: Readable>(runtime: &mut Runtime, value: T) {
    let mut file = sources(runtime).file.take();
    if let Some(DataFile::Recording { file, unwritten }) = &mut file {
        *unwritten += &(value.to_line(runtime) + "\n");
        if runtime.write_to_file(*file, unwritten.as_bytes()).is_ok() {
            unwritten.clear();
        }
    }
    sources(runtime).file = file;
}

impl InputSources {
    /// The next line of the `arquivo` file, and its length in bytes including the line end.
    fn next_line(&self) -> Option<(String, usize)> {
        let Some(DataFile::Replaying { text, position }) = &self.file else { return None };
        let line = text[*position..].split_inclusive('\n').next()?;
        Some((line.trim_end_matches(['\r', '\n']).to_owned(), line.len()))
    }
}

impl RandomRange {
    /// A random integer from `low * scale` to `high * scale`.
    fn random_value(self, scale: f64, random: &mut fastrand::Rng) -> i64 {
        let (low, high) = ((self.low * scale).ceil() as i64, (self.high * scale).floor() as i64);
        random.i64(low..=high.max(low))
    }
}

/// A type that `leia` can read.
trait Readable: Value + Copy {
    const WANTED: Wanted;
    const FROM_KEYBOARD: &'static Native;

    /// A random value as it would be typed, if `aleatorio` applies to the type.
    fn random_value(range: RandomRange, runtime: &mut Runtime) -> Option<String>;

    fn parse(line: &str, runtime: &mut Runtime) -> Outcome<Option<Self>>;

    /// Formats the value so that `parse` reads it back unchanged.
    fn to_line(self, runtime: &Runtime) -> String;
}

impl Readable for i64 {
    const WANTED: Wanted = Wanted::Integer;
    const FROM_KEYBOARD: &'static Native = &console::READ_INTEGER;

    fn random_value(range: RandomRange, runtime: &mut Runtime) -> Option<String> {
        Some(range.random_value(1.0, &mut runtime.random).to_string())
    }

    fn parse(line: &str, _: &mut Runtime) -> Outcome<Option<Self>> {
        Ok(number::integer(line))
    }

    fn to_line(self, _: &Runtime) -> String {
        self.to_string()
    }
}

impl Readable for f64 {
    const WANTED: Wanted = Wanted::Real;
    const FROM_KEYBOARD: &'static Native = &console::READ_REAL;

    fn random_value(range: RandomRange, runtime: &mut Runtime) -> Option<String> {
        let scale = 10_f64.powi(range.decimals as i32);
        Some((range.random_value(scale, &mut runtime.random) as f64 / scale).to_string())
    }

    fn parse(line: &str, _: &mut Runtime) -> Outcome<Option<Self>> {
        Ok(number::real(line))
    }

    fn to_line(self, _: &Runtime) -> String {
        self.to_string()
    }
}

impl Readable for bool {
    const WANTED: Wanted = Wanted::Boolean;
    const FROM_KEYBOARD: &'static Native = &console::READ_BOOLEAN;

    fn random_value(_: RandomRange, _: &mut Runtime) -> Option<String> {
        None
    }

    fn parse(line: &str, _: &mut Runtime) -> Outcome<Option<Self>> {
        Ok(console::boolean(line))
    }

    fn to_line(self, _: &Runtime) -> String {
        console::in_capitals(self).to_owned()
    }
}

impl Readable for Text {
    const WANTED: Wanted = Wanted::Text;
    const FROM_KEYBOARD: &'static Native = &console::READ_TEXT;

    fn random_value(_: RandomRange, runtime: &mut Runtime) -> Option<String> {
        Some((0..RANDOM_TEXT_LENGTH).map(|_| runtime.random.uppercase()).collect())
    }

    fn parse(line: &str, runtime: &mut Runtime) -> Outcome<Option<Self>> {
        runtime.text(line).map(Some)
    }

    fn to_line(self, runtime: &Runtime) -> String {
        runtime.string(self)
    }
}
