//! Call by name.
//!
//! A by-name argument is passed as a closure over a *thunk*: a routine that takes a request and a
//! value. It can return the argument's value, return its location, store at a location that it
//! returned, or locate and store at once. The thunk also converts between the types of the argument
//! and the parameter.

use super::Desugarer;
use super::nesting::FrameSlot;
use super::places::Lvalue;
use super::storage::Home;
use crate::backend::ir::{Expr, Local, Operation, Origin, RoutineHeader, Statement, WordPlace};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Fault, FaultHint};
use crate::base::source::Span;
use crate::frontend::ast::{self, ExprKind, TypeId};
use crate::frontend::rules::Relation;

/// The value of a thunk's first argument that asks it to locate the by-name argument and store in
/// it. Such codes are negative, since any other value is a location to store at.
const ASSIGN: i64 = -3;
const EVALUATE: i64 = -2;
const LOCATE: i64 = -1;

const REQUEST: Local = Local(0);
const VALUE: Local = Local(1);

/// A use of a parameter that was passed by name.
#[derive(Clone, Copy)]
pub struct ByNameParameter {
    pub thunk: FrameSlot,
    pub ty: TypeId,
    pub span: Span,
}

/// An actual argument: an expression, or a by-name parameter (as [adapters](super::adapters) pass).
#[derive(Clone, Copy)]
pub enum Actual<'a> {
    Expression(&'a ast::Expr),
    ByName(ByNameParameter),
}

impl Actual<'_> {
    fn ty_and_span(self) -> (TypeId, Span) {
        match self {
            Self::Expression(&ast::Expr { ty, span, .. })
            | Self::ByName(ByNameParameter { ty, span, .. }) => (ty, span),
        }
    }
}

impl Desugarer<'_> {
    pub(super) fn actual<'e>(&self, expression: &'e ast::Expr) -> Actual<'e> {
        if let ExprKind::Name(name) = &expression.kind
            && let Some(&Home::Thunk(thunk)) =
                name.symbol.and_then(|symbol| self.homes.get(&symbol))
        {
            return Actual::ByName(ByNameParameter {
                thunk,
                ty: expression.ty,
                span: expression.span,
            });
        }
        Actual::Expression(expression)
    }

    pub(super) fn actual_as(&mut self, actual: Actual, wanted: TypeId) -> Expr {
        match actual {
            Actual::Expression(expression) => self.value_as(expression, wanted),
            Actual::ByName(named) => {
                self.coerce(self.evaluate(named), named.ty, wanted, named.span)
            }
        }
    }

    fn request(&self, parameter: ByNameParameter, request: Expr, value: Expr) -> Expr {
        let thunk = Expr::Load(self.slot_place(parameter.thunk));
        Expr::IndirectCall(Box::new(thunk), vec![request, value], parameter.span)
    }

    pub(super) fn evaluate(&self, parameter: ByNameParameter) -> Expr {
        self.request(parameter, Expr::constant(EVALUATE), Expr::Constant(0))
    }

    pub(super) fn locate(&self, parameter: ByNameParameter) -> Lvalue {
        Lvalue::ByName(
            parameter,
            self.request(parameter, Expr::constant(LOCATE), Expr::Constant(0)),
        )
    }

    /// Stores `value` through a by-name parameter. A thunk cannot change the running call's locals,
    /// so for a constant or a local `value`, one `ASSIGN` request can both locate and store.
    pub(super) fn store_by_name(
        &self,
        parameter: ByNameParameter,
        location: Expr,
        value: Expr,
    ) -> Expr {
        let request = match (&location, &value) {
            (Expr::IndirectCall(..), Expr::Constant(_) | Expr::Load(WordPlace::Local(_))) => {
                Expr::constant(ASSIGN)
            }
            _ => location,
        };
        self.request(parameter, request, value)
    }

    /// The thunk closure to pass for a by-name parameter of type `formal`.
    pub(super) fn thunk(&mut self, actual: Actual, formal: TypeId) -> Expr {
        let origin = match actual {
            Actual::ByName(named) if named.ty == formal => {
                return Expr::Load(self.slot_place(named.thunk));
            }
            Actual::ByName(_) => Origin::Adapter,
            Actual::Expression(_) => Origin::Argument,
        };
        let thunk = self.reserve_routine(self.depth());
        let header = RoutineHeader { name: String::new(), span: actual.ty_and_span().1, origin };
        self.build_routine(thunk, header, 2, |this| match actual {
            Actual::ByName(named) => this.variable_thunk(this.locate(named), actual, formal),
            Actual::Expression(expression) if this.is_assignable(expression) => {
                let target = this.target(expression);
                this.variable_thunk(target, actual, formal);
            }
            Actual::Expression(expression) => this.value_thunk(expression, formal),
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
        let rejection = Diagnostic::new(Fault::NotAVariable, expression.span)
            .with_label(expression.span, FaultHint::PassedHere);
        self.frame.emit(Statement::Fail(Box::new(rejection)));
    }

    fn variable_thunk(&mut self, target: Lvalue, actual: Actual, formal: TypeId) {
        let (ty, span) = actual.ty_and_span();
        let storing = self.frame.label();
        let is_location = Expr::binary(
            Operation::Compare(Relation::Greater),
            REQUEST.into(),
            Expr::constant(LOCATE),
            span,
        );
        self.frame.jump_if(is_location, true, storing);
        // A by-name parameter is not located in advance: its argument may have a value but no
        // location.
        let found = if matches!(target, Lvalue::ByName(..)) { target } else { self.pin(target) };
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
