//! ALGOL's `for` loop over a list of elements. Steps and limits are re-evaluated at every
//! iteration.

use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, JumpLabel, Operation, Statement, StatementPart};
use crate::base::source::Span;
use crate::frontend::ast::{self, For, ForElement, TypeId};
use crate::frontend::check::Types;
use crate::frontend::rules::{Operator, Relation};
use crate::runtime::Value;

impl Desugarer<'_> {
    /// Compiles a `for` list. With one element the body is inlined in its loop. Several elements
    /// share one copy of the body, and a local records which of them to resume.
    pub(super) fn for_loop(&mut self, For { variable, elements, body }: &For) {
        if let [ForElement::Each(collection)] = elements.as_slice() {
            return self.for_each(variable, collection, body);
        }
        if let [element] = elements.as_slice() {
            return self.for_element(variable, element, |this| this.statements(body));
        }
        let (current, shared, end) = (self.frame.local(), self.frame.label(), self.frame.label());
        let resumptions: Vec<_> = elements.iter().map(|_| self.frame.label()).collect();
        for ((element, &resumption), number) in elements.iter().zip(&resumptions).zip(0..) {
            self.for_element(variable, element, |this| {
                this.frame.assign(current, Expr::Constant(number));
                this.frame.emit(Statement::Jump(shared));
                this.frame.place(resumption);
            });
        }
        self.frame.emit(Statement::Jump(end));
        self.frame.place(shared);
        self.statements(body);
        for (resumption, number) in resumptions.into_iter().zip(0..) {
            let is_current = Expr::binary(
                Operation::Compare(Relation::Equal),
                current.into(),
                Expr::Constant(number),
                variable.span,
            );
            self.frame.jump_if(is_current, true, resumption);
        }
        self.frame.place(end);
    }

    fn for_element(
        &mut self,
        variable: &ast::Expr,
        element: &ForElement,
        body: impl FnOnce(&mut Self),
    ) {
        let [top, test, exit] = [(); 3].map(|()| self.frame.label());
        self.frame.emit(Statement::At(variable.span));
        match element {
            ForElement::Value(value) => {
                self.take_value(variable, value);
                body(self);
            }
            ForElement::Each(_) => unchecked(),
            ForElement::While { value, condition } => {
                self.frame.emit(Statement::Jump(test));
                self.place_test_label(top, true);
                body(self);
                self.frame.place(test);
                self.take_value(variable, value);
                self.test(condition, true, top);
            }
            ForElement::Step { first, step, limit } => {
                self.probe_before(StatementPart::Test, variable.span.to(limit.span));
                self.assignment(variable, first);
                self.scoped(|this| this.test_limit(variable, [step, limit], [top, exit]));
                self.frame.emit(Statement::Jump(exit));
                self.place_test_label(top, true);
                body(self);
                self.frame.emit(Statement::At(variable.span.to(limit.span)));
                self.probe_before(StatementPart::Test, variable.span.to(limit.span));
                self.scoped(|this| this.advance(variable, step));
                self.scoped(|this| this.test_limit(variable, [step, limit], [top, exit]));
            }
        }
        self.place_test_label(exit, false);
    }

    fn take_value(&mut self, variable: &ast::Expr, value: &ast::Expr) {
        self.probe_before(StatementPart::Clause, variable.span.to(value.span));
        self.assignment(variable, value);
        self.probe_after();
    }

    fn advance(&mut self, variable: &ast::Expr, step: &ast::Expr) {
        let ty = Types::arithmetic(variable.ty, step.ty);
        self.store_in(variable, ty, variable.span, |this| {
            let operands = [variable, step].map(|operand| this.value_as(operand, ty));
            this.apply_operator(Operator::Add, ty, operands, step.span)
        });
    }

    /// Jumps to `top` unless the variable has passed the limit in the direction of the step.
    fn test_limit(
        &mut self,
        variable: &ast::Expr,
        [step, limit]: [&ast::Expr; 2],
        [top, exit]: [JumpLabel; 2],
    ) {
        self.frame.emit(Statement::At(variable.span.to(limit.span)));
        let exact = |left, right| {
            if (left, right) == (TypeId::INTEGER, TypeId::INTEGER) { left } else { TypeId::REAL }
        };
        let (ty, step_type, span) =
            (exact(variable.ty, limit.ty), exact(step.ty, step.ty), limit.span);
        let mut values = [(variable, ty), (limit, ty), (step, step_type)]
            .map(|(value, ty)| self.value_as(value, ty));
        if !values.iter().all(Expr::is_safe_to_skip) {
            values = values.map(|value| self.frame.keep(value));
        }
        let [value, limit, step] = values;
        let within = |this: &Self, relation| {
            this.compare(relation, ty, [value.clone(), limit.clone()], span)
        };
        let (rising, falling) =
            (within(self, Relation::LessOrEqual), within(self, Relation::GreaterOrEqual));
        match step {
            // A positive real is also positive when its word is read as an integer.
            Expr::Constant(word) if i64::from_word(word) > 0 => {
                self.frame.jump_if(rising, true, top)
            }
            _ => {
                let not_rising = self.frame.label();
                self.jump_on_sign(&step, step_type, Relation::LessOrEqual, not_rising, span);
                self.frame.jump_if(rising, true, top);
                self.frame.emit(Statement::Jump(exit));
                self.frame.place(not_rising);
                self.frame.jump_if(falling, true, top);
                self.jump_on_sign(&step, step_type, Relation::Equal, top, span);
            }
        }
    }

    fn jump_on_sign(
        &mut self,
        number: &Expr,
        ty: TypeId,
        relation: Relation,
        target: JumpLabel,
        span: Span,
    ) {
        self.frame.jump_if(
            self.compare(relation, ty, [number.clone(), Expr::Constant(0)], span),
            true,
            target,
        );
    }
}
