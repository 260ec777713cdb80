//! What the names of a program stand for.

use std::ops::{Index, IndexMut};

use super::{Type, TypeId, Types};
use crate::ast::{Expr, Literal, Name, Passing};
use crate::diagnostics::catalog::NameKind;
use crate::dialect::{Builtin, Definition};
use crate::runtime::Kind;
use crate::source::Span;

/// Everything that a checked program declares.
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
    /// How it gets its value, if it is a parameter.
    pub passing: Option<Passing>,
    pub kind: SymbolKind,
}

pub enum SymbolKind {
    Variable(TypeId),
    /// One whose value is not known beforehand is computed when its block starts.
    Constant(TypeId, Option<Literal>),
    Type(TypeId),
    Routine(Signature),
    Label,
    Switch,
    /// A predeclared routine.
    Builtin(&'static Builtin),
}

#[derive(Clone)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: TypeId,
    /// Whether a call is known to change no variable outside the routine.
    pub is_pure: bool,
}

#[derive(Clone, Copy)]
pub struct Parameter {
    pub ty: TypeId,
    pub passing: Passing,
}

impl Model {
    pub(super) fn new(types: Types) -> Self {
        Self { types, symbols: Vec::new() }
    }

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

    /// Whether `inner` is the routine `outer`, or is declared inside it.
    pub fn encloses(&self, outer: SymbolId, inner: Option<SymbolId>) -> bool {
        std::iter::successors(inner, |&routine| self[routine].owner).any(|routine| routine == outer)
    }

    pub fn name_kind(&self, symbol: SymbolId) -> NameKind {
        match self[symbol].kind.variable_type().map(|ty| &self.types[ty]) {
            Some(Type::Routine { result: TypeId::VOID }) => NameKind::Procedure,
            Some(Type::Routine { .. }) => NameKind::Function,
            Some(Type::Label) => NameKind::Label,
            Some(Type::Switch) => NameKind::Switch,
            _ => self[symbol].kind.name_kind(),
        }
    }

    /// Whether a checked expression is a variable or a part of one.
    pub fn is_variable(&self, expression: &Expr) -> bool {
        let symbol = expression.variable().and_then(|name| name.symbol);
        symbol.is_some_and(|id| self.name_kind(id) == NameKind::Variable)
    }

    pub fn is_routine(&self, symbol: SymbolId) -> bool {
        matches!(self.name_kind(symbol), NameKind::Procedure | NameKind::Function)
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

impl IndexMut<SymbolId> for Model {
    fn index_mut(&mut self, id: SymbolId) -> &mut Symbol {
        &mut self.symbols[id.0 as usize]
    }
}

impl SymbolKind {
    pub(super) fn predeclared(builtin: &'static Builtin) -> Self {
        match builtin.definition {
            Definition::Type(kind) => Self::Type(kind.into()),
            Definition::Integer(value) => {
                Self::Constant(TypeId::INTEGER, Some(Literal::Integer(value)))
            }
            Definition::Real(value) => Self::Constant(TypeId::REAL, Some(Literal::Real(value))),
            Definition::Routine(_) | Definition::Assigning(_) | Definition::Intrinsic(_) => {
                Self::Builtin(builtin)
            }
        }
    }

    pub fn variable_type(&self) -> Option<TypeId> {
        match *self {
            Self::Variable(ty) => Some(ty),
            _ => None,
        }
    }

    pub(super) fn name_kind(&self) -> NameKind {
        match self {
            Self::Variable(_) => NameKind::Variable,
            Self::Constant(..) => NameKind::Constant,
            Self::Type(_) => NameKind::Type,
            Self::Label => NameKind::Label,
            Self::Switch => NameKind::Switch,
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
