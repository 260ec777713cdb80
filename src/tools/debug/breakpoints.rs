//! The lines at which a run pauses, and their conditions.

use std::collections::{BTreeMap, HashMap};

use super::expression::CompiledExpression;
use super::{Debugger, ExpressionError, Pause, is_stop};
use crate::backend::vm::Frame;
use crate::base::source::{SourceLine, Span, fold};
use crate::frontend::check::Purpose;
use crate::tools::observe::ObservedProgram;

/// Where a pause point starts. `offset` orders the pause points of one line.
#[derive(Clone, Copy, PartialEq, Eq)]
struct StopPlace {
    line: SourceLine,
    offset: u32,
}

pub struct Breakpoints {
    /// The source position of each probe (a hook in the bytecode), by probe index. `None` for a
    /// probe at which the debugger cannot pause.
    positions: Vec<Option<StopPlace>>,
    by_line: BTreeMap<SourceLine, Option<Condition>>,
    /// The source position of the previous pause point, and the frame of the call that reached it.
    previous: Option<(StopPlace, Frame)>,
}

struct Condition {
    text: String,
    /// The breakpoint's condition, compiled for each pause point on its line, by probe index.
    /// Points where the condition does not compile have no entry.
    compiled: HashMap<usize, CompiledExpression>,
}

impl Breakpoints {
    pub fn of(program: &ObservedProgram) -> Self {
        let position = |probe| {
            let start = is_stop(program, probe).then(|| program.span_of(probe).start)?;
            Some(StopPlace { line: program.source.line(start), offset: start })
        };
        let positions = program.probes.all.iter().map(position).collect();
        Self { positions, by_line: BTreeMap::new(), previous: None }
    }

    /// Records that the run is at the pause point `probe`, and returns whether it has just entered
    /// a line with a breakpoint. In `a := 1; b := 2`, only the first statement enters the line.
    pub fn record_stop(&mut self, probe: usize, frame: Frame) -> bool {
        let Some(here) = self.positions[probe] else { return false };
        let goes_along = |(last, call): (StopPlace, Frame)| {
            call == frame && last.line == here.line && last.offset < here.offset
        };
        !self.previous.replace((here, frame)).is_some_and(goes_along)
            && self.by_line.contains_key(&here.line)
    }

    /// The probe index and the line of each point where the debugger can pause.
    fn stops(&self) -> impl Iterator<Item = (usize, SourceLine)> {
        self.positions.iter().enumerate().filter_map(|(probe, at)| Some((probe, (*at)?.line)))
    }
}

impl Debugger<'_> {
    /// The first line from `line` on, in its file, at which a run can pause.
    pub fn stop_line_from(&self, line: SourceLine) -> Option<SourceLine> {
        let lines = self.breakpoints.stops().map(|(_, line)| line);
        lines.filter(|&each| each.file == line.file && each >= line).min()
    }

    /// The first line at which a run can pause in the routine of this name.
    pub fn stop_line_in(&self, routine: &str) -> Option<SourceLine> {
        let (program, wanted) = (self.program(), fold(routine));
        let name =
            |probe: usize| Some(&program.model()[program.probes.all[probe].scope.routine?].name);
        let stops = self.breakpoints.stops().filter_map(|(probe, line)| Some((name(probe)?, line)));
        let matching = stops.filter(|(name, _)| fold(name) == wanted);
        matching.min_by_key(|&(name, line)| (name != routine, line)).map(|(_, line)| line)
    }

    /// Whether the debugger can pause elsewhere on the line of `span`, as in `a := 1; b := 2`.
    pub fn shares_its_line(&self, span: Span) -> bool {
        let own = self.program().source.line(span.start);
        self.breakpoints
            .positions
            .iter()
            .flatten()
            .any(|it| it.line == own && it.offset != span.start)
    }

    /// Sets or replaces the breakpoint of `line`. The condition is in the program's dialect.
    pub fn set_breakpoint(
        &mut self,
        line: SourceLine,
        condition: Option<&str>,
    ) -> Result<(), ExpressionError> {
        let condition = condition.map(|text| self.condition(line, text)).transpose()?;
        self.breakpoints.by_line.insert(line, condition);
        Ok(())
    }

    /// Replaces all breakpoints with unconditional ones at `lines`.
    #[cfg(feature = "browser")]
    pub fn replace_breakpoints(&mut self, lines: Vec<SourceLine>) {
        self.breakpoints.by_line = lines.into_iter().map(|line| (line, None)).collect();
    }

    /// Returns false if `line` has no breakpoint.
    pub fn remove_breakpoint(&mut self, line: SourceLine) -> bool {
        self.breakpoints.by_line.remove(&line).is_some()
    }

    /// The line and the condition of each breakpoint, in line order.
    pub fn breakpoints(&self) -> impl Iterator<Item = (SourceLine, Option<&str>)> {
        let all = self.breakpoints.by_line.iter();
        all.map(|(&line, condition)| (line, condition.as_ref().map(|it| it.text.as_str())))
    }

    /// Decides whether the breakpoint on the line of `probe` pauses the run, given its condition.
    pub(super) fn try_breakpoint(&mut self, probe: usize) -> Option<Pause> {
        let line = self.breakpoints.positions[probe]?.line;
        let Some(condition) = self.breakpoints.by_line.get_mut(&line)? else {
            return Some(Pause::Breakpoint);
        };
        match condition.compiled.get_mut(&probe)?.holds(&mut self.run.observer, &self.recording) {
            Ok(holds) => holds.then_some(Pause::Breakpoint),
            Err(error) => Some(Pause::FailedCondition(error)),
        }
    }

    fn condition(&self, line: SourceLine, text: &str) -> Result<Condition, ExpressionError> {
        let (mut compiled, mut first_error) = (HashMap::new(), None);
        for (probe, _) in self.breakpoints.stops().filter(|&(_, each)| each == line) {
            let scope = self.program().probes.all[probe].scope;
            match CompiledExpression::new(&self.run.observer, scope, text, Purpose::Condition) {
                Ok(condition) => _ = compiled.insert(probe, condition),
                Err(error) => _ = first_error.get_or_insert(error),
            }
        }
        match first_error.filter(|_| compiled.is_empty()) {
            Some(error) => Err(error),
            None => Ok(Condition { text: text.to_owned(), compiled }),
        }
    }
}
