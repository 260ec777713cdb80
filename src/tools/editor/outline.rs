//! The document outline: a tree of what the program declares.

use super::DocumentAnalysis;
use super::index::{Entity, EntityRole};
use crate::base::source::Span;

pub struct OutlineItem {
    pub name: String,
    pub role: EntityRole,
    /// The item's type, or a routine's header.
    pub detail: Option<String>,
    /// The span of the outline item's name, which lies within the span of its whole declaration.
    pub span: Span,
    pub extent: Span,
    pub children: Vec<OutlineItem>,
}

impl DocumentAnalysis {
    /// The program's top-level declarations in source order, each with its nested ones.
    pub fn outline(&self) -> Vec<OutlineItem> {
        let entities = &self.index.entities;
        let mut owned: Vec<Vec<OutlineItem>> = entities.iter().map(|_| Vec::new()).collect();
        let mut outermost = Vec::new();
        for (position, entity) in entities.iter().enumerate().rev() {
            let item = self.item(entity, std::mem::take(&mut owned[position]));
            entity.owner.map_or(&mut outermost, |owner| &mut owned[owner.0]).push(item);
        }
        outermost.sort_by_key(|item| item.span);
        outermost
    }

    fn item(&self, entity: &Entity, mut children: Vec<OutlineItem>) -> OutlineItem {
        children.sort_by_key(|child| child.span);
        let extents = children.iter().map(|child| child.extent);
        // After a forward declaration, the outline points at the name in the definition.
        let span = match entity.extent.touches(entity.span.start) {
            true => entity.span,
            false => {
                let declarations =
                    self.references(entity.span.start).filter(|(_, declares)| *declares);
                declarations.last().map_or(entity.span, |(span, _)| span)
            }
        };
        OutlineItem {
            name: entity.name.clone(),
            role: entity.role,
            detail: self.summary(entity),
            span,
            extent: extents.fold(entity.extent.joined(span), Span::joined),
            children,
        }
    }
}
