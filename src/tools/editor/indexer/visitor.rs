//! Visits the nodes that declare a name, open a scope or mention a name.

use super::{Indexer, PendingMention};
use crate::base::source::Span;
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{Block, Call, Declaration, Expr, ExprKind, Statement, StatementKind};
use crate::tools::editor::index::{EntityRole, VisibleRange};

impl Visitor<'_> for Indexer<'_> {
    fn visit_block(&mut self, block: &Block) {
        self.block(block, block.span);
    }

    fn visit_declaration(&mut self, declaration: &Declaration) {
        self.declaration(declaration, self.block);
    }

    fn visit_statement(&mut self, statement: &Statement) {
        let span = statement.span;
        match &statement.kind {
            StatementKind::Declare(declaration) => {
                let scope = Span { start: span.start, ..self.tree.enclosing(span).span() };
                self.declaration(declaration, scope);
            }
            StatementKind::With(with) => {
                let scope = Span { start: with.record.span.end, end: span.end };
                self.index.with_scopes.push((self.draft.original(scope), with.record.ty));
                visit::walk_statement(self, statement);
            }
            StatementKind::Label(name) => {
                self.declare(
                    name,
                    EntityRole::Label,
                    VisibleRange { scope: self.block, known_from: 0 },
                );
            }
            _ => visit::walk_statement(self, statement),
        }
    }

    fn visit_expr(&mut self, expression: &Expr) {
        visit::walk_expr(self, expression);
        match &expression.kind {
            ExprKind::Name(name) => self.mention(name),
            ExprKind::Field { record, field } => {
                let used = PendingMention::Field(record.ty, self.index.key(&field.text));
                self.uses.extend(self.written(field).zip(Some(used)));
            }
            _ => {}
        }
    }

    fn visit_call(&mut self, call: &Call) {
        self.mention(&call.name);
        self.uses.extend(self.written(&call.name).zip(call.builtin.map(PendingMention::Builtin)));
        visit::walk_call(self, call);
    }
}
