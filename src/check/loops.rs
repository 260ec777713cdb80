//! Loops that give a variable a series of values.

use super::{Checker, TypeId};
use crate::ast::{Count, Expr, For, ForElement, Statement};
use crate::diagnostics::catalog::Role;
use crate::dialect::Counting;

impl Checker<'_> {
    pub(super) fn loop_body(&mut self, body: &mut [Statement]) {
        let was_in_loop = std::mem::replace(&mut self.context.in_loop, true);
        self.statements(body);
        self.context.in_loop = was_in_loop;
    }

    pub(super) fn count(&mut self, count: &mut Count) {
        let widest =
            if self.rules.counting == Counting::Plain { TypeId::REAL } else { TypeId::INTEGER };
        let wanted = self.counter(&mut count.counter, widest);
        for value in [&mut count.first, &mut count.last].into_iter().chain(&mut count.step) {
            self.expect(value, wanted, Role::CountValue);
        }
        self.loop_body(&mut count.body);
    }

    pub(super) fn for_loop(&mut self, For { variable, elements, body }: &mut For) {
        self.counter(variable, TypeId::REAL);
        for element in elements {
            let values = match element {
                ForElement::Value(value) => vec![value],
                ForElement::Step { first, step, limit } => vec![first, step, limit],
                ForElement::While { value, condition } => {
                    self.condition(condition);
                    vec![value]
                }
            };
            values
                .into_iter()
                .for_each(|value| _ = self.expect(value, TypeId::REAL, Role::CountValue));
        }
        self.scoped(|checker| {
            checker.declare_labels(body);
            checker.loop_body(body);
        });
    }

    /// The type of a loop's variable, which must fit in `widest`.
    fn counter(&mut self, counter: &mut Expr, widest: TypeId) -> TypeId {
        self.target(counter);
        if self.require(counter, widest, Role::Counter) { counter.ty } else { TypeId::UNKNOWN }
    }
}
