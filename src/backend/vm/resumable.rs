//! The interface through which a driver runs a machine, with or without an observer.

use super::{Event, Machine};
use crate::base::diagnostics::Diagnostic;
use crate::runtime::KeyReply;

/// A run that a driver can resume. The methods match those of [`Machine`].
pub trait Resumable {
    fn resume(&mut self, steps: u64) -> Event;

    fn take_output(&mut self) -> String;

    /// Supplies a line, or the end of the input.
    fn give_input(&mut self, line: Option<&str>);

    fn give_key(&mut self, reply: KeyReply);

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>>;

    fn machine(&self) -> &Machine<'_>;
}

impl Resumable for Machine<'_> {
    fn resume(&mut self, steps: u64) -> Event {
        self.resume(steps)
    }

    fn take_output(&mut self) -> String {
        self.take_output()
    }

    fn give_input(&mut self, line: Option<&str>) {
        match line {
            Some(line) => self.give_line(line),
            None => self.end_input(),
        }
    }

    fn give_key(&mut self, reply: KeyReply) {
        self.give_key(reply);
    }

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        self.close_files()
    }

    fn machine(&self) -> &Machine<'_> {
        self
    }
}
