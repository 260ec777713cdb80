//! Saves in a temporary each call that is an operand, for a target that rejects `f(x) + 1`.

use super::PassContext;
use crate::rewrite::convert::tree::{ExprKind, Statement, rewrite_expressions};

pub fn isolate_calls(cx: &mut PassContext) {
    if !cx.target.isolates_calls {
        return;
    }
    cx.program.rewrite_bodies(|program, routine, body| {
        rewrite_expressions(body, &mut |operation| {
            if let ExprKind::Binary(..) | ExprKind::Negate(_) | ExprKind::Not(_) = operation.kind {
                for operand in operation.parts_mut() {
                    let ExprKind::Call(callee, _) = operand.kind else { continue };
                    let name = format!("valor_{}", program[callee].name);
                    let result = program.fresh(routine, &name, operand.ty.clone(), operand.span);
                    *operand =
                        result.clone().after(vec![Statement::assign(result, operand.take())]);
                }
            }
        });
    });
}
