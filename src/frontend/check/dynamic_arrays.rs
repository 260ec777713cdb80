//! Arrays with no declared bounds, their constructors, and the built-ins that measure or resize an
//! array.

use super::{Checker, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Limit, Typing, ValueRole};
use crate::frontend::ast::{Call, Expr, ExprKind, TypeExpr};
use crate::frontend::rules::{Definition, Intrinsic};
use crate::frontend::syntax::MAX_NESTING;

impl Checker<'_> {
    pub(super) fn dynamic_array(&mut self, written: &mut TypeExpr) -> TypeId {
        match self.copyable_type(written) {
            TypeId::UNKNOWN => TypeId::UNKNOWN,
            element if self.model.types.rank(element) >= MAX_NESTING => {
                self.reject(Diagnostic::new(Limit::Nesting { levels: MAX_NESTING }, written.span))
            }
            element => self.model.types.add(Type::DynamicArray { element }),
        }
    }

    pub(super) fn zero_based_array(&mut self, written: &mut TypeExpr) -> TypeId {
        match self.type_expression(written) {
            TypeId::UNKNOWN => TypeId::UNKNOWN,
            element => self.model.types.add(Type::OpenArray {
                index: TypeId::INTEGER,
                element,
                has_rank: true,
                is_zero_based: true,
            }),
        }
    }

    /// Checks a list, or a set with no ranges, as a new array of `element`: the `[3, 1, 3]` of
    /// `soma([3, 1, 3])`. Gives `None` for any other expression.
    pub(super) fn array_constructor(
        &mut self,
        value: &mut Expr,
        element: TypeId,
    ) -> Option<TypeId> {
        if let ExprKind::Set(members) = &mut value.kind
            && members.iter().all(|member| member.last.is_none())
        {
            value.kind = ExprKind::List(members.drain(..).map(|member| member.first).collect());
        }
        let ExprKind::List(items) = &mut value.kind else { return None };
        for item in items {
            self.expression_for(item, element);
            self.require(item, element, ValueRole::Member);
        }
        value.ty = self.model.types.add(Type::DynamicArray { element });
        Some(value.ty)
    }

    /// If the first argument of a built-in such as `length(v)` is an array, binds `call` to the
    /// built-in's array version and gives the result type. The arguments must already be
    /// type-checked.
    pub(super) fn array_overload(&mut self, call: &mut Call) -> Option<TypeId> {
        let name = call.builtin?.name;
        let overload = self.rules.array_overloads.iter().find(|it| it.name == name)?;
        let Definition::Intrinsic(intrinsic) = overload.definition else { return None };
        let (types, first) = (&self.model.types, call.arguments.first()?.ty);
        // An array of characters has a length of its own, but `copy` takes it for a text.
        let is_text = types.text_array_length(first).is_some() && intrinsic == Intrinsic::Slice;
        if types.rank(first) == 0 || is_text {
            return None;
        }
        call.builtin = Some(overload);
        Some(self.array_intrinsic(call, intrinsic))
    }

    /// Checks a call to `Length`, `Resize` or `Slice`, and gives its result type. The arguments
    /// must already have their types.
    pub(super) fn array_intrinsic(&mut self, call: &Call, intrinsic: Intrinsic) -> TypeId {
        let (types, array) = (&self.model.types, &call.arguments[0]);
        let nested = std::iter::successors(Some(array.ty), |&ty| types.zero_based_element(ty));
        let depth = nested.take_while(|&ty| types.is_dynamic_array(ty)).count();
        let (fits, counts) = match intrinsic {
            Intrinsic::Length(dimension) => (dimension < types.rank(array.ty), intrinsic.arity()),
            Intrinsic::Resize => (depth > 0, 2..=depth + 1),
            _ => (depth > 0, intrinsic.arity()),
        };
        if !fits && array.ty != TypeId::UNKNOWN {
            let problem =
                Typing::Transfer { name: call.name.text.clone(), found: self.describe(array.ty) };
            return self.reject(Diagnostic::new(problem, array.span));
        }
        if !counts.contains(&call.arguments.len()) {
            return self.reject(self.argument_count(call, counts.collect()));
        }
        let is_wrong =
            |&index: &usize| !self.model.accepts(TypeId::INTEGER, call.arguments[index].ty);
        match (1..call.arguments.len()).find(is_wrong) {
            Some(index) => self.reject(self.wrong_argument(call, index, &[TypeId::INTEGER])),
            None => intrinsic.result().map_or(array.ty, TypeId::from),
        }
    }
}
