//! Moves constants to where the target can declare them, or turns them into variables.

use super::PassContext;
use crate::rewrite::convert::Constants;
use crate::rewrite::convert::tree::{
    DataType, Expr, Program, RoutineId, Statement, StatementKind, VariableRole,
};

pub fn adapt(cx: &mut PassContext) {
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
            while let DataType::Array(bounds, element) = ty {
                bounds.constant = None;
                ty = element;
            }
        }
    }
}

fn make_variables(program: &mut Program, routine: RoutineId) {
    let mut start = Vec::new();
    for id in program[routine].locals.clone() {
        let VariableRole::Constant(value) = program[id].role.clone() else { continue };
        let span = program[id].span;
        program[id].role = VariableRole::Plain;
        start.push(Statement::assign(program.read(id, span), Expr::literal(value, span)));
    }
    start.extend(start.last().map(|last| StatementKind::Blank.at(last.span)));
    program[routine].body.splice(..0, start);
}
