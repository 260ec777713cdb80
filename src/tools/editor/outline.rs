//! The tree of what a program declares.

use super::Reading;
use super::index::{Entity, Role};
use crate::base::source::Span;

pub struct Heading {
    pub name: String,
    pub role: Role,
    /// Its type, or a routine's heading.
    pub detail: Option<String>,
    /// Of the name, which is within the `extent` of its declaration.
    pub span: Span,
    pub extent: Span,
    pub children: Vec<Heading>,
}

impl Reading {
    /// In the order of the text.
    pub fn outline(&self) -> Vec<Heading> {
        let entities = &self.index.entities;
        let mut owned: Vec<Vec<Heading>> = entities.iter().map(|_| Vec::new()).collect();
        let mut outermost = Vec::new();
        for (position, entity) in entities.iter().enumerate().rev() {
            let heading = self.heading(entity, std::mem::take(&mut owned[position]));
            entity.owner.map_or(&mut outermost, |owner| &mut owned[owner.0]).push(heading);
        }
        outermost.sort_by_key(|heading| heading.span);
        outermost
    }

    fn heading(&self, entity: &Entity, mut children: Vec<Heading>) -> Heading {
        children.sort_by_key(|child| child.span);
        let extents = children.iter().map(|child| child.extent);
        // A heading that announces a routine is apart from its body.
        let span = match entity.extent.touches(entity.span.start) {
            true => entity.span,
            false => {
                let declarations =
                    self.references(entity.span.start).filter(|(_, declares)| *declares);
                declarations.last().map_or(entity.span, |(span, _)| span)
            }
        };
        Heading {
            name: entity.name.clone(),
            role: entity.role,
            detail: self.summary(entity),
            span,
            extent: extents.fold(entity.extent.joined(span), Span::joined),
            children,
        }
    }
}
