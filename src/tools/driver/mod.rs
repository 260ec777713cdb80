//! Drives the resumable machine from start to end, on any console and within limits.

pub mod calendar;
mod captured;
mod clock;
mod limits;
mod polling;
mod status;
mod waiting;

pub use captured::CapturedConsole;
pub use clock::{ClockFn, RunTimer, Stopwatch};
pub use limits::Limits;
pub use polling::PollThrottle;
pub use status::Status;

use crate::backend::vm::{Event, Machine, Resumable};
use crate::base::diagnostics::catalog::{ConsoleProblem, Limit, SystemReason};
use crate::base::diagnostics::{Category, Diagnostic};
use crate::base::source::{LineSplitter, MEBIBYTE, Source, Span};
use crate::pipeline::Analysis;
use crate::runtime::{Effect, KeyReply, KeyRequest};
use waiting::WaitLimit;

/// How many VM steps run between two checks of the clock: about a millisecond's worth.
const STEPS_PER_SLICE: u64 = 200_000;

/// Where a running program writes and reads. A method that waits must give up at its `deadline`.
pub trait Console {
    fn write(&mut self, text: &str) -> Result<(), StopReason>;

    /// The next line of input, or `None` at its end.
    fn read_line(&mut self, deadline: Option<RunTimer>) -> Result<Option<String>, StopReason>;

    /// Answers a request about single keys.
    fn read_key(
        &mut self,
        _request: KeyRequest,
        _deadline: Option<RunTimer>,
    ) -> Result<KeyReply, StopReason> {
        Ok(KeyReply::NoKeyboard)
    }

    /// Whether a person types the input.
    fn is_attended(&self) -> bool {
        false
    }

    /// Tells the user why an input line was rejected. Returns false if nobody is there to retype
    /// it.
    fn ask_again(&mut self, _reason: &Diagnostic) -> bool {
        false
    }

    /// Performs an effect, if there is a screen. `line` returns the source line that requested it.
    fn perform(
        &mut self,
        _effect: Effect,
        _line: &dyn Fn() -> usize,
        _deadline: Option<RunTimer>,
    ) -> Result<(), StopReason> {
        Ok(())
    }

    /// Fails if the user has asked to stop.
    fn check_interrupt(&self) -> Result<(), StopReason> {
        Ok(())
    }

    /// Flushes any buffered output at the end of the run.
    fn close(&mut self) -> Result<(), StopReason> {
        Ok(())
    }
}

/// Why a run ends before the program does.
#[derive(Debug)]
pub enum StopReason {
    Error(Box<Diagnostic>),
    OutOfTime,
    OutOfSteps,
    TooMuchEffort,
    LineTooLong,
    TooMuchOutput {
        limit: usize,
    },
    Interrupted,
    /// The process reading the program's output closed the pipe, as `head` does. This is not an
    /// error of the program.
    OutputClosed,
    OutputFailed(SystemReason),
}

/// How a run ended.
#[derive(Debug)]
pub struct Ending {
    pub status: Status,
    /// The error that stopped the program, and any failure to save its files.
    pub errors: Vec<Diagnostic>,
}

/// Runs `machine`, which was compiled from `source`, until it ends or must be stopped.
pub fn drive(
    mut machine: Machine,
    source: &Source,
    console: &mut dyn Console,
    limits: Limits,
    stopwatch: Stopwatch,
) -> Ending {
    let outcome = serve(&mut machine, source, console, limits, stopwatch);
    conclude(outcome.and(console.close()), &mut machine, source, limits)
}

/// Saves the files of a run that is over, and returns how it ended.
pub fn conclude(
    outcome: Result<(), StopReason>,
    run: &mut dyn Resumable,
    source: &Source,
    limits: Limits,
) -> Ending {
    let stop = outcome.err();
    let was_interrupted = matches!(stop, Some(StopReason::Interrupted));
    let cause = stop.and_then(|stop| diagnose_stop(stop, run.machine(), source, limits));
    let unsaved = run.close_files().err().map(|error| *error);
    let errors: Vec<_> = cause.into_iter().chain(unsaved).collect();
    let status = if was_interrupted { Status::Interrupted } else { Status::after_running(&errors) };
    Ending { status, errors }
}

/// Serves the input, output and effects of `run` until it finishes or must be stopped. The timeout
/// counts from the start of `stopwatch`.
pub fn serve(
    run: &mut dyn Resumable,
    source: &Source,
    console: &mut dyn Console,
    limits: Limits,
    stopwatch: Stopwatch,
) -> Result<(), StopReason> {
    let mut wait_limit = WaitLimit::new(limits, stopwatch);
    let deadline = wait_limit.deadline();
    let max_steps = limits.max_steps.unwrap_or(u64::MAX);
    loop {
        // One extra step distinguishes a program that just fits the limit from one that exceeds it.
        let steps_left = max_steps.saturating_sub(run.machine().steps_taken());
        let event = run.resume(steps_left.min(STEPS_PER_SLICE) + 1);
        console.write(&run.take_output())?;
        limits.check_counts(run.machine())?;
        match event {
            Event::Finished => return Ok(()),
            Event::Paused | Event::Probed(_) => {}
            Event::NeedsInput => {
                let line = match console.is_attended() {
                    true => console.read_line(deadline)?,
                    false => wait_limit.spend(|deadline| console.read_line(deadline))?,
                };
                run.give_input(line.as_deref());
            }
            Event::NeedsKey(request) => run.give_key(console.read_key(request, deadline)?),
            Event::BadInput(reason) if console.ask_again(&reason) => {}
            Event::BadInput(error) | Event::Failed(error) => {
                return Err(StopReason::Error(error.into()));
            }
            Event::Effect(effect) => {
                let line = || running_line(run.machine(), source);
                match effect {
                    Effect::Delay(_) => {
                        wait_limit.spend(|end| console.perform(effect, &line, end))?
                    }
                    _ => console.perform(effect, &line, deadline)?,
                }
            }
        }
        console.check_interrupt()?;
        if deadline.is_some_and(RunTimer::is_up) {
            return Err(StopReason::OutOfTime);
        }
    }
}

/// The diagnostic for a run that was stopped. `None` if `stop` is not an error.
pub fn diagnose_stop(
    stop: StopReason,
    machine: &Machine,
    source: &Source,
    limits: Limits,
) -> Option<Diagnostic> {
    Some(match stop {
        StopReason::Error(error) => *error,
        StopReason::OutOfTime => machine.diagnose(limits.time_problem()?),
        StopReason::OutOfSteps => machine.diagnose(Limit::Steps { steps: limits.max_steps? }),
        StopReason::TooMuchEffort => machine.diagnose(Limit::Effort),
        StopReason::LineTooLong => {
            let mebibytes = LineSplitter::MAX_LINE_SIZE / MEBIBYTE;
            machine.diagnose(ConsoleProblem::LineSize { mebibytes })
        }
        StopReason::TooMuchOutput { limit } => {
            machine.diagnose(ConsoleProblem::OutputSize { bytes: limit })
        }
        StopReason::Interrupted => {
            let line = source.cite(source.line(running_span(machine).start));
            machine.diagnose(ConsoleProblem::Interrupted { line })
        }
        StopReason::OutputClosed => return None,
        StopReason::OutputFailed(reason) => {
            machine.diagnose(ConsoleProblem::OutputFailed { reason })
        }
    })
}

/// The line of the main file that is running, or that imports the file that is.
pub fn running_line(machine: &Machine, source: &Source) -> usize {
    source.line(source.in_main_file(running_span(machine)).start).number
}

fn running_span(machine: &Machine) -> Span {
    machine.diagnose(ConsoleProblem::Interrupted { line: String::new() }).span
}

/// The warnings to show before a run: those about the program's behaviour.
pub fn behaviour_warnings(analysis: &Analysis) -> Vec<Diagnostic> {
    let warnings = analysis.diagnostics.iter().filter(|diagnostic| !diagnostic.is_error());
    warnings.filter(|warning| warning.category() == Category::Behaviour).cloned().collect()
}
