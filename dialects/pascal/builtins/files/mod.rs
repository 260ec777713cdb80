//! Pascal's file variables. A variable's first machine word is zero until it is first used, and
//! then holds a [`FileSlot`], the index of its state in the file table.

pub mod elements;
mod encoding;
pub mod io_result;
pub mod opening;
pub mod reading;
pub mod writing;

use std::collections::HashMap;

use super::State;
use crate::base::diagnostics::catalog::FileFault;
use crate::frontend::rules::{FileNatives, StandardFile};
use crate::runtime::{File, Handle, Outcome, Runtime, Word};

pub static ISO: FileNatives = FileNatives {
    readers: &[
        &reading::LEADING_INTEGER,
        &reading::LEADING_REAL,
        &reading::CHARACTER_OR_BLANK,
        &reading::REST_OF_LINE,
    ],
    read_name: &reading::VALUE_NAME,
    skip_line: &reading::SKIP_EXISTING_LINE,
    write: &writing::WRITE,
    buffer: &elements::BUFFER,
    get: &elements::GET,
    put: &elements::PUT,
};

pub static FREE: FileNatives = FileNatives {
    readers: &[
        &reading::INTEGER_WORD,
        &reading::REAL_WORD,
        &reading::CHARACTER_OR_LINE_FEED,
        &reading::REST_OF_LINE,
    ],
    skip_line: &reading::SKIP_LINE,
    ..ISO
};

/// The memory charged for each file variable: its state plus its entry in `by_address`.
const SLOT_BYTES: u64 = 2 * size_of::<FileVariable>() as u64;

#[derive(Clone)]
pub struct FileVariables {
    /// The state of each file variable, indexed by `FileSlot`. Slot 0 is unused, and slots 1 and 2
    /// are Pascal's `input` and `output`.
    slots: Vec<FileVariable>,
    by_address: HashMap<u32, FileSlot>,
}

#[derive(Clone, Copy)]
struct FileSlot(usize);

#[derive(Clone, Default)]
struct FileVariable {
    /// The file's path. `None` for an internal file, kept only in memory; empty for the console.
    name: Option<String>,
    /// Whether the file is a program parameter, like `f` in `program p(f)`, and is not yet opened.
    awaits_first_use: bool,
    stream: Stream,
    position: FilePosition,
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

/// The read or write position in an open file, and related flags. Opening the file resets it.
#[derive(Clone, Copy, Default)]
struct FilePosition {
    /// Whether the buffer variable `f^` already holds the current element.
    is_buffer_filled: bool,
    /// Whether the text file being read lacks a final newline, which reading must supply.
    lacks_final_newline: bool,
    /// Whether the last call to `eof` on the text file being read returned false.
    eof_was_false: bool,
    /// Whether the text file being written has an unfinished last line.
    is_mid_line: bool,
    /// The 0-based index of a typed file's current element.
    index: i64,
    /// The number of elements in a typed file.
    count: i64,
}

impl Default for FileVariables {
    fn default() -> Self {
        let console =
            |stream| FileVariable { name: Some(String::new()), stream, ..FileVariable::default() };
        let slots =
            vec![FileVariable::default(), console(Stream::Keyboard), console(Stream::Screen)];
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

impl FileSlot {
    const INPUT: Self = Self(StandardFile::Input as usize);
    const OUTPUT: Self = Self(StandardFile::Output as usize);

    fn of(runtime: &mut Runtime, file: File) -> Outcome<Self> {
        let number = runtime.data.words[file.address as usize] as usize;
        if (1..file_table(runtime).slots.len()).contains(&number) {
            return Ok(Self(number));
        }
        let slot = Self::allocate(runtime, file.address)?;
        runtime.data.words[file.address as usize] = slot.0 as Word;
        Ok(slot)
    }

    /// Allocates a slot for a new file variable at `address`. No hook runs when a variable goes out
    /// of scope, but a new one at the same address proves that the old one is gone, so its slot is
    /// reused. A routine with a local file thus needs one slot however often it is called.
    fn allocate(runtime: &mut Runtime, address: u32) -> Outcome<Self> {
        if let Some(&slot) = file_table(runtime).by_address.get(&address) {
            slot.close(runtime)?;
            slot.set_name(runtime, None)?;
            *slot.variable(runtime) = FileVariable::default();
            return Ok(slot);
        }
        runtime.quota.charge(SLOT_BYTES)?;
        let FileVariables { slots, by_address } = file_table(runtime);
        let slot = Self(slots.len());
        slots.push(FileVariable::default());
        by_address.insert(address, slot);
        Ok(slot)
    }

    fn variable(self, runtime: &mut Runtime) -> &mut FileVariable {
        &mut file_table(runtime).slots[self.0]
    }

    fn position(self, runtime: &mut Runtime) -> &mut FilePosition {
        &mut self.variable(runtime).position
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

fn file_table(runtime: &mut Runtime) -> &mut FileVariables {
    &mut runtime.state::<State>().file_table
}

fn is_text(runtime: &Runtime, file: File) -> bool {
    runtime.data.words[file.layout as usize] == 0
}

fn buffer_address(file: File) -> usize {
    file.address as usize + 1
}
