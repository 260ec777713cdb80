//! The JSON report. Its shape is stable and documented in `docs/grading.md`: fields may be added,
//! but none is renamed or removed.

use serde_json::{Map, Value, json};

use crate::base::diagnostics::render::json::text;
use crate::tools::grade::{GradeVerdict, Gradebook, GradebookEntry, Mark, TestCase};

pub fn report(book: &Gradebook) -> String {
    let counts =
        GradeVerdict::ALL.map(|verdict| (verdict.name().to_owned(), book.count(verdict).into()));
    text(&json!({
        "cases": Value::from_iter(book.cases.iter().map(|case| case.name.as_str())),
        "summary": Map::from_iter(counts),
        "submissions": Value::from_iter(book.entries.iter().map(|entry| submission(book, entry))),
        "ignored": book.ignored,
    }))
}

fn submission(book: &Gradebook, entry: &GradebookEntry) -> Value {
    let results = book.cases.iter().zip(&entry.marks);
    json!({
        "name": entry.student,
        "file": entry.file,
        "dialect": entry.dialect.map(|dialect| dialect.name),
        "verdict": entry.verdict().name(),
        "passed": entry.passed(),
        "total": entry.marks.len(),
        "score": entry.score(),
        "diagnostics": Value::from_iter(entry.errors.iter().map(|error| error.json.clone())),
        "results": Value::from_iter(results.map(|(case, mark)| result(book, entry, case, mark))),
    })
}

fn result(book: &Gradebook, entry: &GradebookEntry, case: &TestCase, mark: &Mark) -> Value {
    let (diff, diagnostic, output) = match mark {
        Mark::Wrong(diff) => (Some(Value::from_iter(diff.lines())), None, None),
        Mark::Stopped { error, output, .. } => (None, Some(&error.json), Some(output)),
        Mark::Right | Mark::NotRun(_) => (None, None, None),
    };
    json!({
        "case": case.name,
        "verdict": mark.verdict().name(),
        "message": entry.reason(mark, book.config.language),
        "diff": diff,
        "diagnostic": diagnostic,
        "output": output,
    })
}
