//! Ways of walking a concrete syntax tree.

use tree_sitter::Node;

use super::Lowered;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::Syntax;
use crate::source::Span;

pub trait NodeExt<'tree>: Copy {
    fn span(self) -> Span;

    /// The child in an optional field.
    fn field(self, name: &str) -> Option<Node<'tree>>;

    /// The children in a repeated field.
    fn fields(self, name: &str) -> Vec<Node<'tree>>;

    /// The named children, without comments.
    fn parts(self) -> Vec<Node<'tree>>;

    /// The child in a field that the grammar always fills.
    fn required(self, name: &str) -> Lowered<Node<'tree>> {
        self.field(name).ok_or_else(|| self.unsupported())
    }

    /// The error for a node that the grammar takes and its lowering does not know.
    fn unsupported(self) -> Box<Diagnostic> {
        Box::new(Diagnostic::new(Syntax::Unreadable, self.span()))
    }
}

impl<'tree> NodeExt<'tree> for Node<'tree> {
    fn span(self) -> Span {
        self.byte_range().into()
    }

    fn field(self, name: &str) -> Option<Node<'tree>> {
        self.child_by_field_name(name)
    }

    fn fields(self, name: &str) -> Vec<Node<'tree>> {
        self.children_by_field_name(name, &mut self.walk()).collect()
    }

    fn parts(self) -> Vec<Node<'tree>> {
        self.named_children(&mut self.walk()).filter(|child| !child.is_extra()).collect()
    }
}

/// Every node below `root` with its parent, in the order of the text and without recursion.
pub fn descendants(root: Node<'_>) -> impl Iterator<Item = (Node<'_>, Node<'_>)> {
    let mut cursor = root.walk();
    let mut ancestors = Vec::new();
    std::iter::from_fn(move || {
        let current = cursor.node();
        if cursor.goto_first_child() {
            ancestors.push(current);
        } else {
            while !cursor.goto_next_sibling() {
                ancestors.pop()?;
                cursor.goto_parent();
            }
        }
        Some((cursor.node(), *ancestors.last()?))
    })
}
