//! Converts a program from any dialect to any other.
//!
//! [`import`] turns the checked AST into a small [`tree`], making explicit what the source dialect
//! leaves implicit. The [`passes`] rewrite the constructs that the target's [`Abilities`] lack. The
//! target then prints the tree.

mod abilities;
pub mod analysis;
mod import;
mod passes;
pub mod print;
mod report;
pub mod tree;
mod vocabulary;

pub use abilities::*;
pub use report::ConversionReport;
pub use vocabulary::{BuiltinMeaning, ImportVocabulary};

use crate::base::source::Source;
use crate::frontend::ast;
use crate::frontend::check::Model;
use crate::frontend::syntax::Grammar;
use tree::Program;

/// Everything that the converter needs to read and to write one dialect.
pub struct ConversionSupport {
    /// How to import a program written in this dialect.
    pub vocabulary: ImportVocabulary,
    /// Returns what this dialect can express when a program is converted to it.
    pub abilities: fn() -> Abilities,
    /// Prints a program with one statement per line, and reports what it cannot print as errors.
    pub print: fn(&Program, &mut ConversionReport) -> String,
}

/// The input of a conversion: an error-free program, with the checker's results.
#[derive(Clone, Copy)]
pub struct Unit<'a> {
    pub grammar: &'static Grammar,
    /// The converter's description of the dialect that the program is written in.
    pub conversion: &'static ConversionSupport,
    pub source: &'a Source,
    pub program: &'a ast::Program,
    pub model: &'a Model,
    /// Whether the user asked for case-sensitive comparison of texts.
    pub compares_case: bool,
}

/// Converts `unit` to unformatted text in the `target` dialect. On failure, returns `None` and
/// leaves an error in `report`.
pub fn translate(
    unit: &Unit,
    target: &ConversionSupport,
    report: &mut ConversionReport,
) -> Option<String> {
    let mut program = import::import(unit, report);
    let abilities = (target.abilities)();
    for pass in passes::ALL {
        if report.has_errors() {
            return None;
        }
        pass(&mut passes::PassContext { program: &mut program, target: &abilities, report });
    }
    let text = (!report.has_errors()).then(|| (target.print)(&program, report));
    text.filter(|_| !report.has_errors())
}
