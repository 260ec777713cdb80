//! The table as CSV and as Markdown.

use super::Table;
use super::table::{Cell, Heading, Role, lines_of};
use crate::base::diagnostics::Language;
use crate::base::source::visible;
use crate::tools::report::csv::{Csv, Field};

impl Table {
    pub fn csv(&self, language: Language) -> String {
        let mut csv = Csv::new(self.headings.iter().map(Heading::full_title), language);
        for line in &self.lines {
            csv.row(line.cells.iter().zip(&self.headings).map(
                |(cell, heading)| match heading.role {
                    Role::Variable | Role::Condition | Role::Result => {
                        Field::Number(cell.text.clone())
                    }
                    _ => Field::Text(cell.text.clone()),
                },
            ));
        }
        self.notes.iter().for_each(|note| csv.row([Field::Text(note.clone())]));
        csv.finish()
    }

    pub fn markdown(&self) -> String {
        let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let title = |heading: &Heading| match heading.role {
            Role::Variable => code(&heading.full_title()),
            _ => heading.title.clone(),
        };
        let rule =
            |heading: &Heading| if heading.role == Role::Line { "--:" } else { "---" }.into();
        let mut text = row(self.headings.iter().map(title).collect());
        text += &row(self.headings.iter().map(rule).collect());
        for line in &self.lines {
            text += &row(line.cells.iter().zip(&self.headings).map(markdown_cell).collect());
        }
        text.extend(self.notes.iter().map(|note| format!("\n{}\n", escaped(note))));
        text
    }
}

fn markdown_cell((cell, heading): (&Cell, &Heading)) -> String {
    let lines: Vec<_> = lines_of(&cell.text, heading.role).iter().map(|line| code(line)).collect();
    if cell.is_changed { format!("**{}**", lines.concat()) } else { lines.join("<br>") }
}

/// `text` as it is. Readers disagree on a bar or a backtick inside code, so those are kept out of it.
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
