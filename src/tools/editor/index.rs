//! What a program declares, and where it mentions each thing.

use std::collections::HashMap;

use super::highlight::Kind;
use crate::base::diagnostics::catalog::NameKind;
use crate::base::source::{Span, compose};
use crate::frontend::ast::{Passing, TypeId};
use crate::frontend::check::{Model, predeclared_kind};
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::is_blank;

pub struct Index {
    pub model: Model,
    /// An owner comes before what it owns.
    pub entities: Vec<Entity>,
    /// In the order of the text.
    pub mentions: Vec<Mention>,
    /// The entities that a name alone can stand for, by key.
    pub named: HashMap<String, Vec<EntityId>>,
    /// Records that are of one type share their fields, however many times they are written out.
    pub fields: HashMap<(TypeId, String), EntityId>,
    /// Where the fields of a record go by their names alone. The inner ones are last.
    pub open_records: Vec<(Span, TypeId)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EntityId(pub usize);

/// Something that the program declares.
pub struct Entity {
    /// As its declaration writes it.
    pub name: String,
    pub role: Role,
    /// Of a routine, that of its result.
    pub ty: TypeId,
    /// Of the name in its first declaration.
    pub span: Span,
    /// Of all of its declaration.
    pub extent: Span,
    pub reach: Reach,
    /// The routine or the record that it belongs to.
    pub owner: Option<EntityId>,
    /// A constant's value, a type's definition, a routine's heading, or the library behind an alias.
    pub detail: Option<Span>,
    pub parameters: Vec<EntityId>,
}

/// Where a name can be used.
#[derive(Clone, Copy, Default)]
pub struct Reach {
    pub scope: Span,
    /// Before this it can only be named as what a pointer points to.
    pub known_from: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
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
    pub target: Target,
    pub declares: bool,
}

#[derive(Clone, Copy)]
pub enum Target {
    Declared(EntityId),
    Builtin(&'static Builtin),
}

impl PartialEq for Target {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Declared(ours), Self::Declared(theirs)) => ours == theirs,
            (Self::Builtin(ours), Self::Builtin(theirs)) => ours.name == theirs.name,
            _ => false,
        }
    }
}

impl Index {
    /// The form in which two spellings of one name are equal. A name may hold blanks.
    pub fn key(&self, written: &str) -> String {
        self.model.rules.key(&compose(written).replace(is_blank, ""))
    }

    pub fn mention_of(&self, span: Span) -> Option<&Mention> {
        let position = self.mentions.binary_search_by_key(&span, |mention| mention.span).ok()?;
        self.mentions.get(position)
    }

    /// The one that a cursor at `offset` is in, or right after.
    pub fn mention_at(&self, offset: u32) -> Option<&Mention> {
        let started = &self.mentions[..self.mentions.partition_point(|it| it.span.start <= offset)];
        started.last().filter(|mention| mention.span.touches(offset))
    }

    /// Those of the same thing as the one at `offset`.
    pub fn mentions_like(&self, offset: u32) -> impl Iterator<Item = &Mention> {
        let target = self.mention_at(offset).map(|mention| mention.target);
        self.mentions.iter().filter(move |mention| Some(mention.target) == target)
    }

    /// Of several for one place, the first stays.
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

impl Role {
    pub(super) fn of_builtin(builtin: &Builtin) -> Self {
        match predeclared_kind(builtin) {
            NameKind::Type => Self::Type,
            NameKind::Constant => Self::Constant,
            NameKind::Variable => Self::Variable,
            NameKind::Function => Self::Function,
            _ => Self::Procedure,
        }
    }

    pub(super) fn colour(self) -> Kind {
        match self {
            Self::Variable => Kind::Variable,
            Self::Parameter(_) => Kind::Parameter,
            Self::Constant => Kind::Constant,
            Self::Type => Kind::Type,
            Self::Procedure | Self::Function => Kind::Function,
            Self::Label | Self::Switch => Kind::Label,
            Self::Field => Kind::Field,
            Self::Library => Kind::Library,
        }
    }
}
