//! Loops. Each has its test at the bottom, so an iteration takes one jump.

use super::Desugarer;
use super::frame::BreakTargets;
use crate::backend::ir::{
    Arithmetic, Count, Expr, JumpLabel, Local, Operation, Statement, StatementPart, WordPlace,
};
use crate::base::source::Span;
use crate::frontend::ast::{self, TypeId};
use crate::frontend::rules::{Counting, Relation};
use crate::runtime::Value;

impl Desugarer<'_> {
    pub(super) fn while_loop(
        &mut self,
        condition: &ast::Expr,
        body: &[ast::Statement],
        update: &[ast::Statement],
    ) {
        let [top, exit] = [(); 2].map(|()| self.frame.label());
        self.test(condition, false, exit);
        self.place_test_label(top, true);
        self.loop_body(body, exit);
        self.statements(update);
        self.test(condition, true, top);
        self.place_test_label(exit, false);
    }

    /// Compiles a loop that tests after its body. With `test = (condition, value)` it repeats while
    /// the condition equals the value; with `None` it repeats forever.
    pub(super) fn repeat_loop(
        &mut self,
        body: &[ast::Statement],
        test: Option<(&ast::Expr, bool)>,
        span: Span,
    ) {
        let [top, exit] = [(); 2].map(|()| self.frame.label());
        let goes_on = test.is_some_and(|(_, goes_on)| goes_on);
        self.place_test_label(top, goes_on);
        self.loop_body(body, exit);
        match test {
            Some((condition, _)) => self.test(condition, goes_on, top),
            None => {
                self.frame.emit(Statement::At(span));
                self.probe_before(StatementPart::Closer, span);
                self.frame.emit(Statement::Jump(top));
            }
        }
        self.place_test_label(exit, !goes_on);
    }

    pub(super) fn loop_body(&mut self, body: &[ast::Statement], end: JumpLabel) {
        self.frame.exits.push(BreakTargets { end, is_loop: true, next_iteration: None });
        self.statements(body);
        if let Some(next_iteration) = self.frame.exits.pop().and_then(|exits| exits.next_iteration)
        {
            self.frame.place(next_iteration);
        }
    }

    pub(super) fn continue_loop(&mut self) {
        let unused = self.frame.label();
        let Some(exits) = self.frame.exits.iter_mut().rfind(|exits| exits.is_loop) else { return };
        let next_iteration = *exits.next_iteration.get_or_insert(unused);
        self.frame.emit(Statement::Jump(next_iteration));
    }

    pub(super) fn counted_loop(&mut self, count: &ast::Count, span: Span) {
        let [top, exit] = [(); 2].map(|()| self.frame.label());
        let header =
            span.to(count.step.iter().fold(count.last.span, |last, step| last.max(step.span)));
        self.frame.emit(Statement::At(header));
        self.probe_before(StatementPart::Test, header);
        let (state, limit, step) = self.count_state(count, header);

        let variable = self.place(&count.counter);
        let counter = match variable {
            WordPlace::Local(local) => local,
            _ => self.frame.local(),
        };
        let counted = Count { state, counter, is_real: count.counter.ty == TypeId::REAL };
        let ends_at_limit = self.rules.counting == Counting::ToTheLimit;
        if ends_at_limit {
            self.frame.emit(Statement::Assign(variable.clone(), state.into()));
            self.probe_write(variable.clone().address(), count.counter.ty);
        }
        self.frame.emit(Statement::StartCount { count: counted, exit });
        for (value, written) in [(state.into(), &count.first), (limit.clone(), &count.last)] {
            let checked = self.coerce(
                value,
                self.model.declared_type(written),
                count.counter.ty,
                written.span,
            );
            if matches!(checked, Expr::Fit(..)) {
                self.frame.emit(Statement::Evaluate(checked));
            }
        }
        self.frame.place(top);
        if !matches!(variable, WordPlace::Local(_)) {
            self.frame.emit(Statement::Assign(variable.clone(), counter.into()));
        }
        self.probe_write(variable.clone().address(), count.counter.ty);
        self.probe_test_result(true);
        self.loop_body(&count.body, exit);
        self.frame.emit(Statement::At(header));
        self.probe_before(StatementPart::Test, header);
        self.frame.emit(Statement::NextIteration { count: counted, body: top });
        if ends_at_limit {
            self.frame.emit(Statement::Assign(variable, final_value(state, limit, step, header)));
        }
        self.place_test_label(exit, false);
    }

    /// Initialises the state locals of a counted loop. Returns the first of them, and expressions
    /// that read the limit and the step.
    fn count_state(&mut self, count: &ast::Count, span: Span) -> (Local, Expr, Expr) {
        let (ty, [current, last, step, _]) =
            (self.model.types.base(count.counter.ty), [(); 4].map(|()| self.frame.local()));
        let first = self.value_as(&count.first, ty);
        self.frame.assign(current, first);
        let limit = self.value_as(&count.last, ty);
        let limit = self.frame.keep(limit);
        self.frame.assign(last, limit.clone());
        let ty = if ty == TypeId::REAL { ty } else { TypeId::INTEGER };
        let stride = match &count.step {
            Some(step) => self.value_as(step, ty),
            None => self.convert(Expr::Constant(1), TypeId::INTEGER, ty, span),
        };
        let stride = self.frame.keep(stride);
        self.frame.assign(step, stride.clone());
        (current, limit, stride)
    }
}

/// The counter's value after the last iteration: the limit when counting up, and one step past the
/// last value when counting down.
fn final_value(current: Local, limit: Expr, step: Expr, span: Span) -> Expr {
    let beyond =
        Expr::binary(Operation::Integer(Arithmetic::Add), current.into(), step.clone(), span);
    match step {
        Expr::Constant(step) if i64::from_word(step) > 0 => limit,
        Expr::Constant(_) => beyond,
        _ => {
            let rises =
                Expr::binary(Operation::Compare(Relation::Greater), step, Expr::Constant(0), span);
            Expr::conditional(rises, limit, beyond)
        }
    }
}
