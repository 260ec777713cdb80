//! Rejects a local that has the name of another local of an enclosing block, as the original does.

use std::collections::HashMap;

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{NameHint, Naming};
use crate::base::source::Span;
use crate::frontend::ast::visit::{Visitor, walk_statement, walk_statements};
use crate::frontend::ast::{Declaration, Expr, Name, Routine, Statement, StatementKind};
use crate::frontend::syntax::Lowering;

pub fn report(cx: &mut Lowering, function: &Routine) {
    let names = function.parameters.iter().flat_map(|group| &group.names);
    let parameters = names.map(|name| (name.text.as_str(), name.span)).collect();
    let mut locals = Locals { scopes: vec![parameters], errors: Vec::new() };
    walk_statements(&mut locals, &function.body.statements);
    locals.errors.into_iter().for_each(|error| cx.report(error));
}

struct Locals<'a> {
    scopes: Vec<HashMap<&'a str, Span>>,
    errors: Vec<Diagnostic>,
}

impl<'a> Locals<'a> {
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        self.scopes.push(HashMap::new());
        visit(self);
        self.scopes.pop();
    }

    /// Searches only the outer scopes. The checker reports duplicates within one.
    fn declare(&mut self, name: &'a Name) {
        let Some((innermost, outer)) = self.scopes.split_last_mut() else { return };
        if let Some(&first) = outer.iter().rev().find_map(|scope| scope.get(name.text.as_str())) {
            let error = Diagnostic::new(Naming::Duplicate { name: name.text.clone() }, name.span);
            self.errors.push(error.with_label(first, NameHint::FirstDeclared));
        }
        innermost.insert(&name.text, name.span);
    }
}

impl<'a> Visitor<'a> for Locals<'a> {
    fn visit_statements(&mut self, statements: &'a [Statement]) {
        self.scoped(|this| walk_statements(this, statements));
    }

    fn visit_statement(&mut self, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Loop { setup, body, .. } => self.scoped(|this| {
                walk_statements(this, setup);
                this.visit_statements(body);
            }),
            _ => walk_statement(self, statement),
        }
    }

    fn visit_declaration(&mut self, declaration: &'a Declaration) {
        match declaration {
            Declaration::Variables(it) => it.names.iter().for_each(|name| self.declare(name)),
            Declaration::Constant { name, .. } => self.declare(name),
            _ => {}
        }
    }

    fn visit_expr(&mut self, _: &'a Expr) {}
}
