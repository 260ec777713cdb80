//! The types of a program, and their sizes.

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
    /// Whatever an unspecified parameter was given: a value, an array, a routine or a label.
    Any,
    Label,
    Switch,
    /// A matrix is an array of arrays.
    Array {
        low: i64,
        high: i64,
        element: TypeId,
    },
    /// An array whose bounds only the run knows. Its element is not an array.
    OpenArray {
        rank: Option<usize>,
        element: TypeId,
    },
    Record(Vec<Field>),
    /// Only the run checks the arguments of a call to it.
    Routine {
        result: TypeId,
    },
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
    pub const ANY: Self = Self(7);
    pub const LABEL: Self = Self(8);
    pub const SWITCH: Self = Self(9);

    /// Whether it is a number, or may turn out to be one.
    pub fn is_number(self) -> bool {
        matches!(self, Self::INTEGER | Self::REAL | Self::DYNAMIC | Self::ANY)
    }
}

/// In the order of the constants of [`TypeId`].
const BASIC: [Type; 10] = [
    Type::Unknown,
    Type::Void,
    Type::Integer,
    Type::Real,
    Type::Boolean,
    Type::Text,
    Type::Dynamic,
    Type::Any,
    Type::Label,
    Type::Switch,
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
            _ => Self::ANY,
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

    pub(super) fn open_array(&mut self, rank: Option<usize>, element: TypeId) -> TypeId {
        self.intern(Type::OpenArray { rank, element }, 1)
    }

    pub(super) fn routine(&mut self, result: TypeId) -> TypeId {
        self.intern(Type::Routine { result }, 1)
    }

    /// The type that one index into a value of type `id` gives.
    pub(super) fn indexed(&mut self, id: TypeId) -> Option<TypeId> {
        match self[id] {
            Type::OpenArray { rank: Some(rank @ 2..), element } => {
                Some(self.open_array(Some(rank - 1), element))
            }
            Type::Array { element, .. } | Type::OpenArray { element, .. } => Some(element),
            Type::Switch => Some(TypeId::LABEL),
            Type::Unknown | Type::Any => Some(id),
            _ => None,
        }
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

    pub fn is_open(&self, id: TypeId) -> bool {
        matches!(self[id], Type::OpenArray { .. })
    }

    /// The bounds of each dimension where they are fixed, and what is left after the last.
    pub fn dimensions(&self, mut id: TypeId) -> (Vec<Option<(i64, i64)>>, TypeId) {
        let mut bounds = Vec::new();
        while let Type::Array { low, high, element } = self[id] {
            bounds.push(Some((low, high)));
            id = element;
        }
        match self[id] {
            Type::OpenArray { rank, element } => (vec![None; rank.unwrap_or(1)], element),
            _ => (bounds, id),
        }
    }

    /// How many indices lead to something that is not an array.
    pub fn rank(&self, id: TypeId) -> usize {
        self.dimensions(id).0.len()
    }

    pub fn element(&self, id: TypeId) -> TypeId {
        self.dimensions(id).1
    }

    pub fn field(&self, record: TypeId, key: &str) -> Option<&Field> {
        match &self[record] {
            Type::Record(fields) => fields.iter().find(|field| field.key == key),
            _ => None,
        }
    }

    /// A type as a program in this dialect would write it.
    pub fn describe(&self, id: TypeId, spelling: &Spelling) -> String {
        if let Some(name) = &self.entry(id).name {
            return name.clone();
        }
        let word = match self[id] {
            Type::Array { .. } | Type::OpenArray { .. } => {
                let (bounds, element) = self.dimensions(id);
                return (spelling.array)(&bounds, &self.describe(element, spelling));
            }
            Type::Routine { result: TypeId::VOID } => spelling.procedure,
            Type::Routine { result } => {
                return format!("{} {}", self.describe(result, spelling), spelling.procedure);
            }
            Type::Integer => spelling.integer,
            Type::Real | Type::Dynamic => spelling.real,
            Type::Boolean => spelling.boolean,
            Type::Text => spelling.text,
            Type::Record(_) => spelling.record,
            Type::Label => spelling.label,
            Type::Switch => spelling.switch,
            Type::Unknown | Type::Void | Type::Any => "?",
        };
        word.to_owned()
    }
}
