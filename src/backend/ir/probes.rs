//! Probes: the points at which a program reports to an observer (the tracer or the debugger), and
//! the names in scope at each.
//!
//! Only a program that is compiled for observation has probes.

use super::Local;
use crate::base::source::Span;
use crate::frontend::ast::{SymbolId, TypeId};

#[derive(Default)]
pub struct Probes {
    /// Every probe, indexed by the number in [`Statement::Probe`](super::Statement::Probe).
    pub all: Vec<Probe>,
    pub bindings: Vec<Binding>,
    /// The entry routine, in a program that has no top-level statements.
    pub entry: Option<SymbolId>,
}

#[derive(Clone, Copy)]
pub struct Probe {
    pub kind: ProbeKind,
    pub span: Span,
    pub scope: ProbeScope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProbeKind {
    /// The code at the probe's span is about to run. The debugger can pause here.
    Before(StatementPart),
    /// The statement or test that the latest `Before` probe announced has finished. A jump out of
    /// it skips this probe.
    After,
    /// A condition evaluated to this value. It matters only while a `Before(Test)` probe is
    /// unfinished.
    TestResult(bool),
    /// A case statement has evaluated its subject, which is the probe's value and has this type.
    CaseSubject(TypeId),
    /// The variable of this binding has new storage, and has not been assigned yet.
    Declared(BindingId),
    /// A value of this type was stored at the address that is the probe's value.
    Wrote(TypeId),
    /// A routine was entered, and its parameters are set.
    Entered,
    /// A routine is about to return the probe's value, which has this type.
    Leaving(TypeId),
}

/// Which part of a statement a `Before` probe precedes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatementPart {
    /// A whole simple statement, such as `x <- 1`.
    Statement,
    /// An initialiser, or the head of a compound statement that is no test, such as `x` in
    /// `escolha x`.
    Clause,
    /// The test of an `if` or a loop, such as `x > 0` in `enquanto x > 0`.
    Test,
    /// The closing keyword of a loop that has no test, such as `fimrepita`.
    Closer,
    /// The end of a routine, or of the program.
    End,
}

/// The routine and the names that are in scope at a probe.
#[derive(Clone, Copy, Default)]
pub struct ProbeScope {
    /// The enclosing routine, or `None` in the main program.
    pub routine: Option<SymbolId>,
    /// The most recent binding in scope. The others are reached through [`Binding::previous`].
    pub last: Option<BindingId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BindingId(pub usize);

/// A declared name, linked to the previous name in scope.
#[derive(Clone, Copy)]
pub struct Binding {
    pub symbol: SymbolId,
    pub previous: Option<BindingId>,
    /// Where the named variable is stored; `None` for a name with no storage, such as a type or a
    /// routine.
    pub storage: Option<VariableStorage>,
}

/// Where a variable is stored, relative to a call of the routine that declares it.
#[derive(Clone, Copy)]
pub enum VariableStorage {
    Local(Local),
    Static(u64),
    /// The variable is in memory, at this offset in words from the address that the local holds.
    Indirect(Local, u64),
    /// The local holds the thunk of an argument that was passed by name.
    Thunk(Local),
}

impl Probes {
    /// The bindings in `scope`, most recent first.
    pub fn bindings(&self, scope: ProbeScope) -> impl Iterator<Item = (BindingId, &Binding)> {
        let ids = std::iter::successors(scope.last, |id| self.bindings[id.0].previous);
        ids.map(|id| (id, &self.bindings[id.0]))
    }
}
