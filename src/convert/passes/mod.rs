//! The rewrites that take a program to what its target can say. Each does nothing unless the
//! target lacks something that this program uses.

mod choices;
mod counts;
mod evaluation;
mod initial_values;
mod integers;
mod jumps;
mod names;
mod results;

pub use names::identifier;

use super::tree::Program;
use super::{Abilities, Report};

pub struct Context<'a> {
    pub program: &'a mut Program,
    pub target: &'a Abilities,
    pub report: &'a mut Report,
}

/// In order. A pass may write anything that a later one lowers.
pub const ALL: &[fn(&mut Context)] = &[
    evaluation::unnest_statements,
    results::return_directly,
    integers::infer,
    // Routines, types and data.
    // Input and output.
    // Control flow.
    jumps::prepare,
    choices::lower,
    counts::settle,
    jumps::lower,
    evaluation::adapt,
    initial_values::supply,
    results::mark_last_returns,
    names::adapt,
];
