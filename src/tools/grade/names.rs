//! Derives a student's name from each submission's path, and sorts names in natural order.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};

use crate::base::source::{compose, fold};

/// Moodle names a submission `NAME_ID_assignsubmission_file_`, and may append the file's name.
const MOODLE_MARK: &str = "_assignsubmission_";

/// A sort key that puts `2` before `10`, and `Álvaro` before `bia`.
pub fn natural_key(name: &str) -> impl Ord + use<> {
    let folded = fold(name).into_bytes();
    let runs = folded.chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit());
    let key = |run: &[u8]| match run.iter().position(|&byte| byte != b'0') {
        _ if !run[0].is_ascii_digit() => (usize::MAX, run.to_vec()),
        Some(start) => (run.len() - start, run[start..].to_vec()),
        None => (0, Vec::new()),
    };
    (runs.map(key).collect::<Vec<_>>(), name.to_owned())
}

/// The `NAME_ID` in the name of a file or a folder that came from Moodle.
fn moodle_owner(name: &str) -> Option<&str> {
    name.split_once(MOODLE_MARK).map(|(owner, _)| owner)
}

/// What Moodle put before the name that the student gave to the file at `path`.
pub fn moodle_prefix(path: &Path) -> Option<String> {
    Some(format!("{}{MOODLE_MARK}file_", moodle_owner(path.file_name()?.to_str()?)?))
}

/// What all the files and folders of one Moodle submission share: the path up to `NAME_ID`.
pub fn moodle_submission(path: &Path) -> Option<PathBuf> {
    path.ancestors()
        .find_map(|it| Some(it.with_file_name(moodle_owner(it.file_name()?.to_str()?)?)))
}

/// The shortest unique name for each path: usually that of the student's folder.
pub fn students(paths: &[PathBuf]) -> Vec<String> {
    let shared = shared_folder(paths.iter().map(PathBuf::as_path));
    let candidates = |path: &PathBuf| candidates(path.strip_prefix(&shared).unwrap_or(path));
    let all: Vec<Vec<String>> = paths.iter().map(candidates).collect();
    let mut uses = HashMap::new();
    for candidate in all.iter().flatten() {
        *uses.entry(candidate).or_insert(0) += 1;
    }
    let best = |candidates: &Vec<String>| {
        candidates.iter().find(|candidate| uses[candidate] == 1).or(candidates.last()).cloned()
    };
    all.iter().map(|candidates| best(candidates).unwrap_or_default()).collect()
}

/// The deepest folder that holds all of `paths`.
pub fn shared_folder<'a>(paths: impl Iterator<Item = &'a Path>) -> PathBuf {
    let shared = |one: PathBuf, other: PathBuf| {
        one.iter().zip(&other).take_while(|(one, other)| one == other).map(|(it, _)| it).collect()
    };
    let folders = paths.map(|path| path.parent().unwrap_or(path).to_owned());
    folders.reduce(shared).unwrap_or_default()
}

/// The possible names for `path`, from the shortest to the full path.
fn candidates(path: &Path) -> Vec<String> {
    let names = path.components().filter(|part| matches!(part, Component::Normal(_)));
    let parts: Vec<String> = names.map(|it| compose(&it.as_os_str().to_string_lossy())).collect();
    let tidy: Vec<&str> = parts.iter().map(|part| moodle_student(part).unwrap_or(part)).collect();
    let mut candidates: Vec<_> = (1..=tidy.len()).map(|length| tidy[..length].join("/")).collect();
    candidates.push(parts.join("/"));
    candidates.dedup();
    candidates
}

fn moodle_student(name: &str) -> Option<&str> {
    let (student, _id) = moodle_owner(name)?.rsplit_once('_')?;
    Some(student).filter(|student| !student.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn called<const N: usize>(paths: [&str; N]) -> Vec<String> {
        students(&paths.map(PathBuf::from))
    }

    #[test]
    fn numbers_sort_by_value_and_letters_without_accents_or_case() {
        let sorted = ["0", "01", "1", "2", "10", "Álvaro", "bia", "caso2", "Caso10", "Zé"];
        let mut names = sorted;
        names.reverse();
        names.sort_by_key(|name| natural_key(name));
        assert_eq!(names, sorted);
    }

    #[test]
    fn a_name_is_as_short_as_tells_it_apart() {
        assert_eq!(called(["t/p.alg"]), ["p.alg"]);
        assert_eq!(called(["./p", "../q", "/r"]), ["p", "q", "r"]);
        assert_eq!(called(["t/a/x/p", "t/b/p", "t/b/q", "t/c"]), ["a", "b/p", "b/q", "c"]);
        assert_eq!(called(["t/1/ana/p", "t/1/bia/p", "t/2/caio/p"]), ["1/ana", "1/bia", "2"]);
    }

    #[test]
    fn what_moodle_adds_is_kept_only_for_namesakes() {
        let [ana, bia, namesake] =
            ["Ana_1", "Bia_2", "Bia_3"].map(|it| format!("{it}{MOODLE_MARK}file_/p"));
        assert_eq!(called([&ana, &bia, &namesake]), ["Ana", &bia, &namesake]);
    }
}
