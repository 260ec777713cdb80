//! The process's standard streams as a program's console, be they terminals, pipes or files.

mod keyboard;
mod screen;
mod timeout_writer;

use std::io::{self, ErrorKind, IsTerminal};
use std::time::{Duration, Instant};

pub use timeout_writer::exit_soon;

use super::Reporter;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Notice;
use crate::base::source::{LineSplitter, NextLine};
use crate::runtime::Effect;
use crate::tools::driver::{Console, RunTimer, StopReason};
use keyboard::Keyboard;
use screen::Screen;
use timeout_writer::WriteTimedOut;

pub struct StandardConsole {
    keyboard: Keyboard,
    lines: LineSplitter,
    screen: Screen,
    /// Whether a person types the input.
    is_attended: bool,
    reporter: Reporter,
}

impl StandardConsole {
    /// Takes over the standard streams and Ctrl-C, for a run with this `timeout`.
    pub fn open(reporter: Reporter, timeout: Option<Duration>) -> Self {
        Self {
            keyboard: Keyboard::open(),
            lines: LineSplitter::default(),
            screen: Screen::open(timeout.and_then(|timeout| Instant::now().checked_add(timeout))),
            is_attended: io::stdin().is_terminal(),
            reporter,
        }
    }

    /// Whether what is typed appears among the output.
    pub fn is_interactive(&self) -> bool {
        self.is_attended && self.screen.is_terminal()
    }

    /// Hands the terminal to the debugger's prompt, on a fresh line, and clears any Ctrl-C.
    pub fn yield_to_debugger(&mut self) -> Result<(), StopReason> {
        let outcome = self.close();
        if self.screen.is_mid_line() && self.check_interrupt().is_ok() {
            self.reporter.say("\n");
        }
        self.screen.note_enter_key();
        self.keyboard.forget_interrupt();
        outcome
    }

    /// Takes the terminal back from the debugger, restoring the program's colours.
    pub fn reclaim(&mut self) -> Result<(), StopReason> {
        Ok(self.screen.reclaim()?)
    }

    /// Whether an abandoned read is still pending, and so will take the next line that is typed.
    pub fn is_reading(&self) -> bool {
        self.keyboard.is_reading()
    }

    /// Shows `notice` on a line of its own, without the program's colours.
    fn interject(&mut self, notice: &Notice) -> io::Result<()> {
        self.screen.release()?;
        self.reporter.notify(notice);
        self.screen.reclaim()
    }
}

impl Console for StandardConsole {
    fn write(&mut self, text: &str) -> Result<(), StopReason> {
        Ok(self.screen.write(text)?)
    }

    fn read_line(&mut self, deadline: Option<RunTimer>) -> Result<Option<String>, StopReason> {
        loop {
            match self.lines.next_line() {
                NextLine::Ready(line) => {
                    if self.is_attended {
                        self.screen.note_enter_key();
                    }
                    return Ok(Some(line));
                }
                NextLine::End => return Ok(None),
                NextLine::TooLong => return Err(StopReason::LineTooLong),
                NextLine::NeedsBytes => {
                    self.screen.flush()?;
                    match self.keyboard.read(deadline)? {
                        Some(bytes) => self.lines.feed(&bytes),
                        None => self.lines.end(),
                    }
                }
            }
        }
    }

    fn is_attended(&self) -> bool {
        self.is_attended
    }

    fn ask_again(&mut self, reason: &Diagnostic) -> bool {
        let reason = reason.problem.text(self.reporter.language);
        self.is_attended && self.interject(&Notice::TypeAgain { reason }).is_ok()
    }

    fn perform(
        &mut self,
        effect: Effect,
        line: &dyn Fn() -> usize,
        deadline: Option<RunTimer>,
    ) -> Result<(), StopReason> {
        match effect {
            _ if !self.screen.is_terminal() => {}
            Effect::ClearScreen => self.screen.clear()?,
            Effect::ClearRestOfLine => self.screen.clear_rest_of_line()?,
            Effect::MoveCursor { column, row } => self.screen.move_cursor(column, row)?,
            Effect::ShowCursor(is_shown) => self.screen.show_cursor(is_shown)?,
            Effect::Foreground(color) => self.screen.set_foreground(color)?,
            Effect::Background(color) => self.screen.set_background(color)?,
            Effect::Delay(delay) => self.keyboard.sleep(delay, deadline)?,
            Effect::Pause if self.is_attended => drop(self.read_line(deadline)?),
            Effect::Breakpoint if self.is_attended => {
                self.interject(&Notice::Breakpoint { line: line() })?;
                self.read_line(deadline)?;
            }
            // Waiting would swallow a line of the program's own input.
            Effect::Pause | Effect::Breakpoint => {}
        }
        Ok(())
    }

    fn check_interrupt(&self) -> Result<(), StopReason> {
        self.keyboard.check_interrupt()
    }

    fn close(&mut self) -> Result<(), StopReason> {
        if self.check_interrupt().is_err() {
            self.screen.note_interrupt_key();
            // The terminal shows `^C` even when the output goes elsewhere.
            if !self.screen.is_terminal() && io::stderr().is_terminal() {
                self.reporter.say("\n");
            }
        }
        Ok(self.screen.release()?)
    }
}

impl From<io::Error> for StopReason {
    fn from(failed_write: io::Error) -> Self {
        match failed_write.kind() {
            ErrorKind::BrokenPipe => Self::OutputClosed,
            _ if failed_write.get_ref().is_some_and(|cause| cause.is::<WriteTimedOut>()) => {
                Self::OutOfTime
            }
            _ => Self::OutputFailed((&failed_write).into()),
        }
    }
}
