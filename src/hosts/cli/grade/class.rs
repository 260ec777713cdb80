//! Finds the submissions among the other files in the folders that a teacher downloads.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fs;
use std::path::{self, Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{GradeError, sample};
use crate::base::diagnostics::catalog::{GradeNotice, GradingProblem, InputProblem};
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::Span;
use crate::hosts::cli::programs;
use crate::hosts::system::processor_clock;
use crate::pipeline;
use crate::tools::grade::names::{moodle_submission, natural_key, shared_folder, students};
use crate::tools::grade::resembles_program;

/// The extensions of files that may only quote a program: backups, test cases and earlier reports.
const NEVER_PROGRAMS: [&str; 10] =
    ["bak", "old", "in", "out", "csv", "json", "xml", "html", "htm", "md"];

/// A file to grade. If `problem` is set, the path is unreadable or holds no program.
pub struct SubmittedFile {
    pub path: PathBuf,
    pub problem: Option<Diagnostic>,
}

#[derive(Default)]
pub struct Class {
    pub submitted: Vec<SubmittedFile>,
    pub ignored: BTreeSet<PathBuf>,
}

/// A student's folder, or a loose file named by Moodle, that holds no program.
struct EmptySubmission {
    path: PathBuf,
    files: Vec<PathBuf>,
}

impl EmptySubmission {
    fn loose(file: PathBuf) -> Self {
        Self { path: file.clone(), files: vec![file] }
    }

    fn into_submitted(self) -> SubmittedFile {
        let mut submitted = with_problem(&self.path, GradingProblem::NothingHandedIn);
        if self.files.iter().any(|file| *file != self.path) {
            let name = |file: &PathBuf| Some(file.file_name()?.to_string_lossy().into_owned());
            let names = sample(self.files.iter().filter_map(name).collect());
            submitted.problem =
                submitted.problem.map(|it| it.with_note(GradeNotice::Holds { names }));
        }
        submitted
    }
}

impl Class {
    /// Finds the submissions in `paths`, skipping `teachers`: the cases folder and the solution.
    pub fn find(paths: &[&Path], teachers: &[&Path]) -> Result<Self, GradeError> {
        let teachers: Vec<_> = teachers.iter().filter_map(|it| fs::canonicalize(it).ok()).collect();
        let is_teachers = |path| fs::canonicalize(path).is_ok_and(|it| teachers.contains(&it));
        let (mut class, mut empty_submissions) = (Self::default(), Vec::new());
        for &path in paths {
            match fs::metadata(path) {
                // A shell's `*` matches the folder of test cases too.
                Ok(found) if found.is_dir() && paths.len() > 1 && is_teachers(path) => {}
                Ok(found) if found.is_dir() => {
                    empty_submissions.extend(class.search(path, &teachers, paths.len() == 1));
                }
                // In a flat Moodle download, `*` matches each student's online text too.
                Ok(_)
                    if paths.len() > 1
                        && moodle_submission(path).is_some()
                        && !is_program(path) =>
                {
                    empty_submissions.push(EmptySubmission::loose(path.to_owned()));
                }
                Ok(_) if paths.len() > 1 && is_module(path) => {}
                Ok(_) => {
                    class.submitted.push(SubmittedFile { path: path.to_owned(), problem: None })
                }
                Err(error) => return Err(GradeError::missing(path, &error)),
            }
        }
        class.add_empty_submissions(empty_submissions);
        if let Some(first) = paths.first()
            && class.submitted.iter().all(|submitted| submitted.problem.is_some())
        {
            return Err(GradeError::new(first, programs::no_programs()));
        }
        let mut seen = HashSet::new();
        class.submitted.retain(|submitted| seen.insert(submitted.path.clone()));
        Ok(class)
    }

    /// Pairs each submission with its student's name, sorted by name.
    pub fn roster(submitted: Vec<SubmittedFile>) -> Vec<(String, SubmittedFile)> {
        let whole =
            |it: &SubmittedFile| path::absolute(&it.path).unwrap_or_else(|_| it.path.clone());
        let paths: Vec<PathBuf> = submitted.iter().map(whole).collect();
        let mut roster: Vec<_> = students(&paths).into_iter().zip(submitted).collect();
        roster.sort_by_cached_key(|(student, _)| natural_key(student));
        roster
    }

    /// Adds an entry for each student who submitted no program. Moodle keeps one student's files
    /// and online text apart, so those are merged first.
    fn add_empty_submissions(&mut self, empty_submissions: Vec<EmptySubmission>) {
        let marked: HashSet<PathBuf> = self
            .submitted
            .iter()
            .filter_map(|submitted| moodle_submission(&submitted.path))
            .collect();
        let mut students: BTreeMap<PathBuf, EmptySubmission> = BTreeMap::new();
        for EmptySubmission { path, files } in empty_submissions {
            let student = moodle_submission(&path).unwrap_or_else(|| path.clone());
            if marked.contains(&student) {
                self.ignored.extend(files);
            } else {
                let empty = EmptySubmission { path, files: Vec::new() };
                students.entry(student).or_insert(empty).files.extend(files);
            }
        }
        self.submitted.extend(students.into_values().map(EmptySubmission::into_submitted));
    }

    /// Adds the programs under `root`, and returns the submissions that have none. If no subfolder
    /// has a program, the subfolders are taken for students' only when `is_whole_class` is set.
    fn search(
        &mut self,
        root: &Path,
        teachers: &[PathBuf],
        is_whole_class: bool,
    ) -> Vec<EmptySubmission> {
        let FolderContents { programs, mut others, folders, unreadable } =
            FolderContents::of(root, teachers);
        let homes: HashSet<&Path> = programs.iter().filter_map(|it| it.parent()).collect();
        // An archive often unpacks into one more folder, around those of the students.
        let inner = (homes.len() > 1).then(|| shared_folder(programs.iter().map(|it| &**it)));
        let has_students = is_whole_class || homes.iter().any(|&home| home != root);
        let is_students = |folder: &&PathBuf| match folder.parent() {
            _ if programs.is_empty() && unreadable.is_empty() => *folder == root,
            parent => has_students && (parent == Some(root) || parent == inner.as_deref()),
        };
        let found = programs.iter().chain(unreadable.iter().map(|submitted| &submitted.path));
        let occupied: HashSet<&Path> = found.flat_map(|path| path.ancestors()).collect();
        let mut empty_submissions = Vec::new();
        for folder in
            folders.iter().filter(is_students).filter(|it| !occupied.contains(it.as_path()))
        {
            let files = others.extract_if(.., |file| file.starts_with(folder)).collect();
            empty_submissions.push(EmptySubmission { path: folder.clone(), files });
        }
        // Moodle can also give loose files, each named after its student.
        let (loose, others): (Vec<_>, Vec<_>) =
            others.into_iter().partition(|file| moodle_submission(file).is_some());
        empty_submissions.extend(loose.into_iter().map(EmptySubmission::loose));
        self.ignored.extend(others);
        self.submitted
            .extend(programs.into_iter().map(|path| SubmittedFile { path, problem: None }));
        self.submitted.extend(unreadable);
        empty_submissions
    }
}

/// Everything in and below a folder. Symbolic links to folders are not followed.
#[derive(Default)]
struct FolderContents {
    programs: Vec<PathBuf>,
    others: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    unreadable: Vec<SubmittedFile>,
}

impl FolderContents {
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
                    with_problem(error.path().unwrap_or(root), problem)
                })),
            }
        }
        contents
    }
}

/// Whether `path` is a program, by its extension or else its content, as in `media.alg.txt`.
fn is_program(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let may_be = !NEVER_PROGRAMS.iter().any(|never| extension.eq_ignore_ascii_case(never))
        && !path.as_os_str().as_encoded_bytes().ends_with(b"~");
    let resembles = || programs::load(path).is_ok_and(|it| resembles_program(&it, processor_clock));
    (programs::has_known_extension(path) || (may_be && path.is_file() && resembles()))
        && !is_module(path)
}

/// Whether `path` is a module, which is marked only as part of the program that imports it.
fn is_module(path: &Path) -> bool {
    path.is_file() && programs::load(path).is_ok_and(|source| pipeline::is_module(&source))
}

fn with_problem(path: &Path, problem: impl Problem + 'static) -> SubmittedFile {
    SubmittedFile {
        path: path.to_owned(),
        problem: Some(Diagnostic::new(problem, Span::default())),
    }
}
