//! The CSV report: a row for each submission, and a column for each test case.

use super::first_reason;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::GradeReportText;
use crate::tools::grade::Gradebook;
use crate::tools::report::csv::{Csv, CsvField};

const HEADERS: [GradeReportText; 8] = [
    GradeReportText::Student,
    GradeReportText::Score,
    GradeReportText::Passed,
    GradeReportText::Cases,
    GradeReportText::Result,
    GradeReportText::Dialect,
    GradeReportText::File,
    GradeReportText::FirstFailure,
];

pub fn report(book: &Gradebook) -> String {
    let language = book.config.language;
    // A bare name such as `1-2` would be taken for a date.
    let cases = book.cases.iter().map(|case| GradeReportText::Case { name: case.name.clone() });
    let headers = HEADERS.into_iter().chain(cases).map(|it| it.text(language));
    let mut csv = Csv::new(headers, language);
    for entry in &book.entries {
        let fields: [CsvField; HEADERS.len()] = [
            CsvField::Text(entry.student.clone()),
            CsvField::Number(entry.score().to_string()),
            CsvField::Number(entry.passed().to_string()),
            CsvField::Number(entry.marks.len().to_string()),
            CsvField::Text(entry.verdict().text(language)),
            CsvField::Text(entry.dialect.map_or("", |dialect| dialect.title).to_owned()),
            CsvField::Text(entry.file.clone()),
            CsvField::Text(first_reason(book, entry)),
        ];
        let verdicts = entry.marks.iter().map(|mark| CsvField::Text(mark.verdict().text(language)));
        csv.row(fields.into_iter().chain(verdicts));
    }
    csv.finish()
}
