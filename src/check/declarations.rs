//! Blocks and what they declare.

use super::{Checker, Context, Parameter, Signature, SymbolKind, Type, TypeId};
use crate::ast::{
    Block, Declaration, Parameters, Passing, Routine, Statement, StatementKind, Variables,
};
use crate::diagnostics::catalog::Role;

impl Checker<'_> {
    /// A name is visible in its whole block, so each kind is declared before those that may use it.
    pub(super) fn block(&mut self, block: &mut Block) {
        let mut declarations: Vec<_> = block.declarations.iter_mut().collect();
        declarations.sort_by_key(|declaration| match declaration {
            Declaration::Constant { .. } => 0,
            Declaration::Type { .. } => 1,
            _ => 2,
        });
        for declaration in &mut declarations {
            self.declaration(declaration);
        }
        self.declare_labels(&mut block.statements);
        for declaration in declarations {
            match declaration {
                Declaration::Routine(routine) => self.routine_body(routine),
                Declaration::Switch { targets, .. } => {
                    targets.iter_mut().for_each(|target| {
                        _ = self.expect(target, TypeId::LABEL, Role::Destination)
                    });
                }
                _ => {}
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
            Declaration::Variables(Variables { names, ty })
            | Declaration::Own(Variables { names, ty }) => {
                let ty = self.type_expression(ty);
                for name in names {
                    self.declare(name, SymbolKind::Variable(ty));
                }
            }
            Declaration::Routine(routine) => {
                let signature = self.signature(routine);
                self.declare(&mut routine.name, SymbolKind::Routine(signature));
            }
            Declaration::Switch { name, .. } => _ = self.declare(name, SymbolKind::Switch),
        }
    }

    /// Declares the labels of `statements`, but for those that belong to an inner scope.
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

    fn signature(&mut self, routine: &mut Routine) -> Signature {
        let mut parameters = Vec::new();
        for group in &mut routine.parameters {
            parameters.extend(std::iter::repeat_n(self.parameter(group), group.names.len()));
        }
        let result = match &mut routine.result {
            Some(result) => self.type_expression(result),
            None => self.inferred_result(&routine.name),
        };
        Signature { parameters, result, is_pure: false }
    }

    fn parameter(&mut self, group: &mut Parameters) -> Parameter {
        let mut ty = self.type_expression(&mut group.ty);
        let types = &mut self.model.types;
        if self.rules.array_parameters_are_open && matches!(types[ty], Type::Array { .. }) {
            ty = types.open_array(Some(types.rank(ty)), types.element(ty));
        }
        // An argument that can only be an identifier means the same at every use.
        let passing = match (group.passing, &types[ty]) {
            (Passing::Name, Type::OpenArray { .. }) => Passing::Reference,
            (_, Type::Routine { .. } | Type::Switch) => Passing::Value,
            (passing, _) => passing,
        };
        Parameter { ty, passing }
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
                let symbol = checker.declare(name, SymbolKind::Variable(parameter.ty));
                checker.model[symbol].passing = Some(parameter.passing);
            }
            // A variable may not repeat a parameter's name, but a label may hide it.
            if routine.body.declarations.is_empty() {
                checker.scoped(|checker| checker.block(&mut routine.body));
            } else {
                checker.block(&mut routine.body);
            }
        });
        self.context = outer;
    }
}
