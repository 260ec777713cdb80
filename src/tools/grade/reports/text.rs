//! The terminal report: each submission's first failure, then the table, last so it stays visible.

use anstyle::{AnsiColor, Style};

use crate::base::diagnostics::catalog::GradeReportText;
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::printable;
use crate::tools::grade::diff::Diff;
use crate::tools::grade::{GradeVerdict, Gradebook, GradebookEntry, Mark};
use crate::tools::report::columns::{TerminalCell, table};

const BOLD: Style = Style::new().bold();

const MAX_CELL_WIDTH: usize = 48;

/// The most ignored files that the summary lists by name.
const MAX_IGNORED: usize = 10;

pub fn report(book: &Gradebook) -> String {
    let failures: String = book.entries.iter().filter_map(|it| first_failure(book, it)).collect();
    format!("{failures}{}\n{}", class(book), summary(book))
}

/// Lists the ignored files, and counts the submissions with each verdict.
pub fn summary(book: &Gradebook) -> String {
    let language = book.config.language;
    let mut text = String::new();
    if !book.ignored.is_empty() {
        text += &format!("{}:\n", GradeReportText::Ignored.text(language));
        let named = book.ignored.iter().take(MAX_IGNORED).map(|name| printable(name));
        let count = book.ignored.len().saturating_sub(MAX_IGNORED);
        let more = (count > 0).then(|| GradeReportText::AndMore { count }.text(language));
        text.extend(named.chain(more).map(|line| format!("  {line}\n")));
        text.push('\n');
    }
    let sizes =
        GradeReportText::Summary { submissions: book.entries.len(), cases: book.cases.len() };
    let counts = GradeVerdict::ALL.map(|verdict| {
        let (style, symbol) = (style(verdict), verdict.symbol());
        format!("{style}{symbol}{style:#} {}: {}", verdict.text(language), book.count(verdict))
    });
    format!("{text}{}\n{}\n", sizes.text(language), counts.join("  "))
}

fn class(book: &Gradebook) -> String {
    let language = book.config.language;
    let cell = |text: &str| TerminalCell::new(text, MAX_CELL_WIDTH);
    let headers = [
        GradeReportText::Student,
        GradeReportText::Dialect,
        GradeReportText::Passed,
        GradeReportText::Result,
        GradeReportText::Cases,
    ];
    let row = |entry: &GradebookEntry| {
        let symbols: String = entry.marks.iter().map(|mark| mark.verdict().symbol()).collect();
        vec![
            cell(&entry.student),
            cell(entry.dialect.map_or("", |dialect| dialect.title)),
            cell(&format!("{}/{}", entry.passed(), entry.marks.len())).right_aligned(),
            cell(&entry.verdict().text(language)).styled(style(entry.verdict())),
            cell(&symbols),
        ]
    };
    let rows: Vec<_> = book.entries.iter().map(row).collect();
    table(&headers.map(|header| cell(&header.text(language)).styled(BOLD)), &rows)
}

fn first_failure(book: &Gradebook, entry: &GradebookEntry) -> Option<String> {
    let language = book.config.language;
    let (case, mark) = book.first_failure(entry)?;
    let case = format!(", {}", GradeReportText::Case { name: case.name.clone() }.text(language));
    let (case, details) = match mark {
        Mark::Wrong(diff) => (case, drawn(diff, language)),
        Mark::Stopped { error, .. } => (case, error.rendered.clone()),
        Mark::NotRun(_) | Mark::Right => (String::new(), entry.errors.first()?.rendered.clone()),
    };
    let (style, verdict) = (style(mark.verdict()).bold(), mark.verdict().text(language));
    let heading = printable(&(entry.student.clone() + &case));
    // Indenting keeps a student's output from passing for a line of the report.
    let details: String = details.trim_end().lines().map(|line| format!("  {line}\n")).collect();
    Some(format!("{BOLD}{heading}:{BOLD:#} {style}{verdict}{style:#}\n{details}\n"))
}

fn drawn(diff: &Diff, language: Language) -> String {
    let (expected, actual) =
        (GradeReportText::Expected.text(language), GradeReportText::Actual.text(language));
    let key = [format!("--- {expected}"), format!("+++ {actual}")];
    let lines = key.into_iter().chain(diff.lines()).map(|line| {
        let style = match line.chars().next() {
            Some('-') => AnsiColor::Green.on_default(),
            Some('+') => AnsiColor::Red.on_default(),
            _ => Style::new(),
        };
        format!("{style}{}{style:#}\n", printable(&line))
    });
    printable(&diff.summary.text(language)) + "\n" + &lines.collect::<String>()
}

fn style(verdict: GradeVerdict) -> Style {
    let colour = match verdict {
        GradeVerdict::Right => AnsiColor::Green,
        GradeVerdict::WrongOutput => AnsiColor::Red,
        GradeVerdict::Rejected => AnsiColor::Magenta,
        GradeVerdict::RunTimeError => AnsiColor::Yellow,
        GradeVerdict::LimitReached => AnsiColor::Cyan,
    };
    colour.on_default()
}
