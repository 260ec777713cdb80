//! Takes the debugger through one motion, on the console and within the limits of any other run.

use crate::cli::Reporter;
use crate::cli::launch::Launch;
use crate::cli::terminal::StandardConsole;
use crate::debug::{Debugger, Pause, Progress};
use crate::diagnostics::catalog::DebugNote;
use crate::diagnostics::{Diagnostic, Wording};
use crate::driver::{self, Console, Stop};
use crate::vm::{Event, Machine, Resumable};

/// Goes on until the motion that `debugger` has started is over, or must be given up.
pub fn complete(
    debugger: &mut Debugger,
    console: &mut StandardConsole,
    launch: &Launch,
) -> Result<Pause, Stop> {
    let prompter = console.is_attended().then_some(launch.reporter);
    let mut moving = Moving { debugger, pause: Pause::Arrived, prompter };
    driver::serve(&mut moving, launch.source, console, launch.limits())?;
    Ok(moving.pause)
}

/// To a driver, a motion is a run that finishes when it pauses.
struct Moving<'d, 'a> {
    debugger: &'d mut Debugger<'a>,
    pause: Pause,
    /// Shows that it is the program that waits for a line, until that has spoken for itself.
    prompter: Option<Reporter>,
}

impl Resumable for Moving<'_, '_> {
    fn resume(&mut self, steps: u64) -> Event {
        match self.debugger.resume(steps) {
            Progress::Working => Event::Paused,
            Progress::NeedsInput => {
                if let Some(reporter) = self.prompter.filter(|_| !self.debugger.has_output()) {
                    reporter.say(&DebugNote::InputPrompt.text(reporter.language));
                }
                Event::NeedsInput
            }
            Progress::BadInput(reason) => Event::BadInput(reason),
            Progress::Effect(effect) => Event::Effect(effect),
            Progress::Paused(pause) => {
                self.pause = pause;
                Event::Finished
            }
        }
    }

    fn take_output(&mut self) -> String {
        self.prompter.take_if(|_| self.debugger.has_output());
        self.debugger.take_output()
    }

    fn give_input(&mut self, line: Option<&str>) {
        self.debugger.give_input(line);
    }

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        self.debugger.close_files()
    }

    fn machine(&self) -> &Machine<'_> {
        self.debugger.machine()
    }
}
