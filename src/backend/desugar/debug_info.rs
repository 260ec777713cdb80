//! Records the source names and types of operations that can fail, for run-time error messages.

use super::Desugarer;
use crate::backend::ir::{FaultSite, OrdinalKind};
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::ast::TypeId;
use crate::frontend::check::Type;

impl Desugarer<'_> {
    /// Records the array and the dimension of each of the `indices` in `array[i, j]`, so that an
    /// out-of-bounds error can name them.
    pub(super) fn note_indices(&mut self, array: &ast::Expr, indices: &[ast::Expr]) {
        // `m[i][j]` is the second index of `m`, not the first of `m[i]`.
        let (mut whole, mut earlier) = (array, 0);
        while let ast::ExprKind::Index { array, indices } = &whole.kind {
            (whole, earlier) = (array, earlier + indices.len());
        }
        let has_several = earlier + indices.len() > 1 || self.model.types.rank(whole.ty) > 1;
        for (index, dimension) in indices.iter().zip(earlier + 1..) {
            let (dimension, ordinal_kind) =
                (has_several.then_some(dimension), self.ordinal_kind(index.ty));
            self.debug_info.sites.push((
                index.span,
                FaultSite::Index { array: whole.span, dimension, ordinal_kind },
            ));
        }
    }

    pub(super) fn note_ordinal(&mut self, ty: TypeId, span: Span) {
        let ordinal_kind = self.ordinal_kind(ty);
        if ordinal_kind != OrdinalKind::Integers {
            self.debug_info.sites.push((span, FaultSite::Ordinal(ordinal_kind)));
        }
    }

    pub(super) fn note_input(&mut self, variable: &ast::Expr) {
        let ty = self.model.types.describe(variable.ty, self.rules.spelling);
        self.debug_info.sites.push((variable.span, FaultSite::Input(ty)));
    }

    fn ordinal_kind(&mut self, ty: TypeId) -> OrdinalKind {
        let ty = self.model.types.base(ty);
        match &self.model.types[ty] {
            Type::Character => OrdinalKind::Characters,
            Type::Boolean => OrdinalKind::Booleans,
            Type::Enumeration(names) => {
                self.debug_info.enumerations.entry(ty.number()).or_insert_with(|| names.clone());
                OrdinalKind::Enumeration(ty.number())
            }
            _ => OrdinalKind::Integers,
        }
    }
}
