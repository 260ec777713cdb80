//! What the names of a program stand for.

use std::ops::Index;

use super::{TypeId, Types};
use crate::ast::{Literal, Name, Passing};
use crate::diagnostics::catalog::NameKind;
use crate::dialect::{Builtin, Definition};
use crate::runtime::Kind;
use crate::source::Span;

/// Everything that a checked program declares.
#[derive(Default)]
pub struct Model {
    pub types: Types,
    symbols: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SymbolId(u32);

pub struct Symbol {
    pub name: String,
    /// Where it is declared; a predeclared name is nowhere.
    pub span: Option<Span>,
    /// The routine that declares it, unless the main program does.
    pub owner: Option<SymbolId>,
    pub kind: SymbolKind,
}

pub enum SymbolKind {
    Variable(TypeId),
    /// One whose value is not known beforehand is computed when its block starts.
    Constant(TypeId, Option<Literal>),
    Type(TypeId),
    Routine(Signature),
    /// A predeclared routine.
    Builtin(&'static Builtin),
}

#[derive(Clone)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: TypeId,
}

#[derive(Clone, Copy)]
pub struct Parameter {
    pub ty: TypeId,
    pub passing: Passing,
}

impl Model {
    pub(super) fn add(&mut self, symbol: Symbol) -> SymbolId {
        self.symbols.push(symbol);
        SymbolId(self.symbols.len() as u32 - 1)
    }

    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.symbols.iter()
    }

    pub fn kind_of(&self, name: &Name) -> Option<&SymbolKind> {
        name.symbol.map(|id| &self[id].kind)
    }

    pub fn signature(&self, routine: SymbolId) -> Option<&Signature> {
        match &self[routine].kind {
            SymbolKind::Routine(signature) => Some(signature),
            _ => None,
        }
    }
}

impl Index<SymbolId> for Model {
    type Output = Symbol;

    fn index(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.0 as usize]
    }
}

impl SymbolKind {
    pub(super) fn predeclared(builtin: &'static Builtin) -> Self {
        match builtin.definition {
            Definition::Type(kind) => Self::Type(kind.into()),
            Definition::Real(value) => Self::Constant(TypeId::REAL, Some(Literal::Real(value))),
            Definition::Routine(_) | Definition::Intrinsic(_) => Self::Builtin(builtin),
        }
    }

    pub fn name_kind(&self) -> NameKind {
        match self {
            Self::Variable(_) => NameKind::Variable,
            Self::Constant(..) => NameKind::Constant,
            Self::Type(_) => NameKind::Type,
            Self::Routine(signature) if signature.result != TypeId::VOID => NameKind::Function,
            Self::Builtin(Builtin { definition: Definition::Routine([first, ..]), .. })
                if first.result != Kind::Void =>
            {
                NameKind::Function
            }
            Self::Routine(_) | Self::Builtin(_) => NameKind::Procedure,
        }
    }
}
