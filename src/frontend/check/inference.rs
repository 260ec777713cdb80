//! Infers the result types of functions that do not declare them.
//!
//! A trial check of a copy of the program, in which every result is unknown, finds what each
//! function returns: a type, or whatever another function returns. The real check starts from that.

use std::collections::HashMap;

use super::{Checker, Environment, TypeId, Types};
use crate::base::source::{Source, Span};
use crate::frontend::ast::{Expr, ExprKind, Name, Program, UnaryOperator};
use crate::frontend::rules::Operator;

/// The state of result type inference, which first checks a trial copy of the program. Routines are
/// keyed by the span of their name, which is the same in the copy and in the program.
pub enum ResultInference {
    Trial(Findings),
    /// The result type of each function. A routine that is absent is a procedure.
    Resolved(HashMap<Span, TypeId>),
}

#[derive(Default)]
pub struct Findings {
    /// For each function, the first type that it is seen to return.
    results: HashMap<Span, Option<TypeId>>,
    /// For each function, the functions that return its result and so have its type.
    dependents: HashMap<Span, Vec<Span>>,
}

/// Infers the result type of each function. Also gives the type table that those ids refer to.
pub fn infer_results(
    program: &Program,
    source: &Source,
    environment: &Environment,
) -> (ResultInference, Types) {
    let mut trial = Checker::new(
        program.rules,
        source,
        ResultInference::Trial(Findings::default()),
        Types::new(&program.rules),
        environment.clone(),
    );
    trial.scoped(|trial| trial.block(&mut program.block.clone()));
    let inference = match trial.inference {
        ResultInference::Trial(findings) => ResultInference::Resolved(findings.resolve()),
        resolved @ ResultInference::Resolved(_) => resolved,
    };
    (inference, trial.model.types)
}

impl Findings {
    /// Propagates the known result types. Functions that only return one another's results get
    /// `real`.
    fn resolve(mut self) -> HashMap<Span, TypeId> {
        let mut known: Vec<_> =
            self.results.iter().filter_map(|(&function, &ty)| Some((function, ty?))).collect();
        known.sort_unstable_by_key(|&(function, _)| function);
        while let Some((function, ty)) = known.pop() {
            for dependent in self.dependents.remove(&function).unwrap_or_default() {
                if let Some(result @ None) = self.results.get_mut(&dependent) {
                    known.push((dependent, *result.insert(ty)));
                }
            }
        }
        self.results
            .into_iter()
            .map(|(function, ty)| (function, ty.unwrap_or(TypeId::REAL)))
            .collect()
    }
}

impl Checker<'_> {
    pub(super) fn inferred_result(&self, routine: &Name) -> TypeId {
        match &self.inference {
            ResultInference::Trial(_) => TypeId::UNKNOWN,
            ResultInference::Resolved(results) => {
                results.get(&routine.span).copied().unwrap_or(TypeId::VOID)
            }
        }
    }

    /// Records the type of a `value` that the current routine returns. Does nothing except in the
    /// preliminary pass that infers result types.
    pub(super) fn note_result(&mut self, value: &Expr) {
        let Some(function) = self.context.routine.and_then(|id| self.model[id].span) else {
            return;
        };
        let ResultInference::Trial(findings) = &mut self.inference else { return };
        let mut callees = Vec::new();
        let ty = evident_type(value, &mut callees).filter(|&ty| !self.model.types.is_open(ty));
        let result = findings.results.entry(function).or_default();
        *result = result.or(ty);
        for callee in callees.into_iter().filter_map(|name| self.model[name.symbol?].span) {
            findings.dependents.entry(callee).or_default().push(function);
        }
    }
}

/// The type of `value`, if it is evident. Otherwise adds to `callees` the functions whose result
/// has the same type as `value`.
fn evident_type<'a>(value: &'a Expr, callees: &mut Vec<&'a Name>) -> Option<TypeId> {
    match &value.without_parentheses().kind {
        _ if value.ty != TypeId::UNKNOWN => Some(value.ty),
        ExprKind::Call(call) => {
            callees.push(&call.name);
            None
        }
        ExprKind::Unary { operator: UnaryOperator::Not, .. } => Some(TypeId::BOOLEAN),
        ExprKind::Chain { first, links } => match links.last()?.operator {
            Operator::Add => {
                let added = links.iter().rev().take_while(|link| link.operator == Operator::Add);
                added
                    .map(|link| &link.operand)
                    .chain([&**first])
                    .find_map(|operand| evident_type(operand, callees))
            }
            Operator::Compare(_) | Operator::And | Operator::Or => Some(TypeId::BOOLEAN),
            _ => None,
        },
        _ => None,
    }
}
