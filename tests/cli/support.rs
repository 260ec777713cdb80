//! A scratch folder in which to run the command, and assertions on how that went.

use std::fs;
use std::io::{Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

/// A program with an integer `n`, a text `s`, and `body` from line 5 on.
pub fn program(body: &str) -> String {
    format!("algoritmo \"teste\"\nvar n: inteiro\n    s: caractere\ninicio\n{body}\nfimalgoritmo\n")
}

/// One of the programs in `tests/observed`, which are made for tracing and debugging.
pub fn observed(name: &str) -> String {
    fs::read_to_string(format!("{}/tests/observed/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder that holds the [`program`] with this `body` as `p.alg`.
    pub fn with_program(body: &str) -> Self {
        Self::new().with("p.alg", program(body))
    }

    pub fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    #[cfg(unix)]
    pub fn with_pipe(self, name: &str) -> Self {
        assert!(Command::new("mkfifo").arg(self.path(name)).status().unwrap().success());
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// The command with `arguments`, which spaces separate, untouched by the tester's settings.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lousa"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        for variable in ["LOUSA_LANG", "NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"] {
            command.env_remove(variable);
        }
        command
    }

    pub fn lousa(&self, arguments: &str) -> Outcome {
        self.lousa_reading(arguments, "")
    }

    pub fn lousa_reading(&self, arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
        // Unlike a pipe, a file takes any amount whether or not it is read.
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(input.as_ref()).unwrap();
        file.rewind().unwrap();
        self.command(arguments).stdin(file).output().unwrap().into()
    }
}

#[derive(Debug)]
pub struct Outcome {
    /// `None` if a signal ended the process.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Outcome {
    #[track_caller]
    pub fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self
    }

    /// Asserts the whole of standard output.
    #[track_caller]
    pub fn prints(&self, output: &str) -> &Self {
        assert_eq!(self.stdout, output, "{}", self.stderr);
        self
    }

    /// Asserts a part of standard error.
    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(self.stderr.contains(words), "{words:?} is not in:\n{}", self.stderr);
        self
    }

    /// Asserts all that was written, shown in `snapshots/cli` under the source or other `cause`.
    pub fn is_as_in_snapshot(&self, name: &str, cause: &str) -> &Self {
        let transcript = format!("{}\n\n=====\n{}{}", cause.trim_end(), self.stdout, self.stderr);
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots/cli");
        insta::with_settings!(
            { snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!(name, transcript) }
        );
        self
    }

    #[track_caller]
    pub fn says_nothing(&self) -> &Self {
        assert_eq!(self.stderr, "");
        self
    }
}
