//! Where each variable lives.
//!
//! A scalar is a local of its routine. An aggregate of the main program has a fixed address; those
//! of a routine share one allocation for each call.

use super::{Desugarer, unchecked};
use crate::ast::Name;
use crate::check::{SymbolId, SymbolKind, TypeId};
use crate::ir::{Expr, Local, Place, Statement};
use crate::source::Span;

/// Scalars past this many go to memory, which leaves registers for temporaries.
const MOST_LOCALS: u32 = 60_000;

#[derive(Clone, Copy)]
pub enum Home {
    Local(Local),
    Static(u64),
    /// This many words past the address that a local holds.
    Behind(Local, u64),
}

#[derive(Default)]
pub struct Statics {
    pub words: u64,
    /// The size and the place of the largest declaration.
    pub largest: (u64, Span),
}

impl Desugarer<'_> {
    /// Gives zeroed storage to variables of the current routine.
    pub(super) fn allocate<'n>(&mut self, variables: impl IntoIterator<Item = &'n Name>) {
        let mut words = 0_u64;
        for name in variables {
            let (symbol, ty) = self.variable(name);
            let size = self.model.types.words(ty);
            let home = if !self.model.types.is_aggregate(ty) && self.frame.mark() < MOST_LOCALS {
                let local = self.frame.local();
                self.frame.assign(local, Expr::Constant(0));
                Home::Local(local)
            } else if self.frame.routine.is_none() {
                Home::Static(self.statics.add(size, name.span))
            } else {
                let storage = self.frame.storage.unwrap_or_else(|| self.frame.local());
                self.frame.storage = Some(storage);
                let offset = words;
                words = words.saturating_add(size);
                Home::Behind(storage, offset)
            };
            self.homes.insert(symbol, home);
        }
        if let Some(owner) = self.frame.storage {
            self.frame.emit(Statement::Allocate { owner, words: Expr::Constant(words) });
        }
    }

    /// The symbol and the type of a name that has storage.
    pub(super) fn variable(&self, name: &Name) -> (SymbolId, TypeId) {
        match (name.symbol, self.model.kind_of(name)) {
            (Some(symbol), Some(&(SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _)))) => {
                (symbol, ty)
            }
            _ => unchecked(),
        }
    }

    /// The word that holds a scalar variable, or the first word of an aggregate.
    pub(super) fn variable_place(&self, name: &Name) -> Place {
        let (symbol, _) = self.variable(name);
        let register = |local| match self.model[symbol].owner == self.frame.routine {
            true => Place::Local(local),
            false => Place::Global(local),
        };
        match self.homes[&symbol] {
            Home::Local(local) => register(local),
            Home::Static(address) => Expr::Constant(address).place(),
            Home::Behind(local, offset) => Expr::Load(register(local)).offset(offset).place(),
        }
    }
}

impl Statics {
    /// Reserves words, and gives their address.
    fn add(&mut self, words: u64, declaration: Span) -> u64 {
        if words > self.largest.0 {
            self.largest = (words, declaration);
        }
        let address = self.words;
        self.words = address.saturating_add(words);
        address
    }
}
