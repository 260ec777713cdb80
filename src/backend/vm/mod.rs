//! The register machine. It does no I/O: it runs until it needs its driver, and is then resumed.

mod backtrace;
mod debug_eval;
mod dispatch;
mod faults;
mod inspection;
mod numbers;
mod resumable;
mod slow_path;
mod source_names;
mod stack;

use std::sync::Arc;

use crate::backend::bytecode::Executable;
use crate::base::diagnostics::catalog::Limit;
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::runtime::{
    ConsoleBuffers, Effect, Host, KeyReply, KeyRequest, Outcome, Quota, Runtime, Trap, Word,
};
pub use debug_eval::EvalError;
use dispatch::Cursor;
pub use inspection::Frame;
pub use resumable::Resumable;
use slow_path::RunExit;
use stack::Stack;

/// With at least this many active calls, running out of memory is blamed on recursion.
const DEEP_RECURSION: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub seed: u64,
    /// The memory limit, in bytes.
    pub max_memory: u64,
    /// Whether input is echoed to the output.
    pub echo: bool,
    /// Whether input is typed on the terminal that shows the output, which disables the echo.
    pub input_is_visible: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { seed: 0, max_memory: 1 << 30, echo: false, input_is_visible: false }
    }
}

/// Why [`Machine::resume`] returned to its driver.
#[derive(Debug)]
pub enum Event {
    /// The machine used up its steps, or did much output or other work. It can resume at once.
    Paused,
    /// The program waits for input. The machine can resume after [`Machine::give_line`] or
    /// [`Machine::end_input`].
    NeedsInput,
    /// The program needs a key press. The machine can resume after [`Machine::give_key`].
    NeedsKey(KeyRequest),
    /// An invalid input line was dropped. Resuming reads another.
    BadInput(Diagnostic),
    Effect(Effect),
    /// The machine passed a probe, and can resume at once.
    Probed(ProbeHit),
    Finished,
    Failed(Diagnostic),
}

/// The index of a probe that the run has reached, and the value that the probe reports.
#[derive(Clone, Copy, Debug)]
pub struct ProbeHit {
    pub probe: usize,
    pub value: Word,
}

pub struct Machine<'a> {
    program: &'a Executable,
    runtime: Runtime,
    stack: Stack,
    /// The heap handles of the program's long text constants, or `None` before the run starts.
    texts: Option<Vec<Word>>,
    cursor: Cursor,
    /// The instruction that errors point at: the last one begun. After an effect or a probe, the
    /// cursor is already past it.
    current: usize,
    steps_taken: u64,
    stops_at_probes: bool,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Executable, settings: Settings, host: Box<dyn Host>) -> Self {
        let console = ConsoleBuffers::new(settings.echo, settings.input_is_visible);
        let runtime = Runtime::new(console, Quota::new(settings.max_memory), settings.seed, host);
        Self {
            program,
            runtime,
            stack: Stack::new(),
            texts: None,
            cursor: Cursor::default(),
            current: 0,
            steps_taken: 0,
            stops_at_probes: true,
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
                RunExit::Paused => {
                    let texts = self.texts.as_deref().unwrap_or_default();
                    self.runtime
                        .safepoint([texts, self.stack.in_use(self.cursor.base, self.program)]);
                    return Event::Paused;
                }
                RunExit::Probed(hit) => {
                    self.current -= 1;
                    return Event::Probed(hit);
                }
                RunExit::Halted => return Event::Finished,
                RunExit::Failed(index) => {
                    return Event::Failed(
                        self.compiled_failure(self.program.failures[index].clone()),
                    );
                }
                RunExit::StackFull => match self.stack.grow(&mut self.runtime.quota) {
                    Ok(()) => continue,
                    Err(stop) => stop,
                },
                RunExit::Stopped(stop) => stop,
            };
            // Memory may be full of garbage, so the instruction is retried once after a collection.
            let moment = (self.cursor.pc, self.steps_taken);
            if !matches!(stop, Trap::OutOfMemory) || collected_at.replace(moment) == Some(moment) {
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

    /// Takes the output written since the previous call.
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

    /// Answers [`Event::NeedsKey`].
    pub fn give_key(&mut self, reply: KeyReply) {
        self.runtime.keyboard.give(reply);
    }

    /// Reports `problem` at the current instruction, with a backtrace.
    pub fn diagnose(&self, problem: impl Problem + 'static) -> Diagnostic {
        self.diagnose_shared(Arc::new(problem))
    }

    /// Saves the program's open files. Call this however the run ended.
    pub fn close_files(&mut self) -> Result<(), Box<Diagnostic>> {
        match self.runtime.save_files() {
            Err(Trap::Failed(problem)) => Err(self.diagnose_shared(problem.into()).into()),
            _ => Ok(()),
        }
    }

    /// Loads the program's statics and text constants that are not in memory yet.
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

    fn event(&mut self, stop: Trap) -> Event {
        match stop {
            Trap::NeedsInput => Event::NeedsInput,
            Trap::NeedsKey(request) => Event::NeedsKey(request),
            Trap::BadInput(problem) => Event::BadInput(self.diagnose_shared(problem.into())),
            Trap::Effect(effect) => {
                self.cursor.pc += 1;
                Event::Effect(effect)
            }
            Trap::OutOfMemory => Event::Failed(match self.stack.calls(self.cursor.base).count() {
                calls @ DEEP_RECURSION.. => self.diagnose(Limit::Recursion { calls }),
                _ => self.diagnose(self.memory_limit()),
            }),
            Trap::Failed(problem) => Event::Failed(self.diagnose_shared(problem.into())),
        }
    }

    fn diagnose_shared(&self, problem: Arc<dyn Problem>) -> Diagnostic {
        self.with_backtrace(source_names::diagnose(
            self.program,
            problem,
            self.program.spans[self.current],
        ))
    }

    fn memory_limit(&self) -> Limit {
        Limit::Memory { mebibytes: self.runtime.quota.limit() >> 20 }
    }
}
