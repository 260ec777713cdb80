//! Side-effect analysis: which variables a piece of code may read or change, including in its
//! calls.

use std::collections::HashMap;

use super::{VariableSet, until_fixed_point};
use crate::rewrite::convert::tree::{
    Expr, ExprKind, Operator, Passing, Program, RoutineId, Set, Statement, StatementKind,
    VariableRole,
};

#[derive(Clone, Default)]
pub struct EffectSet {
    pub reads: VariableSet,
    pub writes: VariableSet,
    /// Whether the code does input or output, draws a random number or ends the program.
    pub is_observable: bool,
    pub calls: Set<RoutineId>,
}

impl EffectSet {
    pub fn is_pure(&self) -> bool {
        self.writes.is_empty() && !self.is_observable
    }

    /// Adds the effects of `other` to this set.
    pub fn include(&mut self, other: Self) {
        self.reads.include(&other.reads);
        self.writes.include(&other.writes);
        self.calls.include(&other.calls);
        self.is_observable |= other.is_observable;
    }

    /// Whether swapping the order of this code and `other` could change the program's behaviour.
    pub fn conflicts(&self, other: &Self) -> bool {
        let disturbs = |a: &Self, b: &Self| {
            !a.writes.is_disjoint(&b.reads) || !a.writes.is_disjoint(&b.writes)
        };
        (self.is_observable && other.is_observable)
            || disturbs(self, other)
            || disturbs(other, self)
    }
}

/// The side effects of each routine when the analysis ran. Variables declared later count as local.
#[derive(Default)]
pub struct Effects {
    routines: HashMap<RoutineId, Summary>,
}

#[derive(Default)]
struct Summary {
    /// The routine's effects, leaving out its own variables.
    outside: EffectSet,
    /// For each parameter, whether the routine may change its argument.
    changes: Vec<bool>,
}

impl Summary {
    /// The number of facts in the summary. Facts are only added, so an equal size means no change.
    fn size(&self) -> usize {
        let EffectSet { reads, writes, is_observable, calls } = &self.outside;
        let flags = self.changes.iter().chain([is_observable]).filter(|&&is_set| is_set);
        reads.len() + writes.len() + calls.len() + flags.count()
    }
}

impl Effects {
    pub fn of(program: &Program) -> Self {
        let mut effects = Self::default();
        until_fixed_point(program, |routine| effects.learn(program, routine));
        effects
    }

    /// Recomputes a routine's effects from those of its callees, and returns whether they grew.
    pub fn learn(&mut self, program: &Program, routine: RoutineId) -> bool {
        let summary = self.summarise(program, routine);
        summary.size() > self.routines.insert(routine, summary).map_or(0, |former| former.size())
    }

    fn summarise(&self, program: &Program, routine: RoutineId) -> Summary {
        let mut outside = self.of_statements(&program[routine].body);
        let changes = |&id| {
            outside.writes.contains(&id)
                && program[id].role != VariableRole::Parameter(Passing::Value)
        };
        let changes = program[routine].parameters.iter().map(changes).collect();
        let own = program.owned_by(routine);
        outside.reads = outside.reads.difference(&own);
        outside.writes = outside.writes.difference(&own);
        Summary { outside, changes }
    }

    /// The effects of calling `routine`, apart from evaluating and changing its arguments.
    pub fn of_routine(&self, routine: RoutineId) -> EffectSet {
        self.routines.get(&routine).map(|summary| summary.outside.clone()).unwrap_or_default()
    }

    pub fn changes_argument(&self, routine: RoutineId, position: usize) -> bool {
        self.routines
            .get(&routine)
            .is_some_and(|summary| summary.changes.get(position) == Some(&true))
    }

    pub fn is_recursive(&self, routine: RoutineId) -> bool {
        self.routines.get(&routine).is_some_and(|summary| summary.outside.calls.contains(&routine))
    }

    pub fn of_expression(&self, expression: &Expr) -> EffectSet {
        let mut effect = EffectSet::default();
        self.add_expression(expression, &mut effect);
        effect
    }

    pub fn of_statements(&self, statements: &[Statement]) -> EffectSet {
        let mut effect = EffectSet::default();
        self.add_statements(statements, &mut effect);
        effect
    }

    /// Whether this operation may fail or have a side effect. Its operands are not examined.
    pub fn may_be_observed(operation: &Expr) -> bool {
        match &operation.kind {
            ExprKind::Call(..) | ExprKind::Sequence(..) => true,
            ExprKind::Index(parts) => parts[1].as_integer().is_none(),
            ExprKind::Function(function, _) => function.is_random() || !function.is_total(),
            ExprKind::Binary(
                Operator::Divide | Operator::Quotient | Operator::Remainder,
                sides,
            ) => !matches!(sides[1].kind, ExprKind::Literal(_)),
            _ => false,
        }
    }

    fn add_statements(&self, statements: &[Statement], effect: &mut EffectSet) {
        for statement in statements {
            let expressions = statement.expressions();
            let targets = match &statement.kind {
                StatementKind::Assign(..) | StatementKind::Count(_) => 1,
                StatementKind::Read { .. } => expressions.len(),
                _ => 0,
            };
            expressions[..targets].iter().for_each(|target| self.add_target(target, effect));
            expressions[targets..].iter().for_each(|value| self.add_expression(value, effect));
            match &statement.kind {
                StatementKind::Clear(variable) => _ = effect.writes.insert(*variable),
                StatementKind::Call(routine, arguments) => {
                    self.add_call(*routine, arguments, effect)
                }
                StatementKind::Command(..)
                | StatementKind::Read { .. }
                | StatementKind::Write { .. }
                | StatementKind::Halt => effect.is_observable = true,
                _ => statement
                    .bodies()
                    .into_iter()
                    .for_each(|body| self.add_statements(body, effect)),
            }
        }
    }

    fn add_target(&self, target: &Expr, effect: &mut EffectSet) {
        match &target.kind {
            ExprKind::Variable(id) => _ = effect.writes.insert(*id),
            ExprKind::Index(parts) => {
                self.add_target(&parts[0], effect);
                self.add_expression(&parts[1], effect);
            }
            _ => target.parts().into_iter().for_each(|whole| self.add_target(whole, effect)),
        }
    }

    fn add_expression(&self, expression: &Expr, effect: &mut EffectSet) {
        match &expression.kind {
            ExprKind::Variable(id) => _ = effect.reads.insert(*id),
            ExprKind::Call(routine, arguments) => self.add_call(*routine, arguments, effect),
            ExprKind::Function(function, _) => effect.is_observable |= function.is_random(),
            ExprKind::Sequence(statements, _) => self.add_statements(statements, effect),
            _ => {}
        }
        expression.parts().into_iter().for_each(|part| self.add_expression(part, effect));
    }

    fn add_call(&self, routine: RoutineId, arguments: &[Expr], effect: &mut EffectSet) {
        effect.calls.insert(routine);
        let Some(Summary { outside, changes }) = self.routines.get(&routine) else { return };
        effect.include(outside.clone());
        effect.writes.extend(
            arguments
                .iter()
                .zip(changes)
                .filter(|(_, changes)| **changes)
                .filter_map(|(argument, _)| argument.root()),
        );
    }
}
