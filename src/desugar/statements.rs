//! Statements other than loops.

use super::{Desugarer, unchecked};
use crate::ast::{self, Arm, Interval, Relation, Select, StatementKind};
use crate::check::TypeId;
use crate::ir::{Expr, Label, Statement};

impl Desugarer<'_> {
    pub(super) fn statements(&mut self, statements: &[ast::Statement]) {
        for statement in statements {
            self.frame.emit(Statement::At(statement.span));
            if let Some(hook) = self.rules.before_statement {
                self.frame.emit(Statement::Evaluate(Expr::Native(
                    hook,
                    Vec::new(),
                    statement.span,
                )));
            }
            match self.refusal(statement.span) {
                Some(failure) => self.frame.emit(failure),
                None => self.scoped(|this| this.statement(statement)),
            }
        }
    }

    fn statement(&mut self, statement: &ast::Statement) {
        match &statement.kind {
            StatementKind::Assign { target, value } => self.assignment(target, value),
            StatementKind::AssignAll { targets, value } => self.assign_all(targets, value),
            StatementKind::Call(call) => self.call_statement(call),
            StatementKind::If { arms, otherwise } => self.conditional(arms, otherwise.as_deref()),
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body } => self.while_loop(condition, body),
            StatementKind::Repeat { body, until } => {
                self.repeat_loop(body, until.as_ref(), statement.span)
            }
            StatementKind::Count(count) => self.counted_loop(count, statement.span),
            StatementKind::For(for_loop) => self.for_loop(for_loop),
            StatementKind::Block(block) => self.inner_block(block),
            StatementKind::Label(name) => {
                let (label, ..) = self.label(name);
                self.frame.place(label);
            }
            StatementKind::Goto(destination) => self.goto(destination),
            StatementKind::Break => {
                if let Some(&exit) = self.frame.loop_exits.last() {
                    self.frame.emit(Statement::Jump(exit));
                }
            }
            StatementKind::Return(value) => self.leave(value.as_ref()),
            StatementKind::Halt => self.frame.emit(Statement::Halt),
            StatementKind::Invalid(_) => unchecked(),
        }
    }

    pub(super) fn assignment(&mut self, variable: &ast::Expr, value: &ast::Expr) {
        self.store_in(variable, value.ty, value.span, |this| this.value(value));
    }

    fn assign_all(&mut self, variables: &[ast::Expr], value: &ast::Expr) {
        let find = |variable| {
            let target = self.target(variable);
            self.pin(target)
        };
        let targets: Vec<_> = variables.iter().map(find).collect();
        // An unspecified value is settled here, so that a function that it stands for runs once.
        let ty = if value.ty == TypeId::ANY { TypeId::DYNAMIC } else { value.ty };
        let word = self.value_as(value, ty);
        let word = self.frame.keep(word);
        for (target, variable) in targets.into_iter().zip(variables) {
            let word = self.coerce(word.clone(), ty, variable.ty, value.span);
            self.store(target, variable.ty, word, value.span);
        }
    }

    /// Jumps to `target` if a condition that heads a block gives `when`.
    pub(super) fn test(&mut self, condition: &ast::Expr, when: bool, target: Label) {
        self.frame.emit(Statement::At(condition.span));
        match self.refusal(condition.span) {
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
            self.statements(&arm.body);
            if index + 1 < arms.len() || otherwise.is_some() {
                self.frame.emit(Statement::Jump(end));
            }
            self.frame.place(next);
        }
        self.statements(otherwise.unwrap_or_default());
        self.frame.place(end);
    }

    fn select(&mut self, select: &Select) {
        let subject = self.value(&select.subject);
        let subject = (self.frame.keep(subject), select.subject.ty);
        let (end, starts) = (
            self.frame.label(),
            select.cases.iter().map(|_| self.frame.label()).collect::<Vec<_>>(),
        );
        let cases = || select.cases.iter().zip(starts.iter().copied());
        for (case, start) in cases() {
            for label in &case.labels {
                self.scoped(|this| this.case_label(&subject, label, start));
            }
        }
        let default = cases().find(|(case, _)| case.labels.is_empty());
        self.frame.emit(Statement::Jump(default.map_or(end, |(_, start)| start)));
        for (case, start) in cases() {
            self.frame.place(start);
            self.statements(&case.body);
            self.frame.emit(Statement::Jump(end));
        }
        self.frame.place(end);
    }

    fn case_label(&mut self, (subject, ty): &(Expr, TypeId), label: &Interval, target: Label) {
        if let Some(failure) = std::iter::once(&label.first)
            .chain(&label.last)
            .find_map(|value| self.refusal(value.span))
        {
            return self.frame.emit(failure);
        }
        let mut compare = |relation, value: &ast::Expr| {
            let Some(common) = self.model.types.comparable(*ty, value.ty) else { unchecked() };
            let left = self.convert(subject.clone(), *ty, common, value.span);
            let right = self.value_as(value, common);
            self.compare(relation, common, [left, right], value.span)
        };
        let matches = match &label.last {
            None => compare(Relation::Equal, &label.first),
            Some(last) => Expr::conditional(
                compare(Relation::GreaterOrEqual, &label.first),
                compare(Relation::LessOrEqual, last),
                Expr::constant(false),
            ),
        };
        self.frame.jump_if(matches, true, target);
    }
}
