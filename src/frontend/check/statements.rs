//! Statements.

use super::calls::CallUsage;
use super::{Checker, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Naming, Typing, ValueRole};
use crate::base::source::Span;
use crate::frontend::ast::{Call, Expr, Statement, StatementKind};
use crate::frontend::rules::{Definition, Intrinsic};

impl Checker<'_> {
    /// Checks statements in the current scope.
    pub(super) fn statements(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            match statement.kind {
                _ if self.environment.deadline.poll() => return,
                // Later statements depend on a declaration, so its error cannot be confined.
                StatementKind::Declare(_) => self.statement(statement),
                _ => self.confine_errors(statement.span, |checker| checker.statement(statement)),
            }
        }
    }

    /// Checks statements in a scope of their own, so that no `goto` from outside can enter them.
    pub(super) fn scoped_body(&mut self, body: &mut [Statement]) {
        self.scoped(|checker| {
            checker.declare_labels(body);
            checker.statements(body);
        });
    }

    fn statement(&mut self, statement: &mut Statement) {
        match &mut statement.kind {
            StatementKind::Assign { target, value } => {
                match self.property_assignment(target, value) {
                    Some(call) => {
                        statement.kind = StatementKind::Call(call);
                        self.statement(statement);
                    }
                    None => self.assignment(std::slice::from_mut(target), value),
                }
            }
            StatementKind::AssignAll { targets, value } => self.assignment(targets, value),
            StatementKind::Call(call) => {
                if let Some(jump) = self.call_statement(call) {
                    statement.kind = jump;
                    self.statement(statement);
                }
            }
            StatementKind::Evaluate(expression) => _ = self.expression(expression),
            StatementKind::Declare(declaration) => self.declaration(declaration),
            StatementKind::If { arms, otherwise } => {
                for arm in arms {
                    self.header(&mut arm.condition);
                    self.scoped(|checker| checker.statements(&mut arm.body));
                }
                self.scoped(|checker| {
                    checker.statements(otherwise.as_deref_mut().unwrap_or_default())
                });
            }
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body }
            | StatementKind::DoWhile { body, condition } => {
                self.header(condition);
                self.loop_body(body);
            }
            StatementKind::Repeat { body, until } => {
                self.loop_body(body);
                until.iter_mut().for_each(|condition| self.header(condition));
            }
            StatementKind::Loop { setup, condition, update, body } => self.scoped(|checker| {
                checker.statements(setup);
                checker.header(condition);
                checker.statements(update);
                checker.loop_body(body);
            }),
            StatementKind::Count(count) => self.count(count),
            StatementKind::For(for_loop) => self.for_loop(for_loop),
            StatementKind::With(with) => self.with(with),
            StatementKind::Block(block) => self.scoped(|checker| checker.block(block)),
            StatementKind::Goto(destination) => {
                _ = self.expect(destination, TypeId::LABEL, ValueRole::Destination)
            }
            StatementKind::Break if !self.context.can_break => self.stray_jump(statement.span),
            StatementKind::Continue if !self.context.in_loop => self.stray_jump(statement.span),
            StatementKind::Return(value) => self.return_statement(value.as_mut(), statement.span),
            StatementKind::Invalid(error) => self.mark_failed(error),
            StatementKind::Break
            | StatementKind::Continue
            | StatementKind::Halt
            | StatementKind::Label(_) => {}
        }
    }

    /// Checks a call statement. For a built-in that jumps, such as `exit`, gives the statement that
    /// replaces the call.
    fn call_statement(&mut self, call: &mut Call) -> Option<StatementKind> {
        match (
            self.call(call, CallUsage::Statement),
            call.builtin.map(|builtin| &builtin.definition),
        ) {
            (TypeId::VOID, Some(Definition::Intrinsic(intrinsic))) => match intrinsic {
                Intrinsic::Break => Some(StatementKind::Break),
                Intrinsic::Continue => Some(StatementKind::Continue),
                Intrinsic::Exit => Some(StatementKind::Return(call.arguments.pop())),
                Intrinsic::Halt => Some(StatementKind::Halt),
                _ => None,
            },
            (TypeId::VOID | TypeId::UNKNOWN, _) => None,
            _ => {
                self.warn_if_unportable(Form::DroppedResult, call.span);
                None
            }
        }
    }

    /// Checks the condition of an `if` or a loop. An error in it invalidates only the condition,
    /// and not the whole statement with its body.
    fn header(&mut self, condition: &mut Expr) {
        self.confine_errors(condition.span, |checker| checker.condition(condition));
    }

    fn stray_jump(&mut self, span: Span) {
        let keyword = self.quote(span);
        let problem = if self.rules.ignores_stray_break {
            Naming::BreakOutsideLoop { keyword }
        } else {
            Naming::JumpOutsideLoop { keyword }
        };
        self.report(Diagnostic::new(problem, span));
    }

    fn return_statement(&mut self, value: Option<&mut Expr>, span: Span) {
        let function = self.context.routine.and_then(|id| {
            let signature =
                self.model.signature(id).filter(|signature| signature.result != TypeId::VOID)?;
            Some((self.model[id].name.clone(), signature.result, signature.result_variable))
        });
        match (function, value) {
            (Some((name, result, _)), Some(value)) => {
                self.expect(value, result, ValueRole::Result { name });
                self.note_result(value);
            }
            (Some((_, _, Some(_))), None) => {}
            (Some((name, result, None)), None) => {
                self.report(Diagnostic::new(
                    Typing::MissingResult { name, wanted: self.describe(result) },
                    span,
                ));
            }
            (None, Some(value)) => {
                self.expression(value);
                let error = self.surplus_result(value, span);
                self.report(error);
            }
            (None, None) => self.warn_if_unportable(Form::BareReturn, span),
        }
    }
}
