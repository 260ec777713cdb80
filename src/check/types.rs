//! The types of a program, their sizes and how they relate.

use std::collections::HashMap;
use std::ops::Index;

use crate::dialect::Spelling;
use crate::runtime::Kind;

/// Types with the same structure have the same id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// Of an expression whose error has been reported.
    Unknown,
    /// What a procedure gives.
    Void,
    Integer,
    Real,
    Boolean,
    Text,
    /// An integer or a real, as the run reveals.
    Dynamic,
    /// A matrix is an array of arrays.
    Array {
        low: i64,
        high: i64,
        element: TypeId,
    },
    Record(Vec<Field>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    /// The name in the form by which it is looked up.
    pub key: String,
    pub ty: TypeId,
    /// In words, from the start of the record.
    pub offset: u64,
}

impl TypeId {
    pub const UNKNOWN: Self = Self(0);
    pub const VOID: Self = Self(1);
    pub const INTEGER: Self = Self(2);
    pub const REAL: Self = Self(3);
    pub const BOOLEAN: Self = Self(4);
    pub const TEXT: Self = Self(5);
    pub const DYNAMIC: Self = Self(6);

    pub fn is_number(self) -> bool {
        matches!(self, Self::INTEGER | Self::REAL | Self::DYNAMIC)
    }
}

/// In the order of the constants of [`TypeId`].
const BASIC: [Type; 7] = [
    Type::Unknown,
    Type::Void,
    Type::Integer,
    Type::Real,
    Type::Boolean,
    Type::Text,
    Type::Dynamic,
];

impl From<Kind> for TypeId {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Void => Self::VOID,
            Kind::Integer => Self::INTEGER,
            Kind::Real => Self::REAL,
            Kind::Boolean => Self::BOOLEAN,
            Kind::Text => Self::TEXT,
            Kind::Dynamic => Self::DYNAMIC,
        }
    }
}

pub struct Types {
    entries: Vec<Entry>,
    ids: HashMap<Type, TypeId>,
}

struct Entry {
    ty: Type,
    /// Saturates: a size too large to count is refused like any other that exceeds memory.
    words: u64,
    /// What the program first called it.
    name: Option<String>,
}

impl Default for Types {
    fn default() -> Self {
        let entries = BASIC.into_iter().map(|ty| Entry { ty, words: 1, name: None }).collect();
        Self { entries, ids: HashMap::new() }
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.entry(id).ty
    }
}

impl Types {
    pub(super) fn array(&mut self, low: i64, high: i64, element: TypeId) -> TypeId {
        let words = high.abs_diff(low).saturating_add(1).saturating_mul(self.words(element));
        self.intern(Type::Array { low, high, element }, words)
    }

    pub(super) fn record(&mut self, members: Vec<(String, TypeId)>) -> TypeId {
        let (mut fields, mut words) = (Vec::new(), 0_u64);
        for (key, ty) in members {
            fields.push(Field { key, ty, offset: words });
            words = words.saturating_add(self.words(ty));
        }
        self.intern(Type::Record(fields), words)
    }

    fn intern(&mut self, ty: Type, words: u64) -> TypeId {
        *self.ids.entry(ty).or_insert_with_key(|ty| {
            self.entries.push(Entry { ty: ty.clone(), words, name: None });
            TypeId(self.entries.len() as u32 - 1)
        })
    }

    pub(super) fn name(&mut self, id: TypeId, name: &str) {
        if self.is_aggregate(id) {
            self.entries[id.0 as usize].name.get_or_insert_with(|| name.to_owned());
        }
    }

    fn entry(&self, id: TypeId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    pub fn words(&self, id: TypeId) -> u64 {
        self.entry(id).words
    }

    /// Whether a value lives in memory and is handled by its address.
    pub fn is_aggregate(&self, id: TypeId) -> bool {
        matches!(self[id], Type::Array { .. } | Type::Record(_))
    }

    /// How many indices lead to something that is not an array.
    pub fn rank(&self, id: TypeId) -> usize {
        let element = |&id: &TypeId| match self[id] {
            Type::Array { element, .. } => Some(element),
            _ => None,
        };
        std::iter::successors(element(&id), element).count()
    }

    pub fn field(&self, record: TypeId, key: &str) -> Option<&Field> {
        match &self[record] {
            Type::Record(fields) => fields.iter().find(|field| field.key == key),
            _ => None,
        }
    }

    /// Whether a value of type `found` can be stored where a `wanted` goes.
    pub fn accepts(&self, wanted: TypeId, found: TypeId) -> bool {
        match (wanted, found) {
            (TypeId::UNKNOWN, _) | (_, TypeId::UNKNOWN) => true,
            (TypeId::REAL | TypeId::DYNAMIC, _) => found.is_number(),
            (TypeId::INTEGER, TypeId::DYNAMIC) => true,
            _ => wanted == found,
        }
    }

    /// The type in which two values are compared, if they can be.
    pub fn comparable(&self, left: TypeId, right: TypeId) -> Option<TypeId> {
        match (left, right) {
            (TypeId::UNKNOWN, _) | (_, TypeId::UNKNOWN) => Some(TypeId::UNKNOWN),
            (TypeId::INTEGER | TypeId::BOOLEAN | TypeId::TEXT, _) if left == right => Some(left),
            _ => (left.is_number() && right.is_number()).then_some(TypeId::REAL),
        }
    }

    /// A type as a program in this dialect would write it.
    pub fn describe(&self, mut id: TypeId, spelling: &Spelling) -> String {
        let mut bounds = Vec::new();
        while let Entry { ty: Type::Array { low, high, element }, name: None, .. } = self.entry(id)
        {
            bounds.push(format!("{low}..{high}"));
            id = *element;
        }
        let element = self.entry(id).name.as_deref().unwrap_or(match self[id] {
            Type::Integer => spelling.integer,
            Type::Real | Type::Dynamic => spelling.real,
            Type::Boolean => spelling.boolean,
            Type::Text => spelling.text,
            Type::Record(_) => spelling.record,
            Type::Unknown | Type::Void | Type::Array { .. } => "?",
        });
        if bounds.is_empty() {
            element.to_owned()
        } else {
            (spelling.array)(&bounds.join(", "), element)
        }
    }
}
