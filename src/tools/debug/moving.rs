//! To a driver, a motion is a run that finishes when it pauses.

use super::{Debugger, Pause, Progress};
use crate::backend::vm::{Event, Machine, Resumable};
use crate::base::diagnostics::Diagnostic;

pub struct Moving<'d, 'a> {
    pub debugger: &'d mut Debugger<'a>,
    /// Why it finished, once it has.
    pub pause: Pause,
    /// Shows that it is the program that waits for a line, until that has spoken for itself.
    pub prompt: Option<&'d dyn Fn()>,
}

impl<'d, 'a> Moving<'d, 'a> {
    /// The motion that `debugger` has started.
    pub fn of(debugger: &'d mut Debugger<'a>) -> Self {
        Self { debugger, pause: Pause::Arrived, prompt: None }
    }
}

impl Resumable for Moving<'_, '_> {
    fn resume(&mut self, steps: u64) -> Event {
        match self.debugger.resume(steps) {
            Progress::Working => Event::Paused,
            Progress::NeedsInput => {
                if let Some(prompt) = self.prompt.filter(|_| !self.debugger.has_output()) {
                    prompt();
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
        self.prompt.take_if(|_| self.debugger.has_output());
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
