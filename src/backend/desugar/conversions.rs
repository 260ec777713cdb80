//! Conversions from one type to another.

use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Fit};
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::ast::TypeId;
use crate::frontend::check::Type;
use crate::frontend::rules::Narrowing;
use crate::runtime::library::{array, dynamic, letters, math, ordinal, set, text};
use crate::runtime::{Kind, Text, Value};

impl Desugarer<'_> {
    pub(super) fn value_as(&mut self, expression: &ast::Expr, wanted: TypeId) -> Expr {
        let value = self.value(expression);
        self.coerce(value, self.model.declared_type(expression), wanted, expression.span)
    }

    /// The value of an index or a size. A real there is never truncated: `v[1.5]` fails.
    pub(super) fn index_as(&mut self, expression: &ast::Expr, wanted: TypeId) -> Expr {
        match (expression.ty, self.rules.narrowing) {
            (TypeId::REAL, Narrowing::Stores(_)) => exact(self.value(expression), expression.span),
            _ => self.value_as(expression, wanted),
        }
    }

    /// Converts `value` for storing in a variable of type `to`, with any range check or truncation.
    pub(super) fn coerce(&mut self, value: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        let types = &self.model.types;
        let value = self.narrow(value, types.base(from), types.base(to), span);
        match types[to] {
            Type::Subrange { low, high, .. } => match types[from] {
                Type::Subrange { low: first, high: last, .. } if low <= first && last <= high => {
                    value
                }
                _ => self.confine(value, to, span),
            },
            Type::ShortText { capacity } if from != to => Expr::Native(
                &text::COPY,
                vec![value, Expr::Constant(1), Expr::constant(capacity)],
                span,
            ),
            Type::Set { element } if let Type::Subrange { low, high, .. } = types[element] => {
                self.note_ordinal(element, span);
                Expr::Native(
                    &set::CONFINE,
                    vec![value, Expr::constant(low), Expr::constant(high)],
                    span,
                )
            }
            _ => value,
        }
    }

    /// Adds a check that `number` is within the range of the ordinal type `ty`.
    pub(super) fn confine(&mut self, number: Expr, ty: TypeId, span: Span) -> Expr {
        let (low, high) = match (ty, self.model.types.range(ty)) {
            (TypeId::INTEGER, _) | (_, None) => return number,
            (TypeId::CHARACTER, _) => (0, u16::MAX.into()),
            (_, Some(range)) => range,
        };
        match number {
            Expr::Constant(word) if (low..=high).contains(&i64::from_word(word)) => number,
            _ => {
                self.note_ordinal(ty, span);
                Expr::Fit(Box::new(number), Fit::Range { low, high }, span)
            }
        }
    }

    /// Like [`Self::convert`], but also turns a real into an integer and a text into a
    /// character, by the dialect's rules.
    fn narrow(&mut self, value: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        match (from, to, self.rules.narrowing) {
            (TypeId::REAL, TypeId::INTEGER, Narrowing::Exact) => exact(value, span),
            (TypeId::TEXT, TypeId::CHARACTER, _)
                if let Some(native) = self.rules.text_to_character =>
            {
                Expr::Native(native, vec![value], span)
            }
            (
                TypeId::REAL,
                TypeId::INTEGER,
                Narrowing::Arguments(native) | Narrowing::Stores(native),
            ) => Expr::Native(native, vec![value], span),
            (TypeId::REAL, TypeId::INTEGER, Narrowing::Rounded) => {
                Expr::Native(&math::ROUND_HALF_UP, vec![value], span)
            }
            (TypeId::DYNAMIC | TypeId::ANY, TypeId::INTEGER, Narrowing::Rounded) => {
                unbox(self.convert(value, from, TypeId::DYNAMIC, span), Kind::Integer, span)
            }
            _ => self.convert(value, from, to, span),
        }
    }

    pub(super) fn convert(&mut self, value: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        let types = &self.model.types;
        match (&types[from], &types[to]) {
            _ if from == to => value,
            (Type::Dynamic, Type::Any) => value,
            (Type::Integer, Type::Real) => match value {
                Expr::Constant(word) => Expr::constant(i64::from_word(word) as f64),
                _ => Expr::IntegerToReal(Box::new(value)),
            },
            (_, Type::OpenArray { is_zero_based: true, .. }) => self.zero_based(value, from, span),
            (Type::Text | Type::Character, Type::OpenArray { .. }) => {
                self.characters(value, from, 1, span)
            }
            (Type::Array { .. }, Type::OpenArray { .. } | Type::Any) => {
                let array = self.open(value, from, span);
                if to == TypeId::ANY {
                    self.boxed(array, from, span)
                } else {
                    self.convert_elements(array, from, to, span)
                }
            }
            (Type::OpenArray { .. }, Type::OpenArray { .. }) => {
                self.convert_elements(value, from, to, span)
            }
            (Type::Any, Type::Routine { .. }) | (Type::Dynamic, _) => self.unboxed(value, to, span),
            (Type::Any, _) => {
                let result = self.call_if_routine(value, span);
                self.convert(result, TypeId::DYNAMIC, to, span)
            }
            (_, Type::Dynamic | Type::Any) => self.boxed(value, from, span),
            (_, Type::Text) => self.as_text(value, from, span),
            (Type::Text | Type::Character, Type::Array { .. }) => {
                self.as_character_array(value, from, to, span)
            }
            (_, Type::AnyFile) => self.file_word(value, from, span),
            _ => value,
        }
    }

    /// Converts a character or a character array to a text, and formats any other value as output
    /// would.
    pub(super) fn as_text(&mut self, value: Expr, ty: TypeId, span: Span) -> Expr {
        let types = &self.model.types;
        match &types[ty] {
            Type::Text => value,
            Type::Character => match value {
                Expr::Constant(unit) if let Some(text) = Text::short(&[unit as u16]) => {
                    Expr::constant(text)
                }
                _ => Expr::Native(&letters::TEXT_OF_LETTER, vec![value], span),
            },
            Type::Array { .. } | Type::OpenArray { .. }
                if let Some(format) = self.rules.array_format =>
            {
                let element = Expr::constant(self.kind(types.element(ty)));
                let array = if types.is_open(ty) { value } else { self.open(value, ty, span) };
                Expr::Native(format, vec![element, array], span)
            }
            Type::Array { .. } => Expr::Native(
                &letters::TEXT_OF_ARRAY,
                vec![value, Expr::Constant(types.words(ty))],
                span,
            ),
            Type::Enumeration(names) => {
                Expr::Native(&ordinal::NAME, vec![value, Expr::Text(names.join(" "))], span)
            }
            _ => {
                let Some(format) = self.model.format(ty, 0) else { unchecked() };
                Expr::Native(
                    format,
                    vec![self.convert(value, ty, format.parameters[0].into(), span)],
                    span,
                )
            }
        }
    }

    /// Converts a text or a character to a temporary character array, which lasts for the
    /// statement.
    fn as_character_array(&mut self, value: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        let length = Expr::Constant(self.model.types.words(to));
        self.sequence(|this| {
            let text = this.as_text(value, from, span);
            let text = this.frame.keep(text);
            let array = this.frame.allocate(length.clone());
            Expr::Native(&letters::FILL_ARRAY, vec![array.into(), length, text], span)
        })
    }

    /// Converts the elements of a by-value array argument, in a copy that lasts for the statement.
    fn convert_elements(&mut self, array: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        let copier = match [from, to].map(|ty| self.model.types.element(ty)) {
            [TypeId::INTEGER, TypeId::REAL] => &array::COPY_AS_REALS,
            [TypeId::REAL, TypeId::INTEGER] => &array::COPY_ROUNDED,
            _ => return array,
        };
        self.sequence(|this| this.copy_open_array(array, copier, span).1)
    }

    /// Gets the value of an argument of unspecified type: if it is a routine, calls it.
    fn call_if_routine(&mut self, any: Expr, span: Span) -> Expr {
        self.sequence(|this| {
            let (value, done) = (this.frame.store(any), this.frame.label());
            this.frame.jump_if(
                Expr::Native(&dynamic::IS_ROUTINE, vec![value.into()], span),
                false,
                done,
            );
            let routine = unbox(value.into(), Kind::Routine, span);
            let result = this.adapted_call(routine, &[], span);
            this.frame.assign(value, result);
            this.frame.place(done);
            value.into()
        })
    }

    fn boxed(&self, value: Expr, ty: TypeId, span: Span) -> Expr {
        Expr::Native(&dynamic::BOX, vec![Expr::constant(self.kind(ty)), value], span)
    }

    fn unboxed(&self, boxed: Expr, ty: TypeId, span: Span) -> Expr {
        match ty {
            TypeId::INTEGER => Expr::Native(&dynamic::UNBOX_INTEGER, vec![boxed], span),
            _ => unbox(boxed, self.kind(ty), span),
        }
    }

    pub(super) fn kind(&self, ty: TypeId) -> Kind {
        let types = &self.model.types;
        match types[ty] {
            Type::Void => Kind::Void,
            Type::Integer | Type::Enumeration(_) => Kind::Integer,
            Type::Character => Kind::Character,
            Type::Pointer { .. } => Kind::Pointer,
            Type::Real => Kind::Real,
            Type::Boolean => Kind::Boolean,
            Type::Text => Kind::Text,
            Type::Label => Kind::Label,
            Type::Switch => Kind::Switch,
            Type::Routine { .. } => Kind::Routine,
            Type::Array { .. } | Type::OpenArray { .. } => {
                self.kind(types.element(ty)).array().unwrap_or_else(|| unchecked())
            }
            _ => unchecked(),
        }
    }
}

/// Converts a real to an integer. The run fails if it has a fraction.
fn exact(real: Expr, span: Span) -> Expr {
    match real {
        Expr::Constant(word) if let Some(whole) = math::exact_integer(f64::from_word(word)) => {
            Expr::constant(whole)
        }
        _ => Expr::RealToInteger(Box::new(real), span),
    }
}

pub fn unbox(boxed: Expr, kind: Kind, span: Span) -> Expr {
    Expr::Native(&dynamic::UNBOX, vec![Expr::constant(kind), boxed], span)
}
