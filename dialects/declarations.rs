//! Confines an error to its declaration, so that the rest of the program is still checked.

use crate::frontend::ast::{TypeExpr, TypeExprKind};
use crate::frontend::syntax::{Lowered, Lowering};

/// Gives `ty`, or reports its error and gives an `Invalid` type. An exceeded limit stays an error.
pub fn type_or_invalid(cx: &mut Lowering, ty: Lowered<TypeExpr>) -> Lowered<TypeExpr> {
    ty.or_else(|error| {
        let span = cx.header(Err(error.clone()))?.span;
        Ok(TypeExpr { kind: TypeExprKind::Invalid(error), span })
    })
}
