//! Builds the [`Index`] in one pass over the checked AST of a draft.

mod declarations;
mod visitor;

use std::collections::HashMap;

use super::index::{Entity, EntityId, EntityRole, Index, Mention, MentionTarget, VisibleRange};
use crate::base::source::{Span, fold};
use crate::dialect::Dialect;
use crate::frontend::ast::{Name, Program, TypeId};
use crate::frontend::check::Model;
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{EditorDraft, Tree, is_blank};

pub fn build_index(
    program: &Program,
    model: Model,
    tree: &Tree,
    draft: &EditorDraft,
    dialect: &Dialect,
) -> Index {
    let (entities, mentions, named, fields, with_scopes, imports) = Default::default();
    let interface = program.linkage.own_module.as_ref().map(|it| draft.original(it.interface));
    let index = Index { model, entities, mentions, named, fields, with_scopes, imports, interface };
    let everywhere = Span::from(0..draft.text().len());
    let (declared, uses) = Default::default();
    let mut indexer =
        Indexer { index, tree, draft, declared, uses, block: everywhere, routine: None };

    for (alias, library) in (dialect.library_aliases)(tree.root_node()) {
        let name = Name::new(&draft.text()[alias.byte_range()], alias.span());
        let visible = VisibleRange { scope: everywhere, known_from: 0 };
        let id = indexer.declare(&name, EntityRole::Library, visible);
        indexer.detail(id, library.span());
    }
    indexer.block(&program.block, everywhere);
    indexer.finish()
}

/// The visitor that fills the index. It walks the AST of `draft`, a copy of the text with its
/// syntax errors repaired, and translates spans back to the original text.
struct Indexer<'a> {
    index: Index,
    tree: &'a Tree,
    draft: &'a EditorDraft,
    /// The entities declared so far, by the span of their name in the repaired text.
    declared: HashMap<Span, EntityId>,
    /// The mentions to resolve at the end of the pass, since a use may precede its declaration.
    uses: Vec<(Span, PendingMention)>,
    /// The source range in which names declared in the innermost enclosing block are visible.
    block: Span,
    routine: Option<EntityId>,
}

enum PendingMention {
    DeclaredAt(Span),
    Field(TypeId, String),
    Builtin(&'static Builtin),
}

impl Indexer<'_> {
    fn finish(mut self) -> Index {
        let mentions = self.uses.into_iter().filter_map(|(span, used)| {
            let target = match used {
                PendingMention::DeclaredAt(place) => {
                    MentionTarget::Declared(*self.declared.get(&place)?)
                }
                PendingMention::Field(record, key) => {
                    MentionTarget::Declared(*self.index.fields.get(&(record, key))?)
                }
                PendingMention::Builtin(builtin) => MentionTarget::Builtin(builtin),
            };
            Some(Mention { span, target, declares: false })
        });
        self.index.add_mentions(mentions.collect());
        self.index
    }

    /// Adds an entity for `name`. Returns `None` if the name is not in the original text.
    fn declare(
        &mut self,
        name: &Name,
        role: EntityRole,
        visible: VisibleRange,
    ) -> Option<EntityId> {
        let span = self.written(name)?;
        // The header of a forward declaration may be lowered twice.
        let id = *self.declared.entry(name.span).or_insert(EntityId(self.index.entities.len()));
        let scope = self.draft.original(visible.scope);
        let known_from = self.draft.original(Span::at(visible.known_from as usize)).start;
        let entity = Entity {
            name: self.draft.text()[name.span.range()].to_owned(),
            role,
            ty: self.type_of(name),
            span,
            extent: self.draft.original(self.tree.enclosing(name.span).span()).joined(span),
            visible: VisibleRange { scope, known_from },
            owner: self.routine,
            detail: None,
            parameters: Vec::new(),
        };
        if let Some(earlier) = self.index.entities.get_mut(id.0) {
            *earlier = entity;
            return Some(id);
        }
        self.index.entities.push(entity);
        if role != EntityRole::Field {
            self.index.named.entry(self.index.key(&name.text)).or_default().push(id);
        }
        self.redeclare(name, id);
        Some(id)
    }

    fn redeclare(&mut self, name: &Name, id: EntityId) {
        self.declared.insert(name.span, id);
        let mention = |span| Mention { span, target: MentionTarget::Declared(id), declares: true };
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
        let used = symbol
            .builtin
            .map(PendingMention::Builtin)
            .or(symbol.span.map(PendingMention::DeclaredAt));
        self.uses.extend(self.written(name).zip(used));
    }

    /// The span of `name` in the original text, or `None` if lowering or a repair invented the
    /// name.
    fn written(&self, name: &Name) -> Option<Span> {
        let span = self.draft.original(name.span);
        let text = self.draft.text().get(name.span.range())?;
        let is_spelt = text == name.text || fold(&text.replace(is_blank, "")) == fold(&name.text);
        // `mat.PI` is one name here but two tokens, which are resolved later by position.
        let is_one_token = !text.contains('.');
        (is_spelt && is_one_token && span.range().len() == text.len()).then_some(span)
    }
}
