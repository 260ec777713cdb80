//! Lowers declarations of variables, arrays and switches, and the types that they name.

use super::expressions::{expression, required};
use super::{procedures, tokens};
use crate::dialects::algol_pt::builtins::{BOOLEAN_TYPE, INTEGER_TYPE, REAL_TYPE, STRING_TYPE};
use crate::dialects::declarations::type_or_invalid;
use crate::frontend::ast::{Declaration, Name, TypeExpr, TypeExprKind, Variables};
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn is_declaration(node: Node) -> bool {
    node.kind().ends_with("_declaration")
}

/// Lowers one declaration. `array a[1:2], b[1:3]` gives one for each list of bounds.
pub fn declaration(cx: &mut Lowering, node: Node) -> Lowered<Vec<Declaration>> {
    let stored =
        if node.field("own").is_some() { Declaration::Own } else { Declaration::Variables };
    Ok(match node.kind() {
        "variable_declaration" => {
            let ty = simple_type(node.required("type")?);
            vec![stored(Variables::new(tokens::names(cx, node), ty))]
        }
        "array_declaration" => {
            cx.each(node.fields("segment"), |cx, segment| arrays(cx, node, segment).map(stored))?
        }
        "switch_declaration" => vec![Declaration::Switch {
            name: tokens::name(cx, node.required("name")?),
            targets: cx.each(node.fields("target"), |cx, target| {
                let target = expression(cx, target);
                cx.header(target)
            })?,
        }],
        _ => vec![Declaration::Routine(Box::new(procedures::procedure(cx, node)?))],
    })
}

pub fn simple_type(node: Node) -> TypeExpr {
    let name = match node.kind() {
        "integer_type" => INTEGER_TYPE,
        "boolean_type" => BOOLEAN_TYPE,
        "string_type" => STRING_TYPE,
        _ => REAL_TYPE,
    };
    TypeExpr { kind: TypeExprKind::Named(Name::new(name, node.span())), span: node.span() }
}

/// The element type of an array declaration or specifier. It defaults to real, as in
/// `array a[1:9]`.
pub fn element_type(array: Node) -> Box<TypeExpr> {
    Box::new(simple_type(array.field("type").unwrap_or(array)))
}

fn arrays(cx: &mut Lowering, declaration: Node, segment: Node) -> Lowered<Variables> {
    let indices = cx.each(segment.fields("bounds"), |cx, pair| {
        let range = bound_pair(cx, pair);
        type_or_invalid(cx, range)
    })?;
    let kind = TypeExprKind::Array { indices, element: element_type(declaration) };
    Ok(Variables::new(tokens::names(cx, segment), TypeExpr { kind, span: segment.span() }))
}

fn bound_pair(cx: &mut Lowering, node: Node) -> Lowered<TypeExpr> {
    let low = Box::new(required(cx, node, "low")?);
    let high = Box::new(required(cx, node, "high")?);
    Ok(TypeExpr { kind: TypeExprKind::Range { low, high }, span: node.span() })
}
