//! What a predeclared name can stand for.

use std::ops::RangeInclusive;

use crate::runtime::{Kind, Native};

#[derive(Clone, Copy, Debug)]
pub struct Builtin {
    pub name: &'static str,
    pub definition: Definition,
}

#[derive(Clone, Copy, Debug)]
pub enum Definition {
    Type(Kind),
    /// The type of the integers from one to the other.
    Range(i64, i64),
    Integer(i64),
    Real(f64),
    Boolean(bool),
    StandardFile(StandardFile),
    /// A routine; the first overload that fits the arguments is called. A call that is a statement
    /// prefers overloads with no result, and one that is a value prefers the others.
    Routine(&'static [&'static Native]),
    /// A procedure that stores in its last argument what the native gives for the others.
    Assigning(&'static [&'static Native]),
    /// A procedure that stores what the native gives in the argument at this position.
    Updating(usize, &'static [&'static Native]),
    /// A procedure of a text and two variables. Each pair of natives gives their values from the
    /// text; the first pair that suits the first variable is used.
    Parsing(&'static [[&'static Native; 2]]),
    Intrinsic(Intrinsic),
}

/// A text file that is open from the start. Its number is the first word of its variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StandardFile {
    Input = 1,
    Output = 2,
}

/// A routine that no fixed signature describes, so the checker and the desugarer know it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    // In a dialect with [files](super::Files), the first argument of these may be one.
    Read,
    ReadLine,
    Write,
    WriteLine,
    /// Stores in its second argument the text that writing the first would give.
    Format,
    /// Joins any number of texts.
    Concatenate,

    // The checker turns these into statements.
    Break,
    Continue,
    /// Leaves the routine, with an optional result.
    Exit,
    /// Ends the program normally. It takes an optional integer, which it ignores.
    Halt,

    // Of ordinal values: integers, logicals, characters and enumerations.
    Ordinal,
    Character,
    Successor,
    Predecessor,
    /// Adds to a variable one, or its second argument.
    Increment,
    Decrement,
    /// The first value of an ordinal type or variable, or the first index of an array.
    Low,
    High,
    /// How many positions an array has in this dimension, counted from 0.
    Length(usize),

    New,
    Dispose,
    /// Fills its third argument from its first, starting at the index that the second gives.
    Pack,
    /// Copies its first argument into its second, starting at the index that the third gives.
    Unpack,
}

impl Intrinsic {
    /// How many arguments a call may have.
    pub fn arity(self) -> RangeInclusive<usize> {
        match self {
            Self::Read | Self::ReadLine | Self::Write | Self::WriteLine => 0..=usize::MAX,
            Self::Concatenate | Self::New | Self::Dispose => 1..=usize::MAX,
            Self::Break | Self::Continue => 0..=0,
            Self::Exit | Self::Halt => 0..=1,
            Self::Ordinal
            | Self::Character
            | Self::Successor
            | Self::Predecessor
            | Self::Low
            | Self::High
            | Self::Length(_) => 1..=1,
            Self::Increment | Self::Decrement => 1..=2,
            Self::Format => 2..=2,
            Self::Pack | Self::Unpack => 3..=3,
        }
    }

    /// `None` if it depends on the argument.
    pub fn result(self) -> Option<Kind> {
        match self {
            Self::Successor | Self::Predecessor | Self::Low | Self::High => None,
            Self::Ordinal | Self::Length(_) => Some(Kind::Integer),
            Self::Character => Some(Kind::Character),
            Self::Concatenate => Some(Kind::Text),
            _ => Some(Kind::Void),
        }
    }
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
