//! A trace as headings and cells, which each format then draws.

use std::collections::HashMap;

use super::{Entry, Row, RowKind, Trace};
use crate::base::diagnostics::catalog::{TraceHeading, TraceNote};
use crate::base::diagnostics::{Language, Wording};

/// Rows of calls deeper than this are indented no further.
const DEEPEST_INDENT: usize = 6;

/// To make a table narrower, arrays and records of more than so many parts share one column.
pub const MOST_PARTS: [usize; 4] = [usize::MAX, 10, 5, 1];

pub struct Table {
    pub headings: Vec<Heading>,
    pub lines: Vec<Line>,
    /// What the reader must know of the table, such as that it was cut.
    pub notes: Vec<String>,
}

pub struct Heading {
    pub role: Role,
    pub title: String,
    /// Of a variable: its routine, and whether another routine has one of the same name.
    pub routine: String,
    pub is_ambiguous: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Line,
    Call,
    Statement,
    Variable,
    /// The variables, the condition and the result in one, for a narrow table.
    Effect,
    Condition,
    Result,
    Input,
    Output,
}

pub struct Line {
    pub kind: RowKind,
    pub indent: usize,
    pub verdict: Option<bool>,
    /// One for each heading.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Default)]
pub struct Cell {
    pub text: String,
    pub is_changed: bool,
    /// See [`Entry::is_list`].
    is_list: bool,
}

impl Heading {
    fn of(role: Role, language: Language) -> Self {
        let title = title_of(role).text(language);
        Self { role, title, routine: String::new(), is_ambiguous: false }
    }

    pub fn full_title(&self) -> String {
        match self.is_ambiguous && !self.routine.is_empty() {
            true => format!("{} ({})", self.title, self.routine),
            false => self.title.clone(),
        }
    }
}

/// The place among the variables' headings of each column of a trace, or of each part of one.
type Places<'a> = HashMap<(usize, Option<&'a str>), usize>;

impl Trace {
    /// An array or a record gets a column for each part in use, if those are at most `most_parts`.
    pub fn table(&self, most_parts: usize, language: Language) -> Table {
        let fixed = |roles: &'static [Role]| {
            let is_used = |role: &Role| match role {
                Role::Line | Role::Statement => true,
                Role::Call => self.rows.iter().any(|row| row.depth > 0),
                Role::Output if self.later_output.iter().any(|text| !text.is_empty()) => true,
                _ => self.rows.iter().any(|row| !text_of(row, *role).is_empty()),
            };
            roles.iter().copied().filter(is_used).collect::<Vec<_>>()
        };
        let before = fixed(&[Role::Line, Role::Call, Role::Statement]);
        let after = fixed(&[Role::Condition, Role::Result, Role::Input, Role::Output]);
        let (variables, places) = self.variable_headings(most_parts, language);

        let later = self.later_output.clone().map(|output| Row {
            text: "…".to_owned(),
            output,
            ..Row::default()
        });
        let line = |row: &Row| {
            let mut values = vec![Cell::default(); variables.len()];
            for entry in &row.entries {
                if let Some(&place) = places.get(&(entry.column, entry.path.as_deref())) {
                    let &Entry { ref text, is_changed, is_list, .. } = entry;
                    values[place] = Cell { text: text.clone(), is_changed, is_list };
                }
            }
            let cell = |&role| Cell { text: text_of(row, role), ..Cell::default() };
            let cells =
                before.iter().map(cell).chain(values).chain(after.iter().map(cell)).collect();
            Line {
                kind: row.kind,
                indent: row.depth.min(DEEPEST_INDENT),
                verdict: row.verdict,
                cells,
            }
        };
        let lines = self.rows.iter().chain(&later).map(line).collect();

        let heading = |&role| Heading::of(role, language);
        let headings =
            before.iter().map(heading).chain(variables).chain(after.iter().map(heading)).collect();
        let notes = [
            later.map(|_| TraceNote::Cut { rows: self.rows.len() }),
            self.lacks_variables.then_some(TraceNote::TooManyVariables),
        ];
        let notes = notes.iter().flatten().map(|note| note.text(language)).collect();
        Table { headings, lines, notes }
    }

    fn variable_headings(
        &self,
        most_parts: usize,
        language: Language,
    ) -> (Vec<Heading>, Places<'_>) {
        // The variables of a routine stay together, and those with no name come last.
        let mut order: Vec<_> = self.columns.iter().enumerate().collect();
        order.sort_by_cached_key(|(_, column)| {
            let first = self.columns.iter().position(|other| other.routine == column.routine);
            (column.name.is_empty(), first)
        });
        let (mut headings, mut places) = (Vec::new(), Places::new());
        for (number, column) in order {
            let is_ambiguous = self.columns.iter().filter(|it| it.name == column.name).count() > 1;
            let mut parts: Vec<_> =
                column.parts.iter().map(|(path, &at)| (at, Some(&**path))).collect();
            parts.sort();
            if parts.is_empty() || parts.len() > most_parts || column.has_too_many_parts {
                parts = vec![(0, None)];
            }
            for (_, path) in parts {
                let title = match column.name.as_str() {
                    "" => title_of(Role::Variable).text(language),
                    name => format!("{name}{}", path.unwrap_or_default()),
                };
                places.insert((number, path), headings.len());
                let routine = column.routine.clone();
                headings.push(Heading { role: Role::Variable, title, routine, is_ambiguous });
            }
        }
        (headings, places)
    }
}

impl Table {
    /// With one column that tells what each statement did, in place of one for each variable.
    pub fn condensed(mut self, language: Language) -> Self {
        let is_effect = |role| matches!(role, Role::Variable | Role::Condition | Role::Result);
        let Some(start) = self.headings.iter().position(|it| is_effect(it.role)) else {
            return self;
        };
        let range = start..start + self.headings.iter().filter(|it| is_effect(it.role)).count();
        let merged: Vec<_> =
            self.headings.splice(range.clone(), [Heading::of(Role::Effect, language)]).collect();
        for line in &mut self.lines {
            let is_changed = line.cells.iter().any(|cell| cell.is_changed);
            let effects = line.cells.drain(range.clone()).zip(&merged).filter_map(effect);
            let text = effects.collect::<Vec<_>>().join("\n");
            line.cells.insert(start, Cell { text, is_changed, is_list: true });
        }
        self
    }
}

fn effect((cell, heading): (Cell, &Heading)) -> Option<String> {
    let text = cell.text.replace('\n', "␊");
    match heading.role {
        _ if text.is_empty() => None,
        Role::Variable if !cell.is_changed => None,
        Role::Variable if !cell.is_list => Some(format!("{} = {text}", heading.title)),
        Role::Result => Some(format!("{}: {text}", heading.title)),
        _ => Some(text),
    }
}

fn title_of(role: Role) -> TraceHeading {
    match role {
        Role::Line => TraceHeading::Line,
        Role::Call => TraceHeading::Call,
        Role::Statement => TraceHeading::Statement,
        Role::Variable => TraceHeading::Created,
        Role::Effect => TraceHeading::Effect,
        Role::Condition => TraceHeading::Condition,
        Role::Result => TraceHeading::Result,
        Role::Input => TraceHeading::Input,
        Role::Output => TraceHeading::Output,
    }
}

fn text_of(row: &Row, role: Role) -> String {
    match role {
        Role::Line if row.line > 0 => row.line.to_string(),
        Role::Line | Role::Variable | Role::Effect => String::new(),
        Role::Call => row.call.clone(),
        Role::Statement => {
            let mark = match row.kind {
                RowKind::Statement => "",
                RowKind::Call => "→ ",
                RowKind::Resumed => "← ",
                RowKind::Unfinished => "× ",
            };
            format!("{mark}{}", row.text)
        }
        Role::Condition => row.condition.clone(),
        Role::Result => row.result.clone(),
        Role::Input => row.input.join("\n"),
        Role::Output => row.output.clone(),
    }
}

/// The lines of a cell. One that the program ended says so, since an empty one would not show.
pub fn lines_of(text: &str, role: Role) -> Vec<String> {
    match role {
        Role::Output => text.split_inclusive('\n').map(|line| line.replace('\n', "↵")).collect(),
        Role::Input | Role::Effect => text.lines().map(str::to_owned).collect(),
        _ => vec![text.to_owned()],
    }
}
