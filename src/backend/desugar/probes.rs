//! Inserts the probes that the tracer and the debugger observe. An ordinary compilation has none.
//!
//! A probe adds no jump and reorders no operation that can fail, so observing never changes a run.

use super::Desugarer;
use super::storage::Home;
use crate::backend::ir::{
    Binding, BindingId, Expr, JumpLabel, Probe, ProbeKind, Statement, StatementPart,
    VariableStorage, WordPlace,
};
use crate::base::source::Span;
use crate::frontend::ast::{self, Declaration, Name, StatementKind, SymbolId, TypeId};

impl Desugarer<'_> {
    pub(super) fn is_observed(&self) -> bool {
        self.probes.is_some()
    }

    pub(super) fn probe(&mut self, kind: ProbeKind, span: Span, value: Option<Expr>) {
        if let Some(probes) = &mut self.probes {
            self.frame.emit(Statement::Probe(probes.all.len() as u32, value));
            probes.all.push(Probe { kind, span, scope: self.scope });
        }
    }

    pub(super) fn probe_before(&mut self, part: StatementPart, span: Span) {
        self.probe(ProbeKind::Before(part), span, None);
    }

    pub(super) fn probe_after(&mut self) {
        self.probe(ProbeKind::After, Span::default(), None);
    }

    pub(super) fn probe_test_result(&mut self, result: bool) {
        self.probe(ProbeKind::TestResult(result), Span::default(), None);
    }

    /// Places the label that a condition jumps to when it equals `result`, and probes that result.
    pub(super) fn place_test_label(&mut self, label: JumpLabel, result: bool) {
        self.frame.place(label);
        self.probe_test_result(result);
    }

    /// Whether `statement` gets one pair of probes around it. Compound statements place their own.
    pub(super) fn is_probed_whole(&self, statement: &ast::Statement) -> bool {
        use StatementKind as S;

        match &statement.kind {
            _ if !self.is_observed() => false,
            S::Declare(_) => false,
            _ if self.statement_errors.contains_key(&statement.span) => true,
            S::Call(_) => self.started_by(statement).is_none(),
            S::Assign { .. } | S::AssignAll { .. } | S::Evaluate(_) => true,
            S::Goto(_) | S::Break | S::Continue | S::Return(_) | S::Halt => true,
            _ => false,
        }
    }

    /// If `statement` is the implicit call to the entry routine (Portugol Studio's `inicio`),
    /// returns that routine.
    pub(super) fn started_by(&self, statement: &ast::Statement) -> Option<SymbolId> {
        let StatementKind::Call(call) = &statement.kind else { return None };
        call.name.symbol.filter(|&routine| self.model[routine].span == Some(statement.span))
    }

    /// Emits a probe that reports a store at `address`. Evaluating `address` must have no effects.
    pub(super) fn probe_write(&mut self, address: Expr, ty: TypeId) {
        self.probe(ProbeKind::Wrote(ty), Span::default(), Some(address));
    }

    /// Calls `write` to store at `place`, then emits the probe that reports the store.
    pub(super) fn write_observably(
        &mut self,
        place: WordPlace,
        ty: TypeId,
        write: impl FnOnce(&mut Self, WordPlace),
    ) {
        if !self.is_observed() {
            return write(self, place);
        }
        let place = match place {
            WordPlace::Memory(address) => self.repeatable(*address).place(),
            variable => variable,
        };
        write(self, place.clone());
        self.probe_write(place.address(), ty);
    }

    /// Rewrites `address` so that it can be evaluated twice with the same result. The last bounds
    /// check stays in the returned expression, so a store with both a bad index and a bad value
    /// reports the same error with probes as without.
    fn repeatable(&mut self, address: Expr) -> Expr {
        match address {
            Expr::Offset(base, words) => self.repeatable(*base).offset(words),
            Expr::RealToInteger(real, span) => {
                Expr::RealToInteger(Box::new(self.frame.keep(*real)), span)
            }
            Expr::Element(mut element) => {
                element.array = self.frame.keep(element.array);
                element.index = self.repeatable(element.index);
                Expr::Element(element)
            }
            Expr::OpenElement(mut element) => {
                element.array = self.frame.keep(element.array);
                element.index = self.frame.keep(element.index);
                Expr::OpenElement(element)
            }
            _ => self.frame.keep(address),
        }
    }

    /// Adds the names of an already allocated `declaration` to the scope that probes record.
    pub(super) fn bind_declared(&mut self, declaration: &Declaration) {
        let names = match declaration {
            Declaration::Variables(variables) | Declaration::Own(variables) => &variables.names[..],
            Declaration::Constant { name, .. }
            | Declaration::Type { name, .. }
            | Declaration::Switch { name, .. } => std::slice::from_ref(name),
            Declaration::Routine(routine) => std::slice::from_ref(&routine.name),
            Declaration::Forward(_) => &[],
        };
        names.iter().for_each(|name| self.bind(name.symbol));
    }

    /// Adds a name to the scope that probes record. A variable must already have its storage.
    pub(super) fn bind(&mut self, symbol: Option<SymbolId>) {
        let (Some(probes), Some(symbol)) = (&mut self.probes, symbol) else { return };
        let storage = self.homes.get(&symbol).map(|&home| match home {
            Home::Local(slot) => VariableStorage::Local(slot.local),
            Home::Static(address) => VariableStorage::Static(address),
            Home::Indirect(slot, offset) => VariableStorage::Indirect(slot.local, offset),
            Home::Thunk(slot) => VariableStorage::Thunk(slot.local),
        });
        let id = BindingId(probes.bindings.len());
        probes.bindings.push(Binding { symbol, previous: self.scope.last.replace(id), storage });
        self.bound.insert(symbol, id);
    }

    pub(super) fn probe_declared(&mut self, name: &Name) {
        if let Some(&id) = self.probes.as_ref().and(name.symbol).and_then(|it| self.bound.get(&it))
        {
            self.probe(ProbeKind::Declared(id), name.span, None);
        }
    }
}
