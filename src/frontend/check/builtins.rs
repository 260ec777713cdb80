//! Calls to built-in routines that are implemented by natives.

use super::calls::CallUsage;
use super::{Checker, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, NameKind, TypeHint, Typing};
use crate::frontend::ast::{Call, Expr, ExprKind, Interval, Literal};
use crate::frontend::rules::{Builtin, Definition, Outputs};
use crate::runtime::{Kind, Native};

impl Checker<'_> {
    pub(super) fn builtin_call(
        &mut self,
        call: &mut Call,
        builtin: &'static Builtin,
        usage: CallUsage,
    ) -> TypeId {
        call.builtin = Some(builtin);
        match builtin.definition {
            Definition::Routine(overloads) => {
                let mut overloads = overloads.to_vec();
                overloads.sort_by_key(|native| {
                    (native.result == Kind::Void) == (usage == CallUsage::Value)
                });
                (0..call.arguments.len())
                    .for_each(|index| _ = self.expression(&mut call.arguments[index]));
                return self
                    .array_overload(call)
                    .unwrap_or_else(|| self.native_call(call, &overloads, 0));
            }
            Definition::Assigning(overloads) => self.assigning_call(call, overloads),
            Definition::Updating(position, overloads) => {
                self.updating_call(call, position, overloads)
            }
            Definition::Storing(overloads) => return self.storing_call(call, overloads),
            Definition::Formatting(native) => return self.formatting_call(call, native),
            Definition::Property { get, set } => {
                call.arguments.iter_mut().for_each(|argument| _ = self.expression(argument));
                let accessor = if usage == CallUsage::Value { get } else { set };
                return self.native_call(call, &[accessor], 0);
            }
            Definition::Intrinsic(intrinsic) => return self.intrinsic(call, intrinsic),
            _ => {}
        }
        TypeId::VOID
    }

    /// Picks the overload for the already checked arguments, ignoring the last `outputs` of them.
    fn native_call(
        &mut self,
        call: &mut Call,
        overloads: &[&'static Native],
        outputs: usize,
    ) -> TypeId {
        let inputs = &call.arguments[..call.arguments.len().saturating_sub(outputs)];
        let found: Vec<_> =
            inputs.iter().map(|argument| self.model.types.base(argument.ty)).collect();
        if found.contains(&TypeId::UNKNOWN) {
            return TypeId::UNKNOWN;
        }
        call.native = self
            .model
            .narrowing_overload(overloads, &found)
            .filter(|_| call.arguments.len() >= outputs);
        match call.native {
            Some(native) => {
                self.texts_as_characters(call, native);
                native.result.into()
            }
            None => self.reject(self.no_overload(call, overloads, outputs)),
        }
    }

    /// Checks the texts that are passed to character parameters, like the `"0"` in
    /// `preencher_a_esquerda("0", 2, dia)`. A constant one must have a single letter.
    fn texts_as_characters(&mut self, call: &Call, native: &Native) {
        for (index, (argument, &kind)) in call.arguments.iter().zip(native.parameters).enumerate() {
            if (kind, argument.ty) != (Kind::Character, TypeId::TEXT) {
                continue;
            }
            match self.model.constant(argument) {
                Some(Literal::Text(text)) if text.encode_utf16().count() != 1 => {
                    self.report(self.wrong_argument(call, index, &[TypeId::CHARACTER]))
                }
                _ => self.warn_of_quotes(Form::TextForCharacter, argument, TypeId::CHARACTER),
            }
        }
    }

    fn assigning_call(&mut self, call: &mut Call, overloads: &[&'static Native]) {
        let last = call.arguments.len().saturating_sub(1);
        call.arguments[..last].iter_mut().for_each(|argument| _ = self.expression(argument));
        match self.native_call(call, overloads, 1) {
            TypeId::UNKNOWN => {}
            result => self.stored_argument(call, last, result),
        }
    }

    fn updating_call(&mut self, call: &mut Call, position: usize, overloads: &[&'static Native]) {
        for index in 0..call.arguments.len() {
            _ = if index == position {
                self.output_argument(call, index)
            } else {
                self.expression(&mut call.arguments[index])
            };
        }
        if self.array_overload(call).is_some() {
            return;
        }
        let result = self.native_call(call, overloads, 0);
        if call
            .arguments
            .get(position)
            .is_some_and(|variable| !self.model.accepts(variable.ty, result))
        {
            self.report(self.wrong_argument(call, position, &[result]));
        }
    }

    fn storing_call(&mut self, call: &mut Call, overloads: &[Outputs]) -> TypeId {
        let count = call.arguments.len();
        let candidates: Vec<_> = overloads.iter().filter(|it| it.arity() == count).collect();
        let Some(inputs) = candidates.first().map(|it| it.inputs()) else {
            let mut counts: Vec<_> = overloads.iter().map(Outputs::arity).collect();
            counts.dedup();
            return self.reject(self.argument_count(call, counts));
        };
        for (index, &kind) in inputs.iter().enumerate() {
            self.typed_argument(call, index, kind.into());
        }
        let found = self.output_argument(call, inputs.len());
        let wanted: Vec<TypeId> = candidates.iter().map(|it| it.values[0].result.into()).collect();
        let chosen = match wanted.iter().position(|&ty| ty == self.model.types.base(found)) {
            Some(position) => candidates[position],
            None if found == TypeId::UNKNOWN => return found,
            None => return self.reject(self.wrong_argument(call, inputs.len(), &wanted)),
        };
        call.native = Some(chosen.values[0]);
        for (index, native) in (inputs.len()..).zip(chosen.values).skip(1) {
            self.stored_argument(call, index, native.result.into());
        }
        chosen.result_kind().into()
    }

    /// Checks `format(text, [a, b])`. The brackets parse as a set, but hold values of any types.
    fn formatting_call(&mut self, call: &mut Call, native: &'static Native) -> TypeId {
        if call.arguments.len() != 2 {
            return self.reject(self.argument_count(call, vec![2]));
        }
        self.typed_argument(call, 0, TypeId::TEXT);
        let (name, list) = (&call.name.text, &mut call.arguments[1]);
        let members = match &mut list.kind {
            ExprKind::Set(members) if members.iter().all(|member| member.last.is_none()) => members,
            _ => {
                return self
                    .reject(Diagnostic::new(Typing::NeedsList { name: name.clone() }, list.span));
            }
        };
        for Interval { first: value, .. } in members {
            let ty = self.expression(value);
            if ![TypeId::REAL, TypeId::TEXT].iter().any(|&it| self.model.accepts(it, ty)) {
                let problem = Typing::Transfer { name: name.clone(), found: self.describe(ty) };
                self.report(Diagnostic::new(problem, value.span));
            }
        }
        list.ty = TypeId::EMPTY_SET;
        native.result.into()
    }

    /// The call that `target := value` stands for, if `target` is a [`Definition::Property`].
    pub(super) fn property_assignment(&mut self, target: &mut Expr, value: &Expr) -> Option<Call> {
        self.qualify(target);
        let ExprKind::Name(name) = &target.kind else { return None };
        let id = self.find(&self.rules.key(&name.text), NameKind::Variable)?;
        matches!(self.model[id].builtin?.definition, Definition::Property { .. })
            .then(|| Call::new(name.clone(), vec![value.clone()], target.span.to(value.span)))
    }

    /// Checks an argument in which a built-in stores a value of type `stored`.
    pub(super) fn stored_argument(&mut self, call: &mut Call, index: usize, stored: TypeId) {
        let target = self.output_argument(call, index);
        if !self.model.accepts(target, stored) {
            self.report(self.wrong_argument(call, index, &[stored]));
        }
    }

    /// Checks an argument that a built-in changes.
    pub(super) fn output_argument(&mut self, call: &mut Call, index: usize) -> TypeId {
        let argument = &mut call.arguments[index];
        if let ExprKind::Name(_)
        | ExprKind::Index { .. }
        | ExprKind::Field { .. }
        | ExprKind::Dereference(_) = argument.without_parentheses().kind
        {
            return self.target(argument);
        }
        let ty = self.expression(argument);
        if ty != TypeId::UNKNOWN {
            let error = self.needs_variable(call, &call.arguments[index]);
            let error = match self.quoted_variable(call, index) {
                Some(name) => {
                    self.add_hint(error, TypeHint::QuotedVariable { name }, &call.arguments[index])
                }
                None if ty == TypeId::TEXT => error.with_hint(TypeHint::PromptFirst),
                None => error,
            };
            self.report(error);
        }
        call.arguments[index].ty = TypeId::UNKNOWN;
        TypeId::UNKNOWN
    }

    /// The variable whose name an argument has in quotes, as in `leia("preco")`. In
    /// `leia("preco", preco)` the text is a prompt instead.
    fn quoted_variable(&mut self, call: &Call, index: usize) -> Option<String> {
        let written = self.source.slice(call.arguments[index].span);
        let name = written.strip_prefix(['"', '\''])?.strip_suffix(['"', '\''])?.trim();
        let key = self.rules.key(name);
        let variable = self.find(&key, NameKind::Variable)?;
        let mut passed = call.arguments.iter().filter_map(Expr::variable);
        let is_prompt = passed.any(|other| self.rules.key(&other.text) == key);
        (self.model.name_kind(variable) == NameKind::Variable && !is_prompt)
            .then(|| name.to_owned())
    }

    /// The error for a call that fits no overload. Points at the first argument that rules them all
    /// out.
    fn no_overload(
        &self,
        call: &Call,
        overloads: &[&'static Native],
        outputs: usize,
    ) -> Diagnostic {
        let mut candidates = overloads.to_vec();
        candidates.retain(|native| native.parameters.len() + outputs == call.arguments.len());
        for (index, argument) in
            call.arguments.iter().enumerate().take(call.arguments.len().saturating_sub(outputs))
        {
            let wanted: Vec<TypeId> =
                candidates.iter().map(|native| native.parameters[index].into()).collect();
            candidates.retain(|native| {
                self.model.native_accepts(native.parameters[index].into(), argument.ty)
            });
            if candidates.is_empty() && !wanted.is_empty() {
                return self.wrong_argument(call, index, &wanted);
            }
        }
        let mut counts: Vec<_> =
            overloads.iter().map(|native| native.parameters.len() + outputs).collect();
        counts.sort_unstable();
        counts.dedup();
        self.argument_count(call, counts)
    }
}
