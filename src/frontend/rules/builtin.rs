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
    Text(&'static str),
    StandardFile(StandardFile),
    /// A routine with overloads; the first that fits the arguments is called. A call statement
    /// prefers overloads with no result, and a call in an expression prefers those with one.
    Routine(&'static [&'static Native]),
    /// A procedure that calls a native on all arguments but the last, and stores the result in the
    /// last: `ininteger(0, n)`.
    Assigning(&'static [&'static Native]),
    /// A procedure that stores a native's result in the argument at this index: `delete(s, 1, 2)`.
    Updating(usize, &'static [&'static Native]),
    /// A routine that stores into its last arguments, like `val(text, number, status)`. The first
    /// overload that matches the number of arguments and the type of the first output is used.
    Storing(&'static [Outputs]),
    /// A function of a text and a list of values of any simple types: `format('%d', [n])`. The
    /// native gets the text, the list's address and its length. Each value in the list is two words:
    /// its [`Kind`], then itself.
    Formatting(&'static Native),
    /// A variable that is read by calling `get` and assigned by calling `set`: `textattr := 7`.
    Property {
        get: &'static Native,
        set: &'static Native,
    },
    Intrinsic(Intrinsic),
}

/// One overload of a [`Definition::Storing`] routine. All its natives take the routine's inputs.
#[derive(Debug)]
pub struct Outputs {
    /// The native that computes each output, in order. There is at least one.
    pub values: &'static [&'static Native],
    /// The native that computes the result, if the routine is a function.
    pub result: Option<&'static Native>,
}

impl Outputs {
    pub const fn procedure(values: &'static [&'static Native]) -> Self {
        Self { values, result: None }
    }

    pub const fn function(values: &'static [&'static Native], result: &'static Native) -> Self {
        Self { values, result: Some(result) }
    }

    pub fn inputs(&self) -> &'static [Kind] {
        self.values[0].parameters
    }

    pub fn arity(&self) -> usize {
        self.inputs().len() + self.values.len()
    }

    pub fn result_kind(&self) -> Kind {
        self.result.map_or(Kind::Void, |native| native.result)
    }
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

    /// The size in bytes of a type or a variable.
    SizeOf,
    /// Pascal's `fillchar(v, bytes, value)`: sets the first `bytes` bytes of `v`.
    Fill,
    /// Pascal's `include(s, x)`: adds a member to a set variable.
    Include,
    Exclude,

    /// Whether a pointer is not nil.
    Assigned,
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
            | Self::SizeOf
            | Self::Assigned
            | Self::Length(_) => 1..=1,
            Self::Increment | Self::Decrement => 1..=2,
            Self::Resize => 2..=usize::MAX,
            Self::Slice => 1..=3,
            Self::Format | Self::Include | Self::Exclude => 2..=2,
            Self::Pack | Self::Unpack | Self::Fill => 3..=3,
        }
    }

    /// The type of the result; `None` if it depends on the argument.
    pub fn result(self) -> Option<Kind> {
        match self {
            Self::Successor | Self::Predecessor | Self::Low | Self::High | Self::Slice => None,
            Self::Ordinal | Self::Length(_) | Self::SizeOf => Some(Kind::Integer),
            Self::Assigned => Some(Kind::Boolean),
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
