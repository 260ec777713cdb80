//! The probes of a program that is compiled for observation. For any other, nothing here does anything.
//!
//! A probe adds no jump and moves no operation that can fail, so the run is the one that it would be.

use super::Desugarer;
use super::storage::Home;
use crate::backend::ir::{
    Binding, BindingId, Expr, Label, Part, Place, Probe, ProbeKind, Statement, Storage,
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

    pub(super) fn probe_before(&mut self, part: Part, span: Span) {
        self.probe(ProbeKind::Before(part), span, None);
    }

    pub(super) fn probe_after(&mut self) {
        self.probe(ProbeKind::After, Span::default(), None);
    }

    pub(super) fn probe_verdict(&mut self, verdict: bool) {
        self.probe(ProbeKind::Verdict(verdict), Span::default(), None);
    }

    /// Places a label that a test reaches when it gives `verdict`.
    pub(super) fn place_outcome(&mut self, label: Label, verdict: bool) {
        self.frame.place(label);
        self.probe_verdict(verdict);
    }

    /// Whether `statement` is seen as one piece. Those that govern others have probes of their own.
    pub(super) fn is_probed_whole(&self, statement: &ast::Statement) -> bool {
        use StatementKind as S;

        match &statement.kind {
            _ if !self.is_observed() => false,
            S::Declare(_) => false,
            _ if self.refusals.contains_key(&statement.span) => true,
            S::Call(_) => self.started_by(statement).is_none(),
            S::Assign { .. } | S::AssignAll { .. } | S::Evaluate(_) => true,
            S::Goto(_) | S::Break | S::Continue | S::Return(_) | S::Halt => true,
            _ => false,
        }
    }

    /// The routine at which the program starts, if this is the call to it, which nobody wrote.
    pub(super) fn started_by(&self, statement: &ast::Statement) -> Option<SymbolId> {
        let StatementKind::Call(call) = &statement.kind else { return None };
        call.name.symbol.filter(|&routine| self.model[routine].span == Some(statement.span))
    }

    /// Tells of a store at `address`, which must have no effect.
    pub(super) fn probe_write(&mut self, address: Expr, ty: TypeId) {
        self.probe(ProbeKind::Wrote(ty), Span::default(), Some(address));
    }

    /// Has `write` store at `place`, and then tells of it.
    pub(super) fn write_observably(
        &mut self,
        place: Place,
        ty: TypeId,
        write: impl FnOnce(&mut Self, Place),
    ) {
        if !self.is_observed() {
            return write(self, place);
        }
        let place = match place {
            Place::Memory(address) => self.repeatable(*address).place(),
            variable => variable,
        };
        write(self, place.clone());
        self.probe_write(place.address(), ty);
    }

    /// An address that is the same each time. Its last index is still checked by whatever uses it,
    /// which decides the error of a store whose index and value are both wrong.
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

    /// Brings into scope the names that `declaration` has already announced.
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

    /// Brings a name into scope, once it has any home that it needs.
    pub(super) fn bind(&mut self, symbol: Option<SymbolId>) {
        let (Some(probes), Some(symbol)) = (&mut self.probes, symbol) else { return };
        let storage = self.homes.get(&symbol).map(|&home| match home {
            Home::Local(slot) => Storage::Local(slot.local),
            Home::Static(address) => Storage::Static(address),
            Home::Behind(slot, offset) => Storage::Behind(slot.local, offset),
            Home::Thunk(slot) => Storage::Thunk(slot.local),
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
