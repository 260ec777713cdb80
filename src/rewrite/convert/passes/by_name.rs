//! Converts ALGOL's call by name to call by value or by reference, and references to call by name.

use super::records::save_indices;
use super::{PassContext, evaluation};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::analysis::{CallArguments, Effects, VariableSet};
use crate::rewrite::convert::tree::{
    Expr, ExprKind, Passing, Program, RoutineId, Statement, StatementKind, VariableId,
    VariableRole, any_statement, code, visit_calls,
};

/// Turns each by-name parameter into a value or a reference. Its argument is evaluated at each use,
/// so this is safe only if the call changes nothing that the argument reads.
pub fn resolve(cx: &mut PassContext) {
    let (program, arguments) = (&*cx.program, CallArguments::of(cx.program));
    let mut by_reference = VariableSet::new();
    let mut by_name = VariableSet::new();
    for routine in program.routines() {
        visit_calls(&program[routine].body, &mut |callee, given| {
            let changed = arguments.changed_by(callee, given);
            for (position, (&id, argument)) in
                program[callee].parameters.iter().zip(given).enumerate()
            {
                if program[id].role != VariableRole::Parameter(Passing::Name) {
                    continue;
                }
                let is_invariant = |value: &Expr| {
                    let effect = arguments.effects.of_expression(value);
                    effect.is_pure()
                        && !effect
                            .reads
                            .iter()
                            .any(|it| arguments.aliases.may_be_among(program, it, &changed))
                };
                let is_changed = arguments.effects.changes_argument(callee, position);
                let is_place =
                    argument.root().is_some() && argument.indices().1.into_iter().all(is_invariant);
                let is_value = !is_changed && argument.ty.is_scalar() && is_invariant(argument);
                let may_be_skipped = argument.contains(&Effects::may_be_observed)
                    && !is_surely_used(&program[callee].body, id);
                if !is_place && (!is_value || may_be_skipped) {
                    cx.report.reject(argument.span, ConversionObstacle::CallByName);
                }
                by_reference.extend((!is_value).then_some(id));
            }
        });
        let parameters = program[routine].parameters.iter().enumerate();
        for (position, &id) in parameters
            .filter(|&(_, &id)| program[id].role == VariableRole::Parameter(Passing::Name))
        {
            let is_shared = !program[id].ty.is_scalar()
                || arguments.effects.changes_argument(routine, position);
            by_reference.extend(is_shared.then_some(id));
            by_name.insert(id);
        }
    }
    for id in by_name.iter() {
        let passing = if by_reference.contains(&id) { Passing::Reference } else { Passing::Value };
        cx.program[id].role = VariableRole::Parameter(passing);
    }
}

/// Whether every run of `statements` evaluates `parameter`.
fn is_surely_used(statements: &[Statement], parameter: VariableId) -> bool {
    fn uses(value: &Expr, parameter: VariableId) -> bool {
        match &value.kind {
            ExprKind::Variable(id) => *id == parameter,
            ExprKind::Conditional(parts) => uses(&parts[0], parameter),
            // The call may pass the parameter on by name, without evaluating it.
            ExprKind::Call(..) => false,
            _ => value.parts().into_iter().any(|part| uses(part, parameter)),
        }
    }
    for statement in code(statements) {
        let mut evaluated = statement.expressions();
        match statement.kind {
            StatementKind::If { .. } => evaluated.truncate(1),
            StatementKind::Call(..) => evaluated.clear(),
            _ => {}
        }
        if evaluated.into_iter().any(|value| uses(value, parameter)) {
            return true;
        }
        if any_statement(std::slice::from_ref(statement), &Statement::always_jumps) {
            return false;
        }
    }
    false
}

/// For a target that passes references by name, saves in temporaries the indices that a call may
/// change, like `i` in `swap(i, v[i])`.
pub fn pin_references(cx: &mut PassContext) {
    if !cx.target.parameters.by_name {
        return;
    }
    let arguments = CallArguments::of(cx.program);
    let pin = |program: &mut Program, routine, callee: RoutineId, given: &mut Vec<Expr>| {
        let changed = arguments.changed_by(callee, given);
        for (id, argument) in program[callee].parameters.clone().into_iter().zip(given) {
            let mut before = Vec::new();
            if program[id].role == VariableRole::Parameter(Passing::Reference) {
                save_indices(program, &arguments.aliases, routine, argument, &changed, &mut before);
            }
            if !before.is_empty() {
                *argument = argument.take().after(before);
            }
        }
    };
    cx.program.rewrite_calls(pin);
    evaluation::unnest_statements(cx);
}
