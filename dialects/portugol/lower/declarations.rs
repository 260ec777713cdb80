//! Lowers variables, records and subroutines.

use std::{mem, slice};

use super::block;
use super::statements::BodyKind;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::{Span, fold};
use crate::dialects::declarations::type_or_invalid;
use crate::dialects::portugol::syntax::RETURN;
use crate::dialects::portugol::{ORIGINAL, builtins};
use crate::frontend::ast::{
    Declaration, Expr, ExprKind, Literal, Name, Parameters, Passing, Routine, TypeExpr,
    TypeExprKind, Variables,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// The variables, fields or parameters that `owner` declares.
pub fn groups(cx: &mut Lowering, owner: Node) -> Lowered<Vec<Variables>> {
    let mut declared = Vec::new();
    for group in owner.fields("group") {
        let mut element = element_type(cx, group.required("type")?)?;
        let declarators = group.fields("variable");
        // Each array has sizes of its own, so it cannot share a type with its neighbours.
        let are_plain = |a: &Node, b: &Node| a.field("sizes").or(b.field("sizes")).is_none();
        for run in declarators.chunk_by(are_plain) {
            let names = cx.each(run.to_vec(), |cx, it| Ok(cx.name(it.required("name")?)))?;
            let next = repeated(&element);
            let element = mem::replace(&mut element, next);
            let ty = match run[0].field("sizes") {
                Some(sizes) => {
                    let array = array_type(cx, sizes, element);
                    type_or_invalid(cx, array)?
                }
                None => element,
            };
            if owner.kind() != "record_type" {
                names.iter().for_each(|name| reject_predefined(cx, name));
            }
            declared.push(Variables::new(names, ty));
        }
    }
    Ok(declared)
}

pub fn subroutine(cx: &mut Lowering, node: Node) -> Lowered<Declaration> {
    let name = cx.name(node.required("name")?);
    reject_predefined(cx, &name);
    check_closing_name(cx, node, &name);

    let by_reference =
        |Variables { names, ty, .. }| Parameters { names, passing: Passing::Reference, ty };
    let parameters = groups(cx, node.required("parameters")?)?;
    let parameters = parameters.into_iter().map(by_reference).collect();
    let body = block(cx, node, BodyKind::Subroutine)?;
    // The original only looks for a result between the subroutine's outermost statements.
    for statement in &body.statements {
        ORIGINAL.report_early_returns(cx, slice::from_ref(statement), RETURN);
    }
    Ok(Declaration::Routine(Box::new(Routine { name, parameters, result: None, body })))
}

fn reject_predefined(cx: &mut Lowering, name: &Name) {
    if builtins::predefined(&name.text).is_some() {
        cx.report(Diagnostic::new(Syntax::ReservedWord { word: name.text.clone() }, name.span));
    }
}

fn check_closing_name(cx: &mut Lowering, subroutine: Node, name: &Name) {
    let (place, fix) = match subroutine.field("closing_name").map(|node| cx.name(node)) {
        Some(closing) if closing.text.to_lowercase() == name.text.to_lowercase() => return,
        Some(closing) => (closing.span, name.text.clone()),
        None => (Span::at(subroutine.end_byte()), format!(" {}", name.text)),
    };
    let problem = Syntax::ClosingName { name: name.text.clone() };
    cx.report(Diagnostic::new(problem, place).with_edit(place, fix));
}

fn element_type(cx: &mut Lowering, node: Node) -> Lowered<TypeExpr> {
    let kind = match node.kind() {
        "record_type" => TypeExprKind::Record(cx.nested(node, |cx| groups(cx, node))?),
        _ => TypeExprKind::Named(Name::new(fold(cx.text(node)), node.span())),
    };
    Ok(TypeExpr { kind, span: node.span() })
}

/// The type for each name after the first in a declaration of several names of type `ty`. A record
/// type becomes a reference to the first name's, so that it is defined only once.
fn repeated(ty: &TypeExpr) -> TypeExpr {
    match ty.kind {
        TypeExprKind::Record(_) => TypeExpr { kind: TypeExprKind::SameRecord, span: ty.span },
        _ => ty.clone(),
    }
}

fn array_type(cx: &mut Lowering, sizes: Node, element: TypeExpr) -> Lowered<TypeExpr> {
    let indices = cx.each(sizes.fields("size"), index_range)?;
    if indices.is_empty() {
        return Err(bad_size(sizes));
    }
    let kind = TypeExprKind::Array { indices, element: Box::new(element) };
    Ok(TypeExpr { kind, span: sizes.span() })
}

/// The index type `1..size` of an array dimension. `size` must be a positive integer literal.
fn index_range(cx: &mut Lowering, size: Node) -> Lowered<TypeExpr> {
    let literal = (size.kind() == "integer").then(|| cx.integer(size)).transpose()?;
    let Some(Literal::Integer(count @ 1..)) = literal else { return Err(bad_size(size)) };
    let span = size.span();
    let bound = |n| Box::new(Expr::new(ExprKind::Literal(Literal::Integer(n)), span));
    Ok(TypeExpr { kind: TypeExprKind::Range { low: bound(1), high: bound(count) }, span })
}

fn bad_size(node: Node) -> Box<Diagnostic> {
    Box::new(Diagnostic::new(Syntax::ArraySize, node.span()))
}
