//! Calls, and the arguments of the program's own routines.

use super::{Checker, Parameter, Signature, SymbolId, SymbolKind, TypeId};
use crate::ast::{Call, Expr, ExprKind, Passing};
use crate::diagnostics::catalog::{Counted, NameHint, NameKind, TypeHint, Typing};
use crate::diagnostics::{Diagnostic, OneOf, Quoted};

/// Where a call stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    Statement,
    Value,
}

impl Checker<'_> {
    /// Gives the type of the result, which for a procedure is [`TypeId::VOID`].
    pub(super) fn call(&mut self, call: &mut Call, usage: Usage) -> TypeId {
        if let Some(builtin) = call.builtin {
            return self.builtin_call(call, builtin);
        }
        if let Some(id) = self.resolve(&mut call.name, NameKind::Routine) {
            match &self.model[id].kind {
                SymbolKind::Routine(signature) => {
                    return self.routine_call(call, &signature.clone());
                }
                &SymbolKind::Builtin(builtin) => return self.builtin_call(call, builtin),
                _ => self.report(self.not_a_routine(call, id, usage)),
            }
        }
        self.arguments_alone(call);
        TypeId::UNKNOWN
    }

    fn not_a_routine(&self, call: &Call, symbol: SymbolId, usage: Usage) -> Diagnostic {
        let error = self.wrong_kind(&call.name, symbol, NameKind::Routine);
        match self.model[symbol].kind {
            SymbolKind::Variable(ty)
                if self.model.types.rank(ty) > 0 && !call.arguments.is_empty() =>
            {
                error.with_hint(NameHint::SquareBrackets)
            }
            SymbolKind::Variable(_) if usage == Usage::Statement => error
                .with_hint(NameHint::AssignOrWrite { assignment: self.rules.spelling.assignment }),
            _ => error,
        }
    }

    /// Finds the mistakes inside the arguments of a call that is wrong itself.
    fn arguments_alone(&mut self, call: &mut Call) {
        for argument in &mut call.arguments {
            match &mut argument.kind {
                ExprKind::Formatted { value, .. } => self.expression(value),
                _ => self.expression(argument),
            };
        }
    }

    fn routine_call(&mut self, call: &mut Call, signature: &Signature) -> TypeId {
        if call.arguments.len() != signature.parameters.len() {
            self.report(self.argument_count(call, vec![signature.parameters.len()]));
            self.arguments_alone(call);
            return TypeId::UNKNOWN;
        }
        for (index, &parameter) in signature.parameters.iter().enumerate() {
            if self.expression(&mut call.arguments[index]) != TypeId::UNKNOWN {
                self.argument(call, index, parameter);
            }
        }
        signature.result
    }

    fn argument(
        &mut self,
        call: &Call,
        index: usize,
        Parameter { ty: wanted, passing }: Parameter,
    ) {
        let argument = &call.arguments[index];
        let truncates = self.rules.real_argument.is_some()
            && (wanted, argument.ty) == (TypeId::INTEGER, TypeId::REAL);
        let error = match passing {
            Passing::Value if truncates || self.model.types.accepts(wanted, argument.ty) => return,
            Passing::Value => self.wrong_argument(call, index, &[wanted]),
            Passing::Reference if !self.is_variable(argument) => {
                self.needs_variable(call, argument)
            }
            Passing::Reference if wanted == argument.ty || wanted == TypeId::UNKNOWN => return,
            Passing::Reference => {
                Diagnostic { hints: Vec::new(), ..self.wrong_argument(call, index, &[wanted]) }
                    .with_hint(TypeHint::ExactReference)
            }
        };
        self.report(self.with_declaration(error, call.name.symbol));
    }

    pub(super) fn needs_variable(&self, call: &Call, argument: &Expr) -> Diagnostic {
        Diagnostic::new(Typing::NeedsVariable { name: call.name.text.clone() }, argument.span)
    }

    /// `wanted` lists the types that would do, and is not empty.
    pub(super) fn wrong_argument(
        &self,
        call: &Call,
        index: usize,
        wanted: &[TypeId],
    ) -> Diagnostic {
        let argument = &call.arguments[index];
        let mut names: Vec<_> = wanted.iter().map(|&ty| Quoted(self.describe(ty))).collect();
        names.dedup();
        let problem = Typing::Argument {
            name: call.name.text.clone(),
            position: index + 1,
            wanted: OneOf(names),
            found: self.describe(argument.ty),
        };
        self.mismatch(problem, argument, wanted[0])
    }

    pub(super) fn argument_count(&self, call: &Call, wanted: Vec<usize>) -> Diagnostic {
        let noun = Counted::Arguments(wanted.last().copied().unwrap_or_default());
        let problem = Typing::ArgumentCount {
            name: call.name.text.clone(),
            wanted: OneOf(wanted),
            found: call.arguments.len(),
            noun,
        };
        self.with_declaration(Diagnostic::new(problem, call.span), call.name.symbol)
    }
}
