//! Tracks assignments, to warn where the original implementation restricts or requires them.

use std::collections::HashSet;

use super::{Checker, SymbolId};
use crate::base::diagnostics::catalog::Form;
use crate::frontend::ast::{Expr, ExprKind, Name};

#[derive(Default)]
pub struct Changes {
    /// The counter variables of the `for` loops around the statement being checked.
    pub counters: Vec<SymbolId>,
    /// The variables that have been given a value so far.
    changed: HashSet<SymbolId>,
    /// The variables that are assigned from outside the routine that declares them.
    shared: HashSet<SymbolId>,
}

impl Checker<'_> {
    /// Records that `target`, already checked, is assigned or passed by reference.
    pub(super) fn note_change(&mut self, target: &Expr) {
        let Some(variable) = target.variable().and_then(|name| name.symbol) else { return };
        if matches!(target.kind, ExprKind::Name(_)) && self.changes.counters.contains(&variable) {
            self.warn_if_unportable(Form::CounterAssignment, target.span);
        }
        self.changes.changed.insert(variable);
        if self.model[variable].owner != self.context.routine {
            self.changes.shared.insert(variable);
        }
    }

    /// Warns if a loop's counter is a parameter, or is assigned by another routine.
    pub(super) fn note_counter(&mut self, counter: &Expr) {
        let Some(variable) = counter.variable().and_then(|name| name.symbol) else { return };
        if self.changes.shared.contains(&variable) || self.model[variable].passing.is_some() {
            self.warn_if_unportable(Form::SharedCounter, counter.span);
        }
    }

    /// Warns if the checked body of the function `name` never assigns its result.
    pub(super) fn note_function_end(&mut self, name: &Name) {
        let result = name.symbol.and_then(|id| self.model.signature(id)?.result_variable);
        if result.is_some_and(|result| !self.changes.changed.contains(&result)) {
            self.warn_if_unportable(Form::UnassignedResult, name.span);
        }
    }
}
