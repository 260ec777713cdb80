//! Liveness analysis: which variables hold a value that may still be read.
//!
//! It works backward from the variables that are live at the end of a piece of code. When in doubt,
//! a variable counts as live.

use std::collections::HashMap;

use super::{VariableSet, until_fixed_point};
use crate::rewrite::convert::tree::{
    Expr, ExprKind, Passing, Program, Routine, RoutineId, Statement, StatementKind, VariableId,
    VariableRole, any_statement, visit_expressions,
};

#[derive(Default)]
pub struct Liveness {
    routines: HashMap<RoutineId, Uses>,
}

#[derive(Default)]
struct Uses {
    /// The variables that the routine may read before assigning them.
    on_entry: VariableSet,
    /// For each parameter, whether it is a reference that is assigned before it is read.
    only_writes: Vec<bool>,
    /// The variables that are live when the routine returns.
    on_exit: VariableSet,
    own: VariableSet,
}

/// The variables that are live at the destination of each kind of jump.
#[derive(Clone, Default)]
struct Jumps {
    on_break: VariableSet,
    on_continue: VariableSet,
    on_return: VariableSet,
    /// The variables assumed live after a `goto`: all that the routine reads or that are live on
    /// return.
    on_goto: VariableSet,
}

/// A callback that gets each statement and the variables that are live right after it.
type LivenessObserver<'a> = &'a mut dyn FnMut(&Statement, &VariableSet);

impl Liveness {
    pub fn of(program: &Program) -> Self {
        let mut liveness = Self::default();
        until_fixed_point(program, |routine| liveness.learn_entry(program, routine));
        until_fixed_point(program, |routine| liveness.learn_exits(program, routine));
        liveness
    }

    /// Updates the variables live on entry to `routine`, and returns whether the set grew.
    fn learn_entry(&mut self, program: &Program, routine: RoutineId) -> bool {
        let Routine { parameters, body, .. } = &program[routine];
        let is_reference =
            |&id: &VariableId| program[id].role != VariableRole::Parameter(Passing::Value);
        let references: VariableSet = parameters.iter().copied().filter(is_reference).collect();
        let on_entry = self.through_routine(body, references.clone(), None);

        let uses = self.routines.entry(routine).or_insert_with(|| Uses {
            on_exit: references,
            own: program.owned_by(routine),
            ..Uses::default()
        });
        let has_grown = uses.on_entry.include(&on_entry);
        let only_writes = |id| is_reference(id) && !uses.on_entry.contains(id);
        uses.only_writes = parameters.iter().map(only_writes).collect();
        has_grown
    }

    /// Updates the variables live on exit from each callee of `routine`, and returns whether any
    /// set grew.
    fn learn_exits(&mut self, program: &Program, routine: RoutineId) -> bool {
        let mut exits = Vec::new();
        self.observe(routine, &program[routine].body, &mut |statement, live| {
            if let StatementKind::Call(callee, _) = statement.kind {
                exits.push((callee, live.clone()));
            }
            let mut callees = Vec::new();
            for expression in statement.expressions() {
                expression.visit(&mut |part| callees.extend(called(part)));
            }
            if !callees.is_empty() {
                // After a call inside an expression, the rest of its statement still runs.
                let before =
                    self.through_statement(statement, live.clone(), &Jumps::default(), None);
                let live = live.union(&before);
                exits.extend(callees.into_iter().map(|callee| (callee, live.clone())));
            }
        });
        let mut has_grown = false;
        for (callee, live) in exits {
            let uses = self.routines.entry(callee).or_default();
            has_grown |= uses.on_exit.include(&live.difference(&uses.own));
        }
        has_grown
    }

    /// The variables that `routine` may read before assigning them.
    pub fn on_entry(&self, routine: RoutineId) -> VariableSet {
        self.routines.get(&routine).map(|uses| uses.on_entry.clone()).unwrap_or_default()
    }

    /// Calls `observer` on each statement of `routine`, from the last to the first.
    pub fn observe(&self, routine: RoutineId, body: &[Statement], observer: LivenessObserver) {
        let on_exit =
            self.routines.get(&routine).map(|uses| uses.on_exit.clone()).unwrap_or_default();
        self.through_routine(body, on_exit, Some(observer));
    }

    fn through_routine(
        &self,
        body: &[Statement],
        on_return: VariableSet,
        observer: Option<LivenessObserver>,
    ) -> VariableSet {
        let mut on_goto = VariableSet::new();
        if any_statement(body, &|statement| matches!(statement.kind, StatementKind::Goto(_))) {
            on_goto.clone_from(&on_return);
            visit_expressions(body, &mut |part| self.add_reads(part, &mut on_goto));
        }
        let jumps = Jumps { on_return: on_return.clone(), on_goto, ..Jumps::default() };
        self.through(body, on_return, &jumps, observer)
    }

    fn through(
        &self,
        statements: &[Statement],
        mut live: VariableSet,
        jumps: &Jumps,
        mut observer: Option<LivenessObserver>,
    ) -> VariableSet {
        for statement in statements.iter().rev() {
            if let Some(observer) = &mut observer {
                observer(statement, &live);
            }
            live = self.through_statement(statement, live, jumps, reborrow(&mut observer));
        }
        live
    }

    fn through_statement(
        &self,
        statement: &Statement,
        mut live: VariableSet,
        jumps: &Jumps,
        mut observer: Option<LivenessObserver>,
    ) -> VariableSet {
        let mut expressions = statement.expressions();
        match &statement.kind {
            StatementKind::Assign(target, value) => {
                self.define(target, &mut live);
                expressions = vec![value];
            }
            StatementKind::Read { .. } => {
                expressions.drain(..).rev().for_each(|variable| self.define(variable, &mut live))
            }
            StatementKind::Clear(variable) => live.remove(variable),
            StatementKind::Call(routine, arguments) => {
                let only_writes = |position| {
                    self.routines
                        .get(routine)
                        .is_some_and(|uses| uses.only_writes.get(position) == Some(&true))
                };
                let (outputs, inputs): (Vec<_>, Vec<_>) =
                    arguments.iter().enumerate().partition(|&(position, _)| only_writes(position));
                outputs.into_iter().for_each(|(_, output)| self.define(output, &mut live));
                live.include(&self.on_entry(*routine));
                expressions = inputs.into_iter().map(|(_, input)| input).collect();
            }
            StatementKind::Break => live.clone_from(&jumps.on_break),
            StatementKind::Continue => live.clone_from(&jumps.on_continue),
            StatementKind::Return { .. } => live.clone_from(&jumps.on_return),
            StatementKind::Goto(_) => live.clone_from(&jumps.on_goto),
            StatementKind::Halt => live = VariableSet::new(),
            StatementKind::If { .. } | StatementKind::Select { .. } => {
                live = statement
                    .bodies()
                    .into_iter()
                    .map(|body| self.through(body, live.clone(), jumps, reborrow(&mut observer)))
                    .fold(VariableSet::new(), |all, branch| all.union(&branch));
            }
            _ if statement.is_loop() => return self.through_loop(statement, live, jumps, observer),
            _ => {}
        }
        expressions.into_iter().for_each(|expression| self.read(expression, &mut live));
        live
    }

    /// The variables live before a loop. The back edge adds only what the body itself reads, so one
    /// pass is enough; a second runs only to give the observer the final sets.
    fn through_loop(
        &self,
        statement: &Statement,
        after: VariableSet,
        jumps: &Jumps,
        observer: Option<LivenessObserver>,
    ) -> VariableSet {
        let (body, expressions) = (statement.bodies()[0], statement.expressions());
        let counter = expressions[0]
            .as_variable()
            .filter(|_| matches!(statement.kind, StatementKind::Count(_)));
        let mut at_test = after.clone();
        expressions[usize::from(counter.is_some())..]
            .iter()
            .for_each(|expression| self.read(expression, &mut at_test));

        let mut jumps = Jumps { on_break: after, on_continue: at_test.clone(), ..jumps.clone() };
        let at_top = self.through(body, at_test.clone(), &jumps, None);
        let before = at_test.union(&at_top.difference(&counter.into_iter().collect()));
        if observer.is_some() {
            jumps.on_continue.clone_from(&before);
            self.through(body, before.clone(), &jumps, observer);
        }
        if matches!(statement.kind, StatementKind::Repeat { .. }) { at_top } else { before }
    }

    /// Updates `live` for an assignment to `target`. `x := 0` kills `x`, but `v[i] := 0` leaves `v`
    /// live.
    fn define(&self, target: &Expr, live: &mut VariableSet) {
        match &target.kind {
            ExprKind::Variable(id) => live.remove(id),
            ExprKind::Index(parts) => {
                self.read(&parts[1], live);
                if parts[0].as_variable().is_none() {
                    self.define(&parts[0], live);
                }
            }
            ExprKind::Field(record, _) if record.as_variable().is_none() => {
                self.define(record, live)
            }
            _ => {}
        }
    }

    fn read(&self, expression: &Expr, live: &mut VariableSet) {
        expression.visit(&mut |part| self.add_reads(part, live));
    }

    fn add_reads(&self, part: &Expr, live: &mut VariableSet) {
        live.extend(part.as_variable());
        live.include(&called(part).map(|routine| self.on_entry(routine)).unwrap_or_default());
    }
}

fn called(expression: &Expr) -> Option<RoutineId> {
    match expression.kind {
        ExprKind::Call(routine, _) => Some(routine),
        _ => None,
    }
}

fn reborrow<'a>(observer: &'a mut Option<LivenessObserver>) -> Option<LivenessObserver<'a>> {
    observer.as_mut().map(|observer| &mut **observer as LivenessObserver<'a>)
}
