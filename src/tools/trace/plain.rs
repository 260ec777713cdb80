//! The trace table as CSV and as Markdown.

use super::Table;
use super::table::{ColumnHeader, ColumnRole, TableCell, lines_of};
use crate::base::diagnostics::Language;
use crate::base::source::visible;
use crate::tools::report::csv::{Csv, CsvField};

impl Table {
    pub fn csv(&self, language: Language) -> String {
        let mut csv = Csv::new(self.headers.iter().map(ColumnHeader::full_title), language);
        for line in &self.lines {
            csv.row(line.cells.iter().zip(&self.headers).map(|(cell, header)| match header.role {
                ColumnRole::Variable | ColumnRole::Condition | ColumnRole::Result => {
                    CsvField::Number(cell.text.clone())
                }
                _ => CsvField::Text(cell.text.clone()),
            }));
        }
        self.notes.iter().for_each(|note| csv.row([CsvField::Text(note.clone())]));
        csv.finish()
    }

    pub fn markdown(&self) -> String {
        let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let title = |header: &ColumnHeader| match header.role {
            ColumnRole::Variable => code(&header.full_title()),
            _ => header.title.clone(),
        };
        let rule = |header: &ColumnHeader| {
            if header.role == ColumnRole::Line { "--:" } else { "---" }.into()
        };
        let mut text = row(self.headers.iter().map(title).collect());
        text += &row(self.headers.iter().map(rule).collect());
        for line in &self.lines {
            text += &row(line.cells.iter().zip(&self.headers).map(markdown_cell).collect());
        }
        text.extend(self.notes.iter().map(|note| format!("\n{}\n", escaped(note))));
        text
    }
}

fn markdown_cell((cell, header): (&TableCell, &ColumnHeader)) -> String {
    let lines: Vec<_> = lines_of(&cell.text, header.role).iter().map(|line| code(line)).collect();
    if cell.is_changed { format!("**{}**", lines.concat()) } else { lines.join("<br>") }
}

/// Formats `text` as Markdown code. Renderers disagree on `|` and backticks inside a code span, so
/// a text with those is escaped instead.
fn code(text: &str) -> String {
    let is_plain = |each: char| each.is_alphanumeric() || each == '-';
    match text {
        _ if text.chars().all(is_plain) || text.parse::<f64>().is_ok() => text.to_owned(),
        _ if text.contains(['|', '`']) => escaped(text),
        _ => format!("`{}`", text.chars().map(visible).collect::<String>()),
    }
}

fn escaped(text: &str) -> String {
    let character = |each| match each {
        '|' => "&#124;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '~' | '$' | '@' => {
            format!("\\{each}")
        }
        _ => visible(each).to_string(),
    };
    text.chars().map(character).collect()
}
