//! Passes an element's index instead of the element, for a target that cannot pass it by reference,
//! where copying in and out would be wrong, as in `swap(v[i], v[j])`.

use std::collections::HashMap;

use super::PassContext;
use crate::rewrite::convert::analysis::CallArguments;
use crate::rewrite::convert::tree::{
    DataType, Expr, ExprKind, Passing, Program, RoutineId, VariableId, VariableRole, rewrite_calls,
    rewrite_expressions,
};

pub fn pass(cx: &mut PassContext) {
    if cx.target.parameters.elements {
        return;
    }
    let program = &mut *cx.program;
    let arrays = arrays_by_parameter(program);
    for &id in arrays.keys() {
        let parameter = &mut program[id];
        parameter.name.insert_str(0, "posicao_");
        (parameter.ty, parameter.role) =
            (DataType::Integer, VariableRole::Parameter(Passing::Value));
    }
    program.rewrite_bodies(|program, _, body| {
        rewrite_expressions(body, &mut |part| {
            if let Some((&id, &array)) = part.as_variable().and_then(|id| arrays.get_key_value(&id))
            {
                *part = program.read(array, part.span).element(program.read(id, part.span));
            }
        });
        rewrite_calls(body, &mut |callee, arguments| {
            for (argument, id) in arguments.iter_mut().zip(&program[callee].parameters) {
                if let ExprKind::Index(parts) = &mut argument.kind
                    && arrays.contains_key(id)
                {
                    *argument = parts[1].take();
                }
            }
        });
    });
}

/// Maps each reference parameter that must become an index to the one global array whose elements
/// it is always given.
fn arrays_by_parameter(program: &Program) -> HashMap<VariableId, VariableId> {
    let array_of = |element: &Expr| match &element.kind {
        ExprKind::Index(parts) if element.ty.is_scalar() => parts[0].as_variable(),
        _ => None,
    };
    let (arguments, mut arrays) = (CallArguments::of(program), HashMap::new());
    for &routine in &program.order {
        for (position, &id) in program[routine].parameters.iter().enumerate() {
            let mut given = arguments.at(routine, position).map(array_of);
            if program[id].role == VariableRole::Parameter(Passing::Reference)
                && let Some(Some(array)) = given.next()
                && program[array].owner == RoutineId::MAIN
                && given.all(|other| other == Some(array))
                && arguments
                    .calls(routine)
                    .any(|call| arguments.is_shared(program, routine, call, position))
            {
                arrays.insert(id, array);
            }
        }
    }
    arrays
}
