//! The intermediate representation: typed operations on untagged words, with no trace of a dialect.
//!
//! Control flow is labels and jumps. Scalars are numbered locals; arrays and records are runs of
//! words in memory, reached by address. Operands are evaluated left to right.

mod expression;
mod glossary;
mod probes;

pub use expression::*;
pub use glossary::{Glossary, Scale, Site};
pub use probes::*;

use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;
use crate::runtime::Word;

pub struct Program {
    /// The first is the main program, whose locals are the globals.
    pub routines: Vec<Routine>,
    pub statics: Statics,
    pub glossary: Glossary,
}

/// The memory that lasts for the whole run, starting at address 0.
#[derive(Clone, Default)]
pub struct Statics {
    pub words: u64,
    /// The addresses and values of the words that do not start at zero.
    pub contents: Vec<(u64, Vec<Word>)>,
    /// The declaration to blame if they do not fit.
    pub largest: Span,
}

#[derive(Default)]
pub struct Routine {
    pub heading: Heading,
    /// How many locals it has. The first ones are its parameters; the others start with any value.
    pub locals: u32,
    pub labels: u32,
    pub body: Vec<Statement>,
}

/// How a routine appears in a chain of calls.
#[derive(Clone, Default)]
pub struct Heading {
    pub name: String,
    pub span: Span,
    pub origin: Origin,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    Declared,
    /// An argument passed by name.
    Argument,
    /// Glue that nobody wrote: its errors belong to the place that called it.
    Adapter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoutineId(pub u32);

impl RoutineId {
    pub const MAIN: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Local(pub u32);

/// A position in the body of the routine that uses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

/// Something that holds one word.
#[derive(Clone, Debug)]
pub enum Place {
    Local(Local),
    /// A local of the main program, seen from another routine.
    Global(Local),
    /// The word at an address, which may be that of a local.
    Memory(Box<Expr>),
}

impl Place {
    pub fn address(self) -> Expr {
        match self {
            Self::Memory(address) => *address,
            _ => Expr::Address(self),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// What follows comes from this place in the source.
    At(Span),
    /// Evaluates the place, then the value.
    Assign(Place, Expr),
    Evaluate(Expr),
    Copy {
        to: Expr,
        from: Expr,
        words: u64,
    },
    /// Stores in `owner` the address of fresh zeroed words.
    Allocate {
        owner: Local,
        words: Expr,
    },
    /// Frees what was allocated for `owner` and for all later locals.
    Release {
        owner: Local,
    },
    Label(Label),
    Jump(Label),
    /// Jumps to a [label value](Expr::LabelValue), leaving any calls in between. Zero goes nowhere.
    Goto(Expr),
    Branch {
        condition: Expr,
        when: bool,
        target: Label,
    },
    /// Jumps to `exit` if the count has no turn; else stores its first value in `counter`.
    StartCount {
        count: Count,
        exit: Label,
    },
    /// If the count has another turn, stores its next value in `counter` and jumps to `body`.
    NextTurn {
        count: Count,
        body: Label,
    },
    Return(Option<Expr>),
    Halt,
    /// Ends the run with an error that was known beforehand.
    Fail(Box<Diagnostic>),
    /// Tells an observer that the run is at the [`Probe`] of this number, and shows it a value.
    Probe(u32, Option<Expr>),
}

/// A counted loop. Its state is private, so the body cannot derail it.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    /// The first of four locals: the first value, the last one, the step, and one to spare.
    /// Once started, only a count of integers is sure to keep its current value in the first.
    pub state: Local,
    pub counter: Local,
    pub is_real: bool,
}
