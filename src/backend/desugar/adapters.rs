//! Calls to a routine whose parameters the caller does not know, such as ALGOL's
//! `procedimento p(f); procedimento f; f(1, x)`.
//!
//! The caller passes the address and the length of a list of thunks, one for each argument, which
//! give boxed values. What is passed for the routine is its *adapter*, which checks that list,
//! makes the ordinary call and boxes the result.

use super::nesting::NestedRoutine;
use super::thunks::{Actual, ByNameParameter};
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Local, Origin, RoutineHeader, Statement, WordPlace};
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::ast::{SymbolId, TypeId};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::{Builtin, Definition};
use crate::runtime::Native;
use crate::runtime::library::dynamic;

const LIST: Local = Local(0);
const LENGTH: Local = Local(1);

impl Desugarer<'_> {
    /// Calls a routine whose parameters are unknown here, passing each argument as a thunk.
    /// `routine` evaluates to its adapter: a wrapper that checks the arguments and boxes the
    /// result.
    pub(super) fn adapted_call(
        &mut self,
        routine: Expr,
        arguments: &[ast::Expr],
        span: Span,
    ) -> Expr {
        self.sequence(|this| {
            let list = WordPlace::Local(Local(this.frame.mark())).address();
            for argument in arguments {
                let thunk = this.thunk(this.actual(argument), TypeId::ANY);
                this.frame.store(thunk);
            }
            Expr::IndirectCall(
                Box::new(routine),
                vec![list, Expr::Constant(arguments.len() as u64)],
                span,
            )
        })
    }

    pub(super) fn routine_value(&mut self, routine: SymbolId, span: Span) -> Expr {
        let adapter =
            self.adapters.get(&routine).copied().unwrap_or_else(|| self.adapter(routine, span));
        self.closure(adapter)
    }

    fn adapter(&mut self, routine: SymbolId, span: Span) -> NestedRoutine {
        let adapter =
            self.reserve_routine(self.declared.get(&routine).map_or(0, |declared| declared.parent));
        self.adapters.insert(routine, adapter);
        let symbol = &self.model[routine];
        let header = RoutineHeader { name: symbol.name.clone(), span, origin: Origin::Adapter };
        self.build_routine(adapter, header, 2, |this| {
            let (result, ty) = match &symbol.kind {
                SymbolKind::Routine(signature) => {
                    let actuals = this.unpack(&symbol.name, signature.parameters.len(), span);
                    (this.routine_call(routine, &actuals, span), signature.result)
                }
                SymbolKind::Builtin(builtin) => {
                    let native = this.overload_for_anything(builtin);
                    let actuals = this.unpack(&symbol.name, native.parameters.len(), span);
                    (this.native_call(native, &actuals, span), native.result.into())
                }
                _ => unchecked(),
            };
            let boxed = this.convert(result, ty, TypeId::ANY, span);
            this.frame.emit(Statement::Return(Some(boxed)));
        });
        adapter
    }

    /// The built-in's overload that takes boxed values, or else its last, which is the most
    /// general.
    fn overload_for_anything(&self, builtin: &Builtin) -> &'static Native {
        let Definition::Routine(overloads @ [.., last]) = builtin.definition else { unchecked() };
        let widest_first: Vec<_> = overloads.iter().rev().copied().collect();
        self.model
            .overload(&widest_first, &vec![TypeId::ANY; last.parameters.len()])
            .unwrap_or(last)
    }

    fn unpack(&mut self, routine: &str, wanted: usize, span: Span) -> Vec<Actual<'static>> {
        let arguments =
            vec![Expr::Text(routine.to_owned()), Expr::Constant(wanted as u64), LENGTH.into()];
        self.frame.emit(Statement::Evaluate(Expr::Native(
            &dynamic::CHECK_ARGUMENT_COUNT,
            arguments,
            span,
        )));
        let actual = |position| {
            let thunk = self.frame.store(Expr::Load(Expr::from(LIST).offset(position).place()));
            Actual::ByName(ByNameParameter { thunk: self.slot(thunk), ty: TypeId::ANY, span })
        };
        (0..wanted as u64).map(actual).collect()
    }
}
