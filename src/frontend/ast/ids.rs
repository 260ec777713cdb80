//! The ids that the checker stores in the AST. They index the tables of its `Model`.

/// Identifies a declared or predeclared name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SymbolId(pub u32);

/// Identifies a type. Structurally equal types share an id, except enumerations, pointers, and the
/// arrays and records of a dialect with nominal typing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(pub u32);

impl TypeId {
    /// The type of an expression that has not been checked, or whose error has been reported.
    pub const UNKNOWN: Self = Self(0);
}
