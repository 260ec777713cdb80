//! A temporary folder in which to run `lousa`, and assertions on the result.

use std::fs;
use std::io::{Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

/// A VisuAlg program with an integer `n`, a text `s`, and `body` from line 5 on.
pub fn program(body: &str) -> String {
    format!("algoritmo \"teste\"\nvar n: inteiro\n    s: caractere\ninicio\n{body}\nfimalgoritmo\n")
}

/// The source of a program in `tests/observed`, which holds the samples for tracing and debugging.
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

    /// A `lousa` command with the space-separated `arguments`, and with the language and colour
    /// variables removed from its environment.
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
        // Unlike a pipe, a file holds any amount of input even if the command never reads it.
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(input.as_ref()).unwrap();
        file.rewind().unwrap();
        self.command(arguments).stdin(file).output().unwrap().into()
    }
}

#[derive(Debug)]
pub struct Outcome {
    /// The exit status, or `None` if a signal ended the process.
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

    /// Asserts that standard output equals `output`.
    #[track_caller]
    pub fn prints(&self, output: &str) -> &Self {
        assert_eq!(self.stdout, output, "{}", self.stderr);
        self
    }

    /// Asserts that standard error contains `words`.
    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(self.stderr.contains(words), "{words:?} is not in:\n{}", self.stderr);
        self
    }

    /// Compares standard output and error with the snapshot `name` in `snapshots/cli`. The snapshot
    /// starts with `cause`: the source, or a note on what was run.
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
