//! Warns of what is legal but probably a mistake, in a program that has no errors.
//!
//! One pass collects [`ProgramFacts`] from the checked AST, and each lint reads them. A lint stays
//! silent when unsure, since a beginner believes a false alarm.

mod comparison;
mod facts;
mod flow;
mod loops;
mod numbers;
mod variables;

use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::ast::Program;
use crate::frontend::check::Model;
use facts::ProgramFacts;

pub fn lint(program: &Program, model: &Model, source: &Source) -> Vec<Diagnostic> {
    let linter = Linter { model, source, facts: ProgramFacts::of(program, model) };
    let facts = &linter.facts;
    let mut warnings = Vec::new();
    for group in &facts.groups {
        warnings.extend(linter.unused(group));
        warnings.extend(linter.unassigned(group));
    }
    warnings.extend(facts.bodies.iter().flat_map(|body| linter.check_flow(body)));
    warnings.extend(facts.loops.iter().filter_map(|it| linter.fixed_condition(it)));
    warnings.extend(facts.counted.iter().filter_map(|it| linter.never_runs(it)));
    warnings.extend(facts.stores.iter().filter_map(|it| linter.lost_fraction(it)));
    warnings
}

struct Linter<'a> {
    model: &'a Model,
    source: &'a Source,
    facts: ProgramFacts<'a>,
}

impl<'a> Linter<'a> {
    fn text(&self, span: Span) -> &'a str {
        self.source.text().get(span.range()).unwrap_or_default()
    }
}
