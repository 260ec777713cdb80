//! The shapes of statements that the heirs of ALGOL share: labels, and `else` clauses.

use std::iter::successors;

use super::{Lowering, Node, is_blank};
use crate::frontend::ast::{Name, Statement, StatementKind};

impl Lowering<'_> {
    /// The mark that the label `node` puts before its statement.
    pub fn label(&self, node: Node) -> Statement {
        Statement { kind: StatementKind::Label(self.label_name(node)), span: node.span() }
    }

    /// Blanks mean nothing in a label, nor do zeros before a number.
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

/// Each labeled statement from `node` in, then the statement that they all label.
pub fn with_labels(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    successors(Some(node), |node| node.field("body").filter(|_| node.kind() == "labeled_statement"))
}

/// The conditionals of the `else if` chain that `first` starts, and the clause that ends it.
pub fn else_if_chain(first: Node<'_>) -> (Vec<Node<'_>>, Option<Node<'_>>) {
    let chain: Vec<_> = successors(Some(first), |test| {
        test.field("otherwise")?.field("body").filter(|body| body.kind() == first.kind())
    })
    .collect();
    let last_clause = chain.last().and_then(|last| last.field("otherwise"));
    (chain, last_clause)
}
