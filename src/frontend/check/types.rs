//! The types of a program, and their sizes.

use std::collections::HashMap;
use std::ops::Index;

use super::Parameter;
use super::byte_sizes::ByteSize;
use crate::frontend::ast::{TypeId, UnionSlot};
use crate::frontend::rules::Rules;
use crate::runtime::Kind;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// The type of an expression whose error has been reported. Compatible with every type.
    Unknown,
    /// The result type of a procedure.
    Void,
    Integer,
    Real,
    Boolean,
    Character,
    Text,
    /// A number that is known to be an integer or a real only at run time.
    Dynamic,
    /// The type of an ALGOL parameter with no specification: a value, an array, a routine or a
    /// label.
    Any,
    Label,
    Switch,
    Nil,
    TextFile,
    /// The parameter type of a native that accepts any file.
    AnyFile,
    Enumeration(Vec<String>),
    Subrange {
        host: TypeId,
        low: i64,
        high: i64,
    },
    ShortText {
        capacity: i64,
    },
    /// An array with fixed bounds. A matrix is an array of arrays.
    Array {
        index: TypeId,
        low: i64,
        high: i64,
        element: TypeId,
    },
    /// An array whose bounds are known only at run time. If `has_rank` is false, the number of
    /// dimensions is unknown too. If `is_zero_based`, an argument is renumbered from zero.
    OpenArray {
        index: TypeId,
        element: TypeId,
        has_rank: bool,
        is_zero_based: bool,
    },
    /// A reference to an array that is indexed from zero. Assigning one shares its elements.
    DynamicArray {
        element: TypeId,
    },
    Record(Vec<Field>),
    /// A set. The empty set `[]` has the element type `Void`.
    Set {
        element: TypeId,
    },
    Pointer {
        target: TypeId,
    },
    File {
        element: TypeId,
    },
    /// A routine passed as a value. If `parameters` is `None`, calls are checked only at run time.
    Routine {
        parameters: Option<Vec<Parameter>>,
        result: TypeId,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    /// The field's name, normalised by [`Rules::key`].
    pub key: String,
    pub ty: TypeId,
    /// The offset from the start of the record, in words.
    pub offset: u64,
}

macro_rules! basic_types {
    ($($number:literal $name:ident: $type:expr,)*) => {
        impl TypeId {
            $(pub const $name: Self = Self($number);)*
        }

        const BASIC: &[Type] = &[Type::Unknown, $($type),*];
    };
}

basic_types! {
    1 VOID: Type::Void,
    2 INTEGER: Type::Integer,
    3 REAL: Type::Real,
    4 BOOLEAN: Type::Boolean,
    5 CHARACTER: Type::Character,
    6 TEXT: Type::Text,
    7 DYNAMIC: Type::Dynamic,
    8 ANY: Type::Any,
    9 LABEL: Type::Label,
    10 SWITCH: Type::Switch,
    11 NIL: Type::Nil,
    12 TEXT_FILE: Type::TextFile,
    13 ANY_FILE: Type::AnyFile,
    14 EMPTY_SET: Type::Set { element: TypeId::VOID },
    15 TEXT_ARRAY: Type::OpenArray { index: TypeId::INTEGER, element: TypeId::TEXT, has_rank: true, is_zero_based: false },
    16 INTEGER_SET: Type::Set { element: TypeId::INTEGER },
}

impl TypeId {
    /// Whether this [base](Types::base) type is numeric, or may turn out to be at run time.
    pub fn is_number(self) -> bool {
        matches!(self, Self::INTEGER | Self::REAL | Self::DYNAMIC | Self::ANY)
    }

    pub fn number(self) -> u32 {
        self.0
    }
}

impl From<Kind> for TypeId {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Void => Self::VOID,
            Kind::Integer => Self::INTEGER,
            Kind::Real => Self::REAL,
            Kind::Boolean => Self::BOOLEAN,
            Kind::Character => Self::CHARACTER,
            Kind::Text => Self::TEXT,
            Kind::Dynamic => Self::DYNAMIC,
            Kind::TextFile => Self::TEXT_FILE,
            Kind::File => Self::ANY_FILE,
            Kind::TextArray => Self::TEXT_ARRAY,
            Kind::IntegerSet => Self::INTEGER_SET,
            _ => Self::ANY,
        }
    }
}

#[derive(Clone)]
pub struct Types {
    entries: Vec<TypeEntry>,
    ids: HashMap<Type, TypeId>,
    is_nominal: bool,
    pub(super) characters_are_texts: bool,
    pub(super) text_arrays_from_zero: bool,
}

#[derive(Clone)]
struct TypeEntry {
    ty: Type,
    /// The size in words. Saturates, so that an overflow is rejected like any size that exceeds
    /// memory.
    words: u64,
    byte_size: ByteSize,
    holds_file: bool,
    holds_dynamic_array: bool,
    /// The first name that the program gave to the type.
    name: Option<String>,
    /// For a record, the index of each field by its key.
    positions: HashMap<String, usize>,
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.entry(id).ty
    }
}

impl Types {
    pub(super) fn new(rules: &Rules) -> Self {
        let (is_nominal, characters_are_texts) = (rules.nominal_types, rules.characters_are_texts);
        let mut types = Self {
            entries: Vec::new(),
            ids: HashMap::new(),
            is_nominal,
            characters_are_texts,
            text_arrays_from_zero: rules.text_arrays_from_zero,
        };
        BASIC.iter().for_each(|ty| _ = types.add(ty.clone()));
        types
    }

    pub(super) fn add(&mut self, ty: Type) -> TypeId {
        let is_new = match ty {
            Type::Enumeration(_) | Type::Pointer { .. } => true,
            Type::Array { .. } | Type::Record(_) | Type::File { .. } => self.is_nominal,
            _ => false,
        };
        let next = TypeId(self.entries.len() as u32);
        let id = if is_new { next } else { *self.ids.entry(ty.clone()).or_insert(next) };
        if id == next {
            let (words, holds_file) = self.measure(&ty);
            let fields = if let Type::Record(fields) = &ty { &fields[..] } else { &[] };
            let holds_dynamic_array = match ty {
                Type::DynamicArray { .. } => true,
                Type::Array { element, .. } => self.holds_dynamic_array(element),
                _ => fields.iter().any(|field| self.holds_dynamic_array(field.ty)),
            };
            // Of two fields with one key, the first is the one that is found.
            let positions =
                fields.iter().enumerate().rev().map(|(at, it)| (it.key.clone(), at)).collect();
            let byte_size = ByteSize::of(&ty, self);
            self.entries.push(TypeEntry {
                ty,
                words,
                byte_size,
                holds_file,
                holds_dynamic_array,
                name: None,
                positions,
            });
        }
        id
    }

    fn measure(&self, ty: &Type) -> (u64, bool) {
        match *ty {
            Type::Array { low, high, element, .. } => (
                high.abs_diff(low).saturating_add(1).saturating_mul(self.words(element)),
                self.holds_file(element),
            ),
            Type::Record(ref fields) => (
                fields
                    .iter()
                    .map(|it| it.offset.saturating_add(self.words(it.ty)))
                    .max()
                    .unwrap_or(0),
                fields.iter().any(|field| self.holds_file(field.ty)),
            ),
            Type::TextFile => (2, true),
            Type::File { element } => (self.words(element).saturating_add(1), true),
            _ => (1, false),
        }
    }

    /// Adds a record type from each field's key, type and position in an untagged variant part, if
    /// any. Fields at one position share an offset only if all are ordinal or of one type, so that
    /// an integer is never read as a pointer, for example.
    pub(super) fn record(&mut self, members: Vec<(String, TypeId, Option<UnionSlot>)>) -> TypeId {
        let (mut fields, mut unions, mut end) = (Vec::new(), HashMap::new(), 0_u64);
        for (key, ty, union) in members {
            let class = if self.is_ordinal(ty) { TypeId::INTEGER } else { ty };
            let offset = union.map_or(end, |union| *unions.entry((union, class)).or_insert(end));
            fields.push(Field { key, ty, offset });
            end = end.max(offset.saturating_add(self.words(ty)));
        }
        self.add(Type::Record(fields))
    }

    /// An open array whose indices are integers.
    pub(super) fn open_array(&mut self, rank: Option<usize>, element: TypeId) -> TypeId {
        let (index, has_rank) = (TypeId::INTEGER, rank.is_some());
        (0..rank.unwrap_or(1)).fold(element, |element, _| {
            self.add(Type::OpenArray { index, element, has_rank, is_zero_based: false })
        })
    }

    /// Completes a pointer type that was made before its target was known.
    pub(super) fn point(&mut self, pointer: TypeId, target: TypeId) {
        self.entries[pointer.0 as usize].ty = Type::Pointer { target };
    }

    pub(super) fn set_name(&mut self, id: TypeId, name: &str) {
        if id.0 as usize >= BASIC.len() {
            self.entries[id.0 as usize].name.get_or_insert_with(|| name.to_owned());
        }
    }

    pub fn name(&self, id: TypeId) -> Option<&str> {
        self.entry(id).name.as_deref()
    }

    pub fn field(&self, record: TypeId, key: &str) -> Option<&Field> {
        self.entry(record).positions.get(key).map(|&position| &self.fields(record)[position])
    }

    fn entry(&self, id: TypeId) -> &TypeEntry {
        &self.entries[id.0 as usize]
    }

    pub fn words(&self, id: TypeId) -> u64 {
        self.entry(id).words
    }

    pub fn holds_dynamic_array(&self, id: TypeId) -> bool {
        self.entry(id).holds_dynamic_array
    }

    pub fn byte_size(&self, id: TypeId) -> ByteSize {
        self.entry(id).byte_size
    }

    pub fn holds_file(&self, id: TypeId) -> bool {
        self.entry(id).holds_file
    }
}
