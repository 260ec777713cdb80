use super::{Block, Expr, Name};
use crate::base::source::Span;

#[derive(Clone, Debug)]
pub enum Declaration {
    Constant {
        name: Name,
        /// That of the value, if absent.
        ty: Option<TypeExpr>,
        value: Expr,
    },
    Type {
        name: Name,
        definition: TypeExpr,
    },
    Variables(Variables),
    /// Variables that keep their values from one entry of their block to the next.
    Own(Variables),
    /// The heading of a routine that a later declaration repeats, with its body.
    Forward(Box<Routine>),
    Routine(Box<Routine>),
    /// Labels to pick from by position, counted from 1. Each is evaluated when it is picked.
    Switch {
        name: Name,
        targets: Vec<Expr>,
    },
}

/// Names that share one type: variables, or fields of a record.
#[derive(Clone, Debug)]
pub struct Variables {
    pub names: Vec<Name>,
    pub ty: TypeExpr,
    /// What each variable starts with, if not zero.
    pub initial: Option<Expr>,
    /// Of fields that open a variant: the union that they are in. The first of them, if it is
    /// ordinal, shares its word with its like in the other variants of that union.
    pub union: Option<Span>,
}

impl Variables {
    pub fn new(names: Vec<Name>, ty: TypeExpr) -> Self {
        Self { names, ty, initial: None, union: None }
    }
}

#[derive(Clone, Debug)]
pub struct Routine {
    pub name: Name,
    pub parameters: Vec<Parameters>,
    /// The type of a function's result; a procedure has none, nor has a function in a dialect that
    /// [infers it](crate::frontend::rules::Results::Inferred).
    pub result: Option<TypeExpr>,
    pub body: Block,
}

/// Parameters that share one type and one way of being passed.
#[derive(Clone, Debug)]
pub struct Parameters {
    pub names: Vec<Name>,
    pub passing: Passing,
    pub ty: TypeExpr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Passing {
    /// The routine gets a copy.
    Value,
    /// The routine works on the caller's variable.
    Reference,
    /// The argument is evaluated again at each use. An array, a routine or a switch is just shared.
    Name,
}

#[derive(Clone, Debug)]
pub struct TypeExpr {
    pub kind: TypeExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeExprKind {
    /// A type that the dialect predeclares or the program defines.
    Named(Name),
    /// The values from `low` to `high`, both included.
    Range {
        low: Box<Expr>,
        high: Box<Expr>,
    },
    /// As an index: this many positions, counted from zero.
    Length(Box<Expr>),
    Enumeration(Vec<Name>),
    /// Texts that are cut to this length.
    ShortText(Box<Expr>),
    /// One index type for each dimension.
    Array {
        indices: Vec<TypeExpr>,
        element: Box<TypeExpr>,
    },
    /// The fields of all variants stand side by side, but for those that [share](Variables::union).
    Record(Vec<Variables>),
    /// The record that has this same span, for a later name that shares it but not its bounds.
    /// Copies would multiply at each level of nesting.
    SameRecord,
    Set(Box<TypeExpr>),
    /// The type may be defined later among the same definitions.
    Pointer(Name),
    File(Box<TypeExpr>),
    /// A parameter that takes an array of any bounds, which the two names then stand for.
    Conformant {
        low: Name,
        high: Name,
        index: Box<TypeExpr>,
        element: Box<TypeExpr>,
    },
    /// A parameter that takes an array of any bounds. Without a rank, its first use tells it.
    OpenArray {
        rank: Option<usize>,
        element: Box<TypeExpr>,
    },
    /// A parameter that takes a routine. Without `parameters`, only the run checks calls to it.
    Routine {
        parameters: Option<Vec<Parameters>>,
        result: Option<Box<TypeExpr>>,
    },
    Label,
    Switch,
    /// A parameter that takes anything, so that only the run checks its uses.
    Unspecified,
}
