//! Loop bodies, and the headers of counted and `for` loops.

use super::{Checker, StatementContext, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Typing, ValueRole};
use crate::frontend::ast::{Count, Expr, For, ForElement, Statement};
use crate::frontend::rules::Counting;

impl Checker<'_> {
    pub(super) fn loop_body(&mut self, body: &mut [Statement]) {
        let outer = self.context;
        self.context = StatementContext { in_loop: true, can_break: true, ..outer };
        self.scoped_body(body);
        self.context = outer;
    }

    pub(super) fn count(&mut self, count: &mut Count) {
        let ty = self.target(&mut count.counter);
        self.note_counter(&count.counter);
        let wanted = match self.rules.counting {
            _ if ty != TypeId::UNKNOWN && !self.model.is_addressable(&count.counter) => {
                self.reject(self.role_mismatch(&count.counter, TypeId::INTEGER, ValueRole::Counter))
            }
            Counting::Plain if self.model.types.is_ordinal(ty) => self.model.types.base(ty),
            Counting::Plain if self.rules.narrows() => self.counter(&count.counter, TypeId::REAL),
            _ => self.counter(&count.counter, TypeId::INTEGER),
        };
        for value in [&mut count.first, &mut count.last] {
            self.expect(value, wanted, ValueRole::CountValue);
        }
        if let Some(step) = &mut count.step {
            self.expect(
                step,
                if self.model.types.is_ordinal(wanted) { TypeId::INTEGER } else { wanted },
                ValueRole::CountValue,
            );
        }
        let outer = self.changes.counters.len();
        self.changes.counters.extend(count.counter.variable().and_then(|name| name.symbol));
        self.loop_body(&mut count.body);
        self.changes.counters.truncate(outer);
    }

    pub(super) fn for_loop(&mut self, For { variable, elements, body }: &mut For) {
        self.target(variable);
        if !matches!(elements[..], [ForElement::Each(_)]) {
            self.counter(variable, TypeId::REAL);
        }
        for element in elements {
            let values = match element {
                ForElement::Value(value) => vec![value],
                ForElement::Each(collection) => {
                    self.collection(variable, collection);
                    continue;
                }
                ForElement::Step { first, step, limit } => vec![first, step, limit],
                ForElement::While { value, condition } => {
                    self.condition(condition);
                    vec![value]
                }
            };
            values
                .into_iter()
                .for_each(|value| _ = self.expect(value, TypeId::REAL, ValueRole::CountValue));
        }
        self.loop_body(body);
    }

    /// Checks that `collection` has elements, and that they fit the checked `variable`.
    fn collection(&mut self, variable: &Expr, collection: &mut Expr) {
        // Texts and reals make no set, so `for s in ['um', 'dois']` loops over an array.
        if !self.model.types.is_ordinal(variable.ty)
            && self.array_constructor(collection, variable.ty).is_some()
        {
            return;
        }
        self.type_or_value(collection);
        let (types, ty) = (&self.model.types, collection.ty);
        let element = match types[ty] {
            _ if self.model.is_type_name(collection) => types.is_ordinal(ty).then_some(ty),
            Type::Set { element: TypeId::VOID } => Some(variable.ty),
            Type::Set { element } => Some(element),
            Type::Character => Some(ty),
            _ => types.indexed(ty).map(|(_, element)| element),
        };
        match element {
            Some(element) => {
                self.store(variable, &Expr { ty: types.base(element), ..collection.clone() })
            }
            None => {
                let problem =
                    Typing::Transfer { name: "for ... in".to_owned(), found: self.describe(ty) };
                self.report(Diagnostic::new(problem, collection.span));
            }
        }
    }

    /// The type of a loop's checked counter, which must fit in the type `widest`.
    fn counter(&mut self, counter: &Expr, widest: TypeId) -> TypeId {
        if self.require(counter, widest, ValueRole::Counter) { counter.ty } else { TypeId::UNKNOWN }
    }
}
