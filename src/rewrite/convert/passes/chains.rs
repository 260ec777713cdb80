//! Cuts a long chain of conditions into short ones, where each of its arms would nest in the last.

use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    Arm, Expr, Program, RoutineId, Statement, StatementKind, Type,
};

/// A few chains this long, one inside another, still keep to the limit on nesting.
pub const MOST_NESTED_ARMS: usize = 40;

/// Gives chains in a row. A flag tells each that those before it took no arm, and it is lowered
/// before any arm runs.
pub fn cut(
    program: &mut Program,
    routine: RoutineId,
    arms: Vec<Arm>,
    mut otherwise: Vec<Statement>,
    span: Span,
) -> Vec<Statement> {
    let flag = program.fresh(routine, "procurando", Type::Boolean, span);
    let set = |value| Statement::assign(flag.clone(), Expr::boolean(value, span));
    let (mut list, mut rest) = (Vec::new(), arms.into_iter());
    while rest.len() > 0 {
        let arms = rest.by_ref().take(MOST_NESTED_ARMS).collect();
        let otherwise =
            if rest.len() > 0 { vec![set(true)] } else { std::mem::take(&mut otherwise) };
        let piece = vec![set(false), StatementKind::If { arms, otherwise }.at(span)];
        if list.is_empty() {
            list = piece;
        } else {
            list.push(Statement::branch(flag.clone(), piece, Vec::new()));
        }
    }
    list
}
