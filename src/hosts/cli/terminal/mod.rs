//! The process's standard streams as a program's console, be they terminals, pipes or files.

mod key_mode;
mod keyboard;
mod keys;
mod line_editor;
mod screen;
mod timeout_writer;

use std::io::{self, ErrorKind, IsTerminal};
use std::time::{Duration, Instant};

pub use timeout_writer::exit_soon;

use super::Reporter;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Notice;
use crate::base::source::{LineSplitter, NextLine};
use crate::runtime::{Effect, Key, KeyReply, KeyRequest};
use crate::tools::driver::{Console, PollThrottle, RunTimer, StopReason};
use keyboard::Keyboard;
use keys::KeyReader;
use line_editor::{Edit, LineEditor};
use screen::Screen;
use timeout_writer::WriteTimedOut;

/// A signal does not end a wait for a key, so the wait looks for Ctrl-C this often.
const INTERRUPT_CHECK_INTERVAL: Duration = Duration::from_millis(50);

pub struct StandardConsole {
    keyboard: Keyboard,
    keys: KeyReader,
    throttle: PollThrottle,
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
            keys: KeyReader::default(),
            throttle: PollThrottle::default(),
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

    /// Waits for a key and consumes it. `None` if the terminal cannot give keys.
    fn wait_for_key(&mut self, deadline: Option<RunTimer>) -> Result<Option<Key>, StopReason> {
        while let Ok(key) = self.keys.peek(INTERRUPT_CHECK_INTERVAL) {
            if key.is_some() {
                self.keys.consume();
                return Ok(key);
            }
            self.check_interrupt()?;
            if deadline.is_some_and(RunTimer::is_up) {
                return Err(StopReason::OutOfTime);
            }
        }
        Ok(None)
    }

    /// The next bytes of input, or `None` at its end. Keys that were typed ahead come first: they
    /// start a line that is edited here, and not by the terminal.
    fn read_bytes(&mut self, deadline: Option<RunTimer>) -> Result<Option<Vec<u8>>, StopReason> {
        self.keys.release();
        let mut editor = LineEditor::default();
        while self.keys.has_typed_ahead() || !editor.is_empty() {
            match self.wait_for_key(deadline)?.map(|key| editor.press(key)) {
                Some(Edit::Echo(text)) => self.screen.write(&text)?,
                Some(Edit::Entered(line)) => {
                    self.screen.write("\n")?;
                    return Ok(Some(line.into_bytes()));
                }
                Some(Edit::EndOfInput) | None => return Ok(None),
            }
            if editor.is_empty() {
                self.keys.release();
            }
        }
        self.keyboard.read(deadline)
    }
}

impl Drop for StandardConsole {
    /// Restores the terminal's colours and cursor during a panic, which skips [`Console::close`].
    fn drop(&mut self) {
        if std::thread::panicking() {
            let _ = self.screen.release();
        }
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
                    match self.read_bytes(deadline)? {
                        Some(bytes) => self.lines.feed(&bytes),
                        None => self.lines.end(),
                    }
                }
            }
        }
    }

    fn read_key(
        &mut self,
        request: KeyRequest,
        deadline: Option<RunTimer>,
    ) -> Result<KeyReply, StopReason> {
        Ok(match request {
            _ if !self.is_interactive() => KeyReply::NoKeyboard,
            KeyRequest::Read => {
                self.wait_for_key(deadline)?.map_or(KeyReply::NoKeyboard, KeyReply::Pressed)
            }
            KeyRequest::Peek => match self.keys.peek(self.throttle.next_wait()) {
                Ok(key) => key.map_or(KeyReply::NonePressed, KeyReply::Pressed),
                Err(_) => KeyReply::NoKeyboard,
            },
        })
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
            Effect::ClearArea { column, row, columns, rows } => {
                for row in row..row.saturating_add(rows.into()) {
                    self.screen.move_cursor(column, row)?;
                    self.screen.write(&" ".repeat(columns.into()))?;
                }
                self.screen.move_cursor(column, row)?;
            }
            Effect::MoveCursor { column, row } => self.screen.move_cursor(column, row)?,
            Effect::ShowCursor(is_shown) => self.screen.show_cursor(is_shown)?,
            Effect::Colors { foreground, background } => {
                self.screen.set_foreground(foreground)?;
                self.screen.set_background(background)?;
            }
            Effect::Foreground(color) => self.screen.set_foreground(color)?,
            Effect::Background(color) => self.screen.set_background(color)?,
            Effect::Delay(delay) => self.keyboard.sleep(delay, deadline)?,
            Effect::Breakpoint if self.is_attended => {
                self.interject(&Notice::Breakpoint { line: line() })?;
                self.read_line(deadline)?;
            }
            // Waiting would swallow a line of the program's own input.
            Effect::Breakpoint => {}
        }
        Ok(())
    }

    fn check_interrupt(&self) -> Result<(), StopReason> {
        self.keyboard.check_interrupt()
    }

    fn close(&mut self) -> Result<(), StopReason> {
        self.keys.release();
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
