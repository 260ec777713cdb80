//! Warns of what is legal but probably a mistake, in a program that has no errors.
//!
//! One pass collects [`ProgramFacts`] from the checked AST, and each lint reads them. A lint stays
//! silent when unsure, since a beginner believes a false alarm.

mod comparison;
mod facts;
mod fallthrough;
mod flow;
mod indentation;
mod layout;
mod leftover_line;
mod loops;
mod numbers;
mod operators;
mod value_parameters;
mod variables;

use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::ast::Program;
use crate::frontend::check::Model;
use facts::ProgramFacts;
pub use layout::misleading_layout;

pub fn lint(program: &Program, model: &Model, source: &Source) -> Vec<Diagnostic> {
    let linter = Linter { model, source, facts: ProgramFacts::of(program, model) };
    let facts = &linter.facts;
    let mut warnings = Vec::new();
    let interface = program.linkage.own_module.as_ref().map(|module| module.interface);
    let is_exported = |span: Span| interface.is_some_and(|it| it.touches(span.start));
    for group in facts.groups.iter().filter(|group| !is_exported(group.variables.ty.span)) {
        warnings.extend(linter.unused(group));
        warnings.extend(linter.unassigned(group));
    }
    warnings.extend(facts.bodies.iter().flat_map(|body| linter.check_flow(body)));
    warnings.extend(facts.loops.iter().filter_map(|it| linter.fixed_condition(it)));
    warnings.extend(facts.counted.iter().filter_map(|it| linter.never_runs(it)));
    warnings.extend(facts.stores.iter().filter_map(|it| linter.lost_fraction(it)));
    warnings.extend(misleading_layout(program, source));
    warnings.extend(fallthrough::check(program, source));
    warnings.extend(operators::check(program, source));
    warnings.extend(value_parameters::check(program, model));
    warnings.extend(leftover_line::check(program, model));
    // An imported file gets its warnings when it is checked itself, and not once for each importer.
    warnings.retain(|warning| warning.span.is_in_main_file());
    warnings
}

struct Linter<'a> {
    model: &'a Model,
    source: &'a Source,
    facts: ProgramFacts<'a>,
}

impl<'a> Linter<'a> {
    fn text(&self, span: Span) -> &'a str {
        self.source.slice(span)
    }
}
