//! Open arrays, whose bounds are known only at run time. [`array`] describes their representation.

use super::storage::{Home, Lifetime};
use super::{Desugarer, unchecked};
use crate::backend::ir::{Arithmetic, Expr, Local, Operation, Statement};
use crate::base::source::Span;
use crate::frontend::ast::{Name, Passing, TypeExpr, TypeExprKind, TypeId, Variables};
use crate::frontend::check::{Parameter, Type};
use crate::runtime::Native;
use crate::runtime::library::array::{self, Dimension};

impl Desugarer<'_> {
    /// Allocates the declared arrays if their bounds are computed, as in `inteiro tabela v[1:n]`.
    pub(super) fn open_arrays(&mut self, variables: &Variables, lifetime: Lifetime) {
        let Some(ty) = variables.names.first().map(|name| self.variable(name).1) else { return };
        let TypeExprKind::Array { indices, .. } = &variables.ty.kind else { return };
        if !self.model.types.is_open(ty) {
            return;
        }
        self.frame.emit(Statement::At(variables.ty.span));
        let (shape, words) = self.compute_shape(indices, self.model.types.element(ty));
        for name in &variables.names {
            self.frame.emit(Statement::At(name.span));
            let place = self.variable_place(name);
            let (native, storage) = match lifetime {
                Lifetime::Block => (&array::OPEN, self.frame.allocate(words.into()).into()),
                Lifetime::Run => (&array::RESHAPE, Expr::Load(place.clone())),
            };
            self.frame.emit(Statement::Assign(
                place,
                Expr::Native(native, vec![storage, shape.into()], name.span),
            ));
        }
    }

    /// Builds an array's shape: the bounds and stride of each dimension. Returns the locals that
    /// hold the shape's address and the array's size.
    fn compute_shape(&mut self, indices: &[TypeExpr], element: TypeId) -> (Local, Local) {
        let rank = indices.len() as u64;
        let shape = self.frame.allocate(Expr::Constant(rank * Dimension::WORDS));
        self.frame.own(shape);
        for (index, position) in indices.iter().zip(0..) {
            self.scoped(|this| {
                let [low, high] = this.computed_bounds(index);
                let arguments = vec![
                    Expr::from(shape).offset(position * Dimension::WORDS),
                    low,
                    high,
                    Expr::Constant(rank - position),
                ];
                this.frame.emit(Statement::Evaluate(Expr::Native(
                    &array::SET_BOUNDS,
                    arguments,
                    index.span,
                )));
            });
        }
        let arguments = vec![shape.into(), Expr::Constant(self.model.types.words(element))];
        (shape, self.frame.store(Expr::Native(&array::LAY_OUT, arguments, indices[0].span)))
    }

    fn computed_bounds(&mut self, index: &TypeExpr) -> [Expr; 2] {
        match &index.kind {
            TypeExprKind::Range { low, high } => {
                [low, high].map(|bound| self.value_as(bound, TypeId::INTEGER))
            }
            TypeExprKind::Length(length) => {
                let length = self.index_as(length, TypeId::INTEGER);
                [
                    Expr::Constant(0),
                    Expr::binary(
                        Operation::Integer(Arithmetic::Subtract),
                        length,
                        Expr::Constant(1),
                        index.span,
                    ),
                ]
            }
            _ => unchecked(),
        }
    }

    /// Binds the bounds of the conformant array in `argument`: `lo` and `hi` in
    /// `v: array[lo..hi: integer] of real`.
    pub(super) fn receive_bounds(&mut self, mut written: &TypeExpr, argument: Local) {
        let mut dimension = 0;
        while let TypeExprKind::Conformant { low, high, element, .. } = &written.kind {
            for (name, native) in [(low, &array::LOW), (high, &array::HIGH)] {
                let bound = self.frame.store(Expr::Native(
                    native,
                    vec![argument.into(), Expr::Constant(dimension)],
                    name.span,
                ));
                self.homes.insert(self.variable(name).0, Home::Local(self.slot(bound)));
                self.bind(name.symbol);
            }
            (written, dimension) = (element, dimension + 1);
        }
    }

    /// Wraps the fixed-size array of type `ty` at `address` as an open array.
    pub(super) fn open(&mut self, address: Expr, ty: TypeId, span: Span) -> Expr {
        let shape =
            self.statics.shapes.get(&ty).copied().unwrap_or_else(|| self.fixed_shape(ty, span));
        Expr::Native(&array::OPEN, vec![address, Expr::Constant(shape)], span)
    }

    fn fixed_shape(&mut self, whole: TypeId, span: Span) -> u64 {
        let types = &self.model.types;
        let (mut ty, mut words) = (whole, Vec::new());
        while let Type::Array { low, high, element, .. } = types[ty] {
            let (length, rank) = (high.abs_diff(low).saturating_add(1), types.rank(ty) as u64);
            words.extend(Dimension { low, length, stride: types.words(element), rank }.words());
            ty = element;
        }
        self.statics.add_shape(whole, words, span)
    }

    /// On entry to a routine, checks that an open array argument has the rank that the body
    /// assumes, and copies the array if it is passed by value.
    pub(super) fn receive_open_array(
        &mut self,
        name: &Name,
        argument: Local,
        parameter: Parameter,
    ) {
        let used_as = self.variable(name).1;
        if used_as != parameter.ty {
            let arguments =
                vec![argument.into(), Expr::Constant(self.model.types.rank(used_as) as u64)];
            self.frame.emit(Statement::Evaluate(Expr::Native(
                &array::CHECK_RANK,
                arguments,
                name.span,
            )));
        }
        if parameter.passing == Passing::Value {
            let (owner, copy) = self.copy_open_array(argument.into(), &array::COPY, name.span);
            self.frame.own(owner);
            self.frame.assign(argument, copy);
        }
    }

    /// Copies `original` with the native `copier`. Returns the local that owns the new storage, and
    /// the expression that makes the copy.
    pub(super) fn copy_open_array(
        &mut self,
        original: Expr,
        copier: &'static Native,
        span: Span,
    ) -> (Local, Expr) {
        let original = self.frame.keep(original);
        let owner = self.frame.allocate(Expr::Native(&array::SIZE, vec![original.clone()], span));
        (owner, Expr::Native(copier, vec![owner.into(), original], span))
    }
}
