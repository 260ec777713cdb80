//! Checks an expression typed in the debugger, as if it stood at one point of the program.

use std::collections::HashMap;

use super::inference::ResultInference;
use super::modules::split_qualified;
use super::{Checker, Environment, Model, SymbolId, SymbolKind, Type};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::Source;
use crate::frontend::ast::Expr;
use crate::frontend::rules::Results;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Value,
    Condition,
}

/// Checks `expression`. Gives a copy of `model` extended with what it needs, or the first error.
///
/// The expression is checked inside `routine`, with the `declared` names in scope, outermost first.
pub fn check_debug_expression(
    expression: &mut Expr,
    purpose: Purpose,
    source: &Source,
    model: &Model,
    (routine, declared): (Option<SymbolId>, &[SymbolId]),
    environment: Environment,
) -> Result<Model, Box<Diagnostic>> {
    let inference = ResultInference::Resolved(HashMap::new());
    let mut checker =
        Checker::new(model.rules, source, inference, model.types.clone(), environment);
    checker.model = model.clone();
    checker.context.routine = routine;
    let values = model.ids().filter(|&id| is_enumerated_within(model, id, routine));
    let mut names: Vec<_> = values.chain(declared.iter().copied()).collect();
    names.sort_by_key(|&id| std::iter::successors(Some(id), |&id| model[id].owner).count());
    names.into_iter().for_each(|id| checker.redeclare(id));
    match purpose {
        Purpose::Value => _ = checker.expression(expression),
        Purpose::Condition => checker.condition(expression),
    }
    checker.first_error.map_or(Ok(checker.model), |error| Err(error.into()))
}

/// Whether `id` is an enumeration value visible in `routine`. Such values are declared by their
/// type, so a list of declarations misses them.
fn is_enumerated_within(model: &Model, id: SymbolId, routine: Option<SymbolId>) -> bool {
    let SymbolKind::Constant(ty, Some(_)) = model[id].kind else { return false };
    matches!(model.types[ty], Type::Enumeration(_))
        && model[id].owner.is_none_or(|owner| model.encloses(owner, routine))
}

impl Checker<'_> {
    /// Brings the symbol `id` into a new scope, so that it shadows earlier symbols of that name.
    fn redeclare(&mut self, id: SymbolId) {
        let symbol = self.model[id].clone();
        if symbol.name.is_empty() {
            return self.with_records.extend(symbol.kind.variable_type().map(|ty| (id, ty)));
        }
        self.scopes.open();
        self.bind(split_qualified(&symbol.name).map_or(&symbol.name, |(_, member)| member), id);
        let result = symbol.owner.and_then(|owner| self.model.signature(owner)?.result_variable);
        if let Results::Variable(alias) = self.rules.results
            && result == Some(id)
        {
            self.bind(alias, id);
        }
    }
}
