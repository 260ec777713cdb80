//! Warnings for what version 3.0.7 refuses, as far as that shows without types.

use tree_sitter::Node;

use super::declarations::basic_type;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Form, Slip};
use crate::dialects::visualg::TITLE;
use crate::dialects::visualg::syntax::COMMENT;
use crate::source::fold;
use crate::syntax::{Lowering, NodeExt, descendants};

const MAX_DIMENSIONS: usize = 2;

/// Free here, but not in the original.
const RESERVED_NAMES: [&str; 10] =
    ["e", "pi", "pos", "lista", "literal", "tipo", "tempo", "datas", "variavel", "vetor"];

pub fn report(cx: &mut Lowering, root: Node) {
    sections(cx, root);
    for (node, parent) in descendants(root) {
        match node.kind() {
            "variables" | "parameters" | "constant" | "type_definition" | "procedure"
            | "function" => declaration(cx, node, parent),
            "array_type" => array(cx, node),
            "string" if !matches!(parent.kind(), "heading" | "ignored_text") => text(cx, node),
            "named_type" => spelling(cx, node, basic_type(cx.text(node))),
            "inicio" => spelling(cx, node, Some("inicio")),
            "fimrepita" => {
                refuse(cx, node, Form::EndlessLoop { closer: "fimrepita", instead: "ate falso" });
            }
            _ => {}
        }
    }
}

/// The program has one `var`, and its `const` comes before that.
fn sections(cx: &mut Lowering, root: Node) {
    let mut has_variables = false;
    for section in root.parts() {
        let keyword = section.child(0).unwrap_or(section);
        match section.kind() {
            "variable_section" if has_variables => {
                refuse(cx, keyword, Form::RepeatedSection { keyword: "var" });
            }
            "constant_section" if has_variables => {
                refuse(cx, keyword, Form::LateSection { keyword: "const", after: "var" });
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
        ("parameters", _) if is_structured => refuse(cx, ty, Form::StructuredParameter),
        (_, "record_type") if is_structured => refuse(cx, ty, Form::StructuredField),
        ("type_definition", _) if ty.kind() != "record_type" => refuse(cx, ty, Form::TypeAlias),
        _ => {}
    }
}

fn declared_name(cx: &mut Lowering, node: Node) {
    let name = cx.name(node).text;
    let slip = if !name.is_ascii() {
        Slip::AccentedName { original: TITLE, name }
    } else if RESERVED_NAMES.contains(&fold(&name).as_str()) {
        Slip::ReservedName { original: TITLE, name }
    } else {
        return;
    };
    cx.report(Diagnostic::new(slip, node.span()));
}

fn array(cx: &mut Lowering, node: Node) {
    let ranges = node.fields("index");
    if let Some(&extra) = ranges.get(MAX_DIMENSIONS) {
        refuse(cx, extra, Form::ManyDimensions);
    }
    if let Some(negative) = ranges.into_iter().find(|range| cx.text(*range).starts_with('-')) {
        refuse(cx, negative, Form::NegativeBound);
    }
}

fn text(cx: &mut Lowering, node: Node) {
    if !cx.text(node).starts_with('"') {
        refuse(cx, node, Form::CurlyQuotes);
    }
    if cx.text(node).contains(COMMENT) {
        let slip = Slip::CommentInText { original: TITLE, mark: COMMENT };
        cx.report(Diagnostic::new(slip, node.span()));
    }
}

/// Warns if the word at `node` is not the one that the original has accepted for it.
fn spelling(cx: &mut Lowering, node: Node, accepted: Option<&'static str>) {
    let written = cx.name(node).text;
    if let Some(accepted) = accepted.filter(|accepted| !written.eq_ignore_ascii_case(accepted)) {
        let slip = Slip::Spelling { original: TITLE, written, accepted };
        cx.report(Diagnostic::new(slip, node.span()).with_edit(node.span(), accepted));
    }
}

fn refuse(cx: &mut Lowering, node: Node, form: Form) {
    cx.report(Diagnostic::new(Slip::Refused { original: TITLE, form }, node.span()));
}
