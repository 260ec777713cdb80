//! Calls to predeclared routines, input and output among them.

use super::overloads::converts;
use super::{Checker, Type, TypeId, select_overload};
use crate::ast::{Call, Expr, ExprKind, Name};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Role, TypeHint, Typing};
use crate::dialect::{Builtin, Definition, Intrinsic};
use crate::runtime::Native;

impl Checker<'_> {
    pub(super) fn builtin_call(&mut self, call: &mut Call, builtin: &'static Builtin) -> TypeId {
        call.builtin = Some(builtin);
        match builtin.definition {
            Definition::Routine(overloads) => return self.native_call(call, overloads),
            Definition::Intrinsic(Intrinsic::Read) => {
                (0..call.arguments.len()).for_each(|index| self.input(call, index))
            }
            Definition::Intrinsic(Intrinsic::Write | Intrinsic::WriteLine) => {
                self.context.in_output = true;
                call.arguments.iter_mut().for_each(|argument| self.output(&call.name, argument));
                self.context.in_output = false;
            }
            Definition::Type(_) | Definition::Real(_) => {}
        }
        TypeId::VOID
    }

    fn native_call(&mut self, call: &mut Call, overloads: &[&'static Native]) -> TypeId {
        let found: Vec<_> =
            call.arguments.iter_mut().map(|argument| self.expression(argument)).collect();
        if found.contains(&TypeId::UNKNOWN) {
            return TypeId::UNKNOWN;
        }
        call.native = select_overload(overloads, &found);
        match call.native {
            Some(native) => native.result.into(),
            None => self.refuse(self.no_overload(call, overloads)),
        }
    }

    /// Blames the first argument that no overload takes, given the arguments before it.
    fn no_overload(&self, call: &Call, overloads: &[&'static Native]) -> Diagnostic {
        let mut candidates = overloads.to_vec();
        candidates.retain(|native| native.parameters.len() == call.arguments.len());
        for (index, argument) in call.arguments.iter().enumerate() {
            let wanted: Vec<TypeId> =
                candidates.iter().map(|native| native.parameters[index].into()).collect();
            candidates.retain(|native| converts(native.parameters[index], argument.ty));
            if candidates.is_empty() && !wanted.is_empty() {
                return self.wrong_argument(call, index, &wanted);
            }
        }
        let mut counts: Vec<_> = overloads.iter().map(|native| native.parameters.len()).collect();
        counts.sort_unstable();
        counts.dedup();
        self.argument_count(call, counts)
    }

    fn input(&mut self, call: &mut Call, index: usize) {
        let argument = &mut call.arguments[index];
        let ty = if matches!(argument.kind, ExprKind::Name(_)) {
            self.target(argument)
        } else {
            self.expression(argument)
        };
        let argument = &call.arguments[index];
        if ty == TypeId::UNKNOWN {
        } else if !self.is_variable(argument) {
            let error = self.needs_variable(call, argument);
            self.report(if ty == TypeId::TEXT {
                error.with_hint(TypeHint::PromptFirst)
            } else {
                error
            });
        } else if self.rules.reader(ty).is_none() {
            self.report(self.untransferable(&call.name, argument));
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
            Type::Array { .. } => self.whole_array(value),
            Type::Record(_) => {
                Diagnostic::new(problem, value.span).with_hint(TypeHint::FieldByField)
            }
            _ => Diagnostic::new(problem, value.span),
        }
    }
}
