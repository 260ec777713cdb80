//! Where each variable lives.
//!
//! A scalar is a local of its routine, unless `@` takes its address: it then lives as an aggregate.
//! `own` variables and the aggregates of the outermost block
//! have fixed addresses. The aggregates of any other block share one allocation, made on entry.

use std::collections::HashMap;

use super::nesting::FrameSlot;
use super::{Desugarer, unchecked};
use crate::backend::ir::{self, Expr, Statement, WordPlace};
use crate::base::source::Span;
use crate::frontend::ast::{Name, SymbolId, TypeId};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::{Builtin, Definition, Rules, StandardFile};
use crate::runtime::Word;
use crate::runtime::library::array::Dimension;

/// Scalars past this many locals go to memory, which leaves registers for temporaries.
const MAX_LOCALS: u32 = 60_000;

/// Where a variable is stored.
#[derive(Clone, Copy)]
pub enum Home {
    Local(FrameSlot),
    Static(u64),
    /// The variable is in memory, at this offset in words from the address that the local holds.
    Indirect(FrameSlot, u64),
    /// A parameter passed by name: the local holds its [thunk](super::thunks).
    Thunk(FrameSlot),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lifetime {
    /// The variable lasts for the whole run, as those of the outermost block do.
    Run,
    Block,
}

pub struct StaticAllocator {
    pub layout: ir::StaticData,
    largest_words: u64,
    /// For each array or file type, the address of the descriptor that natives read.
    pub shapes: HashMap<TypeId, u64>,
    pub standard_files: Vec<u64>,
}

impl Desugarer<'_> {
    /// Allocates zeroed storage for the variables of the block being entered.
    pub(super) fn allocate<'n>(
        &mut self,
        variables: impl IntoIterator<Item = &'n Name>,
        lifetime: Lifetime,
    ) {
        let (mut owner, mut words) = (None, 0_u64);
        for name in variables {
            let (symbol, ty) = self.variable(name);
            let size = self.model.types.words(ty);
            let needs_memory = self.model.types.is_aggregate(ty) || self.model[symbol].is_addressed;
            let home = if !needs_memory && self.frame.mark() < MAX_LOCALS {
                let local = self.frame.store(Expr::Constant(0));
                Home::Local(self.slot(local))
            } else if lifetime == Lifetime::Run {
                Home::Static(self.statics.add(size, name.span))
            } else {
                let (storage, offset) = (*owner.get_or_insert_with(|| self.frame.local()), words);
                words = words.saturating_add(size);
                Home::Indirect(self.slot(storage), offset)
            };
            self.homes.insert(symbol, home);
        }
        if let Some(owner) = owner {
            self.frame.emit(Statement::Allocate { owner, words: Expr::Constant(words) });
            self.frame.own(owner);
        }
    }

    pub(super) fn allocate_own(&mut self, name: &Name) {
        let (symbol, ty) = self.variable(name);
        let address = self.statics.add(self.model.types.words(ty), name.span);
        self.homes.insert(symbol, Home::Static(address));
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
    pub(super) fn variable_place(&self, name: &Name) -> WordPlace {
        let (symbol, _) = self.variable(name);
        if let Some(&Builtin { definition: Definition::StandardFile(file), .. }) =
            self.model[symbol].builtin
        {
            return Expr::Constant(self.standard_file(file)).place();
        }
        match self.homes[&symbol] {
            Home::Local(slot) => self.slot_place(slot),
            Home::Static(address) => Expr::Constant(address).place(),
            Home::Indirect(slot, offset) => {
                Expr::Load(self.slot_place(slot)).offset(offset).place()
            }
            Home::Thunk(_) => unchecked(),
        }
    }
}

impl StaticAllocator {
    /// Reserves a zeroed descriptor at address 0, so an uninitialised open array is empty.
    pub fn new(rules: &Rules) -> Self {
        let layout = ir::StaticData { words: Dimension::WORDS, ..ir::StaticData::default() };
        let mut statics =
            Self { layout, largest_words: 0, shapes: HashMap::new(), standard_files: Vec::new() };
        if rules.files.is_some() {
            let files = [StandardFile::Input, StandardFile::Output];
            statics.standard_files =
                files.map(|file| statics.add_words(vec![file as Word, 0], Span::default())).into();
        }
        statics
    }

    pub fn add_shape(&mut self, ty: TypeId, words: Vec<Word>, span: Span) -> u64 {
        let address = self.add_words(words, span);
        self.shapes.insert(ty, address);
        address
    }

    pub fn add_words(&mut self, words: Vec<Word>, span: Span) -> u64 {
        let address = self.add(words.len() as u64, span);
        self.layout.contents.push((address, words));
        address
    }

    /// Reserves static words, and returns their address.
    pub fn add(&mut self, words: u64, declaration: Span) -> u64 {
        if words > self.largest_words {
            (self.largest_words, self.layout.largest) = (words, declaration);
        }
        let address = self.layout.words;
        self.layout.words = address.saturating_add(words);
        address
    }
}
