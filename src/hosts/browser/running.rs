//! Runs a program in time slices. The page requests each slice, so output never comes faster than
//! it is shown, and the page can stop the run between any two.

use std::rc::Rc;

use serde::Deserialize;
use serde_json::{Value, json};

use super::host::{Clock, PageHost};
use super::mailbox::Mailbox;
use super::stepping::{self, StepCommand};
use super::{LANGUAGE, PageDocument, RequestFailure, keys, problems, table};
use crate::backend::vm::{Event, Machine, Resumable, Settings};
use crate::base::diagnostics::catalog::{InBrowser, Notice};
use crate::base::diagnostics::{Diagnostic, Wording};
use crate::base::source::{MEBIBYTE, printable};
use crate::pipeline::analyze;
use crate::runtime::{Effect, KeyReply, KeyRequest};
use crate::tools::debug::{DEEP_RECURSION, Debugger, MotionRunner, Pause};
use crate::tools::driver::{self, Limits, PollThrottle, Status, StopReason};
use crate::tools::observe::{ObservedProgram, RunObserver};
use crate::tools::trace::{self, Selection, Tracer};

/// The memory limit of a run. A phone's browser closes a tab that takes much more.
const MAX_MEMORY: usize = 128 * MEBIBYTE;

/// The longest that a program runs before the page gets control back. The slice ends sooner if its
/// output reaches `SLICE_BYTES` or `SLICE_PIECES`.
const SLICE_MILLISECONDS: f64 = 12.0;
const SLICE_BYTES: usize = 32 * 1024;
const SLICE_PIECES: usize = 2000;

/// How many VM steps run between two checks of the clock.
const STEPS_AT_ONCE: u64 = 20_000;

/// Only this many final bytes of one write are sent, since the console would keep no more.
const LONGEST_WRITE: usize = 512 * 1024;

#[derive(Deserialize)]
pub struct LaunchOptions {
    mode: RunMode,
    seed: u64,
}

#[derive(Clone, Copy, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "camelCase")]
enum RunMode {
    Run,
    Step,
    Trace,
}

/// The page's reply at the end of a time slice.
#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Reply {
    GoOn,
    /// A line that the user typed. `None` ends the input.
    Input {
        line: Option<String>,
    },
    /// The page's answer when the program asks for a key: the name of the key pressed, or `None` if
    /// there is none.
    Key {
        key: Option<String>,
    },
    /// The debugger command that ends a pause.
    Step {
        stride: StepCommand,
        breakpoints: Vec<usize>,
    },
    Stop,
}

pub async fn run(
    document: PageDocument,
    LaunchOptions { mode, seed }: LaunchOptions,
    clock: Clock,
    page: Rc<Mailbox<Reply>>,
) -> Result<Value, RequestFailure> {
    let analysis = analyze(&document.source, &document.options);
    let reject = |errors: Vec<Diagnostic>| document.reject(&errors);
    let settings =
        Settings { seed, max_memory: MAX_MEMORY as u64, echo: false, input_is_visible: true };
    let host = Box::new(PageHost::starting_now(clock));
    let mut session = RunSession {
        document: &document,
        clock,
        page: &page,
        mode,
        pieces: Vec::new(),
        throttle: PollThrottle::default(),
        has_no_key: false,
    };
    match mode {
        RunMode::Run => {
            let executable = analysis.compile().map_err(reject)?;
            let mut machine = Machine::new(&executable, settings, host);
            let outcome = session.serve(&mut machine).await;
            Ok(session.conclude(outcome, &mut machine))
        }
        RunMode::Step => {
            let program = ObservedProgram::compile(&analysis).map_err(reject)?;
            let mut debugger = Debugger::new(&program, settings, host, LANGUAGE);
            let outcome = session.step(&mut debugger).await;
            Ok(session.conclude(outcome, &mut MotionRunner::of(&mut debugger)))
        }
        RunMode::Trace => {
            let program = ObservedProgram::compile(&analysis).map_err(reject)?;
            let observer = RunObserver::new(&program, settings, host, LANGUAGE);
            let rows = trace::DEFAULT_ROWS as usize;
            let mut tracer = Tracer::new(observer, Selection::default(), rows, LANGUAGE);
            let outcome = session.serve(&mut tracer).await;
            let has_reached_end = outcome.is_ok();
            let mut message = session.conclude(outcome, &mut tracer);
            message["state"]["table"] = table::of(&tracer.finish(has_reached_end));
            Ok(message)
        }
    }
}

struct RunSession<'a> {
    document: &'a PageDocument,
    clock: Clock,
    page: &'a Mailbox<Reply>,
    mode: RunMode,
    /// The program's output texts and screen effects not yet sent to the page's console.
    pieces: Vec<Value>,
    throttle: PollThrottle,
    /// Whether the page said, just before this time slice, that no key has been pressed.
    has_no_key: bool,
}

impl RunSession<'_> {
    async fn serve(&mut self, run: &mut dyn Resumable) -> Result<(), StopReason> {
        while let Some(state) = self.run_slice(run)? {
            let message = self.message(state);
            let reply = self.page.exchange(message).await;
            self.has_no_key = matches!(reply, Reply::Key { key: None });
            match reply {
                Reply::GoOn | Reply::Step { .. } => {}
                Reply::Key { key } => {
                    let key = key.as_deref().and_then(keys::named);
                    run.give_key(key.map_or(KeyReply::NonePressed, KeyReply::Pressed));
                }
                Reply::Input { line } => run.give_input(line.as_deref()),
                Reply::Stop => return Err(StopReason::Interrupted),
            }
        }
        Ok(())
    }

    async fn step(&mut self, debugger: &mut Debugger<'_>) -> Result<(), StopReason> {
        loop {
            let mut runner = MotionRunner::of(debugger);
            self.serve(&mut runner).await?;
            match runner.pause {
                Pause::Ended(errors) => {
                    return errors
                        .into_iter()
                        .next()
                        .map_or(Ok(()), |it| Err(StopReason::Error(it.into())));
                }
                Pause::DeepRecursion => {
                    self.notify(&InBrowser::DeepRecursion { calls: DEEP_RECURSION })
                }
                _ => {}
            }
            self.has_no_key = false;
            let message = self.message(stepping::pause(debugger, self.document));
            match self.page.exchange(message).await {
                Reply::Step { stride, breakpoints } => {
                    stepping::start(debugger, stride, &breakpoints)
                }
                Reply::Stop => return Err(StopReason::Interrupted),
                Reply::GoOn | Reply::Input { .. } | Reply::Key { .. } => {}
            }
        }
    }

    /// Runs one time slice, and returns the state to send to the page. `None` if the program ended.
    fn run_slice(&mut self, run: &mut dyn Resumable) -> Result<Option<Value>, StopReason> {
        let end = (self.clock.monotonic)() + SLICE_MILLISECONDS;
        let mut bytes = 0;
        while bytes < SLICE_BYTES && self.pieces.len() < SLICE_PIECES {
            let event = run.resume(STEPS_AT_ONCE);
            bytes += self.write(&run.take_output());
            let state = match event {
                Event::Finished => return Ok(None),
                Event::Failed(error) => return Err(StopReason::Error(error.into())),
                Event::Paused | Event::Probed(_) => None,
                Event::NeedsInput => Some(self.at("input", run.machine())),
                Event::NeedsKey(request) => self.request_key(request, run),
                Event::BadInput(reason) => {
                    self.notify(&Notice::TypeAgain { reason: reason.problem.text(LANGUAGE) });
                    None
                }
                Event::Effect(effect) => self.perform(effect, run.machine()),
            };
            self.limits().check_counts(run.machine())?;
            if state.is_some() {
                return Ok(state);
            }
            if (self.clock.monotonic)() >= end {
                break;
            }
        }
        Ok(Some(json!({ "kind": "running" })))
    }

    /// Handles the program's `request` about the keyboard. Returns the message that asks the page
    /// for a key, or `None` if the request was answered here.
    fn request_key(&mut self, request: KeyRequest, run: &mut dyn Resumable) -> Option<Value> {
        run.give_key(match request {
            _ if self.mode == RunMode::Trace => KeyReply::NoKeyboard,
            KeyRequest::Read => return Some(self.at("key", run.machine())),
            KeyRequest::Peek => {
                let wait = self.throttle.next_wait();
                if !(self.has_no_key && wait.is_zero()) {
                    return Some(
                        json!({ "kind": "poll", "milliseconds": wait.as_secs_f64() * 1e3 }),
                    );
                }
                KeyReply::NonePressed
            }
        });
        None
    }

    fn notify(&mut self, notice: &dyn Wording) {
        self.pieces.push(json!({ "notice": printable(&notice.text(LANGUAGE)) }));
    }

    fn write(&mut self, text: &str) -> usize {
        if !text.is_empty() {
            let start = text.ceil_char_boundary(text.len().saturating_sub(LONGEST_WRITE));
            self.pieces.push(text[start..].into());
        }
        text.len()
    }

    /// Queues `effect` for the console. If the program must wait for it, returns the waiting state.
    fn perform(&mut self, effect: Effect, machine: &Machine) -> Option<Value> {
        let piece = match effect {
            Effect::ClearScreen => json!({ "clear": "screen" }),
            Effect::ClearRestOfLine => json!({ "clear": "line" }),
            Effect::ClearArea { column, row, columns, rows } => {
                for row in row..row.saturating_add(rows.into()) {
                    self.pieces.push(json!({ "column": column, "row": row }));
                    self.pieces.push(" ".repeat(columns.into()).into());
                }
                json!({ "column": column, "row": row })
            }
            Effect::MoveCursor { column, row } => json!({ "column": column, "row": row }),
            Effect::Colors { foreground, background } => {
                json!({ "foreground": foreground.0, "background": background.0 })
            }
            Effect::Foreground(color) => json!({ "foreground": color.0 }),
            Effect::Background(color) => json!({ "background": color.0 }),
            // The only cursor is that of the field in which a line is typed.
            Effect::ShowCursor(_) => return None,
            _ if self.mode == RunMode::Trace => return None,
            Effect::Delay(delay) => {
                return Some(json!({ "kind": "delay", "milliseconds": delay.as_secs_f64() * 1e3 }));
            }
            Effect::Breakpoint => {
                self.notify(&Notice::Breakpoint { line: self.line_of(machine) });
                return Some(self.at("breakpoint", machine));
            }
        };
        self.pieces.push(piece);
        None
    }

    /// The run's limits. Only a trace has any: its table is shown after the run, which must end.
    fn limits(&self) -> Limits {
        if self.mode == RunMode::Trace {
            trace::limits(Limits::default())
        } else {
            Limits::default()
        }
    }

    fn conclude(&mut self, outcome: Result<(), StopReason>, run: &mut dyn Resumable) -> Value {
        let ending = driver::conclude(outcome, run, &self.document.source, self.limits());
        let state = match ending.status {
            Status::Interrupted => self.at("stopped", run.machine()),
            _ => {
                json!({ "kind": "ended", "errors": problems::list(&ending.errors, self.document) })
            }
        };
        self.message(state)
    }

    fn at(&self, kind: &str, machine: &Machine) -> Value {
        json!({ "kind": kind, "line": self.line_of(machine) })
    }

    fn line_of(&self, machine: &Machine) -> usize {
        driver::running_line(machine, &self.document.source)
    }

    fn message(&mut self, state: Value) -> Value {
        json!({ "pieces": std::mem::take(&mut self.pieces), "state": state })
    }
}
