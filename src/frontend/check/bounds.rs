//! Subranges, and arrays with their bounds.

use super::{Checker, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Limit, Naming, Typing, ValueRole};
use crate::base::source::Span;
use crate::frontend::ast::{Expr, TypeExpr, TypeExprKind};
use crate::frontend::rules::Visibility;
use crate::frontend::syntax::MAX_NESTING;

/// What the checker knows of the bounds of a subrange or an array dimension.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CheckedBounds {
    Fixed { host: TypeId, low: i64, high: i64 },
    Computed,
    Wrong,
}

impl Checker<'_> {
    pub(super) fn subrange(&mut self, range: &mut TypeExpr) -> TypeId {
        match self.bounds(range) {
            CheckedBounds::Fixed { host, low, high } => {
                self.model.types.add(Type::Subrange { host, low, high })
            }
            CheckedBounds::Computed => {
                self.reject(Diagnostic::new(Naming::NotConstant, range.span))
            }
            CheckedBounds::Wrong => TypeId::UNKNOWN,
        }
    }

    pub(super) fn array(
        &mut self,
        indices: &mut [TypeExpr],
        element: &mut TypeExpr,
        span: Span,
    ) -> TypeId {
        self.context.in_bounds =
            self.rules.computed_bounds && self.rules.visibility == Visibility::Everywhere;
        let bounds: Vec<_> = indices.iter_mut().map(|index| self.bounds(index)).collect();
        self.context.in_bounds = false;
        let element = self.type_expression(element);
        if bounds.len() + self.model.types.rank(element) > MAX_NESTING {
            return self.reject(Diagnostic::new(Limit::Nesting { levels: MAX_NESTING }, span));
        }
        if element == TypeId::UNKNOWN || bounds.contains(&CheckedBounds::Wrong) {
            return TypeId::UNKNOWN;
        }
        let types = &mut self.model.types;
        let fixed = bounds.iter().try_rfold(element, |element, bounds| match *bounds {
            CheckedBounds::Fixed { host: index, low, high } => {
                Some(types.add(Type::Array { index, low, high, element }))
            }
            _ => None,
        });
        fixed.unwrap_or_else(|| types.open_array(Some(bounds.len()), element))
    }

    fn bounds(&mut self, index: &mut TypeExpr) -> CheckedBounds {
        match &mut index.kind {
            TypeExprKind::Range { low, high } => self.range(low, high, index.span),
            TypeExprKind::Length(length) => self.length(length),
            _ => {
                let ty = self.ordinal_type(index);
                let host = self.model.types.base(ty);
                self.model.types.range(ty).map_or(CheckedBounds::Wrong, |(low, high)| {
                    CheckedBounds::Fixed { host, low, high }
                })
            }
        }
    }

    fn range(&mut self, low: &mut Expr, high: &mut Expr, span: Span) -> CheckedBounds {
        let first = self.expression(low);
        let host = if self.model.types.is_ordinal(first) && !self.rules.computed_bounds {
            first
        } else {
            TypeId::INTEGER
        };
        let host = if first == TypeId::UNKNOWN { first } else { host };
        if !(self.require(low, host, ValueRole::Bound) & self.expect(high, host, ValueRole::Bound))
        {
            return CheckedBounds::Wrong;
        }
        match (self.model.ordinal_constant(low), self.model.ordinal_constant(high)) {
            (Some(low), Some(high)) if low <= high => CheckedBounds::Fixed { host, low, high },
            _ if self.rules.computed_bounds => CheckedBounds::Computed,
            (Some(low), Some(high)) => {
                self.wrong_bounds(Diagnostic::new(Typing::EmptyRange { low, high }, span))
            }
            (None, _) => self.wrong_bounds(Diagnostic::new(Naming::NotConstant, low.span)),
            (_, None) => self.wrong_bounds(Diagnostic::new(Naming::NotConstant, high.span)),
        }
    }

    fn length(&mut self, length: &mut Expr) -> CheckedBounds {
        if !self.expect(length, TypeId::INTEGER, ValueRole::Length) {
            return CheckedBounds::Wrong;
        }
        match self.model.ordinal_constant(length) {
            Some(length @ 1..) => {
                CheckedBounds::Fixed { host: TypeId::INTEGER, low: 0, high: length - 1 }
            }
            Some(found) => self
                .wrong_bounds(Diagnostic::new(Typing::NoPositions { length: found }, length.span)),
            None if self.rules.computed_bounds => {
                // A real size has a portability warning already.
                if length.ty != TypeId::REAL {
                    self.warn_if_unportable(Form::ComputedSize, length.span);
                }
                CheckedBounds::Computed
            }
            None => self.wrong_bounds(Diagnostic::new(Naming::NotConstant, length.span)),
        }
    }

    fn wrong_bounds(&mut self, error: Diagnostic) -> CheckedBounds {
        self.report(error);
        CheckedBounds::Wrong
    }
}
