//! Flattens the first dimensions of an array that has more dimensions than the target allows.

use super::PassContext;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, FixedBounds, Operator, Program, rewrite_expressions,
};

pub fn reduce(cx: &mut PassContext) {
    write_known_bounds(cx);
    let program = &mut *cx.program;
    loop {
        let mut has_merged = false;
        for id in program.declared() {
            let variable = &mut program[id];
            if variable.ty.dimensions().0.len() <= cx.target.data.most_dimensions {
                continue;
            }
            let Some(ty) = with_one_less(&variable.ty) else {
                return cx.report.reject(variable.span, ConversionObstacle::UnknownBounds);
            };
            variable.ty = ty;
            has_merged = true;
        }
        if !has_merged {
            return;
        }
        program.rewrite_bodies(|program, _, body| {
            rewrite_expressions(body, &mut |part| merge_indices(program, part))
        });
        program.refresh_arrays();
    }
}

/// Replaces each query of a fixed array's bound by its value, so reshaping the array cannot affect
/// it.
fn write_known_bounds(cx: &mut PassContext) {
    cx.program.rewrite_bodies(|program, _, body| {
        rewrite_expressions(body, &mut |part| {
            if let Some((function, array, dimension)) = part.as_bound()
                && let Some(&Some(bounds)) = array.ty.dimensions().0.get(dimension)
            {
                *part = match function {
                    BuiltinFunction::LowerBound => Expr::integer(bounds.low, part.span),
                    _ => program.upper_bound(bounds, part.span),
                };
            }
        });
    });
}

fn with_one_less(ty: &DataType) -> Option<DataType> {
    let DataType::Array(rows, row) = ty else { return None };
    let DataType::Array(columns, element) = &**row else { return None };
    let high = rows.length().checked_mul(columns.length())?.checked_add(columns.low)? - 1;
    Some(DataType::Array(FixedBounds { low: columns.low, high, constant: None }, element.clone()))
}

/// Rewrites `m[i][j]` as `m[i * width + j]` if `m` was flattened, that is, if its declaration now
/// has fewer dimensions than the type recorded in the expression.
fn merge_indices(program: &Program, element: &mut Expr) {
    let (array, indices) = element.indices();
    if let [row, column] = indices[..]
        && let Some(id) = array.as_variable()
        && program[id].ty.dimensions().0.len() < array.ty.dimensions().0.len()
        && let [Some(rows), Some(columns), ..] = array.ty.dimensions().0[..]
    {
        let (skipped, width) = (row.clone().plus(-rows.low), columns.length());
        let index = match skipped.as_integer() {
            Some(rows) => column.clone().plus(rows.saturating_mul(width)),
            None => skipped
                .binary(Operator::Multiply, Expr::integer(width, row.span))
                .binary(Operator::Add, column.clone()),
        };
        element.kind = ExprKind::Index(Box::new([program.read(id, array.span), index]));
    }
}
