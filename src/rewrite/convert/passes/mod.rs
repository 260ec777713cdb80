//! The passes that rewrite a program into constructs that its target has. A pass does nothing
//! unless the program uses something that the target lacks.

mod aggregates;
mod arithmetic;
mod bases;
mod by_name;
mod chains;
mod characters;
mod commands;
mod constants;
mod copies;
mod counts;
mod evaluation;
mod infinities;
mod initial_values;
mod input;
mod integers;
mod jumps;
mod letter_case;
mod names;
mod near_ties;
mod nesting;
mod numerals;
mod open_arrays;
mod operands;
mod output;
mod parameters;
mod positions;
mod ranks;
mod records;
mod results;
mod switches;
mod widening;

pub use names::identifier;

use super::tree::Program;
use super::{Abilities, ConversionReport};

pub struct PassContext<'a> {
    pub program: &'a mut Program,
    pub target: &'a Abilities,
    pub report: &'a mut ConversionReport,
}

/// The passes, in the order they run. A pass may emit any construct that a later one lowers.
pub const ALL: &[fn(&mut PassContext)] = &[
    evaluation::unnest_statements,
    results::return_directly,
    integers::infer,
    infinities::report,
    numerals::report,
    // Routines, types and data.
    arithmetic::compare,
    by_name::resolve,
    nesting::lift,
    open_arrays::fix,
    aggregates::return_by_reference,
    aggregates::use_globals,
    records::split,
    parameters::choose_passing,
    aggregates::use_globals,
    parameters::pass_whole_aggregates,
    copies::expand,
    ranks::reduce,
    bases::shift,
    positions::pass,
    parameters::pass_whole_scalars,
    by_name::pin_references,
    // Input and output.
    commands::leave_out,
    input::adapt,
    characters::to_texts,
    near_ties::round,
    output::adapt,
    widening::widen,
    letter_case::adapt,
    // Control flow.
    jumps::prepare,
    switches::lower,
    counts::lower,
    jumps::lower,
    operands::isolate_calls,
    evaluation::adapt,
    constants::adapt,
    initial_values::supply,
    results::mark_last_returns,
    names::adapt,
];
