//! The desk check, as the page draws it.

use serde_json::{Value, json};

use super::LANGUAGE;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::InBrowser;
use crate::tools::trace::Trace;
use crate::tools::trace::table::{Heading, Line, MOST_PARTS};

/// Past this, the parts of an array or a record share a column.
const ROOMY_COLUMNS: usize = 24;

pub fn of(trace: &Trace) -> Value {
    let mut table = (MOST_PARTS.into_iter().map(|most_parts| trace.table(most_parts, LANGUAGE)))
        .find(|table| table.headings.len() <= ROOMY_COLUMNS)
        .unwrap_or_else(|| trace.table(1, LANGUAGE));
    // The table's own notes name options of the command line.
    let notes = [
        trace.later_output.is_some().then_some(InBrowser::TableCut { rows: trace.rows.len() }),
        trace.lacks_variables.then_some(InBrowser::TooManyVariables),
    ];
    table.notes = notes.iter().flatten().map(|note| note.text(LANGUAGE)).collect();
    json!({
        "headings": Value::from_iter(table.headings.iter().map(heading)),
        "rows": Value::from_iter(table.lines.iter().map(row)),
        "notes": table.notes,
        "csv": table.csv(LANGUAGE),
    })
}

fn heading(heading: &Heading) -> Value {
    json!({ "role": heading.role.class(), "title": heading.full_title() })
}

fn row(line: &Line) -> Value {
    let cells = line.cells.iter().map(|cell| json!([cell.text, cell.is_changed]));
    json!({
        "kind": line.kind.class(),
        "indent": line.indent,
        "verdict": line.verdict,
        "cells": Value::from_iter(cells),
    })
}
