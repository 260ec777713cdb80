//! Finds what a name stands for from its place alone.
//!
//! That serves where the checker has not been: a line that a draft left out, a name that lowering
//! drops, and the place where a name is about to be typed.

use super::Reading;
use super::highlight::{Highlight, Kind};
use super::index::{EntityId, Mention, Role, Target};
use crate::base::source::fold;
use crate::frontend::ast::TypeId;

/// How far back the start of a variable such as `a[i].b^.c` is looked for.
const MAX_PATH_TOKENS: usize = 256;

/// What stands before a point.
pub enum Owner {
    Record(TypeId),
    Library(String),
}

/// From a variable to one of its parts.
enum Step<'a> {
    Index,
    Follow,
    Field(&'a str),
}

impl Reading {
    /// Adds to the index the names that the checked tree does not have.
    pub(super) fn mention_the_rest(&mut self) {
        let is_left = |token: &Highlight| {
            token.kind.may_name() && self.index.mention_of(token.span).is_none()
        };
        let left = self.tokens.iter().filter(|token| is_left(token));
        let mentions = left.filter_map(|&token| {
            Some(Mention { span: token.span, target: self.resolve(token)?, declares: false })
        });
        self.index.add_mentions(mentions.collect());
    }

    fn resolve(&self, token: Highlight) -> Option<Target> {
        let (written, offset) = (self.slice(token.span), token.span.start);
        if self.follows_point(offset) {
            return match self.owner_before(offset)? {
                Owner::Record(record) => self.field(record, written).map(Target::Declared),
                Owner::Library(library) => self.builtin(&format!("{library}.{written}")),
            };
        }
        match (token.kind, self.find(written, offset, token.kind)) {
            (Kind::Field, _) => None,
            (Kind::Library, found) => {
                found.filter(|id| self.index[*id].role == Role::Library).map(Target::Declared)
            }
            (_, found) => found.map(Target::Declared).or_else(|| self.builtin(written)),
        }
    }

    /// The nearest declaration. A variable does not hide a type or a routine from what wants one.
    pub(super) fn find(&self, written: &str, offset: u32, wanted: Kind) -> Option<EntityId> {
        let mut open = self.open_records(offset).filter(|_| wanted == Kind::Variable);
        open.find_map(|record| self.field(record, written)).or_else(|| {
            let candidates = self.index.named.get(&self.index.key(written))?.iter().copied();
            let is_in_reach = |id: &EntityId| {
                let reach = self.index[*id].reach;
                reach.scope.touches(offset) && (reach.known_from <= offset || wanted == Kind::Type)
            };
            candidates.filter(is_in_reach).max_by_key(|&id| {
                let entity = &self.index[id];
                let is_particular = matches!(wanted, Kind::Type | Kind::Function | Kind::Label);
                (is_particular && entity.role.colour() == wanted, entity.reach.scope.start)
            })
        })
    }

    /// The records whose fields go by their names alone, from the innermost.
    pub(super) fn open_records(&self, offset: u32) -> impl Iterator<Item = TypeId> {
        let records = self.index.open_records.iter().rev();
        records.filter(move |(scope, _)| scope.touches(offset)).map(|&(_, record)| record)
    }

    pub(super) fn field(&self, record: TypeId, written: &str) -> Option<EntityId> {
        self.index.fields.get(&(record, self.index.key(written))).copied()
    }

    pub(super) fn builtin(&self, written: &str) -> Option<Target> {
        let rules = &self.index.model.rules;
        let name = if rules.case_matters { self.index.key(written) } else { fold(written) };
        rules.builtins.iter().find(|builtin| builtin.name == name).map(Target::Builtin)
    }

    pub(super) fn follows_point(&self, offset: u32) -> bool {
        self.tokens_before(offset).last().is_some_and(|token| self.slice(token.span) == ".")
    }

    /// What the point before `offset` follows.
    pub(super) fn owner_before(&self, offset: u32) -> Option<Owner> {
        let (_point, earlier) = self.tokens_before(offset).split_last()?;
        let (root, steps) = self.path(earlier)?;
        let written = self.slice(root.span);
        let found = self.find(written, root.span.start, Kind::Variable).map(|id| &self.index[id]);
        let entity = match found {
            Some(alias) if alias.role == Role::Library => {
                return Some(Owner::Library(self.slice(alias.detail?).to_owned()));
            }
            Some(entity) => entity,
            None => return Some(Owner::Library(written.to_owned())),
        };
        let types = &self.index.model.types;
        let part = steps.iter().rev().try_fold(entity.ty, |ty, step| match step {
            Step::Index => types.indexed(ty).map(|(_, element)| element),
            Step::Follow => types.referent(ty),
            Step::Field(name) => types.field(ty, &self.index.key(name)).map(|field| field.ty),
        });
        part.map(Owner::Record)
    }

    /// The name that starts the variable with which `tokens` end, and its steps from the last.
    fn path(&self, tokens: &[Highlight]) -> Option<(Highlight, Vec<Step<'_>>)> {
        let mut tokens = tokens.iter().rev().take(MAX_PATH_TOKENS).peekable();
        let (mut steps, mut depth) = (Vec::new(), 0_usize);
        loop {
            let token = tokens.next()?;
            match (self.slice(token.span), depth) {
                ("]", 0) | (",", 1) => {
                    steps.push(Step::Index);
                    depth = 1;
                }
                ("]" | ")", 1..) => depth += 1,
                ("[" | "(", 1..) => depth -= 1,
                (_, 1..) => {}
                ("^", _) => steps.push(Step::Follow),
                _ if !token.kind.may_name() => return None,
                (name, _) => match tokens.next_if(|earlier| self.slice(earlier.span) == ".") {
                    Some(_) => steps.push(Step::Field(name)),
                    None => return Some((*token, steps)),
                },
            }
        }
    }
}
