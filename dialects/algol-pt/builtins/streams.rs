//! What stands behind a channel: 0 and 1 are the console, and 2 to 15 are files.
//!
//! As in GNU MARST, channel `n` is the file `FILE_n`. Turning from writing it to reading it starts
//! at its beginning, and turning back starts it anew.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::diagnostics::catalog::Fault;
use crate::runtime::{Console, Outcome, Runtime, Stop};

const INPUT: i64 = 0;
const OUTPUT: i64 = 1;
const FILES: RangeInclusive<i64> = 2..=15;

/// The files being read, by channel.
type Readers = HashMap<i64, Reader>;

/// Hands a file to a console of its own, one line at a time.
struct Reader {
    text: String,
    position: usize,
    console: Console,
}

pub fn read<T>(
    runtime: &mut Runtime,
    channel: i64,
    read: impl Fn(&mut Console) -> Outcome<T>,
) -> Outcome<T> {
    if channel == INPUT {
        return read(&mut runtime.console);
    }
    let mut reader = match runtime.state::<Readers>().remove(&channel) {
        Some(reader) => reader,
        None => open(runtime, file_name(channel, INPUT)?)?,
    };
    let value = reader.serve(read);
    runtime.state::<Readers>().insert(channel, reader);
    value
}

pub fn write(runtime: &mut Runtime, channel: i64, output: &str) -> Outcome<()> {
    runtime.exert(output.len());
    if channel == OUTPUT {
        runtime.console.output += output;
        return Ok(());
    }
    let name = file_name(channel, OUTPUT)?;
    if let Some(reader) = runtime.state::<Readers>().remove(&channel) {
        runtime.quota.refund(reader.text.len() as u64);
        runtime.forget_writes(&name);
    }
    runtime.write_to_file(&name, output)
}

fn file_name(channel: i64, console: i64) -> Outcome<String> {
    if !FILES.contains(&channel) {
        return Err(Fault::Channel { channel, console }.into());
    }
    Ok(format!("FILE_{channel}"))
}

fn open(runtime: &mut Runtime, name: String) -> Outcome<Reader> {
    let text = runtime.read_file(&name)?.ok_or(Fault::NoSuchFile { name })?;
    runtime.quota.charge(text.len() as u64)?;
    runtime.exert(text.len());
    Ok(Reader { text, position: 0, console: Console::default() })
}

impl Reader {
    fn serve<T>(&mut self, read: impl Fn(&mut Console) -> Outcome<T>) -> Outcome<T> {
        loop {
            match read(&mut self.console) {
                Err(Stop::NeedsInput) => self.give_line(),
                // There is nobody to ask again.
                Err(Stop::BadInput(problem)) => return Err(Stop::Failed(problem)),
                outcome => return outcome,
            }
        }
    }

    fn give_line(&mut self) {
        let Some(line) = self.text[self.position..].split_inclusive('\n').next() else {
            return self.console.end_input();
        };
        self.console.give_line(line.trim_end_matches(['\r', '\n']));
        self.position += line.len();
    }
}
