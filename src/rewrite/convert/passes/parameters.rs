//! Chooses between passing by value and by reference, and gives each reference parameter an
//! argument that the target accepts.

use super::records::save_indices;
use super::{PassContext, evaluation};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::analysis::CallArguments;
use crate::rewrite::convert::tree::{
    DataType, Expr, ExprKind, Passing, Program, RoutineId, Statement, StatementKind, VariableId,
    VariableRole, replace_statements, rewrite_expressions,
};
use crate::rewrite::convert::{Abilities, ArrayParameters, ConversionReport};

const ORIGINAL: &str = "_original";
const BY_VALUE: VariableRole = VariableRole::Parameter(Passing::Value);
const BY_REFERENCE: VariableRole = VariableRole::Parameter(Passing::Reference);

/// Chooses how each parameter is passed. Where by value and by reference behave the same, picks the
/// one usual in the target. A value parameter that the target cannot declare otherwise becomes a
/// reference that the routine copies on entry.
pub fn choose_passing(cx: &mut PassContext) {
    let (program, abilities) = (&mut *cx.program, cx.target.parameters);
    let arguments = CallArguments::of(program);
    let mut changes = Vec::new();
    for &routine in &program.order {
        for (position, &id) in program[routine].parameters.iter().enumerate() {
            let (ty, role) = (&program[id].ty, &program[id].role);
            let can_copy = abilities.by_value
                && (ty.indexed().is_none() || abilities.arrays == ArrayParameters::Copied);
            let is_invariant = || arguments.is_invariant(program, routine, position);
            if *role == BY_VALUE && !can_copy {
                changes.push((id, is_invariant().then_some(BY_REFERENCE)));
            } else if *role == BY_REFERENCE && can_copy && ty.is_scalar() && is_invariant() {
                changes.push((id, Some(BY_VALUE)));
            }
        }
    }
    for (id, role) in changes.into_iter().rev() {
        match role {
            Some(role) => program[id].role = role,
            None if matches!(program[id].ty, DataType::OpenArray(_)) => {
                cx.report.reject(program[id].span, ConversionObstacle::UnknownBounds)
            }
            None => copy_on_entry(program, id),
        }
    }
}

/// Emulates passing by value: parameter `id` becomes a local, copied from a new reference
/// parameter.
fn copy_on_entry(program: &mut Program, id: VariableId) {
    let copy = program[id].clone();
    let (routine, name) = (copy.owner, copy.name.clone() + ORIGINAL);
    let original = program.declare(routine, &name, copy.ty, BY_REFERENCE, copy.span);
    let parameters = &mut program[routine].parameters;
    let position = parameters.iter().position(|&parameter| parameter == id);
    position.map(|position| parameters.swap_remove(position));
    program[original].continues_list = copy.continues_list;
    program[id].role = VariableRole::Plain;
    program[routine].locals.insert(0, id);
    let start = Statement::assign(program.read(id, copy.span), program.read(original, copy.span));
    program[routine].body.insert(0, start);
}

/// Passes a temporary instead of each array or record argument that the target cannot pass by
/// reference, such as a row of a matrix.
pub fn pass_whole_aggregates(cx: &mut PassContext) {
    pass_variables(cx, |ty| !ty.is_scalar());
}

/// Passes a temporary instead of each scalar argument that the target cannot pass by reference,
/// such as `n + 1`. Runs after the passes that change array indices.
pub fn pass_whole_scalars(cx: &mut PassContext) {
    pass_variables(cx, DataType::is_scalar);
}

fn pass_variables(cx: &mut PassContext, concerns: fn(&DataType) -> bool) {
    let arguments = CallArguments::of(cx.program);
    cx.program.rewrite_bodies(|program, routine, body| {
        let (target, report) = (cx.target, &mut *cx.report);
        let mut caller =
            Caller { program, routine, target, report, arguments: &arguments, concerns };
        replace_statements(body, &mut |mut statement, list| {
            let after = match &mut statement.kind {
                StatementKind::Call(callee, arguments) => caller.adapt(*callee, arguments),
                _ => Vec::new(),
            };
            list.push(statement);
            list.extend(after);
        });
        rewrite_expressions(body, &mut |part| {
            let ExprKind::Call(callee, arguments) = &mut part.kind else { return };
            let after = caller.adapt(*callee, arguments);
            if !after.is_empty() {
                let mut list = Vec::new();
                let result =
                    caller.program.save_in_temporary(routine, "obtido", part.take(), &mut list);
                *part = result.after([list, after].concat());
            }
        });
    });
    evaluation::unnest_statements(cx);
}

struct Caller<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    target: &'a Abilities,
    report: &'a mut ConversionReport,
    arguments: &'a CallArguments,
    concerns: fn(&DataType) -> bool,
}

impl Caller<'_> {
    /// Replaces by temporaries the arguments that the target cannot pass by reference, and returns
    /// the statements that copy them back after the call.
    fn adapt(&mut self, callee: RoutineId, arguments: &mut [Expr]) -> Vec<Statement> {
        let (written, mut after) = (arguments.to_vec(), Vec::new());
        let changed = self.arguments.changed_by(callee, arguments);
        for (position, argument) in arguments.iter_mut().enumerate() {
            let parameter = self.program[self.program[callee].parameters[position]].clone();
            let is_changed = self.arguments.effects.changes_argument(callee, position);
            let is_row = argument.ty.indexed().is_some() && !self.target.data.copies_arrays;
            let is_variable = argument
                .root()
                .is_some_and(|id| !matches!(self.program[id].role, VariableRole::Constant(_)));
            let mut before = Vec::new();
            let ty = if parameter.ty.is_scalar() { parameter.ty } else { argument.ty.clone() };
            if !(self.concerns)(&ty) || (parameter.role != BY_REFERENCE && !is_row) {
                continue;
            } else if !is_variable || argument.ty != ty {
                if !is_changed && !self.target.parameters.by_value {
                    continue;
                }
            } else if argument.as_variable().is_some()
                || (self.target.parameters.elements && !is_row)
            {
                continue;
            } else if matches!(ty, DataType::OpenArray(_))
                || (parameter.role != BY_VALUE
                    && self.arguments.is_shared(self.program, callee, &written, position))
            {
                // A copy would be wrong here. An element stays, since Lousa accepts it as an
                // extension of the target; a row cannot.
                if is_row {
                    self.report.reject(argument.span, ConversionObstacle::SharedPart);
                }
                continue;
            } else if is_changed {
                let aliases = &self.arguments.aliases;
                save_indices(self.program, aliases, self.routine, argument, &changed, &mut before);
            }
            let name = parameter.name.trim_end_matches(ORIGINAL);
            let copy = self.program.fresh(self.routine, name, ty, argument.span);
            if is_changed && is_variable && argument.ty == copy.ty {
                after.push(Statement::assign(argument.clone(), copy.clone()));
            }
            before.push(Statement::assign(copy.clone(), argument.take()));
            *argument = copy.after(before);
        }
        after
    }
}
