//! The facts that the lints need about a program, collected in one pass.
//!
//! The pass follows the order of execution and gives each variable access a [`Timestamp`]. A loop
//! is thus a range of timestamps, and its writes are found without visiting it again.

mod expressions;
mod visitor;

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::base::source::Span;
use crate::frontend::ast::visit::Visitor;
use crate::frontend::ast::{Block, Expr, Name, Program, Statement, SymbolId, TypeId, Variables};
use crate::frontend::check::Model;

pub type Timestamp = usize;

#[derive(Default)]
pub struct ProgramFacts<'a> {
    pub groups: Vec<VariableGroup<'a>>,
    pub bodies: Vec<RoutineBody<'a>>,
    /// The loops that end on a condition, such as `enquanto` and `repita`.
    pub loops: Vec<ConditionalLoop<'a>>,
    /// The `for` loops of every form.
    pub counted: Vec<&'a Statement>,
    pub stores: Vec<StoredValue<'a>>,
    pub accesses: HashMap<SymbolId, VariableAccesses>,
    /// The timestamps that each outermost loop covers, in order.
    pub outer_loops: Vec<Range<Timestamp>>,
    /// The routines that contain a `goto` label, so their statements may run out of source order.
    /// `None` is the main program.
    pub labelled: HashSet<Option<SymbolId>>,
    /// Whether some routine may halt or jump out instead of returning.
    pub calls_may_leave: bool,
}

/// Variables that are declared together.
pub struct VariableGroup<'a> {
    pub variables: &'a Variables,
    /// Whether the variables are static: they keep their values between entries of their block.
    pub is_own: bool,
}

pub struct RoutineBody<'a> {
    /// The routine's name, or `None` for the main program.
    pub routine: Option<&'a Name>,
    pub block: &'a Block,
}

pub struct ConditionalLoop<'a> {
    pub condition: &'a Expr,
    pub routine: Option<SymbolId>,
    pub timestamps: Range<Timestamp>,
    /// Whether the loop contains a break, a return, a jump or a halt that may leave it.
    pub has_exit: bool,
    /// Whether the loop calls one of the program's routines or writes through a reference.
    pub has_hidden_effects: bool,
}

/// A value that is assigned, passed or returned, and the type of its destination.
pub struct StoredValue<'a> {
    pub wanted: TypeId,
    pub value: &'a Expr,
}

/// The accesses to one variable, its elements and its fields. Each list is in timestamp order.
#[derive(Default)]
pub struct VariableAccesses {
    pub reads: Vec<VariableAccess>,
    pub writes: Vec<(WriteKind, VariableAccess)>,
    /// Whether a routine other than the one that declares the variable may write it.
    pub is_written_elsewhere: bool,
}

#[derive(Clone, Copy)]
pub struct VariableAccess {
    pub timestamp: Timestamp,
    pub span: Span,
    pub routine: Option<SymbolId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WriteKind {
    /// The variable is assigned, or is passed to code that may assign it.
    Set,
    /// The variable is added to or subtracted from: `s <- s + x`.
    Sum,
    /// The variable is multiplied or divided, so a zero stays zero: `p <- p * x`.
    Scale,
}

impl<'a> ProgramFacts<'a> {
    pub fn of(program: &'a Program, model: &'a Model) -> Self {
        let mut collector = FactCollector {
            model,
            facts: Self::default(),
            now: 0,
            current: RoutineState::default(),
        };
        collector.facts.bodies.push(RoutineBody { routine: None, block: &program.block });
        collector.visit_block(&program.block);
        collector.facts.outer_loops.sort_by_key(|timestamps| timestamps.start);
        collector.facts
    }
}

impl VariableAccesses {
    pub fn is_written_during(&self, timestamps: &Range<Timestamp>) -> bool {
        let next = self.writes.partition_point(|(_, it)| it.timestamp < timestamps.start);
        self.writes.get(next).is_some_and(|(_, it)| it.timestamp < timestamps.end)
    }
}

struct FactCollector<'a> {
    model: &'a Model,
    facts: ProgramFacts<'a>,
    now: Timestamp,
    current: RoutineState,
}

/// The collector's state for the current routine. A loop compares the counts before and after its
/// body to learn what the body contains.
#[derive(Clone, Copy, Default)]
struct RoutineState {
    routine: Option<SymbolId>,
    in_loop: bool,
    /// Whether the visit is inside an expression that is evaluated later, such as a by-name
    /// argument.
    in_deferred: bool,
    /// The count of `Break` statements that leave the innermost loop or switch.
    breaks: usize,
    /// The count of returns, jumps and halts, which may leave any number of loops.
    jumps: usize,
    hidden_effects: usize,
}
