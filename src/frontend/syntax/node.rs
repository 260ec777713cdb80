//! A node of a concrete syntax [`Tree`], and navigation from it.

use std::ops::Range;

use super::Lowered;
use super::tree::{NodeEntry, Tree};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::Span;

#[derive(Clone, Copy)]
pub struct Node<'tree> {
    tree: &'tree Tree,
    index: u32,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && std::ptr::eq(self.tree, other.tree)
    }
}

impl<'tree> Node<'tree> {
    pub(super) fn new(tree: &'tree Tree, index: u32) -> Self {
        Self { tree, index }
    }

    /// The node's name in the grammar.
    pub fn kind(self) -> &'static str {
        &self.tree.names.kinds[usize::from(self.kind_id())].name
    }

    /// A small number, the same for all nodes of a kind.
    pub fn kind_id(self) -> u16 {
        self.entry().kind
    }

    /// Whether the node is a named rule of the grammar, rather than a keyword or a symbol.
    pub fn is_named(self) -> bool {
        self.tree.names.kinds[usize::from(self.kind_id())].is_named
    }

    /// Whether the grammar allows the node anywhere, as it does a comment.
    pub fn is_extra(self) -> bool {
        self.entry().is_extra
    }

    pub fn is_leaf(self) -> bool {
        self.entry().end == self.index + 1
    }

    pub fn span(self) -> Span {
        self.entry().span
    }

    pub fn byte_range(self) -> Range<usize> {
        self.span().range()
    }

    pub fn start_byte(self) -> usize {
        self.byte_range().start
    }

    pub fn end_byte(self) -> usize {
        self.byte_range().end
    }

    /// The zero-based line on which the node starts.
    pub fn start_row(self) -> usize {
        self.tree.line_ends.partition_point(|&end| end < self.start_byte())
    }

    pub fn end_row(self) -> usize {
        self.tree.line_ends.partition_point(|&end| end < self.end_byte())
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.walk_below(|_| false)
    }

    pub fn child(self, position: usize) -> Option<Self> {
        self.children().nth(position)
    }

    /// The named children, without comments.
    pub fn parts(self) -> Vec<Self> {
        self.children().filter(|child| child.is_named() && !child.is_extra()).collect()
    }

    pub fn next_sibling(self) -> Option<Self> {
        let next = self.entry().end;
        (next < self.parent().entry().end).then(|| self.at(next))
    }

    pub fn previous_sibling(self) -> Option<Self> {
        let parent = self.parent();
        let before = self.at(self.index.checked_sub(1)?);
        let mut enclosing = std::iter::successors(Some(before), |node| Some(node.parent()));
        enclosing.find(|node| *node == parent || node.parent() == parent).filter(|it| *it != parent)
    }

    /// The name of the parent's field that holds this node.
    pub fn field_name(self) -> Option<&'static str> {
        Some(&self.tree.names.fields[usize::from(self.entry().field?.get())])
    }

    /// The child in an optional field.
    pub fn field(self, name: &str) -> Option<Self> {
        let mut firsts = self.tree.field_chain(self.index).map(|(index, _)| self.at(index));
        firsts.find(|child| child.field_name() == Some(name))
    }

    /// The children in a repeated field.
    pub fn fields(self, name: &str) -> Vec<Self> {
        let Some(first) = self.field(name) else { return Vec::new() };
        let from_first = std::iter::successors(Some(first), |child| child.next_sibling());
        from_first.filter(|child| child.entry().field == first.entry().field).collect()
    }

    /// The child in a field that the grammar always fills.
    pub fn required(self, name: &str) -> Lowered<Self> {
        self.field(name).ok_or_else(|| self.unsupported())
    }

    /// The error for a node that the grammar accepts but the dialect's lowering does not handle.
    pub fn unsupported(self) -> Box<Diagnostic> {
        Box::new(Diagnostic::new(Syntax::Unreadable, self.span()))
    }

    /// The parent of the root is the root itself.
    pub fn parent(self) -> Self {
        self.at(self.entry().parent)
    }

    /// Walks the node's descendants in preorder, entering only those for which `is_open` is true.
    fn walk_below(self, is_open: impl Fn(Self) -> bool) -> impl Iterator<Item = Self> {
        let (mut next, end) = (self.index + 1, self.entry().end);
        std::iter::from_fn(move || {
            let node = (next < end).then(|| self.at(next))?;
            next = if is_open(node) { next + 1 } else { node.entry().end };
            Some(node)
        })
    }

    fn at(self, index: u32) -> Self {
        Self { index, ..self }
    }

    fn entry(self) -> &'tree NodeEntry {
        &self.tree.entries[self.index as usize]
    }
}

/// Every node below `root`, paired with its parent, in preorder and without recursion.
pub fn descendants(root: Node<'_>) -> impl Iterator<Item = (Node<'_>, Node<'_>)> {
    root.walk_below(|_| true).map(|node| (node, node.parent()))
}

/// Like [`descendants`], without going into nodes of the `closed` kinds.
pub fn descendants_outside<'tree>(
    root: Node<'tree>,
    closed: &'static [&'static str],
) -> impl Iterator<Item = (Node<'tree>, Node<'tree>)> {
    root.walk_below(|node| !closed.contains(&node.kind())).map(|node| (node, node.parent()))
}
