//! Grades programs against test cases, and reports on a class.
//!
//! A [`Submission`] is compiled once and then marked on each [`TestCase`], in any order and on any
//! thread. The marks make a [`Gradebook`]. The caller finds the files and schedules the work.

mod attempt;
mod compare;
mod diff;
mod gradebook;
pub mod names;
mod prompts;
mod rendered;
pub mod reports;
mod submission;
mod values;

use std::time::Duration;

pub use compare::{CompareMode, OutputComparison};
pub use gradebook::{GradeVerdict, Gradebook, GradebookEntry, Mark};
pub use rendered::RenderedDiagnostic;
pub use submission::{Submission, resembles_program};

use crate::base::diagnostics::Language;
use crate::pipeline;
use crate::tools::driver::ClockFn;

pub struct TestCase {
    pub name: String,
    /// The program's standard input, in any encoding.
    pub input: Vec<u8>,
    pub expected: String,
}

/// The grading settings, which are the same for every program and every test case.
#[derive(Clone, Copy)]
pub struct GradingConfig {
    pub analysis: pipeline::Options,
    pub comparison: OutputComparison,
    pub ignores_prompts: bool,
    pub echo: bool,
    pub seed: u64,
    /// The time on a program's clock when it starts, in milliseconds since the Unix epoch.
    pub moment: i64,
    /// The limit on CPU time, so that a busy machine does not affect marks. It applies separately
    /// to compiling a program and to each of its runs.
    pub time: Duration,
    /// Measures the CPU time of the thread that calls it.
    pub clock: ClockFn,
    pub max_steps: Option<u64>,
    /// The memory limit of each run, in bytes.
    pub max_memory: u64,
    /// The output limit in bytes. By default, the size of the expected output plus 1 MiB.
    pub max_output: Option<usize>,
    pub language: Language,
}
