//! What the lints need to know of a program, gathered in one walk.
//!
//! The walk goes in the order of execution and numbers each use of a variable, so a loop is a
//! range of [`Moment`]s and what it changes is found without walking it again.

mod expressions;
mod visitor;

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::base::source::Span;
use crate::frontend::ast::visit::Visitor;
use crate::frontend::ast::{Block, Expr, Name, Program, Statement, SymbolId, TypeId, Variables};
use crate::frontend::check::Model;

pub type Moment = usize;

#[derive(Default)]
pub struct Survey<'a> {
    pub groups: Vec<Group<'a>>,
    pub bodies: Vec<Body<'a>>,
    /// The loops that a condition ends.
    pub loops: Vec<Loop<'a>>,
    /// The loops that give a variable a series of values.
    pub counted: Vec<&'a Statement>,
    pub stores: Vec<Store<'a>>,
    pub histories: HashMap<SymbolId, History>,
    /// The moments of each loop that is in no other.
    pub outer_loops: Vec<Range<Moment>>,
    /// The routines whose order of execution a jump may upset; `None` is the main program.
    pub labelled: HashSet<Option<SymbolId>>,
    /// Whether some routine may end the program or jump, instead of coming back.
    pub calls_may_leave: bool,
}

/// Variables that are declared together.
pub struct Group<'a> {
    pub variables: &'a Variables,
    /// Whether they keep their values from one entry of their block to the next.
    pub is_own: bool,
}

pub struct Body<'a> {
    /// None for the main program.
    pub routine: Option<&'a Name>,
    pub block: &'a Block,
}

pub struct Loop<'a> {
    pub condition: &'a Expr,
    pub routine: Option<SymbolId>,
    pub moments: Range<Moment>,
    /// Whether a statement in it leaves it.
    pub has_exit: bool,
    /// Whether it calls the program's routines or stores through a reference.
    pub has_hidden_effects: bool,
}

/// A value that is assigned, passed or returned, and the type that takes it.
pub struct Store<'a> {
    pub wanted: TypeId,
    pub value: &'a Expr,
}

/// The uses of one variable or its parts. Each list is in the order of the walk.
#[derive(Default)]
pub struct History {
    pub reads: Vec<Use>,
    pub changes: Vec<(Change, Use)>,
    /// Whether a routine other than its own may change it.
    pub is_changed_elsewhere: bool,
}

#[derive(Clone, Copy)]
pub struct Use {
    pub moment: Moment,
    pub span: Span,
    pub routine: Option<SymbolId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    /// It gets a value, or is handed to code that may give it one.
    Set,
    /// Something is added to it or taken from it.
    Sum,
    /// It is multiplied or divided, which leaves a zero as it is.
    Scale,
}

impl<'a> Survey<'a> {
    pub fn of(program: &'a Program, model: &'a Model) -> Self {
        let mut walk = Walk { model, survey: Self::default(), now: 0, within: Within::default() };
        walk.survey.bodies.push(Body { routine: None, block: &program.block });
        walk.visit_block(&program.block);
        walk.survey.outer_loops.sort_by_key(|moments| moments.start);
        walk.survey
    }
}

impl History {
    pub fn changes_during(&self, moments: &Range<Moment>) -> bool {
        let next = self.changes.partition_point(|(_, it)| it.moment < moments.start);
        self.changes.get(next).is_some_and(|(_, it)| it.moment < moments.end)
    }
}

struct Walk<'a> {
    model: &'a Model,
    survey: Survey<'a>,
    now: Moment,
    within: Within,
}

/// The routine being walked. A loop compares the counts before and after itself.
#[derive(Clone, Copy, Default)]
struct Within {
    routine: Option<SymbolId>,
    in_loop: bool,
    /// In an argument that is evaluated whenever the callee likes.
    in_deferred: bool,
    /// Those of the innermost statement that a `Break` leaves.
    breaks: usize,
    /// Statements that may leave any number of loops.
    jumps: usize,
    hidden_effects: usize,
}
