//! Statement lists, `if` and `with`, and the dispatch to the other kinds of statement.

use super::storage::{Home, Lifetime};
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, JumpLabel, Statement, StatementPart};
use crate::frontend::ast::{self, Arm, StatementKind, TypeId, With};

impl Desugarer<'_> {
    pub(super) fn statements(&mut self, statements: &[ast::Statement]) {
        self.with_declarations(statements.iter(), |this| this.run(statements));
    }

    /// Compiles statements whose declarations already have their storage.
    pub(super) fn run(&mut self, statements: &[ast::Statement]) {
        for statement in statements {
            self.frame.emit(Statement::At(statement.span));
            let is_probed = self.is_probed_whole(statement);
            if is_probed {
                self.probe_before(StatementPart::Statement, statement.span);
            }
            if let Some(hook) = self.rules.before_statement {
                self.frame.emit(Statement::Evaluate(Expr::Native(
                    hook,
                    Vec::new(),
                    statement.span,
                )));
            }
            match (&statement.kind, self.rejection(statement.span)) {
                (StatementKind::Declare(declaration), _) => {
                    self.bind_declared(declaration);
                    self.elaborate(declaration);
                }
                (_, Some(failure)) => self.frame.emit(failure),
                (_, None) => self.scoped(|this| this.statement(statement)),
            }
            if is_probed {
                self.probe_after();
            }
        }
    }

    fn statement(&mut self, statement: &ast::Statement) {
        match &statement.kind {
            StatementKind::Assign { target, value } => self.assignment(target, value),
            StatementKind::AssignAll { targets, value } => self.assign_all(targets, value),
            StatementKind::Call(call) => self.call_statement(call),
            StatementKind::Evaluate(expression) => self.evaluate_for_effect(expression),
            StatementKind::If { arms, otherwise } => self.conditional(arms, otherwise.as_deref()),
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body } => self.while_loop(condition, body, &[]),
            StatementKind::Repeat { body, until } => self.repeat_loop(
                body,
                until.as_ref().map(|condition| (condition, false)),
                statement.span,
            ),
            StatementKind::DoWhile { body, condition } => {
                self.repeat_loop(body, Some((condition, true)), statement.span)
            }
            StatementKind::Loop { setup, condition, update, body } => {
                self.with_declarations(setup.iter(), |this| {
                    this.run(setup);
                    this.while_loop(condition, body, update);
                })
            }
            StatementKind::Count(count) => self.counted_loop(count, statement.span),
            StatementKind::For(for_loop) => self.for_loop(for_loop),
            StatementKind::With(with) => self.with(with),
            StatementKind::Block(block) => {
                self.inner_scope(|this| this.block(block, Lifetime::Block))
            }
            StatementKind::Label(name) => {
                let (label, ..) = self.label(name);
                self.frame.place(label);
            }
            StatementKind::Goto(destination) => self.goto(destination),
            StatementKind::Break => {
                if let Some(exits) = self.frame.exits.last() {
                    self.frame.emit(Statement::Jump(exits.end));
                }
            }
            StatementKind::Continue => self.continue_loop(),
            StatementKind::Return(value) => self.leave(value.as_ref()),
            StatementKind::Halt => self.frame.emit(Statement::Halt),
            StatementKind::Declare(_) | StatementKind::Invalid(_) => unchecked(),
        }
    }

    /// Jumps to `target` if the condition of an `if` or a loop equals `when`.
    pub(super) fn test(&mut self, condition: &ast::Expr, when: bool, target: JumpLabel) {
        self.frame.emit(Statement::At(condition.span));
        self.probe_before(StatementPart::Test, condition.span);
        match self.rejection(condition.span) {
            Some(failure) => self.frame.emit(failure),
            None => self.scoped(|this| {
                let condition = this.value_as(condition, TypeId::BOOLEAN);
                this.frame.jump_if(condition, when, target);
            }),
        }
    }

    fn conditional(&mut self, arms: &[Arm], otherwise: Option<&[ast::Statement]>) {
        let end = self.frame.label();
        for (index, arm) in arms.iter().enumerate() {
            let next = self.frame.label();
            self.test(&arm.condition, false, next);
            self.probe_test_result(true);
            self.statements(&arm.body);
            if index + 1 < arms.len() || otherwise.is_some() {
                self.frame.emit(Statement::Jump(end));
            }
            self.place_test_label(next, false);
        }
        self.statements(otherwise.unwrap_or_default());
        self.frame.place(end);
    }

    fn with(&mut self, With { record, body, alias }: &With) {
        self.probe_before(StatementPart::Clause, record.span);
        let address = self.value(record);
        let address = self.frame.store(address);
        self.homes.extend(alias.map(|alias| (alias, Home::Indirect(self.slot(address), 0))));
        self.probe_after();
        self.inner_scope(|this| {
            this.bind(*alias);
            this.statements(body);
        });
    }
}
