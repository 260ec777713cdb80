//! Blocks, what they declare, and the types that declarations spell out.

use std::collections::HashMap;

use super::{Checker, Context, Parameter, Signature, SymbolKind, TypeId};
use crate::ast::{Block, Declaration, Expr, Literal, Routine, TypeExpr, TypeExprKind, Variables};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Limit, NameHint, NameKind, Naming, Role, Typing};
use crate::syntax::MAX_NESTING;

impl Checker<'_> {
    /// A name is visible in its whole block, so each kind is declared before those that may use it.
    pub(super) fn block(&mut self, block: &mut Block) {
        let mut declarations: Vec<_> = block.declarations.iter_mut().collect();
        declarations.sort_by_key(|declaration| match declaration {
            Declaration::Constant { .. } => 0,
            Declaration::Type { .. } => 1,
            Declaration::Variables(_) | Declaration::Routine(_) => 2,
        });
        for declaration in &mut declarations {
            self.declaration(declaration);
        }
        for declaration in declarations {
            if let Declaration::Routine(routine) = declaration {
                self.routine_body(routine);
            }
        }
        self.statements(&mut block.statements);
    }

    fn declaration(&mut self, declaration: &mut Declaration) {
        match declaration {
            Declaration::Constant { name, value } => {
                let ty = self.expression(value);
                self.declare(name, SymbolKind::Constant(ty, self.model.constant(value)));
            }
            Declaration::Type { name, definition } => {
                let ty = self.type_expression(definition);
                self.model.types.name(ty, &name.text);
                self.declare(name, SymbolKind::Type(ty));
            }
            Declaration::Variables(Variables { names, ty }) => {
                let ty = self.type_expression(ty);
                for name in names {
                    self.declare(name, SymbolKind::Variable(ty));
                }
            }
            Declaration::Routine(routine) => {
                let signature = self.signature(routine);
                self.declare(&mut routine.name, SymbolKind::Routine(signature));
            }
        }
    }

    fn signature(&mut self, routine: &mut Routine) -> Signature {
        let mut parameters = Vec::new();
        for group in &mut routine.parameters {
            let parameter =
                Parameter { ty: self.type_expression(&mut group.ty), passing: group.passing };
            parameters.extend(std::iter::repeat_n(parameter, group.names.len()));
        }
        let result =
            routine.result.as_mut().map_or(TypeId::VOID, |result| self.type_expression(result));
        Signature { parameters, result }
    }

    fn routine_body(&mut self, routine: &mut Routine) {
        let Some(signature) = routine.name.symbol.and_then(|id| self.model.signature(id)).cloned()
        else {
            return;
        };
        let inner = Context { routine: routine.name.symbol, ..Context::default() };
        let outer = std::mem::replace(&mut self.context, inner);
        self.scoped(|checker| {
            let names = routine.parameters.iter_mut().flat_map(|group| &mut group.names);
            for (name, parameter) in names.zip(signature.parameters) {
                checker.declare(name, SymbolKind::Variable(parameter.ty));
            }
            checker.block(&mut routine.body);
        });
        self.context = outer;
    }

    fn type_expression(&mut self, ty: &mut TypeExpr) -> TypeId {
        match &mut ty.kind {
            TypeExprKind::Named(name) => match self.resolve(name, NameKind::Type) {
                Some(id) => match self.model[id].kind {
                    SymbolKind::Type(ty) => ty,
                    _ => self.refuse(self.wrong_kind(name, id, NameKind::Type)),
                },
                None => TypeId::UNKNOWN,
            },
            TypeExprKind::Range { .. } => {
                self.bounds(ty).map_or(TypeId::UNKNOWN, |_| TypeId::INTEGER)
            }
            TypeExprKind::Array { indices, element } => {
                let bounds: Vec<_> = indices.iter_mut().map(|index| self.bounds(index)).collect();
                let element = self.type_expression(element);
                if bounds.len() + self.model.types.rank(element) > MAX_NESTING {
                    return self
                        .refuse(Diagnostic::new(Limit::Nesting { levels: MAX_NESTING }, ty.span));
                }
                bounds.into_iter().rfold(element, |element, bounds| match bounds {
                    Some((low, high)) if element != TypeId::UNKNOWN => {
                        self.model.types.array(low, high, element)
                    }
                    _ => TypeId::UNKNOWN,
                })
            }
            TypeExprKind::Record(groups) => self.record(groups),
        }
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

    /// The first and last values of an array's index.
    fn bounds(&mut self, index: &mut TypeExpr) -> Option<(i64, i64)> {
        let TypeExprKind::Range { low, high } = &mut index.kind else {
            self.report(Diagnostic::new(Naming::NotConstant, index.span));
            return None;
        };
        let (low, high) = self.bound(low).zip(self.bound(high))?;
        if low > high {
            self.report(Diagnostic::new(Typing::EmptyRange { low, high }, index.span));
            return None;
        }
        Some((low, high))
    }

    fn bound(&mut self, bound: &mut Expr) -> Option<i64> {
        if !self.expect(bound, TypeId::INTEGER, Role::Bound) {
            return None;
        }
        match self.model.constant(bound) {
            Some(Literal::Integer(value)) => Some(value),
            _ => {
                self.report(Diagnostic::new(Naming::NotConstant, bound.span));
                None
            }
        }
    }
}
