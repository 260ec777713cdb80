//! A pseudo-terminal on which a test types, and waits for output.

use std::process::Command;

use rexpect::process::WaitStatus;
use rexpect::session::{PtySession, spawn_command};

use super::support::Folder;

/// The timeout for expected output. Only a failing test waits this long.
pub const TIMEOUT_MS: u64 = 60_000;
pub const PROMPT: &str = "(lousa) ";

pub struct Terminal {
    pub session: PtySession,
    _folder: Folder,
}

impl Terminal {
    pub fn open(command: &str, body: &str) -> Self {
        let folder = Folder::with_program(body);
        Self::spawn(folder.command(&format!("{command} p.alg")), folder)
    }

    /// Starts `command`, and keeps `folder` for as long as the terminal is open.
    pub fn spawn(mut command: Command, folder: Folder) -> Self {
        command.env("TERM", "xterm").env("NO_COLOR", "1");
        Self { session: spawn_command(command, Some(TIMEOUT_MS)).unwrap(), _folder: folder }
    }

    /// Waits for `text`, which must be ASCII, and returns the output before it.
    #[track_caller]
    pub fn sees(&mut self, text: &str) -> String {
        self.session.exp_string(text).unwrap()
    }

    pub fn types(&mut self, keys: &str) -> &mut Self {
        self.session.send(keys).unwrap();
        self.session.flush().unwrap();
        self
    }

    /// Waits for the prompt, then types `keys` and Enter. The line editor sets the terminal's modes
    /// before it shows the prompt.
    #[track_caller]
    pub fn commands(&mut self, keys: &str) -> &mut Self {
        self.sees(PROMPT);
        self.types(keys).types("\r")
    }

    /// Asserts the exit status, and returns the remaining output.
    #[track_caller]
    pub fn exits(&mut self, status: i32) -> String {
        let rest = self.session.exp_eof().unwrap();
        let ending = self.session.process().wait().unwrap();
        assert!(matches!(ending, WaitStatus::Exited(_, code) if code == status), "{ending:?}");
        rest
    }
}
