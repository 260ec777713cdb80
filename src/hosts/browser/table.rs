//! Converts a desk check (trace table) to the JSON that the page draws.

use serde_json::{Value, json};

use super::LANGUAGE;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::InBrowser;
use crate::tools::trace::Trace;
use crate::tools::trace::table::{ColumnHeader, PART_LIMITS, TableLine};

/// In a table with more columns than this, the parts of an array or a record share one column.
const PREFERRED_MAX_COLUMNS: usize = 24;

pub fn of(trace: &Trace) -> Value {
    let mut table = (PART_LIMITS.into_iter().map(|max_parts| trace.table(max_parts, LANGUAGE)))
        .find(|table| table.headers.len() <= PREFERRED_MAX_COLUMNS)
        .unwrap_or_else(|| trace.table(1, LANGUAGE));
    // The table's own notes name options of the command line.
    let notes = [
        trace.later_output.is_some().then_some(InBrowser::TableCut { rows: trace.rows.len() }),
        trace.has_omitted_variables.then_some(InBrowser::TooManyVariables),
    ];
    table.notes = notes.iter().flatten().map(|note| note.text(LANGUAGE)).collect();
    json!({
        "headings": Value::from_iter(table.headers.iter().map(header)),
        "rows": Value::from_iter(table.lines.iter().map(row)),
        "notes": table.notes,
        "csv": table.csv(LANGUAGE),
    })
}

fn header(header: &ColumnHeader) -> Value {
    json!({ "role": header.role.class(), "title": header.full_title() })
}

fn row(line: &TableLine) -> Value {
    let cells = line.cells.iter().map(|cell| json!([cell.text, cell.is_changed]));
    json!({
        "kind": line.kind.class(),
        "indent": line.indent,
        "verdict": line.condition_value,
        "cells": Value::from_iter(cells),
    })
}
