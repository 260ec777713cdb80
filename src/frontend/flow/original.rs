//! The rules about paths that an original implementation enforces. Unlike the lints, they apply to
//! every run, and to programs with errors.

use std::collections::HashSet;

use super::{Access, Body, Graph, PathFinder, Step, maybe_unassigned, solve};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Braces, BracesLabel, Compatibility};
use crate::base::source::{Source, Span};
use crate::frontend::ast::{Name, Program, StatementKind, SymbolId, TypeId};
use crate::frontend::check::Model;

/// Reports functions that may not return and variables that may be unassigned, if the dialect's
/// original rejects them.
pub fn check_paths(program: &Program, model: &Model, source: &Source) -> Vec<Diagnostic> {
    if !model.rules.original_checks_paths {
        return Vec::new();
    }
    let graph = Graph::of(program, model);
    let finder = PathFinder::new(&graph, model, source);
    let mut diagnostics = Vec::new();
    let (mut globals, mut reported) = (HashSet::new(), HashSet::new());
    for body in &graph.bodies {
        let mut declared = graph.steps_of(body).filter_map(|(_, step)| match step {
            Step::Declare(name) => name.symbol.filter(|&id| is_scalar(model, id)),
            _ => None,
        });
        if body.routine.is_none() {
            globals.extend(declared);
            continue;
        }
        diagnostics.extend(missing_return(&graph, body, model));
        let locals = declared.next().map(|_| maybe_unassigned(&graph, body));
        for (node, step) in graph.steps_of(body) {
            let Step::Access(name @ &Name { symbol: Some(id), .. }, access) = step else {
                continue;
            };
            // A global only needs an assignment earlier in the text.
            let is_unassigned = !globals.is_empty() && globals.remove(&id)
                || locals.as_ref().and_then(|it| it.before(node)).is_some_and(|it| it.contains(id));
            let is_use = matches!(access, Access::Read | Access::Reread | Access::Lend);
            if is_unassigned && is_use && is_scalar(model, id) && reported.insert(id) {
                let original = model.rules.spelling.original;
                let problem = Compatibility::Unassigned { original, name: name.text.clone() };
                let warning = Diagnostic::new(problem, name.span);
                let is_written_above =
                    graph.variables[&id].is_written_in(&(body.nodes.start..node));
                let path = is_written_above.then(|| finder.to_read(body, id)).flatten();
                diagnostics.push(match path.filter(|path| path.read.span == name.span) {
                    Some(path) => path.explain(warning, model),
                    None => warning,
                });
            }
        }
    }
    diagnostics
}

/// Whether a variable starts without a value in the original, which zeroes arrays.
fn is_scalar(model: &Model, variable: SymbolId) -> bool {
    let ty = model[variable].kind.variable_type();
    ty.is_some_and(|ty| ty != TypeId::UNKNOWN && model.types.rank(ty) == 0)
}

/// The original supposes that any loop may be skipped, and overlooks a break under a condition.
fn missing_return(graph: &Graph, body: &Body, model: &Model) -> Option<Diagnostic> {
    let function = body.routine?;
    model.signature(function.symbol?).filter(|it| it.result != TypeId::VOID)?;
    let reached = solve(graph, body, (), |_, step, ()| match step {
        // A statement with an error may have been the return.
        Step::Unknown | Step::Break { ends_case: false } => None,
        // A return without its value has an error of its own.
        Step::Statement { statement, .. } if matches!(statement.kind, StatementKind::Return(_)) => {
            None
        }
        _ => Some(()),
    });
    reached.before(body.exit())?;
    let keyword = model.rules.spelling.return_keyword;
    let problem = Braces::MayNotReturn { name: function.text.clone(), keyword };
    let closer = Span { start: body.block.span.end - 1, ..body.block.span };
    Some(Diagnostic::new(problem, function.span).with_label(closer, BracesLabel::EndsHere))
}
