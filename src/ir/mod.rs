//! The intermediate representation: typed operations on untagged words, with no trace of a dialect.
//!
//! Control flow is labels and jumps. Scalars are numbered locals; arrays and records are runs of
//! words in memory, reached by address. Operands are evaluated left to right.

mod expression;

pub use expression::*;

use crate::diagnostics::Diagnostic;
use crate::source::Span;

pub struct Program {
    /// The first is the main program, whose locals are the globals.
    pub routines: Vec<Routine>,
    /// How many words of memory last for the whole run, starting at address 0.
    pub static_words: u64,
    /// The declaration to blame if those words do not fit.
    pub largest_static: Span,
}

#[derive(Default)]
pub struct Routine {
    pub name: String,
    pub span: Span,
    /// How many locals it has. The first ones are its parameters; the others start with any value.
    pub locals: u32,
    pub labels: u32,
    pub body: Vec<Statement>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoutineId(pub u32);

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
}

/// A counted loop. Its state is private, so the body cannot derail it.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    /// The first of three locals: the current value, the last one, and the step.
    /// Starting the count overwrites the second.
    pub state: Local,
    pub counter: Local,
}
