//! The arguments passed to each parameter, and whether passing a copy would differ from passing a
//! reference.

use std::collections::HashMap;

use super::{Aliases, Effects, VariableSet};
use crate::rewrite::convert::tree::{Expr, Passing, Program, RoutineId, VariableRole, visit_calls};

/// The arguments of every call, as the program stood when they were collected.
pub struct CallArguments {
    pub effects: Effects,
    pub aliases: Aliases,
    calls: HashMap<RoutineId, Vec<Vec<Expr>>>,
    /// What the body of each routine may change, its own variables included.
    writes: HashMap<RoutineId, VariableSet>,
}

impl CallArguments {
    pub fn of(program: &Program) -> Self {
        let effects = Effects::of(program);
        let (mut calls, mut writes) = (HashMap::<_, Vec<_>>::new(), HashMap::new());
        for routine in program.routines() {
            let body = &program[routine].body;
            writes.insert(routine, effects.of_statements(body).writes);
            visit_calls(body, &mut |callee, arguments| {
                calls.entry(callee).or_default().push(arguments.to_vec());
            });
        }
        Self { effects, aliases: Aliases::of(program), calls, writes }
    }

    pub fn at(&self, routine: RoutineId, position: usize) -> impl Iterator<Item = &Expr> {
        self.calls(routine).map(move |call| &call[position])
    }

    /// Whether a parameter and its argument stay unchanged during every call. If so, passing by
    /// value and by reference behave the same.
    pub fn is_invariant(&self, program: &Program, routine: RoutineId, position: usize) -> bool {
        let is_modified = |call: &Vec<Expr>| {
            let mut changed = self.changed_by(routine, call);
            for later in &call[position + 1..] {
                changed.include(&self.effects.of_expression(later).writes);
            }
            call[position]
                .root()
                .is_some_and(|root| self.aliases.may_be_among(program, root, &changed))
        };
        !self.writes[&routine].contains(&program[routine].parameters[position])
            && !self.calls(routine).any(is_modified)
    }

    pub fn calls(&self, routine: RoutineId) -> impl Iterator<Item = &Vec<Expr>> {
        self.calls.get(&routine).into_iter().flatten()
    }

    /// Whether the callee can also reach one argument of `call` by another name, so that copying it
    /// in and out could change the result, as in `swap(v[i], v[j])`.
    pub fn is_shared(
        &self,
        program: &Program,
        routine: RoutineId,
        call: &[Expr],
        position: usize,
    ) -> bool {
        let (outside, argument) = (self.effects.of_routine(routine), &call[position]);
        let is_changed = self.effects.changes_argument(routine, position);
        let others = call.iter().enumerate().filter(|&(at, other)| {
            at != position
                && program[program[routine].parameters[at]].role
                    != VariableRole::Parameter(Passing::Value)
                && (is_changed || self.effects.changes_argument(routine, at))
                && !are_apart(argument, other)
        });
        let mut reached: VariableSet = others.filter_map(|(_, other)| other.root()).collect();
        reached.include(&outside.writes);
        if is_changed {
            reached.include(&outside.reads);
        }
        argument.root().is_some_and(|root| self.aliases.may_be_among(program, root, &reached))
    }

    /// The variables that one call may change, including the arguments passed by reference.
    pub fn changed_by(&self, routine: RoutineId, arguments: &[Expr]) -> VariableSet {
        let changed = arguments
            .iter()
            .enumerate()
            .filter(|&(position, _)| self.effects.changes_argument(routine, position));
        let mut all = self.effects.of_routine(routine).writes;
        all.extend(changed.filter_map(|(_, argument)| argument.root()));
        all
    }
}

/// Whether two expressions are provably different elements of one array, like `v[i]` and
/// `v[i + 1]`.
fn are_apart(first: &Expr, second: &Expr) -> bool {
    let ((array, indices), (other_array, other_indices)) = (first.indices(), second.indices());
    let differs = |(index, other): (&Expr, &Expr)| {
        let ((base, a), (other_base, b)) =
            (index.clone().split_constant(), other.clone().split_constant());
        index.is_repeatable() && base == other_base && a != b
    };
    array == other_array && indices.into_iter().zip(other_indices).any(differs)
}
