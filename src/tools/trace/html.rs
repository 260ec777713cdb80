//! The trace table as an HTML page, with the program under it.

use std::fmt::Write;

use super::table::{ColumnHeader, ColumnRole, TableCell, TableLine};
use super::{RowKind, Table};
use crate::base::diagnostics::catalog::{TraceHeading, TraceNote};
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::FileId;
use crate::tools::observe::ObservedProgram;
use crate::tools::report::markup::Escaped;
use crate::tools::report::page::page;

const STYLE: &str = include_str!("page.css");

impl Table {
    pub fn html(&self, program: &ObservedProgram, language: Language) -> String {
        let name = program.source.name();
        let (title, dialect) = (TraceHeading::Title.text(language), program.dialect.title);
        let legend = TraceNote::Legend.text(language);
        let mut body = format!(
            "<h1>{title}</h1>\n<p class=\"muted\"><code>{}</code> · {dialect} · <mark>{legend}</mark></p>\n",
            Escaped(name)
        );
        body.extend(
            self.notes.iter().map(|note| format!("<p class=\"note\">{}</p>\n", Escaped(note))),
        );
        body += "<div class=\"card sheet\" tabindex=\"0\"><table>\n<thead>\n";
        body += &self.head();
        body += "</thead>\n<tbody>\n";
        body.extend(self.lines.iter().map(|line| self.row(line)));
        body += "</tbody>\n</table></div>\n";
        for id in program.source.files() {
            let file = program.source.file(id);
            let heading = match id {
                FileId::MAIN => TraceHeading::Program.text(language),
                _ => file.base_name().to_owned(),
            };
            let _ = write!(body, "<h2>{}</h2>\n<pre class=\"card\">", Escaped(&heading));
            body.extend(file.text().lines().map(|it| format!("<span>{}</span>\n", Escaped(it))));
            body += "</pre>\n";
        }
        page(&format!("{title}: {name}"), language, STYLE, &body)
    }

    /// The header rows. If variables belong to routines, an extra first row names the routines.
    fn head(&self) -> String {
        let group = |group: &[ColumnHeader]| match Escaped(&group[0].routine) {
            Escaped("") => format!("<td colspan=\"{}\"></td>", group.len()),
            name => format!("<th colspan=\"{}\" scope=\"colgroup\">{name}</th>", group.len()),
        };
        let groups: Vec<_> =
            self.headers.chunk_by(|a, b| a.routine == b.routine).map(group).collect();
        let header = |it: &ColumnHeader| {
            format!("<th scope=\"col\" class=\"{}\">{}</th>", it.role.class(), Escaped(&it.title))
        };
        let titles = format!("<tr>{}</tr>\n", self.headers.iter().map(header).collect::<String>());
        match groups.len() {
            1 => titles,
            _ => format!("<tr class=\"routines\">{}</tr>\n{titles}", groups.concat()),
        }
    }

    fn row(&self, line: &TableLine) -> String {
        let cell = |(cell, header): (&TableCell, &ColumnHeader)| {
            let text = Escaped(&cell.text).to_string();
            let content = match (header.role, line.condition_value) {
                _ if cell.is_changed => format!("<mark>{text}</mark>"),
                (ColumnRole::Statement, _) if line.indent > 0 => {
                    format!("<div style=\"--depth:{}\">{text}</div>", line.indent)
                }
                (ColumnRole::Condition, Some(condition_value)) => {
                    format!("<b class=\"{condition_value}\">{text}</b>")
                }
                (ColumnRole::Output, _) => text.replace('\n', "<i></i>\n"),
                _ => text,
            };
            format!("<td class=\"{}\">{content}</td>", header.role.class())
        };
        let kind = line.kind.class().map(|it| format!(" class=\"{it}\"")).unwrap_or_default();
        let cells: String = line.cells.iter().zip(&self.headers).map(cell).collect();
        format!("<tr{kind}>{cells}</tr>\n")
    }
}

impl ColumnRole {
    /// The CSS class of a column with this role.
    pub fn class(self) -> &'static str {
        match self {
            Self::Line => "line",
            Self::Call => "call",
            Self::Statement => "statement",
            Self::Variable | Self::Effect => "value",
            Self::Condition => "condition",
            Self::Result => "result",
            Self::Input => "input",
            Self::Output => "output",
        }
    }
}

impl RowKind {
    /// The CSS class of a row of this kind, if it needs one.
    pub fn class(self) -> Option<&'static str> {
        match self {
            Self::Statement => None,
            Self::Call => Some("entry"),
            Self::Resumed => Some("resumed"),
            Self::Unfinished => Some("unfinished"),
        }
    }
}
