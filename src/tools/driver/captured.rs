//! A console for unattended runs: input and output are in memory.

use super::{Console, RunTimer, StopReason};
use crate::base::source::{LineSplitter, NextLine};

/// A console that reads from bytes given in advance, and collects the output.
pub struct CapturedConsole {
    input: LineSplitter,
    output: String,
    max_output: usize,
}

impl CapturedConsole {
    pub fn new(bytes: &[u8], max_output: usize) -> Self {
        let mut input = LineSplitter::default();
        input.feed(bytes);
        input.end();
        Self { input, output: String::new(), max_output }
    }

    pub fn into_output(self) -> String {
        self.output
    }
}

impl Console for CapturedConsole {
    fn write(&mut self, text: &str) -> Result<(), StopReason> {
        let room = self.max_output - self.output.len();
        if text.len() <= room {
            self.output += text;
            return Ok(());
        }
        let fitting = text.char_indices().take_while(|(at, c)| at + c.len_utf8() <= room);
        self.output.extend(fitting.map(|(_, character)| character));
        Err(StopReason::TooMuchOutput { limit: self.max_output })
    }

    fn read_line(&mut self, _: Option<RunTimer>) -> Result<Option<String>, StopReason> {
        match self.input.next_line() {
            NextLine::Ready(line) => Ok(Some(line)),
            NextLine::TooLong => Err(StopReason::LineTooLong),
            NextLine::NeedsBytes | NextLine::End => Ok(None),
        }
    }
}
