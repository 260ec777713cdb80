//! What a running program owns besides its registers, and the operations written in Rust over it.
//!
//! It lies below the front end because a dialect's rules name natives. It knows no syntax and no
//! instruction, and reaches the world only through a [`Host`].

mod console;
mod data;
mod effect;
mod files;
mod heap;
mod host;
pub mod library;
mod native;
mod quota;
mod text;
mod value;

pub use console::{Console, bad_input};
pub use data::Data;
pub use effect::{Color, Effect};
pub use files::{Handle, Opening};
pub use host::{Entry, FileError, Host, LocalTime};
pub(crate) use native::natives;
pub use native::{Arguments, Native, Outcome, Stop};
pub use quota::Quota;
pub use value::{Character, Dynamic, File, Kind, Text, TextArray, TextFile, Value, Word};

use std::any::Any;

use files::Files;
use heap::Heap;

/// Bytes of work after which the VM collects garbage if it should and lets its driver look at the clock.
const EFFORT_BETWEEN_PAUSES: usize = 256 * 1024;

pub struct Runtime {
    pub console: Console,
    pub data: Data,
    pub quota: Quota,
    pub host: Box<dyn Host>,
    pub random: fastrand::Rng,
    heap: Heap,
    files: Files,
    dialect_state: Option<Box<dyn State>>,
}

/// What a dialect's built-ins remember between calls.
trait State: Any {
    fn duplicate(&self) -> Box<dyn State>;
}

impl<T: Any + Clone> State for T {
    fn duplicate(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }
}

impl Runtime {
    pub fn new(console: Console, quota: Quota, seed: u64, host: Box<dyn Host>) -> Self {
        Self {
            console,
            data: Data::default(),
            quota,
            host,
            random: fastrand::Rng::with_seed(seed),
            heap: Heap::default(),
            files: Files::default(),
            dialect_state: None,
        }
    }

    /// One that reaches nothing outside itself: it has no input and no files, and time stands still.
    pub fn detached(max_memory: u64) -> Self {
        Self::new(Console::default(), Quota::new(max_memory), 0, Box::new(host::Nowhere))
    }

    /// A copy that goes its own way, with another host.
    pub fn fork(&self, host: Box<dyn Host>) -> Self {
        Self {
            console: self.console.clone(),
            data: self.data.clone(),
            quota: self.quota.clone(),
            host,
            random: self.random.clone(),
            heap: self.heap.clone(),
            files: self.files.clone(),
            dialect_state: self.dialect_state.as_deref().map(State::duplicate),
        }
    }

    /// A program has one dialect, so its [`State`] has one type.
    pub fn state<T: Any + Clone + Default>(&mut self) -> &mut T {
        self.state_and_console().0
    }

    #[inline]
    pub fn state_and_console<T: Any + Clone + Default>(&mut self) -> (&mut T, &Console) {
        let state = self.dialect_state.get_or_insert_with(|| Box::<T>::default());
        let state: &mut dyn Any = state.as_mut();
        (state.downcast_mut().expect("a dialect keeps its state in a single type"), &self.console)
    }

    /// Counts work that the step budget does not see, such as copying a large array.
    #[inline]
    pub fn exert(&self, bytes: usize) {
        self.heap.exert(bytes);
    }

    /// All that [`Self::exert`] has counted.
    pub fn total_effort(&self) -> u64 {
        self.heap.total_effort()
    }

    #[inline]
    pub fn needs_pause(&self) -> bool {
        self.heap.effort() > EFFORT_BETWEEN_PAUSES
    }

    /// Starts a new stretch of work, first collecting garbage if enough has built up.
    pub fn rest(&mut self, roots: [&[Word]; 2]) {
        let scanned = roots.iter().map(|words| words.len()).sum::<usize>() + self.data.words.len();
        if self.heap.is_worth_collecting(scanned) {
            self.collect(roots);
        }
        self.heap.note_pause();
    }

    /// Frees what neither `roots` nor the data segment refers to.
    pub fn collect(&mut self, [constants, registers]: [&[Word]; 2]) {
        self.heap.collect([constants, registers, &self.data.words], &mut self.quota);
    }
}
