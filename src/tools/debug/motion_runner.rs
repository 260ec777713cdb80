//! Wraps one debugger command as a [`Resumable`] that ends at the next pause.

use super::{DebugEvent, Debugger, Pause};
use crate::backend::vm::{Event, Machine, Resumable};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::DebugNote;
use crate::runtime::{KeyReply, KeyRequest};

pub struct MotionRunner<'d, 'a> {
    pub debugger: &'d mut Debugger<'a>,
    /// Why the debugger command ended. Only meaningful once it has ended.
    pub pause: Pause,
    /// Prints a prompt when the program waits for input, unless the program has written something
    /// during this debugger command.
    pub prompt: Option<&'d dyn Fn(DebugNote)>,
}

impl<'d, 'a> MotionRunner<'d, 'a> {
    /// Wraps the command, such as step over, that `debugger` has started.
    pub fn of(debugger: &'d mut Debugger<'a>) -> Self {
        Self { debugger, pause: Pause::Arrived, prompt: None }
    }

    fn show_prompt(&self, note: DebugNote) {
        if let Some(prompt) = self.prompt.filter(|_| !self.debugger.has_output()) {
            prompt(note);
        }
    }
}

impl Resumable for MotionRunner<'_, '_> {
    fn resume(&mut self, steps: u64) -> Event {
        match self.debugger.resume(steps) {
            DebugEvent::Working => Event::Paused,
            DebugEvent::NeedsInput => {
                self.show_prompt(DebugNote::InputPrompt);
                Event::NeedsInput
            }
            DebugEvent::NeedsKey(request) => {
                if request == KeyRequest::Read {
                    self.show_prompt(DebugNote::KeyPrompt);
                }
                Event::NeedsKey(request)
            }
            DebugEvent::BadInput(reason) => Event::BadInput(reason),
            DebugEvent::Effect(effect) => Event::Effect(effect),
            DebugEvent::Paused(pause) => {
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

    fn give_key(&mut self, reply: KeyReply) {
        self.debugger.give_key(reply);
    }

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        self.debugger.close_files()
    }

    fn machine(&self) -> &Machine<'_> {
        self.debugger.machine()
    }
}
