//! Initialises the variables that rely on starting at zero, where the target would not clear them.

use std::collections::HashSet;

use super::PassContext;
use crate::frontend::rules::Counting;
use crate::rewrite::convert::analysis::{Effects, Liveness, VariableSet};
use crate::rewrite::convert::tree::{
    Count, CountSemantics, DataType, Expr, ExprKind, Program, RoutineId, Statement, StatementKind,
    VariableRole, replace_statements, visit_statements,
};

pub fn supply(cx: &mut PassContext) {
    let (effects, liveness, target) =
        (Effects::of(cx.program), Liveness::of(cx.program), cx.target);
    cx.program.rewrite_bodies(|program, routine, body| {
        let mut needed = HashSet::new();
        liveness.observe(routine, body, &mut |statement, live| {
            if let StatementKind::Clear(variable) = statement.kind
                && live.contains(&variable)
            {
                needed.insert((variable, statement.span));
            }
        });
        replace_statements(body, &mut |statement, list| match statement.kind {
            StatementKind::Clear(variable) if needed.contains(&(variable, statement.span)) => {
                clear(program, routine, program.read(variable, statement.span), list)
            }
            StatementKind::Clear(_) => {}
            _ => list.push(statement),
        });

        let (relied_on, mut start) = (liveness.on_entry(routine), Vec::new());
        let filled = filled_first(&effects, body, program.owned_by(routine));
        for variable in program[routine].locals.clone() {
            let is_needed = match program[variable].ty.is_scalar() {
                true => target.needs_initial_values,
                false => {
                    target.needs_cleared_aggregates
                        && routine != RoutineId::MAIN
                        && !filled.contains(&variable)
                }
            };
            if is_needed
                && relied_on.contains(&variable)
                && program[variable].role == VariableRole::Plain
            {
                clear(program, routine, program.read(variable, program[variable].span), &mut start);
            }
        }
        body.splice(..0, start);
    });
}

/// The locals that are assigned before any statement reads them. For an array or a record,
/// assigning one part is assumed to fill every part that is later read.
fn filled_first(effects: &Effects, body: &[Statement], locals: VariableSet) -> VariableSet {
    let (mut filled, mut unseen) = (VariableSet::new(), locals);
    visit_statements(body, &mut |statement| {
        if !unseen.is_empty() && statement.bodies().is_empty() {
            let effect = effects.of_statements(std::slice::from_ref(statement));
            let written = effect.writes.intersection(&unseen);
            let is_call = matches!(statement.kind, StatementKind::Call(..));
            unseen = unseen.difference(&written).difference(&effect.reads);
            filled.include(&if is_call { written } else { written.difference(&effect.reads) });
        }
    });
    filled
}

fn clear(program: &mut Program, routine: RoutineId, place: Expr, list: &mut Vec<Statement>) {
    let span = place.span;
    match place.ty.clone() {
        DataType::Array(bounds, _) => {
            let counter = program.fresh(routine, "posicao", DataType::Integer, span);
            let mut body = Vec::new();
            clear(program, routine, place.element(counter.clone()), &mut body);
            let [first, last, step] =
                [bounds.low, bounds.high, 1].map(|value| Expr::integer(value, span));
            list.push(
                StatementKind::Count(Box::new(Count {
                    counter,
                    first,
                    last,
                    step,
                    body,
                    semantics: CountSemantics::FixedIterations(Counting::Plain),
                }))
                .at(span),
            );
        }
        DataType::Record(record) => {
            for (position, field) in program[record].fields.clone().into_iter().enumerate() {
                clear(
                    program,
                    routine,
                    Expr {
                        kind: ExprKind::Field(Box::new(place.clone()), position),
                        ty: field.ty,
                        span,
                    },
                    list,
                );
            }
        }
        ty => list.push(Statement::assign(place, Expr::zero(&ty, span))),
    }
}
