//! An ordinary run, at full speed, that is recorded so that a debugger can take over at a
//! breakpoint statement such as `pausa`.

use super::recording::Recording;
use super::{Debugger, Motion};
use crate::backend::bytecode::Executable;
use crate::backend::vm::{Event, Machine, Resumable, Settings};
use crate::base::diagnostics::{Diagnostic, Language};
use crate::runtime::{Effect, Host, KeyReply};
use crate::tools::observe::ObservedProgram;

/// A recorded run, which reports [`Event::Finished`] when it reaches a breakpoint statement.
pub struct RecordedRun<'a> {
    machine: Machine<'a>,
    settings: Settings,
    recording: Recording,
    is_at_breakpoint: bool,
}

impl<'a> RecordedRun<'a> {
    pub fn new(program: &'a Executable, settings: Settings, host: Box<dyn Host>) -> Self {
        let recording = Recording::new(host);
        let machine = Machine::new(program, settings, recording.host());
        Self { machine, settings, recording, is_at_breakpoint: false }
    }

    pub fn is_at_breakpoint(&self) -> bool {
        self.is_at_breakpoint
    }

    /// Creates a debugger that replays this run up to the breakpoint, without repeating its I/O.
    pub fn hand_over<'b>(
        self,
        program: &'b ObservedProgram<'b>,
        language: Language,
    ) -> Debugger<'b> {
        let mut debugger = Debugger::replaying(program, self.settings, self.recording, language);
        debugger.start(Motion::Continue);
        debugger
    }
}

impl Resumable for RecordedRun<'_> {
    fn resume(&mut self, steps: u64) -> Event {
        let event = self.machine.resume(steps);
        match self.recording.filter_event(&mut self.machine, event) {
            Some(Event::Effect(Effect::Breakpoint)) => {
                self.is_at_breakpoint = true;
                Event::Finished
            }
            event => event.unwrap_or(Event::Paused),
        }
    }

    fn take_output(&mut self) -> String {
        self.recording.take_output()
    }

    fn give_input(&mut self, line: Option<&str>) {
        self.recording.give_input(line);
    }

    fn give_key(&mut self, reply: KeyReply) {
        self.recording.give_key(reply);
    }

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        self.machine.close_files()
    }

    fn machine(&self) -> &Machine<'_> {
        &self.machine
    }
}
