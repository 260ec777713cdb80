//! Calls to predeclared routines, input and output among them.

use super::{Checker, Type, TypeId};
use crate::ast::{Call, Expr, ExprKind, Name};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Role, TypeHint, Typing};
use crate::dialect::{Builtin, Definition, Intrinsic};
use crate::runtime::Native;

impl Checker<'_> {
    pub(super) fn builtin_call(&mut self, call: &mut Call, builtin: &'static Builtin) -> TypeId {
        call.builtin = Some(builtin);
        match builtin.definition {
            Definition::Routine(overloads) => return self.native_call(call, overloads, 0),
            Definition::Assigning(overloads) => self.assigning_call(call, overloads),
            Definition::Intrinsic(Intrinsic::Halt) if !call.arguments.is_empty() => {
                self.report(self.argument_count(call, vec![0]))
            }
            Definition::Intrinsic(Intrinsic::Read) => {
                (0..call.arguments.len()).for_each(|index| self.input(call, index))
            }
            Definition::Intrinsic(Intrinsic::Write | Intrinsic::WriteLine) => {
                self.context.in_output = true;
                call.arguments.iter_mut().for_each(|argument| self.output(&call.name, argument));
                self.context.in_output = false;
            }
            _ => {}
        }
        TypeId::VOID
    }

    /// Picks the overload for all the arguments but the last `outputs`.
    fn native_call(
        &mut self,
        call: &mut Call,
        overloads: &[&'static Native],
        outputs: usize,
    ) -> TypeId {
        let Some(inputs) = call.arguments.len().checked_sub(outputs) else {
            return self.refuse(self.no_overload(call, overloads, outputs));
        };
        let found: Vec<_> =
            call.arguments[..inputs].iter_mut().map(|argument| self.expression(argument)).collect();
        if found.contains(&TypeId::UNKNOWN) {
            return TypeId::UNKNOWN;
        }
        call.native = self.rules.overload(overloads, &found);
        match call.native {
            Some(native) => native.result.into(),
            None => self.refuse(self.no_overload(call, overloads, outputs)),
        }
    }

    fn assigning_call(&mut self, call: &mut Call, overloads: &[&'static Native]) {
        let result = self.native_call(call, overloads, 1);
        let Some(last) = call.arguments.len().checked_sub(1).filter(|_| result != TypeId::UNKNOWN)
        else {
            return;
        };
        let target = self.output_argument(call, last);
        if !self.accepts(target, result) {
            self.report(self.wrong_argument(call, last, &[result]));
        }
    }

    /// Checks an argument in which a built-in stores a value.
    fn output_argument(&mut self, call: &mut Call, index: usize) -> TypeId {
        let argument = &mut call.arguments[index];
        if argument.variable().is_some() {
            return self.target(argument);
        }
        match self.expression(argument) {
            TypeId::UNKNOWN => TypeId::UNKNOWN,
            TypeId::TEXT => self.refuse(
                self.needs_variable(call, &call.arguments[index]).with_hint(TypeHint::PromptFirst),
            ),
            _ => self.refuse(self.needs_variable(call, &call.arguments[index])),
        }
    }

    /// Blames the first argument that no overload takes, given the arguments before it.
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
            candidates.retain(|native| self.accepts(native.parameters[index].into(), argument.ty));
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

    fn input(&mut self, call: &mut Call, index: usize) {
        let ty = self.output_argument(call, index);
        if ty != TypeId::UNKNOWN && self.rules.reader(ty).is_none() {
            self.report(self.untransferable(&call.name, &call.arguments[index]));
        }
    }

    fn output(&mut self, routine: &Name, argument: &mut Expr) {
        let span = argument.span;
        let (value, layout) = match &mut argument.kind {
            ExprKind::Formatted { value, layout } => (&mut **value, layout.as_mut_slice()),
            _ => (argument, Default::default()),
        };
        let ty = self.expression(value);
        for part in layout.iter_mut() {
            self.expect(part, TypeId::INTEGER, Role::Layout);
        }
        if ty == TypeId::UNKNOWN
            || (ty == TypeId::TEXT && layout.is_empty())
            || self.rules.format(ty, layout.len()).is_some()
        {
            return;
        }
        self.report(match self.model.types.is_aggregate(ty) || layout.is_empty() {
            true => self.untransferable(routine, value),
            false => Diagnostic::new(Typing::Format { found: self.describe(ty) }, span),
        });
    }

    fn untransferable(&self, routine: &Name, value: &Expr) -> Diagnostic {
        let problem =
            Typing::Transfer { name: routine.text.clone(), found: self.describe(value.ty) };
        match self.model.types[value.ty] {
            Type::Array { .. } | Type::OpenArray { .. } => self.whole_array(value),
            Type::Record(_) => {
                Diagnostic::new(problem, value.span).with_hint(TypeHint::FieldByField)
            }
            _ => Diagnostic::new(problem, value.span),
        }
    }
}
