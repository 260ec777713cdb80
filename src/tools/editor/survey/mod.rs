//! Builds the [`Index`] in one walk over the checked tree of a draft.

mod declarations;
mod visitor;

use std::collections::HashMap;

use super::index::{Entity, EntityId, Index, Mention, Reach, Role, Target};
use crate::base::source::{Span, fold};
use crate::dialect::Dialect;
use crate::frontend::ast::{Name, Program, TypeId};
use crate::frontend::check::Model;
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{Draft, Tree, is_blank};

pub fn survey(
    program: &Program,
    model: Model,
    tree: &Tree,
    draft: &Draft,
    dialect: &Dialect,
) -> Index {
    let (entities, mentions, named, fields, open_records) = Default::default();
    let index = Index { model, entities, mentions, named, fields, open_records };
    let everywhere = Span::from(0..draft.text().len());
    let (declared, uses) = Default::default();
    let mut survey =
        Survey { index, tree, draft, declared, uses, block: everywhere, routine: None };

    for (alias, library) in (dialect.library_aliases)(tree.root_node()) {
        let name = Name::new(&draft.text()[alias.byte_range()], alias.span());
        let reach = Reach { scope: everywhere, known_from: 0 };
        let id = survey.declare(&name, Role::Library, reach);
        survey.detail(id, library.span());
    }
    survey.block(&program.block, everywhere);
    survey.finish()
}

/// It takes spans of the draft, and gives the index those of the original.
struct Survey<'a> {
    index: Index,
    tree: &'a Tree,
    draft: &'a Draft,
    /// By where the draft declares them.
    declared: HashMap<Span, EntityId>,
    /// A use may come before its declaration, so these wait for the end of the walk.
    uses: Vec<(Span, Use)>,
    /// The scope of the innermost block.
    block: Span,
    routine: Option<EntityId>,
}

enum Use {
    DeclaredAt(Span),
    Field(TypeId, String),
    Builtin(&'static Builtin),
}

impl Survey<'_> {
    fn finish(mut self) -> Index {
        let mentions = self.uses.into_iter().filter_map(|(span, used)| {
            let target = match used {
                Use::DeclaredAt(place) => Target::Declared(*self.declared.get(&place)?),
                Use::Field(record, key) => {
                    Target::Declared(*self.index.fields.get(&(record, key))?)
                }
                Use::Builtin(builtin) => Target::Builtin(builtin),
            };
            Some(Mention { span, target, declares: false })
        });
        self.index.add_mentions(mentions.collect());
        self.index
    }

    /// Gives nothing for a name that only the draft has.
    fn declare(&mut self, name: &Name, role: Role, reach: Reach) -> Option<EntityId> {
        let span = self.written(name)?;
        // A heading that is announced may be lowered twice.
        let id = *self.declared.entry(name.span).or_insert(EntityId(self.index.entities.len()));
        let scope = self.draft.original(reach.scope);
        let known_from = self.draft.original(Span::at(reach.known_from as usize)).start;
        let entity = Entity {
            name: self.draft.text()[name.span.range()].to_owned(),
            role,
            ty: self.type_of(name),
            span,
            extent: self.draft.original(self.tree.enclosing(name.span).span()).joined(span),
            reach: Reach { scope, known_from },
            owner: self.routine,
            detail: None,
            parameters: Vec::new(),
        };
        if let Some(earlier) = self.index.entities.get_mut(id.0) {
            *earlier = entity;
            return Some(id);
        }
        self.index.entities.push(entity);
        if role != Role::Field {
            self.index.named.entry(self.index.key(&name.text)).or_default().push(id);
        }
        self.redeclare(name, id);
        Some(id)
    }

    fn redeclare(&mut self, name: &Name, id: EntityId) {
        self.declared.insert(name.span, id);
        let mention = |span| Mention { span, target: Target::Declared(id), declares: true };
        self.index.mentions.extend(self.written(name).map(mention));
    }

    fn detail(&mut self, id: Option<EntityId>, span: Span) {
        if let Some(id) = id {
            self.index.entities[id.0].detail = Some(self.draft.original(span));
        }
    }

    fn extend(&mut self, id: Option<EntityId>, span: Span) {
        if let Some(id) = id {
            let extent = &mut self.index.entities[id.0].extent;
            *extent = extent.joined(self.draft.original(span));
        }
    }

    fn mention(&mut self, name: &Name) {
        let Some(symbol) = name.symbol.map(|id| &self.index.model[id]) else { return };
        let used = symbol.builtin.map(Use::Builtin).or(symbol.span.map(Use::DeclaredAt));
        self.uses.extend(self.written(name).zip(used));
    }

    /// Where the original has `name`, unless lowering or the draft made it up.
    fn written(&self, name: &Name) -> Option<Span> {
        let span = self.draft.original(name.span);
        let text = self.draft.text().get(name.span.range())?;
        let is_spelt = text == name.text || fold(&text.replace(is_blank, "")) == fold(&name.text);
        // A library and its member are two tokens, which are told apart later.
        let is_one_token = !text.contains('.');
        (is_spelt && is_one_token && span.range().len() == text.len()).then_some(span)
    }
}
