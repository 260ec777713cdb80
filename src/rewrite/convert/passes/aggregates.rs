//! Rewrites array and record results and parameters, for a target whose routines cannot have them.

use std::collections::HashMap;

use super::{PassContext, evaluation};
use crate::rewrite::convert::analysis::{Aliases, CallArguments, Effects, callees_first};
use crate::rewrite::convert::tree::{
    DataType, Expr, ExprKind, Passing, Program, RoutineId, Statement, StatementKind, VariableId,
    VariableRole, replace_statements, rewrite_calls, rewrite_expressions,
};
use crate::rewrite::convert::{Abilities, ArrayParameters, Records};

const RESULT: &str = "retorno";

/// Turns a function that returns an array or a record into a procedure with an output parameter.
pub fn return_by_reference(cx: &mut PassContext) {
    let program = &mut *cx.program;
    let results: HashMap<_, _> = (program.order.iter())
        .filter_map(|&id| Some((id, program[id].result.clone().filter(|ty| !ty.is_scalar())?)))
        .collect();
    if cx.target.parameters.returns_aggregates || results.is_empty() {
        return;
    }
    let (effects, aliases) = (Effects::of(program), Aliases::of(program));
    program.rewrite_bodies(|program, routine, body| {
        let result = program[routine].result.take_if(|ty| !ty.is_scalar()).map(|ty| {
            let span = program[routine].span;
            program.declare(routine, RESULT, ty, VariableRole::Parameter(Passing::Reference), span)
        });
        replace_statements(body, &mut |mut statement, list| {
            let span = statement.span;
            match &mut statement.kind {
                StatementKind::Return { value, .. } if let Some(result) = result => {
                    list.extend(
                        value.take().map(|it| Statement::assign(program.read(result, span), it)),
                    );
                }
                StatementKind::Call(callee, arguments) if let Some(ty) = results.get(callee) => {
                    arguments.push(program.scratch(routine, "descartado", ty.clone(), span));
                }
                StatementKind::Assign(target, value)
                    if can_fill(program, &effects, &aliases, target, value)
                        && let ExprKind::Call(callee, arguments) = &value.kind
                        && results.contains_key(callee) =>
                {
                    let arguments = arguments.iter().cloned().chain([target.take()]).collect();
                    statement.kind = StatementKind::Call(*callee, arguments);
                }
                _ => {}
            }
            list.push(statement);
        });
        rewrite_expressions(body, &mut |part| {
            if let ExprKind::Call(callee, arguments) = &mut part.kind
                && let Some(ty) = results.get(callee)
            {
                let value = program.fresh(routine, "obtido", ty.clone(), part.span);
                let arguments = arguments.drain(..).chain([value.clone()]).collect();
                *part = value.after(vec![StatementKind::Call(*callee, arguments).at(part.span)]);
            }
        });
    });
    evaluation::unnest_statements(cx);
}

/// Whether `target := f(...)` can become `f(..., target)`: the call must not otherwise use
/// `target`.
fn can_fill(
    program: &Program,
    effects: &Effects,
    aliases: &Aliases,
    target: &Expr,
    call: &Expr,
) -> bool {
    let effect = effects.of_expression(call);
    let used = effect.reads.union(&effect.writes);
    target.as_variable().is_some_and(|id| !aliases.may_be_among(program, id, &used))
}

/// Replaces a parameter that the target cannot declare by a global, if every call passes that
/// global.
pub fn use_globals(cx: &mut PassContext) {
    loop {
        let bound = bindings(cx.program, cx.target);
        if bound.is_empty() {
            return;
        }
        cx.program.rewrite_bodies(|program, _, body| {
            rewrite_calls(body, &mut |callee, arguments| {
                let mut parameters = program[callee].parameters.iter();
                arguments.retain(|_| parameters.next().is_none_or(|id| !bound.contains_key(id)));
            });
            rewrite_expressions(body, &mut |part| {
                if let Some(&global) = part.as_variable().and_then(|id| bound.get(&id)) {
                    part.kind = ExprKind::Variable(global);
                }
            });
        });
        for routine in cx.program.order.clone() {
            cx.program[routine].parameters.retain(|id| !bound.contains_key(id));
        }
        cx.program.refresh_arrays();
    }
}

fn bindings(program: &Program, target: &Abilities) -> HashMap<VariableId, VariableId> {
    let is_lacking = |ty: &DataType| match ty.dimensions() {
        (bounds, _) if !bounds.is_empty() && target.parameters.arrays == ArrayParameters::None => {
            true
        }
        (_, DataType::Record(_)) => {
            !target.parameters.records && target.data.records != Records::None
        }
        _ => false,
    };
    let (arguments, mut bound) = (CallArguments::of(program), HashMap::new());
    // Callers go first, so a parameter that is passed on is already bound to its global.
    for routine in callees_first(program).into_iter().rev() {
        for (position, &parameter) in program[routine].parameters.iter().enumerate() {
            let meant = |given: &Expr| given.as_variable().map(|id| *bound.get(&id).unwrap_or(&id));
            let given = arguments.at(routine, position).map(meant);
            let mut given = given.filter(|&id| id != Some(parameter));
            if is_lacking(&program[parameter].ty)
                && let Some(Some(global)) = given.next()
                && program[global].owner == RoutineId::MAIN
                && given.all(|other| other == Some(global))
                && (program[parameter].role != VariableRole::Parameter(Passing::Value)
                    || arguments.is_invariant(program, routine, position))
            {
                bound.insert(parameter, global);
            }
        }
    }
    bound
}
