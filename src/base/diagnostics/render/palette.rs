//! The colours of a diagnostic.

use std::io::{self, Write};

use anstyle::{AnsiColor, Reset, Style};
use codespan_reporting::diagnostic::{LabelStyle, Severity as Tone};
use codespan_reporting::term::WriteStyle;

/// The colour of borders: cyan, because plain blue is unreadable on the Windows console.
pub const BORDER: Style = AnsiColor::Cyan.on_default();
pub const EMPHASIS: Style = Style::new().bold();

pub fn accent(tone: Tone) -> Style {
    if tone == Tone::Error { AnsiColor::BrightRed } else { AnsiColor::Yellow }.on_default()
}

/// A buffer for rendered text with ANSI colours.
#[derive(Default)]
pub struct Canvas(Vec<u8>);

impl Canvas {
    pub fn into_string(self) -> String {
        String::from_utf8_lossy(&self.0).into_owned()
    }
}

impl Write for Canvas {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl WriteStyle for Canvas {
    fn set_header(&mut self, tone: Tone) -> io::Result<()> {
        write!(self, "{}", accent(tone))
    }

    fn set_header_message(&mut self) -> io::Result<()> {
        write!(self, "{EMPHASIS}")
    }

    fn set_line_number(&mut self) -> io::Result<()> {
        write!(self, "{BORDER}")
    }

    fn set_note_bullet(&mut self) -> io::Result<()> {
        write!(self, "{BORDER}")
    }

    fn set_source_border(&mut self) -> io::Result<()> {
        write!(self, "{BORDER}")
    }

    fn set_label(&mut self, tone: Tone, style: LabelStyle) -> io::Result<()> {
        write!(self, "{}", if style == LabelStyle::Primary { accent(tone) } else { BORDER })
    }

    fn reset(&mut self) -> io::Result<()> {
        write!(self, "{Reset}")
    }
}
