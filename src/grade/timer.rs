//! The marker's limit on time, which counts only what the current thread spends on the processor.

use std::time::{Duration, Instant};

use cpu_time::ThreadTime;

use crate::deadline::Deadline;
use crate::diagnostics::catalog::GradingProblem;

pub struct ProcessorTimer {
    limit: Duration,
    start: Instant,
    processor_start: Option<ThreadTime>,
}

impl ProcessorTimer {
    pub fn start(limit: Duration) -> Self {
        Self { limit, start: Instant::now(), processor_start: ThreadTime::try_now().ok() }
    }

    pub fn is_up(&self) -> bool {
        // The wall clock is the cheaper to read, and is never behind the processor's.
        let used = || self.processor_start.and_then(|start| start.try_elapsed().ok());
        self.start.elapsed() >= self.limit && used().is_none_or(|used| used >= self.limit)
    }

    /// The same limit, for reading and checking a program on this thread.
    pub fn into_deadline(self) -> Deadline {
        let problem = too_slow(self.limit);
        Deadline::new(move || self.is_up(), problem)
    }
}

pub fn too_slow(limit: Duration) -> GradingProblem {
    GradingProblem::TooSlow { seconds: limit.as_secs_f64().to_string() }
}
