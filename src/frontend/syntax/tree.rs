//! The concrete syntax tree, copied from tree-sitter's into one flat list.
//!
//! Each step through tree-sitter's own tree searches its hidden nodes, and each kind is a C string
//! that must be measured and validated. The passes take many steps, so one copy is cheaper.

use std::num::{NonZeroU16, NonZeroU32};
use std::sync::{Mutex, PoisonError};

use tree_sitter::{Language, TreeCursor};

use super::Node;
use crate::base::deadline::Deadline;
use crate::base::source::Span;

pub struct Tree {
    pub(super) names: &'static GrammarNames,
    /// The nodes in preorder, so the root is first.
    pub(super) entries: Vec<NodeEntry>,
    pub(super) line_ends: Vec<usize>,
}

pub(super) struct NodeEntry {
    pub span: Span,
    pub kind: u16,
    pub field: Option<NonZeroU16>,
    pub is_extra: bool,
    pub parent: u32,
    /// The index just past this node's last descendant.
    pub end: u32,
    /// The head of a linked list of the first child in each field, so that finding a field does not
    /// scan a long list of children.
    pub field_chain: Option<NonZeroU32>,
    /// The next node in the parent's `field_chain` list.
    pub next_in_chain: Option<NonZeroU32>,
}

impl Tree {
    /// Copies tree-sitter's tree of `text`; `None` if `deadline` expires first.
    pub(super) fn new(
        original: &tree_sitter::Tree,
        text: &str,
        deadline: &Deadline,
    ) -> Option<Self> {
        let mut tree = Self {
            names: GrammarNames::of(&original.language()),
            entries: Vec::with_capacity(original.root_node().descendant_count()),
            line_ends: memchr::memchr_iter(b'\n', text.as_bytes()).collect(),
        };
        let mut cursor = original.walk();
        // Each enclosing node, with how many of its children are still to come.
        let mut open: Vec<(u32, u32)> = Vec::new();
        while !deadline.poll() {
            let index = tree.entries.len() as u32;
            let children = tree.push(&cursor, open.last().map_or(0, |(parent, _)| *parent));
            if children > 0 && cursor.goto_first_child() {
                open.push((index, children - 1));
                continue;
            }
            loop {
                let Some((parent, to_come)) = open.last_mut() else { return Some(tree) };
                if *to_come > 0 && cursor.goto_next_sibling() {
                    *to_come -= 1;
                    break;
                }
                tree.entries[*parent as usize].end = tree.entries.len() as u32;
                cursor.goto_parent();
                open.pop();
            }
        }
        None
    }

    /// The tree of the same text, when that starts at `offset` of a source map.
    pub fn shifted(mut self, offset: u32) -> Self {
        self.entries.iter_mut().for_each(|entry| entry.span = entry.span.shifted(offset));
        self.line_ends.iter_mut().for_each(|end| *end += offset as usize);
        self
    }

    pub fn root_node(&self) -> Node<'_> {
        Node::new(self, 0)
    }

    /// The smallest node that strictly contains `span`.
    pub fn enclosing(&self, span: Span) -> Node<'_> {
        let after = self.entries.partition_point(|entry| entry.span.start <= span.start);
        let mut index = after.saturating_sub(1) as u32;
        loop {
            let entry = &self.entries[index as usize];
            if index == 0 || (entry.span.end >= span.end && entry.span != span) {
                return Node::new(self, index);
            }
            index = entry.parent;
        }
    }

    /// Whether the grammar has nodes of this kind.
    pub fn may_have(&self, kind: &str) -> bool {
        self.names.kinds.iter().any(|known| *known.name == *kind)
    }

    /// The first child in each field of the node at `index`.
    pub(super) fn field_chain(&self, index: u32) -> impl Iterator<Item = (u32, &NodeEntry)> {
        let mut next = self.entries[index as usize].field_chain;
        std::iter::from_fn(move || {
            let index = next?.get();
            let entry = &self.entries[index as usize];
            next = entry.next_in_chain;
            Some((index, entry))
        })
    }

    /// Adds the node at `cursor`, and says how many children it has.
    fn push(&mut self, cursor: &TreeCursor, parent: u32) -> u32 {
        let (node, field) = (cursor.node(), cursor.field_id());
        let index = self.entries.len() as u32;
        let mut next_in_chain = None;
        if field.is_some() && self.field_chain(parent).all(|(_, first)| first.field != field) {
            let chain = &mut self.entries[parent as usize].field_chain;
            next_in_chain = std::mem::replace(chain, NonZeroU32::new(index));
        }
        self.entries.push(NodeEntry {
            span: node.byte_range().into(),
            kind: node.kind_id(),
            field,
            is_extra: node.is_extra(),
            parent,
            end: index + 1,
            field_chain: None,
            next_in_chain,
        });
        node.child_count()
    }
}

/// The names of a grammar's node kinds and fields, indexed by tree-sitter's ids.
pub(super) struct GrammarNames {
    grammar: Option<Box<str>>,
    pub kinds: Vec<NodeKind>,
    /// Field names by id. Index 0 stands for no field.
    pub fields: Vec<Box<str>>,
}

pub(super) struct NodeKind {
    pub name: Box<str>,
    pub is_named: bool,
    pub is_visible: bool,
}

impl GrammarNames {
    /// The names for `language`, read once and cached for the life of the process.
    pub fn of(language: &Language) -> &'static Self {
        static KNOWN: Mutex<Vec<&GrammarNames>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(names) = known.iter().find(|it| it.grammar.as_deref() == language.name()) {
            return names;
        }
        let kind = |id| NodeKind {
            name: language.node_kind_for_id(id).unwrap_or_default().into(),
            is_named: language.node_kind_is_named(id),
            is_visible: language.node_kind_is_visible(id),
        };
        let field = |id| language.field_name_for_id(id).unwrap_or_default().into();
        let names = Box::leak(Box::new(Self {
            grammar: language.name().map(Box::from),
            kinds: (0..=u16::MAX).take(language.node_kind_count()).map(kind).collect(),
            fields: (0..=u16::MAX).take(language.field_count() + 1).map(field).collect(),
        }));
        known.push(names);
        names
    }

    pub fn keywords(&self) -> impl Iterator<Item = &str> {
        let words = self.kinds.iter().filter(|kind| kind.is_visible && !kind.is_named);
        words.map(|kind| &*kind.name).filter(|name| name.starts_with(char::is_alphabetic))
    }
}
