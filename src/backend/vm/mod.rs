//! The register machine. It does no I/O: it runs until it needs its driver, and is then resumed.

mod aside;
mod assist;
mod dispatch;
mod faults;
mod inspection;
mod numbers;
mod resumable;
mod stack;
mod terms;
mod trace;

use std::sync::Arc;

use crate::backend::bytecode::Executable;
use crate::base::diagnostics::catalog::Limit;
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::runtime::{Console, Effect, Host, Outcome, Quota, Runtime, Stop, Word};
pub use aside::Unanswered;
use assist::Exit;
use dispatch::Cursor;
pub use inspection::Frame;
pub use resumable::Resumable;
use stack::Stack;

/// With at least this many calls in progress, running out of memory is blamed on recursion.
const DEEP_RECURSION: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub seed: u64,
    /// In bytes.
    pub max_memory: u64,
    /// Whether what is read is repeated in the output.
    pub echo: bool,
    /// Input is typed on the terminal that shows the output, so it is never repeated.
    pub input_is_visible: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { seed: 0, max_memory: 1 << 30, echo: false, input_is_visible: false }
    }
}

/// Why the machine came back to its driver.
#[derive(Debug)]
pub enum Event {
    /// It used its steps, or did much output or other work. It can go on at once.
    Paused,
    /// It can go on after [`Machine::give_line`] or [`Machine::end_input`].
    NeedsInput,
    /// The line was of the wrong kind and is dropped. Resuming asks for another.
    BadInput(Diagnostic),
    Effect(Effect),
    /// It passed a probe, and can go on at once.
    Probed(Sighting),
    Finished,
    Failed(Diagnostic),
}

/// What a program that was compiled for observation tells at one of its probes.
#[derive(Clone, Copy, Debug)]
pub struct Sighting {
    pub probe: usize,
    pub value: Word,
}

pub struct Machine<'a> {
    program: &'a Executable,
    runtime: Runtime,
    stack: Stack,
    /// The program's long texts, once it has started.
    texts: Option<Vec<Word>>,
    cursor: Cursor,
    /// The instruction to point at: the last one begun, which an effect has already finished.
    current: usize,
    steps_taken: u64,
    heeds_probes: bool,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Executable, settings: Settings, host: Box<dyn Host>) -> Self {
        let console = Console::new(settings.echo, settings.input_is_visible);
        let runtime = Runtime::new(console, Quota::new(settings.max_memory), settings.seed, host);
        Self {
            program,
            runtime,
            stack: Stack::new(),
            texts: None,
            cursor: Cursor::default(),
            current: 0,
            steps_taken: 0,
            heeds_probes: true,
        }
    }

    /// Runs for at most `steps` steps, a step being a jump taken or a call.
    pub fn resume(&mut self, steps: u64) -> Event {
        if self.texts.is_none() && self.start().is_err() {
            return Event::Failed(Diagnostic::new(
                self.memory_limit(),
                self.program.statics.largest,
            ));
        }
        let deadline = self.steps_taken.saturating_add(steps);
        let mut collected_at = None;
        loop {
            let exit = self.execute(deadline - self.steps_taken);
            self.current = self.cursor.pc;
            let stop = match exit {
                Exit::Paused => {
                    let texts = self.texts.as_deref().unwrap_or_default();
                    self.runtime.rest([texts, self.stack.in_use(self.cursor.base, self.program)]);
                    return Event::Paused;
                }
                Exit::Probed(sighting) => {
                    self.current -= 1;
                    return Event::Probed(sighting);
                }
                Exit::Halted => return Event::Finished,
                Exit::Failed(index) => {
                    return Event::Failed(self.refusal(self.program.failures[index].clone()));
                }
                Exit::StackFull => match self.stack.grow(&mut self.runtime.quota) {
                    Ok(()) => continue,
                    Err(stop) => stop,
                },
                Exit::Stopped(stop) => stop,
            };
            // Garbage may be all that fills the memory, so each instruction gets a second try.
            let moment = (self.cursor.pc, self.steps_taken);
            if !matches!(stop, Stop::OutOfMemory) || collected_at.replace(moment) == Some(moment) {
                return self.event(stop);
            }
            let texts = self.texts.as_deref().unwrap_or_default();
            self.runtime.collect([texts, self.stack.in_use(self.cursor.base, self.program)]);
        }
    }

    pub fn steps_taken(&self) -> u64 {
        self.steps_taken
    }

    /// The work on texts, arrays and files, which steps do not count: about one for each byte.
    pub fn effort(&self) -> u64 {
        self.runtime.total_effort()
    }

    /// What the program has written since the last call.
    pub fn take_output(&mut self) -> String {
        std::mem::take(&mut self.runtime.console.output)
    }

    /// Supplies one line of input, without its line end.
    pub fn give_line(&mut self, line: &str) {
        self.runtime.console.give_line(line);
    }

    pub fn end_input(&mut self) {
        self.runtime.console.end_input();
    }

    /// Places `problem` at the running instruction, with the calls that led there.
    pub fn diagnose(&self, problem: impl Problem + 'static) -> Diagnostic {
        self.diagnose_shared(Arc::new(problem))
    }

    /// Saves what the program wrote to files, however its run ended.
    pub fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        match self.runtime.save_files() {
            Err(Stop::Failed(problem)) => Err(self.diagnose_shared(problem.into()).into()),
            _ => Ok(()),
        }
    }

    /// Puts in memory those of the program's statics and texts that are not there yet.
    fn start(&mut self) -> Outcome<()> {
        let runtime = &mut self.runtime;
        let (statics, present) = (&self.program.statics, runtime.data.words.len() as u64);
        runtime.data.extend(statics.words.saturating_sub(present), &mut runtime.quota)?;
        for (address, words) in statics.contents.iter().filter(|(at, _)| *at >= present) {
            runtime.data.words[*address as usize..][..words.len()].copy_from_slice(words);
        }
        let mut texts = self.texts.take().unwrap_or_default();
        for text in &self.program.texts[texts.len()..] {
            texts.push(runtime.text(text)?.0);
        }
        self.texts = Some(texts);
        Ok(())
    }

    fn event(&mut self, stop: Stop) -> Event {
        match stop {
            Stop::NeedsInput => Event::NeedsInput,
            Stop::BadInput(problem) => Event::BadInput(self.diagnose_shared(problem.into())),
            Stop::Effect(effect) => {
                self.cursor.pc += 1;
                Event::Effect(effect)
            }
            Stop::OutOfMemory => Event::Failed(match self.stack.calls(self.cursor.base).count() {
                calls @ DEEP_RECURSION.. => self.diagnose(Limit::Recursion { calls }),
                _ => self.diagnose(self.memory_limit()),
            }),
            Stop::Failed(problem) => Event::Failed(self.diagnose_shared(problem.into())),
        }
    }

    fn diagnose_shared(&self, problem: Arc<dyn Problem>) -> Diagnostic {
        self.with_calls(terms::in_own_terms(
            self.program,
            problem,
            self.program.spans[self.current],
        ))
    }

    fn memory_limit(&self) -> Limit {
        Limit::Memory { mebibytes: self.runtime.quota.limit() >> 20 }
    }
}
