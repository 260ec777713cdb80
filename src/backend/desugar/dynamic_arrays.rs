//! Building, resizing and renumbering arrays that have no declared bounds. [`dynamic_array`]
//! describes their representation.

use super::places::Lvalue;
use super::{Desugarer, unchecked};
use crate::backend::ir::{Arithmetic, Expr, IndexResult, Local, OpenElement, Operation, Statement};
use crate::base::source::Span;
use crate::frontend::ast::{self, Call, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::Relation;
use crate::runtime::library::array::{self, Dimension};
use crate::runtime::library::dynamic_array;

impl Desugarer<'_> {
    /// A new dynamic array of type `ty` that holds `items`.
    pub(super) fn array_constructor(
        &mut self,
        items: &[ast::Expr],
        ty: TypeId,
        span: Span,
    ) -> Expr {
        let element = self.dynamic_element(ty);
        self.sequence(|this| {
            let empty =
                this.resized(Expr::Constant(0), ty, Expr::Constant(items.len() as u64), span);
            let array = this.frame.store(empty);
            for (item, position) in items.iter().zip(0..) {
                this.scoped(|this| {
                    let value = this.value_as(item, element);
                    let address =
                        this.element_at(array.into(), Expr::Constant(position), element, span);
                    this.assign(address.place(), element, value);
                });
            }
            array.into()
        })
    }

    /// Compiles `setlength(variable, lengths...)`.
    pub(super) fn resize(&mut self, variable: &ast::Expr, lengths: &[ast::Expr]) {
        let target = self.pinned(variable);
        let keep = |length: &ast::Expr| {
            let value = self.value_as(length, TypeId::INTEGER);
            (self.frame.keep(value), length.span)
        };
        let lengths: Vec<_> = lengths.iter().map(keep).collect();
        self.resize_target(target, variable.ty, &lengths);
    }

    fn resize_target(&mut self, target: Lvalue, ty: TypeId, lengths: &[(Expr, Span)]) {
        let Some((&(ref length, span), inner)) = lengths.split_first() else { unchecked() };
        let array = self.resized(self.load(target.clone(), ty, span), ty, length.clone(), span);
        let array = self.frame.keep(array);
        self.store(target, ty, array.clone(), span);
        if inner.is_empty() {
            return;
        }
        let [top, end] = [(); 2].map(|()| self.frame.label());
        let (row, position) = (self.dynamic_element(ty), self.frame.store(Expr::Constant(0)));
        self.frame.place(top);
        let has_row =
            Expr::binary(Operation::Compare(Relation::Less), position.into(), length.clone(), span);
        self.frame.jump_if(has_row, false, end);
        let address = self.frame.keep(self.element_at(array, position.into(), row, span));
        self.resize_target(Lvalue::Place(address.place()), row, inner);
        self.increment(position, span);
        self.frame.emit(Statement::Jump(top));
        self.frame.place(end);
    }

    fn resized(&self, old: Expr, ty: TypeId, length: Expr, span: Span) -> Expr {
        let stride = Expr::Constant(self.model.types.words(self.dynamic_element(ty)));
        Expr::Native(&dynamic_array::RESIZE, vec![old, length, stride], span)
    }

    /// Compiles `copy(v, start, count)`, which by default takes all the elements.
    pub(super) fn array_slice(&mut self, call: &Call) -> Expr {
        let mut arguments = vec![Expr::Constant(0), Expr::Constant(0), Expr::constant(i64::MAX)];
        for (argument, given) in arguments.iter_mut().zip(&call.arguments) {
            *argument = self.value(given);
        }
        Expr::Native(&dynamic_array::SLICE, arguments, call.span)
    }

    /// Views `value`, an array or a text of type `ty`, as an open array that is indexed from zero.
    pub(super) fn zero_based(&mut self, value: Expr, ty: TypeId, span: Span) -> Expr {
        let types = &self.model.types;
        match types[ty] {
            _ if types.zero_based_element(ty).is_some() => value,
            Type::Array { low, high, element, .. } => {
                let (length, stride) = (high.abs_diff(low).saturating_add(1), types.words(element));
                let shape = Dimension { low: 0, length, stride, rank: 1 };
                let shape = self.statics.add_words(shape.words().into(), span);
                Expr::Native(&array::OPEN, vec![value, Expr::Constant(shape)], span)
            }
            Type::OpenArray { .. } => self.sequence(|this| {
                let original = this.frame.keep(value);
                let shape = this.frame.allocate(Expr::Constant(Dimension::WORDS));
                Expr::Native(&array::REBASE, vec![shape.into(), original], span)
            }),
            _ => self.characters(value, ty, 0, span),
        }
    }

    /// The text or character `value`, of type `ty`, as an open array that is indexed from `low`.
    pub(super) fn characters(&mut self, value: Expr, ty: TypeId, low: i64, span: Span) -> Expr {
        let text = self.as_text(value, ty, span);
        Expr::Native(&dynamic_array::OF_TEXT, vec![text, Expr::constant(low)], span)
    }

    /// The address of the element at `index`, of type `element`, in an open or dynamic array.
    pub(super) fn element_at(&self, array: Expr, index: Expr, element: TypeId, span: Span) -> Expr {
        let is_aggregate = self.model.types.is_aggregate(element);
        let yields = if is_aggregate { IndexResult::Aggregate } else { IndexResult::Word };
        Expr::OpenElement(Box::new(OpenElement { array, index, yields, span }))
    }

    pub(super) fn increment(&mut self, position: Local, span: Span) {
        let add = Operation::Integer(Arithmetic::Add);
        self.frame.assign(position, Expr::binary(add, position.into(), Expr::Constant(1), span));
    }

    fn dynamic_element(&self, ty: TypeId) -> TypeId {
        self.model.types.zero_based_element(ty).unwrap_or_else(|| unchecked())
    }
}
