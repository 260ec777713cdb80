//! Compares each block's `label` section with the labels of its statements and jumps.

use std::collections::HashMap;

use super::Mode;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Piece, Section, Syntax};
use crate::dialects::pascal::ISO;
use crate::frontend::syntax::{Lowered, Lowering, Node, descendants_outside};

/// For each label of a block, the node within which the standard lets a jump reach it, if it
/// marks a statement.
type Reaches<'tree> = HashMap<String, Option<Node<'tree>>>;

/// Gives the labels of the jumps that leave `block`. Lowering has bounded how deep routines nest.
pub fn check<'tree>(
    cx: &mut Lowering,
    block: Node<'tree>,
    mode: Mode,
) -> Lowered<Vec<Node<'tree>>> {
    let mut declared = Vec::new();
    let mut jumps = Vec::new();
    for part in block.fields("declaration") {
        declared.extend(part.fields("label"));
        if let Some(inner) = part.field("body") {
            jumps.extend(check(cx, inner, mode)?);
        }
    }
    let mut reaches = Reaches::new();
    for &label in &declared {
        if reaches.insert(key(cx, label), None).is_some() {
            let problem = Section::Repeated { item: cx.text(label).to_owned() };
            return Err(Box::new(Diagnostic::new(problem, label.span())));
        }
    }

    let body = block.required("body")?;
    for (node, parent) in descendants_outside(body, &["assignment", "call_statement"]) {
        match node.kind() {
            "goto_statement" => jumps.push(node.required("label")?),
            "labeled_statement" => {
                let label = node.required("label")?;
                let entry = reaches.get_mut(&key(cx, label));
                *entry.ok_or_else(|| undeclared(cx, node, label))? = Some(match parent.kind() {
                    _ if parent == body => block,
                    "compound_statement" | "repeat_statement" => parent,
                    _ => node,
                });
            }
            _ => {}
        }
    }
    if mode == Mode::Iso {
        report_nonstandard(cx, &declared, &jumps, &reaches);
    }
    jumps.retain(|&label| !reaches.contains_key(&key(cx, label)));
    Ok(jumps)
}

fn report_nonstandard(cx: &mut Lowering, declared: &[Node], jumps: &[Node], reaches: &Reaches) {
    for &label in declared {
        if reaches.get(&key(cx, label)) == Some(&None) {
            ISO.refuses(cx, label, Form::IdleLabel);
        }
    }
    for &label in jumps {
        let reach = reaches.get(&key(cx, label)).copied().flatten();
        if reach.is_some_and(|reach| !reach.byte_range().contains(&label.start_byte())) {
            ISO.refuses(cx, label, Form::InwardJump);
        }
    }
}

fn key(cx: &Lowering, label: Node) -> String {
    cx.label_name(label).text.to_lowercase()
}

fn undeclared(cx: &Lowering, statement: Node, label: Node) -> Box<Diagnostic> {
    // The grammar reads `x: integer` as a label and a call.
    let is_bare_call = |body: Node| body.kind() == "call_statement" && body.child(1).is_none();
    if label.kind() == "identifier" && statement.field("body").is_some_and(is_bare_call) {
        let body = Piece::Token { text: "begin".to_owned() };
        let problem = Syntax::LateDeclaration { section: "var", body };
        return Box::new(Diagnostic::new(problem, statement.span()));
    }
    let problem = Section::UndeclaredLabel { label: cx.text(label).to_owned() };
    Box::new(Diagnostic::new(problem, label.span()))
}
