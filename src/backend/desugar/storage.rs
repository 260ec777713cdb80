//! Where each variable lives.
//!
//! A scalar is a local of its routine. An aggregate of the outermost block has a fixed address, as
//! has an own variable; those of another block share one allocation each time that it starts.

use std::collections::HashMap;

use super::nesting::Slot;
use super::{Desugarer, unchecked};
use crate::backend::ir::{self, Expr, Place, Statement};
use crate::base::source::Span;
use crate::frontend::ast::{Name, SymbolId, TypeId};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::{Builtin, Definition, Rules, StandardFile};
use crate::runtime::Word;
use crate::runtime::library::array::Dimension;

/// Scalars past this many go to memory, which leaves registers for temporaries.
const MOST_LOCALS: u32 = 60_000;

#[derive(Clone, Copy)]
pub enum Home {
    Local(Slot),
    Static(u64),
    /// This many words past the address that a local holds.
    Behind(Slot, u64),
    /// A parameter passed by name: the local holds its [thunk](super::thunks).
    Thunk(Slot),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lifetime {
    /// That of the outermost block, which starts once.
    Run,
    Block,
}

pub struct Statics {
    pub layout: ir::Statics,
    largest_words: u64,
    /// The address of the words that describe an array or a file type to natives.
    pub shapes: HashMap<TypeId, u64>,
    pub standard_files: Vec<u64>,
}

impl Desugarer<'_> {
    /// Gives zeroed storage to variables of the block that is starting.
    pub(super) fn allocate<'n>(
        &mut self,
        variables: impl IntoIterator<Item = &'n Name>,
        lifetime: Lifetime,
    ) {
        let (mut owner, mut words) = (None, 0_u64);
        for name in variables {
            let (symbol, ty) = self.variable(name);
            let size = self.model.types.words(ty);
            let home = if !self.model.types.is_aggregate(ty) && self.frame.mark() < MOST_LOCALS {
                let local = self.frame.store(Expr::Constant(0));
                Home::Local(self.slot(local))
            } else if lifetime == Lifetime::Run {
                Home::Static(self.statics.add(size, name.span))
            } else {
                let (storage, offset) = (*owner.get_or_insert_with(|| self.frame.local()), words);
                words = words.saturating_add(size);
                Home::Behind(self.slot(storage), offset)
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
    pub(super) fn variable_place(&self, name: &Name) -> Place {
        let (symbol, _) = self.variable(name);
        if let Some(&Builtin { definition: Definition::StandardFile(file), .. }) =
            self.model[symbol].builtin
        {
            return Expr::Constant(self.standard_file(file)).place();
        }
        match self.homes[&symbol] {
            Home::Local(slot) => self.slot_place(slot),
            Home::Static(address) => Expr::Constant(address).place(),
            Home::Behind(slot, offset) => Expr::Load(self.slot_place(slot)).offset(offset).place(),
            Home::Thunk(_) => unchecked(),
        }
    }
}

impl Statics {
    /// The first words stay zero: they are the shape of the zero word, an open array with no element.
    pub fn new(rules: &Rules) -> Self {
        let layout = ir::Statics { words: Dimension::WORDS, ..ir::Statics::default() };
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

    fn add_words(&mut self, words: Vec<Word>, span: Span) -> u64 {
        let address = self.add(words.len() as u64, span);
        self.layout.contents.push((address, words));
        address
    }

    /// Reserves words, and gives their address.
    pub fn add(&mut self, words: u64, declaration: Span) -> u64 {
        if words > self.largest_words {
            (self.largest_words, self.layout.largest) = (words, declaration);
        }
        let address = self.layout.words;
        self.layout.words = address.saturating_add(words);
        address
    }
}
