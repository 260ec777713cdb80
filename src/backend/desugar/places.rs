//! Finding a variable or a part of one, and then reading or writing it.

use super::thunks::{Actual, Named};
use super::{Desugarer, unchecked};
use crate::backend::ir::{Element, Expr, OpenElement, Place, Reach, Site, Statement};
use crate::base::source::Span;
use crate::frontend::ast::{self, ExprKind, TypeId};
use crate::frontend::check::Type;
use crate::runtime::Value;
use crate::runtime::library::{array, letters};

/// Something that can be given a value.
#[derive(Clone)]
pub enum Target {
    Place(Place),
    /// A parameter passed by name, and the location that its thunk gives.
    Named(Named, Expr),
    /// An element of an array whose type only the run reveals, by its tagged address.
    Tagged(Expr),
    /// The letter of a text at a position.
    Letter(Box<Target>, Expr),
    /// Not a variable, but something that can be indexed and read like one.
    Value(Expr),
}

impl Target {
    /// The word that tells where this is.
    pub fn location(self) -> Expr {
        match self {
            Self::Place(place) => place.address(),
            Self::Named(_, location) | Self::Tagged(location) => location,
            Self::Letter(..) | Self::Value(_) => unchecked(),
        }
    }

    /// The same kind of target, at a [location](Self::location) that was found earlier.
    pub fn at(&self, location: Expr) -> Self {
        match self {
            Self::Place(_) => Self::Place(location.place()),
            Self::Named(parameter, _) => Self::Named(*parameter, location),
            Self::Tagged(_) => Self::Tagged(location),
            Self::Letter(..) | Self::Value(_) => unchecked(),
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
            (_, ExprKind::Index { array, indices }) => self.indexed(array, indices),
            (_, ExprKind::Name(name)) => Target::Place(self.variable_place(name)),
            (_, ExprKind::Field { record, field }) => {
                let Some(field) = self.model.types.field(record.ty, &self.rules.key(&field.text))
                else {
                    unchecked()
                };
                Target::Place(self.value(record).offset(field.offset).place())
            }
            (_, ExprKind::Dereference(file)) if self.model.types.is_file(file.ty) => {
                Target::Place(self.buffer(file).place())
            }
            (_, ExprKind::Dereference(pointer)) => {
                self.glossary.sites.push((pointer.span, Site::Pointer));
                Target::Place(
                    Expr::Dereference(Box::new(self.value(pointer)), pointer.span).place(),
                )
            }
            _ => unchecked(),
        }
    }

    pub(super) fn pinned(&mut self, variable: &ast::Expr) -> Target {
        let target = self.target(variable);
        self.pin(target)
    }

    /// Finds a target now, so that nothing evaluated later can move it.
    pub(super) fn pin(&mut self, target: Target) -> Target {
        match target {
            Target::Place(Place::Local(_) | Place::Global(_)) => target,
            Target::Letter(text, position) => {
                Target::Letter(Box::new(self.pin(*text)), self.frame.keep(position))
            }
            _ => target.at(self.frame.keep(target.clone().location())),
        }
    }

    pub(super) fn load(&self, target: Target, ty: TypeId, span: Span) -> Expr {
        match target {
            Target::Place(place) if self.model.types.is_aggregate(ty) => place.address(),
            Target::Place(place) => Expr::Load(place),
            Target::Named(parameter, _) => self.evaluate(parameter),
            Target::Tagged(element) => Expr::Native(&array::LOAD_TAGGED, vec![element], span),
            Target::Letter(text, position) => Expr::Native(
                &letters::LETTER_AT,
                vec![self.load(*text, TypeId::TEXT, span), position],
                span,
            ),
            Target::Value(value) => value,
        }
    }

    /// Finds `target`, then evaluates `value`, which has the target's type `ty`, and stores it.
    pub(super) fn store(&mut self, target: Target, ty: TypeId, value: Expr, span: Span) {
        let store = match target {
            Target::Place(place) => {
                return self.write_observably(place, ty, |this, to| this.assign(to, ty, value));
            }
            Target::Named(parameter, location) => self.store_by_name(parameter, location, value),
            Target::Letter(text, position) => {
                let text = self.pin(*text);
                let arguments = vec![self.load(text.clone(), TypeId::TEXT, span), position, value];
                return self.store(
                    text,
                    TypeId::TEXT,
                    Expr::Native(&letters::WITH_LETTER, arguments, span),
                    span,
                );
            }
            Target::Value(_) => unchecked(),
            Target::Tagged(element) => {
                let value = self.convert(value, ty, TypeId::DYNAMIC, span);
                let element = if self.is_observed() { self.frame.keep(element) } else { element };
                let store = Expr::Native(&array::STORE_TAGGED, vec![element.clone(), value], span);
                self.frame.emit(Statement::Evaluate(store));
                let address = Expr::Native(&array::UNTAG, vec![element], span);
                return self.probe_write(address, TypeId::DYNAMIC);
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
        match self.target(variable) {
            Target::Place(place) => place,
            _ => unchecked(),
        }
    }

    fn indexed(&mut self, array: &ast::Expr, indices: &[ast::Expr]) -> Target {
        self.note_indices(array, indices);
        let types = &self.model.types;
        let is_text_variable = array.ty == TypeId::TEXT && self.model.is_variable(array);
        let mut whole =
            if is_text_variable { self.target(array) } else { Target::Value(self.value(array)) };
        let mut ty = array.ty;
        for index in indices {
            let Some((index_type, element)) = types.indexed(ty) else { unchecked() };
            whole = match types[ty] {
                Type::Array { .. } => {
                    let (address, position) =
                        (self.load(whole, ty, index.span), self.value_as(index, index_type));
                    Target::Place(self.element(address, ty, position, index.span).place())
                }
                Type::OpenArray { .. } if types.is_open(element) => {
                    Target::Value(self.open_element(
                        self.load(whole, ty, index.span),
                        index,
                        index_type,
                        Reach::Row,
                    ))
                }
                Type::OpenArray { .. } => {
                    let reach =
                        if types.is_aggregate(element) { Reach::Aggregate } else { Reach::Word };
                    Target::Place(
                        self.open_element(
                            self.load(whole, ty, index.span),
                            index,
                            index_type,
                            reach,
                        )
                        .place(),
                    )
                }
                _ => Target::Letter(Box::new(whole), self.value_as(index, index_type)),
            };
            ty = element;
        }
        whole
    }

    /// The address of one element of the array of type `ty` that is at `array`.
    pub(super) fn element(&self, array: Expr, ty: TypeId, index: Expr, span: Span) -> Expr {
        let Type::Array { low, high, element, .. } = self.model.types[ty] else { unchecked() };
        let (length, stride) =
            (high.abs_diff(low).saturating_add(1), self.model.types.words(element));
        match index {
            Expr::Constant(word) if (low..=high).contains(&i64::from_word(word)) => {
                array.offset(i64::from_word(word).abs_diff(low).saturating_mul(stride))
            }
            _ => Expr::Element(Box::new(Element { array, index, low, length, stride, span })),
        }
    }

    fn open_element(
        &mut self,
        array: Expr,
        index: &ast::Expr,
        index_type: TypeId,
        reach: Reach,
    ) -> Expr {
        Expr::OpenElement(Box::new(OpenElement {
            array,
            index: self.value_as(index, index_type),
            reach,
            span: index.span,
        }))
    }

    fn tagged_element(&mut self, array: &ast::Expr, indices: &[ast::Expr]) -> Expr {
        self.note_indices(array, indices);
        self.sequence(|this| {
            let boxed = this.value(array);
            let boxed = this.frame.keep(boxed);
            let arguments = vec![boxed.clone(), Expr::Constant(indices.len() as u64)];
            let row = this.frame.store(Expr::Native(&array::UNBOX, arguments, array.span));
            for index in indices {
                let next = this.open_element(row.into(), index, TypeId::INTEGER, Reach::Row);
                this.frame.assign(row, next);
            }
            Expr::Native(&array::TAG, vec![boxed, row.into()], array.span)
        })
    }
}
