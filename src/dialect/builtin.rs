//! What a predeclared name can stand for.

use crate::runtime::{Kind, Native};

#[derive(Debug)]
pub struct Builtin {
    pub name: &'static str,
    pub definition: Definition,
}

#[derive(Debug)]
pub enum Definition {
    Type(Kind),
    Integer(i64),
    Real(f64),
    /// A routine; the first overload that fits the arguments is called.
    Routine(&'static [&'static Native]),
    /// A procedure that stores in its last argument what the native gives for the others.
    Assigning(&'static [&'static Native]),
    Intrinsic(Intrinsic),
}

/// A routine that no fixed signature describes, so the checker and the desugarer know it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Read,
    Write,
    WriteLine,
    /// Ends the program normally.
    Halt,
}

impl Builtin {
    pub const fn new(name: &'static str, definition: Definition) -> Self {
        Self { name, definition }
    }

    pub const fn routine(name: &'static str, overloads: &'static [&'static Native]) -> Self {
        Self::new(name, Definition::Routine(overloads))
    }

    pub const fn intrinsic(name: &'static str, intrinsic: Intrinsic) -> Self {
        Self::new(name, Definition::Intrinsic(intrinsic))
    }
}
