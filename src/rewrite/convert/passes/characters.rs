//! Turns each character into a text of length one, for a target that has no character type.

use super::Context;
use crate::rewrite::convert::tree::{ExprKind, Function, Literal, Role, Type, rewrite_expressions};

pub fn to_texts(cx: &mut Context) {
    if cx.target.data.has_characters {
        return;
    }
    cx.program.map_types(|ty| {
        if *ty == Type::Character {
            *ty = Type::Text;
        }
    });
    for id in cx.program.declared() {
        if let Role::Constant(literal) = &mut cx.program[id].role {
            widen(literal);
        }
    }
    cx.program.rewrite_bodies(|_, _, body| {
        rewrite_expressions(body, &mut |part| match &mut part.kind {
            ExprKind::Literal(literal) => widen(literal),
            ExprKind::Function(Function::ToText, arguments) if arguments[0].ty == Type::Text => {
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
