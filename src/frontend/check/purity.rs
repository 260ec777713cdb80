//! Finds the pure routines: those that change only their own local variables.

use std::collections::HashMap;

use super::{Checker, SymbolId, SymbolKind};
use crate::frontend::ast::{Expr, Passing};

#[derive(Default)]
pub struct Purity {
    /// Routines known to be impure, whose callers are yet to be marked impure too.
    impure: Vec<SymbolId>,
    callers: HashMap<SymbolId, Vec<SymbolId>>,
}

impl Checker<'_> {
    pub(super) fn note_write(&mut self, target: &Expr) {
        let variable = target.variable().and_then(|name| name.symbol).map(|id| &self.model[id]);
        let is_own = variable.is_some_and(|variable| {
            variable.owner == self.context.routine
                && matches!(variable.passing, None | Some(Passing::Value))
        });
        if !is_own || self.model.is_in_dynamic_array(target) {
            self.note_unknown_effects();
        }
    }

    pub(super) fn note_unknown_effects(&mut self) {
        self.purity.impure.extend(self.context.routine);
    }

    /// Marks `routine` as impure because it is passed as a value. A pure routine's scalar `var`
    /// parameters are optimised to by-value, and an indirect caller would still pass addresses.
    pub(super) fn note_escape(&mut self, routine: SymbolId) {
        self.purity.impure.push(routine);
    }

    pub(super) fn note_call(&mut self, callee: SymbolId) {
        self.purity.callers.entry(callee).or_default().extend(self.context.routine);
    }

    pub(super) fn propagate_impurity(&mut self) {
        let Purity { mut impure, mut callers } = std::mem::take(&mut self.purity);
        let mut mark = |routine, is_pure| {
            if let SymbolKind::Routine(signature) = &mut self.model[routine].kind {
                signature.is_pure = is_pure;
            }
        };
        callers.keys().for_each(|&routine| mark(routine, true));
        while let Some(routine) = impure.pop() {
            mark(routine, false);
            impure.extend(callers.remove(&routine).unwrap_or_default());
        }
    }
}
