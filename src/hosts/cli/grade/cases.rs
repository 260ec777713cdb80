//! Reads the folder of test cases.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::GradeError;
use crate::base::diagnostics::catalog::{GradingProblem, SystemReason};
use crate::base::source::{MEBIBYTE, compose, decode};
use crate::tools::grade::TestCase;
use crate::tools::grade::names::natural_key;

const MAX_FILE_SIZE: usize = 64 * MEBIBYTE;

/// The `.in` and `.out` files of one test case. At least one of the two exists.
#[derive(Default)]
pub struct CaseFiles {
    pub name: String,
    pub input: Option<PathBuf>,
    pub output: Option<PathBuf>,
}

/// The test cases in `folder`, in natural order. Fails if there are none.
pub fn find(folder: &Path) -> Result<Vec<CaseFiles>, GradeError> {
    let listing = fs::read_dir(folder).and_then(|it| it.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listing.map_err(|error| match folder.is_file() {
        true => GradeError::new(folder, GradingProblem::NoCases),
        false => GradeError::unreadable(folder, (&error).into()),
    })?;
    paths.sort();

    let mut cases: HashMap<String, CaseFiles> = HashMap::new();
    for path in paths {
        let name = compose(&path.file_stem().unwrap_or_default().to_string_lossy());
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if name.starts_with('.') || !(extension == "in" || extension == "out") {
            continue;
        }
        let case = cases.entry(name.clone()).or_insert(CaseFiles { name, ..CaseFiles::default() });
        *(if extension == "in" { &mut case.input } else { &mut case.output }) = Some(path);
    }
    let mut cases: Vec<_> = cases.into_values().collect();
    cases.sort_by_cached_key(|case| natural_key(&case.name));
    if cases.is_empty() { Err(GradeError::new(folder, GradingProblem::NoCases)) } else { Ok(cases) }
}

impl CaseFiles {
    /// Reads the test case. A missing `.in` or `.out` file counts as empty.
    pub fn read(&self) -> Result<TestCase, GradeError> {
        let content = |path: &Option<PathBuf>| match path {
            Some(path) => read(path).map_err(|reason| GradeError::unreadable(path, reason)),
            None => Ok(Vec::new()),
        };
        let (input, expected) = (content(&self.input)?, decode(&content(&self.output)?));
        Ok(TestCase { name: self.name.clone(), input, expected })
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.input.iter().chain(&self.output).map(PathBuf::as_path)
    }

    pub fn require_output(&self) -> Result<(), GradeError> {
        match (&self.input, &self.output) {
            (Some(input), None) => Err(GradeError::new(
                input,
                GradingProblem::NoExpectedOutput { case: self.name.clone() },
            )),
            _ => Ok(()),
        }
    }
}

fn read(path: &Path) -> Result<Vec<u8>, SystemReason> {
    super::require_ordinary_file(path)?;
    let mut bytes = Vec::new();
    let fill = |file: File| file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes);
    File::open(path).and_then(fill).map_err(|error: io::Error| SystemReason::from(&error))?;
    if bytes.len() > MAX_FILE_SIZE { Err(SystemReason::TooLarge) } else { Ok(bytes) }
}
