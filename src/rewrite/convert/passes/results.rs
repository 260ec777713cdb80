//! Normalises how functions return their results.

use super::PassContext;
use crate::rewrite::convert::analysis::VariableSet;
use crate::rewrite::convert::tree::{
    Expr, Program, RoutineId, Statement, StatementKind, always_jumps, visit_expressions,
};

/// Turns `f := x` into `return x` if a function assigns its result only as its last action. Also
/// makes every path through a function end in a return.
pub fn return_directly(cx: &mut PassContext) {
    let shared = used_non_locally(cx.program);
    cx.program.rewrite_bodies(|program, routine, body| {
        let Some(ty) = program[routine].result.clone() else { return };
        drop_result_variable(program, routine, body, &shared);
        if !always_jumps(body) {
            let span = program[routine].span;
            let value = if ty.is_scalar() {
                Expr::zero(&ty, span)
            } else {
                program.fresh(routine, "resultado", ty, span)
            };
            body.push(StatementKind::Return { value: Some(value), is_last: false }.at(span));
        }
    });
}

/// The variables that are used by a routine other than the one that declares them.
fn used_non_locally(program: &Program) -> VariableSet {
    let mut used = VariableSet::new();
    for &routine in &program.order {
        visit_expressions(&program[routine].body, &mut |part| {
            used.extend(part.as_variable().filter(|&id| program[id].owner != routine));
        });
    }
    used
}

fn drop_result_variable(
    program: &mut Program,
    routine: RoutineId,
    body: &mut Vec<Statement>,
    shared: &VariableSet,
) {
    let Some(StatementKind::Return { value: Some(result), .. }) =
        body.last().map(|last| last.kind.clone())
    else {
        return;
    };
    let Some(variable) =
        result.as_variable().filter(|&id| program[id].span == program[routine].span)
    else {
        return;
    };
    let mut direct = body[..body.len() - 1].to_vec();
    return_assignments(&mut direct, &result, true);

    let mut is_used = shared.contains(&variable);
    visit_expressions(&direct, &mut |part| is_used |= *part == result);
    if !is_used {
        *body = direct;
        program[routine].locals.retain(|&local| local != variable);
    }
}

/// Turns into a return each assignment to `result` after which the routine ends.
fn return_assignments(statements: &mut Vec<Statement>, result: &Expr, is_last: bool) {
    let mut ends = is_last;
    let mut leaving = None;
    for at in (0..statements.len()).rev() {
        let statement = &mut statements[at];
        match &mut statement.kind {
            StatementKind::Comment { .. } | StatementKind::Blank => continue,
            StatementKind::Return { value: Some(value), .. } if value == result => {
                (ends, leaving) = (true, Some(at));
                continue;
            }
            StatementKind::Assign(target, value) if ends && target == result => {
                statement.kind =
                    StatementKind::Return { value: Some(value.take()), is_last: false };
                leaving.map(|at| statements.remove(at));
            }
            _ => {
                let ends = ends && !statement.is_loop();
                statement
                    .bodies_mut()
                    .into_iter()
                    .for_each(|body| return_assignments(body, result, ends));
            }
        }
        (ends, leaving) = (false, None);
    }
}

/// Marks the returns that are the last action of their routine, and drops them if they have no
/// value.
pub fn mark_last_returns(cx: &mut PassContext) {
    cx.program.rewrite_bodies(|_, routine, body| mark_last(body, routine == RoutineId::MAIN));
}

fn mark_last(statements: &mut Vec<Statement>, is_main: bool) {
    let Some(at) = statements.iter().rposition(|statement| !statement.is_layout()) else { return };
    match &mut statements[at].kind {
        StatementKind::Return { value: Some(_), is_last } => *is_last = true,
        StatementKind::Return { value: None, .. } => _ = statements.remove(at),
        StatementKind::Halt if is_main => _ = statements.remove(at),
        StatementKind::If { .. } | StatementKind::Select { .. } => {
            statements[at].bodies_mut().into_iter().for_each(|body| mark_last(body, is_main))
        }
        _ => {}
    }
}
