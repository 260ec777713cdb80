//! Lays a trace out as headers and cells, which each output format then draws.

use std::collections::HashMap;

use super::{RowKind, Trace, TraceRow, VariableCell};
use crate::base::diagnostics::catalog::{TraceHeading, TraceNote};
use crate::base::diagnostics::{Language, Wording};

/// Rows of calls deeper than this are indented no further.
const DEEPEST_INDENT: usize = 6;

/// The limits to try on how many columns an array or a record is spread over, from the widest
/// layout to the narrowest. Each is a `max_parts` for [`Trace::table`].
pub const PART_LIMITS: [usize; 4] = [usize::MAX, 10, 5, 1];

pub struct Table {
    pub headers: Vec<ColumnHeader>,
    pub lines: Vec<TableLine>,
    /// Notes for the reader, such as that the table was cut.
    pub notes: Vec<String>,
}

pub struct ColumnHeader {
    pub role: ColumnRole,
    pub title: String,
    /// In a variable's column, the routine that declares the variable.
    pub routine: String,
    /// Whether another routine has a variable with the same name as this column's variable.
    pub is_ambiguous: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ColumnRole {
    Line,
    Call,
    Statement,
    Variable,
    /// A single column for the variables, the condition and the result, in a narrow table.
    Effect,
    Condition,
    Result,
    Input,
    Output,
}

pub struct TableLine {
    pub kind: RowKind,
    pub indent: usize,
    pub condition_value: Option<bool>,
    /// The line's cells, one for each header.
    pub cells: Vec<TableCell>,
}

#[derive(Clone, Default)]
pub struct TableCell {
    pub text: String,
    pub is_changed: bool,
    /// Whether the cell's text is a list of changes, as in `v[3] = 7`, rather than a value.
    is_list: bool,
}

impl ColumnHeader {
    fn of(role: ColumnRole, language: Language) -> Self {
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

/// Maps a trace column and the path of one of its parts to an index among the variable headers.
type HeaderIndices<'a> = HashMap<(usize, Option<&'a str>), usize>;

impl Trace {
    /// Lays the trace out. An array or a record gets a column for each assigned part, if it has at
    /// most `max_parts` of them.
    pub fn table(&self, max_parts: usize, language: Language) -> Table {
        let fixed = |roles: &'static [ColumnRole]| {
            let is_used = |role: &ColumnRole| match role {
                ColumnRole::Line | ColumnRole::Statement => true,
                ColumnRole::Call => self.rows.iter().any(|row| row.depth > 0),
                ColumnRole::Output if self.later_output.iter().any(|text| !text.is_empty()) => true,
                _ => self.rows.iter().any(|row| !text_of(row, *role).is_empty()),
            };
            roles.iter().copied().filter(is_used).collect::<Vec<_>>()
        };
        let before = fixed(&[ColumnRole::Line, ColumnRole::Call, ColumnRole::Statement]);
        let after = fixed(&[
            ColumnRole::Condition,
            ColumnRole::Result,
            ColumnRole::Input,
            ColumnRole::Output,
        ]);
        let (variables, indices) = self.variable_headers(max_parts, language);

        let later = self.later_output.clone().map(|output| TraceRow {
            text: "…".to_owned(),
            output,
            ..TraceRow::default()
        });
        let line = |row: &TraceRow| {
            let mut values = vec![TableCell::default(); variables.len()];
            for entry in &row.entries {
                if let Some(&index) = indices.get(&(entry.column, entry.path.as_deref())) {
                    let &VariableCell { ref text, is_changed, is_list, .. } = entry;
                    values[index] = TableCell { text: text.clone(), is_changed, is_list };
                }
            }
            let cell = |&role| TableCell { text: text_of(row, role), ..TableCell::default() };
            let cells =
                before.iter().map(cell).chain(values).chain(after.iter().map(cell)).collect();
            TableLine {
                kind: row.kind,
                indent: row.depth.min(DEEPEST_INDENT),
                condition_value: row.condition_value,
                cells,
            }
        };
        let lines = self.rows.iter().chain(&later).map(line).collect();

        let header = |&role| ColumnHeader::of(role, language);
        let headers =
            before.iter().map(header).chain(variables).chain(after.iter().map(header)).collect();
        let notes = [
            later.map(|_| TraceNote::Cut { rows: self.rows.len() }),
            self.has_omitted_variables.then_some(TraceNote::TooManyVariables),
        ];
        let notes = notes.iter().flatten().map(|note| note.text(language)).collect();
        Table { headers, lines, notes }
    }

    fn variable_headers(
        &self,
        max_parts: usize,
        language: Language,
    ) -> (Vec<ColumnHeader>, HeaderIndices<'_>) {
        // The variables of a routine stay together, and the heap variables come last.
        let mut order: Vec<_> = self.columns.iter().enumerate().collect();
        order.sort_by_cached_key(|(_, column)| {
            let first = self.columns.iter().position(|other| other.routine == column.routine);
            (column.name.is_empty(), first)
        });
        let (mut headers, mut indices) = (Vec::new(), HeaderIndices::new());
        for (number, column) in order {
            let is_ambiguous = self.columns.iter().filter(|it| it.name == column.name).count() > 1;
            let mut parts: Vec<_> =
                column.parts.iter().map(|(path, &at)| (at, Some(&**path))).collect();
            parts.sort();
            if parts.is_empty() || parts.len() > max_parts || column.has_too_many_parts {
                parts = vec![(0, None)];
            }
            for (_, path) in parts {
                let title = match column.name.as_str() {
                    "" => title_of(ColumnRole::Variable).text(language),
                    name => format!("{name}{}", path.unwrap_or_default()),
                };
                indices.insert((number, path), headers.len());
                let routine = column.routine.clone();
                headers.push(ColumnHeader {
                    role: ColumnRole::Variable,
                    title,
                    routine,
                    is_ambiguous,
                });
            }
        }
        (headers, indices)
    }
}

impl Table {
    /// Merges the variable, condition and result columns into one that lists each statement's
    /// effect.
    pub fn condensed(mut self, language: Language) -> Self {
        let is_effect = |role| {
            matches!(role, ColumnRole::Variable | ColumnRole::Condition | ColumnRole::Result)
        };
        let Some(start) = self.headers.iter().position(|it| is_effect(it.role)) else {
            return self;
        };
        let range = start..start + self.headers.iter().filter(|it| is_effect(it.role)).count();
        let merged: Vec<_> = self
            .headers
            .splice(range.clone(), [ColumnHeader::of(ColumnRole::Effect, language)])
            .collect();
        for line in &mut self.lines {
            let is_changed = line.cells.iter().any(|cell| cell.is_changed);
            let effects = line.cells.drain(range.clone()).zip(&merged).filter_map(effect);
            let text = effects.collect::<Vec<_>>().join("\n");
            line.cells.insert(start, TableCell { text, is_changed, is_list: true });
        }
        self
    }
}

fn effect((cell, header): (TableCell, &ColumnHeader)) -> Option<String> {
    let text = cell.text.replace('\n', "␊");
    match header.role {
        _ if text.is_empty() => None,
        ColumnRole::Variable if !cell.is_changed => None,
        ColumnRole::Variable if !cell.is_list => Some(format!("{} = {text}", header.title)),
        ColumnRole::Result => Some(format!("{}: {text}", header.title)),
        _ => Some(text),
    }
}

fn title_of(role: ColumnRole) -> TraceHeading {
    match role {
        ColumnRole::Line => TraceHeading::Line,
        ColumnRole::Call => TraceHeading::Call,
        ColumnRole::Statement => TraceHeading::Statement,
        ColumnRole::Variable => TraceHeading::Created,
        ColumnRole::Effect => TraceHeading::Effect,
        ColumnRole::Condition => TraceHeading::Condition,
        ColumnRole::Result => TraceHeading::Result,
        ColumnRole::Input => TraceHeading::Input,
        ColumnRole::Output => TraceHeading::Output,
    }
}

fn text_of(row: &TraceRow, role: ColumnRole) -> String {
    match role {
        ColumnRole::Line => row.line.clone(),
        ColumnRole::Variable | ColumnRole::Effect => String::new(),
        ColumnRole::Call => row.call.clone(),
        ColumnRole::Statement => {
            let mark = match row.kind {
                RowKind::Statement => "",
                RowKind::Call => "→ ",
                RowKind::Resumed => "← ",
                RowKind::Unfinished => "× ",
            };
            format!("{mark}{}", row.text)
        }
        ColumnRole::Condition => row.condition.clone(),
        ColumnRole::Result => row.result.clone(),
        ColumnRole::Input => row.input.join("\n"),
        ColumnRole::Output => row.output.clone(),
    }
}

/// Splits a cell into lines. In program output each line end becomes `↵`, so that empty lines show.
pub fn lines_of(text: &str, role: ColumnRole) -> Vec<String> {
    match role {
        ColumnRole::Output => {
            text.split_inclusive('\n').map(|line| line.replace('\n', "↵")).collect()
        }
        ColumnRole::Input | ColumnRole::Effect => text.lines().map(str::to_owned).collect(),
        _ => vec![text.to_owned()],
    }
}
