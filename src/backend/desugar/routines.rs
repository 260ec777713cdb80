//! Prologues and epilogues of routines.
//!
//! An aggregate (array or record) is passed by address, and the callee copies a by-value one. An
//! aggregate result is written at an address that the caller passes after the other arguments.

use super::frame::FunctionResult;
use super::storage::{Home, Lifetime};
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Local, Origin, ProbeKind, RoutineHeader, Statement, StatementPart};
use crate::frontend::ast::{self, Name, Passing, Routine, TypeId};
use crate::frontend::check::{Parameter, Signature};

impl Desugarer<'_> {
    pub(super) fn routine(&mut self, routine: &Routine) {
        let Some((symbol, signature)) =
            routine.name.symbol.and_then(|id| Some((id, self.model.signature(id)?)))
        else {
            unchecked()
        };
        let header = RoutineHeader {
            name: routine.name.text.clone(),
            span: routine.name.span,
            origin: Origin::Declared,
        };
        let arguments = self.argument_count(signature);
        let outer = self.scope;
        self.scope.routine = Some(symbol);
        self.build_routine(self.declared[&symbol], header, arguments, |this| {
            let mut arguments = signature.parameters.iter().zip((0..).map(Local));
            for group in &routine.parameters {
                for (position, (name, (&parameter, argument))) in
                    group.names.iter().zip(&mut arguments).enumerate()
                {
                    this.receive(name, argument, this.as_passed(parameter, signature));
                    this.bind(name.symbol);
                    if position == 0 {
                        this.receive_bounds(&group.ty, argument);
                    }
                }
            }
            this.prepare_result(signature);
            this.bind(signature.result_variable);
            this.probe(ProbeKind::Entered, routine.name.span, None);
            this.block(&routine.body, Lifetime::Block);
            this.frame.emit(Statement::At(routine.body.span.ending()));
            this.probe_before(StatementPart::End, routine.body.span);
            this.leave(None);
        });
        self.scope = outer;
    }

    /// The number of arguments that a call passes, not counting the static link.
    pub(super) fn argument_count(&self, signature: &Signature) -> usize {
        signature.parameters.len() + usize::from(self.model.types.is_aggregate(signature.result))
    }

    /// How `parameter` is really passed. A pure routine changes nothing outside itself, so its
    /// scalar `var` parameters go by value, unless an observer needs to show what they refer to.
    pub(super) fn as_passed(&self, parameter: Parameter, signature: &Signature) -> Parameter {
        let types = &self.model.types;
        let is_scalar = !types.is_aggregate(parameter.ty) && !types.is_open(parameter.ty);
        match parameter.passing {
            Passing::Reference if signature.is_pure && is_scalar && !self.is_observed() => {
                Parameter { passing: Passing::Value, ..parameter }
            }
            _ => parameter,
        }
    }

    /// Assigns a parameter its storage, given the local that holds its argument.
    fn receive(&mut self, name: &Name, argument: Local, parameter: Parameter) {
        let (types, slot) = (&self.model.types, self.slot(argument));
        let home = match parameter.passing {
            _ if types.is_open(parameter.ty) => {
                self.receive_open_array(name, argument, parameter);
                Home::Local(slot)
            }
            Passing::Value
                if types.is_aggregate(parameter.ty)
                    || self.model[self.variable(name).0].is_addressed =>
            {
                self.allocate([name], Lifetime::Block);
                return self.assign(self.variable_place(name), parameter.ty, argument.into());
            }
            Passing::Value => Home::Local(slot),
            Passing::Reference => Home::Indirect(slot, 0),
            Passing::Name => Home::Thunk(slot),
        };
        self.homes.insert(self.variable(name).0, home);
    }

    fn prepare_result(&mut self, signature: &Signature) {
        let ty = signature.result;
        let (local, home) = if ty == TypeId::VOID {
            return;
        } else if self.model.types.is_aggregate(ty) {
            let address = Local(signature.parameters.len() as u32);
            (Some(address), Some(Home::Indirect(self.slot(address), 0)))
        } else {
            let value =
                signature.result_variable.is_some().then(|| self.frame.store(Expr::Constant(0)));
            (value, value.map(|value| Home::Local(self.slot(value))))
        };
        self.homes.extend(signature.result_variable.zip(home));
        self.frame.result = Some(FunctionResult { ty, local });
    }

    /// Returns from the current routine. A function whose result was never set returns zero.
    pub(super) fn leave(&mut self, value: Option<&ast::Expr>) {
        if self.depth() == 0 {
            return self.frame.emit(Statement::Halt);
        }
        let mut result = self.frame.result.map(|FunctionResult { ty, local }| {
            match (value.map(|value| self.value_as(value, ty)), local) {
                (Some(value), Some(address)) if self.model.types.is_aggregate(ty) => {
                    self.assign(Expr::from(address).place(), ty, value);
                    address.into()
                }
                (Some(value), _) => value,
                (None, local) => local.map_or(Expr::Constant(0), Expr::from),
            }
        });
        if self.is_observed() {
            result = result.map(|value| self.frame.keep(value));
            let ty = self.frame.result.map_or(TypeId::VOID, |result| result.ty);
            self.probe(ProbeKind::Leaving(ty), Default::default(), result.clone());
        }
        if let Some(owner) = self.frame.first_owner {
            result = result.map(|value| self.frame.keep(value));
            self.frame.emit(Statement::Release { owner });
        }
        self.frame.emit(Statement::Return(result));
    }
}
