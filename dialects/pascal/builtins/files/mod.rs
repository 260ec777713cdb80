//! File variables. The first word of each is zero until it is used, and then its [`Slot`].

pub mod elements;
mod encoding;
pub mod failures;
pub mod opening;
pub mod reading;
pub mod writing;

use std::collections::HashMap;

use super::State;
use crate::base::diagnostics::catalog::FileFault;
use crate::frontend::rules::{Files, StandardFile};
use crate::runtime::{File, Handle, Outcome, Runtime, Word};

pub static ISO: Files = Files {
    readers: &[
        &reading::LEADING_INTEGER,
        &reading::LEADING_REAL,
        &reading::CHARACTER_OR_BLANK,
        &reading::REST_OF_LINE,
    ],
    skip_line: &reading::SKIP_EXISTING_LINE,
    write: &writing::WRITE,
    buffer: &elements::BUFFER,
    get: &elements::GET,
    put: &elements::PUT,
};

pub static FREE: Files = Files {
    readers: &[
        &reading::INTEGER_WORD,
        &reading::REAL_WORD,
        &reading::CHARACTER_OR_LINE_FEED,
        &reading::REST_OF_LINE,
    ],
    skip_line: &reading::SKIP_LINE,
    ..ISO
};

/// What a variable's slot costs, with its entry among the addresses.
const SLOT_BYTES: u64 = 2 * size_of::<Variable>() as u64;

#[derive(Clone)]
pub struct Variables {
    /// Slot 0 is never used, and the next two are the standard files.
    slots: Vec<Variable>,
    by_address: HashMap<u32, Slot>,
}

#[derive(Clone, Copy)]
struct Slot(usize);

#[derive(Clone, Default)]
struct Variable {
    /// With no name the file is internal, and with an empty one it is the console.
    name: Option<String>,
    /// Whether it is in the program's heading and has not been opened yet.
    awaits_first_use: bool,
    stream: Stream,
    progress: Progress,
}

#[derive(Clone, Copy, Default)]
enum Stream {
    #[default]
    Closed,
    Keyboard,
    Screen,
    Reading(Handle),
    Writing(Handle),
    /// A typed file that may be both read and written.
    Updating(Handle),
}

/// What is known of a file since it was opened.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// Whether the buffer has been filled from the element at the position.
    is_buffer_filled: bool,
    /// Of a text file being read: its last line has no end, and is to be read as if it had.
    owes_line_end: bool,
    /// Of a text file being read: the last answer of `eof` was false.
    has_promised_more: bool,
    /// Of a text file being written.
    is_mid_line: bool,
    /// Of a typed file: the number of the element at the position, and how many there are.
    index: i64,
    count: i64,
}

impl Default for Variables {
    fn default() -> Self {
        let console =
            |stream| Variable { name: Some(String::new()), stream, ..Variable::default() };
        let slots = vec![Variable::default(), console(Stream::Keyboard), console(Stream::Screen)];
        Self { slots, by_address: HashMap::new() }
    }
}

impl Stream {
    fn handle(self) -> Option<Handle> {
        match self {
            Self::Reading(file) | Self::Writing(file) | Self::Updating(file) => Some(file),
            Self::Closed | Self::Keyboard | Self::Screen => None,
        }
    }
}

impl Slot {
    const INPUT: Self = Self(StandardFile::Input as usize);
    const OUTPUT: Self = Self(StandardFile::Output as usize);

    fn of(runtime: &mut Runtime, file: File) -> Outcome<Self> {
        let number = runtime.data.words[file.address as usize] as usize;
        if (1..variables(runtime).slots.len()).contains(&number) {
            return Ok(Self(number));
        }
        let slot = Self::vacant(runtime, file.address)?;
        runtime.data.words[file.address as usize] = slot.0 as Word;
        Ok(slot)
    }

    /// Nothing tells when a variable ends, but one that is new at an address proves that the last
    /// one there is gone. So a routine with a local file uses one slot however often it is called.
    fn vacant(runtime: &mut Runtime, address: u32) -> Outcome<Self> {
        if let Some(&slot) = variables(runtime).by_address.get(&address) {
            slot.close(runtime)?;
            slot.set_name(runtime, None)?;
            *slot.variable(runtime) = Variable::default();
            return Ok(slot);
        }
        runtime.quota.charge(SLOT_BYTES)?;
        let Variables { slots, by_address } = variables(runtime);
        let slot = Self(slots.len());
        slots.push(Variable::default());
        by_address.insert(address, slot);
        Ok(slot)
    }

    fn variable(self, runtime: &mut Runtime) -> &mut Variable {
        &mut variables(runtime).slots[self.0]
    }

    fn progress(self, runtime: &mut Runtime) -> &mut Progress {
        &mut self.variable(runtime).progress
    }

    fn set_name(self, runtime: &mut Runtime, name: Option<String>) -> Outcome<()> {
        let cost = |name: &Option<String>| name.as_ref().map_or(0, String::len) as u64;
        runtime.quota.charge(cost(&name))?;
        let old_name = std::mem::replace(&mut self.variable(runtime).name, name);
        runtime.quota.refund(cost(&old_name));
        Ok(())
    }

    fn close(self, runtime: &mut Runtime) -> Outcome<()> {
        let stream = std::mem::take(&mut self.variable(runtime).stream);
        stream.handle().map_or(Ok(()), |file| runtime.close_file(file))
    }

    fn open_stream(self, runtime: &mut Runtime) -> Outcome<Stream> {
        match self.variable(runtime).stream {
            Stream::Closed => Err(FileFault::NotOpen.into()),
            stream => Ok(stream),
        }
    }
}

fn variables(runtime: &mut Runtime) -> &mut Variables {
    &mut runtime.state::<State>().variables
}

fn is_text(runtime: &Runtime, file: File) -> bool {
    runtime.data.words[file.layout as usize] == 0
}

fn buffer_address(file: File) -> usize {
    file.address as usize + 1
}
