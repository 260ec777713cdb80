//! A card for each submission that fails. A browser opens the part that a link leads into.

use super::{badge, failure_id, row_id};
use crate::base::diagnostics::catalog::Marking;
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::decode;
use crate::tools::grade::diff::{Diff, Line, Row};
use crate::tools::grade::gradebook::opening;
use crate::tools::grade::reports::plain_drawing;
use crate::tools::grade::{Case, Entry, Finding, Gradebook, Mark, Verdict};
use crate::tools::report::markup::Escaped;

const INPUT_LINES: usize = 12;

pub fn all(book: &Gradebook) -> String {
    if book.is_all_right() {
        return String::new();
    }
    let input = |case: &Case| opening(&decode(&case.input), INPUT_LINES);
    let inputs: Vec<String> = book.cases.iter().map(input).collect();
    let failing = book.entries.iter().enumerate().filter(|(_, it)| it.verdict() != Verdict::Right);
    let cards: String = failing.map(|(at, entry)| card(book, at, entry, &inputs)).collect();
    format!("<h2>{}</h2>\n{cards}", Marking::Failures.text(book.terms.language))
}

fn card(book: &Gradebook, at: usize, entry: &Entry, inputs: &[String]) -> String {
    let language = book.terms.language;
    let mut parts: String = entry.errors.iter().map(drawing).collect();
    for (index, (case, mark)) in book.cases.iter().zip(&entry.marks).enumerate() {
        let Some(details) = details(mark, language) else { continue };
        let state = if parts.is_empty() { " open" } else { "" };
        let (class, symbol) = (mark.verdict().name(), mark.verdict().symbol());
        let name = Marking::Case { name: case.name.clone() }.text(language);
        let reason = entry.reason(mark, language).unwrap_or_default();
        let input = match inputs[index].as_str() {
            "" => format!("<p class=\"muted\">{}</p>", Marking::NoInput.text(language)),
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
            Marking::Input.text(language),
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
        Marking::BackToClass.text(language),
        Escaped(&entry.file),
        listing(&entry.listing, language),
    )
}

fn details(mark: &Mark, language: Language) -> Option<String> {
    let heading = |words: &dyn Wording| format!("<h4>{}</h4>", words.text(language));
    match mark {
        Mark::Wrong(diff) => Some(heading(&mark.verdict()) + &diff_table(diff, language)),
        Mark::Stopped { error, output, verdict } => {
            let mut html = heading(verdict) + &drawing(error);
            if !output.is_empty() {
                html += &(heading(&Marking::OutputSoFar) + &verbatim(output));
            }
            Some(html)
        }
        Mark::Right | Mark::NotRun(_) => None,
    }
}

fn diff_table(diff: &Diff, language: Language) -> String {
    let (expected, actual) = (Marking::Expected.text(language), Marking::Actual.text(language));
    let row = |row: &Row| {
        let (class, side, Line { number, text, change }) = match row {
            Row::Same(line) => ("same", "", line),
            Row::Expected(line) => ("right", &*expected, line),
            Row::Actual(line) => ("wrong-output", &*actual, line),
            Row::Gap => return "<tr><th></th><th></th><td>…</td></tr>\n".to_owned(),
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
    let summary = Marking::Program.text(language);
    format!("<details class=\"program\"><summary>{summary}</summary><pre>{lines}</pre></details>\n")
}

/// Sets as code what a message has between backticks, unless a student's own have unpaired them.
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

fn drawing(error: &Finding) -> String {
    verbatim(&plain_drawing(error))
}

/// A browser drops the first line end after the tag, which must not be the text's own.
fn verbatim(text: &str) -> String {
    format!("<pre>\n{}</pre>\n", Escaped(text))
}
