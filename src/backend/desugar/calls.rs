//! Calls to natives and to the program's own routines.

use super::conversions::unbox;
use super::thunks::Actual;
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Statement, WordPlace};
use crate::base::source::Span;
use crate::frontend::ast::{self, Call, ExprKind, Passing, SymbolId, TypeId};
use crate::frontend::check::{Parameter, Signature, SymbolKind, Type};
use crate::frontend::rules::{Definition, Outputs};
use crate::runtime::library::array;
use crate::runtime::{Kind, Native};

impl Desugarer<'_> {
    pub(super) fn call_statement(&mut self, call: &Call) {
        match call.builtin.map(|builtin| &builtin.definition) {
            Some(&Definition::Intrinsic(intrinsic)) => self.intrinsic_statement(call, intrinsic),
            Some(Definition::Assigning(_)) => {
                let (Some(native), Some(variable)) = (call.native, call.arguments.last()) else {
                    unchecked()
                };
                self.store_in(variable, native.result.into(), call.span, |this| {
                    this.invoke(call).0
                });
            }
            Some(&Definition::Updating(position, _)) => self.updating_call(call, position),
            Some(Definition::Storing(overloads)) => _ = self.storing_call(call, overloads),
            _ => {
                let (call, _) = self.invoke(call);
                self.frame.emit(Statement::Evaluate(call));
            }
        }
    }

    fn updating_call(&mut self, call: &Call, position: usize) {
        let (Some(native), variable) = (call.native, &call.arguments[position]) else {
            unchecked()
        };
        let target = self.pinned(variable);
        let argument =
            |(index, (argument, &kind)): (usize, (&ast::Expr, &Kind))| match index == position {
                true => self.coerce(
                    self.load(target.clone(), variable.ty, variable.span),
                    variable.ty,
                    kind.into(),
                    variable.span,
                ),
                false => self.value_as(argument, kind.into()),
            };
        let result = Expr::Native(
            native,
            call.arguments.iter().zip(native.parameters).enumerate().map(argument).collect(),
            call.span,
        );
        let result = self.coerce(result, native.result.into(), variable.ty, call.span);
        self.store(target, variable.ty, result, call.span);
    }

    /// Stores the outputs of a call, and returns the expression for its result if it has one.
    fn storing_call(&mut self, call: &Call, overloads: &[Outputs]) -> Option<Expr> {
        let is_chosen = |overload: &&Outputs| {
            overload.arity() == call.arguments.len()
                && call.native.is_some_and(|native| std::ptr::eq(native, overload.values[0]))
        };
        let Some(overload) = overloads.iter().find(is_chosen) else { unchecked() };
        let mut inputs = Vec::new();
        for (argument, &kind) in call.arguments.iter().zip(overload.inputs()) {
            let value = self.value_as(argument, kind.into());
            inputs.push(self.frame.keep(value));
        }
        for (variable, native) in call.arguments[inputs.len()..].iter().zip(overload.values) {
            self.store_in(variable, native.result.into(), call.span, |_| {
                Expr::Native(native, inputs.clone(), call.span)
            });
        }
        overload.result.map(|native| Expr::Native(native, inputs, call.span))
    }

    /// Lays out the list of a [`Definition::Formatting`] call, and calls `native` on it.
    fn formatting_call(&mut self, call: &Call, native: &'static Native) -> Expr {
        let ExprKind::Set(members) = &call.arguments[1].kind else { unchecked() };
        self.sequence(|this| {
            let count = members.len() as u64;
            let list = Expr::from(this.frame.allocate(Expr::Constant(2 * count)));
            let text = this.value_as(&call.arguments[0], TypeId::TEXT);
            let text = this.frame.keep(text);
            for (position, member) in (0..).zip(members) {
                let kind = match member.first.ty {
                    TypeId::INTEGER => Kind::Integer,
                    TypeId::REAL => Kind::Real,
                    _ => Kind::Text,
                };
                let words = [Expr::constant(kind), this.value_as(&member.first, kind.into())];
                for (offset, word) in (2 * position..).zip(words) {
                    this.frame.emit(Statement::Assign(list.clone().offset(offset).place(), word));
                }
            }
            Expr::Native(native, vec![text, list, Expr::Constant(count)], call.span)
        })
    }

    /// The result of a call, as a value of type `ty`.
    pub(super) fn call(&mut self, call: &Call, ty: TypeId) -> Expr {
        match call.builtin.map(|builtin| builtin.definition) {
            Some(Definition::Intrinsic(intrinsic)) => self.intrinsic_value(call, intrinsic),
            Some(Definition::Storing(overloads)) => self
                .sequence(|this| this.storing_call(call, overloads).unwrap_or_else(|| unchecked())),
            _ => {
                let (result, found) = self.invoke(call);
                self.coerce(result, found, ty, call.span)
            }
        }
    }

    /// Returns the expression for a call, and the type of its result.
    fn invoke(&mut self, call: &Call) -> (Expr, TypeId) {
        if let Some(Definition::Formatting(native)) = call.builtin.map(|it| it.definition) {
            return (self.formatting_call(call, native), native.result.into());
        }
        if let Some(power) = self.power_formula(call) {
            return (power, TypeId::REAL);
        }
        let actuals: Vec<_> = call.arguments.iter().map(|argument| self.actual(argument)).collect();
        match (call.native, call.name.symbol.map(|symbol| (symbol, &self.model[symbol].kind))) {
            (Some(native), _) => {
                (self.native_call(native, &actuals, call.span), native.result.into())
            }
            (_, Some((routine, SymbolKind::Routine(signature)))) => {
                (self.routine_call(routine, &actuals, call.span), signature.result)
            }
            (_, Some((_, &SymbolKind::Type(ty)))) => (self.cast(&call.arguments[0], ty), ty),
            (_, Some((_, &SymbolKind::Variable(ty)))) => {
                let mut routine = self.value(&ast::Expr {
                    kind: ExprKind::Name(call.name.clone()),
                    span: call.name.span,
                    ty,
                });
                if let Type::Routine { parameters: Some(parameters), result } =
                    &self.model.types[ty]
                {
                    let signature = Signature {
                        parameters: parameters.clone(),
                        result: *result,
                        result_variable: None,
                        is_pure: false,
                    };
                    let indirect = |_: &Self, arguments| {
                        Expr::IndirectCall(Box::new(routine), arguments, call.span)
                    };
                    return (self.typed_call(&signature, &actuals, indirect), *result);
                }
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
        let (Some(signature), callee) = (self.model.signature(routine), self.declared[&routine])
        else {
            unchecked()
        };
        self.typed_call(signature, actuals, |this, mut arguments| {
            arguments.extend(this.link_argument(callee));
            Expr::Call(callee.id, arguments, span)
        })
    }

    /// Prepares the arguments as `signature` requires, and has `make` build the call from them.
    fn typed_call(
        &mut self,
        signature: &Signature,
        actuals: &[Actual],
        make: impl FnOnce(&Self, Vec<Expr>) -> Expr,
    ) -> Expr {
        let model = self.model;
        self.sequence(|this| {
            // Storage must be allocated in the order of its owners, so the result's comes before
            // any that the arguments allocate.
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
            arguments.extend(result.map(Expr::from));
            make(this, arguments)
        })
    }

    fn argument(&mut self, actual: Actual, Parameter { ty, passing }: Parameter) -> Expr {
        let types = &self.model.types;
        match (passing, actual) {
            (Passing::Name, _) => self.thunk(actual, ty),
            (Passing::Reference, Actual::Expression(argument)) if !types.is_open(ty) => {
                if self.model.is_addressable(argument) {
                    return self.place(argument).address();
                }
                let value = self.value_as(argument, ty);
                if types.is_aggregate(ty) {
                    value
                } else {
                    self.sequence(|this| WordPlace::Local(this.frame.store(value)).address())
                }
            }
            // The callee may modify the array, so a constant array is passed as a copy.
            (Passing::Reference, Actual::Expression(argument)) if self.is_in_constant(argument) => {
                self.sequence(|this| {
                    let original = this.value_as(argument, ty);
                    this.copy_open_array(original, &array::COPY, argument.span).1
                })
            }
            _ => self.actual_as(actual, ty),
        }
    }

    fn is_in_constant(&self, argument: &ast::Expr) -> bool {
        let symbol = argument.variable().and_then(|name| name.symbol);
        symbol.is_some_and(|id| matches!(self.model[id].kind, SymbolKind::Constant(..)))
    }

    /// Delays reading the `var` arguments that were optimised to by-value (`by_value`) until all
    /// the others are evaluated: in `f(x, g())`, `g` may change `x`.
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
