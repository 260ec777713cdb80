//! For a spreadsheet: a row for each submission, and a column for each case.

use super::first_reason;
use crate::diagnostics::Wording;
use crate::diagnostics::catalog::Marking;
use crate::grade::Gradebook;
use crate::report::csv::{Csv, decimal_comma};

const HEADINGS: [Marking; 8] = [
    Marking::Student,
    Marking::Score,
    Marking::Passed,
    Marking::Cases,
    Marking::Result,
    Marking::Dialect,
    Marking::File,
    Marking::FirstFailure,
];

pub fn report(book: &Gradebook) -> String {
    let language = book.terms.language;
    // A bare name such as `1-2` would be taken for a date.
    let cases = book.cases.iter().map(|case| Marking::Case { name: case.name.clone() });
    let mut csv = Csv::new(HEADINGS.into_iter().chain(cases).map(|it| it.text(language)));
    for entry in &book.entries {
        let cells: [String; HEADINGS.len()] = [
            entry.student.clone(),
            decimal_comma(&entry.score().to_string()),
            entry.passed().to_string(),
            entry.marks.len().to_string(),
            entry.verdict().text(language),
            entry.dialect.map_or("", |dialect| dialect.title).to_owned(),
            entry.file.clone(),
            first_reason(book, entry),
        ];
        let verdicts = entry.marks.iter().map(|mark| mark.verdict().text(language));
        csv.row(cells.into_iter().chain(verdicts));
    }
    csv.finish()
}
