//! Lambda lifting: moves nested routines to the top level. The variables that a routine used from
//! the enclosing routines become its parameters.

use std::collections::{BTreeMap, HashMap};

use super::PassContext;
use crate::rewrite::convert::analysis::{CallArguments, VariableSet};
use crate::rewrite::convert::tree::{
    ExprKind, Passing, Program, RoutineId, Set, VariableId, VariableRole, rewrite_expressions,
    visit_calls,
};

pub fn lift(cx: &mut PassContext) {
    let program = &mut *cx.program;
    let mut nested = program.order.clone();
    nested.retain(|&routine| program[routine].parent.is_some());
    if nested.is_empty() {
        return;
    }
    let parents: Set<_> = nested.iter().filter_map(|&it| program[it].parent).collect();
    parents.iter().for_each(|parent| program.export_constants(parent));

    let arguments = CallArguments::of(program);
    let shared = changed_non_locally(program, &arguments);
    let globals = program.owned_by(RoutineId::MAIN);
    let mut stand_ins: HashMap<RoutineId, BTreeMap<VariableId, VariableId>> = HashMap::new();
    for routine in nested {
        let effect = arguments.effects.of_routine(routine);
        for id in effect.reads.union(&effect.writes).difference(&globals).iter() {
            let outer = program[id].clone();
            let is_shared = shared.contains(&id)
                || !outer.ty.is_scalar()
                || outer.role == VariableRole::Parameter(Passing::Reference);
            let role = VariableRole::Parameter(if is_shared {
                Passing::Reference
            } else {
                Passing::Value
            });
            let parameter = program.declare(routine, &outer.name, outer.ty, role, outer.span);
            program[parameter].continues_list = true;
            stand_ins.entry(routine).or_default().insert(id, parameter);
        }
        program[routine].parent = None;
    }

    program.rewrite_calls(|program, _, callee, given| {
        let outer = stand_ins.get(&callee).into_iter().flat_map(BTreeMap::keys);
        given.extend(outer.map(|&id| program.read(id, program[id].span)));
    });
    for (routine, stand_ins) in stand_ins {
        rewrite_expressions(&mut program[routine].body, &mut |part| {
            if let ExprKind::Variable(id) = &mut part.kind {
                *id = *stand_ins.get(id).unwrap_or(id);
            }
        });
    }
}

/// The variables that may be changed by a routine other than the one that declares them.
fn changed_non_locally(program: &Program, arguments: &CallArguments) -> VariableSet {
    let mut changed = VariableSet::new();
    for routine in program.routines() {
        changed.include(&arguments.effects.of_routine(routine).writes);
        visit_calls(&program[routine].body, &mut |callee, given| {
            changed.include(&arguments.changed_by(callee, given));
        });
    }
    changed
}
