//! The keys that the checker leaves in the tree. Its tables say what each stands for.

/// A declared or predeclared name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SymbolId(pub u32);

/// Types with the same structure have the same id, but for enumerations, pointers, and the arrays
/// and records of a dialect whose types are nominal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(pub u32);

impl TypeId {
    /// The type of an expression that has not been checked, or whose error has been reported.
    pub const UNKNOWN: Self = Self(0);
}
