//! Warns of what is legal but probably a mistake, in a program that has no errors.
//!
//! The lints read the checked AST and its control-flow [`Graph`]. A lint stays silent when
//! unsure, since a beginner believes a false alarm.

mod bounds;
mod conditions;
mod fallthrough;
mod indentation;
mod layout;
mod leftover_line;
mod loops;
mod numbers;
mod operators;
mod reachability;
mod stores;
mod unassigned;
mod unused;
mod value_parameters;

use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::ast::{Name, Program};
use crate::frontend::check::Model;
use crate::frontend::flow::{Accesses, Graph, PathFinder, Reasoning, Solver};
pub use layout::misleading_layout;

pub fn lint(program: &Program, model: &Model, source: &Source) -> Vec<Diagnostic> {
    let graph = &Graph::of(program, model);
    let solver = Solver::new(model, source, Reasoning::Sound);
    let paths = PathFinder::new(graph, model, source);
    let interface = program.linkage.own_module.as_ref().map(|module| module.interface);
    let linter = Linter { model, source, graph, solver, paths, interface };
    let mut warnings = linter.constant_conditions(program);
    for &(variables, is_static) in &graph.declarations {
        if linter.is_exported(variables.ty.span) {
            continue;
        }
        warnings.extend(linter.unused(variables));
        let statics = variables.names.iter().filter(|_| is_static);
        warnings.extend(statics.filter_map(|name| linter.never_assigned(name)));
    }
    for body in &graph.bodies {
        warnings.extend(linter.unassigned(body));
        warnings.extend(linter.unreachable(body));
        warnings.extend(linter.dead_branches(body));
        warnings.extend(linter.missing_result(body));
    }
    warnings.extend(graph.loops.iter().filter_map(|it| linter.fixed_condition(it)));
    warnings.extend(graph.loops.iter().filter_map(|it| linter.never_runs(it.statement)));
    warnings.extend(linter.indices_out_of_bounds(program));
    let stores = stores::stored_values(program, model);
    warnings.extend(stores.iter().filter_map(|it| linter.lost_fraction(it)));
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
    graph: &'a Graph<'a>,
    solver: Solver<'a>,
    paths: PathFinder<'a>,
    /// The interface of the module that the file is, if it is one.
    interface: Option<Span>,
}

impl<'a> Linter<'a> {
    /// Whether other files may use what is declared at `span`.
    fn is_exported(&self, span: Span) -> bool {
        self.interface.is_some_and(|interface| interface.touches(span.start))
    }

    fn accesses(&self, name: &Name) -> Option<&'a Accesses<'a>> {
        self.graph.variables.get(&name.symbol?)
    }

    fn text(&self, span: Span) -> &'a str {
        self.source.slice(span)
    }
}
