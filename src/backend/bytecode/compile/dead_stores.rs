//! Dead-store elimination for constants, such as the initial zero of a function's result when every
//! path assigns that result.

use crate::backend::ir::{Expr, JumpLabel, Local, Routine, Statement, WordPlace};

/// The most statements visited in one search for a read of a stored value. This bounds the work,
/// and ends a search that loops.
const SEARCH_LIMIT: usize = 48;

/// The body of `routine`, as the slices between its dead stores. Valid only for a routine that
/// never takes the address of a local, since reads through an address are not seen.
pub fn live_statements(routine: &Routine) -> impl Iterator<Item = &[Statement]> {
    let mut labels = vec![0; routine.labels as usize];
    for (at, statement) in routine.body.iter().enumerate() {
        if let Statement::Label(JumpLabel(label)) = *statement {
            labels[label as usize] = at;
        }
    }
    let mut positions = 0..;
    routine.body.split(move |statement| match (positions.next(), statement) {
        (Some(at), &Statement::Assign(WordPlace::Local(local), Expr::Constant(_))) => {
            is_overwritten(&routine.body, &labels, at + 1, local)
        }
        _ => false,
    })
}

/// Whether every path from `start` assigns `local` or leaves the routine before reading it.
fn is_overwritten(body: &[Statement], labels: &[usize], start: usize, local: Local) -> bool {
    let mut paths = vec![start];
    for _ in 0..SEARCH_LIMIT {
        let Some(at) = paths.pop() else { return true };
        match &body[at] {
            Statement::Assign(WordPlace::Local(assigned), value) if !value.may_read(local) => {
                paths.extend((*assigned != local).then_some(at + 1));
            }
            Statement::Branch { condition, target, .. } if !condition.may_read(local) => {
                paths.extend([at + 1, labels[target.0 as usize]]);
            }
            Statement::Jump(target) => paths.push(labels[target.0 as usize]),
            Statement::Return(value) if !value.iter().any(|value| value.may_read(local)) => {}
            Statement::At(_) | Statement::Label(_) => paths.push(at + 1),
            _ => return false,
        }
    }
    false
}
