//! The `-o` option: which files a command's result may replace, and how it is saved.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Arg, ArgMatches, value_parser};
use same_file::Handle;

use super::programs::{self, PathError};
use super::{arguments, atomic, pipes};
use crate::base::diagnostics::catalog::{
    ConversionProblem, FormatProblem, GradingProblem, Placeholder,
};
use crate::base::diagnostics::{Language, Wording};
use crate::dialect::Dialect;
use crate::pipeline;

/// The kind of result that a command saves.
#[derive(Clone, Copy)]
pub enum Content {
    Report,
    Program(&'static Dialect),
}

/// The file that `-o` names, checked to be safe to replace.
pub struct OutputTarget<'a> {
    pub path: &'a Path,
}

pub fn argument(help: impl Wording, language: Language) -> Arg {
    arguments::option("output", Placeholder::File, help, language)
        .short('o')
        .value_parser(value_parser!(PathBuf))
}

impl<'a> OutputTarget<'a> {
    /// The file that `-o` names, or `None` for standard output.
    ///
    /// Fails if the file is one of the command's `inputs`, if a report would replace a program, or
    /// if a program would replace one in another dialect.
    pub fn claim<'b>(
        matches: &'a ArgMatches,
        content: Content,
        inputs: impl IntoIterator<Item = &'b Path>,
    ) -> Result<Option<Self>, Box<PathError>> {
        let path = matches.get_one::<PathBuf>("output").map(PathBuf::as_path);
        let Some(path) = path.filter(|path| !programs::is_standard_input(path)) else {
            return Ok(None);
        };
        // Only a regular file has content to lose, and opening a pipe to inspect it would block.
        if !path.is_file() {
            return Ok(Some(Self { path }));
        }
        let is_input = is_among(path, inputs);
        match content {
            Content::Report if is_input || holds_program(path) => {
                Err(PathError::of_file(path, GradingProblem::ReportOverInput))
            }
            Content::Program(_) if is_input => {
                Err(PathError::of_file(path, ConversionProblem::OverInput))
            }
            Content::Program(target) if holds_program(path) && !may_be_in(path, target) => {
                Err(PathError::of_file(
                    path,
                    ConversionProblem::OverOtherDialect { target: target.title },
                ))
            }
            _ => Ok(Some(Self { path })),
        }
    }

    /// Saves `bytes`. A regular file is replaced atomically, and a write to a pipe fails after
    /// `timeout`.
    pub fn save(&self, bytes: Vec<u8>, timeout: Option<Duration>) -> Result<(), Box<PathError>> {
        let path = self.path.to_owned();
        let open = move || OpenOptions::new().write(true).open(path);
        let write = |bytes: Vec<u8>| move |mut file: File| file.write_all(&bytes);
        let explained = |outcome: io::Result<()>| outcome.map_err(|error| (&error).into());
        let outcome = match fs::metadata(self.path) {
            Ok(found) if pipes::is_pipe(&found) => explained(
                pipes::transfer(open, write(bytes), timeout)
                    .map_err(|limit| PathError::of_file(self.path, limit))?,
            ),
            Ok(found) if is_character_device(&found) => explained(open().and_then(write(bytes))),
            _ => atomic::write(self.path, &bytes),
        };
        outcome
            .map_err(|reason| PathError::of_file(self.path, FormatProblem::Unwritable { reason }))
    }
}

/// Whether the file at `path` is one of `inputs` by any name, `-` being standard input.
fn is_among<'a>(path: &Path, inputs: impl IntoIterator<Item = &'a Path>) -> bool {
    let Ok(file) = Handle::from_path(path) else { return false };
    let handle = |input: &Path| match programs::is_standard_input(input) {
        true => Handle::stdin().ok(),
        false => input.is_file().then(|| Handle::from_path(input).ok())?,
    };
    inputs.into_iter().filter_map(handle).any(|input| input == file)
}

/// Whether `path` holds a program, by its extension or else its header, as in `media.alg.txt`.
/// Keywords alone would not do, since an earlier report quotes programs.
fn holds_program(path: &Path) -> bool {
    programs::has_known_extension(path)
        || programs::load(path).is_ok_and(|source| pipeline::has_header(&source))
}

/// Whether the program at `path` is in `dialect`, by its text or else by its extension.
fn may_be_in(path: &Path, dialect: &Dialect) -> bool {
    match programs::load(path).map(|source| pipeline::detect(&source)) {
        Ok(Ok(detected)) => detected == dialect,
        _ => path.extension().is_some_and(|it| dialect.has_extension(it)),
    }
}

/// Whether the file is a character device, such as `/dev/null` or a terminal.
#[cfg(unix)]
fn is_character_device(metadata: &fs::Metadata) -> bool {
    std::os::unix::fs::FileTypeExt::is_char_device(&metadata.file_type())
}

#[cfg(not(unix))]
fn is_character_device(_: &fs::Metadata) -> bool {
    false
}
