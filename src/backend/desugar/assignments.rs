//! Storing values in variables.

use super::Desugarer;
use super::places::Lvalue;
use crate::backend::ir::{Expr, Statement};
use crate::frontend::ast::{self, ExprKind, TypeId, Update, UpdateNotation};

impl Desugarer<'_> {
    pub(super) fn assignment(&mut self, variable: &ast::Expr, value: &ast::Expr) {
        self.store_in(variable, self.model.declared_type(value), value.span, |this| {
            this.value(value)
        });
    }

    pub(super) fn assign_all(&mut self, variables: &[ast::Expr], value: &ast::Expr) {
        let targets: Vec<_> = variables.iter().map(|variable| self.pinned(variable)).collect();
        // A by-name argument of unspecified type may be a function. Converting here calls it only
        // once.
        let ty = if value.ty == TypeId::ANY { TypeId::DYNAMIC } else { value.ty };
        let word = self.value_as(value, ty);
        let word = self.frame.keep(word);
        for (target, variable) in targets.into_iter().zip(variables) {
            let word = self.coerce(word.clone(), ty, variable.ty, value.span);
            self.store(target, variable.ty, word, value.span);
        }
    }

    /// Evaluates an expression for its side effects, discarding its value.
    pub(super) fn evaluate_for_effect(&mut self, expression: &ast::Expr) {
        match &expression.kind {
            ExprKind::Assignment(parts) => self.assignment(&parts[0], &parts[1]),
            ExprKind::Update(update) => {
                let target = self.pinned(&update.target);
                let value = self
                    .updated(self.load(target.clone(), update.target.ty, expression.span), update);
                self.store(target, update.target.ty, value, expression.span);
            }
            _ => {
                let value = self.value(expression);
                self.frame.emit(Statement::Evaluate(value));
            }
        }
    }

    pub(super) fn assignment_value(&mut self, [variable, value]: &[ast::Expr; 2]) -> Expr {
        self.sequence(|this| {
            let target = this.pinned(variable);
            let value = this.value_as(value, variable.ty);
            this.store_and_keep(target, variable, value)
        })
    }

    pub(super) fn update_value(&mut self, update: &Update) -> Expr {
        self.sequence(|this| {
            let target = this.pinned(&update.target);
            let before =
                this.frame.keep(this.load(target.clone(), update.target.ty, update.target.span));
            let after = this.updated(before.clone(), update);
            let after = this.store_and_keep(target, &update.target, after);
            if update.notation == UpdateNotation::Postfix { before } else { after }
        })
    }

    fn updated(&mut self, before: Expr, Update { target, change, .. }: &Update) -> Expr {
        let after = self.link(before, self.model.types.base(target.ty), change);
        self.coerce(after, change.meaning.result(), target.ty, change.span)
    }

    fn store_and_keep(&mut self, target: Lvalue, variable: &ast::Expr, value: Expr) -> Expr {
        let value = self.frame.keep(value);
        self.store(target, variable.ty, value.clone(), variable.span);
        value
    }
}
