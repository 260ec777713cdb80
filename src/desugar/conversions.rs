//! Conversions from one type to another.

use super::{Desugarer, unchecked};
use crate::ast;
use crate::check::{Type, TypeId};
use crate::dialect::Narrowing;
use crate::ir::Expr;
use crate::runtime::library::{array, dynamic, math};
use crate::runtime::{Kind, Value};
use crate::source::Span;

impl Desugarer<'_> {
    pub(super) fn value_as(&mut self, expression: &ast::Expr, wanted: TypeId) -> Expr {
        let value = self.value(expression);
        self.coerce(value, expression.ty, wanted, expression.span)
    }

    /// Like [`Self::convert`], but a real also becomes an integer, as the dialect narrows it.
    pub(super) fn coerce(&mut self, value: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        match (from, to, self.rules.narrowing) {
            (TypeId::REAL, TypeId::INTEGER, Narrowing::Exact) => match value {
                Expr::Constant(word) if math::exact_integer(f64::from_word(word)).is_some() => {
                    Expr::constant(f64::from_word(word) as i64)
                }
                _ => Expr::RealToInteger(Box::new(value), span),
            },
            (TypeId::REAL, TypeId::INTEGER, Narrowing::Arguments(native)) => {
                Expr::Native(native, vec![value], span)
            }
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
            (Type::Any, Type::Any) | (Type::Dynamic, Type::Dynamic | Type::Any) => value,
            (Type::Integer, Type::Real) => match value {
                Expr::Constant(word) => Expr::constant(i64::from_word(word) as f64),
                _ => Expr::IntegerToReal(Box::new(value)),
            },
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
                let settled = self.settle(value, span);
                self.convert(settled, TypeId::DYNAMIC, to, span)
            }
            (_, Type::Dynamic | Type::Any) => self.boxed(value, from, span),
            _ => value,
        }
    }

    /// An array passed by value has its elements converted, in a copy that lasts for the statement.
    fn convert_elements(&mut self, array: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        let copier = match [from, to].map(|ty| self.model.types.element(ty)) {
            [TypeId::INTEGER, TypeId::REAL] => &array::COPY_AS_REALS,
            [TypeId::REAL, TypeId::INTEGER] => &array::COPY_ROUNDED,
            _ => return array,
        };
        self.sequence(|this| this.copy_open_array(array, copier, span).1)
    }

    /// An unspecified argument that is a routine stands for its result, where a value is needed.
    fn settle(&mut self, any: Expr, span: Span) -> Expr {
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

    fn kind(&self, ty: TypeId) -> Kind {
        let types = &self.model.types;
        match types[ty] {
            Type::Void => Kind::Void,
            Type::Integer => Kind::Integer,
            Type::Real => Kind::Real,
            Type::Boolean => Kind::Boolean,
            Type::Text => Kind::Text,
            Type::Label => Kind::Label,
            Type::Switch => Kind::Switch,
            Type::Routine { .. } => Kind::Routine,
            Type::Array { .. } | Type::OpenArray { .. } => {
                self.kind(types.element(ty)).array().unwrap_or_else(|| unchecked())
            }
            Type::Unknown | Type::Dynamic | Type::Any | Type::Record(_) => unchecked(),
        }
    }
}

pub fn unbox(boxed: Expr, kind: Kind, span: Span) -> Expr {
    Expr::Native(&dynamic::UNBOX, vec![Expr::constant(kind), boxed], span)
}
