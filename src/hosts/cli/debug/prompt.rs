//! Reads debugger commands: from a line editor on a terminal, or else from the program's input.

use std::collections::VecDeque;

use rustyline::error::ReadlineError;
use rustyline::{Behavior, Config, DefaultEditor};

use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::DebugNote;
use crate::base::source::printable;
use crate::hosts::cli::Reporter;
use crate::hosts::cli::terminal::StandardConsole;
use crate::tools::driver::{Console, StopReason};

pub struct Prompt {
    editor: Option<DefaultEditor>,
    /// The lines not yet returned, when several were pasted at once.
    pasted: VecDeque<String>,
    reporter: Reporter,
}

impl Prompt {
    pub fn open(console: &StandardConsole, reporter: Reporter) -> Self {
        // The editor draws on the terminal itself, since standard output is the program's.
        let config = Config::builder().behavior(Behavior::PreferTerm).auto_add_history(true);
        let editor = console.is_attended().then(|| DefaultEditor::with_config(config.build()));
        Self { editor: editor.and_then(Result::ok), pasted: VecDeque::new(), reporter }
    }

    /// Reads a command line, or `None` at the end of the input. On a terminal, Ctrl-C only discards
    /// what was typed.
    pub fn read(&mut self, console: &mut StandardConsole) -> Result<Option<String>, StopReason> {
        let prompt = DebugNote::Prompt.text(self.reporter.language);
        while self.pasted.is_empty() {
            let Some(editor) = self.editor.as_mut().filter(|_| !console.is_reading()) else {
                match self.read_plainly(&prompt, console) {
                    Err(StopReason::Interrupted) if console.is_attended() => {
                        console.yield_to_debugger()?
                    }
                    outcome => return outcome,
                }
                continue;
            };
            match editor.readline(&prompt) {
                Ok(text) => self.pasted.extend(text.trim_end().split('\n').map(str::to_owned)),
                Err(ReadlineError::Interrupted) => {}
                Err(ReadlineError::Eof) => return Ok(None),
                Err(_) => self.editor = None,
            }
        }
        Ok(self.pasted.pop_front())
    }

    /// Reads without the line editor. A piped command is echoed, so that the output reads like a
    /// typed session.
    fn read_plainly(
        &self,
        prompt: &str,
        console: &mut StandardConsole,
    ) -> Result<Option<String>, StopReason> {
        if console.is_attended() {
            self.reporter.say(prompt);
        }
        let line = console.read_line(None)?;
        if let Some(line) = line.as_ref().filter(|_| !console.is_attended()) {
            self.reporter.say(&format!("{}\n", format!("{prompt}{}", printable(line)).trim_end()));
        }
        Ok(line)
    }
}
