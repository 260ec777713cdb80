//! For a spreadsheet: a row for each submission, and a column for each case.

use super::first_reason;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::Marking;
use crate::tools::grade::Gradebook;
use crate::tools::report::csv::{Csv, Field};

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
    let headings = HEADINGS.into_iter().chain(cases).map(|it| it.text(language));
    let mut csv = Csv::new(headings, language);
    for entry in &book.entries {
        let fields: [Field; HEADINGS.len()] = [
            Field::Text(entry.student.clone()),
            Field::Number(entry.score().to_string()),
            Field::Number(entry.passed().to_string()),
            Field::Number(entry.marks.len().to_string()),
            Field::Text(entry.verdict().text(language)),
            Field::Text(entry.dialect.map_or("", |dialect| dialect.title).to_owned()),
            Field::Text(entry.file.clone()),
            Field::Text(first_reason(book, entry)),
        ];
        let verdicts = entry.marks.iter().map(|mark| Field::Text(mark.verdict().text(language)));
        csv.row(fields.into_iter().chain(verdicts));
    }
    csv.finish()
}
