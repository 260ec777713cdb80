//! Calls, and the arguments of user-defined routines.

use super::{Checker, Parameter, SymbolId, SymbolKind, Type, TypeId};
use crate::base::diagnostics::catalog::{Counted, NameHint, NameKind, TypeHint, Typing};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted};
use crate::frontend::ast::{Call, Expr, ExprKind, Passing};
use crate::frontend::rules::{Builtin, Narrowing};

/// Whether a call is a statement or gives a value to an expression.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallUsage {
    Statement,
    Value,
}

impl Checker<'_> {
    /// Checks a call, and gives its result type: [`TypeId::VOID`] for a procedure.
    pub(super) fn call(&mut self, call: &mut Call, usage: CallUsage) -> TypeId {
        if let Some(builtin) = call.builtin.or_else(|| self.fallback_procedure(call, usage)) {
            return self.builtin_call(call, builtin, usage);
        }
        if let Some(id) = self.resolve_callee(call) {
            match &self.model[id].kind {
                SymbolKind::Routine(signature) => {
                    let signature = signature.clone();
                    self.note_call(id);
                    return self.routine_call(call, &signature.parameters, signature.result);
                }
                &SymbolKind::Variable(ty) if ty == TypeId::ANY || self.model.is_routine(id) => {
                    return self.indirect_call(call, ty);
                }
                &SymbolKind::Builtin(builtin) => return self.builtin_call(call, builtin, usage),
                &SymbolKind::Type(ty)
                    if self.rules.casts
                        && usage == CallUsage::Value
                        && !self.model.types.is_aggregate(ty) =>
                {
                    return self.cast(call, ty);
                }
                _ => self.report(self.not_a_routine(call, id, usage)),
            }
        }
        self.arguments_alone(call);
        TypeId::UNKNOWN
    }

    fn fallback_procedure(&mut self, call: &Call, usage: CallUsage) -> Option<&'static Builtin> {
        let is_called = |(name, _): &&(&str, _)| *name == self.rules.key(&call.name.text);
        let &(name, builtin) = self.rules.fallback_procedures.iter().find(is_called)?;
        (usage == CallUsage::Statement && self.find(name, NameKind::Routine).is_none())
            .then_some(builtin)
    }

    fn not_a_routine(&self, call: &Call, symbol: SymbolId, usage: CallUsage) -> Diagnostic {
        let error = self.wrong_kind(&call.name, symbol, NameKind::Routine);
        match self.model[symbol].kind {
            SymbolKind::Variable(ty)
                if self.model.types.rank(ty) > 0 && !call.arguments.is_empty() =>
            {
                error.with_hint(NameHint::SquareBrackets { array: self.nouns().array })
            }
            SymbolKind::Variable(_) if usage == CallUsage::Statement => error
                .with_hint(NameHint::AssignOrWrite { assignment: self.rules.spelling.assignment }),
            _ => error,
        }
    }

    /// Checks the arguments of a call that is itself wrong, to find the errors inside them.
    fn arguments_alone(&mut self, call: &mut Call) {
        for argument in &mut call.arguments {
            match &mut argument.kind {
                ExprKind::Formatted { value, .. } => self.expression(value),
                _ => self.expression(argument),
            };
        }
    }

    /// Checks a call through a routine parameter, whose type is `callee`.
    fn indirect_call(&mut self, call: &mut Call, callee: TypeId) -> TypeId {
        self.note_unknown_effects();
        if let Type::Routine { parameters: Some(parameters), result } =
            self.model.types[callee].clone()
        {
            return self.routine_call(call, &parameters, result);
        }
        call.arguments
            .iter_mut()
            .for_each(|argument| _ = self.expression_for(argument, TypeId::ANY));
        match self.model.types[callee] {
            Type::Routine { result, .. } => result,
            _ => TypeId::ANY,
        }
    }

    fn routine_call(
        &mut self,
        call: &mut Call,
        parameters: &[Parameter],
        result: TypeId,
    ) -> TypeId {
        if call.arguments.len() != parameters.len() {
            self.report(self.argument_count(call, vec![parameters.len()]));
            self.arguments_alone(call);
            return TypeId::UNKNOWN;
        }
        for (index, &parameter) in parameters.iter().enumerate() {
            if self.expression_for(&mut call.arguments[index], parameter.ty) != TypeId::UNKNOWN {
                self.argument(call, index, parameter);
            }
        }
        result
    }

    fn argument(
        &mut self,
        call: &Call,
        index: usize,
        Parameter { ty: wanted, passing }: Parameter,
    ) {
        let argument = &call.arguments[index];
        let (types, found) = (&self.model.types, self.model.declared_type(argument));
        let is_shared = passing == Passing::Reference && self.model.is_addressable(argument);
        let error = match passing {
            Passing::Value if self.takes_by_value(wanted, argument.ty) => {
                return self.check_text_length(wanted, argument);
            }
            Passing::Reference if is_shared && types.can_alias(wanted, found) => {
                return self.note_change(argument);
            }
            Passing::Reference
                if is_shared && self.model.accepts(wanted, found) && found != TypeId::ANY =>
            {
                let problem = Typing::Argument {
                    name: call.name.text.clone(),
                    position: index + 1,
                    wanted: OneOf(vec![Quoted(self.describe(wanted))]),
                    found: self.describe(found),
                };
                Diagnostic::new(problem, argument.span).with_hint(TypeHint::ExactReference)
            }
            Passing::Reference
                if !is_shared && !self.rules.references_take_values && !types.is_open(wanted) =>
            {
                self.needs_variable(call, argument)
            }
            _ if self.model.accepts(wanted, found) => return,
            _ => self.wrong_argument(call, index, &[wanted]),
        };
        self.report(self.with_declaration(error, call.name.symbol));
    }

    fn takes_by_value(&self, wanted: TypeId, found: TypeId) -> bool {
        let types = &self.model.types;
        let narrows = matches!(self.rules.narrowing, Narrowing::Arguments(_))
            && wanted.is_number()
            && found.is_number();
        // Passing an array by value copies it, which converts each element.
        let converts = self.rules.narrows()
            && types
                .paired_elements(wanted, found)
                .is_some_and(|(wanted, found)| wanted.is_number() && found.is_number());
        let spells_array = types.characters_are_texts
            && types.is_open(wanted)
            && types.indexed(wanted) == Some((TypeId::INTEGER, TypeId::CHARACTER))
            && matches!(found, TypeId::TEXT | TypeId::CHARACTER);
        narrows || converts || spells_array || self.model.accepts(wanted, found)
    }

    pub(super) fn needs_variable(&self, call: &Call, argument: &Expr) -> Diagnostic {
        Diagnostic::new(Typing::NeedsVariable { name: call.name.text.clone() }, argument.span)
    }

    /// The error for an argument of the wrong type. `wanted` lists the accepted types, at least
    /// one.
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
