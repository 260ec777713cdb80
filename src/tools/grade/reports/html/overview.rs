//! The class at a glance: a few figures, and a grid of submissions by cases.

use super::{badge, failure_id, row_id, score};
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::GradeReportText;
use crate::tools::grade::{GradeVerdict, Gradebook, GradebookEntry, Mark, TestCase};
use crate::tools::report::columns::fitted;
use crate::tools::report::markup::Escaped;

/// Case names longer than this are rotated in the table's header.
const UPRIGHT_NAME_LENGTH: usize = 3;
const MAX_NAME_WIDTH: usize = 18;

pub fn figures(book: &Gradebook) -> String {
    let language = book.config.language;
    let size = book.entries.len();
    let mean = book.entries.iter().map(GradebookEntry::score).sum::<f64>() / size.max(1) as f64;
    let hardest = (0..book.cases.len()).min_by_key(|&index| book.passes(index));
    let hardest = hardest.filter(|_| !book.is_all_right()).map(|index| &book.cases[index].name);
    let figures = [
        Some((size.to_string(), GradeReportText::Submissions)),
        Some((book.count(GradeVerdict::Right).to_string(), GradeReportText::AllRight)),
        Some((score(mean, language), GradeReportText::MeanScore)),
        hardest.map(|name| (fitted(name, MAX_NAME_WIDTH), GradeReportText::HardestCase)),
    ];
    let tiles: String = (figures.iter().flatten())
        .map(|(value, what)| {
            format!("<div class=\"card\"><b>{}</b> {}</div>\n", Escaped(value), what.text(language))
        })
        .collect();

    let (mut bar, mut legend) = (String::new(), String::new());
    for verdict in GradeVerdict::ALL {
        let (class, symbol, count) = (verdict.name(), verdict.symbol(), book.count(verdict));
        if count > 0 {
            bar += &format!("<span class=\"{class}\" style=\"flex: {count}\"></span>");
        }
        let words = verdict.text(language);
        legend += &format!(
            "<li><span class=\"mark {class}\">{symbol}</span> {words} <b>{count}</b></li>\n"
        );
    }
    format!(
        "<div class=\"figures\">\n{tiles}</div>\n<div class=\"bar\">{bar}</div>\n<ul class=\"legend\">\n{legend}</ul>\n"
    )
}

pub fn table(book: &Gradebook) -> String {
    let [title, hint, student, score, result, passes] = [
        GradeReportText::Overview,
        GradeReportText::OverviewHint,
        GradeReportText::Student,
        GradeReportText::Score,
        GradeReportText::Result,
        GradeReportText::PassedEachCase,
    ]
    .map(|words| words.text(book.config.language));
    let hint = if book.is_all_right() {
        String::new()
    } else {
        format!("<p class=\"muted hint\">{hint}</p>\n")
    };
    let is_long = |case: &TestCase| case.name.chars().count() > UPRIGHT_NAME_LENGTH;
    let class = if book.cases.iter().any(is_long) { "case sideways" } else { "case" };
    let heading = |case: &TestCase| {
        let short = fitted(&case.name, MAX_NAME_WIDTH);
        format!(
            "<th class=\"{class}\" title=\"{}\"><span>{}</span></th>",
            Escaped(&case.name),
            Escaped(&short)
        )
    };
    let cases: String = book.cases.iter().map(heading).collect();
    let rows: String = book.entries.iter().enumerate().map(|(at, it)| row(book, at, it)).collect();
    let total = |index| format!("<td class=\"case\">{}</td>", book.passes(index));
    let totals: String = (0..book.cases.len()).map(total).collect();
    format!(
        r#"<h2>{title}</h2>
{hint}<div class="card scroll"><table class="class">
<thead><tr><th>{student}</th><th class="number">{score}</th><th>{result}</th>{cases}</tr></thead>
<tbody>
{rows}</tbody>
<tfoot><tr><th colspan="3">{passes}</th>{totals}</tr></tfoot>
</table></div>
"#
    )
}

fn row(book: &Gradebook, at: usize, entry: &GradebookEntry) -> String {
    let language = book.config.language;
    let mut result = badge(entry.verdict(), language);
    if entry.verdict() != GradeVerdict::Right {
        result = format!("<a href=\"#{}\">{result}</a>", failure_id(at, None));
    }
    let cell = |(index, mark): (usize, &Mark)| {
        let (class, symbol) = (mark.verdict().name(), mark.verdict().symbol());
        let Some(reason) = entry.reason(mark, language) else {
            return format!("<td class=\"case\"><span class=\"mark {class}\">{symbol}</span></td>");
        };
        let id = failure_id(at, entry.errors.is_empty().then_some(index));
        let reason = Escaped(&reason);
        format!(
            "<td class=\"case\"><a class=\"mark {class}\" href=\"#{id}\" title=\"{reason}\">{symbol}</a></td>"
        )
    };
    let cells: String = entry.marks.iter().enumerate().map(cell).collect();
    format!(
        "<tr id=\"{}\"><th title=\"{}\">{} <small>{}</small></th><td class=\"number\">{}</td><td>{result}</td>{cells}</tr>\n",
        row_id(at),
        Escaped(&entry.file),
        Escaped(&entry.student),
        entry.dialect.map_or("", |dialect| dialect.title),
        score(entry.score(), language),
    )
}
