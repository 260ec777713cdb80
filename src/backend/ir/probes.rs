//! What an observer is told of a program: the places that report to it, and the names in scope there.
//!
//! Only a program that is compiled for observation has any.

use super::Local;
use crate::base::source::Span;
use crate::frontend::ast::{SymbolId, TypeId};

#[derive(Default)]
pub struct Probes {
    /// By the number that [`Statement::Probe`](super::Statement::Probe) gives.
    pub all: Vec<Probe>,
    pub bindings: Vec<Binding>,
    /// The routine at which the program starts, if it has no statements of its own.
    pub entry: Option<SymbolId>,
}

#[derive(Clone, Copy)]
pub struct Probe {
    pub kind: ProbeKind,
    pub span: Span,
    pub scope: Scope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProbeKind {
    /// A run can stop here: the part at the span is about to run.
    Before(Part),
    /// That part is over. A jump leaves it without this probe.
    After,
    /// The condition that was being tested, if there was one, gave this.
    Verdict(bool),
    /// A choice is made by the probe's value, of this type.
    Chosen(TypeId),
    /// The variable of this binding has new storage, and has not been given a value.
    Declared(BindingId),
    /// A value of this type was stored at the address that is the probe's value.
    Wrote(TypeId),
    /// A call has its arguments.
    Entered,
    /// A call is about to give the probe's value, of this type.
    Leaving(TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// One that the span holds whole.
    Statement,
    /// What follows the keyword of a declaration or of a statement that governs others.
    Clause,
    /// Likewise, and it gives a verdict.
    Test,
    /// The last word of a loop that has no test.
    Closer,
    /// The end of a routine, or of the program.
    End,
}

/// What is known at one point of the program.
#[derive(Clone, Copy, Default)]
pub struct Scope {
    /// None in the main program.
    pub routine: Option<SymbolId>,
    /// The latest declaration, from which all the others are reached.
    pub last: Option<BindingId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BindingId(pub usize);

/// One declared name.
#[derive(Clone, Copy)]
pub struct Binding {
    pub symbol: SymbolId,
    pub previous: Option<BindingId>,
    /// None for what is not a variable.
    pub storage: Option<Storage>,
}

/// Where a variable is, for a call of the routine that declares it.
#[derive(Clone, Copy)]
pub enum Storage {
    Local(Local),
    Static(u64),
    /// This many words past the address that the local holds.
    Behind(Local, u64),
    /// The local holds the thunk of an argument that was passed by name.
    Thunk(Local),
}

impl Probes {
    /// The names that `scope` knows, latest first.
    pub fn bindings(&self, scope: Scope) -> impl Iterator<Item = (BindingId, &Binding)> {
        let ids = std::iter::successors(scope.last, |id| self.bindings[id.0].previous);
        ids.map(|id| (id, &self.bindings[id.0]))
    }
}
