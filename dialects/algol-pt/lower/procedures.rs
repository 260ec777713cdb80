//! Lowers procedures. A header describes a parameter in up to three places, which are merged here:
//! `procedure p(n); value n; integer n;`.

use std::collections::{HashMap, HashSet};

use super::declarations::{element_type, simple_type};
use super::expressions::empty_parentheses;
use super::{block_without_declarations, statements, tokens};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{HeaderLabel, HeaderProblem};
use crate::base::source::Span;
use crate::frontend::ast::{Name, Parameters, Passing, Routine, TypeExpr, TypeExprKind};
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// The parameters named in a header's value part, or in its specifications. Maps each name to its
/// span and to the part that lists it.
type Mentions<'tree> = HashMap<String, (Span, Node<'tree>)>;

pub fn procedure(cx: &mut Lowering, node: Node) -> Lowered<Routine> {
    Ok(Routine {
        name: tokens::name(cx, node.required("name")?),
        parameters: parameters(cx, node)?,
        result: node.field("type").map(simple_type),
        body: block_without_declarations(statements::body(cx, node, "body")?, node),
    })
}

fn parameters(cx: &mut Lowering, procedure: Node) -> Lowered<Vec<Parameters>> {
    let list = procedure.field("parameters");
    let names = list.map(|list| tokens::names(cx, list)).unwrap_or_default();
    if let Some(list) = list.filter(|_| names.is_empty()) {
        cx.report(empty_parentheses(list));
    }
    reject_late_value_part(cx, procedure);
    let by_value = mentions(cx, procedure, "value_part", &names);
    let specified = mentions(cx, procedure, "specification", &names);

    let parameter = |name: Name| {
        let ty = match specified.get(&name.text) {
            Some((_, specification)) => specifier(specification.required("specifier")?),
            None => TypeExpr { kind: TypeExprKind::Unspecified, span: name.span },
        };
        let passing = match by_value.get(&name.text) {
            Some(&(mention, _)) => value_passing(cx, &name, &ty, mention),
            None => Passing::Name,
        };
        Ok(Parameters { names: vec![name], passing, ty })
    };
    names.into_iter().map(parameter).collect()
}

/// Rejects a `value` part that is repeated or follows a specification: `integer n; value n;`.
fn reject_late_value_part(cx: &mut Lowering, procedure: Node) {
    let parts = procedure.parts().into_iter();
    let parts = parts.filter(|part| matches!(part.kind(), "value_part" | "specification"));
    for late in parts.skip(1).filter(|part| part.kind() == "value_part") {
        let keyword = late.child(0).unwrap_or(late).kind().to_owned();
        cx.report(Diagnostic::new(HeaderProblem::LateValuePart { keyword }, late.span()));
    }
}

fn mentions<'tree>(
    cx: &mut Lowering,
    procedure: Node<'tree>,
    kind: &str,
    parameters: &[Name],
) -> Mentions<'tree> {
    let parameters: HashSet<_> = parameters.iter().map(|name| &name.text).collect();
    let mut mentions = Mentions::new();
    for part in procedure.parts().into_iter().filter(|part| part.kind() == kind) {
        for Name { text: name, span, .. } in tokens::names(cx, part) {
            if !parameters.contains(&name) {
                cx.report(Diagnostic::new(HeaderProblem::NotAParameter { name }, span));
            } else if let Some(&(first, _)) = mentions.get(&name) {
                let error = Diagnostic::new(HeaderProblem::Repeated { name }, span);
                cx.report(error.with_label(first, HeaderLabel::FirstMention));
            } else {
                mentions.insert(name, (span, part));
            }
        }
    }
    mentions
}

/// How to pass a parameter listed under `value`. One that cannot have a value gets an error and is
/// passed by name, so that its uses can still be checked.
fn value_passing(cx: &mut Lowering, parameter: &Name, ty: &TypeExpr, mention: Span) -> Passing {
    let name = parameter.text.clone();
    let problem = match ty.kind {
        TypeExprKind::Unspecified => HeaderProblem::UnspecifiedValue { name },
        TypeExprKind::Routine { .. } | TypeExprKind::Switch => HeaderProblem::HasNoValue { name },
        _ => return Passing::Value,
    };
    cx.report(Diagnostic::new(problem, mention));
    Passing::Name
}

fn specifier(node: Node) -> TypeExpr {
    let kind = match node.kind() {
        "array_specifier" => TypeExprKind::OpenArray { rank: None, element: element_type(node) },
        "procedure_specifier" => TypeExprKind::Routine {
            parameters: None,
            result: node.field("type").map(simple_type).map(Box::new),
        },
        "label_specifier" => TypeExprKind::Label,
        "switch_specifier" => TypeExprKind::Switch,
        _ => return simple_type(node),
    };
    TypeExpr { kind, span: node.span() }
}
