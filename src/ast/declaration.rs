use super::{Block, Expr, Name};
use crate::source::Span;

#[derive(Clone, Debug)]
pub enum Declaration {
    Constant { name: Name, value: Expr },
    Type { name: Name, definition: TypeExpr },
    Variables(Variables),
    Routine(Box<Routine>),
}

/// Names that share one type: variables, or fields of a record.
#[derive(Clone, Debug)]
pub struct Variables {
    pub names: Vec<Name>,
    pub ty: TypeExpr,
}

#[derive(Clone, Debug)]
pub struct Routine {
    pub name: Name,
    pub parameters: Vec<Parameters>,
    /// The type of a function's result; a procedure has none.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    /// The routine gets a copy.
    Value,
    /// The routine works on the caller's variable.
    Reference,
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
    /// One index type for each dimension.
    Array {
        indices: Vec<TypeExpr>,
        element: Box<TypeExpr>,
    },
    Record(Vec<Variables>),
}
