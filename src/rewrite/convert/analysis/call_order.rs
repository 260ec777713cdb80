//! The order in which to go through routines until what is known of them stops changing.

use crate::rewrite::convert::tree::{Program, RoutineId, Set, visit_calls};

/// Every routine, after those that it calls unless they call it back.
pub fn callees_first(program: &Program) -> Vec<RoutineId> {
    enum Step {
        Enter(RoutineId),
        Leave(RoutineId),
    }

    let (mut order, mut seen) = (Vec::new(), Set::new());
    // A chain of calls may be longer than the native stack is deep.
    let mut pending: Vec<_> = program.routines().into_iter().rev().map(Step::Enter).collect();
    while let Some(step) = pending.pop() {
        match step {
            Step::Enter(routine) if seen.insert(routine) => {
                pending.push(Step::Leave(routine));
                visit_calls(&program[routine].body, &mut |callee, _| {
                    pending.push(Step::Enter(callee))
                });
            }
            Step::Enter(_) => {}
            Step::Leave(routine) => order.push(routine),
        }
    }
    order
}

/// Has `learn` study each routine until it finds nothing new, which it tells by giving false.
///
/// The sweeps go up and down the calls in turn, so a fact crosses a whole chain of them in one.
pub fn until_settled(program: &Program, mut learn: impl FnMut(RoutineId) -> bool) {
    let mut order = callees_first(program);
    while order.iter().filter(|&&routine| learn(routine)).count() > 0 {
        order.reverse();
    }
}
