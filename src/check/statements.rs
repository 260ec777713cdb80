//! Statements.

use super::calls::Usage;
use super::{Checker, TypeId};
use crate::ast::{Count, Expr, Select, Statement, StatementKind};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Form, Naming, Role, TypeHint, Typing};
use crate::source::Span;

impl Checker<'_> {
    pub(super) fn statements(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            self.refusable(statement.span, |checker| checker.statement(statement));
        }
    }

    fn statement(&mut self, statement: &mut Statement) {
        match &mut statement.kind {
            StatementKind::Assign { target, value } => self.assignment(target, value),
            StatementKind::Call(call) => {
                if !matches!(self.call(call, Usage::Statement), TypeId::VOID | TypeId::UNKNOWN) {
                    self.uses(Form::DroppedResult, call.span);
                }
            }
            StatementKind::If { arms, otherwise } => {
                for arm in arms {
                    self.condition(&mut arm.condition);
                    self.statements(&mut arm.body);
                }
                self.statements(otherwise.as_deref_mut().unwrap_or_default());
            }
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body } => {
                self.condition(condition);
                self.loop_body(body);
            }
            StatementKind::Repeat { body, until } => {
                self.loop_body(body);
                until.iter_mut().for_each(|condition| self.condition(condition));
            }
            StatementKind::Count(count) => self.count(count),
            StatementKind::Break if !self.context.in_loop => {
                let keyword = self.quote(statement.span);
                self.report(Diagnostic::new(Naming::BreakOutsideLoop { keyword }, statement.span));
            }
            StatementKind::Return(value) => self.return_statement(value.as_mut(), statement.span),
            StatementKind::Invalid(error) => self.blame(error),
            StatementKind::Break | StatementKind::Halt => {}
        }
    }

    fn assignment(&mut self, target: &mut Expr, value: &mut Expr) {
        let wanted = self.target(target);
        let found = self.expression(value);
        let types = &self.model.types;
        if types.accepts(wanted, found) {
            if types.rank(wanted) > 0 {
                self.uses(Form::ArrayAssignment, target.span);
            }
        } else if types.rank(wanted) > 0 && types.rank(found) == 0 {
            self.report(self.whole_array(target));
        } else {
            let problem = Typing::Assignment {
                target: self.quote(target.span),
                wanted: self.describe(wanted),
                found: self.describe(found),
            };
            let error = self.mismatch(problem, value, wanted);
            self.report(
                self.with_declaration(error, target.variable().and_then(|name| name.symbol)),
            );
        }
    }

    fn condition(&mut self, condition: &mut Expr) {
        self.refusable(condition.span, |checker| {
            let found = checker.expression(condition);
            if !checker.model.types.accepts(TypeId::BOOLEAN, found) {
                let problem = Typing::Condition { found: checker.describe(found) };
                checker.report(Diagnostic::new(problem, condition.span));
            }
        });
    }

    fn loop_body(&mut self, body: &mut [Statement]) {
        let was_in_loop = std::mem::replace(&mut self.context.in_loop, true);
        self.statements(body);
        self.context.in_loop = was_in_loop;
    }

    fn count(&mut self, count: &mut Count) {
        self.target(&mut count.counter);
        let counts_integers = self.require(&count.counter, TypeId::INTEGER, Role::Counter);
        let wanted = if counts_integers { TypeId::INTEGER } else { TypeId::UNKNOWN };
        for value in [&mut count.first, &mut count.last].into_iter().chain(&mut count.step) {
            self.expect(value, wanted, Role::CountValue);
        }
        self.loop_body(&mut count.body);
    }

    fn select(&mut self, select: &mut Select) {
        let mut subject = self.expression(&mut select.subject);
        if self.model.types.comparable(subject, subject).is_none() {
            self.require(&select.subject, TypeId::INTEGER, Role::Subject);
            subject = TypeId::UNKNOWN;
        }
        let mut has_mismatch = false;
        for case in &mut select.cases {
            for label in case
                .labels
                .iter_mut()
                .flat_map(|label| std::iter::once(&mut label.first).chain(&mut label.last))
            {
                self.refusable(label.span, |checker| {
                    checker.case_label(label, subject, &mut has_mismatch)
                });
            }
            self.statements(&mut case.body);
        }
    }

    /// Labels of the wrong type share a cause, so only the first is reported.
    fn case_label(&mut self, label: &mut Expr, subject: TypeId, has_mismatch: &mut bool) {
        let found = self.expression(label);
        if self.model.types.comparable(subject, found).is_some() {
            return;
        }
        let mut error = self.unfit(label, subject, Role::CaseLabel);
        if found == TypeId::BOOLEAN {
            error = error.with_hint(TypeHint::CaseIsNoCondition);
        }
        if std::mem::replace(has_mismatch, true) { self.blame(&error) } else { self.report(error) }
    }

    fn return_statement(&mut self, value: Option<&mut Expr>, span: Span) {
        let function = self.context.routine.and_then(|id| {
            let result = self.model.signature(id)?.result;
            (result != TypeId::VOID).then(|| (self.model[id].name.clone(), result))
        });
        match (function, value) {
            (Some((name, result)), Some(value)) => {
                self.expect(value, result, Role::Result { name });
            }
            (Some((name, result)), None) => {
                self.report(Diagnostic::new(
                    Typing::MissingResult { name, wanted: self.describe(result) },
                    span,
                ));
            }
            (None, Some(value)) => {
                self.expression(value);
                self.report(Diagnostic::new(Typing::SurplusResult, span));
            }
            (None, None) => self.uses(Form::BareReturn, span),
        }
    }
}
