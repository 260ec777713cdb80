//! Fixed-point iteration over the call graph.

use crate::rewrite::convert::tree::{Program, RoutineId, Set, visit_calls};

/// Every routine, with callees before their callers except within a cycle of calls.
pub fn callees_first(program: &Program) -> Vec<RoutineId> {
    enum CallGraphStep {
        Enter(RoutineId),
        Leave(RoutineId),
    }

    let (mut order, mut seen) = (Vec::new(), Set::new());
    // An explicit stack, since recursing down a long chain of calls could overflow.
    let mut pending: Vec<_> =
        program.routines().into_iter().rev().map(CallGraphStep::Enter).collect();
    while let Some(step) = pending.pop() {
        match step {
            CallGraphStep::Enter(routine) if seen.insert(routine) => {
                pending.push(CallGraphStep::Leave(routine));
                visit_calls(&program[routine].body, &mut |callee, _| {
                    pending.push(CallGraphStep::Enter(callee))
                });
            }
            CallGraphStep::Enter(_) => {}
            CallGraphStep::Leave(routine) => order.push(routine),
        }
    }
    order
}

/// Calls `learn` on every routine until it returns false, meaning "nothing new", for all of them.
///
/// Sweeps alternate between callees first and callers first, so a fact crosses a whole chain of
/// calls in one sweep.
pub fn until_fixed_point(program: &Program, mut learn: impl FnMut(RoutineId) -> bool) {
    let mut order = callees_first(program);
    while order.iter().filter(|&&routine| learn(routine)).count() > 0 {
        order.reverse();
    }
}
