//! Finds each value that is assigned, passed or returned, with the type of its destination.

use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{
    Call, Declaration, Expr, ExprKind, Passing, Program, Statement, StatementKind, TypeId,
};
use crate::frontend::check::{Model, SymbolKind};

pub struct StoredValue<'a> {
    pub wanted: TypeId,
    pub value: &'a Expr,
}

pub fn stored_values<'a>(program: &'a Program, model: &'a Model) -> Vec<StoredValue<'a>> {
    let mut collector = StoreCollector { model, result: None, stores: Vec::new() };
    collector.visit_block(&program.block);
    collector.stores
}

struct StoreCollector<'a> {
    model: &'a Model,
    /// The result type of the enclosing routine.
    result: Option<TypeId>,
    stores: Vec<StoredValue<'a>>,
}

impl<'a> StoreCollector<'a> {
    fn store(&mut self, wanted: TypeId, value: &'a Expr) {
        if let ExprKind::List(items) = &value.kind {
            let element = self.model.types.element(wanted);
            return items.iter().for_each(|item| self.store(element, item));
        }
        self.stores.push(StoredValue { wanted: self.model.types.base(wanted), value });
    }
}

impl<'a> Visitor<'a> for StoreCollector<'a> {
    fn visit_declaration(&mut self, declaration: &'a Declaration) {
        let outer = self.result;
        let initialised = match declaration {
            Declaration::Constant { name, value, .. } => Some((name, value)),
            Declaration::Variables(it) | Declaration::Own(it) => {
                it.names.first().zip(it.initial.as_ref())
            }
            Declaration::Routine(routine) => {
                let signature = routine.name.symbol.and_then(|id| self.model.signature(id));
                self.result = signature.map(|signature| signature.result);
                None
            }
            _ => None,
        };
        if let Some((name, value)) = initialised
            && let Some(&(SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _))) =
                self.model.kind_of(name)
        {
            self.store(ty, value);
        }
        visit::walk_declaration(self, declaration);
        self.result = outer;
    }

    fn visit_statement(&mut self, statement: &'a Statement) {
        let store = match &statement.kind {
            StatementKind::Assign { target, value } => Some((target.ty, value)),
            StatementKind::AssignAll { targets, value } => targets.last().map(|it| (it.ty, value)),
            StatementKind::Return(value) => self.result.zip(value.as_ref()),
            _ => None,
        };
        store.into_iter().for_each(|(wanted, value)| self.store(wanted, value));
        visit::walk_statement(self, statement);
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        match &expression.kind {
            ExprKind::Assignment(sides) => self.store(sides[0].ty, &sides[1]),
            ExprKind::Update(update) => self.store(update.target.ty, &update.change.operand),
            _ => {}
        }
        visit::walk_expr(self, expression);
    }

    fn visit_call(&mut self, call: &'a Call) {
        let signature = call.name.symbol.and_then(|id| self.model.signature(id));
        let parameters = signature.iter().flat_map(|signature| &signature.parameters);
        for (parameter, argument) in parameters.zip(&call.arguments) {
            if parameter.passing == Passing::Value {
                self.store(parameter.ty, argument);
            }
        }
        visit::walk_call(self, call);
    }
}
