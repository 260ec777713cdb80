//! Checks each block's `label` section against the labels that its statements and jumps use.

use std::collections::HashMap;

use super::OperatorMode;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Section, Syntax, SyntaxItem};
use crate::dialects::pascal::ISO;
use crate::frontend::syntax::{Lowered, Lowering, Node, descendants_outside};

/// Maps each declared label to the node from within which the standard lets a `goto` reach it, or
/// to `None` if the label marks no statement.
type LabelScopes<'tree> = HashMap<String, Option<Node<'tree>>>;

/// Checks the labels of `block`, whose statements are in `bodies`, and of its routines. Returns the
/// labels of the jumps that leave it. Lowering has already bounded how deep this recurses.
pub fn check<'tree>(
    cx: &mut Lowering,
    block: Node<'tree>,
    bodies: &[Node<'tree>],
    mode: OperatorMode,
) -> Lowered<Vec<Node<'tree>>> {
    let mut declared = Vec::new();
    let mut jumps = Vec::new();
    for part in block.fields("declaration") {
        declared.extend(part.fields("label"));
        if let Some(inner) = part.field("body") {
            jumps.extend(check(cx, inner, &inner.fields("body"), mode)?);
        }
    }
    let mut scopes = LabelScopes::new();
    for &label in &declared {
        if scopes.insert(key(cx, label), None).is_some() {
            let problem = Section::Repeated { item: cx.text(label).to_owned() };
            cx.report(Diagnostic::new(problem, label.span()));
        }
    }

    let statements =
        |&body: &Node<'tree>| descendants_outside(body, &["assignment", "call_statement"]);
    for (node, parent) in bodies.iter().flat_map(statements) {
        match node.kind() {
            "goto_statement" => jumps.push(node.required("label")?),
            "labeled_statement" => {
                let label = node.required("label")?;
                let scope = match parent.kind() {
                    _ if bodies.contains(&parent) => block,
                    "compound_statement" | "repeat_statement" => parent,
                    _ => node,
                };
                if scopes.insert(key(cx, label), Some(scope)).is_none() {
                    report_undeclared(cx, node, label)?;
                }
            }
            _ => {}
        }
    }
    if mode == OperatorMode::Iso {
        report_nonstandard(cx, &declared, &jumps, &scopes);
    }
    jumps.retain(|&label| !scopes.contains_key(&key(cx, label)));
    Ok(jumps)
}

fn report_nonstandard(cx: &mut Lowering, declared: &[Node], jumps: &[Node], scopes: &LabelScopes) {
    for &label in declared {
        if scopes.get(&key(cx, label)) == Some(&None) {
            ISO.rejects(cx, label, Form::IdleLabel);
        }
    }
    for &label in jumps {
        let scope = scopes.get(&key(cx, label)).copied().flatten();
        if scope.is_some_and(|scope| !scope.byte_range().contains(&label.start_byte())) {
            ISO.rejects(cx, label, Form::InwardJump);
        }
    }
}

fn key(cx: &Lowering, label: Node) -> String {
    cx.label_name(label).text.to_lowercase()
}

/// Reports an undeclared label. If the statement is really a misplaced declaration, like
/// `x: integer`, fails instead, since each use of `x` would give another error.
fn report_undeclared(cx: &mut Lowering, statement: Node, label: Node) -> Lowered<()> {
    // The grammar reads `x: integer` as a label and a call.
    let is_bare_call = |body: Node| body.kind() == "call_statement" && body.child(1).is_none();
    if label.kind() == "identifier" && statement.field("body").is_some_and(is_bare_call) {
        let body = SyntaxItem::Token { text: "begin".to_owned() };
        let problem = Syntax::LateDeclaration { section: "var", body };
        return Err(Box::new(Diagnostic::new(problem, statement.span())));
    }
    let problem = Section::UndeclaredLabel { label: cx.text(label).to_owned() };
    cx.report(Diagnostic::new(problem, label.span()));
    Ok(())
}
