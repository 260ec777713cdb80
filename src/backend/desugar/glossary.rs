//! Noting what the operations that may fail are about, for their errors to tell.

use super::Desugarer;
use crate::backend::ir::{Scale, Site};
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::ast::TypeId;
use crate::frontend::check::Type;

impl Desugarer<'_> {
    /// Notes each of `indices`, which follow `array` in one pair of brackets.
    pub(super) fn note_indices(&mut self, array: &ast::Expr, indices: &[ast::Expr]) {
        // `m[i][j]` is the second index of `m`, not the first of `m[i]`.
        let (mut whole, mut earlier) = (array, 0);
        while let ast::ExprKind::Index { array, indices } = &whole.kind {
            (whole, earlier) = (array, earlier + indices.len());
        }
        let has_several = earlier + indices.len() > 1 || self.model.types.rank(whole.ty) > 1;
        for (index, dimension) in indices.iter().zip(earlier + 1..) {
            let (dimension, scale) = (has_several.then_some(dimension), self.scale(index.ty));
            self.glossary
                .sites
                .push((index.span, Site::Index { array: whole.span, dimension, scale }));
        }
    }

    pub(super) fn note_ordinal(&mut self, ty: TypeId, span: Span) {
        let scale = self.scale(ty);
        if scale != Scale::Integers {
            self.glossary.sites.push((span, Site::Ordinal(scale)));
        }
    }

    pub(super) fn note_input(&mut self, variable: &ast::Expr) {
        let ty = self.model.types.describe(variable.ty, self.rules.spelling);
        self.glossary.sites.push((variable.span, Site::Input(ty)));
    }

    fn scale(&mut self, ty: TypeId) -> Scale {
        let ty = self.model.types.base(ty);
        match &self.model.types[ty] {
            Type::Character => Scale::Characters,
            Type::Boolean => Scale::Logicals,
            Type::Enumeration(names) => {
                self.glossary.enumerations.entry(ty.number()).or_insert_with(|| names.clone());
                Scale::Enumeration(ty.number())
            }
            _ => Scale::Integers,
        }
    }
}
