//! What a driver needs of a run, be it a bare machine or one that is being observed.

use super::{Event, Machine};
use crate::base::diagnostics::Diagnostic;

/// Each method is like that of [`Machine`].
pub trait Resumable {
    fn resume(&mut self, steps: u64) -> Event;

    fn take_output(&mut self) -> String;

    /// Supplies a line, or the end of the input.
    fn give_input(&mut self, line: Option<&str>);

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

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        self.close_files()
    }

    fn machine(&self) -> &Machine<'_> {
        self
    }
}
