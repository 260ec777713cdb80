//! Warnings for what Portugol Online rejects, as far as can be seen without types.

use crate::base::diagnostics::catalog::Form;
use crate::base::source::fold;
use crate::dialects::portugol::syntax::ASSIGNMENT;
use crate::dialects::portugol::{ORIGINAL, builtins};
use crate::frontend::syntax::{Lowering, Node, descendants};

pub fn report(cx: &mut Lowering, root: Node) {
    for (node, parent) in descendants(root) {
        match node.kind() {
            "←" => ORIGINAL.requires_spelling(cx, node, ASSIGNMENT),
            "," if matches!(parent.kind(), "record_type" | "parameter_list") => {
                ORIGINAL.rejects(cx, node, Form::CommaAfterType);
            }
            keyword if !node.is_named() => ORIGINAL.requires_spelling(cx, node, keyword),
            "string" => text(cx, node),
            "integer" if cx.text(node).parse::<i32>().is_err() => {
                ORIGINAL.rejects(cx, node, Form::LargeInteger);
            }
            "declarator" | "subroutine" => {
                node.field("name").into_iter().for_each(|name| ORIGINAL.rejects_accents(cx, name));
            }
            "variables" => group(cx, node, parent),
            "call_statement" | "call_expression" => call(cx, node, parent),
            "binary_expression" => sum(cx, node),
            "step_clause" => step(cx, node),
            "for_statement" | "while_statement" => loop_body(cx, node),
            _ => {}
        }
    }
}

fn text(cx: &mut Lowering, node: Node) {
    ORIGINAL.rejects_curly_quotes(cx, node);
    if cx.text(node).contains('\t') {
        ORIGINAL.rejects(cx, node, Form::TabInText);
    }
}

fn group(cx: &mut Lowering, node: Node, owner: Node) {
    let is_record = node.field("type").is_some_and(|ty| ty.kind() == "record_type");
    for variable in node.fields("variable") {
        match owner.kind() {
            "record_type" if is_record || variable.field("sizes").is_some() => {
                ORIGINAL.rejects(cx, variable, Form::StructuredField);
            }
            "parameter_list" if is_record => ORIGINAL.rejects(cx, variable, Form::RecordParameter),
            _ => {}
        }
    }
}

fn call(cx: &mut Lowering, node: Node, parent: Node) {
    let Some(name) = node.field("name") else { return };
    match builtins::predefined(&fold(cx.text(name))) {
        Some(predefined) => ORIGINAL.requires_spelling(cx, name, predefined),
        None if matches!(parent.kind(), "binary_expression" | "unary_expression") => {
            ORIGINAL.rejects(cx, node, Form::CallAsOperand);
        }
        None => {}
    }
}

/// Warns of `x-1`: the original reads `-1` as a number, and then finds no operator.
fn sum(cx: &mut Lowering, node: Node) {
    let (Some(sign), Some(right)) = (node.field("operator"), node.field("right")) else { return };
    let touches_digit = sign.end_byte() == right.start_byte()
        && cx.text(right).starts_with(|first: char| first.is_ascii_digit());
    if matches!(sign.kind(), "+" | "-") && touches_digit {
        ORIGINAL.rejects(cx, sign, Form::SignAgainstNumber);
    }
}

fn step(cx: &mut Lowering, clause: Node) {
    if let Some(value) = clause.field("value").filter(|it| cx.text(*it).parse::<i32>().is_err()) {
        ORIGINAL.rejects(cx, value, Form::ComputedStep);
    }
}

fn loop_body(cx: &mut Lowering, node: Node) {
    let is_lone_if =
        |body: &Node| body.kind() == "if_statement" && body.field("otherwise").is_none();
    if let Some(keyword) = node.field("body").filter(is_lone_if).and_then(|body| body.child(0)) {
        ORIGINAL.rejects(cx, keyword, Form::LoneIf { opener: "INICIO", closer: "FIM" });
    }
}
