//! Lowers constants, types, variables and routines.

use super::expressions::expression;
use super::scope;
use crate::base::source::fold;
use crate::dialects::declarations::type_or_invalid;
use crate::dialects::visualg::ORIGINAL;
use crate::frontend::ast::{
    Declaration, Name, Parameters, Passing, Routine, TypeExpr, TypeExprKind, Variables,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// Each name of a basic type, and the spelling of it that VisuAlg 3.0.7 accepts.
const BASIC_TYPES: [(&str, &str); 7] = [
    ("inteiro", "inteiro"),
    ("real", "real"),
    ("logico", "logico"),
    ("caractere", "caractere"),
    ("caracter", "caracter"),
    ("literal", "caractere"),
    ("numerico", "real"),
];

/// VisuAlg 3.0.7's spelling of the basic type `written`, or `None` if it is not a basic type.
/// Accents are ignored, as in keywords: `lógico` is `logico`.
pub fn basic_type(written: &str) -> Option<&'static str> {
    let folded = fold(written);
    BASIC_TYPES.iter().find(|(word, _)| *word == folded).map(|(_, current)| *current)
}

/// Lowers the declarations of the program or of a routine, in source order.
pub fn within(cx: &mut Lowering, scope: Node) -> Lowered<Vec<Declaration>> {
    let items = scope.parts().into_iter().flat_map(|part| match part.kind() {
        "variable_section" | "constant_section" | "type_section" => part.parts(),
        "variables" | "procedure" | "function" => vec![part],
        "block" => part.parts().into_iter().filter(|item| is_routine(*item)).collect(),
        _ => Vec::new(),
    });
    cx.each(items.collect(), declaration)
}

pub fn is_routine(node: Node) -> bool {
    matches!(node.kind(), "procedure" | "function")
}

fn declaration(cx: &mut Lowering, node: Node) -> Lowered<Declaration> {
    let name = cx.name(node.required("name")?);
    Ok(match node.kind() {
        "constant" => {
            let value = expression(cx, node.required("value")?);
            Declaration::Constant { name, ty: None, value: cx.header(value)? }
        }
        "type_definition" => {
            Declaration::Type { name, definition: type_expression(cx, node.required("type")?)? }
        }
        "variables" => Declaration::Variables(variables(cx, node)?),
        _ => Declaration::Routine(Box::new(routine(cx, name, node)?)),
    })
}

fn variables(cx: &mut Lowering, node: Node) -> Lowered<Variables> {
    let names = node.fields("name").into_iter().map(|name| cx.name(name)).collect();
    Ok(Variables::new(names, type_expression(cx, node.required("type")?)?))
}

fn routine(cx: &mut Lowering, name: Name, node: Node) -> Lowered<Routine> {
    let groups = node.field("parameters").map(Node::parts).unwrap_or_default();
    let parameters = cx.each(groups, parameters)?;
    let result = node.field("result").map(|result| type_expression(cx, result)).transpose()?;
    let body = scope(cx, node)?;
    if result.is_some() {
        ORIGINAL.report_early_returns(cx, &body.statements, "retorne");
    }
    Ok(Routine { name, parameters, result, body })
}

fn parameters(cx: &mut Lowering, node: Node) -> Lowered<Parameters> {
    let Variables { names, ty, .. } = variables(cx, node)?;
    let passing = node.field("reference").map_or(Passing::Value, |_| Passing::Reference);
    Ok(Parameters { names, passing, ty })
}

fn type_expression(cx: &mut Lowering, node: Node) -> Lowered<TypeExpr> {
    let ty = type_kind(cx, node).map(|kind| TypeExpr { kind, span: node.span() });
    type_or_invalid(cx, ty)
}

fn type_kind(cx: &mut Lowering, node: Node) -> Lowered<TypeExprKind> {
    Ok(match node.kind() {
        "named_type" => {
            let mut name = cx.name(node);
            if basic_type(&name.text).is_some() {
                name.text = fold(&name.text);
            }
            TypeExprKind::Named(name)
        }
        "range" => TypeExprKind::Range {
            low: Box::new(expression(cx, node.required("low")?)?),
            high: Box::new(expression(cx, node.required("high")?)?),
        },
        "array_type" => cx.nested(node, |cx| {
            let indices = cx.each(node.fields("index"), type_expression)?;
            let element = Box::new(type_expression(cx, node.required("element")?)?);
            Ok(TypeExprKind::Array { indices, element })
        })?,
        "record_type" => {
            TypeExprKind::Record(cx.nested(node, |cx| cx.each(node.fields("field"), variables))?)
        }
        _ => return Err(node.unsupported()),
    })
}
