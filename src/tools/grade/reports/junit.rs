//! JUnit XML, for continuous integration: a suite for each submission, and a test for each case.

use super::plain_rendering;
use crate::base::diagnostics::Language;
use crate::tools::grade::{Gradebook, GradebookEntry, Mark, TestCase};
use crate::tools::report::markup::Escaped;

pub fn report(book: &Gradebook) -> String {
    let counts = counts(book.entries.iter().flat_map(|entry| &entry.marks));
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &format!("<testsuites name=\"lousa\" {counts}>\n");
    xml.extend(book.entries.iter().map(|entry| suite(book, entry)));
    xml + "</testsuites>\n"
}

fn suite(book: &Gradebook, entry: &GradebookEntry) -> String {
    let (name, file, counts) =
        (Escaped(&entry.student), Escaped(&entry.file), counts(entry.marks.iter()));
    let results = book.cases.iter().zip(&entry.marks);
    let tests: String =
        results.map(|(case, mark)| test(entry, case, mark, book.config.language)).collect();
    format!("  <testsuite name=\"{name}\" file=\"{file}\" {counts}>\n{tests}  </testsuite>\n")
}

fn test(entry: &GradebookEntry, case: &TestCase, mark: &Mark, language: Language) -> String {
    let (name, class) = (Escaped(&case.name), Escaped(&entry.student));
    let opening = format!("    <testcase name=\"{name}\" classname=\"{class}\"");
    let (element, details) = match mark {
        Mark::Right => return opening + "/>\n",
        Mark::Wrong(diff) => ("failure", diff.lines().collect()),
        Mark::Stopped { error, .. } => ("error", vec![plain_rendering(error)]),
        Mark::NotRun(_) => ("error", entry.errors.iter().take(1).map(plain_rendering).collect()),
    };
    format!(
        "{opening}>\n      <{element} type=\"{}\" message=\"{}\">{}</{element}>\n    </testcase>\n",
        mark.verdict().name(),
        Escaped(&entry.reason(mark, language).unwrap_or_default()),
        Escaped(&details.join("\n")),
    )
}

/// The count attributes of a suite. A wrong output is a failure, and an unfinished run an error.
fn counts<'a>(marks: impl Iterator<Item = &'a Mark>) -> String {
    let (mut tests, mut failures, mut errors) = (0, 0, 0);
    for mark in marks {
        tests += 1;
        match mark {
            Mark::Right => {}
            Mark::Wrong(_) => failures += 1,
            Mark::Stopped { .. } | Mark::NotRun(_) => errors += 1,
        }
    }
    format!("tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\"")
}
