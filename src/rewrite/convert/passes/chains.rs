//! Splits a long `else if` chain into short ones, for when each arm would nest inside the previous.

use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    Arm, DataType, Expr, Program, RoutineId, Statement, StatementKind,
};

/// The longest `else if` chain left whole. A few such chains, nested, still fit the nesting limit.
pub const MOST_NESTED_ARMS: usize = 40;

/// Splits an `else if` chain into consecutive short ones. Each but the first runs only if a flag
/// says that no earlier arm was taken; the flag is cleared before any arm runs.
pub fn cut(
    program: &mut Program,
    routine: RoutineId,
    arms: Vec<Arm>,
    mut otherwise: Vec<Statement>,
    span: Span,
) -> Vec<Statement> {
    let flag = program.fresh(routine, "procurando", DataType::Boolean, span);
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
