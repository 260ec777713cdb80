//! The HTML report: an overview table of the class, with links to the details of each failure.

mod failures;
mod overview;

use crate::base::diagnostics::catalog::GradeReportText;
use crate::base::diagnostics::{Language, Wording};
use crate::tools::grade::{CompareMode, GradeVerdict, Gradebook, GradingConfig};
use crate::tools::report::markup::Escaped;
use crate::tools::report::page::page;

const STYLE: &str = include_str!("style.css");

pub fn report(book: &Gradebook) -> String {
    let language = book.config.language;
    let title = GradeReportText::Title.text(language);
    let body = [
        format!("<h1>{title}</h1>\n<p class=\"muted\">{}</p>\n", conditions(&book.config)),
        overview::figures(book),
        overview::table(book),
        ignored(book),
        failures::all(book),
    ];
    page(&title, language, STYLE, &body.concat())
}

fn conditions(config: &GradingConfig) -> String {
    let mode = match config.comparison.mode {
        CompareMode::Exact => GradeReportText::ComparedExactly,
        CompareMode::Lines => GradeReportText::ComparedByLines,
        CompareMode::Values => GradeReportText::ComparedByValues,
        CompareMode::Numbers => GradeReportText::ComparedByNumbers,
    };
    let tolerance = config.comparison.tolerance;
    let amount = localized(&tolerance.to_string(), config.language);
    let tolerance = (tolerance > 0.0).then_some(GradeReportText::Tolerance { amount });
    let prompts = config.ignores_prompts.then_some(GradeReportText::PromptsIgnored);
    let sentences = [Some(mode), tolerance, prompts].into_iter().flatten();
    sentences.map(|sentence| sentence.text(config.language)).collect::<Vec<_>>().join(" ")
}

fn ignored(book: &Gradebook) -> String {
    if book.ignored.is_empty() {
        return String::new();
    }
    let (heading, count) =
        (GradeReportText::Ignored.text(book.config.language), book.ignored.len());
    let items: String =
        book.ignored.iter().map(|it| format!("<li>{}</li>\n", Escaped(it))).collect();
    format!(
        "<details class=\"ignored muted\"><summary>{heading} ({count})</summary>\n<ul>\n{items}</ul></details>\n"
    )
}

fn badge(verdict: GradeVerdict, language: Language) -> String {
    format!("<span class=\"badge {}\">{}</span>", verdict.name(), verdict.text(language))
}

fn score(value: f64, language: Language) -> String {
    localized(&format!("{value:.1}"), language)
}

fn localized(numeral: &str, language: Language) -> String {
    numeral.replace('.', &GradeReportText::DecimalMark.text(language))
}

/// The HTML id of an entry's row. Ids are numbers, so that no student's name appears in a URL.
fn row_id(entry: usize) -> String {
    format!("r{entry}")
}

fn failure_id(entry: usize, case: Option<usize>) -> String {
    case.map_or(format!("s{entry}"), |case| format!("s{entry}c{case}"))
}
