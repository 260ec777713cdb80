//! Turns each character into a text of length one, for a target that has no character type.

use super::PassContext;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, ExprKind, Literal, VariableRole, rewrite_expressions,
};

pub fn to_texts(cx: &mut PassContext) {
    if cx.target.data.has_characters {
        return;
    }
    cx.program.map_types(|ty| {
        if *ty == DataType::Character {
            *ty = DataType::Text;
        }
    });
    for id in cx.program.declared() {
        if let VariableRole::Constant(literal) = &mut cx.program[id].role {
            widen(literal);
        }
    }
    cx.program.rewrite_bodies(|_, _, body| {
        rewrite_expressions(body, &mut |part| match &mut part.kind {
            ExprKind::Literal(literal) => widen(literal),
            ExprKind::Function(BuiltinFunction::ToText, arguments)
                if arguments[0].ty == DataType::Text =>
            {
                *part = arguments[0].take();
            }
            _ => {}
        });
    });
}

fn widen(literal: &mut Literal) {
    if let Literal::Character(unit) = *literal {
        *literal = Literal::Text(String::from_utf16_lossy(&[unit]));
    }
}
