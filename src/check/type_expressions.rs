//! The types that declarations spell out.

use std::collections::HashMap;

use super::{Checker, SymbolKind, TypeId};
use crate::ast::{Expr, Literal, TypeExpr, TypeExprKind, Variables};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Limit, NameHint, NameKind, Naming, Role, Typing};
use crate::syntax::MAX_NESTING;

/// What is known of one dimension of an array before the run.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bounds {
    Fixed(i64, i64),
    Computed,
    Wrong,
}

impl Checker<'_> {
    pub(super) fn type_expression(&mut self, ty: &mut TypeExpr) -> TypeId {
        match &mut ty.kind {
            TypeExprKind::Named(name) => match self.resolve(name, NameKind::Type) {
                Some(id) => match self.model[id].kind {
                    SymbolKind::Type(ty) => ty,
                    _ => self.refuse(self.wrong_kind(name, id, NameKind::Type)),
                },
                None => TypeId::UNKNOWN,
            },
            TypeExprKind::Range { .. } => match self.bounds(ty) {
                Bounds::Fixed(..) => TypeId::INTEGER,
                _ => TypeId::UNKNOWN,
            },
            TypeExprKind::Array { indices, element } => {
                let bounds: Vec<_> = indices.iter_mut().map(|index| self.bounds(index)).collect();
                let element = self.type_expression(element);
                if bounds.len() + self.model.types.rank(element) > MAX_NESTING {
                    return self
                        .refuse(Diagnostic::new(Limit::Nesting { levels: MAX_NESTING }, ty.span));
                }
                self.array(&bounds, element)
            }
            TypeExprKind::Record(groups) => {
                let record = self.record(groups);
                self.records.insert(ty.span, record);
                record
            }
            TypeExprKind::SameRecord => {
                self.records.get(&ty.span).copied().unwrap_or(TypeId::UNKNOWN)
            }
            TypeExprKind::OpenArray { rank, element } => match self.type_expression(element) {
                TypeId::UNKNOWN => TypeId::UNKNOWN,
                element => self.model.types.open_array(*rank, element),
            },
            TypeExprKind::Routine { result } => {
                let result =
                    result.as_mut().map_or(TypeId::VOID, |result| self.type_expression(result));
                self.model.types.routine(result)
            }
            TypeExprKind::Label => TypeId::LABEL,
            TypeExprKind::Switch => TypeId::SWITCH,
            TypeExprKind::Unspecified => TypeId::ANY,
        }
    }

    fn array(&mut self, bounds: &[Bounds], element: TypeId) -> TypeId {
        if element == TypeId::UNKNOWN || bounds.contains(&Bounds::Wrong) {
            return TypeId::UNKNOWN;
        }
        let types = &mut self.model.types;
        let fixed = bounds.iter().try_rfold(element, |element, bounds| match *bounds {
            Bounds::Fixed(low, high) => Some(types.array(low, high, element)),
            _ => None,
        });
        fixed.unwrap_or_else(|| types.open_array(Some(bounds.len()), element))
    }

    fn record(&mut self, groups: &mut [Variables]) -> TypeId {
        let (mut fields, mut seen) = (Vec::new(), HashMap::new());
        for group in groups {
            let ty = self.type_expression(&mut group.ty);
            for name in &group.names {
                let key = self.rules.key(&name.text);
                if let Some(first) = seen.insert(key.clone(), name.span) {
                    let error =
                        Diagnostic::new(Naming::Duplicate { name: name.text.clone() }, name.span);
                    self.report(error.with_label(first, NameHint::FirstDeclared));
                }
                fields.push((key, ty));
            }
        }
        self.model.types.record(fields)
    }

    fn bounds(&mut self, index: &mut TypeExpr) -> Bounds {
        let TypeExprKind::Range { low, high } = &mut index.kind else {
            self.report(Diagnostic::new(Naming::NotConstant, index.span));
            return Bounds::Wrong;
        };
        self.context.in_bounds = self.rules.computed_bounds;
        let fit =
            [&mut **low, &mut **high].map(|bound| self.expect(bound, TypeId::INTEGER, Role::Bound));
        self.context.in_bounds = false;
        let error = match (self.integer_constant(low), self.integer_constant(high)) {
            _ if fit.contains(&false) => return Bounds::Wrong,
            (Some(low), Some(high)) if low <= high => return Bounds::Fixed(low, high),
            _ if self.rules.computed_bounds => return Bounds::Computed,
            (Some(low), Some(high)) => {
                Diagnostic::new(Typing::EmptyRange { low, high }, index.span)
            }
            (None, _) => Diagnostic::new(Naming::NotConstant, low.span),
            (_, None) => Diagnostic::new(Naming::NotConstant, high.span),
        };
        self.report(error);
        Bounds::Wrong
    }

    fn integer_constant(&self, expression: &Expr) -> Option<i64> {
        match self.model.constant(expression)? {
            Literal::Integer(value) => Some(value),
            _ => None,
        }
    }
}
