//! A card for each failing submission. A browser expands the `<details>` that a link points into.

use super::{badge, failure_id, row_id};
use crate::base::diagnostics::catalog::GradeReportText;
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::decode;
use crate::tools::grade::diff::{Diff, DiffLine, DiffRow};
use crate::tools::grade::gradebook::first_lines;
use crate::tools::grade::reports::plain_rendering;
use crate::tools::grade::{
    GradeVerdict, Gradebook, GradebookEntry, Mark, RenderedDiagnostic, TestCase,
};
use crate::tools::report::markup::Escaped;

const INPUT_LINES: usize = 12;

pub fn all(book: &Gradebook) -> String {
    if book.is_all_right() {
        return String::new();
    }
    let input = |case: &TestCase| first_lines(&decode(&case.input), INPUT_LINES);
    let inputs: Vec<String> = book.cases.iter().map(input).collect();
    let failing =
        book.entries.iter().enumerate().filter(|(_, it)| it.verdict() != GradeVerdict::Right);
    let cards: String = failing.map(|(at, entry)| card(book, at, entry, &inputs)).collect();
    format!("<h2>{}</h2>\n{cards}", GradeReportText::Failures.text(book.config.language))
}

fn card(book: &Gradebook, at: usize, entry: &GradebookEntry, inputs: &[String]) -> String {
    let language = book.config.language;
    let mut parts: String = entry.errors.iter().map(rendered).collect();
    for (index, (case, mark)) in book.cases.iter().zip(&entry.marks).enumerate() {
        let Some(details) = details(mark, language) else { continue };
        let state = if parts.is_empty() { " open" } else { "" };
        let (class, symbol) = (mark.verdict().name(), mark.verdict().symbol());
        let name = GradeReportText::Case { name: case.name.clone() }.text(language);
        let reason = entry.reason(mark, language).unwrap_or_default();
        let input = match inputs[index].as_str() {
            "" => format!("<p class=\"muted\">{}</p>", GradeReportText::NoInput.text(language)),
            text => verbatim(text),
        };
        parts += &format!(
            r#"<details{state}><summary><span class="mark {class}">{symbol}</span> <b>{}</b> {}</summary>
<div class="failure" id="{}"><div><h4>{}</h4>{input}</div>
<div>{details}</div></div></details>
"#,
            Escaped(&name),
            sentence(&reason),
            failure_id(at, Some(index)),
            GradeReportText::Input.text(language),
        );
    }
    format!(
        r##"<section class="card submission" id="{}">
<header><h3>{}</h3> {} <span>{}/{}</span> <a href="#{}">↑ {}</a></header>
<p class="muted file">{}</p>
{parts}{}</section>
"##,
        failure_id(at, None),
        Escaped(&entry.student),
        badge(entry.verdict(), language),
        entry.passed(),
        entry.marks.len(),
        row_id(at),
        GradeReportText::BackToClass.text(language),
        Escaped(&entry.file),
        listing(&entry.listing, language),
    )
}

fn details(mark: &Mark, language: Language) -> Option<String> {
    let heading = |words: &dyn Wording| format!("<h4>{}</h4>", words.text(language));
    match mark {
        Mark::Wrong(diff) => Some(heading(&mark.verdict()) + &diff_table(diff, language)),
        Mark::Stopped { error, output, verdict } => {
            let mut html = heading(verdict) + &rendered(error);
            if !output.is_empty() {
                html += &(heading(&GradeReportText::OutputSoFar) + &verbatim(output));
            }
            Some(html)
        }
        Mark::Right | Mark::NotRun(_) => None,
    }
}

fn diff_table(diff: &Diff, language: Language) -> String {
    let (expected, actual) =
        (GradeReportText::Expected.text(language), GradeReportText::Actual.text(language));
    let row = |row: &DiffRow| {
        let (class, side, DiffLine { number, text, change }) = match row {
            DiffRow::Same(line) => ("same", "", line),
            DiffRow::Expected(line) => ("right", &*expected, line),
            DiffRow::Actual(line) => ("wrong-output", &*actual, line),
            DiffRow::Gap => return "<tr><th></th><th></th><td>…</td></tr>\n".to_owned(),
        };
        let (before, after) = (Escaped(&text[..change.start]), Escaped(&text[change.end..]));
        let changed = match &text[change.clone()] {
            "" => String::new(),
            changed => format!("<mark>{}</mark>", Escaped(changed)),
        };
        format!(
            "<tr class=\"{class}\"><th>{side}</th><th>{number}</th><td>{before}{changed}{after}</td></tr>\n"
        )
    };
    format!("<table class=\"diff\">\n{}</table>", diff.rows.iter().map(row).collect::<String>())
}

fn listing(program: &str, language: Language) -> String {
    if program.trim().is_empty() {
        return String::new();
    }
    let lines: String =
        program.lines().map(|it| format!("<span>{}</span>\n", Escaped(it))).collect();
    let summary = GradeReportText::Program.text(language);
    format!("<details class=\"program\"><summary>{summary}</summary><pre>{lines}</pre></details>\n")
}

/// Renders a message's backticked parts as `<code>`, unless quoted output unbalances the backticks.
fn sentence(message: &str) -> String {
    if !message.matches('`').count().is_multiple_of(2) {
        return Escaped(message).to_string();
    }
    let piece = |(at, text): (usize, &str)| match at % 2 {
        0 => Escaped(text).to_string(),
        _ => format!("<code>{}</code>", Escaped(text)),
    };
    message.split('`').enumerate().map(piece).collect()
}

fn rendered(error: &RenderedDiagnostic) -> String {
    verbatim(&plain_rendering(error))
}

/// Wraps `text` in `<pre>`. A browser drops a newline right after the tag, so a spare one is added.
fn verbatim(text: &str) -> String {
    format!("<pre>\n{}</pre>\n", Escaped(text))
}
