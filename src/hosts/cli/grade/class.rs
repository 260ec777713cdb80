//! Finds the submissions in folders as a teacher downloads them, with all else that comes along.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fs;
use std::path::{self, Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{Refusal, sample};
use crate::base::diagnostics::catalog::{GradeNotice, GradingProblem, InputProblem};
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::Span;
use crate::hosts::cli::programs;
use crate::hosts::system::processor_clock;
use crate::tools::grade::names::{moodle_submission, natural_key, shared_folder, students};
use crate::tools::grade::resembles_program;

/// What may quote a program and is none: an editor's copy, a case, or an earlier report.
const NEVER_PROGRAMS: [&str; 10] =
    ["bak", "old", "in", "out", "csv", "json", "xml", "html", "htm", "md"];

/// A file to mark, or else what a student handed in instead of one.
pub struct Handed {
    pub path: PathBuf,
    pub problem: Option<Diagnostic>,
}

#[derive(Default)]
pub struct Class {
    pub handed: Vec<Handed>,
    pub ignored: BTreeSet<PathBuf>,
}

/// A student's folder, or a loose file named by Moodle, that holds no program.
struct Programless {
    path: PathBuf,
    files: Vec<PathBuf>,
}

impl Programless {
    fn loose(file: PathBuf) -> Self {
        Self { path: file.clone(), files: vec![file] }
    }

    fn into_handed(self) -> Handed {
        let mut handed = refused(&self.path, GradingProblem::NothingHandedIn);
        if self.files.iter().any(|file| *file != self.path) {
            let name = |file: &PathBuf| Some(file.file_name()?.to_string_lossy().into_owned());
            let names = sample(self.files.iter().filter_map(name).collect());
            handed.problem = handed.problem.map(|it| it.with_note(GradeNotice::Holds { names }));
        }
        handed
    }
}

impl Class {
    /// Searches `paths`. The folder of cases and the solution may be there, and are no student's.
    pub fn find(paths: &[&Path], teachers: &[&Path]) -> Result<Self, Refusal> {
        let teachers: Vec<_> = teachers.iter().filter_map(|it| fs::canonicalize(it).ok()).collect();
        let is_teachers = |path| fs::canonicalize(path).is_ok_and(|it| teachers.contains(&it));
        let (mut class, mut programless) = (Self::default(), Vec::new());
        for &path in paths {
            match fs::metadata(path) {
                // A shell's `*` takes in the folder of cases too.
                Ok(found) if found.is_dir() && paths.len() > 1 && is_teachers(path) => {}
                Ok(found) if found.is_dir() => {
                    programless.extend(class.search(path, &teachers, paths.len() == 1));
                }
                // In a flat download, `*` takes in each student's online text too.
                Ok(_)
                    if paths.len() > 1
                        && moodle_submission(path).is_some()
                        && !is_program(path) =>
                {
                    programless.push(Programless::loose(path.to_owned()));
                }
                Ok(_) => class.handed.push(Handed { path: path.to_owned(), problem: None }),
                Err(error) => return Err(Refusal::missing(path, &error)),
            }
        }
        class.admit(programless);
        if let Some(first) = paths.first()
            && class.handed.iter().all(|handed| handed.problem.is_some())
        {
            return Err(Refusal::new(first, programs::no_programs()));
        }
        let mut seen = HashSet::new();
        class.handed.retain(|handed| seen.insert(handed.path.clone()));
        Ok(class)
    }

    /// Each submission with its student's name, in the order of the names.
    pub fn roll(handed: Vec<Handed>) -> Vec<(String, Handed)> {
        let whole = |it: &Handed| path::absolute(&it.path).unwrap_or_else(|_| it.path.clone());
        let paths: Vec<PathBuf> = handed.iter().map(whole).collect();
        let mut roll: Vec<_> = students(&paths).into_iter().zip(handed).collect();
        roll.sort_by_cached_key(|(student, _)| natural_key(student));
        roll
    }

    /// Gives a row to each student who handed in no program. Moodle keeps one student's files and
    /// online text apart, so those are joined first.
    fn admit(&mut self, programless: Vec<Programless>) {
        let marked: HashSet<PathBuf> =
            self.handed.iter().filter_map(|handed| moodle_submission(&handed.path)).collect();
        let mut students: BTreeMap<PathBuf, Programless> = BTreeMap::new();
        for Programless { path, files } in programless {
            let student = moodle_submission(&path).unwrap_or_else(|| path.clone());
            if marked.contains(&student) {
                self.ignored.extend(files);
            } else {
                let empty = Programless { path, files: Vec::new() };
                students.entry(student).or_insert(empty).files.extend(files);
            }
        }
        self.handed.extend(students.into_values().map(Programless::into_handed));
    }

    /// Takes in the programs under `root`, and returns what was handed in with none. Unless it
    /// `is_whole_class`, a folder with only its own programs may be a single student's.
    fn search(
        &mut self,
        root: &Path,
        teachers: &[PathBuf],
        is_whole_class: bool,
    ) -> Vec<Programless> {
        let Contents { programs, mut others, folders, unreadable } = Contents::of(root, teachers);
        let homes: HashSet<&Path> = programs.iter().filter_map(|it| it.parent()).collect();
        // An archive often unpacks into one more folder, around those of the students.
        let inner = (homes.len() > 1).then(|| shared_folder(programs.iter().map(|it| &**it)));
        let has_students = is_whole_class || homes.iter().any(|&home| home != root);
        let is_students = |folder: &&PathBuf| match folder.parent() {
            _ if programs.is_empty() && unreadable.is_empty() => *folder == root,
            parent => has_students && (parent == Some(root) || parent == inner.as_deref()),
        };
        let found = programs.iter().chain(unreadable.iter().map(|handed| &handed.path));
        let occupied: HashSet<&Path> = found.flat_map(|path| path.ancestors()).collect();
        let mut programless = Vec::new();
        for folder in
            folders.iter().filter(is_students).filter(|it| !occupied.contains(it.as_path()))
        {
            let files = others.extract_if(.., |file| file.starts_with(folder)).collect();
            programless.push(Programless { path: folder.clone(), files });
        }
        // Moodle can also give loose files, each named after its student.
        let (loose, others): (Vec<_>, Vec<_>) =
            others.into_iter().partition(|file| moodle_submission(file).is_some());
        programless.extend(loose.into_iter().map(Programless::loose));
        self.ignored.extend(others);
        self.handed.extend(programs.into_iter().map(|path| Handed { path, problem: None }));
        self.handed.extend(unreadable);
        programless
    }
}

/// All that is in and below a folder. Links to folders are not followed.
#[derive(Default)]
struct Contents {
    programs: Vec<PathBuf>,
    others: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    unreadable: Vec<Handed>,
}

impl Contents {
    fn of(root: &Path, teachers: &[PathBuf]) -> Self {
        let real_root = fs::canonicalize(root).unwrap_or_default();
        let is_wanted = |entry: &DirEntry| {
            let name = entry.file_name();
            let is_hidden = name.as_encoded_bytes().starts_with(b".") || name == "__MACOSX";
            let real = real_root.join(entry.path().strip_prefix(root).unwrap_or(entry.path()));
            entry.depth() == 0 || !(is_hidden || teachers.contains(&real))
        };
        let mut contents = Self::default();
        for entry in WalkDir::new(root).sort_by_file_name().into_iter().filter_entry(is_wanted) {
            match entry {
                Ok(entry) if entry.depth() == 0 || entry.file_type().is_dir() => {
                    contents.folders.push(entry.into_path())
                }
                Ok(entry) if is_program(entry.path()) => contents.programs.push(entry.into_path()),
                Ok(entry) => contents.others.push(entry.into_path()),
                Err(error) => contents.unreadable.extend(error.io_error().map(|cause| {
                    let problem = InputProblem::Unreadable { reason: cause.into() };
                    refused(error.path().unwrap_or(root), problem)
                })),
            }
        }
        contents
    }
}

/// A file is a program by its name, or else by its content, as when Notepad has added `.txt`.
fn is_program(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let may_be = !NEVER_PROGRAMS.iter().any(|never| extension.eq_ignore_ascii_case(never))
        && !path.as_os_str().as_encoded_bytes().ends_with(b"~");
    programs::has_known_extension(path)
        || (may_be
            && path.is_file()
            && programs::load(path).is_ok_and(|it| resembles_program(&it, processor_clock)))
}

fn refused(path: &Path, problem: impl Problem + 'static) -> Handed {
    Handed { path: path.to_owned(), problem: Some(Diagnostic::new(problem, Span::default())) }
}
