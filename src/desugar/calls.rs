//! Calls to natives and to the program's own routines.

use super::conversions::unbox;
use super::thunks::Actual;
use super::{Desugarer, unchecked};
use crate::ast::{self, Call, ExprKind, Passing};
use crate::check::{Parameter, SymbolId, SymbolKind, Type, TypeId};
use crate::dialect::{Definition, Intrinsic};
use crate::ir::{Expr, Place, Statement};
use crate::runtime::{Kind, Native};
use crate::source::Span;

impl Desugarer<'_> {
    pub(super) fn call_statement(&mut self, call: &Call) {
        match call.builtin.map(|builtin| &builtin.definition) {
            Some(Definition::Intrinsic(Intrinsic::Read)) => self.read(&call.arguments),
            Some(Definition::Intrinsic(Intrinsic::Write)) => self.write(call, ""),
            Some(Definition::Intrinsic(Intrinsic::WriteLine)) => self.write(call, "\n"),
            Some(Definition::Intrinsic(Intrinsic::Halt)) => self.frame.emit(Statement::Halt),
            Some(Definition::Assigning(_)) => {
                let (Some(native), Some(variable)) = (call.native, call.arguments.last()) else {
                    unchecked()
                };
                self.store_in(variable, native.result.into(), call.span, |this| {
                    this.invoke(call).0
                });
            }
            _ => {
                let (call, _) = self.invoke(call);
                self.frame.emit(Statement::Evaluate(call));
            }
        }
    }

    /// The result of a call, as a value of type `ty`.
    pub(super) fn call(&mut self, call: &Call, ty: TypeId) -> Expr {
        let (result, found) = self.invoke(call);
        self.coerce(result, found, ty, call.span)
    }

    /// Gives the call and the type of its result.
    fn invoke(&mut self, call: &Call) -> (Expr, TypeId) {
        let actuals: Vec<_> = call.arguments.iter().map(|argument| self.actual(argument)).collect();
        match (call.native, call.name.symbol.map(|symbol| (symbol, &self.model[symbol].kind))) {
            (Some(native), _) => {
                (self.native_call(native, &actuals, call.span), native.result.into())
            }
            (_, Some((routine, SymbolKind::Routine(signature)))) => {
                (self.routine_call(routine, &actuals, call.span), signature.result)
            }
            (_, Some((_, &SymbolKind::Variable(ty)))) => {
                let mut routine = self.value(&ast::Expr {
                    kind: ExprKind::Name(call.name.clone()),
                    span: call.name.span,
                    ty,
                });
                if !matches!(self.model.types[ty], Type::Routine { .. }) {
                    routine = unbox(routine, Kind::Routine, call.name.span);
                }
                (self.adapted_call(routine, &call.arguments, call.span), TypeId::DYNAMIC)
            }
            _ => unchecked(),
        }
    }

    pub(super) fn native_call(
        &mut self,
        native: &'static Native,
        actuals: &[Actual],
        span: Span,
    ) -> Expr {
        let arguments = actuals.iter().zip(native.parameters);
        Expr::Native(
            native,
            arguments.map(|(&actual, &kind)| self.actual_as(actual, kind.into())).collect(),
            span,
        )
    }

    pub(super) fn routine_call(
        &mut self,
        routine: SymbolId,
        actuals: &[Actual],
        span: Span,
    ) -> Expr {
        let (model, callee) = (self.model, self.declared[&routine]);
        let Some(signature) = model.signature(routine) else { unchecked() };
        self.sequence(|this| {
            // Storage is taken in the order of its locals, so this comes before any in the arguments.
            let result = model
                .types
                .is_aggregate(signature.result)
                .then(|| this.frame.allocate(Expr::Constant(model.types.words(signature.result))));
            let pairs = actuals.iter().zip(&signature.parameters);
            let mut arguments: Vec<_> = pairs
                .map(|(&actual, &parameter)| {
                    this.argument(actual, this.as_passed(parameter, signature))
                })
                .collect();
            let is_by_value = |&parameter: &Parameter| {
                this.as_passed(parameter, signature).passing != parameter.passing
            };
            let by_value: Vec<_> = signature.parameters.iter().map(is_by_value).collect();
            this.read_late(&mut arguments, &by_value);
            arguments.extend(result.map(Expr::from).into_iter().chain(this.link_argument(callee)));
            Expr::Call(callee.id, arguments, span)
        })
    }

    fn argument(&mut self, actual: Actual, Parameter { ty, passing }: Parameter) -> Expr {
        let types = &self.model.types;
        match (passing, actual) {
            (Passing::Name, _) => self.thunk(actual, ty),
            (Passing::Reference, Actual::Written(argument)) if !types.is_open(ty) => {
                if self.model.is_variable(argument) {
                    return self.place(argument).address();
                }
                let value = self.value_as(argument, ty);
                if types.is_aggregate(ty) {
                    value
                } else {
                    self.sequence(|this| Place::Local(this.frame.store(value)).address())
                }
            }
            _ => self.actual_as(actual, ty),
        }
    }

    /// A variable whose value stands for a reference to it is read after all the other arguments,
    /// since they may change it.
    fn read_late(&mut self, arguments: &mut Vec<Expr>, by_value: &[bool]) {
        let Some(first) = arguments
            .iter()
            .zip(by_value)
            .position(|(argument, &late)| late && matches!(argument, Expr::Load(_)))
        else {
            return;
        };
        if !arguments[first + 1..].iter().any(Expr::has_effects) {
            return;
        }
        let evaluated =
            std::mem::take(arguments).into_iter().zip(by_value).map(|pair| match pair {
                (Expr::Load(place), true) => Expr::Load(self.frame.keep(place.address()).place()),
                (argument, _) => self.frame.keep(argument),
            });
        *arguments = evaluated.collect();
    }
}
