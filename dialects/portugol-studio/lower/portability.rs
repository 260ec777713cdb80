//! Warnings for what Portugol Studio rejects, as far as can be seen without types.

use super::{Globals, literals};
use crate::base::diagnostics::catalog::Form;
use crate::dialects::portugol_studio::{ORIGINAL, builtins};
use crate::frontend::syntax::{Lowering, Node, descendants};

const MAX_HEXADECIMAL_DIGITS: usize = 6;

pub fn report(cx: &mut Lowering, root: Node, globals: &Globals) {
    for (node, parent) in descendants(root) {
        match node.kind() {
            keyword if !node.is_named() => ORIGINAL.requires_spelling(cx, node, keyword),
            "string" => ORIGINAL.rejects_curly_quotes(cx, node),
            "integer" => integer(cx, node),
            "declarator" | "parameter" | "function_definition" => declared(cx, node, parent),
            "call_expression" => references(cx, node, globals),
            "library_member" => library_member(cx, node),
            _ => {}
        }
    }
}

fn integer(cx: &mut Lowering, node: Node) {
    let digits = literals::hexadecimal_digits(cx.text(node)).unwrap_or_default();
    if digits.len() > MAX_HEXADECIMAL_DIGITS {
        ORIGINAL.rejects(cx, node, Form::LongHexadecimal { digits: MAX_HEXADECIMAL_DIGITS });
    }
}

fn library_member(cx: &mut Lowering, node: Node) {
    let is_web_only = |member: &Node| builtins::WEB_ONLY_MEMBERS.contains(&cx.text(*member));
    if let Some(member) = node.field("member").filter(is_web_only) {
        ORIGINAL.rejects(cx, member, Form::Token { text: cx.text(member).to_owned() });
    }
}

fn declared(cx: &mut Lowering, node: Node, parent: Node) {
    node.field("name").into_iter().for_each(|name| ORIGINAL.rejects_accents(cx, name));
    let constant = node.field("value").filter(|_| parent.field("qualifier").is_some());
    if let Some(value) = constant.filter(|value| !is_literal(*value)) {
        ORIGINAL.rejects(cx, value, Form::ComputedConstant);
    }
}

fn is_literal(value: Node) -> bool {
    let unsigned = value.field("operand").unwrap_or(value);
    matches!(
        unsigned.kind(),
        "integer" | "real" | "string" | "character" | "boolean" | "initializer_list"
    )
}

fn references(cx: &mut Lowering, call: Node, globals: &Globals) {
    let (Some(name), Some(arguments)) = (call.field("name"), call.field("arguments")) else {
        return;
    };
    let Some(parameters) = globals.functions.get(cx.text(name)) else { return };
    for (parameter, argument) in parameters.iter().zip(arguments.parts()) {
        let is_reference = parameter.field("reference").or(parameter.field("dimension")).is_some();
        if is_reference && argument.kind() == "index_expression" {
            ORIGINAL.rejects(cx, argument, Form::ElementByReference);
        }
    }
}
