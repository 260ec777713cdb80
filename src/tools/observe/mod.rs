//! Follows a run from probe to probe, for the desk check (trace table) and the debugger. It does no
//! I/O.
//!
//! A program is compiled separately, with probes, for this, so an ordinary run pays nothing.

mod notation;
mod objects;
mod pointers;
mod spans;
mod variables;

use std::collections::HashMap;

pub use notation::ValueNotation;
pub use objects::{Memory, MemoryObject, overlap};
pub use variables::ObservedVariable;

use crate::backend::bytecode::{self, Executable};
use crate::backend::desugar::desugar_observed;
use crate::backend::ir::{Probe, ProbeKind, ProbeScope, Probes, RoutineId};
use crate::backend::vm::{EvalError, Event, Frame, Machine, ProbeHit, Settings};
use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::Source;
use crate::dialect::Dialect;
use crate::frontend::ast::{Program, SymbolId};
use crate::frontend::check::{Checked, Model};
use crate::pipeline::Analysis;
use crate::runtime::{Host, Word};
use pointers::Pointees;

/// A program compiled with probes, together with the source and the model that describe it.
pub struct ObservedProgram<'a> {
    pub executable: Executable,
    pub probes: Probes,
    pub source: &'a Source,
    pub dialect: &'static Dialect,
    pub program: &'a Program,
    pub checked: &'a Checked,
}

impl<'a> ObservedProgram<'a> {
    /// Like [`Analysis::compile`], for a run that is to be traced or debugged.
    pub fn compile(analysis: &'a Analysis) -> Result<Self, Vec<Diagnostic>> {
        let ((program, checked, dialect), source) = (analysis.runnable()?, analysis.source);
        let (code, probes) = desugar_observed(program, checked);
        let executable = bytecode::compile(&code, source).map_err(|error| vec![*error])?;
        Ok(Self { executable, probes, source, dialect, program, checked })
    }

    pub fn model(&self) -> &Model {
        &self.checked.model
    }

    /// The line of `probe`, as a message cites it.
    pub fn line_of(&self, probe: &Probe) -> String {
        self.source.cite(self.source.line(self.span_of(probe).start))
    }
}

/// A call in progress, or the main program.
#[derive(Clone, Copy, Default)]
pub struct ActiveCall {
    /// Which call of its routine this is, counted from 1.
    pub number: u64,
    pub frame: Frame,
    pub scope: ProbeScope,
    /// The index of the probe (a hook in the bytecode) before the statement or clause that this
    /// call reached last.
    pub stop: Option<usize>,
}

pub struct RunObserver<'a> {
    pub program: &'a ObservedProgram<'a>,
    pub machine: Machine<'a>,
    /// The calls in progress, outermost first. The first is always the main program.
    calls: Vec<ActiveCall>,
    calls_so_far: HashMap<Option<SymbolId>, u64>,
    is_leaving: bool,
    pointees: Pointees,
    notation: ValueNotation,
}

impl<'a> RunObserver<'a> {
    pub fn new(
        program: &'a ObservedProgram<'a>,
        settings: Settings,
        host: Box<dyn Host>,
        language: Language,
    ) -> Self {
        Self {
            program,
            machine: Machine::new(&program.executable, settings, host),
            calls: vec![ActiveCall::default()],
            calls_so_far: HashMap::new(),
            is_leaving: false,
            pointees: Pointees::default(),
            notation: ValueNotation::of(program.model(), language),
        }
    }

    /// Copies the observer and its machine, which gets another `host`. See [`Machine::fork`].
    pub fn fork(&self, host: Box<dyn Host>) -> Self {
        Self {
            machine: self.machine.fork(host),
            calls: self.calls.clone(),
            calls_so_far: self.calls_so_far.clone(),
            pointees: self.pointees.clone(),
            notation: self.notation.clone(),
            ..*self
        }
    }

    /// Runs `routine` as [`Machine::debug_eval`] does, and passes the memory and the result to `read`.
    /// `model` is the model of `program`.
    pub fn debug_eval<T>(
        &mut self,
        (program, model): (&Executable, &Model),
        routine: RoutineId,
        within: Frame,
        read: impl FnOnce(Memory, Word) -> T,
    ) -> Result<T, EvalError> {
        let (types, pointees, notation) = (&model.types, &self.pointees, &self.notation);
        self.machine.debug_eval(program, routine, within, |machine, result| {
            read(Memory { machine, types, pointees, notation }, result)
        })
    }

    /// Resumes the machine, and updates the call stack if it stops at a probe.
    pub fn resume(&mut self, steps: u64) -> Event {
        if std::mem::take(&mut self.is_leaving) {
            self.calls.pop();
        }
        let event = self.machine.resume(steps);
        if let Event::Probed(hit) = event {
            self.follow(hit);
        }
        event
    }

    pub fn calls(&self) -> &[ActiveCall] {
        &self.calls
    }

    pub fn memory(&self) -> Memory<'_> {
        let Self { machine, pointees, notation, .. } = self;
        Memory { machine, types: &self.program.model().types, pointees, notation }
    }

    /// Whether the call at `depth` is the main program, or its entry routine, such as `inicio`.
    pub fn is_main(&self, depth: usize) -> bool {
        depth == 0 || (depth == 1 && self.calls[1].scope.routine == self.program.probes.entry)
    }

    /// The name of the call at `depth`, as in `fatorial#2`. It is empty for the main program, and
    /// has no number for the entry routine.
    pub fn name_of(&self, depth: usize) -> String {
        let ActiveCall { scope, number, .. } = self.calls[depth];
        match scope.routine.map(|routine| &self.program.model()[routine].name) {
            Some(name) if self.is_main(depth) => name.clone(),
            Some(name) => format!("{name}#{number}"),
            None => String::new(),
        }
    }

    fn follow(&mut self, ProbeHit { probe: index, value }: ProbeHit) {
        let (Probe { kind, scope, .. }, frame) =
            (self.program.probes.all[index], self.machine.frame());
        match kind {
            // A write may come from a thunk, which is not one of the program's calls.
            ProbeKind::Wrote(ty) => {
                return self.pointees.note(&self.machine, &self.program.model().types, ty, value);
            }
            ProbeKind::Entered => {
                while self.calls.pop_if(|call| call.frame >= frame).is_some() {}
                let number = self.calls_so_far.entry(scope.routine).or_default();
                *number += 1;
                self.calls.push(ActiveCall { number: *number, frame, scope, stop: None });
            }
            // A non-local `goto` may have left calls without returning from them.
            _ => while self.calls.pop_if(|call| call.frame > frame).is_some() {},
        }
        let Some(call) = self.calls.last_mut() else { return };
        call.scope = scope;
        match kind {
            ProbeKind::Before(_) => call.stop = Some(index),
            ProbeKind::Leaving(_) => self.is_leaving = true,
            _ => {}
        }
    }
}
