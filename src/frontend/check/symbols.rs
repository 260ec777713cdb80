//! What the names of a program stand for.

use std::ops::{Index, IndexMut};

use super::modules::Qualifiers;
use super::{Type, TypeId, Types};
use crate::base::diagnostics::catalog::NameKind;
use crate::base::source::Span;
use crate::frontend::ast::{Literal, Name, Passing, SymbolId};
use crate::frontend::rules::{Builtin, Definition, Intrinsic, Rules};
use crate::runtime::Kind;

/// Everything that a checked program declares.
#[derive(Clone)]
pub struct Model {
    pub rules: Rules,
    pub types: Types,
    symbols: Vec<Symbol>,
    /// Those of the file being checked; afterwards, those for the debugger's expressions.
    pub(super) qualifiers: Qualifiers,
}

#[derive(Clone)]
pub struct Symbol {
    pub name: String,
    /// The span of the declared name; `None` for a predeclared name.
    pub span: Option<Span>,
    /// The routine that declares the symbol; `None` for a global.
    pub owner: Option<SymbolId>,
    /// How the argument is passed, if the symbol is a parameter.
    pub passing: Option<Passing>,
    /// The built-in definition, if the symbol is predeclared.
    pub builtin: Option<&'static Builtin>,
    /// Whether the program takes this variable's address, as in `@x`.
    pub is_addressed: bool,
    pub kind: SymbolKind,
}

impl Symbol {
    pub(super) fn new(
        name: &str,
        span: Option<Span>,
        owner: Option<SymbolId>,
        kind: SymbolKind,
    ) -> Self {
        Self {
            name: name.to_owned(),
            span,
            owner,
            passing: None,
            builtin: None,
            is_addressed: false,
            kind,
        }
    }
}

#[derive(Clone)]
pub enum SymbolKind {
    Variable(TypeId),
    /// A constant's type and value. With no value, it is computed when its block starts.
    Constant(TypeId, Option<Literal>),
    Type(TypeId),
    Routine(Signature),
    Label,
    Switch,
    /// A predeclared routine.
    Builtin(&'static Builtin),
}

#[derive(Clone, PartialEq, Eq)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: TypeId,
    /// The variable that holds the result, in dialects that assign to the function's name.
    pub result_variable: Option<SymbolId>,
    /// Whether a call is known to change no variable outside the routine.
    pub is_pure: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Parameter {
    pub ty: TypeId,
    pub passing: Passing,
}

impl Model {
    pub(super) fn new(rules: Rules, types: Types) -> Self {
        Self { rules, types, symbols: Vec::new(), qualifiers: Qualifiers::new() }
    }

    pub(super) fn add(&mut self, symbol: Symbol) -> SymbolId {
        self.symbols.push(symbol);
        SymbolId(self.symbols.len() as u32 - 1)
    }

    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.symbols.iter()
    }

    pub fn ids(&self) -> impl Iterator<Item = SymbolId> + use<> {
        (0..self.symbols.len() as u32).map(SymbolId)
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
            Some(Type::Routine { result: TypeId::VOID, .. }) => NameKind::Procedure,
            Some(Type::Routine { .. }) => NameKind::Function,
            Some(Type::Label) => NameKind::Label,
            Some(Type::Switch) => NameKind::Switch,
            _ => self[symbol].kind.name_kind(),
        }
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
    pub(super) fn predeclared(builtin: &'static Builtin, types: &mut Types) -> Self {
        match builtin.definition {
            Definition::Type(kind) => Self::Type(kind.into()),
            Definition::Range(low, high) => {
                let ty = types.add(Type::Subrange { host: TypeId::INTEGER, low, high });
                types.set_name(ty, builtin.name);
                Self::Type(ty)
            }
            Definition::Integer(value) => {
                Self::Constant(TypeId::INTEGER, Some(Literal::Integer(value)))
            }
            Definition::Real(value) => Self::Constant(TypeId::REAL, Some(Literal::Real(value))),
            Definition::Boolean(value) => {
                Self::Constant(TypeId::BOOLEAN, Some(Literal::Boolean(value)))
            }
            Definition::Text(value) => {
                Self::Constant(TypeId::TEXT, Some(Literal::Text(value.to_owned())))
            }
            Definition::StandardFile(_) => Self::Variable(TypeId::TEXT_FILE),
            _ => Self::Builtin(builtin),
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
            Self::Routine(_) => NameKind::Procedure,
            Self::Builtin(builtin) => predeclared_kind(builtin),
        }
    }
}

pub fn predeclared_kind(builtin: &Builtin) -> NameKind {
    use Intrinsic as I;

    match builtin.definition {
        Definition::Type(_) | Definition::Range(..) => NameKind::Type,
        Definition::Integer(_)
        | Definition::Real(_)
        | Definition::Boolean(_)
        | Definition::Text(_) => NameKind::Constant,
        Definition::StandardFile(_) => NameKind::Variable,
        Definition::Formatting(_) | Definition::Property { .. } => NameKind::Function,
        Definition::Storing([first, ..]) if first.result.is_some() => NameKind::Function,
        Definition::Routine(overloads)
            if overloads.iter().any(|native| native.result != Kind::Void) =>
        {
            NameKind::Function
        }
        Definition::Intrinsic(
            I::Concatenate
            | I::Ordinal
            | I::Character
            | I::Successor
            | I::Predecessor
            | I::Low
            | I::High
            | I::SizeOf
            | I::Assigned
            | I::Length(_),
        ) => NameKind::Function,
        _ => NameKind::Procedure,
    }
}
