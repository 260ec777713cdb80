//! Queries about a checked expression that may denote a variable.

use super::{Model, SymbolKind, TypeId};
use crate::base::diagnostics::catalog::NameKind;
use crate::frontend::ast::{Expr, ExprKind};

impl Model {
    /// Whether `expression` is a variable or a part of one: `x`, `v[i]`, `r.f` or `p^`.
    pub fn is_variable(&self, expression: &Expr) -> bool {
        match &expression.kind {
            ExprKind::Name(name) => {
                name.symbol.is_some_and(|id| self.name_kind(id) == NameKind::Variable)
            }
            ExprKind::Index { array: whole, .. } | ExprKind::Field { record: whole, .. } => {
                self.is_variable(whole)
            }
            ExprKind::Parenthesized(inner) => self.is_variable(inner),
            ExprKind::Dereference(_) => true,
            _ => false,
        }
    }

    /// Whether `expression` is a variable with an address. A character of a text, `s[i]`, has none.
    pub fn is_addressable(&self, expression: &Expr) -> bool {
        let is_character = match &expression.without_parentheses().kind {
            ExprKind::Index { array, indices } => {
                self.types.base(self.after_indices(array.ty, indices.len() - 1)) == TypeId::TEXT
            }
            _ => false,
        };
        self.is_variable(expression) && !is_character
    }

    pub fn is_type_name(&self, expression: &Expr) -> bool {
        matches!(&expression.kind, ExprKind::Name(name) if matches!(self.kind_of(name), Some(SymbolKind::Type(_))))
    }

    /// Whether `expression` lies in an element of a dynamic array, which other variables may share.
    pub fn is_in_dynamic_array(&self, expression: &Expr) -> bool {
        match &expression.kind {
            ExprKind::Index { array, indices } => {
                let mut indexed =
                    (0..indices.len()).map(|count| self.after_indices(array.ty, count));
                indexed.any(|ty| self.types.is_dynamic_array(ty)) || self.is_in_dynamic_array(array)
            }
            ExprKind::Field { record: whole, .. } | ExprKind::Parenthesized(whole) => {
                self.is_in_dynamic_array(whole)
            }
            _ => false,
        }
    }

    /// The type of `expression` as declared, such as `1..10`, where [`Expr::ty`] has the base type.
    pub fn declared_type(&self, expression: &Expr) -> TypeId {
        let declared = match &expression.kind {
            _ if expression.ty == TypeId::UNKNOWN => None,
            ExprKind::Name(name) => self.kind_of(name).and_then(SymbolKind::variable_type),
            ExprKind::Index { array, indices } => Some(self.after_indices(array.ty, indices.len())),
            ExprKind::Field { record, field } => {
                self.types.field(record.ty, &self.rules.key(&field.text)).map(|field| field.ty)
            }
            ExprKind::Dereference(pointer) => self.types.referent(pointer.ty),
            ExprKind::Call(call) => {
                call.name.symbol.and_then(|id| self.signature(id)).map(|signature| signature.result)
            }
            ExprKind::Parenthesized(inner) => Some(self.declared_type(inner)),
            _ => None,
        };
        declared.filter(|&ty| self.types.base(ty) == expression.ty).unwrap_or(expression.ty)
    }

    fn after_indices(&self, array: TypeId, count: usize) -> TypeId {
        (0..count).fold(array, |ty, _| {
            self.types.indexed(ty).map_or(TypeId::UNKNOWN, |(_, element)| element)
        })
    }
}
