//! Calls, and the arguments of the program's own routines.

use super::{Checker, Parameter, Signature, SymbolId, SymbolKind, Type, TypeId};
use crate::ast::{Call, Expr, ExprKind, Passing};
use crate::diagnostics::catalog::{Counted, NameHint, NameKind, TypeHint, Typing};
use crate::diagnostics::{Diagnostic, OneOf, Quoted};
use crate::dialect::Narrowing;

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
                    let signature = signature.clone();
                    self.note_call(id);
                    return self.routine_call(call, &signature);
                }
                &SymbolKind::Variable(ty) if ty == TypeId::ANY || self.model.is_routine(id) => {
                    return self.indirect_call(call, ty);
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

    /// A call to a parameter of type `callee`, whose own parameters only the run knows.
    fn indirect_call(&mut self, call: &mut Call, callee: TypeId) -> TypeId {
        self.note_unknown_effects();
        call.arguments
            .iter_mut()
            .for_each(|argument| _ = self.expression_for(argument, TypeId::ANY));
        match self.model.types[callee] {
            Type::Routine { result } => result,
            _ => TypeId::ANY,
        }
    }

    fn routine_call(&mut self, call: &mut Call, signature: &Signature) -> TypeId {
        if call.arguments.len() != signature.parameters.len() {
            self.report(self.argument_count(call, vec![signature.parameters.len()]));
            self.arguments_alone(call);
            return TypeId::UNKNOWN;
        }
        for (index, &parameter) in signature.parameters.iter().enumerate() {
            if self.expression_for(&mut call.arguments[index], parameter.ty) != TypeId::UNKNOWN {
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
        let is_shared = passing == Passing::Reference && self.model.is_variable(argument);
        let is_exact = wanted == argument.ty || wanted == TypeId::UNKNOWN;
        let error = match passing {
            Passing::Value if self.takes_by_value(wanted, argument.ty) => return,
            Passing::Reference
                if !is_shared
                    && !self.rules.references_take_values
                    && !self.model.types.is_open(wanted) =>
            {
                self.needs_variable(call, argument)
            }
            Passing::Reference
                if is_shared && !is_exact && wanted.is_number() && argument.ty.is_number() =>
            {
                Diagnostic { hints: Vec::new(), ..self.wrong_argument(call, index, &[wanted]) }
                    .with_hint(TypeHint::ExactReference)
            }
            _ if self.accepts(wanted, argument.ty) => return,
            _ => self.wrong_argument(call, index, &[wanted]),
        };
        self.report(self.with_declaration(error, call.name.symbol));
    }

    fn takes_by_value(&self, wanted: TypeId, found: TypeId) -> bool {
        let types = &self.model.types;
        let narrows = matches!(self.rules.narrowing, Narrowing::Arguments(_))
            && wanted.is_number()
            && found.is_number();
        // The copy of an array converts each element.
        let converts = types.has_rank_of(wanted, found)
            && self.accepts(types.element(wanted), types.element(found));
        narrows || converts || self.accepts(wanted, found)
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
