//! Moves constants to where the target can declare them, or turns them into variables.

use super::Context;
use crate::rewrite::convert::Constants;
use crate::rewrite::convert::tree::{
    Expr, Program, Role, RoutineId, Statement, StatementKind, Type,
};

pub fn adapt(cx: &mut Context) {
    let program = &mut *cx.program;
    for routine in program.routines() {
        match cx.target.data.constants {
            Constants::None => make_variables(program, routine),
            Constants::Global if routine != RoutineId::MAIN => program.export_constants(routine),
            _ => {}
        }
    }
    if cx.target.data.constants == Constants::None {
        for id in program.declared() {
            let mut ty = &mut program[id].ty;
            while let Type::Array(bounds, element) = ty {
                bounds.constant = None;
                ty = element;
            }
        }
    }
}

fn make_variables(program: &mut Program, routine: RoutineId) {
    let mut start = Vec::new();
    for id in program[routine].locals.clone() {
        let Role::Constant(value) = program[id].role.clone() else { continue };
        let span = program[id].span;
        program[id].role = Role::Plain;
        start.push(Statement::assign(program.read(id, span), Expr::literal(value, span)));
    }
    start.extend(start.last().map(|last| StatementKind::Blank.at(last.span)));
    program[routine].body.splice(..0, start);
}
