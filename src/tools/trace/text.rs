//! The trace table as aligned text, narrowed to the terminal's width where possible.

use anstyle::{AnsiColor, Style};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::table::{ColumnHeader, ColumnRole, PART_LIMITS, TableCell, TableLine, lines_of};
use super::{RowKind, Table, Trace};
use crate::base::diagnostics::Language;
use crate::base::source::{printable, visible};
use crate::tools::report::columns;

const GAP: usize = 2;
/// The maximum width of a column of the plain-text trace table.
const MAX_WIDTH: usize = 60;

/// The widths to which statement, input/output and value columns may shrink, tried in order. If the
/// table is still too wide, each array or record gets one column, and finally all variables share
/// one.
const MIN_WIDTHS: [[usize; 3]; 2] = [[32, 20, 24], [22, 12, 14]];

const CHANGED: Style = AnsiColor::Yellow.on_default().bold();

impl Trace {
    /// Draws the table with colours. A changed value also has a `*`, in case colours are off.
    pub fn text(&self, width: Option<usize>, language: Language) -> String {
        let room = width.unwrap_or(usize::MAX);
        let measured = |table: Table| (table.widths(room), table);
        let layouts = PART_LIMITS.into_iter().map(|max_parts| self.table(max_parts, language));
        let (widths, table) = (layouts.map(measured))
            .find(|(widths, _)| total(widths) <= room)
            .unwrap_or_else(|| measured(self.table(1, language).condensed(language)));
        table.text(&widths)
    }
}

impl Table {
    fn widths(&self, room: usize) -> Vec<usize> {
        let natural = |(at, header): (usize, &ColumnHeader)| {
            let texts =
                self.lines.iter().flat_map(|line| texts(line, &line.cells[at], header.role));
            let widest = texts.map(|text| columns::fitted(&text, MAX_WIDTH).width()).max();
            widest.unwrap_or(0).max(header.full_title().width()).min(MAX_WIDTH)
        };
        let mut widths: Vec<_> = self.headers.iter().enumerate().map(natural).collect();
        for [statement, transfer, value] in MIN_WIDTHS {
            let least = |header: &ColumnHeader| match header.role {
                ColumnRole::Statement => statement,
                ColumnRole::Input | ColumnRole::Output => transfer,
                _ => value.max(header.full_title().width()),
            };
            // The column with the most width to spare shrinks by one character at a time.
            for _ in 0..total(&widths).saturating_sub(room) {
                let spare = widths
                    .iter_mut()
                    .zip(&self.headers)
                    .map(|(width, header)| (width.saturating_sub(least(header)), width));
                let Some((1.., width)) = spare.max_by_key(|(spare, _)| *spare) else { break };
                *width -= 1;
            }
        }
        widths
    }

    fn text(&self, widths: &[usize]) -> String {
        let header = |(header, &width): (&ColumnHeader, _)| {
            columns::TerminalCell::new(&header.full_title(), width).styled(Style::new().bold())
        };
        let headers: Vec<_> = self.headers.iter().zip(widths).map(header).collect();
        let rows: Vec<_> = self.lines.iter().flat_map(|line| self.rows(line, widths)).collect();
        let notes = self.notes.iter().map(|note| format!("\n{}\n", printable(note)));
        columns::table(&headers, &rows) + &notes.collect::<String>()
    }

    /// The terminal rows for `line`. Effects, input and output wrap instead of being cut, so there
    /// may be several.
    fn rows(&self, line: &TableLine, widths: &[usize]) -> Vec<Vec<columns::TerminalCell>> {
        let stack = |((cell, header), &width): ((&TableCell, &ColumnHeader), &usize)| {
            let texts = texts(line, cell, header.role);
            let texts = match header.role {
                ColumnRole::Effect | ColumnRole::Input | ColumnRole::Output => {
                    texts.iter().flat_map(|it| wrapped(it, width)).collect()
                }
                _ => texts,
            };
            let drawn = |text: String| {
                let drawn =
                    columns::TerminalCell::new(&text, width).styled(style(line, cell, header.role));
                if header.role == ColumnRole::Line { drawn.right_aligned() } else { drawn }
            };
            texts.into_iter().map(drawn).collect::<Vec<_>>()
        };
        let stacks: Vec<_> = line.cells.iter().zip(&self.headers).zip(widths).map(stack).collect();
        let height = stacks.iter().map(Vec::len).max().unwrap_or(0);
        let row =
            |at| stacks.iter().map(|it: &Vec<_>| it.get(at).cloned().unwrap_or_default()).collect();
        (0..height).map(row).collect()
    }
}

fn total(widths: &[usize]) -> usize {
    widths.iter().map(|width| width + GAP).sum::<usize>() - GAP
}

fn texts(line: &TableLine, cell: &TableCell, role: ColumnRole) -> Vec<String> {
    match role {
        ColumnRole::Statement => vec![" ".repeat(line.indent) + &cell.text],
        _ if cell.text.is_empty() => Vec::new(),
        ColumnRole::Variable => {
            vec![format!("{}{}", if cell.is_changed { '*' } else { ' ' }, cell.text)]
        }
        _ => lines_of(&cell.text, role),
    }
}

fn style(line: &TableLine, cell: &TableCell, role: ColumnRole) -> Style {
    match (role, line.condition_value) {
        (ColumnRole::Variable | ColumnRole::Effect, _) if cell.is_changed => CHANGED,
        (ColumnRole::Line | ColumnRole::Call | ColumnRole::Variable, _) => Style::new().dimmed(),
        (ColumnRole::Condition | ColumnRole::Effect, Some(true)) => AnsiColor::Green.on_default(),
        (ColumnRole::Condition | ColumnRole::Effect, Some(false)) => AnsiColor::Red.on_default(),
        (ColumnRole::Statement, _) if line.kind == RowKind::Unfinished => {
            AnsiColor::Red.on_default().bold()
        }
        (ColumnRole::Input, _) => AnsiColor::Cyan.on_default(),
        _ => Style::new(),
    }
}

/// Wraps `text` at `width` columns, after a space where possible.
fn wrapped(text: &str, width: usize) -> Vec<String> {
    let (mut lines, mut line, mut taken) = (Vec::new(), String::new(), 0);
    for character in text.chars().map(|each| if each == '\t' { ' ' } else { visible(each) }) {
        let needed = character.width().unwrap_or(0).max(1);
        if taken + needed > width {
            let rest = line.split_off(line.rfind(' ').map_or(line.len(), |blank| blank + 1));
            taken = rest.width();
            lines.push(std::mem::replace(&mut line, rest));
        }
        line.push(character);
        taken += needed;
    }
    lines.push(line);
    lines
}
