//! Warns of what is legal but probably a mistake, in a program that has no errors.
//!
//! One walk makes a [`Survey`] of the checked tree, and each lint reads that. A lint keeps quiet
//! wherever it cannot tell, since a beginner believes a false alarm.

mod comparison;
mod flow;
mod loops;
mod numbers;
mod survey;
mod variables;

use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::ast::Program;
use crate::frontend::check::Model;
use survey::Survey;

pub fn lint(program: &Program, model: &Model, source: &Source) -> Vec<Diagnostic> {
    let linter = Linter { model, source, survey: Survey::of(program, model) };
    let survey = &linter.survey;
    let mut warnings = Vec::new();
    for group in &survey.groups {
        warnings.extend(linter.unused(group));
        warnings.extend(linter.unassigned(group));
    }
    warnings.extend(survey.bodies.iter().flat_map(|body| linter.follow(body)));
    warnings.extend(survey.loops.iter().filter_map(|it| linter.fixed_condition(it)));
    warnings.extend(survey.counted.iter().filter_map(|it| linter.no_turns(it)));
    warnings.extend(survey.stores.iter().filter_map(|it| linter.lost_fraction(it)));
    warnings
}

struct Linter<'a> {
    model: &'a Model,
    source: &'a Source,
    survey: Survey<'a>,
}

impl<'a> Linter<'a> {
    fn text(&self, span: Span) -> &'a str {
        self.source.text().get(span.range()).unwrap_or_default()
    }
}
