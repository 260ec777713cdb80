//! Standard output: shown at once on a terminal, buffered anywhere else.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::time::Instant;

use anstream::{AutoStream, ColorChoice};
use anstyle::{Ansi256Color, Reset, Style};

use super::timeout_writer::TimeoutWriter;
use crate::runtime::Color;

const BUFFER_SIZE: usize = 64 * 1024;

/// The ANSI sequence that erases the screen and moves the cursor to the top left corner.
const CLEAR: &str = "\x1b[2J\x1b[H";
const CLEAR_REST_OF_LINE: &str = "\x1b[K";
const SHOW_CURSOR: &str = "\x1b[?25h";
const HIDE_CURSOR: &str = "\x1b[?25l";

pub struct Screen {
    output: BufWriter<Box<dyn Write>>,
    is_terminal: bool,
    shows_colours: bool,
    /// The colours that the program has chosen.
    style: Style,
    is_cursor_hidden: bool,
    is_mid_line: bool,
}

impl Screen {
    /// Opens standard output. A write that is still blocked after `deadline` fails.
    pub fn open(deadline: Option<Instant>) -> Self {
        let stdout = io::stdout();
        let is_terminal = stdout.is_terminal();
        let shows_colours = AutoStream::choice(&stdout) != ColorChoice::Never;
        let stream = || -> Box<dyn Write + Send> {
            match is_terminal {
                // This also prepares a Windows console for escape sequences.
                true => Box::new(AutoStream::always(io::stdout())),
                false => Box::new(io::stdout()),
            }
        };
        let output: Box<dyn Write> = match deadline.map(|end| TimeoutWriter::new(stream(), end)) {
            Some(Ok(writer)) => Box::new(writer),
            _ => stream(),
        };
        let output = BufWriter::with_capacity(BUFFER_SIZE, output);
        Self {
            output,
            is_terminal,
            shows_colours,
            style: Style::new(),
            is_cursor_hidden: false,
            is_mid_line: false,
        }
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    pub fn is_mid_line(&self) -> bool {
        self.is_mid_line
    }

    pub fn write(&mut self, text: &str) -> io::Result<()> {
        if text.is_empty() {
            return Ok(());
        }
        self.is_mid_line = !text.ends_with('\n');
        self.send(text)
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }

    pub fn clear(&mut self) -> io::Result<()> {
        self.is_mid_line = false;
        self.send(CLEAR)
    }

    pub fn clear_rest_of_line(&mut self) -> io::Result<()> {
        self.send(CLEAR_REST_OF_LINE)
    }

    pub fn move_cursor(&mut self, column: u16, row: u16) -> io::Result<()> {
        self.is_mid_line = column > 0;
        self.send(&format!("\x1b[{};{}H", u32::from(row) + 1, u32::from(column) + 1))
    }

    pub fn show_cursor(&mut self, is_shown: bool) -> io::Result<()> {
        self.is_cursor_hidden = !is_shown;
        self.send(if is_shown { SHOW_CURSOR } else { HIDE_CURSOR })
    }

    pub fn set_foreground(&mut self, color: Color) -> io::Result<()> {
        self.restyle(self.style.fg_color(ansi(color)))
    }

    pub fn set_background(&mut self, color: Color) -> io::Result<()> {
        self.restyle(self.style.bg_color(ansi(color)))
    }

    /// Records that the terminal has echoed Enter, and so is at the start of a line.
    pub fn note_enter_key(&mut self) {
        self.is_mid_line = false;
    }

    /// Records that the terminal has echoed `^C`, and so is in the middle of a line.
    pub fn note_interrupt_key(&mut self) {
        self.is_mid_line = true;
    }

    /// Restores the terminal for other writers: default colours, and a visible cursor at the start
    /// of a line.
    pub fn release(&mut self) -> io::Result<()> {
        if !self.style.is_plain() {
            self.send(&Reset.to_string())?;
        }
        if self.is_cursor_hidden {
            self.show_cursor(true)?;
        }
        if self.is_terminal && self.is_mid_line {
            self.write("\n")?;
        }
        self.flush()
    }

    /// Brings the program's colours back after [`Self::release`].
    pub fn reclaim(&mut self) -> io::Result<()> {
        self.send(&self.style.to_string())
    }

    fn restyle(&mut self, style: Style) -> io::Result<()> {
        if self.shows_colours {
            self.style = style;
        }
        self.reclaim()
    }

    fn send(&mut self, text: &str) -> io::Result<()> {
        self.output.write_all(text.as_bytes())?;
        if self.is_terminal { self.flush() } else { Ok(()) }
    }
}

fn ansi(Color(number): Color) -> Option<anstyle::Color> {
    Ansi256Color(number).into_ansi().map(Into::into)
}
