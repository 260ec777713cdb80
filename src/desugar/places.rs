//! Finding a variable or a part of one, and then reading or writing it.

use super::thunks::{Actual, Named};
use super::{Desugarer, unchecked};
use crate::ast::{self, ExprKind};
use crate::check::{Type, TypeId};
use crate::ir::{Element, Expr, OpenElement, Place, Reach, Statement};
use crate::runtime::Value;
use crate::runtime::library::array;
use crate::source::Span;

/// Something that can be given a value.
#[derive(Clone)]
pub enum Target {
    Place(Place),
    /// A parameter passed by name, and the location that its thunk gives.
    Named(Named, Expr),
    /// An element of an array whose type only the run reveals, by its tagged address.
    Tagged(Expr),
}

impl Target {
    /// The word that tells where this is.
    pub fn location(self) -> Expr {
        match self {
            Self::Place(place) => place.address(),
            Self::Named(_, location) | Self::Tagged(location) => location,
        }
    }

    /// The same kind of target, at a [location](Self::location) that was found earlier.
    pub fn at(&self, location: Expr) -> Self {
        match self {
            Self::Place(_) => Self::Place(location.place()),
            Self::Named(parameter, _) => Self::Named(*parameter, location),
            Self::Tagged(_) => Self::Tagged(location),
        }
    }
}

impl Desugarer<'_> {
    pub(super) fn target(&mut self, variable: &ast::Expr) -> Target {
        match (self.actual(variable), &variable.kind) {
            (Actual::Named(parameter), _) => self.locate(parameter),
            (_, ExprKind::Index { array, indices }) if array.ty == TypeId::ANY => {
                Target::Tagged(self.tagged_element(array, indices))
            }
            (_, ExprKind::Parenthesized(inner)) => self.target(inner),
            _ => Target::Place(self.place(variable)),
        }
    }

    /// Finds a target now, so that nothing evaluated later can move it.
    pub(super) fn pin(&mut self, target: Target) -> Target {
        match target {
            Target::Place(Place::Local(_) | Place::Global(_)) => target,
            _ => target.at(self.frame.keep(target.clone().location())),
        }
    }

    pub(super) fn load(&self, target: Target, ty: TypeId, span: Span) -> Expr {
        match target {
            Target::Place(place) if self.model.types.is_aggregate(ty) => place.address(),
            Target::Place(place) => Expr::Load(place),
            Target::Named(parameter, _) => self.evaluate(parameter),
            Target::Tagged(element) => Expr::Native(&array::LOAD_TAGGED, vec![element], span),
        }
    }

    /// Finds `target`, then evaluates `value`, which has the target's type `ty`, and stores it.
    pub(super) fn store(&mut self, target: Target, ty: TypeId, value: Expr, span: Span) {
        let store = match target {
            Target::Place(place) => return self.assign(place, ty, value),
            Target::Named(parameter, location) => self.request(parameter, location, value),
            Target::Tagged(element) => {
                let value = self.convert(value, ty, TypeId::DYNAMIC, span);
                Expr::Native(&array::STORE_TAGGED, vec![element, value], span)
            }
        };
        self.frame.emit(Statement::Evaluate(store));
    }

    /// Stores in `variable` a value of type `ty` that `value` builds once the variable is found.
    pub(super) fn store_in(
        &mut self,
        variable: &ast::Expr,
        ty: TypeId,
        span: Span,
        value: impl FnOnce(&mut Self) -> Expr,
    ) {
        let target = self.target(variable);
        let value = value(self);
        let value = self.coerce(value, ty, variable.ty, span);
        self.store(target, variable.ty, value, span);
    }

    pub(super) fn assign(&mut self, place: Place, ty: TypeId, value: Expr) {
        self.frame.emit(match self.model.types.is_aggregate(ty) {
            true => Statement::Copy {
                to: place.address(),
                from: value,
                words: self.model.types.words(ty),
            },
            false => Statement::Assign(place, value),
        });
    }

    /// The word that holds a scalar, or the first word of an aggregate.
    pub(super) fn place(&mut self, variable: &ast::Expr) -> Place {
        match &variable.kind {
            ExprKind::Name(name) => self.variable_place(name),
            ExprKind::Index { array, indices } if self.model.types.is_open(array.ty) => {
                let Some((last, others)) = indices.split_last() else { unchecked() };
                let whole = self.value(array);
                let row = others.iter().fold(whole, |array, index| self.open_row(array, index));
                let reach = if self.model.types.is_aggregate(variable.ty) {
                    Reach::Aggregate
                } else {
                    Reach::Word
                };
                self.open_element(row, last, reach).place()
            }
            ExprKind::Index { array, indices } => {
                let whole = (self.value(array), array.ty);
                indices
                    .iter()
                    .fold(whole, |(address, ty), index| self.element(address, ty, index))
                    .0
                    .place()
            }
            ExprKind::Field { record, field } => {
                let Some(field) = self.model.types.field(record.ty, &self.rules.key(&field.text))
                else {
                    unchecked()
                };
                self.value(record).offset(field.offset).place()
            }
            ExprKind::Parenthesized(inner) => self.place(inner),
            _ => unchecked(),
        }
    }

    /// The address and the type of one element of the array at `array`.
    fn element(&mut self, array: Expr, ty: TypeId, index: &ast::Expr) -> (Expr, TypeId) {
        let Type::Array { low, high, element } = self.model.types[ty] else { unchecked() };
        let (length, stride) =
            (high.abs_diff(low).saturating_add(1), self.model.types.words(element));
        let address = match self.value_as(index, TypeId::INTEGER) {
            Expr::Constant(word) if (low..=high).contains(&i64::from_word(word)) => {
                array.offset(i64::from_word(word).abs_diff(low).saturating_mul(stride))
            }
            position => Expr::Element(Box::new(Element {
                array,
                index: position,
                low,
                length,
                stride,
                span: index.span,
            })),
        };
        (address, element)
    }

    pub(super) fn open_row(&mut self, array: Expr, index: &ast::Expr) -> Expr {
        self.open_element(array, index, Reach::Row)
    }

    fn open_element(&mut self, array: Expr, index: &ast::Expr, reach: Reach) -> Expr {
        Expr::OpenElement(Box::new(OpenElement {
            array,
            index: self.value_as(index, TypeId::INTEGER),
            reach,
            span: index.span,
        }))
    }

    fn tagged_element(&mut self, array: &ast::Expr, indices: &[ast::Expr]) -> Expr {
        self.sequence(|this| {
            let boxed = this.value(array);
            let boxed = this.frame.keep(boxed);
            let arguments = vec![boxed.clone(), Expr::Constant(indices.len() as u64)];
            let row = this.frame.store(Expr::Native(&array::UNBOX, arguments, array.span));
            for index in indices {
                let next = this.open_row(row.into(), index);
                this.frame.assign(row, next);
            }
            Expr::Native(&array::TAG, vec![boxed, row.into()], array.span)
        })
    }
}
