//! The intermediate representation: typed operations on untagged words, with no trace of a dialect.
//!
//! Control flow is labels and jumps. Scalars are numbered locals; arrays and records are runs of
//! words in memory, reached by address. Operands are evaluated left to right.

mod debug_info;
mod expression;
mod probes;

pub use debug_info::{DebugInfo, FaultSite, OrdinalKind};
pub use expression::*;
pub use probes::*;

use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;
use crate::runtime::Word;

pub struct Program {
    /// The routines. The first is the main program, whose locals are the globals.
    pub routines: Vec<Routine>,
    pub statics: StaticData,
    pub debug_info: DebugInfo,
}

/// The memory that lasts for the whole run, starting at address 0.
#[derive(Clone, Default)]
pub struct StaticData {
    pub words: u64,
    /// The initial contents of the words that are not zero, as runs of words by address.
    pub contents: Vec<(u64, Vec<Word>)>,
    /// The largest static declaration, which is blamed if the statics exceed the memory limit.
    pub largest: Span,
}

#[derive(Default)]
pub struct Routine {
    pub header: RoutineHeader,
    /// The number of locals. The first ones are the parameters; the others start uninitialised.
    pub locals: u32,
    pub labels: u32,
    pub body: Vec<Statement>,
}

/// A routine's name, span and origin, as a backtrace shows them.
#[derive(Clone, Default)]
pub struct RoutineHeader {
    pub name: String,
    pub span: Span,
    pub origin: Origin,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    Declared,
    /// The thunk of an argument passed by name.
    Argument,
    /// Generated glue code, whose errors are reported at its call site.
    Adapter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoutineId(pub u32);

impl RoutineId {
    pub const MAIN: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Local(pub u32);

/// A jump target within one routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JumpLabel(pub u32);

/// A location that holds one word.
#[derive(Clone, Debug)]
pub enum WordPlace {
    Local(Local),
    /// A local of the main program, seen from another routine.
    Global(Local),
    /// The word at an address, which may be that of a local.
    Memory(Box<Expr>),
}

impl WordPlace {
    pub fn address(self) -> Expr {
        match self {
            Self::Memory(address) => *address,
            _ => Expr::Address(self),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// Sets the source span of the statements that follow.
    At(Span),
    /// An assignment: evaluates the place, then the value, and stores the value.
    Assign(WordPlace, Expr),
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
    Label(JumpLabel),
    Jump(JumpLabel),
    /// Jumps to a [label value](Expr::LabelValue), unwinding any calls in between. Zero is a no-op.
    Goto(Expr),
    Branch {
        condition: Expr,
        when: bool,
        target: JumpLabel,
    },
    /// Jumps to `exit` if the counted loop is empty; else stores its first value in the counter.
    StartCount {
        count: Count,
        exit: JumpLabel,
    },
    /// If the counted loop has another iteration, advances the counter and jumps to `body`.
    NextIteration {
        count: Count,
        body: JumpLabel,
    },
    Return(Option<Expr>),
    Halt,
    /// Ends the run with an error that was built at compile time.
    Fail(Box<Diagnostic>),
    /// Reports to an observer that the run reached the [`Probe`] with this index, with any value.
    Probe(u32, Option<Expr>),
}

/// A counted loop. Its state is hidden, so assigning to the counter cannot change the iterations.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    /// The first of a counted loop's four locals: the first value, the last value, the step, and
    /// one for the VM. In an integer loop, but not always in a real one, the first then tracks the
    /// current value.
    pub state: Local,
    pub counter: Local,
    pub is_real: bool,
}
