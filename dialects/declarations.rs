//! Confines an error to its declaration, so that the rest of the program is still checked.

use crate::frontend::ast::{TypeExpr, TypeExprKind};
use crate::frontend::syntax::{Lowered, Lowering};

/// Returns `ty`, or reports its error and returns an `Invalid` type so that lowering can go on. The
/// error for an exceeded limit, such as on nesting, is propagated instead.
pub fn type_or_invalid(cx: &mut Lowering, ty: Lowered<TypeExpr>) -> Lowered<TypeExpr> {
    ty.or_else(|error| {
        let span = cx.header(Err(error.clone()))?.span;
        Ok(TypeExpr { kind: TypeExprKind::Invalid(error), span })
    })
}
