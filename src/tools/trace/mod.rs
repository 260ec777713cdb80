//! The desk check (trace table, or *teste de mesa*): a row for each statement that runs. It does no
//! I/O.
//!
//! A [`Tracer`] is resumed like a machine and yields a [`Trace`], which is laid out as a [`Table`].

mod html;
mod plain;
pub mod table;
mod text;
mod tracker;

pub use table::Table;
pub use tracker::{Column, Selection, VariableCell};

use crate::backend::ir::{Probe, ProbeKind, StatementPart};
use crate::backend::vm::{Event, Machine, ProbeHit, Resumable};
use crate::base::diagnostics::catalog::TracePlaceholder;
use crate::base::diagnostics::{Diagnostic, Language, Wording};
use crate::frontend::ast::TypeId;
use crate::runtime::KeyReply;
use crate::tools::driver::Limits;
use crate::tools::observe::RunObserver;
use tracker::VariableTracker;

pub const DEFAULT_ROWS: u64 = 1000;

/// The default step limit. The table is shown only after the run, so an endless run must be
/// stopped.
pub const DEFAULT_STEPS: u64 = 10_000_000;

/// The default limit on work with texts, arrays and files. One step may copy a huge text or array,
/// so the step limit alone does not bound how long a trace takes.
const DEFAULT_EFFORT: u64 = 500_000_000;

/// The most characters of a value that the trace table shows.
const MAX_VALUE_LENGTH: usize = 40;
/// The most characters of a statement's source that a row of the trace keeps.
const MAX_STATEMENT_LENGTH: usize = 200;
/// The most bytes kept of one statement's output, until the rows hold `MAX_TABLE_OUTPUT` in all.
const MAX_ROW_OUTPUT: usize = 64 * 1024;
const MAX_TABLE_OUTPUT: usize = 1024 * 1024;
/// The most bytes of output kept per row once the rows hold `MAX_TABLE_OUTPUT` bytes. Also the most
/// kept of all that the program writes after the last row.
const MAX_LATER_OUTPUT: usize = 1000;

/// The limits that the user has `given`, with defaults that end any endless program.
pub fn limits(given: Limits) -> Limits {
    let is_limited = given.timeout.is_some() || given.max_steps.is_some();
    Limits {
        max_steps: given.max_steps.or(Some(DEFAULT_STEPS)),
        max_effort: (!is_limited).then_some(DEFAULT_EFFORT),
        ..given
    }
}

#[derive(Default)]
pub struct Trace {
    pub columns: Vec<Column>,
    pub rows: Vec<TraceRow>,
    /// If the row limit was reached, the start of what the program wrote after the last row.
    pub later_output: Option<String>,
    /// Whether the trace leaves out some variables because it reached its limit on columns.
    pub has_omitted_variables: bool,
}

/// One executed statement, with the state that it left.
#[derive(Default)]
pub struct TraceRow {
    pub kind: RowKind,
    /// The line's number, and its file if that is not the main one.
    pub line: String,
    pub text: String,
    /// The routine call that runs the row's statement, as name and call number: `fatorial#2`.
    pub call: String,
    /// The nesting depth of the call that runs the row's statement. The main program is 0.
    pub depth: usize,
    pub entries: Vec<VariableCell>,
    /// The value of the statement's condition, or the selector of a case statement.
    pub condition: String,
    pub condition_value: Option<bool>,
    /// The function's return value, in the row where it returns.
    pub result: String,
    pub input: Vec<String>,
    pub output: String,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum RowKind {
    #[default]
    Statement,
    /// A trace row that marks the start of a call to a routine.
    Call,
    /// A trace row for the rest of a statement, after a routine that it called has returned.
    Resumed,
    /// A trace row for a statement that was still running when the run ended.
    Unfinished,
}

/// What the tracer keeps for each call in progress.
#[derive(Default)]
struct TracedCall {
    name: String,
    /// The depth of the innermost call of each routine. The table shows those calls' variables.
    shown: Vec<usize>,
    /// The probe (a hook in the bytecode) before the statement or clause that this call has begun
    /// and not finished.
    running: Option<Probe>,
}

pub struct Tracer<'a> {
    observer: RunObserver<'a>,
    language: Language,
    max_rows: usize,
    trace: Trace,
    tracker: VariableTracker,
    levels: Vec<TracedCall>,
    /// The unfinished trace row of the statement that is running.
    open: Option<TraceRow>,
    /// The input that the program has read since the last row of the trace.
    input: Vec<String>,
    /// The output that the program has written since the last row of the trace.
    output: String,
    /// How many bytes of the program's output the trace's rows hold so far.
    output_kept: usize,
    /// The program's output that the driver, which runs the program, has not collected yet.
    undelivered: String,
}

impl<'a> Tracer<'a> {
    pub fn new(
        observer: RunObserver<'a>,
        selection: Selection,
        max_rows: usize,
        language: Language,
    ) -> Self {
        Self {
            observer,
            language,
            max_rows,
            trace: Trace::default(),
            tracker: VariableTracker::new(selection),
            levels: vec![TracedCall { shown: vec![0], ..TracedCall::default() }],
            open: None,
            input: Vec::new(),
            output: String::new(),
            output_kept: 0,
            undelivered: String::new(),
        }
    }

    /// Returns the trace so far, however the run ended.
    pub fn finish(mut self, has_reached_end: bool) -> Trace {
        if let Some(row) = self.open.as_mut().filter(|_| !has_reached_end) {
            row.kind = RowKind::Unfinished;
        }
        self.close();
        let (columns, has_omitted_variables) = self.tracker.finish();
        Trace { columns, has_omitted_variables, ..self.trace }
    }

    fn handle_probe(&mut self, ProbeHit { probe, value }: ProbeHit) {
        let probe = self.observer.program.probes.all[probe];
        let depth = self.observer.calls().len() - 1;
        match probe.kind {
            ProbeKind::Wrote(ty) => self.tracker.note_write(&self.observer, ty, value),
            ProbeKind::Declared(id) => {
                self.end_part(depth);
                self.tracker.forget(&self.observer, self.observer.variable(depth, id));
            }
            ProbeKind::Before(part) => {
                self.end_part(depth);
                if part != StatementPart::End || !self.observer.is_main(depth) {
                    self.levels[depth].running = Some(probe);
                    self.begin(RowKind::Statement, &probe);
                }
            }
            ProbeKind::After => self.end_part(depth),
            ProbeKind::TestResult(condition_value) => {
                let running = self.levels[depth].running.map(|probe| probe.kind);
                let is_testing = running == Some(ProbeKind::Before(StatementPart::Test));
                if let Some(row) = self.open.as_mut().filter(|_| is_testing) {
                    row.condition = self.observer.memory().truth(condition_value).to_owned();
                    row.condition_value = Some(condition_value);
                }
                self.end_part(depth);
            }
            ProbeKind::CaseSubject(ty) => {
                let text = self.text(ty, value);
                self.open.iter_mut().for_each(|row| row.condition = text.clone());
                self.end_part(depth);
            }
            ProbeKind::Entered => self.enter(depth, &probe),
            ProbeKind::Leaving(ty) => {
                let text = if ty == TypeId::VOID { String::new() } else { self.text(ty, value) };
                self.open.iter_mut().for_each(|row| row.result = text.clone());
                self.end_part(depth);
                self.levels.pop();
                if let Some(caller) = self.levels[depth - 1].running {
                    self.begin(RowKind::Resumed, &caller);
                }
            }
        }
    }

    fn text(&self, ty: TypeId, word: u64) -> String {
        let memory = self.observer.memory();
        memory.text(memory.object(ty, word), MAX_VALUE_LENGTH)
    }

    fn enter(&mut self, depth: usize, probe: &Probe) {
        self.close();
        self.levels.truncate(depth);
        let calls = self.observer.calls();
        let is_other = |&at: &usize| calls[at].scope.routine != probe.scope.routine;
        let outer = self.levels[depth - 1].shown.iter().copied().filter(is_other);
        let shown = outer.chain([depth]).collect();
        self.levels.push(TracedCall { name: self.observer.name_of(depth), shown, running: None });
        self.tracker.note_arguments(&self.observer, depth);
        if !self.observer.is_main(depth) {
            self.begin(RowKind::Call, probe);
            self.close();
        }
    }

    fn begin(&mut self, kind: RowKind, probe: &Probe) {
        let (program, depth) = (self.observer.program, self.levels.len() - 1);
        let written = program.source.slice(program.span_of(probe));
        let text = match (probe.kind, probe.scope.routine) {
            (ProbeKind::Entered, _) => {
                one_line(&(written.to_owned() + &self.observer.arguments(depth, MAX_VALUE_LENGTH)))
            }
            (ProbeKind::Before(StatementPart::End), Some(routine)) => {
                TracePlaceholder::EndOf { routine: program.model()[routine].name.clone() }
                    .text(self.language)
            }
            _ => one_line(written),
        };
        let mains = (0..=depth.min(1)).filter(|&depth| self.observer.is_main(depth)).count();
        let (call, line) = (self.levels[depth].name.clone(), program.line_of(probe));
        self.open = Some(TraceRow {
            kind,
            line,
            text,
            call,
            depth: depth + 1 - mains,
            ..TraceRow::default()
        });
    }

    /// Ends the statement or clause that the call at `depth` was running, and any calls that it
    /// made.
    fn end_part(&mut self, depth: usize) {
        self.close();
        self.levels.truncate(depth + 1);
        self.levels[depth].running = None;
    }

    fn close(&mut self) {
        let (Some(mut row), Some(level)) = (self.open.take(), self.levels.last()) else { return };
        row.entries = self.tracker.read(&self.observer, &level.shown, row.kind == RowKind::Call);
        (row.input, row.output) =
            (std::mem::take(&mut self.input), std::mem::take(&mut self.output));
        if row.kind == RowKind::Resumed && row.has_no_effect() {
            return;
        }
        if self.trace.rows.len() < self.max_rows {
            self.output_kept += row.output.len();
            return self.trace.rows.push(row);
        }
        append(self.trace.later_output.get_or_insert_default(), &row.output, MAX_LATER_OUTPUT);
        self.observer.machine.ignore_probes();
    }

    fn collect_output(&mut self) {
        let written = self.observer.machine.take_output();
        match &mut self.trace.later_output {
            Some(later) => append(later, &written, MAX_LATER_OUTPUT),
            None if self.output_kept >= MAX_TABLE_OUTPUT => {
                append(&mut self.output, &written, MAX_LATER_OUTPUT)
            }
            None => append(&mut self.output, &written, MAX_ROW_OUTPUT),
        }
        self.undelivered += &written;
    }
}

impl Resumable for Tracer<'_> {
    fn resume(&mut self, steps: u64) -> Event {
        let deadline = self.machine().steps_taken().saturating_add(steps);
        loop {
            let event = self.observer.resume(deadline - self.machine().steps_taken());
            self.collect_output();
            let Event::Probed(hit) = event else { return event };
            self.handle_probe(hit);
            if self.trace.later_output.is_some() {
                self.open = None;
            }
        }
    }

    fn take_output(&mut self) -> String {
        std::mem::take(&mut self.undelivered)
    }

    fn give_input(&mut self, line: Option<&str>) {
        self.input.extend(line.filter(|_| self.open.is_some()).map(str::to_owned));
        self.observer.machine.give_input(line);
    }

    fn give_key(&mut self, reply: KeyReply) {
        self.observer.machine.give_key(reply);
    }

    fn machine(&self) -> &Machine<'_> {
        &self.observer.machine
    }

    fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        self.observer.machine.close_files()
    }
}

impl TraceRow {
    fn has_no_effect(&self) -> bool {
        [&self.condition, &self.result, &self.output].iter().all(|text| text.is_empty())
            && self.input.is_empty()
            && !self.entries.iter().any(|entry| entry.is_changed)
    }
}

fn one_line(written: &str) -> String {
    let start = &written[..written.floor_char_boundary(4 * MAX_STATEMENT_LENGTH)];
    let mut line = String::new();
    append(
        &mut line,
        &start.lines().map(str::trim).collect::<Vec<_>>().join(" "),
        MAX_STATEMENT_LENGTH,
    );
    line
}

/// Appends `more` to `text`, up to `room` bytes. The first overflow adds `…`.
fn append(text: &mut String, more: &str, room: usize) {
    let Some(left) = room.checked_sub(text.len()) else { return };
    if more.len() <= left {
        return text.push_str(more);
    }
    text.extend([&more[..more.ceil_char_boundary(left)], "…"]);
}
