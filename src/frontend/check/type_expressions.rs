//! Resolves the types written in declarations.

use std::collections::HashMap;

use super::{Checker, SymbolKind, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{
    Limit, NameHint, NameKind, Naming, Section, Typing, ValueRole,
};
use crate::frontend::ast::{Expr, Literal, Name, Parameters, TypeExpr, TypeExprKind, Variables};
use crate::runtime::library::set::LAST_MEMBER;

/// The largest element of a typed file. Each word of it takes a descriptor in static memory.
const MOST_WORDS_IN_A_FILE_ELEMENT: u64 = 1 << 20;

impl Checker<'_> {
    pub(super) fn type_expression(&mut self, ty: &mut TypeExpr) -> TypeId {
        match &mut ty.kind {
            TypeExprKind::Named(name) => self.named_type(name),
            TypeExprKind::Range { .. } | TypeExprKind::Length(_) => self.subrange(ty),
            TypeExprKind::Enumeration(names) => self.enumeration(names),
            TypeExprKind::ShortText(length) => self.short_text(length),
            TypeExprKind::Array { indices, element } => self.array(indices, element, ty.span),
            TypeExprKind::Record(groups) => {
                let record = self.record(groups);
                self.records.insert(ty.span, record);
                record
            }
            TypeExprKind::SameRecord => {
                self.records.get(&ty.span).copied().unwrap_or(TypeId::UNKNOWN)
            }
            TypeExprKind::Set(element) => self.set(element),
            TypeExprKind::Pointer(target) => {
                let pointer = self.model.types.add(Type::Pointer { target: TypeId::UNKNOWN });
                self.unresolved_pointers.push((pointer, target.clone()));
                pointer
            }
            TypeExprKind::File(element) => self.file(element),
            TypeExprKind::Conformant { index, element, .. } => {
                match (self.ordinal_type(index), self.type_expression(element)) {
                    (TypeId::UNKNOWN, _) | (_, TypeId::UNKNOWN) => TypeId::UNKNOWN,
                    (index, element) => self.model.types.add(Type::OpenArray {
                        index: self.model.types.base(index),
                        element,
                        has_rank: true,
                        is_zero_based: false,
                    }),
                }
            }
            TypeExprKind::OpenArray { rank, element } => match self.type_expression(element) {
                TypeId::UNKNOWN => TypeId::UNKNOWN,
                element => self.model.types.open_array(*rank, element),
            },
            TypeExprKind::ZeroBasedArray(element) => self.zero_based_array(element),
            TypeExprKind::DynamicArray(element) => self.dynamic_array(element),
            TypeExprKind::Routine { parameters, result } => {
                self.routine_type(parameters.as_deref_mut(), result.as_deref_mut())
            }
            TypeExprKind::Label => TypeId::LABEL,
            TypeExprKind::Switch => TypeId::SWITCH,
            TypeExprKind::Unspecified => TypeId::ANY,
            TypeExprKind::Invalid(error) => {
                self.mark_failed(error);
                TypeId::UNKNOWN
            }
        }
    }

    fn named_type(&mut self, name: &mut Name) -> TypeId {
        match self.resolve(name, NameKind::Type).map(|id| (id, &self.model[id].kind)) {
            Some((_, &SymbolKind::Type(ty))) => ty,
            Some((id, _)) => self.reject(self.wrong_kind(name, id, NameKind::Type)),
            None => TypeId::UNKNOWN,
        }
    }

    /// Resolves the target names of the pointer types checked since the last call.
    pub(super) fn resolve_pointers(&mut self) {
        for (pointer, mut name) in std::mem::take(&mut self.unresolved_pointers) {
            let target = self.named_type(&mut name);
            self.model.types.point(pointer, target);
        }
    }

    pub(super) fn ordinal_type(&mut self, written: &mut TypeExpr) -> TypeId {
        match self.type_expression(written) {
            ty if ty == TypeId::UNKNOWN || self.model.types.is_ordinal(ty) => ty,
            ty => self.reject(Diagnostic::new(
                Typing::NotOrdinal { found: self.describe(ty) },
                written.span,
            )),
        }
    }

    fn enumeration(&mut self, names: &mut [Name]) -> TypeId {
        let ty = self
            .model
            .types
            .add(Type::Enumeration(names.iter().map(|name| name.text.clone()).collect()));
        for (name, number) in names.iter_mut().zip(0..) {
            self.declare(name, SymbolKind::Constant(ty, Some(Literal::Integer(number))));
        }
        ty
    }

    fn short_text(&mut self, length: &mut Expr) -> TypeId {
        if !self.expect(length, TypeId::INTEGER, ValueRole::Bound) {
            return TypeId::UNKNOWN;
        }
        match self.model.ordinal_constant(length) {
            Some(capacity @ 1..) => self.model.types.add(Type::ShortText { capacity }),
            Some(high) => {
                self.reject(Diagnostic::new(Typing::EmptyRange { low: 1, high }, length.span))
            }
            None => self.reject(Diagnostic::new(Naming::NotConstant, length.span)),
        }
    }

    fn record(&mut self, groups: &mut [Variables]) -> TypeId {
        let (mut fields, mut seen) = (Vec::new(), HashMap::new());
        for group in groups {
            let ty = self.type_expression(&mut group.ty);
            let union = group.union.filter(|_| !self.model.types.holds_file(ty));
            for (index, name) in group.names.iter().enumerate() {
                let key = self.rules.key(&name.text);
                if let Some(first) = seen.insert(key.clone(), name.span) {
                    let error =
                        Diagnostic::new(Naming::Duplicate { name: name.text.clone() }, name.span);
                    self.report(error.with_label(first, NameHint::FirstDeclared));
                }
                let is_first_ordinal = index == 0 && self.model.types.is_ordinal(ty);
                let union = union.filter(|_| is_first_ordinal || !group.shares_first_ordinal_only);
                fields.push((key, ty, union.map(|(part, first)| (part, first + index))));
            }
        }
        self.model.types.record(fields)
    }

    fn set(&mut self, written: &mut TypeExpr) -> TypeId {
        let element = self.ordinal_type(written);
        match self.model.types.range(element) {
            Some((0.., ..=LAST_MEMBER)) => self.model.types.add(Type::Set { element }),
            Some(_) => {
                self.reject(Diagnostic::new(Typing::SetTooWide { last: LAST_MEMBER }, written.span))
            }
            None => TypeId::UNKNOWN,
        }
    }

    fn file(&mut self, written: &mut TypeExpr) -> TypeId {
        let element = self.type_expression(written);
        if self.model.types.holds_file(element) {
            return self.reject(Diagnostic::new(Typing::CopiedFile, written.span));
        }
        if self.model.types.holds_dynamic_array(element) {
            return self.reject(Diagnostic::new(Section::NoBounds, written.span));
        }
        if self.model.types.words(element) > MOST_WORDS_IN_A_FILE_ELEMENT {
            return self.reject(Diagnostic::new(Limit::RoutineSize, written.span));
        }
        self.model.types.add(Type::File { element })
    }

    fn routine_type(
        &mut self,
        groups: Option<&mut [Parameters]>,
        result: Option<&mut TypeExpr>,
    ) -> TypeId {
        let parameters = groups.map(|groups| self.parameters(groups));
        let result = result.map_or(TypeId::VOID, |result| self.type_expression(result));
        self.model.types.add(Type::Routine { parameters, result })
    }
}
