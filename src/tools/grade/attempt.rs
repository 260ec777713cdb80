//! One run of one program on one input, unaffected by the system's load or the time of day.

use std::cell::Cell;
use std::time::Duration;

use jiff::tz::TimeZone;

use super::GradingConfig;
use super::prompts::without_prompts;
use crate::backend::bytecode::Executable;
use crate::backend::vm::{Machine, Settings};
use crate::base::diagnostics::catalog::{GradeNotice, GradingProblem, Limit};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::{Source, Span};
use crate::runtime::{Host, LocalTime};
use crate::tools::driver::{
    self, CapturedConsole, Console, Limits, RunTimer, Status, StopReason, Stopwatch, calendar,
};

/// A program that timed out is run again for this many steps, and the report shows where it was
/// then. The timeout itself strikes at a different point in each run.
const STEPS_TO_SHOW: u64 = 100_000;

pub struct Attempt<'a> {
    pub executable: &'a Executable,
    pub source: &'a Source,
    pub input: &'a [u8],
    pub max_output: usize,
    pub config: &'a GradingConfig,
}

pub struct AttemptOutcome<'a> {
    pub status: Status,
    pub output: String,
    /// The error that stopped the program, if any.
    pub error: Option<(Diagnostic, Subject<'a>)>,
}

impl<'a> Attempt<'a> {
    pub fn run(&self) -> AttemptOutcome<'a> {
        self.within(self.config.max_steps).unwrap_or_else(|| self.too_slow())
    }

    /// Runs the program for at most `max_steps`. Returns `None` if it timed out.
    fn within(&self, max_steps: Option<u64>) -> Option<AttemptOutcome<'a>> {
        let GradingConfig { seed, max_memory, echo, moment, time, clock, .. } = *self.config;
        let settings = Settings { seed, max_memory, echo, input_is_visible: false };
        let host = DeterministicHost { moment, readings: Cell::new(0) };
        let machine = Machine::new(self.executable, settings, Box::new(host));
        let stopwatch = Stopwatch::start(clock);
        let captured = CapturedConsole::new(self.input, self.max_output);
        let mut console = GradingConsole::new(captured, stopwatch.timer(time));
        let limits = Limits { max_steps, ..Limits::default() };
        let ending = driver::drive(machine, self.source, &mut console, limits, stopwatch);
        if ending.status == Status::Interrupted {
            return None;
        }
        let mut output = console.captured.into_output();
        if self.config.ignores_prompts {
            output = without_prompts(&output, &console.reads);
        }
        let error = ending
            .errors
            .into_iter()
            .next()
            .map(|it| (with_grading_hint(it), Subject::Text(self.source)));
        Some(AttemptOutcome { status: ending.status, output, error })
    }

    fn too_slow(&self) -> AttemptOutcome<'a> {
        let problem = too_slow(self.config.time);
        let steps = self.config.max_steps.map_or(STEPS_TO_SHOW, |most| most.min(STEPS_TO_SHOW));
        let (output, error) = match self.within(Some(steps)) {
            Some(AttemptOutcome { output, error: Some((stop, subject)), .. })
                if stop.code() == (Limit::Steps { steps }).code() =>
            {
                let error = Diagnostic::new(problem, stop.span);
                (output, (error.with_label(stop.span, GradeNotice::WasHere { steps }), subject))
            }
            _ => (
                String::new(),
                (Diagnostic::new(problem, Span::default()), Subject::File(self.source.name())),
            ),
        };
        AttemptOutcome { status: Status::LimitReached, output, error: Some(error) }
    }
}

pub fn too_slow(limit: Duration) -> GradingProblem {
    GradingProblem::TooSlow { seconds: limit.as_secs_f64().to_string() }
}

/// Replaces the hint of a file-access error, since the usual one names an option that `grade`
/// lacks.
fn with_grading_hint(error: Diagnostic) -> Diagnostic {
    let is_about_files = error.code() == Limit::FileAccess { name: String::new() }.code();
    if is_about_files { error.with_hint(GradeNotice::NoFiles) } else { error }
}

/// A console that records where in the output each read happens, and interrupts on a timeout.
struct GradingConsole {
    captured: CapturedConsole,
    written: usize,
    /// The length of the program's output each time it read input, without consecutive duplicates.
    reads: Vec<usize>,
    timer: RunTimer,
}

impl GradingConsole {
    fn new(captured: CapturedConsole, timer: RunTimer) -> Self {
        Self { captured, written: 0, reads: Vec::new(), timer }
    }
}

impl Console for GradingConsole {
    fn write(&mut self, text: &str) -> Result<(), StopReason> {
        self.written += text.len();
        self.captured.write(text)
    }

    fn read_line(&mut self, deadline: Option<RunTimer>) -> Result<Option<String>, StopReason> {
        let line = self.captured.read_line(deadline)?;
        if line.is_some() && self.reads.last() != Some(&self.written) {
            self.reads.push(self.written);
        }
        Ok(line)
    }

    fn check_interrupt(&self) -> Result<(), StopReason> {
        if self.timer.is_up() { Err(StopReason::Interrupted) } else { Ok(()) }
    }
}

/// A host with no files. Its clock advances a millisecond per reading, so busy-waiting still ends.
struct DeterministicHost {
    moment: i64,
    readings: Cell<u32>,
}

impl DeterministicHost {
    fn tick(&self) -> u32 {
        self.readings.replace(self.readings.get().saturating_add(1))
    }
}

impl Host for DeterministicHost {
    fn elapsed(&self) -> Duration {
        Duration::from_millis(self.tick().into())
    }

    fn now(&self) -> i64 {
        self.moment + i64::from(self.tick())
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        calendar::local_time(moment, &TimeZone::UTC)
    }
}
