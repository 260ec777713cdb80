//! Blocks and what they declare.

use super::{Checker, SymbolKind, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Typing, ValueRole};
use crate::frontend::ast::{
    Block, Declaration, Expr, ExprKind, Literal, Name, Statement, StatementKind, TypeExpr,
    Variables,
};
use crate::frontend::rules::Visibility;

impl Checker<'_> {
    pub(super) fn block(&mut self, block: &mut Block) {
        let outer_forwards = std::mem::take(&mut self.forwards);
        let visibility = self.rules.visibility;
        let mut declarations: Vec<_> = block.declarations.iter_mut().collect();
        declarations.sort_by_key(|declaration| declaration_order(declaration, visibility));
        if visibility == Visibility::Onward {
            self.declare_labels(&mut block.statements);
            for declaration in declarations {
                self.declaration(declaration);
                self.definition(declaration);
            }
        } else {
            declarations.iter_mut().for_each(|declaration| self.declaration(declaration));
            self.declare_labels(&mut block.statements);
            declarations.into_iter().for_each(|declaration| self.definition(declaration));
        }
        self.resolve_pointers();
        self.report_forwards();
        self.forwards = outer_forwards;
        self.statements(&mut block.statements);
    }

    /// Adds the names of a declaration to the current scope.
    pub(super) fn declaration(&mut self, declaration: &mut Declaration) {
        if self.environment.deadline.poll() {
            return;
        }
        if !matches!(declaration, Declaration::Type { .. }) {
            self.resolve_pointers();
        }
        match declaration {
            Declaration::Constant { name, ty, value } => self.constant(name, ty.as_mut(), value),
            Declaration::Type { name, definition } => {
                let ty = self.type_expression(definition);
                self.model.types.set_name(ty, &name.text);
                self.declare(name, SymbolKind::Type(ty));
            }
            Declaration::Variables(variables) | Declaration::Own(variables) => {
                self.variables(variables)
            }
            Declaration::Forward(routine) => self.forward(routine),
            Declaration::Routine(routine) => self.routine_header(routine),
            Declaration::Switch { name, .. } => _ = self.declare(name, SymbolKind::Switch),
        }
    }

    /// Checks a routine's body or an ALGOL switch's targets. This is a separate step from declaring
    /// the name, since that code may use names that are declared later.
    pub(super) fn definition(&mut self, declaration: &mut Declaration) {
        match declaration {
            _ if self.environment.deadline.poll() => {}
            Declaration::Routine(routine) => self.routine_body(routine),
            Declaration::Switch { targets, .. } => {
                targets.iter_mut().for_each(|target| {
                    _ = self.expect(target, TypeId::LABEL, ValueRole::Destination)
                });
            }
            _ => {}
        }
    }

    fn constant(&mut self, name: &mut Name, written: Option<&mut TypeExpr>, value: &mut Expr) {
        let ty = match written {
            Some(written) => {
                let ty = self.type_expression(written);
                self.initial_value(name, ty, value);
                // Without a value, each `v[n]` would be blamed for a size that is not constant.
                if value.ty == TypeId::UNKNOWN { value.ty } else { ty }
            }
            None => self.expression(value),
        };
        let known = match self.model.constant(value) {
            Some(Literal::Integer(number)) if ty == TypeId::REAL => {
                Some(Literal::Real(number as f64))
            }
            literal => literal.filter(|_| ty == value.ty),
        };
        self.declare(name, SymbolKind::Constant(ty, known));
    }

    fn variables(&mut self, Variables { names, ty, initial, .. }: &mut Variables) {
        let ty = self.type_expression(ty);
        self.resolve_pointers();
        if let (Some(name), Some(value)) = (names.first(), initial) {
            self.initial_value(name, ty, value);
        }
        for name in names {
            self.declare(name, SymbolKind::Variable(ty));
        }
    }

    /// Checks the initial value of `variable`, or of an element or field of it, of type `wanted`.
    fn initial_value(&mut self, variable: &Name, wanted: TypeId, value: &mut Expr) {
        let is_dynamic = self.model.types.is_dynamic_array(wanted);
        let (ExprKind::List(items), false) = (&mut value.kind, is_dynamic) else {
            self.expression_for(value, if is_dynamic { wanted } else { TypeId::UNKNOWN });
            return self.store(
                &Expr { kind: ExprKind::Name(variable.clone()), span: variable.span, ty: wanted },
                value,
            );
        };
        let (room, parts): (u64, Vec<_>) = match self.model.types[wanted] {
            Type::Array { low, high, element, .. } => {
                (high.abs_diff(low).saturating_add(1), vec![element; items.len()])
            }
            Type::Record(ref fields) => {
                (fields.len() as u64, fields.iter().map(|field| field.ty).collect())
            }
            Type::Unknown => return,
            _ => return self.report(self.misplaced_list(value.span)),
        };
        if items.len() as u64 > room {
            return self.report(Diagnostic::new(
                Typing::TooManyValues { room, found: items.len() },
                value.span,
            ));
        }
        value.ty = wanted;
        items.iter_mut().zip(parts).for_each(|(item, ty)| self.initial_value(variable, ty, item));
    }

    /// Declares the labels of `statements`, except those that belong to an inner scope.
    pub(super) fn declare_labels(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            match &mut statement.kind {
                StatementKind::Label(name) => _ = self.declare(name, SymbolKind::Label),
                StatementKind::If { arms, otherwise } => {
                    let bodies = arms.iter_mut().map(|arm| &mut arm.body).chain(otherwise);
                    bodies.for_each(|body| self.declare_labels(body));
                }
                _ => {}
            }
        }
    }
}

/// The sort key that puts each kind of declaration before the kinds that may use it.
fn declaration_order(declaration: &Declaration, visibility: Visibility) -> u8 {
    match (visibility, declaration) {
        (Visibility::Everywhere, Declaration::Constant { .. })
        | (Visibility::RoutinesEverywhere, Declaration::Routine(_)) => 0,
        (Visibility::Everywhere, Declaration::Type { .. }) => 1,
        _ => 2,
    }
}
