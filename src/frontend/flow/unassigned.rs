//! Follows the paths on which one variable, or a function's result, has no value yet.
//!
//! The state is what the tests on those paths say. So `se n > 0` and `se n <= 0` leave no path if
//! each assigns the variable, and neither does a read under the same test as the assignment.

use std::cell::Cell;

use super::dataflow::Lattice;
use super::graph::Way;
use super::{
    Access, Body, Graph, Knowledge, NodeId, Reasoning, Solution, Solver, Step, VariableSet, solve,
};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::FlowHint;
use crate::base::source::Source;
use crate::frontend::ast::{Expr, Name, StatementKind, SymbolId};
use crate::frontend::check::{Model, Type};
use crate::frontend::rules::CaseSemantics;

/// How many nodes the searches for variables may cover in all. Each covers a whole routine, so
/// without a limit they would take quadratic time.
const SEARCH_BUDGET: usize = 200_000;

pub struct PathFinder<'a> {
    graph: &'a Graph<'a>,
    model: &'a Model,
    solver: Solver<'a>,
    budget: Cell<usize>,
}

/// A read that is reached through a branch that does not assign the variable, though another does.
pub struct UnassignedPath<'a> {
    pub node: NodeId,
    pub read: &'a Name,
    /// An assignment in the same choice.
    assignment: &'a Name,
    way: Way<'a>,
}

#[derive(Clone, Default)]
struct Paths {
    known: Knowledge,
    /// The last [`Step::Branch`] taken in a choice that may assign the variable.
    branch: Option<NodeId>,
}

impl Lattice for Paths {
    fn join(&mut self, other: &Self) -> bool {
        let is_later = other.branch > self.branch;
        self.branch = self.branch.max(other.branch);
        self.known.join(&other.known) | is_later
    }
}

impl<'a> PathFinder<'a> {
    pub fn new(graph: &'a Graph<'a>, model: &'a Model, source: &'a Source) -> Self {
        let solver = Solver::new(model, source, Reasoning::Trusting);
        Self { graph, model, solver, budget: Cell::new(SEARCH_BUDGET) }
    }

    /// Whether a function can end without returning a value or assigning its `result` variable.
    pub fn may_lack_result(&self, body: &Body, result: Option<SymbolId>) -> bool {
        let transfer = |_, step, known| self.transfer(result, step, known);
        solve(self.graph, body, Knowledge::default(), transfer).before(body.exit()).is_some()
    }

    /// The first read that finds `variable` unassigned, if a choice is the cause. A loop that may
    /// assign it counts as doing so: `se n > maior entao maior <- n` relies on starting at zero.
    pub fn to_read(&self, body: &Body, variable: SymbolId) -> Option<UnassignedPath<'a>> {
        let (graph, accesses) = (self.graph, self.graph.variables.get(&variable)?);
        self.budget.set(self.budget.get().checked_sub(body.nodes.len())?);
        let transfer = |node, step, Paths { known, branch }| {
            let branch = match step {
                Step::Iterated(at) if accesses.is_written_in(&graph.loops[at].nodes) => {
                    return None;
                }
                Step::Branch { choice, .. } if accesses.is_written_in(&graph.choices[choice]) => {
                    Some(node)
                }
                _ => branch,
            };
            Some(Paths { known: self.transfer(Some(variable), step, known)?, branch })
        };
        let paths = solve(graph, body, Paths::default(), transfer);
        let mut reads = accesses.reads.iter();
        let (node, read, paths) =
            reads.find_map(|&(at, read)| Some((at, read, paths.before(at)?)))?;
        let Step::Branch { choice, way } = graph.steps[paths.branch?] else { return None };
        let choice = Some(&graph.choices[choice]).filter(|choice| choice.end <= node)?;
        let first = accesses.writes.partition_point(|&(write, ..)| write < choice.start);
        Some(UnassignedPath { node, read, assignment: accesses.writes.get(first)?.1, way })
    }

    fn bind(&self, name: &Name, bounds: [&Expr; 2], known: Knowledge) -> Knowledge {
        match bounds.map(|bound| self.model.constant(bound)) {
            [Some(first), Some(last)] => self.solver.bind(name, [&first, &last], known),
            _ => known,
        }
    }

    /// Ends the paths that assign `variable`, that cannot be taken, or that are too uncertain.
    fn transfer(
        &self,
        variable: Option<SymbolId>,
        step: Step,
        known: Knowledge,
    ) -> Option<Knowledge> {
        match step {
            Step::Access(name, access) if access.is_write() => {
                name.symbol.filter(|&id| Some(id) != variable).map(|id| known.forgetting(id))
            }
            Step::Assigned(name, value) => {
                Some(self.bind(name, [value; 2], known.forgetting(name.symbol?)))
            }
            Step::Counts(name, bounds) => Some(self.bind(name, bounds, known)),
            Step::Outcome(test, outcome) => self.solver.assume(test, outcome, &known),
            // A switch over a type with few values is assumed to list every value that can occur.
            Step::Branch { way: Way::NoCase(subject), .. } => {
                let ty = &self.model.types[self.model.declared_type(subject)];
                let is_complete = self.model.rules.case_semantics == CaseSemantics::Exhaustive
                    || matches!(ty, Type::Enumeration(_) | Type::Boolean | Type::Subrange { .. });
                (!is_complete).then_some(known)
            }
            // The callee may be an error handler that never returns.
            Step::Statement { statement, .. } if self.graph.calls_may_leave => {
                let calls =
                    matches!(&statement.kind, StatementKind::Call(it) if it.builtin.is_none());
                (!calls).then_some(known)
            }
            Step::Skip { .. } | Step::Unknown => None,
            _ => Some(known),
        }
    }
}

impl UnassignedPath<'_> {
    /// Adds labels that show the path to a warning about the read.
    pub fn explain(&self, warning: Diagnostic, model: &Model) -> Diagnostic {
        let (name, otherwise) = (|| self.read.text.clone(), model.rules.spelling.else_keyword);
        let (span, label) = match self.way {
            Way::Arm(condition) => (condition.span, FlowHint::WhenTrue { name: name() }),
            Way::Otherwise(it) => (it.span, FlowHint::WhenFalse { otherwise, name: name() }),
            Way::NoArm(it) => (it.span, FlowHint::NoElse { otherwise, name: name() }),
            Way::NoCase(subject) => (subject.span, FlowHint::NoCase { name: name() }),
            Way::Case(subject, case) => match case.labels_span() {
                Some(labels) => (labels, FlowHint::InCase { name: name() }),
                None => (subject.span, FlowHint::NoCase { name: name() }),
            },
        };
        let assigns = FlowHint::AssignedHere { name: name() };
        warning.with_label(self.assignment.span, assigns).with_label(span, label)
    }
}

/// The variables declared in `body` that some path leaves unassigned, before each node.
///
/// This is definite assignment, as in Java: it ignores what the conditions say.
pub fn maybe_unassigned(graph: &Graph, body: &Body) -> Solution<VariableSet> {
    solve(graph, body, VariableSet::default(), |_, step, set: VariableSet| match step {
        Step::Declare(&Name { symbol: Some(id), .. }) => Some(set.with(id, true)),
        Step::Access(name, Access::Set | Access::Sum | Access::Scale) => {
            Some(set.with(name.symbol?, false))
        }
        Step::Unknown => Some(VariableSet::default()),
        Step::Skip { is_possible: false } => None,
        _ => Some(set),
    })
}
