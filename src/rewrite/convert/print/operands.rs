//! Prints variables, elements, fields and calls, for the dialects that write `m[i, j].field`.

use super::Code;
use crate::rewrite::convert::tree::{DataType, Expr, ExprKind, Program};

/// Prints a variable, an element, a field or a call to a routine, using `code` for subexpressions.
/// Returns `None` for any other expression.
pub fn operand(
    program: &Program,
    value: &Expr,
    mut code: impl FnMut(&Expr) -> Code,
) -> Option<Code> {
    Some(match &value.kind {
        ExprKind::Variable(id) => Code::atom(&program[*id].name),
        ExprKind::Index(_) => {
            let (array, indices) = value.indices();
            let indices = Code::list(indices.into_iter().map(&mut code));
            Code::atom(format!("{}[{indices}]", code(array)))
        }
        ExprKind::Field(record, position) if let DataType::Record(id) = record.ty => {
            Code::atom(format!("{}.{}", code(record), program[id].fields[*position].name))
        }
        ExprKind::Call(routine, arguments) => {
            Code::call(&program[*routine].name, arguments.iter().map(code))
        }
        _ => return None,
    })
}
