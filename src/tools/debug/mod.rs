//! The debugger: a run that stops before each statement, and can go back. It does no I/O.
//!
//! [`Debugger::start`] says how far to go, and [`Debugger::resume`] is then called until it gives
//! [`Progress::Paused`]. While it is paused, [`Debugger::calls`] and [`Debugger::evaluate`] show
//! the state. Going back replays the run from a recording, so no input is asked for twice, and no
//! output, effect or change to a file is repeated.

mod breakpoints;
mod expression;
mod history;
mod moving;
mod prelude;
mod recording;
mod tape;
#[cfg(test)]
mod tests;
mod view;

pub use expression::ExpressionError;
pub use moving::Moving;
pub use prelude::Prelude;
pub use view::{CallView, VariableView};

use crate::backend::ir::{Part, Probe, ProbeKind};
use crate::backend::vm::{Event, Machine, Settings, Sighting};
use crate::base::diagnostics::catalog::Limit;
use crate::base::diagnostics::{Diagnostic, Language};
use crate::frontend::ast::TypeId;
use crate::runtime::{Effect, Host};
use crate::tools::observe::{Call, Observed, Observer};
use breakpoints::Breakpoints;
use history::History;
use recording::Recording;

/// The first time that this many calls are in progress, the run pauses.
pub const DEEP_RECURSION: usize = 100_000;

/// The most characters shown of a value.
const VALUE_ROOM: usize = 600;

/// How far to go. A *stop* is the point before a statement, a test, or the end of a routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// To the next stop.
    Into,
    /// To the next stop that is not inside a call made from here.
    Over,
    /// To the next stop after the running call has returned.
    Out,
    Continue,
    /// To the stop of this number, earlier or later, past any breakpoint. A step back goes to the
    /// [`Debugger::previous_stop`].
    To(u64),
}

#[derive(Debug)]
pub enum Progress {
    /// It used its steps. It can go on at once, or be given another motion.
    Working,
    /// It can go on after [`Debugger::give_input`].
    NeedsInput,
    /// The line was of the wrong kind and is dropped. Resuming asks for another.
    BadInput(Diagnostic),
    Effect(Effect),
    /// The motion is over.
    Paused(Pause),
}

#[derive(Clone, Debug)]
pub enum Pause {
    Arrived,
    Breakpoint,
    /// The condition of this line's breakpoint has no value.
    FailedCondition(ExpressionError),
    /// The program itself asked for it.
    Requested,
    /// There are [`DEEP_RECURSION`] calls in progress.
    DeepRecursion,
    /// The run is over, with these errors if it failed. From here it can only go back.
    Ended(Vec<Diagnostic>),
}

pub struct Debugger<'a> {
    run: Run<'a>,
    goal: Goal,
    settings: Settings,
    language: Language,
    recording: Recording,
    history: History<'a>,
    breakpoints: Breakpoints,
    /// How many calls deep the motion started, and the result of the last call to leave that level.
    first_level: usize,
    result: Option<(String, String)>,
    has_been_deep: bool,
}

/// One of the times that the program is run.
struct Run<'a> {
    observer: Observer<'a>,
    /// How many stops it has reached, and whether it is still at the last.
    stops: u64,
    is_at_stop: bool,
    ending: Option<Vec<Diagnostic>>,
}

enum Goal {
    /// The next stop that is fewer calls deep than this.
    Shallower(usize),
    /// The stop of this number.
    Stop(u64),
    /// The next stop, for this reason.
    Next(Pause),
    Reached(Pause),
}

impl<'a> Debugger<'a> {
    /// One that is on its way to the first stop.
    pub fn new(
        program: &'a Observed<'a>,
        settings: Settings,
        host: Box<dyn Host>,
        language: Language,
    ) -> Self {
        Self::replaying(program, settings, Recording::new(host), language)
    }

    fn replaying(
        program: &'a Observed<'a>,
        settings: Settings,
        recording: Recording,
        language: Language,
    ) -> Self {
        recording.seek(Default::default());
        Self {
            run: Run::new(Observer::new(program, settings, recording.host(), language)),
            goal: Goal::Stop(1),
            settings,
            language,
            recording,
            history: History::default(),
            breakpoints: Breakpoints::of(program),
            first_level: 0,
            result: None,
            has_been_deep: false,
        }
    }

    /// Starts afresh, with the same seed and breakpoints. The input is asked for again.
    pub fn restart(&mut self, host: Box<dyn Host>) {
        let fresh = Self::new(self.program(), self.settings, host, self.language);
        self.breakpoints = std::mem::replace(self, fresh).breakpoints;
    }

    /// Takes the place of any motion that is under way.
    pub fn start(&mut self, motion: Motion) {
        (self.first_level, self.result) = (self.level(), None);
        self.goal = match motion {
            Motion::Into => Goal::Shallower(usize::MAX),
            Motion::Over => Goal::Shallower(self.first_level + 1),
            Motion::Out => Goal::Shallower(self.first_level),
            Motion::Continue => Goal::Shallower(0),
            Motion::To(stop) => self.head_for(stop),
        };
        if let Some(errors) = &self.run.ending {
            self.goal = Goal::Reached(Pause::Ended(errors.clone()));
        }
    }

    /// Goes on with the motion for about `steps` statements.
    pub fn resume(&mut self, steps: u64) -> Progress {
        let (last, mut is_overdue) = (self.run.stops.saturating_add(steps), false);
        loop {
            if let Goal::Reached(pause) = &self.goal {
                return Progress::Paused(pause.clone());
            }
            self.run.is_at_stop = false;
            let event = self.run.observer.resume(steps.max(1));
            match self.recording.sift(&mut self.run.observer.machine, event) {
                Some(Event::Probed(sighting)) => is_overdue |= self.see(sighting),
                // Whoever gives up the motion had better find the run at a stop.
                Some(Event::Paused) if is_overdue => return Progress::Working,
                Some(Event::Paused) => is_overdue = true,
                Some(Event::NeedsInput) => return Progress::NeedsInput,
                Some(Event::BadInput(reason)) => return Progress::BadInput(reason),
                Some(Event::Effect(Effect::Breakpoint)) => self.pause_soon(Pause::Requested),
                Some(Event::Effect(effect)) => return Progress::Effect(effect),
                Some(Event::Finished) => self.end(None),
                Some(Event::Failed(error)) => self.end(Some(error)),
                None => {}
            }
            let is_moving = !matches!(self.goal, Goal::Reached(_));
            if is_moving && self.run.is_at_stop && (is_overdue || self.run.stops >= last) {
                return Progress::Working;
            }
        }
    }

    /// Adds a line of input, without its line end, or else the end of the input.
    pub fn give_input(&mut self, line: Option<&str>) {
        self.recording.give_input(line);
    }

    /// What the program has written since the last call, unless it had written it before.
    pub fn take_output(&mut self) -> String {
        self.recording.take_output()
    }

    pub fn has_output(&self) -> bool {
        self.recording.has_output()
    }

    /// The number of the last stop that was reached, counted from 1.
    pub fn stops(&self) -> u64 {
        self.run.stops
    }

    /// The number of the stop before this point, or zero at the first.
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

    pub fn program(&self) -> &'a Observed<'a> {
        self.run.observer.program
    }

    pub fn machine(&self) -> &Machine<'a> {
        &self.run.observer.machine
    }

    fn head_for(&mut self, stop: u64) -> Goal {
        let stop = stop.max(1);
        if stop == self.run.stops && self.run.is_at_stop {
            return Goal::Reached(Pause::Arrived);
        }
        if stop <= self.run.stops {
            self.rewind_before(stop);
        }
        Goal::Stop(stop)
    }

    /// Tells whether that took long.
    fn see(&mut self, Sighting { probe, value }: Sighting) -> bool {
        let program = self.program();
        match program.probes.all[probe].kind {
            _ if is_stop(program, &program.probes.all[probe]) => return self.reach_stop(probe),
            ProbeKind::Entered => self.mind_depth(),
            ProbeKind::Leaving(ty) if ty != TypeId::VOID && self.is_stepping_here() => {
                let (observer, memory) = (&self.run.observer, self.run.observer.memory());
                let value = memory.text(memory.object(ty, value), VALUE_ROOM);
                self.result = Some((observer.name_of(observer.calls().len() - 1), value));
            }
            _ => {}
        }
        false
    }

    fn is_stepping_here(&self) -> bool {
        matches!(self.goal, Goal::Shallower(1..)) && self.level() <= self.first_level
    }

    /// Tells whether a condition was evaluated.
    fn reach_stop(&mut self, probe: usize) -> bool {
        (self.run.stops, self.run.is_at_stop) = (self.run.stops + 1, true);
        self.copy_if_due();
        let arrival = self.breakpoints.note(probe, self.run.observer.machine.frame());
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

    /// Endless recursion is best seen early. The limit on memory also covers what is kept of each call.
    fn mind_depth(&mut self) {
        let calls = self.run.observer.calls().len() - 1;
        if (calls * size_of::<Call>()) as u64 > self.settings.max_memory {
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

    /// How many calls are in progress, besides any that stands for the main program.
    fn level(&self) -> usize {
        let depth = self.run.observer.calls().len() - 1;
        depth - usize::from(depth > 0 && self.run.observer.is_main(1))
    }
}

impl<'a> Run<'a> {
    fn new(observer: Observer<'a>) -> Self {
        Self { observer, stops: 0, is_at_stop: false, ending: None }
    }

    fn fork(&self, host: Box<dyn Host>) -> Self {
        Self { observer: self.observer.fork(host), ending: self.ending.clone(), ..*self }
    }
}

/// A program that starts at one of its routines also ends there.
fn is_stop(program: &Observed, probe: &Probe) -> bool {
    match probe.kind {
        ProbeKind::Before(Part::End) => {
            probe.scope.routine.is_some() || program.probes.entry.is_none()
        }
        kind => matches!(kind, ProbeKind::Before(_)),
    }
}
