//! Converts a program from any dialect to any other.
//!
//! [`import`] reads the checked AST into a small [`tree`] that spells out what the source's rules
//! left unsaid. The [`passes`] rewrite what the target lacks, as its [`Abilities`] tell. The
//! target prints the tree.

mod abilities;
pub mod analysis;
mod import;
mod passes;
pub mod print;
mod report;
pub mod tree;
mod vocabulary;

pub use abilities::*;
pub use report::Report;
pub use vocabulary::{Meaning, Vocabulary};

use crate::base::source::Source;
use crate::frontend::ast;
use crate::frontend::check::Model;
use crate::frontend::syntax::Grammar;
use tree::Program;

/// All that the converter knows of one dialect.
pub struct Conversion {
    /// For reading it.
    pub vocabulary: Vocabulary,
    /// For writing it.
    pub abilities: Abilities,
    /// Gives one statement a line. What cannot be written is refused in the report.
    pub print: fn(&Program, &mut Report) -> String,
}

/// A program that has no error, with all that the checker found.
#[derive(Clone, Copy)]
pub struct Unit<'a> {
    pub grammar: &'static Grammar,
    /// That of the dialect in which it is written.
    pub conversion: &'static Conversion,
    pub source: &'a Source,
    pub program: &'a ast::Program,
    pub model: &'a Model,
    /// Whether it was asked to compare texts with regard to case.
    pub compares_case: bool,
}

/// The text of `unit` in the `target`, not yet laid out; or `None`, with a refusal in `report`.
pub fn translate(unit: &Unit, target: &Conversion, report: &mut Report) -> Option<String> {
    let mut program = import::import(unit, report);
    for pass in passes::ALL {
        if report.has_refusals() {
            return None;
        }
        pass(&mut passes::Context { program: &mut program, target: &target.abilities, report });
    }
    let text = (!report.has_refusals()).then(|| (target.print)(&program, report));
    text.filter(|_| !report.has_refusals())
}
