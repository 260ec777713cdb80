//! Pascal's `fillchar(variable, bytes, value)`.

use super::Desugarer;
use crate::backend::ir::{Expr, Statement};
use crate::frontend::ast::{self, TypeId};
use crate::frontend::check::Type;
use crate::runtime::library::fill;

impl Desugarer<'_> {
    pub(super) fn fill_bytes(
        &mut self,
        variable: &ast::Expr,
        bytes: &ast::Expr,
        value: &ast::Expr,
    ) {
        let types = &self.model.types;
        let (ty, mut element) = (variable.ty, variable.ty);
        while let Type::Array { element: inner, .. } = types[element] {
            element = inner;
        }
        let size = |ty| Expr::constant(types.byte_size(ty).as_integer());
        let target = self.pinned(variable);
        let arguments = vec![self.value(bytes), size(element), size(ty)];
        let elements = self.frame.keep(Expr::Native(&fill::ELEMENTS, arguments, bytes.span));
        let word = self.filling(value, element);
        let word = self.frame.keep(word);
        let current = self.load(target.clone(), ty, variable.span);
        if !types.is_aggregate(ty) {
            let filled = Expr::conditional(elements, word, current);
            return self.store(target, ty, filled, variable.span);
        }
        self.write_observably(current.place(), ty, |this, to| {
            let arguments =
                vec![to.address(), elements, Expr::Constant(types.words(element)), word];
            this.frame.emit(Statement::Evaluate(Expr::Native(&fill::STORE, arguments, bytes.span)));
        });
    }

    /// The word that an `element` holds when each of its bytes is `value`.
    fn filling(&mut self, value: &ast::Expr, element: TypeId) -> Expr {
        let (types, byte) = (&self.model.types, self.value(value));
        match types.range(element) {
            None => Expr::Native(&fill::ZERO, vec![byte], value.span),
            Some(_) if types.base(element) == TypeId::BOOLEAN => {
                Expr::Native(&fill::BOOLEAN, vec![byte], value.span)
            }
            Some((low, _)) => {
                let byte = self.frame.keep(byte);
                let size = Expr::Constant(types.byte_size(element).bytes);
                let arguments = vec![byte.clone(), size, Expr::constant(low < 0)];
                let number = Expr::Native(&fill::ORDINAL, arguments, value.span);
                // Zero is allowed even in a `1..10`, since every variable starts as zero.
                let is_set = Expr::Native(&fill::BOOLEAN, vec![byte], value.span);
                let number = self.confine(number, element, value.span);
                Expr::conditional(is_set, number, Expr::Constant(0))
            }
        }
    }
}
