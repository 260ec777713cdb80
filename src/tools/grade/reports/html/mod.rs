//! One page: the class at a glance, and under it each failure, to which the table links.

mod failures;
mod overview;

use crate::base::diagnostics::catalog::Marking;
use crate::base::diagnostics::{Language, Wording};
use crate::tools::grade::{Gradebook, Mode, Terms, Verdict};
use crate::tools::report::markup::Escaped;
use crate::tools::report::page::page;

const STYLE: &str = include_str!("style.css");

pub fn report(book: &Gradebook) -> String {
    let language = book.terms.language;
    let title = Marking::Title.text(language);
    let body = [
        format!("<h1>{title}</h1>\n<p class=\"muted\">{}</p>\n", conditions(&book.terms)),
        overview::figures(book),
        overview::table(book),
        ignored(book),
        failures::all(book),
    ];
    page(&title, language, STYLE, &body.concat())
}

fn conditions(terms: &Terms) -> String {
    let mode = match terms.comparison.mode {
        Mode::Exact => Marking::ComparedExactly,
        Mode::Lines => Marking::ComparedByLines,
        Mode::Values => Marking::ComparedByValues,
        Mode::Numbers => Marking::ComparedByNumbers,
    };
    let tolerance = terms.comparison.tolerance;
    let amount = localized(&tolerance.to_string(), terms.language);
    let tolerance = (tolerance > 0.0).then_some(Marking::Tolerance { amount });
    let prompts = terms.ignores_prompts.then_some(Marking::PromptsIgnored);
    let sentences = [Some(mode), tolerance, prompts].into_iter().flatten();
    sentences.map(|sentence| sentence.text(terms.language)).collect::<Vec<_>>().join(" ")
}

fn ignored(book: &Gradebook) -> String {
    if book.ignored.is_empty() {
        return String::new();
    }
    let (heading, count) = (Marking::Ignored.text(book.terms.language), book.ignored.len());
    let items: String =
        book.ignored.iter().map(|it| format!("<li>{}</li>\n", Escaped(it))).collect();
    format!(
        "<details class=\"ignored muted\"><summary>{heading} ({count})</summary>\n<ul>\n{items}</ul></details>\n"
    )
}

fn badge(verdict: Verdict, language: Language) -> String {
    format!("<span class=\"badge {}\">{}</span>", verdict.name(), verdict.text(language))
}

fn score(value: f64, language: Language) -> String {
    localized(&format!("{value:.1}"), language)
}

fn localized(numeral: &str, language: Language) -> String {
    numeral.replace('.', &Marking::DecimalMark.text(language))
}

/// The places that links lead to. They are numbered, so no name of a student's is in an address.
fn row_id(entry: usize) -> String {
    format!("r{entry}")
}

fn failure_id(entry: usize, case: Option<usize>) -> String {
    case.map_or(format!("s{entry}"), |case| format!("s{entry}c{case}"))
}
