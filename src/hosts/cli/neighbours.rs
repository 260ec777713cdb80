//! The [`FileLoader`] of a program on disk: it finds imported files in the program's own folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::programs::{self, folder_of};
use crate::base::source::{FileLoader, LoadError, Source, matching_file};
use crate::tools::grade::names::moodle_prefix;

pub struct Neighbours {
    program: PathBuf,
}

impl Neighbours {
    pub fn loader(program: &Path) -> Arc<dyn FileLoader> {
        Arc::new(Self { program: program.to_owned() })
    }
}

impl FileLoader for Neighbours {
    fn load(&self, stem: &str, extensions: &[&str]) -> Result<Source, LoadError> {
        // A program that came through a pipe has no folder of its own.
        let is_piped = fs::metadata(&self.program).is_ok_and(|found| !found.is_file());
        let program = if is_piped { Path::new("-") } else { &self.program };
        let folder = folder_of(program);
        let entries = fs::read_dir(folder).map_err(|_| LoadError::Missing)?;
        let names: Vec<String> =
            entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
        let find = |stem: &str| matching_file(names.iter().map(String::as_str), stem, extensions);
        // Moodle may put a whole class in one folder, with the student's name before each file's.
        let own = moodle_prefix(program).and_then(|prefix| find(&format!("{prefix}{stem}")));
        let name = own.or_else(|| find(stem)).ok_or(LoadError::Missing)?;

        let path = program.with_file_name(name);
        let is_inside = match (fs::canonicalize(&path), fs::canonicalize(folder)) {
            (Ok(real), Ok(folder)) => real.starts_with(folder) && real.is_file(),
            _ => false,
        };
        let source = is_inside.then(|| programs::load(&path).ok()).flatten();
        source.ok_or_else(|| LoadError::Unreadable(name.to_owned()))
    }
}
