//! Checks an expression that is no part of the program, as if it stood at one point of it.

use std::collections::HashMap;

use super::inference::Inference;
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

/// Gives a copy of `model` that also has what `expression` needs, or else the first error.
///
/// The point is in `routine`, where the `declared` names are known, the outermost first.
pub fn check_aside(
    expression: &mut Expr,
    purpose: Purpose,
    source: &Source,
    model: &Model,
    (routine, declared): (Option<SymbolId>, &[SymbolId]),
    environment: Environment,
) -> Result<Model, Box<Diagnostic>> {
    let inference = Inference::Settled(HashMap::new());
    let mut checker =
        Checker::new(model.rules, source, inference, model.types.clone(), environment);
    checker.model = model.clone();
    checker.context.routine = routine;
    let values = model.ids().filter(|&id| is_enumerated_within(model, id, routine));
    let mut names: Vec<_> = values.chain(declared.iter().copied()).collect();
    names.sort_by_key(|&id| std::iter::successors(Some(id), |&id| model[id].owner).count());
    names.into_iter().for_each(|id| checker.recall(id));
    match purpose {
        Purpose::Value => _ = checker.expression(expression),
        Purpose::Condition => checker.condition(expression),
    }
    checker.first_error.map_or(Ok(checker.model), |error| Err(error.into()))
}

/// The values of an enumeration are declared by a type, and not by a declaration of their own.
fn is_enumerated_within(model: &Model, id: SymbolId, routine: Option<SymbolId>) -> bool {
    let SymbolKind::Constant(ty, Some(_)) = model[id].kind else { return false };
    matches!(model.types[ty], Type::Enumeration(_))
        && model[id].owner.is_none_or(|owner| model.encloses(owner, routine))
}

impl Checker<'_> {
    /// Makes a name known again, in a scope of its own, so that it hides the earlier ones.
    fn recall(&mut self, id: SymbolId) {
        let symbol = self.model[id].clone();
        if symbol.name.is_empty() {
            return self.open_records.extend(symbol.kind.variable_type().map(|ty| (id, ty)));
        }
        self.scopes.open();
        self.bind(&symbol.name, id);
        let result = symbol.owner.and_then(|owner| self.model.signature(owner)?.result_variable);
        if let Results::Variable(alias) = self.rules.results
            && result == Some(id)
        {
            self.bind(alias, id);
        }
    }
}
