//! The control-flow graph: its nodes, and the routines, loops and choices that they belong to.

use std::collections::HashMap;
use std::ops::Range;

use crate::frontend::ast::{Block, Case, Expr, Name, Statement, SymbolId, Variables};

/// Nodes are numbered in order of execution, so a routine or a statement is a range of them.
pub type NodeId = usize;

/// The graphs of all the routines of a program. No edge joins two routines.
#[derive(Default)]
pub struct Graph<'a> {
    pub steps: Vec<Step<'a>>,
    pub bodies: Vec<Body<'a>>,
    pub loops: Vec<Loop<'a>>,
    /// The nodes of each `if` chain and each switch, by the index that [`Step::Branch`] holds.
    pub choices: Vec<Range<NodeId>>,
    /// The declarations of variables, each with whether they are static.
    pub declarations: Vec<(&'a Variables, bool)>,
    pub variables: HashMap<SymbolId, Accesses<'a>>,
    /// Whether some routine may halt or jump out instead of returning.
    pub calls_may_leave: bool,
    /// The edges as (source, target), sorted.
    pub(super) edges: Vec<(NodeId, NodeId)>,
    /// For each node, the index of its first edge. One more entry ends the last node's edges.
    pub(super) first_edges: Vec<usize>,
}

/// What happens at a node.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// Paths meet or part, and nothing happens.
    Join,
    /// A statement starts. The statements of one list have the same `list`.
    Statement {
        statement: &'a Statement,
        list: NodeId,
        has_label: bool,
    },
    /// A variable that is neither static nor given an initial value comes into scope.
    Declare(&'a Name),
    Access(&'a Name, Access),
    /// A whole variable has just been given the value of the expression.
    Assigned(&'a Name, &'a Expr),
    /// A counted loop's counter is between these two bounds.
    Counts(&'a Name, [&'a Expr; 2]),
    /// A call or a write through a reference, which may change variables that it does not name.
    Effect,
    /// Anything may have happened: a statement has an error, or a jump comes from somewhere unknown.
    Unknown,
    /// The test has had this outcome.
    Outcome(Test<'a>, bool),
    /// One way through a choice is taken.
    Branch {
        choice: usize,
        way: Way<'a>,
    },
    /// A loop is passed over. Only a counted loop can be; the others have this edge for the rule
    /// that a return inside a loop does not count.
    Skip {
        is_possible: bool,
    },
    /// An iteration of the loop with this index ends, or the loop itself does.
    Iterated(usize),
    /// A `Break`. It `ends_case` if it stands directly in the body of a case.
    Break {
        ends_case: bool,
    },
}

#[derive(Clone, Copy)]
pub enum Test<'a> {
    /// The condition of an `if`.
    Arm(&'a Expr),
    /// The condition of a loop.
    Loop(&'a Expr),
    /// Whether a switch's subject matches a label of the case.
    Case(&'a Expr, &'a Case),
}

#[derive(Clone, Copy)]
pub enum Way<'a> {
    /// The body under this condition.
    Arm(&'a Expr),
    /// The `else`, after this condition.
    Otherwise(&'a Expr),
    /// No body, since this last condition is false and there is no `else`.
    NoArm(&'a Expr),
    /// A case of the switch on this subject.
    Case(&'a Expr, &'a Case),
    /// No body, since this subject matches no case and there is no default.
    NoCase(&'a Expr),
}

/// How a variable, one of its elements or one of its fields is used.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    /// The old value is read only to compute the new one, as is the second `n` of `n <- n + 1`.
    Reread,
    Set,
    /// The variable is added to or subtracted from: `s <- s + x`.
    Sum,
    /// The variable is multiplied or divided, so a zero stays zero: `p <- p * x`.
    Scale,
    /// The variable is passed by reference or by name, to code that may read it or assign it.
    Lend,
}

impl Access {
    pub fn is_write(self) -> bool {
        !matches!(self, Self::Read | Self::Reread)
    }
}

/// The statements of a routine or of the main program.
pub struct Body<'a> {
    /// The routine's name, or `None` for the main program.
    pub routine: Option<&'a Name>,
    pub block: &'a Block,
    /// The first node is the entry. The last is the exit of the paths that return no value.
    pub nodes: Range<NodeId>,
    pub has_labels: bool,
}

impl Body<'_> {
    pub fn exit(&self) -> NodeId {
        self.nodes.end - 1
    }
}

pub struct Loop<'a> {
    pub statement: &'a Statement,
    pub routine: Option<SymbolId>,
    /// Everything that is repeated, including the condition and the update.
    pub nodes: Range<NodeId>,
    pub body: Range<NodeId>,
    /// Whether the loop contains a break, a return, a jump or a halt that may leave it.
    pub has_exit: bool,
    /// Whether the loop contains a [`Step::Effect`].
    pub has_effects: bool,
}

/// The accesses to one variable. Each list is in the order of the nodes.
#[derive(Default)]
pub struct Accesses<'a> {
    pub reads: Vec<(NodeId, &'a Name)>,
    pub writes: Vec<(NodeId, &'a Name, Access)>,
    /// Whether a routine other than the one that declares the variable may write it.
    pub is_written_elsewhere: bool,
}

impl Accesses<'_> {
    pub fn is_written_in(&self, nodes: &Range<NodeId>) -> bool {
        let next = self.writes.partition_point(|&(node, ..)| node < nodes.start);
        self.writes.get(next).is_some_and(|&(node, ..)| node < nodes.end)
    }
}

impl<'a> Graph<'a> {
    pub fn successors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let edges = &self.edges[self.first_edges[node]..self.first_edges[node + 1]];
        edges.iter().map(|&(_, target)| target)
    }

    pub fn steps_of(&self, body: &Body) -> impl Iterator<Item = (NodeId, Step<'a>)> {
        body.nodes.clone().map(|node| (node, self.steps[node]))
    }
}
