//! The debugger: runs a program statement by statement, and can step back. It does no I/O.
//!
//! [`Debugger::start`] says how far to go, and [`Debugger::resume`] is then called until it returns
//! [`DebugEvent::Paused`]. During a pause, [`Debugger::calls`] and [`Debugger::evaluate`] show the
//! state. Stepping back replays the run from a recording, so no input is asked for twice, and no
//! output, effect or change to a file is repeated.

mod breakpoints;
mod expression;
mod history;
mod motion_runner;
mod recorded_run;
mod recording;
mod tape;
#[cfg(test)]
mod tests;
mod view;

pub use expression::ExpressionError;
pub use motion_runner::MotionRunner;
pub use recorded_run::RecordedRun;
pub use view::{CallView, VariableView};

use crate::backend::ir::{Probe, ProbeKind, StatementPart};
use crate::backend::vm::{Event, Machine, ProbeHit, Settings};
use crate::base::diagnostics::catalog::Limit;
use crate::base::diagnostics::{Diagnostic, Language};
use crate::frontend::ast::TypeId;
use crate::runtime::{Effect, Host, KeyReply, KeyRequest};
use crate::tools::observe::{ActiveCall, ObservedProgram, RunObserver};
use breakpoints::Breakpoints;
use history::RunHistory;
use recording::Recording;

/// The call depth at which the debugger pauses, once, to warn of runaway recursion.
pub const DEEP_RECURSION: usize = 100_000;

/// The most characters shown of a value.
const MAX_VALUE_LENGTH: usize = 600;

/// How far a debugger command runs. It ends at a pause point (a *stop*, in the names here): before
/// a statement, a test, or the end of a routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// Step into: runs to the next pause point, even one inside a called routine.
    Into,
    /// Step over: runs to the next pause point that is not inside a call made from here.
    Over,
    /// Step out: runs to the first pause point after the current call returns.
    Out,
    Continue,
    /// Runs forwards or backwards to the run's nth pause point, ignoring breakpoints. To step back,
    /// the debugger passes the number that [`Debugger::previous_stop`] returns.
    To(u64),
}

#[derive(Debug)]
pub enum DebugEvent {
    /// The debugger command has used up its budget of VM steps without pausing. The caller may
    /// resume it at once, or start another command.
    Working,
    /// The program waits for a line, which [`Debugger::give_input`] supplies.
    NeedsInput,
    /// The program asks about the keyboard, and [`Debugger::give_key`] answers.
    NeedsKey(KeyRequest),
    /// The input line was invalid, such as `abc` for an integer. Resuming asks for another.
    BadInput(Diagnostic),
    Effect(Effect),
    /// The debugger command, such as a step, has ended for this reason.
    Paused(Pause),
}

#[derive(Clone, Debug)]
pub enum Pause {
    Arrived,
    Breakpoint,
    /// The debugger paused because a breakpoint's condition could not be evaluated.
    FailedCondition(ExpressionError),
    /// The program reached a breakpoint statement of its own, such as VisuAlg's `pausa`.
    Requested,
    /// The debugger paused because [`DEEP_RECURSION`] calls are in progress.
    DeepRecursion,
    /// The run is over, with these errors if it failed. Only stepping back is possible now.
    Ended(Vec<Diagnostic>),
}

pub struct Debugger<'a> {
    run: Run<'a>,
    goal: Goal,
    settings: Settings,
    language: Language,
    recording: Recording,
    history: RunHistory<'a>,
    breakpoints: Breakpoints,
    /// The call depth at which the current debugger command, such as step over, started.
    first_level: usize,
    /// The name and the return value of the last function that the current command stepped out of.
    result: Option<(String, String)>,
    has_been_deep: bool,
}

/// One execution of the program. Stepping back replaces it with another.
struct Run<'a> {
    observer: RunObserver<'a>,
    /// How many times the run has reached a point where it could pause, such as before a statement.
    stops: u64,
    /// Whether the run stands exactly at a pause point, rather than in the middle of a statement.
    is_at_stop: bool,
    ending: Option<Vec<Diagnostic>>,
}

enum Goal {
    /// Pause at the next statement or test whose call depth is less than this.
    Shallower(usize),
    /// Pause at the run's nth pause point, counted from 1.
    Stop(u64),
    /// Pause as soon as the run reaches a statement or a test, and report this reason.
    Next(Pause),
    Reached(Pause),
}

impl<'a> Debugger<'a> {
    /// Creates a debugger that, once resumed, pauses before the program's first statement.
    pub fn new(
        program: &'a ObservedProgram<'a>,
        settings: Settings,
        host: Box<dyn Host>,
        language: Language,
    ) -> Self {
        Self::replaying(program, settings, Recording::new(host), language)
    }

    fn replaying(
        program: &'a ObservedProgram<'a>,
        settings: Settings,
        recording: Recording,
        language: Language,
    ) -> Self {
        recording.seek(Default::default());
        Self {
            run: Run::new(RunObserver::new(program, settings, recording.host(), language)),
            goal: Goal::Stop(1),
            settings,
            language,
            recording,
            history: RunHistory::default(),
            breakpoints: Breakpoints::of(program),
            first_level: 0,
            result: None,
            has_been_deep: false,
        }
    }

    /// Starts the program again, with the same seed and breakpoints. Input is asked for again.
    pub fn restart(&mut self, host: Box<dyn Host>) {
        let fresh = Self::new(self.program(), self.settings, host, self.language);
        self.breakpoints = std::mem::replace(self, fresh).breakpoints;
    }

    /// Starts `motion`, cancelling any motion in progress.
    pub fn start(&mut self, motion: Motion) {
        (self.first_level, self.result) = (self.level(), None);
        self.goal = match motion {
            Motion::Into => Goal::Shallower(usize::MAX),
            Motion::Over => Goal::Shallower(self.first_level + 1),
            Motion::Out => Goal::Shallower(self.first_level),
            Motion::Continue => Goal::Shallower(0),
            Motion::To(stop) => self.goal_for_stop(stop),
        };
        if let Some(errors) = &self.run.ending {
            self.goal = Goal::Reached(Pause::Ended(errors.clone()));
        }
    }

    /// Continues the current command, such as step over, for about `steps` statements.
    pub fn resume(&mut self, steps: u64) -> DebugEvent {
        let (last, mut is_overdue) = (self.run.stops.saturating_add(steps), false);
        loop {
            if let Goal::Reached(pause) = &self.goal {
                return DebugEvent::Paused(pause.clone());
            }
            self.run.is_at_stop = false;
            let event = self.run.observer.resume(steps.max(1));
            match self.recording.filter_event(&mut self.run.observer.machine, event) {
                Some(Event::Probed(hit)) => is_overdue |= self.handle_probe(hit),
                // The caller may abandon the motion, so prefer to yield when the run is at a stop.
                Some(Event::Paused) if is_overdue => return DebugEvent::Working,
                Some(Event::Paused) => is_overdue = true,
                Some(Event::NeedsInput) => return DebugEvent::NeedsInput,
                Some(Event::NeedsKey(request)) => return DebugEvent::NeedsKey(request),
                Some(Event::BadInput(reason)) => return DebugEvent::BadInput(reason),
                Some(Event::Effect(Effect::Breakpoint)) => self.pause_soon(Pause::Requested),
                Some(Event::Effect(effect)) => return DebugEvent::Effect(effect),
                Some(Event::Finished) => self.end(None),
                Some(Event::Failed(error)) => self.end(Some(error)),
                None => {}
            }
            let is_moving = !matches!(self.goal, Goal::Reached(_));
            if is_moving && self.run.is_at_stop && (is_overdue || self.run.stops >= last) {
                return DebugEvent::Working;
            }
        }
    }

    /// Supplies a line of input, without its line end. `None` ends the input.
    pub fn give_input(&mut self, line: Option<&str>) {
        self.recording.give_input(line);
    }

    pub fn give_key(&mut self, reply: KeyReply) {
        self.recording.give_key(reply);
    }

    /// Takes the program's new output. Output that a replay repeats is left out.
    pub fn take_output(&mut self) -> String {
        self.recording.take_output()
    }

    pub fn has_output(&self) -> bool {
        self.recording.has_output()
    }

    /// How many times the run has reached a point where it could pause, such as before a statement.
    pub fn stops(&self) -> u64 {
        self.run.stops
    }

    /// The target of a step back: the number of the last pause point before the current position.
    /// Pause points are counted from 1, so this is zero at the first one.
    pub fn previous_stop(&self) -> u64 {
        self.run.stops - u64::from(self.run.is_at_stop)
    }

    pub fn is_over(&self) -> bool {
        self.run.ending.is_some()
    }

    /// Whether there is a call for [`Motion::Out`] to leave.
    pub fn is_in_routine(&self) -> bool {
        self.level() > 0
    }

    pub fn program(&self) -> &'a ObservedProgram<'a> {
        self.run.observer.program
    }

    pub fn machine(&self) -> &Machine<'a> {
        &self.run.observer.machine
    }

    fn goal_for_stop(&mut self, stop: u64) -> Goal {
        let stop = stop.max(1);
        if stop == self.run.stops && self.run.is_at_stop {
            return Goal::Reached(Pause::Arrived);
        }
        if stop <= self.run.stops {
            self.rewind_before(stop);
        }
        Goal::Stop(stop)
    }

    /// Handles a probe hit. Returns true if a breakpoint's condition may have been evaluated, which
    /// can be slow, so the caller should yield.
    fn handle_probe(&mut self, ProbeHit { probe, value }: ProbeHit) -> bool {
        let program = self.program();
        match program.probes.all[probe].kind {
            _ if is_stop(program, &program.probes.all[probe]) => return self.reach_stop(probe),
            ProbeKind::Entered => self.check_depth(),
            ProbeKind::Leaving(ty) if ty != TypeId::VOID && self.is_stepping_here() => {
                let (observer, memory) = (&self.run.observer, self.run.observer.memory());
                let value = memory.text(memory.object(ty, value), MAX_VALUE_LENGTH);
                self.result = Some((observer.name_of(observer.calls().len() - 1), value));
            }
            _ => {}
        }
        false
    }

    fn is_stepping_here(&self) -> bool {
        matches!(self.goal, Goal::Shallower(1..)) && self.level() <= self.first_level
    }

    /// Counts the run's arrival at the pause point `probe`, and pauses if the current command ends
    /// there or a breakpoint triggers. Returns whether the run entered a line with a breakpoint.
    fn reach_stop(&mut self, probe: usize) -> bool {
        (self.run.stops, self.run.is_at_stop) = (self.run.stops + 1, true);
        self.checkpoint_if_due();
        let arrival = self.breakpoints.record_stop(probe, self.run.observer.machine.frame());
        let pause = match &self.goal {
            Goal::Stop(stop) => (*stop == self.run.stops).then_some(Pause::Arrived),
            Goal::Next(pause) | Goal::Reached(pause) => Some(pause.clone()),
            Goal::Shallower(level) if self.level() < *level => Some(Pause::Arrived),
            Goal::Shallower(_) if arrival => self.try_breakpoint(probe),
            Goal::Shallower(_) => None,
        };
        if let Some(pause) = pause {
            self.goal = Goal::Reached(pause);
        }
        arrival
    }

    /// Pauses on deep recursion, and ends the run if the debugger's own records of the calls exceed
    /// the memory limit.
    fn check_depth(&mut self) {
        let calls = self.run.observer.calls().len() - 1;
        if (calls * size_of::<ActiveCall>()) as u64 > self.settings.max_memory {
            self.end(Some(self.machine().diagnose(Limit::Recursion { calls })));
        } else if calls == DEEP_RECURSION && !std::mem::replace(&mut self.has_been_deep, true) {
            self.pause_soon(Pause::DeepRecursion);
        }
    }

    fn pause_soon(&mut self, pause: Pause) {
        if let Goal::Shallower(_) = self.goal {
            self.goal = Goal::Next(pause);
        }
    }

    fn end(&mut self, error: Option<Diagnostic>) {
        let unsaved = self.run.observer.machine.close_files().err().map(|error| *error);
        let errors: Vec<_> = error.into_iter().chain(unsaved).collect();
        self.run.ending = Some(errors.clone());
        self.goal = Goal::Reached(Pause::Ended(errors));
    }

    /// The call depth, not counting an entry routine such as Portugol Studio's `inicio`.
    fn level(&self) -> usize {
        let depth = self.run.observer.calls().len() - 1;
        depth - usize::from(depth > 0 && self.run.observer.is_main(1))
    }
}

impl<'a> Run<'a> {
    fn new(observer: RunObserver<'a>) -> Self {
        Self { observer, stops: 0, is_at_stop: false, ending: None }
    }

    fn fork(&self, host: Box<dyn Host>) -> Self {
        Self { observer: self.observer.fork(host), ending: self.ending.clone(), ..*self }
    }
}

/// Whether the run can pause at `probe`. A program with an entry routine, such as `inicio`, pauses
/// at the end of that routine, and not a second time at the end of the program.
fn is_stop(program: &ObservedProgram, probe: &Probe) -> bool {
    match probe.kind {
        ProbeKind::Before(StatementPart::End) => {
            probe.scope.routine.is_some() || program.probes.entry.is_none()
        }
        kind => matches!(kind, ProbeKind::Before(_)),
    }
}
