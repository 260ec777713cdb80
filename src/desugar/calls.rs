//! Calls to natives and to the program's own routines.

use super::{Desugarer, unchecked};
use crate::ast::{self, Call, Passing};
use crate::check::Parameter;
use crate::dialect::{Definition, Intrinsic};
use crate::ir::{Expr, Statement};

impl Desugarer<'_> {
    pub(super) fn call_statement(&mut self, call: &Call) {
        match call.builtin.map(|builtin| &builtin.definition) {
            Some(Definition::Intrinsic(Intrinsic::Read)) => self.read(&call.arguments),
            Some(Definition::Intrinsic(Intrinsic::Write)) => self.write(call, ""),
            Some(Definition::Intrinsic(Intrinsic::WriteLine)) => self.write(call, "\n"),
            _ => {
                let call = self.call(call);
                self.frame.emit(Statement::Evaluate(call));
            }
        }
    }

    pub(super) fn call(&mut self, call: &Call) -> Expr {
        if let Some(native) = call.native {
            let arguments = call.arguments.iter().zip(native.parameters);
            let arguments =
                arguments.map(|(argument, &kind)| self.value_as(argument, kind.into())).collect();
            return Expr::Native(native, arguments, call.span);
        }
        let Some((symbol, signature)) =
            call.name.symbol.and_then(|id| Some((id, self.model.signature(id)?)))
        else {
            unchecked()
        };
        let types = &self.model.types;
        // Storage is taken in the order of its locals, so this comes before any in the arguments.
        let result = types.is_aggregate(signature.result).then(|| self.frame.local());
        let arguments = call.arguments.iter().zip(&signature.parameters);
        let mut arguments: Vec<_> =
            arguments.map(|(argument, &parameter)| self.argument(argument, parameter)).collect();
        arguments.extend(result.map(Expr::from));
        let value = Expr::Call(self.routine_id(symbol), arguments, call.span);
        match result {
            Some(owner) => {
                let words = Expr::Constant(types.words(signature.result));
                Expr::Sequence(vec![Statement::Allocate { owner, words }], Box::new(value))
            }
            None => value,
        }
    }

    fn argument(&mut self, argument: &ast::Expr, parameter: Parameter) -> Expr {
        match parameter.passing {
            Passing::Value => self.value_as(argument, parameter.ty),
            Passing::Reference => self.place(argument).address(),
        }
    }
}
