//! Warnings for what ISO Pascal or Free Pascal rejects, as far as can be seen without types.

use std::collections::HashSet;

use crate::base::diagnostics::catalog::Form;
use crate::dialects::pascal::builtins::{self, Convention};
use crate::dialects::pascal::{FREE_PASCAL, ISO};
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{Lowering, Node, Original, descendants};

const MAX_LABEL: u16 = 9999;

/// The node kind and the keyword of each section of a block, in the order that the standard
/// requires.
const PARTS: [(&str, &str); 5] = [
    ("label_section", "label"),
    ("constant_section", "const"),
    ("type_section", "type"),
    ("variable_section", "var"),
    ("routine_declaration", "procedure"),
];

pub fn report(cx: &mut Lowering, root: Node, convention: Convention, predeclared: &[Builtin]) {
    // No compiler accepts the Portuguese keywords, so only the standard can be conformed to.
    if convention.is_portuguese && !convention.is_iso {
        return;
    }
    let original = if convention.is_iso { ISO } else { FREE_PASCAL };
    let mut declared = HashSet::new();
    for (node, parent) in descendants(root) {
        for name in declared_names(node) {
            declared.insert(cx.text(name).to_lowercase());
            if !convention.is_portuguese {
                original.rejects_accents(cx, name);
            }
            if convention.is_iso && cx.text(name).contains('_') {
                ISO.rejects(cx, name, Form::Underscore);
            }
        }
        rejected_by_both(cx, node, original);
        match convention.is_iso {
            true => rejected_by_the_standard(cx, node, parent),
            false => rejected_by_free_pascal(cx, node, parent),
        }
    }
    if convention.is_iso {
        nonstandard_names(cx, root, &declared, predeclared);
    }
}

fn declared_names(node: Node<'_>) -> Vec<Node<'_>> {
    match node.kind() {
        "call_statement" | "call_expression" | "file_list" => Vec::new(),
        "variant_part" => node.fields("tag"),
        "bound_specification" => [node.fields("low"), node.fields("high")].concat(),
        _ => node.fields("name"),
    }
}

/// Warns of uses of predeclared names that the standard lacks, such as `clrscr`. A name that the
/// program declares in any scope is skipped everywhere.
fn nonstandard_names(
    cx: &mut Lowering,
    root: Node,
    declared: &HashSet<String>,
    predeclared: &[Builtin],
) {
    let is_added = |name: &&str| !builtins::is_standard(name) && !declared.contains(*name);
    let added: HashSet<_> = predeclared.iter().map(|it| it.name).filter(is_added).collect();
    for (node, _) in descendants(root) {
        let is_word = matches!(node.kind(), "identifier" | "string");
        if is_word && added.contains(cx.text(node).to_lowercase().as_str()) {
            reject_token(cx, node);
        }
    }
}

fn rejected_by_both(cx: &mut Lowering, node: Node, original: Original) {
    let is_described = |ty: &Node| match ty.kind() {
        "named_type" | "conformant_array_type" => false,
        "string_type" => ty.field("length").is_some(),
        "array_type" if node.kind() == "parameter_group" => ty.field("index").is_some(),
        _ => true,
    };
    let ty = match node.kind() {
        "parameter_group" => node.field("type"),
        "function_heading" => node.field("result"),
        "string" if cx.text(node).starts_with(['‘', '’']) => {
            return original.rejects(cx, node, Form::CurlyApostrophes);
        }
        _ => None,
    };
    if let Some(ty) = ty.filter(is_described) {
        original.rejects(cx, ty, Form::UnnamedType);
    }
}

fn rejected_by_free_pascal(cx: &mut Lowering, node: Node, parent: Node) {
    let form = match (node.kind(), parent.kind()) {
        ("conformant_array_type", "parameter_group") => Form::ConformantArray,
        ("procedure_heading" | "function_heading", "parameter_list") => Form::HeaderAsParameter,
        _ => return,
    };
    FREE_PASCAL.rejects(cx, node, form);
}

fn rejected_by_the_standard(cx: &mut Lowering, node: Node, parent: Node) {
    let text = cx.text(node);
    let is_label = parent.kind() == "label_section";
    let form = match node.kind() {
        "block" => return order(cx, node),
        "constant_definition" | "subrange_type" | "case_arm" | "variant" => {
            return constants(cx, node);
        }
        "uses" | "xor" | "shl" | "shr" | "radix_integer" => return reject_token(cx, node),
        "+=" | "-=" | "*=" | "/=" | "<<" | ">>" | "><" | "**" | "@" => {
            return reject_token(cx, node);
        }
        "in" if parent.kind() == "for_statement" => Form::Token { text: "for ... in".to_owned() },
        "array_type" if node.field("index").is_none() => {
            Form::Token { text: "array of".to_owned() }
        }
        "const" if parent.kind() == "parameter_group" => return reject_token(cx, node),
        "else" | "otherwise" if parent.kind() == "default_arm" => Form::DefaultCase,
        "comment" if text.starts_with("//") => Form::Token { text: "//".to_owned() },
        "string" if text == "''" => Form::EmptyText,
        "string" if text.split('\'').step_by(2).any(|outside| outside.contains('#')) => {
            Form::Token { text: "#".to_owned() }
        }
        "integer" | "identifier"
            if is_label && !text.parse().is_ok_and(|n: u16| n <= MAX_LABEL) =>
        {
            Form::UnusualLabel
        }
        "integer" if text.parse() == Ok(0) && parent.field("width") == Some(node) => {
            Form::ZeroWidth
        }
        "integer" if text.parse::<i32>().is_err() => Form::LargeInteger,
        "argument_list" | "parameter_list" if node.parts().is_empty() => {
            Form::Token { text: "()".to_owned() }
        }
        "=" if parent.kind() != "type_definition" && parent.field("type").is_some() => {
            Form::InitialValue
        }
        "unary_expression" if is_misplaced_sign(node, parent) => Form::SignAfterOperator,
        _ => return,
    };
    ISO.rejects(cx, node, form);
}

fn reject_token(cx: &mut Lowering, node: Node) {
    ISO.rejects(cx, node, Form::Token { text: cx.text(node).to_owned() });
}

/// Warns unless each section appears once, in the standard's order, before the routines.
fn order(cx: &mut Lowering, block: Node) {
    let mut latest: Option<usize> = None;
    for part in block.fields("declaration") {
        let Some(rank) = PARTS.iter().position(|(kind, _)| *kind == part.kind()) else { continue };
        let (keyword, opener) = (PARTS[rank].1, part.child(0).unwrap_or(part));
        match latest {
            Some(latest) if rank < latest => {
                ISO.rejects(cx, opener, Form::LateSection { keyword, after: PARTS[latest].1 });
            }
            Some(latest) if rank == latest && part.kind() != "routine_declaration" => {
                ISO.rejects(cx, opener, Form::RepeatedSection { keyword });
            }
            _ => latest = Some(rank),
        }
    }
}

/// Warns of `const n = 2 * 5`: a standard constant is a literal or a name, with an optional sign.
fn constants(cx: &mut Lowering, owner: Node) {
    if owner.field("type").is_some() {
        return;
    }
    for constant in ["value", "low", "high", "label"].into_iter().flat_map(|it| owner.fields(it)) {
        let unsigned = constant.field("operand").filter(|_| is_signed(constant));
        match unsigned.unwrap_or(constant).kind() {
            "identifier" | "integer" | "radix_integer" | "real" | "string" => {}
            "interval" => ISO.rejects(cx, constant, Form::RangeLabel),
            _ => ISO.rejects(cx, constant, Form::ExpressionAsConstant),
        }
    }
}

fn is_signed(node: Node) -> bool {
    node.kind() == "unary_expression" && matches!(operator(node), "+" | "-")
}

/// Whether a sign follows an operator, as in `a * -b`. The standard allows `a < -b`.
fn is_misplaced_sign(node: Node, parent: Node) -> bool {
    let follows_operator = parent.field("operator").is_some() && parent.field("left") != Some(node);
    is_signed(node) && follows_operator && !is_comparison(parent)
}

fn is_comparison(node: Node) -> bool {
    matches!(operator(node), "=" | "<>" | "<" | "<=" | ">" | ">=" | "in")
}

fn operator(node: Node<'_>) -> &str {
    node.field("operator").map_or("", |operator| operator.kind())
}
