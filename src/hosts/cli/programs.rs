//! Finds and reads the programs that a command line names.

use std::any::Any;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::slice;
use std::time::Duration;

use walkdir::{DirEntry, WalkDir};

use super::neighbours::Neighbours;
use super::{Exit, Reporter, pipes};
use crate::base::diagnostics::catalog::{InputProblem, Limit, PathHint, SystemReason};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Problem, suggest};
use crate::base::source::{MAX_SOURCE_SIZE, Source, Span};
use crate::pipeline::registry;
use crate::tools::driver::Status;

/// A buffer size that fits nearly any program, so that one system call reads it.
const USUAL_SIZE: usize = 16 * 1024;

/// The error for a file that could not be read or written, with the exit status that it causes.
pub struct PathError {
    pub name: String,
    pub diagnostic: Diagnostic,
    pub exit: Exit,
}

impl PathError {
    pub fn of_file(path: &Path, problem: impl Problem + 'static) -> Box<Self> {
        failure(name_of(path), problem)
    }

    pub fn report(&self, reporter: Reporter) -> Exit {
        reporter.show(slice::from_ref(&self.diagnostic), Subject::File(&self.name));
        reporter.offer_explanation([&self.diagnostic], None);
        self.exit
    }
}

pub type Loaded = Result<Source, Box<PathError>>;

/// The path of a program that was found and not yet read, or the error from searching.
pub type FoundPath = Result<PathBuf, Box<PathError>>;

/// Loads the programs at `path`: a file, standard input for `-`, or all in and below a folder.
pub fn load_all(path: &Path) -> impl Iterator<Item = Loaded> + use<> {
    find_all(path).into_iter().map(|found| Ok(load_with_bytes(&found?)?.0))
}

/// The paths that [`load_all`] reads.
pub fn find_all(path: &Path) -> Vec<FoundPath> {
    if is_standard_input(path) || !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let programs: Vec<_> = find_in_folder(path).collect();
    if !programs.is_empty() {
        return programs;
    }
    vec![Err(failure(name_of(path), no_programs()))]
}

pub fn no_programs() -> InputProblem {
    let extensions: Vec<_> = extensions().iter().map(|each| format!(".{each}")).collect();
    InputProblem::NoPrograms { extensions: extensions.join(", ") }
}

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn load(path: &Path) -> Loaded {
    load_within(path, None)
}

/// Like [`load`], with a `timeout` for reading from a pipe.
pub fn load_within(path: &Path, timeout: Option<Duration>) -> Loaded {
    Ok(decode(name_of(path), &read_file(path, timeout)?)?.with_loader(Neighbours::loader(path)))
}

/// The program in a file or on standard input, and the bytes that it was decoded from.
pub fn load_with_bytes(path: &Path) -> Result<(Source, Vec<u8>), Box<PathError>> {
    let (name, bytes) = if is_standard_input(path) {
        let name = "<stdin>";
        let bytes = read(io::stdin()).map_err(|error| unreadable(name.into(), (&error).into()))?;
        (name.to_owned(), bytes)
    } else {
        (name_of(path), read_file(path, None)?)
    };
    Ok((decode(name, &bytes)?.with_loader(Neighbours::loader(path)), bytes))
}

fn read_file(path: &Path, timeout: Option<Duration>) -> Result<Vec<u8>, Box<PathError>> {
    let outcome = match fs::metadata(path) {
        Ok(found) if found.is_dir() => return Err(unreadable(name_of(path), SystemReason::Folder)),
        Ok(found) if pipes::is_pipe(&found) => {
            let pipe = path.to_owned();
            pipes::transfer(|| File::open(pipe), read, timeout)
                .map_err(|limit| PathError::of_file(path, limit))?
        }
        _ => File::open(path).and_then(read),
    };
    outcome.map_err(|error| {
        let mut failure = unreadable(name_of(path), (&error).into());
        if error.kind() == io::ErrorKind::NotFound
            && let Some(name) = similar_file(path)
        {
            failure.diagnostic = failure.diagnostic.with_hint(PathHint::Similar { name });
        }
        failure
    })
}

fn read(file: impl Read) -> io::Result<Vec<u8>> {
    // One byte over the limit is enough to reject a file, which may well be endless.
    let mut bytes = Vec::with_capacity(USUAL_SIZE);
    file.take(MAX_SOURCE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn decode(name: String, bytes: &[u8]) -> Loaded {
    Source::from_bytes(&name, bytes).map_err(|error| {
        let diagnostic = Diagnostic::from(error);
        let exit = Status::before_running(slice::from_ref(&diagnostic)).into();
        Box::new(PathError { name, diagnostic, exit })
    })
}

/// Finds the programs in and below `folder`, skipping hidden entries and links to folders.
fn find_in_folder(folder: &Path) -> impl Iterator<Item = FoundPath> + use<> {
    let is_visible = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let name = name_of(folder);
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_visible);
    entries.filter_map(move |entry| match entry {
        Ok(entry) => {
            // The listing already has the type of all but links, which saves a system call.
            let is_file = || entry.file_type().is_file() || entry.path().is_file();
            (has_known_extension(entry.path()) && is_file()).then(|| Ok(entry.into_path()))
        }
        Err(error) => {
            let name = error.path().map_or_else(|| name.clone(), name_of);
            Some(Err(unreadable(name, error.io_error()?.into())))
        }
    })
}

fn is_program(path: &Path) -> bool {
    has_known_extension(path) && path.is_file()
}

pub fn has_known_extension(path: &Path) -> bool {
    path.extension().is_some_and(|ours| registry::all().iter().any(|it| it.has_extension(ours)))
}

/// Whether `path` is a program's name without its extension.
pub fn lacks_extension(path: &Path) -> bool {
    similar_file(path)
        .map(PathBuf::from)
        .is_some_and(|meant| meant.file_stem() == path.file_name() && is_program(&meant))
}

pub fn extensions() -> Vec<&'static str> {
    let mut all: Vec<_> =
        registry::all().iter().flat_map(|each| each.extensions).copied().collect();
    all.sort_unstable();
    all.dedup();
    all
}

/// The file in the same folder that `missing` probably meant. Windows hides extensions, so the name
/// may lack one or have one too many.
fn similar_file(missing: &Path) -> Option<String> {
    let written = missing.file_name()?.to_str()?;
    let entries = fs::read_dir(folder_of(missing)).ok()?;
    let mut names: Vec<String> =
        entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
    names.sort();
    let names = names.iter().map(String::as_str);
    let extends =
        |name: &&str| name.strip_prefix(written).is_some_and(|rest| rest.starts_with('.'));
    let meant = names.clone().find(extends).or_else(|| suggest::nearest(written, names))?;
    Some(name_of(&missing.with_file_name(meant)))
}

pub fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn name_of(path: &Path) -> String {
    path.display().to_string()
}

fn unreadable(name: String, reason: SystemReason) -> Box<PathError> {
    failure(name, InputProblem::Unreadable { reason })
}

fn failure(name: String, problem: impl Problem + 'static) -> Box<PathError> {
    let diagnostic = Diagnostic::new(problem, Span::default());
    let is_wait = (&*diagnostic.problem as &dyn Any).is::<Limit>();
    Box::new(PathError { name, diagnostic, exit: if is_wait { Exit::Limit } else { Exit::Usage } })
}
