//! Finds the reads that start in the middle of an input line, as the second does in
//! `read(a); readln(s)`.

use std::collections::HashMap;

use super::{Effects, until_fixed_point};
use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    ExprKind, Program, RoutineId, Set, Statement, StatementKind, any_statement, visit_calls,
};

/// A bit set of the input's possible states: `FRESH` at the start of a line, `OPEN` in the middle
/// of one. It is empty in unreachable code.
type States = u8;
const FRESH: States = 1;
const OPEN: States = 2;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Point {
    Read(Span),
    LoopStart(Span),
    Entry(RoutineId),
    Exit(RoutineId),
    /// One control-flow node that stands for the destinations of every `break`, `continue` and
    /// `goto` in the routine.
    Jump(RoutineId),
}

pub struct OpenLines {
    states: HashMap<Point, States>,
    /// The routines that read input, directly or through their callees.
    readers: Set<RoutineId>,
    has_changed: bool,
}

impl OpenLines {
    pub fn of(program: &Program) -> Self {
        let effects = Effects::of(program);
        let routines = program.routines().into_iter();
        let mut readers: Set<_> =
            routines.clone().filter(|&id| any_statement(&program[id].body, &is_read)).collect();
        let direct = readers.clone();
        readers.extend(routines.filter(|&id| !effects.of_routine(id).calls.is_disjoint(&direct)));

        let states = HashMap::from([(Point::Entry(RoutineId::MAIN), FRESH)]);
        let mut lines = Self { states, readers, has_changed: false };
        until_fixed_point(program, |routine| {
            let start = lines.join(Point::Entry(routine), 0);
            let end = lines.through(routine, &program[routine].body, start);
            lines.join(Point::Exit(routine), end);
            std::mem::take(&mut lines.has_changed)
        });
        lines
    }

    /// Whether `read` starts in the middle of an input line, or `None` if that depends on the run.
    pub fn is_open_at(&self, read: &Statement) -> Option<bool> {
        let states = self.states.get(&Point::Read(read.span)).copied().unwrap_or_default();
        (states != FRESH | OPEN).then_some(states == OPEN)
    }

    pub fn may_read(&self, statements: &[Statement]) -> bool {
        let mut reads = any_statement(statements, &is_read);
        visit_calls(statements, &mut |callee, _| reads |= self.readers.contains(&callee));
        reads
    }

    fn join(&mut self, point: Point, states: States) -> States {
        let known = self.states.entry(point).or_default();
        self.has_changed |= states & !*known != 0;
        *known |= states;
        *known
    }

    fn through(&mut self, routine: RoutineId, statements: &[Statement], start: States) -> States {
        statements.iter().fold(start, |states, statement| self.step(routine, statement, states))
    }

    fn step(&mut self, routine: RoutineId, statement: &Statement, mut states: States) -> States {
        use StatementKind as S;

        if statement.is_loop() {
            states = self.join(Point::LoopStart(statement.span), states);
        }
        states = self.through_calls(statement, states);
        match &statement.kind {
            S::Read { ends_line, .. } => {
                self.join(Point::Read(statement.span), states);
                if *ends_line { FRESH } else { OPEN }
            }
            S::Return { .. } | S::Halt => {
                self.join(Point::Exit(routine), states);
                0
            }
            S::Break | S::Continue | S::Goto(_) | S::Label(_) => {
                self.join(Point::Jump(routine), states)
            }
            _ if statement.is_loop() => {
                let end = self.through(routine, statement.bodies()[0], states);
                let end = end | self.join(Point::Jump(routine), 0);
                let any = self.join(Point::LoopStart(statement.span), end);
                let is_repeat = matches!(statement.kind, S::Repeat { .. });
                if is_repeat { self.through_calls(statement, end) } else { any | states }
            }
            S::If { .. } | S::Select { .. } => {
                let ends =
                    statement.bodies().into_iter().map(|body| self.through(routine, body, states));
                ends.fold(0, |all, end| all | end)
            }
            _ => states,
        }
    }

    fn through_calls(&mut self, statement: &Statement, mut states: States) -> States {
        for expression in statement.expressions() {
            expression.visit(&mut |part| {
                // Short-circuit evaluation may skip the call, so the earlier states stay possible.
                if let ExprKind::Call(callee, _) = part.kind {
                    states |= self.call(callee, states);
                }
            });
        }
        match statement.kind {
            StatementKind::Call(callee, _) => self.call(callee, states),
            _ => states,
        }
    }

    fn call(&mut self, callee: RoutineId, states: States) -> States {
        if !self.readers.contains(&callee) {
            return states;
        }
        self.join(Point::Entry(callee), states);
        self.join(Point::Exit(callee), 0)
    }
}

fn is_read(statement: &Statement) -> bool {
    matches!(statement.kind, StatementKind::Read { .. })
}
