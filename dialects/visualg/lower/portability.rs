//! Warnings for what VisuAlg 3.0.7 rejects, as far as can be seen without types.

use super::declarations::basic_type;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form};
use crate::dialects::visualg::syntax::COMMENT;
use crate::dialects::visualg::{ORIGINAL, TITLE};
use crate::frontend::syntax::{Lowering, Node};

const MAX_DIMENSIONS: usize = 2;

/// Names that Lousa lets a program declare, but that the original VisuAlg reserves.
const RESERVED_NAMES: [&str; 10] =
    ["e", "pi", "pos", "lista", "literal", "tipo", "tempo", "datas", "variavel", "vetor"];

pub fn report(cx: &mut Lowering, node: Node, parent: Node) {
    match node.kind() {
        "variables" | "parameters" | "constant" | "type_definition" | "procedure" | "function" => {
            declaration(cx, node, parent)
        }
        "array_type" => array(cx, node),
        "string" if !matches!(parent.kind(), "heading" | "ignored_text") => text(cx, node),
        "named_type" => {
            if let Some(accepted) = basic_type(cx.text(node)) {
                ORIGINAL.requires_spelling(cx, node, accepted);
            }
        }
        "inicio" => ORIGINAL.requires_spelling(cx, node, "inicio"),
        "fimrepita" => {
            ORIGINAL.rejects(
                cx,
                node,
                Form::EndlessLoop { closer: "fimrepita", instead: "ate falso" },
            );
        }
        _ => {}
    }
}

/// Warns of a second `var` section, and of a `const` section after `var`.
pub fn sections(cx: &mut Lowering, root: Node) {
    let mut has_variables = false;
    for section in root.parts() {
        let keyword = section.child(0).unwrap_or(section);
        match section.kind() {
            "variable_section" if has_variables => {
                ORIGINAL.rejects(cx, keyword, Form::RepeatedSection { keyword: "var" });
            }
            "constant_section" if has_variables => {
                ORIGINAL.rejects(cx, keyword, Form::LateSection { keyword: "const", after: "var" });
            }
            "variable_section" => has_variables = true,
            _ => {}
        }
    }
}

fn declaration(cx: &mut Lowering, node: Node, parent: Node) {
    for name in node.fields("name") {
        declared_name(cx, name);
    }
    let Some(ty) = node.field("type") else { return };
    let is_structured = ty.kind() != "named_type" || basic_type(cx.text(ty)).is_none();
    match (node.kind(), parent.kind()) {
        ("parameters", _) if is_structured => ORIGINAL.rejects(cx, ty, Form::StructuredParameter),
        (_, "record_type") if is_structured => ORIGINAL.rejects(cx, ty, Form::StructuredField),
        ("type_definition", _) if ty.kind() != "record_type" => {
            ORIGINAL.rejects(cx, ty, Form::TypeAlias)
        }
        _ => {}
    }
}

fn declared_name(cx: &mut Lowering, node: Node) {
    ORIGINAL.rejects_accents(cx, node);
    let name = cx.name(node).text;
    if RESERVED_NAMES.contains(&name.to_ascii_lowercase().as_str()) {
        cx.report(Diagnostic::new(
            Compatibility::ReservedName { original: TITLE, name },
            node.span(),
        ));
    }
}

fn array(cx: &mut Lowering, node: Node) {
    let ranges = node.fields("index");
    if let Some(&extra) = ranges.get(MAX_DIMENSIONS) {
        ORIGINAL.rejects(cx, extra, Form::ManyDimensions);
    }
    if let Some(negative) = ranges.into_iter().find(|range| cx.text(*range).starts_with('-')) {
        ORIGINAL.rejects(cx, negative, Form::NegativeBound);
    }
}

fn text(cx: &mut Lowering, node: Node) {
    ORIGINAL.rejects_curly_quotes(cx, node);
    if cx.text(node).contains(COMMENT) {
        let problem = Compatibility::CommentInText { original: TITLE, mark: COMMENT };
        cx.report(Diagnostic::new(problem, node.span()));
    }
}
