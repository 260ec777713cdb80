//! Pascal's `@x`, and the arithmetic that pointers do not have.

use super::{Checker, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Feature, Section};
use crate::base::source::Span;
use crate::frontend::ast::{Expr, ExprKind, Passing};

impl Checker<'_> {
    /// Checks `@variable`, and marks a scalar variable as one that must live in memory.
    pub(super) fn address(&mut self, variable: &mut Expr, span: Span) -> TypeId {
        if self.expression(variable) == TypeId::UNKNOWN {
            return TypeId::UNKNOWN;
        }
        if !self.has_checkable_address(variable) {
            return self.reject(Diagnostic::new(Section::Address, span));
        }
        if let ExprKind::Name(name) = &variable.kind
            && let Some(id) = name.symbol
        {
            self.model[id].is_addressed = true;
        }
        self.note_unknown_effects();
        let target = self.model.declared_type(variable);
        self.model.types.add(Type::Pointer { target })
    }

    /// Whether `@variable` is allowed: the variable must be able to live in the data segment, where
    /// dangling pointers are detected. That rules out a function's scalar result, which is in a
    /// register, and a scalar `var` parameter, which may refer to one.
    fn has_checkable_address(&self, variable: &Expr) -> bool {
        let may_be_register = match &variable.kind {
            ExprKind::Name(name) if !self.model.types.is_aggregate(variable.ty) => {
                name.symbol.is_none_or(|id| {
                    let owner = self.model[id].owner.and_then(|it| self.model.signature(it));
                    self.model[id].passing == Some(Passing::Reference)
                        || owner.is_some_and(|signature| signature.result_variable == Some(id))
                })
            }
            _ => false,
        };
        self.model.is_addressable(variable)
            && !may_be_register
            && !self.model.types.is_open(variable.ty)
    }

    /// The error for adding to a value of type `ty`, if that is a pointer.
    pub(super) fn pointer_arithmetic(&self, ty: TypeId, span: Span) -> Option<Diagnostic> {
        let problem = Section::Unsupported { feature: Feature::PointerArithmetic };
        matches!(self.model.types[ty], Type::Pointer { .. }).then(|| Diagnostic::new(problem, span))
    }
}
