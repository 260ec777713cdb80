//! The name index: what a program declares, and where each declaration is mentioned.

use std::collections::HashMap;

use super::highlight::HighlightKind;
use crate::base::diagnostics::catalog::NameKind;
use crate::base::source::{Span, compose};
use crate::frontend::ast::{Import, Passing, TypeId};
use crate::frontend::check::{Model, predeclared_kind};
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::is_blank;

pub struct Index {
    pub model: Model,
    /// Every declared entity. A routine or a record comes before the entities that it owns.
    pub entities: Vec<Entity>,
    /// Every mention of a name, in source order.
    pub mentions: Vec<Mention>,
    /// The entities that an unqualified name can refer to, by [`Index::key`]. Fields are excluded.
    pub named: HashMap<String, Vec<EntityId>>,
    /// Fields by record type and normalised name. Record definitions of one type share their
    /// fields.
    pub fields: HashMap<(TypeId, String), EntityId>,
    /// The scope and the record type of each `with` statement. Inner statements come last.
    pub with_scopes: Vec<(Span, TypeId)>,
    pub imports: Vec<Import>,
    /// The span of the interface, if the text is a module.
    pub interface: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EntityId(pub usize);

/// Something that the program declares.
pub struct Entity {
    /// The entity's name as spelled in its declaration.
    pub name: String,
    pub role: EntityRole,
    /// The entity's type, or a routine's result type.
    pub ty: TypeId,
    /// The span of the name in the first declaration.
    pub span: Span,
    /// The span of the whole declaration.
    pub extent: Span,
    pub visible: VisibleRange,
    /// The routine or the record that this entity belongs to.
    pub owner: Option<EntityId>,
    /// The span of a constant's value, a type's definition, a routine's header or an alias's
    /// library.
    pub detail: Option<Span>,
    pub parameters: Vec<EntityId>,
}

/// The part of the text in which a declared name can be used.
#[derive(Clone, Copy, Default)]
pub struct VisibleRange {
    pub scope: Span,
    /// The offset from which the name is visible. Only a pointer type, `^node`, may use it earlier.
    pub known_from: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntityRole {
    Variable,
    Parameter(Passing),
    Constant,
    Type,
    Procedure,
    Function,
    Label,
    Switch,
    Field,
    Library,
}

#[derive(Clone, Copy)]
pub struct Mention {
    pub span: Span,
    pub target: MentionTarget,
    pub declares: bool,
}

#[derive(Clone, Copy)]
pub enum MentionTarget {
    Declared(EntityId),
    Builtin(&'static Builtin),
}

impl Mention {
    pub fn is_declared_here(&self) -> bool {
        matches!(self.target, MentionTarget::Declared(_))
    }
}

impl PartialEq for MentionTarget {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Declared(ours), Self::Declared(theirs)) => ours == theirs,
            (Self::Builtin(ours), Self::Builtin(theirs)) => ours.name == theirs.name,
            _ => false,
        }
    }
}

impl Index {
    /// Normalises a name for lookup, so that its spellings compare equal. ALGOL names may hold
    /// spaces.
    pub fn key(&self, written: &str) -> String {
        self.model.rules.key(&compose(written).replace(is_blank, ""))
    }

    pub fn mention_of(&self, span: Span) -> Option<&Mention> {
        let position = self.mentions.binary_search_by_key(&span, |mention| mention.span).ok()?;
        self.mentions.get(position)
    }

    /// The mention that contains `offset` or ends exactly there.
    pub fn mention_at(&self, offset: u32) -> Option<&Mention> {
        let started = &self.mentions[..self.mentions.partition_point(|it| it.span.start <= offset)];
        started.last().filter(|mention| mention.span.touches(offset))
    }

    /// Every mention of the entity or the built-in that is named at `offset`.
    pub fn mentions_of_name_at(&self, offset: u32) -> impl Iterator<Item = &Mention> {
        let target = self.mention_at(offset).map(|mention| mention.target);
        self.mentions.iter().filter(move |mention| Some(mention.target) == target)
    }

    /// Adds `mentions` to the index. Of several with the same span, the first one added is kept.
    pub fn add_mentions(&mut self, mentions: Vec<Mention>) {
        self.mentions.extend(mentions);
        self.mentions.sort_by_key(|mention| mention.span);
        self.mentions.dedup_by_key(|mention| mention.span);
    }
}

impl std::ops::Index<EntityId> for Index {
    type Output = Entity;

    fn index(&self, id: EntityId) -> &Entity {
        &self.entities[id.0]
    }
}

impl EntityRole {
    pub(super) fn of_builtin(builtin: &Builtin) -> Self {
        match predeclared_kind(builtin) {
            NameKind::Type => Self::Type,
            NameKind::Constant => Self::Constant,
            NameKind::Variable => Self::Variable,
            NameKind::Function => Self::Function,
            _ => Self::Procedure,
        }
    }

    pub(super) fn colour(self) -> HighlightKind {
        match self {
            Self::Variable => HighlightKind::Variable,
            Self::Parameter(_) => HighlightKind::Parameter,
            Self::Constant => HighlightKind::Constant,
            Self::Type => HighlightKind::Type,
            Self::Procedure | Self::Function => HighlightKind::Function,
            Self::Label | Self::Switch => HighlightKind::Label,
            Self::Field => HighlightKind::Field,
            Self::Library => HighlightKind::Library,
        }
    }
}
