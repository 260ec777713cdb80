//! Locating a variable, an element or a field, and then reading or writing it.

use super::thunks::{Actual, ByNameParameter};
use super::{Desugarer, unchecked};
use crate::backend::ir::{
    Element, Expr, FaultSite, IndexResult, OpenElement, Statement, WordPlace,
};
use crate::base::source::Span;
use crate::frontend::ast::{self, ExprKind, TypeId};
use crate::frontend::check::Type;
use crate::runtime::Value;
use crate::runtime::library::{array, letters};

/// The greatest length that `s[0] := chr(n)` gives a text with no declared capacity.
const SHORT_STRING_CAPACITY: i64 = 255;

/// The destination of an assignment.
#[derive(Clone)]
pub enum Lvalue {
    Place(WordPlace),
    /// A by-name parameter, with the expression that asks its thunk for the argument's location.
    ByName(ByNameParameter, Expr),
    /// An element of an array whose type is known only at run time. Holds its tagged address.
    Tagged(Expr),
    /// One character of a text, as in `s[i]`. Holds the text, the position, and the capacity if the
    /// text is indexed as a [short string](letters::SLOT_AT).
    Character(Box<Lvalue>, Expr, Option<i64>),
    /// A value that is not a variable, and so can be indexed and read but not assigned.
    Value(Expr),
}

impl Lvalue {
    /// The word that locates this target: an address, a tagged address or a thunk's location.
    pub fn location(self) -> Expr {
        match self {
            Self::Place(place) => place.address(),
            Self::ByName(_, location) | Self::Tagged(location) => location,
            Self::Character(..) | Self::Value(_) => unchecked(),
        }
    }

    /// The same kind of target, at a [location](Self::location) that was computed earlier.
    pub fn at(&self, location: Expr) -> Self {
        match self {
            Self::Place(_) => Self::Place(location.place()),
            Self::ByName(parameter, _) => Self::ByName(*parameter, location),
            Self::Tagged(_) => Self::Tagged(location),
            Self::Character(..) | Self::Value(_) => unchecked(),
        }
    }
}

impl Desugarer<'_> {
    pub(super) fn target(&mut self, variable: &ast::Expr) -> Lvalue {
        match (self.actual(variable), &variable.kind) {
            (Actual::ByName(parameter), _) => self.locate(parameter),
            (_, ExprKind::Index { array, indices }) if array.ty == TypeId::ANY => {
                Lvalue::Tagged(self.tagged_element(array, indices))
            }
            (_, ExprKind::Parenthesized(inner)) => self.target(inner),
            (_, ExprKind::Index { array, indices }) => self.indexed(array, indices),
            (_, ExprKind::Name(name)) => Lvalue::Place(self.variable_place(name)),
            (_, ExprKind::Field { record, field }) => {
                let Some(field) = self.model.types.field(record.ty, &self.rules.key(&field.text))
                else {
                    unchecked()
                };
                Lvalue::Place(self.value(record).offset(field.offset).place())
            }
            (_, ExprKind::Dereference(file)) if self.model.types.is_file(file.ty) => {
                Lvalue::Place(self.buffer(file).place())
            }
            (_, ExprKind::Dereference(pointer)) => {
                self.debug_info.sites.push((pointer.span, FaultSite::Pointer));
                Lvalue::Place(
                    Expr::Dereference(Box::new(self.value(pointer)), pointer.span).place(),
                )
            }
            _ => unchecked(),
        }
    }

    pub(super) fn pinned(&mut self, variable: &ast::Expr) -> Lvalue {
        let target = self.target(variable);
        self.pin(target)
    }

    /// Computes the target's location now, so that later side effects cannot change it.
    pub(super) fn pin(&mut self, target: Lvalue) -> Lvalue {
        match target {
            Lvalue::Place(WordPlace::Local(_) | WordPlace::Global(_)) => target,
            Lvalue::Character(text, position, capacity) => {
                Lvalue::Character(Box::new(self.pin(*text)), self.frame.keep(position), capacity)
            }
            _ => target.at(self.frame.keep(target.clone().location())),
        }
    }

    pub(super) fn load(&self, target: Lvalue, ty: TypeId, span: Span) -> Expr {
        match target {
            Lvalue::Place(place) if self.model.types.is_aggregate(ty) => place.address(),
            Lvalue::Place(place) => Expr::Load(place),
            Lvalue::ByName(parameter, _) => self.evaluate(parameter),
            Lvalue::Tagged(element) => Expr::Native(&array::LOAD_TAGGED, vec![element], span),
            Lvalue::Character(text, position, capacity) => {
                let mut arguments = vec![self.load(*text, TypeId::TEXT, span), position];
                arguments.extend(capacity.map(Expr::constant));
                let native = capacity.map_or(&letters::LETTER_AT, |_| &letters::SLOT_AT);
                Expr::Native(native, arguments, span)
            }
            Lvalue::Value(value) => value,
        }
    }

    /// Locates `target`, then evaluates `value`, which has the target's type `ty`, and stores it.
    pub(super) fn store(&mut self, target: Lvalue, ty: TypeId, value: Expr, span: Span) {
        let store = match target {
            Lvalue::Place(place) => {
                return self.write_observably(place, ty, |this, to| this.assign(to, ty, value));
            }
            Lvalue::ByName(parameter, location) => self.store_by_name(parameter, location, value),
            Lvalue::Character(text, position, capacity) => {
                let text = self.pin(*text);
                let mut arguments =
                    vec![self.load(text.clone(), TypeId::TEXT, span), position, value];
                arguments.extend(capacity.map(Expr::constant));
                let native = capacity.map_or(&letters::WITH_LETTER, |_| &letters::WITH_SLOT);
                return self.store(text, TypeId::TEXT, Expr::Native(native, arguments, span), span);
            }
            Lvalue::Value(_) => unchecked(),
            Lvalue::Tagged(element) => {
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

    /// Locates `variable`, then stores in it the result of `value`, converted from type `ty`.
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

    pub(super) fn assign(&mut self, place: WordPlace, ty: TypeId, value: Expr) {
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
    pub(super) fn place(&mut self, variable: &ast::Expr) -> WordPlace {
        match self.target(variable) {
            Lvalue::Place(place) => place,
            _ => unchecked(),
        }
    }

    fn indexed(&mut self, array: &ast::Expr, indices: &[ast::Expr]) -> Lvalue {
        self.note_indices(array, indices);
        let types = &self.model.types;
        let is_text_variable = array.ty == TypeId::TEXT && self.model.is_variable(array);
        let mut whole =
            if is_text_variable { self.target(array) } else { Lvalue::Value(self.value(array)) };
        let mut ty = self.model.declared_type(array);
        for index in indices {
            let Some((index_type, element)) = types.indexed(ty) else { unchecked() };
            whole = match types[ty] {
                Type::Array { .. } => {
                    let (address, position) =
                        (self.load(whole, ty, index.span), self.index_as(index, index_type));
                    Lvalue::Place(self.element(address, ty, position, index.span).place())
                }
                Type::OpenArray { .. } if types.is_open(element) => {
                    Lvalue::Value(self.open_element(
                        self.load(whole, ty, index.span),
                        index,
                        index_type,
                        IndexResult::Row,
                    ))
                }
                Type::OpenArray { .. } | Type::DynamicArray { .. } => {
                    let (array, position) =
                        (self.load(whole, ty, index.span), self.index_as(index, index_type));
                    Lvalue::Place(self.element_at(array, position, element, index.span).place())
                }
                _ => {
                    let capacity = match types[ty] {
                        Type::ShortText { capacity } => Some(capacity),
                        _ if self.model.ordinal_constant(index) == Some(0) => {
                            Some(SHORT_STRING_CAPACITY)
                        }
                        _ => None,
                    };
                    Lvalue::Character(Box::new(whole), self.index_as(index, index_type), capacity)
                }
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
        yields: IndexResult,
    ) -> Expr {
        Expr::OpenElement(Box::new(OpenElement {
            array,
            index: self.index_as(index, index_type),
            yields,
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
                let next = this.open_element(row.into(), index, TypeId::INTEGER, IndexResult::Row);
                this.frame.assign(row, next);
            }
            Expr::Native(&array::TAG, vec![boxed, row.into()], array.span)
        })
    }
}
