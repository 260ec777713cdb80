//! Values, places and the conversions between types.

use super::{Desugarer, unchecked};
use crate::ast::{self, ExprKind, Literal};
use crate::check::{Type, TypeId};
use crate::ir::{Element, Expr, Place};
use crate::runtime::Value;
use crate::runtime::library::dynamic;
use crate::source::Span;

impl Desugarer<'_> {
    /// The word that stands for an expression: its value, or its address if it is an aggregate.
    pub(super) fn value(&mut self, expression: &ast::Expr) -> Expr {
        if let Some(constant) = self.model.constant(expression) {
            return literal(constant);
        }
        match &expression.kind {
            ExprKind::Name(_) | ExprKind::Index { .. } | ExprKind::Field { .. } => {
                let place = self.place(expression);
                if self.model.types.is_aggregate(expression.ty) {
                    place.address()
                } else {
                    Expr::Load(place)
                }
            }
            ExprKind::Call(call) => self.call(call),
            ExprKind::Unary { operator, operand } => {
                self.unary(*operator, operand, expression.span)
            }
            ExprKind::Chain { first, links } => self.chain(first, links),
            ExprKind::Parenthesized(inner) => self.value(inner),
            ExprKind::Literal(_) | ExprKind::Formatted { .. } | ExprKind::Invalid(_) => unchecked(),
        }
    }

    pub(super) fn value_as(&mut self, expression: &ast::Expr, wanted: TypeId) -> Expr {
        let value = self.value(expression);
        self.convert(value, expression.ty, wanted, expression.span)
    }

    pub(super) fn convert(&self, value: Expr, from: TypeId, to: TypeId, span: Span) -> Expr {
        let native = match (from, to) {
            (TypeId::INTEGER, TypeId::REAL) => {
                return match value {
                    Expr::Constant(word) => Expr::constant(i64::from_word(word) as f64),
                    _ => Expr::IntegerToReal(Box::new(value)),
                };
            }
            (TypeId::REAL, TypeId::INTEGER) => {
                self.rules.real_argument.unwrap_or_else(|| unchecked())
            }
            (TypeId::INTEGER, TypeId::DYNAMIC) => &dynamic::BOX_INTEGER,
            (TypeId::REAL, TypeId::DYNAMIC) => &dynamic::BOX_REAL,
            (TypeId::DYNAMIC, TypeId::INTEGER) => &dynamic::UNBOX_INTEGER,
            (TypeId::DYNAMIC, TypeId::REAL) => &dynamic::UNBOX_REAL,
            _ => return value,
        };
        Expr::Native(native, vec![value], span)
    }

    /// The word that holds a scalar, or the first word of an aggregate.
    pub(super) fn place(&mut self, expression: &ast::Expr) -> Place {
        match &expression.kind {
            ExprKind::Name(name) => self.variable_place(name),
            ExprKind::Index { array, indices } => {
                let whole = (self.value(array), array.ty);
                let (address, _) = indices
                    .iter()
                    .fold(whole, |(address, ty), index| self.element(address, ty, index));
                address.place()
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
}

fn literal(literal: Literal) -> Expr {
    match literal {
        Literal::Integer(value) => Expr::constant(value),
        Literal::Real(value) => Expr::constant(value),
        Literal::Boolean(value) => Expr::constant(value),
        Literal::Text(text) => Expr::Text(text),
    }
}
