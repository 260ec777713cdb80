//! Call by name.
//!
//! Such an argument is a closure over a *thunk*: a routine of a request and a value. It is asked for
//! the argument's value, or for its location, or to store the value at a location that it gave,
//! or to do the last two at once.
//! Converting between the types of the parameter and the argument is thus the thunk's business.

use super::Desugarer;
use super::nesting::Slot;
use super::places::Target;
use super::storage::Home;
use crate::backend::ir::{Expr, Heading, Local, Operation, Origin, Place, Statement};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Fault, FaultRemark};
use crate::base::source::Span;
use crate::frontend::ast::{self, ExprKind, TypeId};
use crate::frontend::rules::Relation;

/// No location is negative, so any other request is a location to store at.
const ASSIGN: i64 = -3;
const EVALUATE: i64 = -2;
const LOCATE: i64 = -1;

const REQUEST: Local = Local(0);
const VALUE: Local = Local(1);

/// A use of a parameter that was passed by name.
#[derive(Clone, Copy)]
pub struct Named {
    pub thunk: Slot,
    pub ty: TypeId,
    pub span: Span,
}

/// An argument. An [adapter](super::adapters) passes on parameters that no expression names.
#[derive(Clone, Copy)]
pub enum Actual<'a> {
    Written(&'a ast::Expr),
    Named(Named),
}

impl Actual<'_> {
    fn ty_and_span(self) -> (TypeId, Span) {
        match self {
            Self::Written(&ast::Expr { ty, span, .. }) | Self::Named(Named { ty, span, .. }) => {
                (ty, span)
            }
        }
    }
}

impl Desugarer<'_> {
    pub(super) fn actual<'e>(&self, expression: &'e ast::Expr) -> Actual<'e> {
        if let ExprKind::Name(name) = &expression.kind
            && let Some(&Home::Thunk(thunk)) =
                name.symbol.and_then(|symbol| self.homes.get(&symbol))
        {
            return Actual::Named(Named { thunk, ty: expression.ty, span: expression.span });
        }
        Actual::Written(expression)
    }

    pub(super) fn actual_as(&mut self, actual: Actual, wanted: TypeId) -> Expr {
        match actual {
            Actual::Written(expression) => self.value_as(expression, wanted),
            Actual::Named(named) => self.coerce(self.evaluate(named), named.ty, wanted, named.span),
        }
    }

    fn request(&self, parameter: Named, request: Expr, value: Expr) -> Expr {
        let thunk = Expr::Load(self.slot_place(parameter.thunk));
        Expr::IndirectCall(Box::new(thunk), vec![request, value], parameter.span)
    }

    pub(super) fn evaluate(&self, parameter: Named) -> Expr {
        self.request(parameter, Expr::constant(EVALUATE), Expr::Constant(0))
    }

    pub(super) fn locate(&self, parameter: Named) -> Target {
        Target::Named(parameter, self.request(parameter, Expr::constant(LOCATE), Expr::Constant(0)))
    }

    /// A thunk is older than the running call and cannot change its locals, so it may as well find
    /// its variable after such a `value` is read.
    pub(super) fn store_by_name(&self, parameter: Named, location: Expr, value: Expr) -> Expr {
        let request = match (&location, &value) {
            (Expr::IndirectCall(..), Expr::Constant(_) | Expr::Load(Place::Local(_))) => {
                Expr::constant(ASSIGN)
            }
            _ => location,
        };
        self.request(parameter, request, value)
    }

    /// The closure to pass for a parameter of type `formal`.
    pub(super) fn thunk(&mut self, actual: Actual, formal: TypeId) -> Expr {
        let origin = match actual {
            Actual::Named(named) if named.ty == formal => {
                return Expr::Load(self.slot_place(named.thunk));
            }
            Actual::Named(_) => Origin::Adapter,
            Actual::Written(_) => Origin::Argument,
        };
        let thunk = self.reserve_routine(self.depth());
        let heading = Heading { name: String::new(), span: actual.ty_and_span().1, origin };
        self.build_routine(thunk, heading, 2, |this| match actual {
            Actual::Named(named) => this.variable_thunk(this.locate(named), actual, formal),
            Actual::Written(expression) if this.is_assignable(expression) => {
                let target = this.target(expression);
                this.variable_thunk(target, actual, formal);
            }
            Actual::Written(expression) => this.value_thunk(expression, formal),
        });
        self.closure(thunk)
    }

    fn is_assignable(&self, expression: &ast::Expr) -> bool {
        self.model.is_variable(expression)
            && !matches!(expression.kind, ExprKind::Parenthesized(_))
            && self.model.types.rank(expression.ty) == 0
            && expression.ty != TypeId::LABEL
    }

    fn value_thunk(&mut self, expression: &ast::Expr, formal: TypeId) {
        self.answer(EVALUATE, expression.span, |this| this.value_as(expression, formal));
        let refusal = Diagnostic::new(Fault::NotAVariable, expression.span)
            .with_label(expression.span, FaultRemark::PassedHere);
        self.frame.emit(Statement::Fail(Box::new(refusal)));
    }

    fn variable_thunk(&mut self, target: Target, actual: Actual, formal: TypeId) {
        let (ty, span) = actual.ty_and_span();
        let storing = self.frame.label();
        let is_location = Expr::binary(
            Operation::Compare(Relation::Greater),
            REQUEST.into(),
            Expr::constant(LOCATE),
            span,
        );
        self.frame.jump_if(is_location, true, storing);
        // A parameter may stand for an expression, which has a value but no location.
        let found = if matches!(target, Target::Named(..)) { target } else { self.pin(target) };
        self.answer(EVALUATE, span, |this| {
            this.coerce(this.load(found.clone(), ty, span), ty, formal, span)
        });
        self.answer(LOCATE, span, |_| found.clone().location());
        let store = |this: &mut Self, target| {
            let value = this.coerce(VALUE.into(), formal, ty, span);
            this.store(target, ty, value, span);
            this.frame.emit(Statement::Return(None));
        };
        store(self, found.clone());
        self.frame.place(storing);
        store(self, found.at(REQUEST.into()));
    }

    fn answer(&mut self, request: i64, span: Span, value: impl FnOnce(&mut Self) -> Expr) {
        let other = self.frame.label();
        let is_asked = Expr::binary(
            Operation::Compare(Relation::Equal),
            REQUEST.into(),
            Expr::constant(request),
            span,
        );
        self.frame.jump_if(is_asked, false, other);
        let value = value(self);
        self.frame.emit(Statement::Return(Some(value)));
        self.frame.place(other);
    }
}
