//! Resolves a name from its position in the text, without the checker.
//!
//! This covers what the checker never saw: a line that the draft left out, a name that lowering
//! drops, and a name that is about to be typed.

use super::DocumentAnalysis;
use super::highlight::{Highlight, HighlightKind};
use super::index::{EntityId, EntityRole, Mention, MentionTarget};
use crate::base::source::fold;
use crate::frontend::ast::TypeId;

/// How many tokens to search backwards for the start of a path such as `a[i].b^.c`.
const MAX_PATH_TOKENS: usize = 256;

/// What the name before a dot refers to: the `r` of `r.x`, or the `mat` of `mat.PI`.
pub enum Qualifier {
    Record(TypeId),
    Library(String),
}

/// One step of a path from a variable to a part of it: `[i]`, `^` or `.x`.
enum Selector<'a> {
    Index,
    Dereference,
    Field(&'a str),
}

impl DocumentAnalysis {
    /// Adds to the index the names that are in the text but not in the checked AST.
    pub(super) fn index_remaining_names(&mut self) {
        let is_left = |token: &Highlight| {
            token.kind.may_be_name() && self.index.mention_of(token.span).is_none()
        };
        let left = self.tokens.iter().filter(|token| is_left(token));
        let mentions = left.filter_map(|&token| {
            Some(Mention { span: token.span, target: self.resolve(token)?, declares: false })
        });
        self.index.add_mentions(mentions.collect());
    }

    fn resolve(&self, token: Highlight) -> Option<MentionTarget> {
        let (written, offset) = (self.slice(token.span), token.span.start);
        if self.follows_dot(offset) {
            return match self.qualifier_before(offset)? {
                Qualifier::Record(record) => {
                    self.field(record, written).map(MentionTarget::Declared)
                }
                Qualifier::Library(library) => self.builtin(&format!("{library}.{written}")),
            };
        }
        match (token.kind, self.find(written, offset, token.kind)) {
            (HighlightKind::Field, _) => None,
            (HighlightKind::Library, found) => found
                .filter(|id| self.index[*id].role == EntityRole::Library)
                .map(MentionTarget::Declared),
            (_, found) => found.map(MentionTarget::Declared).or_else(|| self.builtin(written)),
        }
    }

    /// The innermost declaration of `written` that is visible at `offset`. Where a type, a routine
    /// or a label is `wanted`, a variable of the same name does not hide it.
    pub(super) fn find(
        &self,
        written: &str,
        offset: u32,
        wanted: HighlightKind,
    ) -> Option<EntityId> {
        let mut open = self.with_scopes(offset).filter(|_| wanted == HighlightKind::Variable);
        open.find_map(|record| self.field(record, written)).or_else(|| {
            let candidates = self.index.named.get(&self.index.key(written))?.iter().copied();
            let is_visible = |id: &EntityId| {
                let visible = self.index[*id].visible;
                visible.scope.touches(offset)
                    && (visible.known_from <= offset || wanted == HighlightKind::Type)
            };
            candidates.filter(is_visible).max_by_key(|&id| {
                let entity = &self.index[id];
                let is_particular = matches!(
                    wanted,
                    HighlightKind::Type | HighlightKind::Function | HighlightKind::Label
                );
                (is_particular && entity.role.colour() == wanted, entity.visible.scope.start)
            })
        })
    }

    /// The record types of the `with` statements around `offset`, innermost first.
    pub(super) fn with_scopes(&self, offset: u32) -> impl Iterator<Item = TypeId> {
        let records = self.index.with_scopes.iter().rev();
        records.filter(move |(scope, _)| scope.touches(offset)).map(|&(_, record)| record)
    }

    pub(super) fn field(&self, record: TypeId, written: &str) -> Option<EntityId> {
        self.index.fields.get(&(record, self.index.key(written))).copied()
    }

    pub(super) fn builtin(&self, written: &str) -> Option<MentionTarget> {
        let rules = &self.index.model.rules;
        let name = if rules.case_matters { self.index.key(written) } else { fold(written) };
        rules.builtins.iter().find(|builtin| builtin.name == name).map(MentionTarget::Builtin)
    }

    pub(super) fn follows_dot(&self, offset: u32) -> bool {
        self.tokens_before(offset).last().is_some_and(|token| self.slice(token.span) == ".")
    }

    /// Resolves what precedes the dot that is the last token before `offset`.
    pub(super) fn qualifier_before(&self, offset: u32) -> Option<Qualifier> {
        let (_dot, earlier) = self.tokens_before(offset).split_last()?;
        let (root, steps) = self.path(earlier)?;
        let written = self.slice(root.span);
        let found =
            self.find(written, root.span.start, HighlightKind::Variable).map(|id| &self.index[id]);
        let entity = match found {
            Some(alias) if alias.role == EntityRole::Library => {
                return Some(Qualifier::Library(self.slice(alias.detail?).to_owned()));
            }
            Some(entity) => entity,
            None => return Some(Qualifier::Library(written.to_owned())),
        };
        let types = &self.index.model.types;
        let part = steps.iter().rev().try_fold(entity.ty, |ty, step| match step {
            Selector::Index => types.indexed(ty).map(|(_, element)| element),
            Selector::Dereference => types.referent(ty),
            Selector::Field(name) => types.field(ty, &self.index.key(name)).map(|field| field.ty),
        });
        part.map(Qualifier::Record)
    }

    /// Parses backwards the path, such as `a[i].b`, that ends `tokens`. Returns its root name and
    /// its selectors, last first.
    fn path(&self, tokens: &[Highlight]) -> Option<(Highlight, Vec<Selector<'_>>)> {
        let mut tokens = tokens.iter().rev().take(MAX_PATH_TOKENS).peekable();
        let (mut steps, mut depth) = (Vec::new(), 0_usize);
        loop {
            let token = tokens.next()?;
            match (self.slice(token.span), depth) {
                ("]", 0) | (",", 1) => {
                    steps.push(Selector::Index);
                    depth = 1;
                }
                ("]" | ")", 1..) => depth += 1,
                ("[" | "(", 1..) => depth -= 1,
                (_, 1..) => {}
                ("^", _) => steps.push(Selector::Dereference),
                _ if !token.kind.may_be_name() => return None,
                (name, _) => match tokens.next_if(|earlier| self.slice(earlier.span) == ".") {
                    Some(_) => steps.push(Selector::Field(name)),
                    None => return Some((*token, steps)),
                },
            }
        }
    }
}
