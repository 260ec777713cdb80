//! Reports divisions by zero, when the source gives `Infinity` or `NaN` and the target fails.

use std::collections::HashSet;

use super::PassContext;
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::tree::{
    Expr, ExprKind, Literal, Operator, Program, Statement, StatementKind, VariableId, VariableRole,
    visit_expressions, visit_statements,
};

/// Rejects a division whose divisor is always zero, and warns if the divisor may be zero.
pub fn report(cx: &mut PassContext) {
    if !cx.program.source.has_infinities || cx.target.has_infinities {
        return;
    }
    let (program, changed) = (&*cx.program, changed_from_zero(cx.program));
    let is_zero = |divisor: &Expr| match divisor.as_variable() {
        Some(id) if program[id].role == VariableRole::Plain => {
            (!changed.contains(&id)).then_some(true)
        }
        _ => is_constant_zero(program, divisor),
    };
    for routine in program.routines() {
        visit_expressions(&program[routine].body, &mut |part| {
            let ExprKind::Binary(Operator::Divide, sides) = &part.kind else { return };
            match is_zero(&sides[1]) {
                Some(true) => cx.report.reject(part.span, ConversionObstacle::Infinity),
                Some(false) => {}
                None => cx.report.warn(part.span, Difference::DivisionByZero),
            }
        });
    }
}

/// Whether a literal or a constant is zero, or `None` for any other expression.
fn is_constant_zero(program: &Program, value: &Expr) -> Option<bool> {
    let literal = match &value.kind {
        ExprKind::Literal(literal) => literal,
        ExprKind::Variable(id) if let VariableRole::Constant(literal) = &program[*id].role => {
            literal
        }
        _ => return None,
    };
    Some(matches!(literal, Literal::Integer(0) | Literal::Real(0.0)))
}

/// The variables that may be assigned anything other than zero.
fn changed_from_zero(program: &Program) -> HashSet<VariableId> {
    let mut changed = HashSet::new();
    for routine in program.routines() {
        visit_statements(&program[routine].body, &mut |Statement { kind, .. }| match kind {
            StatementKind::Assign(target, value)
                if is_constant_zero(program, value) != Some(true) =>
            {
                changed.extend(target.root())
            }
            StatementKind::Count(count) => changed.extend(count.counter.root()),
            StatementKind::Read { variables: places, .. } | StatementKind::Call(_, places) => {
                changed.extend(places.iter().filter_map(Expr::root))
            }
            _ => {}
        });
        visit_expressions(&program[routine].body, &mut |part| {
            if let ExprKind::Call(_, arguments) = &part.kind {
                changed.extend(arguments.iter().filter_map(Expr::root));
            }
        });
    }
    changed
}
