//! The control-flow graph of a checked program, and the dataflow analyses that run on it.
//!
//! [`Graph`] has a node for each access to a variable and for each outcome of a test. [`solve`]
//! computes a fixed point over it, for any lattice and transfer function. The lints are its clients,
//! and so are the [rules](check_paths) that some original implementations enforce.

mod build;
mod conditions;
mod dataflow;
mod graph;
mod intervals;
mod knowledge;
mod original;
mod unassigned;
mod variable_set;

pub use conditions::{Reasoning, Solver, deciding_value};
pub use dataflow::{Solution, solve};
pub use graph::{Access, Accesses, Body, Graph, Loop, NodeId, Step, Test};
pub use knowledge::Knowledge;
pub use original::check_paths;
pub use unassigned::{PathFinder, maybe_unassigned};
pub use variable_set::VariableSet;
