//! Runs a program a turn at a time. The page asks for each, so output never comes faster than it is
//! shown, and the page can stop the run between any two.

use std::rc::Rc;

use serde::Deserialize;
use serde_json::{Value, json};

use super::host::{Clock, PageHost};
use super::mailbox::Mailbox;
use super::stepping::{self, Stride};
use super::{Document, Failure, LANGUAGE, problems, table};
use crate::backend::vm::{Event, Machine, Resumable, Settings};
use crate::base::diagnostics::catalog::{InBrowser, Notice};
use crate::base::diagnostics::{Diagnostic, Wording};
use crate::base::source::{MEBIBYTE, printable};
use crate::pipeline::analyze;
use crate::runtime::Effect;
use crate::tools::debug::{DEEP_RECURSION, Debugger, Moving, Pause};
use crate::tools::driver::{self, Limits, Status, Stop};
use crate::tools::observe::{Observed, Observer};
use crate::tools::trace::{self, Selection, Tracer};

/// A phone's browser closes a tab that takes much more.
const MAX_MEMORY: usize = 128 * MEBIBYTE;

/// A turn ends after this long, or with this much for the console.
const TURN_MILLISECONDS: f64 = 12.0;
const TURN_BYTES: usize = 32 * 1024;
const TURN_PIECES: usize = 2000;

/// The steps between two looks at the clock.
const STEPS_AT_ONCE: u64 = 20_000;

/// Of a single longer write, the console could keep only the end.
const LONGEST_WRITE: usize = 512 * 1024;

#[derive(Deserialize)]
pub struct Launch {
    mode: Mode,
    seed: u64,
}

#[derive(Clone, Copy, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "camelCase")]
enum Mode {
    Run,
    Step,
    Trace,
}

/// What the page says to a turn.
#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Reply {
    GoOn,
    /// No line means the end of the input.
    Input {
        line: Option<String>,
    },
    /// The answer to a pause.
    Step {
        stride: Stride,
        breakpoints: Vec<usize>,
    },
    Stop,
}

pub async fn run(
    document: Document,
    Launch { mode, seed }: Launch,
    clock: Clock,
    page: Rc<Mailbox<Reply>>,
) -> Result<Value, Failure> {
    let analysis = analyze(&document.source, &document.options);
    let refusal = |errors: Vec<Diagnostic>| document.refusal(&errors);
    let settings =
        Settings { seed, max_memory: MAX_MEMORY as u64, echo: false, input_is_visible: true };
    let host = Box::new(PageHost::starting_now(clock));
    let mut session = Session { document: &document, clock, page: &page, mode, pieces: Vec::new() };
    match mode {
        Mode::Run => {
            let executable = analysis.compile().map_err(refusal)?;
            let mut machine = Machine::new(&executable, settings, host);
            let outcome = session.serve(&mut machine).await;
            Ok(session.conclude(outcome, &mut machine))
        }
        Mode::Step => {
            let program = Observed::compile(&analysis).map_err(refusal)?;
            let mut debugger = Debugger::new(&program, settings, host, LANGUAGE);
            let outcome = session.step(&mut debugger).await;
            Ok(session.conclude(outcome, &mut Moving::of(&mut debugger)))
        }
        Mode::Trace => {
            let program = Observed::compile(&analysis).map_err(refusal)?;
            let observer = Observer::new(&program, settings, host, LANGUAGE);
            let rows = trace::DEFAULT_ROWS as usize;
            let mut tracer = Tracer::new(observer, Selection::default(), rows, LANGUAGE);
            let outcome = session.serve(&mut tracer).await;
            let has_reached_end = outcome.is_ok();
            let mut turn = session.conclude(outcome, &mut tracer);
            turn["state"]["table"] = table::of(&tracer.finish(has_reached_end));
            Ok(turn)
        }
    }
}

struct Session<'a> {
    document: &'a Document,
    clock: Clock,
    page: &'a Mailbox<Reply>,
    mode: Mode,
    /// The texts and effects that the console has not been sent yet.
    pieces: Vec<Value>,
}

impl Session<'_> {
    async fn serve(&mut self, run: &mut dyn Resumable) -> Result<(), Stop> {
        while let Some(state) = self.take_turn(run)? {
            let turn = self.turn(state);
            match self.page.exchange(turn).await {
                Reply::GoOn | Reply::Step { .. } => {}
                Reply::Input { line } => run.give_input(line.as_deref()),
                Reply::Stop => return Err(Stop::Interrupted),
            }
        }
        Ok(())
    }

    async fn step(&mut self, debugger: &mut Debugger<'_>) -> Result<(), Stop> {
        loop {
            let mut moving = Moving::of(debugger);
            self.serve(&mut moving).await?;
            match moving.pause {
                Pause::Ended(errors) => {
                    return errors
                        .into_iter()
                        .next()
                        .map_or(Ok(()), |it| Err(Stop::Error(it.into())));
                }
                Pause::DeepRecursion => {
                    self.notify(&InBrowser::DeepRecursion { calls: DEEP_RECURSION })
                }
                _ => {}
            }
            let turn = self.turn(stepping::pause(debugger, self.document));
            match self.page.exchange(turn).await {
                Reply::Step { stride, breakpoints } => {
                    stepping::start(debugger, stride, &breakpoints)
                }
                Reply::Stop => return Err(Stop::Interrupted),
                Reply::GoOn | Reply::Input { .. } => {}
            }
        }
    }

    /// Runs until the page is needed, and says for what. None if the program has reached its end.
    fn take_turn(&mut self, run: &mut dyn Resumable) -> Result<Option<Value>, Stop> {
        let end = (self.clock.monotonic)() + TURN_MILLISECONDS;
        let mut bytes = 0;
        while bytes < TURN_BYTES && self.pieces.len() < TURN_PIECES {
            let event = run.resume(STEPS_AT_ONCE);
            bytes += self.write(&run.take_output());
            let state = match event {
                Event::Finished => return Ok(None),
                Event::Failed(error) => return Err(Stop::Error(error.into())),
                Event::Paused | Event::Probed(_) => None,
                Event::NeedsInput => Some(self.at("input", run.machine())),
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

    /// Gives the state to wait in, if the effect is a wait.
    fn perform(&mut self, effect: Effect, machine: &Machine) -> Option<Value> {
        self.pieces.push(match effect {
            Effect::ClearScreen => json!({ "clear": "screen" }),
            Effect::ClearRestOfLine => json!({ "clear": "line" }),
            Effect::MoveCursor { column, row } => json!({ "column": column, "row": row }),
            Effect::Foreground(color) => json!({ "foreground": color.0 }),
            Effect::Background(color) => json!({ "background": color.0 }),
            // The only cursor is that of the field in which a line is typed.
            Effect::ShowCursor(_) => return None,
            _ if self.mode == Mode::Trace => return None,
            Effect::Delay(delay) => {
                return Some(json!({ "kind": "delay", "milliseconds": delay.as_secs_f64() * 1e3 }));
            }
            Effect::Pause => return Some(self.at("key", machine)),
            Effect::Breakpoint => {
                self.notify(&Notice::Breakpoint { line: self.line_of(machine) });
                return Some(self.at("key", machine));
            }
        });
        None
    }

    /// A desk check comes when the run is over, so an endless one must be ended.
    fn limits(&self) -> Limits {
        if self.mode == Mode::Trace { trace::limits(Limits::default()) } else { Limits::default() }
    }

    fn conclude(&mut self, outcome: Result<(), Stop>, run: &mut dyn Resumable) -> Value {
        let ending = driver::conclude(outcome, run, &self.document.source, self.limits());
        let state = match ending.status {
            Status::Interrupted => self.at("stopped", run.machine()),
            _ => {
                json!({ "kind": "ended", "errors": problems::list(&ending.errors, self.document) })
            }
        };
        self.turn(state)
    }

    fn at(&self, kind: &str, machine: &Machine) -> Value {
        json!({ "kind": kind, "line": self.line_of(machine) })
    }

    fn line_of(&self, machine: &Machine) -> usize {
        driver::running_line(machine, &self.document.source)
    }

    fn turn(&mut self, state: Value) -> Value {
        json!({ "pieces": std::mem::take(&mut self.pieces), "state": state })
    }
}
