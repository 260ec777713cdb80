//! Statements.

use super::calls::Usage;
use super::{Checker, TypeId};
use crate::ast::{Expr, Select, Statement, StatementKind};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Form, Naming, Role, Slip, TypeHint, Typing};
use crate::source::Span;

impl Checker<'_> {
    pub(super) fn statements(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            self.refusable(statement.span, |checker| checker.statement(statement));
        }
    }

    fn statement(&mut self, statement: &mut Statement) {
        match &mut statement.kind {
            StatementKind::Assign { target, value } => {
                self.assignment(std::slice::from_mut(target), value)
            }
            StatementKind::AssignAll { targets, value } => self.assignment(targets, value),
            StatementKind::Call(call) => {
                if !matches!(self.call(call, Usage::Statement), TypeId::VOID | TypeId::UNKNOWN) {
                    self.uses(Form::DroppedResult, call.span);
                }
            }
            StatementKind::If { arms, otherwise } => {
                for arm in arms {
                    self.header(&mut arm.condition);
                    self.statements(&mut arm.body);
                }
                self.statements(otherwise.as_deref_mut().unwrap_or_default());
            }
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body } => {
                self.header(condition);
                self.loop_body(body);
            }
            StatementKind::Repeat { body, until } => {
                self.loop_body(body);
                until.iter_mut().for_each(|condition| self.header(condition));
            }
            StatementKind::Count(count) => self.count(count),
            StatementKind::For(for_loop) => self.for_loop(for_loop),
            StatementKind::Block(block) => self.scoped(|checker| checker.block(block)),
            StatementKind::Goto(destination) => {
                _ = self.expect(destination, TypeId::LABEL, Role::Destination)
            }
            StatementKind::Break if !self.context.in_loop => {
                let keyword = self.quote(statement.span);
                self.report(Diagnostic::new(Naming::BreakOutsideLoop { keyword }, statement.span));
            }
            StatementKind::Return(value) => self.return_statement(value.as_mut(), statement.span),
            StatementKind::Invalid(error) => self.blame(error),
            StatementKind::Break | StatementKind::Halt | StatementKind::Label(_) => {}
        }
    }

    fn assignment(&mut self, targets: &mut [Expr], value: &mut Expr) {
        targets.iter_mut().for_each(|target| _ = self.target(target));
        self.expression(value);
        let mut specified =
            targets.iter().filter(|target| !matches!(target.ty, TypeId::UNKNOWN | TypeId::ANY));
        let first = specified.next();
        if let Some((first, other)) =
            first.and_then(|first| Some((first, specified.find(|other| other.ty != first.ty)?)))
        {
            let problem = Typing::Role {
                role: Role::Target,
                wanted: self.describe(first.ty),
                found: self.describe(other.ty),
            };
            return self.report(Diagnostic::new(problem, other.span));
        }
        if let Some(target) = first.or(targets.first()) {
            self.store(target, value);
        }
    }

    /// Checks that a checked value fits a checked target.
    fn store(&mut self, target: &Expr, value: &Expr) {
        let (types, wanted) = (&self.model.types, target.ty);
        let is_array = types.rank(wanted) > 0;
        if types.is_open(wanted)
            || (is_array && !types.is_aggregate(value.ty) && value.ty != TypeId::UNKNOWN)
        {
            self.report(self.whole_array(target));
        } else if !self.accepts(wanted, value.ty) {
            let problem = Typing::Assignment {
                target: self.quote(target.span),
                wanted: self.describe(wanted),
                found: self.describe(value.ty),
            };
            self.report(self.with_declaration_of(self.mismatch(problem, value, wanted), target));
        } else if self.rules.original_shares && self.model.types.is_aggregate(wanted) {
            let slip = Slip::SharedValue { original: self.rules.spelling.original };
            self.report(Diagnostic::new(slip, target.span.to(value.span)));
        } else if is_array {
            self.uses(Form::ArrayAssignment, target.span);
        }
    }

    /// The condition that heads a block, which can be refused while the block is kept.
    fn header(&mut self, condition: &mut Expr) {
        self.refusable(condition.span, |checker| checker.condition(condition));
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
                self.note_result(value);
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
