//! The state of a running program, apart from its registers, and the operations on that state that
//! are written in Rust (*natives*).
//!
//! This layer lies below the front end because a dialect's rules name natives. It knows no syntax
//! and no instruction, and reaches the outside world only through a [`Host`].

mod blocks;
mod console;
mod data;
mod effect;
mod files;
mod heap;
mod host;
mod keyboard;
pub mod library;
mod native;
mod quota;
mod references;
mod text;
mod value;

pub use console::{ConsoleBuffers, bad_input};
pub use data::DataSegment;
pub use effect::{Color, Effect};
pub use files::{Handle, OpenMode};
pub use host::{FileError, FolderEntry, Host, LocalTime, NullHost};
pub use keyboard::{Key, KeyPort, KeyReply, KeyRequest};
pub(crate) use native::natives;
pub use native::{Native, NativeArguments, Outcome, Trap};
pub use quota::Quota;
pub use value::{
    Character, Dynamic, File, IntegerSet, Kind, Text, TextArray, TextFile, Value, Word,
};

use std::any::Any;

use files::FileTable;
use heap::Heap;

/// The effort, in bytes, after which the VM pauses to collect garbage and to let its driver check
/// the clock.
const EFFORT_BETWEEN_PAUSES: usize = 256 * 1024;

pub struct Runtime {
    pub console: ConsoleBuffers,
    pub keyboard: KeyPort,
    pub data: DataSegment,
    pub quota: Quota,
    pub host: Box<dyn Host>,
    pub random: fastrand::Rng,
    heap: Heap,
    files: FileTable,
    dialect_state: Option<Box<dyn DialectState>>,
}

/// What a dialect's built-ins remember between calls.
trait DialectState: Any {
    fn duplicate(&self) -> Box<dyn DialectState>;
}

impl<T: Any + Clone> DialectState for T {
    fn duplicate(&self) -> Box<dyn DialectState> {
        Box::new(self.clone())
    }
}

impl Runtime {
    pub fn new(console: ConsoleBuffers, quota: Quota, seed: u64, host: Box<dyn Host>) -> Self {
        Self {
            console,
            keyboard: KeyPort::default(),
            data: DataSegment::default(),
            quota,
            host,
            random: fastrand::Rng::with_seed(seed),
            heap: Heap::default(),
            files: FileTable::default(),
            dialect_state: None,
        }
    }

    /// A runtime with no input, no files and a stopped clock.
    pub fn detached(max_memory: u64) -> Self {
        Self::new(ConsoleBuffers::default(), Quota::new(max_memory), 0, Box::new(NullHost))
    }

    /// An independent copy of this runtime that uses another host.
    pub fn fork(&self, host: Box<dyn Host>) -> Self {
        Self {
            console: self.console.clone(),
            keyboard: self.keyboard.clone(),
            data: self.data.clone(),
            quota: self.quota.clone(),
            host,
            random: self.random.clone(),
            heap: self.heap.clone(),
            files: self.files.clone(),
            dialect_state: self.dialect_state.as_deref().map(DialectState::duplicate),
        }
    }

    /// The state of the dialect's built-ins, created on first use. `T` must be the same in every
    /// call, which holds because a program has one dialect.
    pub fn state<T: Any + Clone + Default>(&mut self) -> &mut T {
        self.state_and_console().0
    }

    #[inline]
    pub fn state_and_console<T: Any + Clone + Default>(&mut self) -> (&mut T, &ConsoleBuffers) {
        let state = self.dialect_state.get_or_insert_with(|| Box::<T>::default());
        let state: &mut dyn Any = state.as_mut();
        (state.downcast_mut().expect("a dialect keeps its state in a single type"), &self.console)
    }

    /// Counts *effort*: work that the step budget does not see, such as copying a large array.
    #[inline]
    pub fn add_effort(&self, bytes: usize) {
        self.heap.add_effort(bytes);
    }

    /// All the work since the run began that steps do not count, such as copying arrays. In bytes.
    pub fn total_effort(&self) -> u64 {
        self.heap.total_effort()
    }

    #[inline]
    pub fn needs_pause(&self) -> bool {
        self.heap.effort() > EFFORT_BETWEEN_PAUSES
    }

    /// Called when the VM pauses: collects garbage if enough has built up, and restarts the count
    /// of effort until the next pause.
    pub fn safepoint(&mut self, roots: [&[Word]; 2]) {
        let scanned = roots.iter().map(|words| words.len()).sum::<usize>() + self.data.words.len();
        if self.heap.is_worth_collecting(scanned) || self.data.is_worth_collecting(scanned) {
            self.collect(roots);
        }
        self.heap.note_pause();
    }

    /// Frees the dynamic arrays and heap objects that no constant, register or word of the data segment refers to.
    pub fn collect(&mut self, [constants, registers]: [&[Word]; 2]) {
        self.data.collect(registers, &mut self.quota);
        self.heap.collect([constants, registers, &self.data.words], &mut self.quota);
    }
}
