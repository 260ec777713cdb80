//! Warnings for what GNU MARST rejects in a program with English keywords, as far as can be seen
//! without resolving names.

use std::collections::HashSet;

use super::tokens;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form};
use crate::dialects::algol_pt::MARST;
use crate::frontend::syntax::{Lowering, Node, descendants};

/// The node kind of each operator with several spellings, and the spellings that MARST accepts. A
/// fix suggests the first.
const OPERATORS: [(&str, &[&str]); 12] = [
    ("-", &["-"]),
    ("*", &["*"]),
    ("div", &["%"]),
    ("^", &["^", "**"]),
    ("<=", &["<="]),
    (">=", &[">="]),
    ("<>", &["!="]),
    ("nao", &["!"]),
    ("e", &["&"]),
    ("ou", &["|"]),
    ("=>", &["->"]),
    ("==", &["=="]),
];

pub fn report(cx: &mut Lowering, root: Node) {
    for (node, parent) in descendants(root) {
        match node.kind() {
            "begin" if root.field("body") == Some(parent) => spelling(cx, node, &["begin"]),
            "string" | "nested_string" if node.is_named() => MARST.rejects_curly_quotes(cx, node),
            "integer" if parent.field("label") == Some(node) => {
                MARST.rejects(cx, node, Form::IntegerLabel);
            }
            "index_expression" if parent.field("variable") == Some(node) => {
                MARST.rejects(cx, node, Form::SubscriptedCounter);
            }
            "string_type" if parent.kind() != "specification" => {
                MARST.rejects(cx, node, Form::StoredText);
            }
            "array_declaration" if node.field("own").is_some() => own_bounds(cx, node),
            "procedure_declaration" => unspecified_parameters(cx, node),
            kind => {
                if let Some((_, accepted)) = OPERATORS.iter().find(|(name, _)| *name == kind) {
                    spelling(cx, node, accepted);
                }
            }
        }
    }
}

/// Warns unless `node` has one of the spellings `accepted` by GNU MARST. The comparison is exact,
/// since MARST is case-sensitive.
fn spelling(cx: &mut Lowering, node: Node, accepted: &[&'static str]) {
    let written = cx.text(node);
    if let Some(&advised) = accepted.first().filter(|_| !accepted.contains(&written)) {
        let problem = Compatibility::Spelling {
            original: MARST.0,
            written: written.into(),
            accepted: advised.into(),
        };
        cx.report(Diagnostic::new(problem, node.span()).with_edit(node.span(), advised));
    }
}

fn own_bounds(cx: &mut Lowering, declaration: Node) {
    let is_in_bounds = |parent: Node| parent.kind() != "array_segment";
    let mut parts = descendants(declaration);
    let name = parts.find(|(node, parent)| node.kind() == "identifier" && is_in_bounds(*parent));
    if let Some((name, _)) = name {
        MARST.rejects(cx, name, Form::ComputedOwnBounds);
    }
}

fn unspecified_parameters(cx: &mut Lowering, procedure: Node) {
    let specifications = procedure.parts().into_iter().filter(|it| it.kind() == "specification");
    let specified: HashSet<_> =
        specifications.flat_map(|it| tokens::names(cx, it)).map(|name| name.text).collect();
    for parameter in procedure.field("parameters").map_or(Vec::new(), |list| list.fields("name")) {
        if !specified.contains(&tokens::name(cx, parameter).text) {
            MARST.rejects(cx, parameter, Form::UnspecifiedParameter);
        }
    }
}
