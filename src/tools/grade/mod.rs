//! Marks programs against test cases, and reports on a class.
//!
//! A [`Submission`] is compiled once and then marked on each [`Case`], in any order and on any
//! thread. The marks make a [`Gradebook`]. Finding files and sharing out the work are the caller's.

mod attempt;
mod compare;
mod diff;
mod finding;
mod gradebook;
pub mod names;
mod prompts;
pub mod reports;
mod submission;
mod values;

use std::time::Duration;

pub use compare::{Comparison, Mode};
pub use finding::Finding;
pub use gradebook::{Entry, Gradebook, Mark, Verdict};
pub use submission::{Submission, resembles_program};

use crate::base::diagnostics::Language;
use crate::pipeline;
use crate::tools::driver::Clock;

pub struct Case {
    pub name: String,
    /// In any encoding.
    pub input: Vec<u8>,
    pub expected: String,
}

/// The conditions, which are the same for every program and every case.
#[derive(Clone, Copy)]
pub struct Terms {
    pub analysis: pipeline::Options,
    pub comparison: Comparison,
    pub ignores_prompts: bool,
    pub echo: bool,
    pub seed: u64,
    /// What a program's clock shows at its start, in milliseconds since 1970 began.
    pub moment: i64,
    /// Of the processor, so that waiting for one on a busy machine does not count. Reading and
    /// checking a program get this long, and so does each of its runs.
    pub time: Duration,
    /// Counts the processor time of the thread that reads it.
    pub clock: Clock,
    pub max_steps: Option<u64>,
    /// In bytes.
    pub max_memory: u64,
    /// In bytes. If absent, it depends on how much is expected.
    pub max_output: Option<usize>,
    pub language: Language,
}
