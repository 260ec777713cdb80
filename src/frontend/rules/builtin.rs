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
    /// An integer subrange type, by its lowest and highest values.
    Range(i64, i64),
    Integer(i64),
    Real(f64),
    Boolean(bool),
    StandardFile(StandardFile),
    /// A routine with overloads; the first that fits the arguments is called. A call statement
    /// prefers overloads with no result, and a call in an expression prefers those with one.
    Routine(&'static [&'static Native]),
    /// A procedure that calls a native on all arguments but the last, and stores the result in the
    /// last: `ininteger(0, n)`.
    Assigning(&'static [&'static Native]),
    /// A procedure that stores a native's result in the argument at this index: `delete(s, 1, 2)`.
    Updating(usize, &'static [&'static Native]),
    /// A procedure that parses a number from a text, like `val(text, number, status)`. Each pair of
    /// natives computes the two outputs; the first pair that matches the type of `number` is used.
    Parsing(&'static [[&'static Native; 2]]),
    Intrinsic(Intrinsic),
}

/// A text file that is open from the start. The discriminant is the first word of its variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StandardFile {
    Input = 1,
    Output = 2,
}

/// A built-in routine with no fixed signature, which the checker and the desugarer handle by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    // In a dialect with [files](super::FileNatives), the first argument of these four may be a file.
    Read,
    ReadLine,
    Write,
    WriteLine,
    /// Pascal's `str(x:5:2, s)`: stores in `s` the text that writing the first argument would give.
    Format,
    /// Joins any number of texts.
    Concatenate,

    // The checker turns the next four into statements.
    Break,
    Continue,
    /// Returns from the routine, with an optional result.
    Exit,
    /// Ends the program normally. An optional integer argument is ignored.
    Halt,

    // Operations on ordinal values: integers, booleans, characters and enumerations.
    Ordinal,
    Character,
    Successor,
    Predecessor,
    /// Pascal's `inc(x)` or `inc(x, n)`: adds 1 or `n` to a variable.
    Increment,
    Decrement,
    /// The first value of an ordinal type or variable, or the first index of an array.
    Low,
    High,
    /// The number of elements of an array in the given dimension; the first dimension is 0.
    Length(usize),
    /// Pascal's `setlength(m, rows, columns)` on a dynamic array, with a length for each dimension.
    Resize,
    /// Pascal's `copy(v)`, `copy(v, start)` or `copy(v, start, count)` on a dynamic array.
    Slice,

    New,
    Dispose,
    /// Pascal's `pack(a, i, z)`: fills `z` from `a`, starting at `a[i]`.
    Pack,
    /// Pascal's `unpack(z, a, i)`: copies `z` into `a`, starting at `a[i]`.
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
            Self::Resize => 2..=usize::MAX,
            Self::Slice => 1..=3,
            Self::Format => 2..=2,
            Self::Pack | Self::Unpack => 3..=3,
        }
    }

    /// The type of the result; `None` if it depends on the argument.
    pub fn result(self) -> Option<Kind> {
        match self {
            Self::Successor | Self::Predecessor | Self::Low | Self::High | Self::Slice => None,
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
