//! Helpers for the statements that ALGOL and Pascal share: labels and `else` chains.

use std::iter::successors;

use super::{Lowering, Node, is_blank};
use crate::frontend::ast::{Name, Statement, StatementKind};

impl Lowering<'_> {
    /// The `Label` statement for `node`, which goes before the statement that it labels.
    pub fn label(&self, node: Node) -> Statement {
        Statement { kind: StatementKind::Label(self.label_name(node)), span: node.span() }
    }

    /// The normalised name of a label: without blanks or leading zeros, so `010` is the label `10`.
    pub fn label_name(&self, node: Node) -> Name {
        let mut name = self.name(node);
        name.text.retain(|character| !is_blank(character));
        if node.kind() == "integer" {
            let zeros = name.text.len() - name.text.trim_start_matches('0').len().max(1);
            name.text.drain(..zeros);
        }
        name
    }
}

/// Unwraps `a: b: x := 1`: gives each labeled statement from `node` inwards, then `x := 1`.
pub fn with_labels(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    successors(Some(node), |node| node.field("body").filter(|_| node.kind() == "labeled_statement"))
}

/// The `if` nodes of the `else if` chain that starts at `first`, and the final `else` clause.
pub fn else_if_chain(first: Node<'_>) -> (Vec<Node<'_>>, Option<Node<'_>>) {
    let chain: Vec<_> = successors(Some(first), |test| {
        test.field("otherwise")?.field("body").filter(|body| body.kind() == first.kind())
    })
    .collect();
    let last_clause = chain.last().and_then(|last| last.field("otherwise"));
    (chain, last_clause)
}
