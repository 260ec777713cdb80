//! The table as aligned text, as narrow as a terminal needs it where that can be done.

use anstyle::{AnsiColor, Style};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::table::{Cell, Heading, Line, MOST_PARTS, Role, lines_of};
use super::{RowKind, Table, Trace};
use crate::base::diagnostics::Language;
use crate::base::source::{printable, visible};
use crate::tools::report::columns;

const GAP: usize = 2;
/// The most that a column takes when there is room.
const WIDEST: usize = 60;

/// What is given up for room, in this order: the widths of a statement, of input and output, and of
/// a value. Then parts share columns, and at last all variables share one.
const SQUEEZES: [[usize; 3]; 2] = [[32, 20, 24], [22, 12, 14]];

const CHANGED: Style = AnsiColor::Yellow.on_default().bold();

impl Trace {
    /// With colours. A changed value also has a `*`, for where they do not show.
    pub fn text(&self, width: Option<usize>, language: Language) -> String {
        let room = width.unwrap_or(usize::MAX);
        let measured = |table: Table| (table.widths(room), table);
        let layouts = MOST_PARTS.into_iter().map(|most_parts| self.table(most_parts, language));
        let (widths, table) = (layouts.map(measured))
            .find(|(widths, _)| total(widths) <= room)
            .unwrap_or_else(|| measured(self.table(1, language).condensed(language)));
        table.text(&widths)
    }
}

impl Table {
    fn widths(&self, room: usize) -> Vec<usize> {
        let natural = |(at, heading): (usize, &Heading)| {
            let texts =
                self.lines.iter().flat_map(|line| texts(line, &line.cells[at], heading.role));
            let widest = texts.map(|text| columns::fitted(&text, WIDEST).width()).max();
            widest.unwrap_or(0).max(heading.full_title().width()).min(WIDEST)
        };
        let mut widths: Vec<_> = self.headings.iter().enumerate().map(natural).collect();
        for [statement, transfer, value] in SQUEEZES {
            let least = |heading: &Heading| match heading.role {
                Role::Statement => statement,
                Role::Input | Role::Output => transfer,
                _ => value.max(heading.full_title().width()),
            };
            // The column with the most to spare gives up one place at a time.
            for _ in 0..total(&widths).saturating_sub(room) {
                let spare = widths
                    .iter_mut()
                    .zip(&self.headings)
                    .map(|(width, heading)| (width.saturating_sub(least(heading)), width));
                let Some((1.., width)) = spare.max_by_key(|(spare, _)| *spare) else { break };
                *width -= 1;
            }
        }
        widths
    }

    fn text(&self, widths: &[usize]) -> String {
        let heading = |(heading, &width): (&Heading, _)| {
            columns::Cell::new(&heading.full_title(), width).styled(Style::new().bold())
        };
        let headings: Vec<_> = self.headings.iter().zip(widths).map(heading).collect();
        let rows: Vec<_> = self.lines.iter().flat_map(|line| self.rows(line, widths)).collect();
        let notes = self.notes.iter().map(|note| format!("\n{}\n", printable(note)));
        columns::table(&headings, &rows) + &notes.collect::<String>()
    }

    /// Effects, input and output are never cut, so one line of the table may take several of the terminal's.
    fn rows(&self, line: &Line, widths: &[usize]) -> Vec<Vec<columns::Cell>> {
        let stack = |((cell, heading), &width): ((&Cell, &Heading), &usize)| {
            let texts = texts(line, cell, heading.role);
            let texts = match heading.role {
                Role::Effect | Role::Input | Role::Output => {
                    texts.iter().flat_map(|it| wrapped(it, width)).collect()
                }
                _ => texts,
            };
            let drawn = |text: String| {
                let drawn =
                    columns::Cell::new(&text, width).styled(style(line, cell, heading.role));
                if heading.role == Role::Line { drawn.right_aligned() } else { drawn }
            };
            texts.into_iter().map(drawn).collect::<Vec<_>>()
        };
        let stacks: Vec<_> = line.cells.iter().zip(&self.headings).zip(widths).map(stack).collect();
        let height = stacks.iter().map(Vec::len).max().unwrap_or(0);
        let row =
            |at| stacks.iter().map(|it: &Vec<_>| it.get(at).cloned().unwrap_or_default()).collect();
        (0..height).map(row).collect()
    }
}

fn total(widths: &[usize]) -> usize {
    widths.iter().map(|width| width + GAP).sum::<usize>() - GAP
}

fn texts(line: &Line, cell: &Cell, role: Role) -> Vec<String> {
    match role {
        Role::Statement => vec![" ".repeat(line.indent) + &cell.text],
        _ if cell.text.is_empty() => Vec::new(),
        Role::Variable => vec![format!("{}{}", if cell.is_changed { '*' } else { ' ' }, cell.text)],
        _ => lines_of(&cell.text, role),
    }
}

fn style(line: &Line, cell: &Cell, role: Role) -> Style {
    match (role, line.verdict) {
        (Role::Variable | Role::Effect, _) if cell.is_changed => CHANGED,
        (Role::Line | Role::Call | Role::Variable, _) => Style::new().dimmed(),
        (Role::Condition | Role::Effect, Some(true)) => AnsiColor::Green.on_default(),
        (Role::Condition | Role::Effect, Some(false)) => AnsiColor::Red.on_default(),
        (Role::Statement, _) if line.kind == RowKind::Unfinished => {
            AnsiColor::Red.on_default().bold()
        }
        (Role::Input, _) => AnsiColor::Cyan.on_default(),
        _ => Style::new(),
    }
}

/// Breaks after a blank where it can.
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
