//! Errors for a value that is returned by a routine without a result type, or by the main program.

use std::any::Any;

use super::{Checker, SymbolId, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{NoResultGiver, TypeHint, Typing};
use crate::base::source::Span;
use crate::frontend::ast::Expr;

impl Checker<'_> {
    /// The error for the statement at `span`, which returns `value` from a procedure or the main
    /// program. `value` must already be type-checked.
    pub(super) fn surplus_result(&mut self, value: &Expr, span: Span) -> Diagnostic {
        let spelling = self.rules.spelling;
        let error = |giver| Diagnostic::new(Typing::SurplusResult { giver }, span);
        let in_main = |giver| {
            error(giver).with_hint(TypeHint::ReturnAlone { keyword: spelling.return_keyword })
        };
        let Some(routine) = self.context.routine else {
            return in_main(NoResultGiver::MainProgram);
        };
        let name = self.model[routine].name.clone();
        if spelling.entry == Some(&name) {
            return in_main(NoResultGiver::Entry { name });
        }
        let error = error(NoResultGiver::Procedure { name, procedure: self.nouns().procedure });
        self.lacks_result_type(self.with_declaration(error, Some(routine)), routine, value.ty)
    }

    /// Records that `procedure` returns a value of type `ty` but declares no result type. Adds to
    /// `error` a hint with the function heading that it should have.
    pub(super) fn lacks_result_type(
        &mut self,
        error: Diagnostic,
        procedure: SymbolId,
        ty: TypeId,
    ) -> Diagnostic {
        self.untyped_functions.extend(self.model[procedure].span);
        let result = if ty == TypeId::UNKNOWN { "...".to_owned() } else { self.describe(ty) };
        let heading = (self.rules.spelling.declare_function)(&self.model[procedure].name, &result);
        error.with_hint(TypeHint::DeclareResult { heading })
    }

    /// Drops the error of `escreva(dobro(2))` if the mistake is that `dobro` lacks its result type.
    /// The call may come before the routine, so this runs last.
    pub(super) fn drop_errors_of_untyped_functions(&mut self) {
        self.diagnostics.retain(|error| {
            let problem = (&*error.problem as &dyn Any).downcast_ref();
            !matches!(problem, Some(Typing::NoResult { .. }))
                || !error.labels.iter().any(|label| self.untyped_functions.contains(&label.span))
        });
    }
}
