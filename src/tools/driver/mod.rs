//! Drives the resumable machine from start to end, on any console and within limits.

pub mod calendar;
mod captured;
mod clock;
mod limits;
mod status;
mod waiting;

pub use captured::CapturedConsole;
pub use clock::{Clock, Stopwatch, Timer};
pub use limits::Limits;
pub use status::Status;

use crate::backend::vm::{Event, Machine, Resumable};
use crate::base::diagnostics::catalog::{ConsoleProblem, Limit, SystemReason};
use crate::base::diagnostics::{Category, Diagnostic};
use crate::base::source::{LineSplitter, MEBIBYTE, Source, Span};
use crate::pipeline::Analysis;
use crate::runtime::Effect;
use waiting::Patience;

/// The steps between two looks at the clock: about a millisecond's worth.
const STEPS_PER_TURN: u64 = 200_000;

/// Where a running program writes and reads. Whatever waits must give up at the `deadline`.
pub trait Console {
    fn write(&mut self, text: &str) -> Result<(), Stop>;

    /// The next line of input, or `None` at its end.
    fn read_line(&mut self, deadline: Option<Timer>) -> Result<Option<String>, Stop>;

    /// Whether a person types the input.
    fn is_attended(&self) -> bool {
        false
    }

    /// Tells whoever is typing why a line will not do. False if nobody is there to try again.
    fn ask_again(&mut self, _reason: &Diagnostic) -> bool {
        false
    }

    /// Carries out an effect, if there is a screen. `line` finds the line that asked for it.
    fn perform(
        &mut self,
        _effect: Effect,
        _line: &dyn Fn() -> usize,
        _deadline: Option<Timer>,
    ) -> Result<(), Stop> {
        Ok(())
    }

    /// Fails if the user has asked to stop.
    fn check_interrupt(&self) -> Result<(), Stop> {
        Ok(())
    }

    /// Delivers any output that is held back, as the run is over.
    fn close(&mut self) -> Result<(), Stop> {
        Ok(())
    }
}

/// Why a run ends before the program does.
#[derive(Debug)]
pub enum Stop {
    Error(Box<Diagnostic>),
    OutOfTime,
    OutOfSteps,
    TooMuchEffort,
    LineTooLong,
    TooMuchOutput {
        limit: usize,
    },
    Interrupted,
    /// Nobody reads the output any more, which is no fault of the program.
    OutputClosed,
    OutputFailed(SystemReason),
}

/// How a run ended.
#[derive(Debug)]
pub struct Ending {
    pub status: Status,
    /// What stopped the program, and any failure to save its files.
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

/// Saves the files of a run that is over, and says how it ended.
pub fn conclude(
    outcome: Result<(), Stop>,
    run: &mut dyn Resumable,
    source: &Source,
    limits: Limits,
) -> Ending {
    let stop = outcome.err();
    let was_interrupted = matches!(stop, Some(Stop::Interrupted));
    let cause = stop.and_then(|stop| explain(stop, run.machine(), source, limits));
    let unsaved = run.close_files().err().map(|error| *error);
    let errors: Vec<_> = cause.into_iter().chain(unsaved).collect();
    let status = if was_interrupted { Status::Interrupted } else { Status::after_running(&errors) };
    Ending { status, errors }
}

/// Gives `run` what it asks for, until it has finished or must be stopped. The timeout counts
/// from the start of `stopwatch`.
pub fn serve(
    run: &mut dyn Resumable,
    source: &Source,
    console: &mut dyn Console,
    limits: Limits,
    stopwatch: Stopwatch,
) -> Result<(), Stop> {
    let mut patience = Patience::new(limits, stopwatch);
    let deadline = patience.deadline();
    let max_steps = limits.max_steps.unwrap_or(u64::MAX);
    loop {
        // One step more than is allowed tells a program that just fits from one that does not.
        let steps_left = max_steps.saturating_sub(run.machine().steps_taken());
        let event = run.resume(steps_left.min(STEPS_PER_TURN) + 1);
        console.write(&run.take_output())?;
        limits.check_counts(run.machine())?;
        match event {
            Event::Finished => return Ok(()),
            Event::Paused | Event::Probed(_) => {}
            Event::NeedsInput => {
                let line = match console.is_attended() {
                    true => console.read_line(deadline)?,
                    false => patience.spend(|deadline| console.read_line(deadline))?,
                };
                run.give_input(line.as_deref());
            }
            Event::BadInput(reason) if console.ask_again(&reason) => {}
            Event::BadInput(error) | Event::Failed(error) => return Err(Stop::Error(error.into())),
            Event::Effect(effect) => {
                let line = || running_line(run.machine(), source);
                match effect {
                    Effect::Delay(_) => {
                        patience.spend(|end| console.perform(effect, &line, end))?
                    }
                    _ => console.perform(effect, &line, deadline)?,
                }
            }
        }
        console.check_interrupt()?;
        if deadline.is_some_and(Timer::is_up) {
            return Err(Stop::OutOfTime);
        }
    }
}

/// None if the stop is nobody's fault.
pub fn explain(
    stop: Stop,
    machine: &Machine,
    source: &Source,
    limits: Limits,
) -> Option<Diagnostic> {
    Some(match stop {
        Stop::Error(error) => *error,
        Stop::OutOfTime => machine.diagnose(limits.time_problem()?),
        Stop::OutOfSteps => machine.diagnose(Limit::Steps { steps: limits.max_steps? }),
        Stop::TooMuchEffort => machine.diagnose(Limit::Effort),
        Stop::LineTooLong => {
            let mebibytes = LineSplitter::MAX_LINE_SIZE / MEBIBYTE;
            machine.diagnose(ConsoleProblem::LineSize { mebibytes })
        }
        Stop::TooMuchOutput { limit } => {
            machine.diagnose(ConsoleProblem::OutputSize { bytes: limit })
        }
        Stop::Interrupted => {
            machine.diagnose(ConsoleProblem::Interrupted { line: running_line(machine, source) })
        }
        Stop::OutputClosed => return None,
        Stop::OutputFailed(reason) => machine.diagnose(ConsoleProblem::OutputFailed { reason }),
    })
}

pub fn running_line(machine: &Machine, source: &Source) -> usize {
    let Span { start, .. } = machine.diagnose(ConsoleProblem::Interrupted { line: 0 }).span;
    source.line_column(start).line
}

/// Of all that `check` would say, what is worth saying before a run.
pub fn behaviour_warnings(analysis: &Analysis) -> Vec<Diagnostic> {
    let warnings = analysis.diagnostics.iter().filter(|diagnostic| !diagnostic.is_error());
    warnings.filter(|warning| warning.category() == Category::Behaviour).cloned().collect()
}
