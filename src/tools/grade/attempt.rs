//! One run of one program on one input, which neither the machine's load nor the hour affects.

use std::cell::Cell;
use std::time::Duration;

use jiff::tz::TimeZone;

use super::Terms;
use super::prompts::without_prompts;
use crate::backend::bytecode::Executable;
use crate::backend::vm::{Machine, Settings};
use crate::base::diagnostics::catalog::{GradeNotice, GradingProblem, Limit};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::{Source, Span};
use crate::runtime::{Host, LocalTime};
use crate::tools::driver::{
    self, CapturedConsole, Console, Limits, Status, Stop, Stopwatch, Timer, calendar,
};

/// Where time runs out differs from run to run, so a slow program is shown at this step instead.
const STEPS_TO_SHOW: u64 = 100_000;

pub struct Attempt<'a> {
    pub executable: &'a Executable,
    pub source: &'a Source,
    pub input: &'a [u8],
    pub max_output: usize,
    pub terms: &'a Terms,
}

pub struct Outcome<'a> {
    pub status: Status,
    pub output: String,
    /// What stopped the program, if anything did.
    pub error: Option<(Diagnostic, Subject<'a>)>,
}

impl<'a> Attempt<'a> {
    pub fn run(&self) -> Outcome<'a> {
        self.within(self.terms.max_steps).unwrap_or_else(|| self.too_slow())
    }

    /// `None` if time ran out.
    fn within(&self, max_steps: Option<u64>) -> Option<Outcome<'a>> {
        let Terms { seed, max_memory, echo, moment, time, clock, .. } = *self.terms;
        let settings = Settings { seed, max_memory, echo, input_is_visible: false };
        let host = SteadyHost { moment, looks: Cell::new(0) };
        let machine = Machine::new(self.executable, settings, Box::new(host));
        let stopwatch = Stopwatch::start(clock);
        let captured = CapturedConsole::new(self.input, self.max_output);
        let mut console = Proctor::new(captured, stopwatch.timer(time));
        let limits = Limits { max_steps, ..Limits::default() };
        let ending = driver::drive(machine, self.source, &mut console, limits, stopwatch);
        if ending.status == Status::Interrupted {
            return None;
        }
        let mut output = console.captured.into_output();
        if self.terms.ignores_prompts {
            output = without_prompts(&output, &console.reads);
        }
        let error =
            ending.errors.into_iter().next().map(|it| (advised(it), Subject::Text(self.source)));
        Some(Outcome { status: ending.status, output, error })
    }

    fn too_slow(&self) -> Outcome<'a> {
        let problem = too_slow(self.terms.time);
        let steps = self.terms.max_steps.map_or(STEPS_TO_SHOW, |most| most.min(STEPS_TO_SHOW));
        let (output, error) = match self.within(Some(steps)) {
            Some(Outcome { output, error: Some((stop, subject)), .. })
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
        Outcome { status: Status::LimitReached, output, error: Some(error) }
    }
}

pub fn too_slow(limit: Duration) -> GradingProblem {
    GradingProblem::TooSlow { seconds: limit.as_secs_f64().to_string() }
}

/// The usual advice on a forbidden file names an option that marking does not have.
fn advised(error: Diagnostic) -> Diagnostic {
    let is_about_files = error.code() == Limit::FileAccess { name: String::new() }.code();
    if is_about_files { error.with_hint(GradeNotice::NoFiles) } else { error }
}

/// A console that notes when each line is read, and interrupts a program whose time is up.
struct Proctor {
    captured: CapturedConsole,
    written: usize,
    /// How much had been written at each read that followed some output.
    reads: Vec<usize>,
    timer: Timer,
}

impl Proctor {
    fn new(captured: CapturedConsole, timer: Timer) -> Self {
        Self { captured, written: 0, reads: Vec::new(), timer }
    }
}

impl Console for Proctor {
    fn write(&mut self, text: &str) -> Result<(), Stop> {
        self.written += text.len();
        self.captured.write(text)
    }

    fn read_line(&mut self, deadline: Option<Timer>) -> Result<Option<String>, Stop> {
        let line = self.captured.read_line(deadline)?;
        if line.is_some() && self.reads.last() != Some(&self.written) {
            self.reads.push(self.written);
        }
        Ok(line)
    }

    fn check_interrupt(&self) -> Result<(), Stop> {
        if self.timer.is_up() { Err(Stop::Interrupted) } else { Ok(()) }
    }
}

/// A host with no files. Its clock moves a millisecond at each look, so a wait for it still ends.
struct SteadyHost {
    moment: i64,
    looks: Cell<u32>,
}

impl SteadyHost {
    fn look(&self) -> u32 {
        self.looks.replace(self.looks.get().saturating_add(1))
    }
}

impl Host for SteadyHost {
    fn elapsed(&self) -> Duration {
        Duration::from_millis(self.look().into())
    }

    fn now(&self) -> i64 {
        self.moment + i64::from(self.look())
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        calendar::local_time(moment, &TimeZone::UTC)
    }
}
