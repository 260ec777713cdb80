//! Ways of walking a concrete syntax tree.

use std::cell::RefCell;
use std::collections::HashMap;
use std::num::NonZeroU16;

use tree_sitter::{Language, Node};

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
        self.child_by_field_id(field_id(self, name)?.get())
    }

    fn fields(self, name: &str) -> Vec<Node<'tree>> {
        // A walk costs far more than finding that there is nothing to walk to.
        let filled = field_id(self, name).filter(|id| self.child_by_field_id(id.get()).is_some());
        filled.map_or_else(Vec::new, |id| self.children_by_field_id(id, &mut self.walk()).collect())
    }

    fn parts(self) -> Vec<Node<'tree>> {
        self.named_children(&mut self.walk()).filter(|child| !child.is_extra()).collect()
    }
}

/// The number of a field that `node` might have. Tree-sitter would compare `name` with each in turn.
fn field_id(node: Node, name: &str) -> Option<NonZeroU16> {
    type Fields = HashMap<String, NonZeroU16>;
    thread_local! {
        static KNOWN: RefCell<Vec<(Language, Fields)>> = RefCell::default();
    }
    if node.child_count() == 0 {
        return None;
    }
    let language = node.language();
    KNOWN.with_borrow_mut(|known| {
        if let Some((_, fields)) = known.iter().find(|(grammar, _)| *grammar == *language) {
            return fields.get(name).copied();
        }
        let ids = (1..=u16::MAX).take(language.field_count()).filter_map(NonZeroU16::new);
        let fields = ids.filter_map(|id| Some((language.field_name_for_id(id.get())?.into(), id)));
        known.push((Language::clone(&language), fields.collect()));
        language.field_id_for_name(name)
    })
}

/// Every node below `root` with its parent, in the order of the text and without recursion.
pub fn descendants(root: Node<'_>) -> impl Iterator<Item = (Node<'_>, Node<'_>)> {
    descendants_outside(root, &[])
}

/// Like [`descendants`], without going into nodes of the `closed` kinds.
pub fn descendants_outside<'tree>(
    root: Node<'tree>,
    closed: &'static [&'static str],
) -> impl Iterator<Item = (Node<'tree>, Node<'tree>)> {
    let mut cursor = root.walk();
    let mut current = root;
    let mut ancestors = Vec::new();
    std::iter::from_fn(move || {
        let is_open = current.child_count() > 0 && closed.iter().all(|it| *it != current.kind());
        if is_open && cursor.goto_first_child() {
            ancestors.push(current);
        } else {
            while !cursor.goto_next_sibling() {
                ancestors.pop()?;
                cursor.goto_parent();
            }
        }
        current = cursor.node();
        Some((current, *ancestors.last()?))
    })
}
