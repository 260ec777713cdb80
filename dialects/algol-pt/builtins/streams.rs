//! Maps ALGOL's channel numbers to streams: 0 and 1 are the console, and 2 to 15 are files.
//!
//! As in GNU MARST, channel `n` is the file `FILE_n`. Switching from writing to reading rewinds the
//! file, and switching back to writing replaces its contents.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::base::diagnostics::catalog::Fault;
use crate::runtime::{ConsoleBuffers, Handle, OpenMode, Outcome, Runtime, Trap};

const INPUT: i64 = 0;
const OUTPUT: i64 = 1;
const FILES: RangeInclusive<i64> = 2..=15;

/// The open files, by channel.
#[derive(Clone, Default)]
struct Streams {
    readers: HashMap<i64, ChannelReader>,
    writers: HashMap<i64, Handle>,
}

/// Reads a file by feeding it, a line at a time, to a private `ConsoleBuffers` that parses the values.
#[derive(Clone)]
struct ChannelReader {
    file: Handle,
    console: ConsoleBuffers,
}

pub fn read<T>(
    runtime: &mut Runtime,
    channel: i64,
    read: impl Fn(&mut ConsoleBuffers) -> Outcome<T>,
) -> Outcome<T> {
    if channel == INPUT {
        return read(&mut runtime.console);
    }
    let mut reader = match streams(runtime).readers.remove(&channel) {
        Some(reader) => reader,
        None => start_reading(runtime, channel)?,
    };
    let value = reader.read_with(runtime, read);
    streams(runtime).readers.insert(channel, reader);
    value
}

pub fn write(runtime: &mut Runtime, channel: i64, output: &str) -> Outcome<()> {
    runtime.add_effort(output.len());
    if channel == OUTPUT {
        runtime.console.output += output;
        return Ok(());
    }
    let file = match streams(runtime).writers.get(&channel) {
        Some(&file) => file,
        None => start_writing(runtime, channel)?,
    };
    runtime.write_to_file(file, output.as_bytes())
}

fn streams(runtime: &mut Runtime) -> &mut Streams {
    runtime.state()
}

fn file_name(channel: i64, console: i64) -> Outcome<String> {
    if !FILES.contains(&channel) {
        return Err(Fault::Channel { channel, console }.into());
    }
    Ok(format!("FILE_{channel}"))
}

fn start_reading(runtime: &mut Runtime, channel: i64) -> Outcome<ChannelReader> {
    let name = file_name(channel, INPUT)?;
    if let Some(file) = streams(runtime).writers.remove(&channel) {
        runtime.close_file(file)?;
    }
    let file = runtime.open_file(&name, OpenMode::Text)?.ok_or(Fault::NoSuchFile { name })?;
    Ok(ChannelReader { file, console: ConsoleBuffers::default() })
}

fn start_writing(runtime: &mut Runtime, channel: i64) -> Outcome<Handle> {
    let name = file_name(channel, OUTPUT)?;
    if let Some(reader) = streams(runtime).readers.remove(&channel) {
        runtime.close_file(reader.file)?;
    }
    let file = runtime.open_empty_file(Some(name))?;
    streams(runtime).writers.insert(channel, file);
    Ok(file)
}

impl ChannelReader {
    fn read_with<T>(
        &mut self,
        runtime: &mut Runtime,
        read: impl Fn(&mut ConsoleBuffers) -> Outcome<T>,
    ) -> Outcome<T> {
        loop {
            match read(&mut self.console) {
                Err(Trap::NeedsInput) => self.give_line(runtime),
                // Unlike a user, a file cannot be asked to type the value again.
                Err(Trap::BadInput(problem)) => return Err(Trap::Failed(problem)),
                outcome => return outcome,
            }
        }
    }

    fn give_line(&mut self, runtime: &mut Runtime) {
        let file = runtime.file(self.file);
        if file.rest().is_empty() {
            return self.console.end_input();
        }
        self.console.give_line(&String::from_utf8_lossy(file.rest_of_line()));
        file.skip_line();
    }
}
