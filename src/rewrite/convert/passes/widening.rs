//! Turns fast-growing integers, such as a factorial, into reals, for a target whose integers wrap
//! around at 32 bits.

use super::PassContext;
use crate::rewrite::convert::analysis::{Holder, Widths};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Program, RoutineId, Statement,
    StatementKind, any_statement, replace_statements, rewrite_expressions, visit_expressions,
};

pub fn widen(cx: &mut PassContext) {
    let program = &mut *cx.program;
    if program.source.wraps_integers || !cx.target.wraps_integers {
        return;
    }
    let widths = Widths::of(program);
    let is_unfit =
        |id: RoutineId| any_statement(&program[id].body, &|it| needs_integer(it, &widths));
    let grows_fast = has_fast_growth(program) || has_feedback_sum(program, &widths);
    if !grows_fast || program.routines().into_iter().any(is_unfit) {
        return;
    }
    for holder in widths.holders() {
        match holder {
            Holder::Variable(id) => make_real(&mut program[id].ty),
            Holder::Field(record, position) => make_real(&mut program[record].fields[position].ty),
            Holder::Result(routine) => program[routine].result.iter_mut().for_each(make_real),
        }
    }
    program.rewrite_bodies(|_, _, body| {
        // Convert to text before writing, so that a whole real is printed without a fraction.
        replace_statements(body, &mut |mut statement, list| {
            if let StatementKind::Write { items, .. } = &mut statement.kind {
                let items = items.iter_mut().filter(|item| item.decimals.is_none());
                for item in items.filter(|item| is_widened(&item.value, &widths)) {
                    item.value = item.value.take().through(BuiltinFunction::ToText);
                }
            }
            list.push(statement);
        });
        rewrite_expressions(body, &mut |part| match &part.kind {
            ExprKind::Literal(_) if is_widened(part, &widths) => {
                part.kind = ExprKind::Literal(Literal::Real(part.as_number().unwrap_or_default()));
                part.ty = DataType::Real;
            }
            _ if is_widened(part, &widths) => make_real(&mut part.ty),
            _ => {}
        });
    });
}

/// Whether the program has an integer literal beyond 32 bits, or a running product such as
/// `f := f * i` in a loop or `n * f(n - 1)`.
fn has_fast_growth(program: &Program) -> bool {
    let multiplies = |value: &Expr, is_itself: &dyn Fn(&Expr) -> bool| {
        value.contains(&|part| match &part.kind {
            ExprKind::Binary(Operator::Multiply, sides) if part.ty == DataType::Integer => {
                sides.iter().any(is_itself) && sides.iter().all(|side| side.as_integer().is_none())
            }
            _ => false,
        })
    };
    let accumulates = |statement: &Statement| match &statement.kind {
        StatementKind::Assign(target, value) => multiplies(value, &|side| side == target),
        _ => false,
    };
    program.routines().into_iter().any(|routine| {
        let recurses = |side: &Expr| matches!(side.kind, ExprKind::Call(id, _) if id == routine);
        any_statement(&program[routine].body, &|statement| {
            let grows =
                |value: &Expr| value.contains(&is_too_large) || multiplies(value, &recurses);
            (statement.is_loop() && any_statement(statement.bodies()[0], &accumulates))
                || statement.expressions().into_iter().any(grows)
        })
    })
}

/// Whether the value that outgrows 32 bits is a sum of its own earlier values, as in Fibonacci.
fn has_feedback_sum(program: &Program, widths: &Widths) -> bool {
    let mut is_found = false;
    for routine in program.routines() {
        visit_expressions(&program[routine].body, &mut |part| {
            is_found |= widths
                .cause
                .is_some_and(|cause| (cause.start..cause.end).contains(&part.span.start))
                && matches!(&part.kind, ExprKind::Binary(Operator::Add, sides) if sides.iter().all(|side| widths.holds(side)));
        });
    }
    is_found
}

fn is_too_large(value: &Expr) -> bool {
    value.as_integer().is_some_and(|number| i32::try_from(number).is_err())
}

/// Whether `value` is an integer, or an array of them, that becomes a real.
fn is_widened(value: &Expr, widths: &Widths) -> bool {
    let is_arithmetic = matches!(
        value.kind,
        ExprKind::Negate(_)
            | ExprKind::Conditional(_)
            | ExprKind::Binary(Operator::Add | Operator::Subtract | Operator::Multiply, _)
    );
    let has_wide_part = || {
        value.parts().into_iter().any(|part| part.ty == DataType::Real || is_widened(part, widths))
    };
    *value.ty.dimensions().1 == DataType::Integer
        && (widths.holds(value) || is_too_large(value) || (is_arithmetic && has_wide_part()))
}

/// Whether a statement needs an integer, such as an index, where it has a value that would become a
/// real to avoid overflow.
fn needs_integer(statement: &Statement, widths: &Widths) -> bool {
    use Operator as O;

    let any_widened = |values: Vec<&Expr>| values.into_iter().any(|it| is_widened(it, widths));
    let rejects_real = |operation: &Expr| match &operation.kind {
        ExprKind::Index(parts) => is_widened(&parts[1], widths),
        ExprKind::Binary(O::Add | O::Subtract | O::Multiply | O::Divide | O::Compare(_), _)
        | ExprKind::Function(
            BuiltinFunction::ToText | BuiltinFunction::Power | BuiltinFunction::SquareRoot,
            _,
        )
        | ExprKind::Negate(_)
        | ExprKind::Conditional(_)
        | ExprKind::Call(..) => false,
        _ => any_widened(operation.parts()),
    };
    let is_rejected_whole = match &statement.kind {
        StatementKind::Count(_) | StatementKind::Select { .. } | StatementKind::Command(..) => {
            any_widened(statement.expressions())
        }
        StatementKind::Write { items, .. } => {
            any_widened(items.iter().flat_map(|it| it.width.iter().chain(&it.decimals)).collect())
        }
        _ => false,
    };
    is_rejected_whole || statement.expressions().into_iter().any(|it| it.contains(&rejects_real))
}

fn make_real(ty: &mut DataType) {
    match ty {
        DataType::Array(_, element) | DataType::OpenArray(element) => make_real(element),
        _ => *ty = DataType::Real,
    }
}
