//! Works out the types of functions that do not declare them.
//!
//! A trial check of a copy of the program, in which every result is unknown, finds what each
//! function returns: a type, or whatever another function returns. The real check starts from that.

use std::collections::HashMap;

use super::{Checker, Environment, TypeId, Types};
use crate::base::source::{Source, Span};
use crate::frontend::ast::{Expr, ExprKind, Name, Program, UnaryOperator};
use crate::frontend::rules::Operator;

/// Routines go by the span of their name, which the copy shares with the program.
pub enum Inference {
    Trial(Findings),
    /// A routine that is absent is a procedure.
    Settled(HashMap<Span, TypeId>),
}

#[derive(Default)]
pub struct Findings {
    /// For each function, the first type that it is seen to return.
    results: HashMap<Span, Option<TypeId>>,
    /// For each function, those that return what it does.
    followers: HashMap<Span, Vec<Span>>,
}

/// Gives the result of each function, and the types that those ids refer to.
pub fn infer_results(
    program: &Program,
    source: &Source,
    environment: &Environment,
) -> (Inference, Types) {
    let mut trial = Checker::new(
        program.rules,
        source,
        Inference::Trial(Findings::default()),
        Types::new(&program.rules),
        environment.clone(),
    );
    trial.scoped(|trial| trial.block(&mut program.block.clone()));
    let inference = match trial.inference {
        Inference::Trial(findings) => Inference::Settled(findings.settle()),
        settled @ Inference::Settled(_) => settled,
    };
    (inference, trial.model.types)
}

impl Findings {
    /// Functions that only return one another's results are taken to give numbers.
    fn settle(mut self) -> HashMap<Span, TypeId> {
        let mut known: Vec<_> =
            self.results.iter().filter_map(|(&function, &ty)| Some((function, ty?))).collect();
        known.sort_unstable_by_key(|&(function, _)| function);
        while let Some((function, ty)) = known.pop() {
            for follower in self.followers.remove(&function).unwrap_or_default() {
                if let Some(result @ None) = self.results.get_mut(&follower) {
                    known.push((follower, *result.insert(ty)));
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
            Inference::Trial(_) => TypeId::UNKNOWN,
            Inference::Settled(results) => {
                results.get(&routine.span).copied().unwrap_or(TypeId::VOID)
            }
        }
    }

    /// Learns from a checked value that the current routine returns.
    pub(super) fn note_result(&mut self, value: &Expr) {
        let Some(function) = self.context.routine.and_then(|id| self.model[id].span) else {
            return;
        };
        let Inference::Trial(findings) = &mut self.inference else { return };
        let mut callees = Vec::new();
        let ty = evident_type(value, &mut callees).filter(|&ty| !self.model.types.is_open(ty));
        let result = findings.results.entry(function).or_default();
        *result = result.or(ty);
        for callee in callees.into_iter().filter_map(|name| self.model[name.symbol?].span) {
            findings.followers.entry(callee).or_default().push(function);
        }
    }
}

/// The type of `value` if its form tells it; else `callees` gets functions that have that type.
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
