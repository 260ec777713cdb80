//! Queries about the structure of a type.

use super::types::Field;
use super::{Type, TypeId, Types};
use crate::frontend::rules::Spelling;

impl Types {
    /// The type that a value has in an expression: `integer` for `1..10`, `string` for
    /// `string[20]`.
    pub fn base(&self, id: TypeId) -> TypeId {
        match self[id] {
            Type::Subrange { host, .. } => host,
            Type::ShortText { .. } => TypeId::TEXT,
            _ => id,
        }
    }

    /// The ordinal numbers of the first and last values of an ordinal type.
    pub fn range(&self, id: TypeId) -> Option<(i64, i64)> {
        match self[id] {
            Type::Integer => Some((i64::MIN, i64::MAX)),
            Type::Boolean => Some((0, 1)),
            Type::Character => Some((0, u8::MAX.into())),
            Type::Enumeration(ref names) => Some((0, names.len() as i64 - 1)),
            Type::Subrange { low, high, .. } => Some((low, high)),
            _ => None,
        }
    }

    pub fn is_ordinal(&self, id: TypeId) -> bool {
        self.range(id).is_some()
    }

    /// Whether a value of this type lives in memory and is handled by its address.
    pub fn is_aggregate(&self, id: TypeId) -> bool {
        matches!(self[id], Type::Array { .. } | Type::Record(_)) || self.is_file(id)
    }

    pub fn is_file(&self, id: TypeId) -> bool {
        matches!(self[id], Type::TextFile | Type::File { .. })
    }

    pub fn is_open(&self, id: TypeId) -> bool {
        matches!(self[id], Type::OpenArray { .. })
    }

    pub fn is_dynamic_array(&self, id: TypeId) -> bool {
        matches!(self[id], Type::DynamicArray { .. })
    }

    /// The element type of an array that is always indexed from zero, whatever its length.
    pub fn zero_based_element(&self, id: TypeId) -> Option<TypeId> {
        match self[id] {
            Type::DynamicArray { element }
            | Type::OpenArray { element, is_zero_based: true, .. } => Some(element),
            _ => None,
        }
    }

    pub fn is_set(&self, id: TypeId) -> bool {
        matches!(self[id], Type::Set { .. })
    }

    /// The length of an array of characters that also counts as a text.
    pub fn text_array_length(&self, id: TypeId) -> Option<u64> {
        match self[id] {
            Type::Array { index: TypeId::INTEGER, low, element: TypeId::CHARACTER, .. }
                if self.characters_are_texts
                    && (low == 1 || low == 0 && self.text_arrays_from_zero) =>
            {
                Some(self.words(id))
            }
            _ => None,
        }
    }

    /// The index type and the element type of a value of type `id`, if it can be indexed.
    pub fn indexed(&self, id: TypeId) -> Option<(TypeId, TypeId)> {
        match self[self.base(id)] {
            Type::Array { index, element, .. } | Type::OpenArray { index, element, .. } => {
                Some((index, element))
            }
            Type::DynamicArray { element } => Some((TypeId::INTEGER, element)),
            Type::Text if self.characters_are_texts => Some((TypeId::INTEGER, TypeId::CHARACTER)),
            Type::Switch => Some((TypeId::INTEGER, TypeId::LABEL)),
            Type::Any => Some((TypeId::INTEGER, id)),
            Type::Unknown => Some((id, id)),
            _ => None,
        }
    }

    /// The type of what a pointer points to, or of a file's buffer.
    pub fn referent(&self, id: TypeId) -> Option<TypeId> {
        match self[id] {
            Type::Pointer { target: referent } | Type::File { element: referent } => Some(referent),
            Type::TextFile => Some(TypeId::CHARACTER),
            Type::Unknown => Some(id),
            _ => None,
        }
    }

    /// The bounds of each dimension of an array (`None` if not fixed), and its innermost element
    /// type.
    pub fn dimensions(&self, mut id: TypeId) -> (Vec<Option<(i64, i64)>>, TypeId) {
        let mut bounds = Vec::new();
        while let Type::Array { element, .. }
        | Type::OpenArray { element, .. }
        | Type::DynamicArray { element } = self[id]
        {
            bounds.push(self.bounds(id));
            id = element;
        }
        (bounds, id)
    }

    /// The bounds of an array's first index, if they are fixed.
    pub fn bounds(&self, id: TypeId) -> Option<(i64, i64)> {
        match self[id] {
            Type::Array { low, high, .. } => Some((low, high)),
            _ => None,
        }
    }

    /// The number of dimensions of an array type; zero for any other type.
    pub fn rank(&self, id: TypeId) -> usize {
        self.dimensions(id).0.len()
    }

    pub fn element(&self, id: TypeId) -> TypeId {
        self.dimensions(id).1
    }

    pub fn fields(&self, record: TypeId) -> &[Field] {
        match &self[record] {
            Type::Record(fields) => fields,
            _ => &[],
        }
    }

    /// A type as a program in this dialect would write it.
    pub fn describe(&self, id: TypeId, spelling: &Spelling) -> String {
        if let Some(name) = self.name(id) {
            return name.to_owned();
        }
        let of = |kind: &str, part| format!("{kind}{}", self.describe(part, spelling));
        match self[id] {
            Type::DynamicArray { element } => {
                (spelling.array)(&[None], &self.describe(element, spelling))
            }
            Type::Array { .. } | Type::OpenArray { .. } => {
                let (bounds, element) = self.dimensions(id);
                (spelling.array)(&bounds, &self.describe(element, spelling))
            }
            Type::Routine { result: TypeId::VOID, .. } => spelling.procedure.into(),
            Type::Routine { result, .. } => {
                format!("{} {}", self.describe(result, spelling), spelling.procedure)
            }
            Type::Enumeration(ref names) if names.len() > 3 => {
                format!("({}, ...)", names[..2].join(", "))
            }
            Type::Enumeration(ref names) => format!("({})", names.join(", ")),
            Type::Subrange { host: TypeId::INTEGER, low, high } => format!("{low}..{high}"),
            Type::Subrange { host, .. } => self.describe(host, spelling),
            Type::Set { element: TypeId::VOID } => "[]".into(),
            Type::Set { element } => of(spelling.set_of, element),
            Type::Pointer { target } => of(spelling.pointer_to, target),
            Type::File { element } => of(spelling.file_of, element),
            Type::AnyFile => format!("{}...", spelling.file_of),
            Type::Integer => spelling.integer.into(),
            Type::Real | Type::Dynamic => spelling.real.into(),
            Type::Boolean => spelling.boolean.into(),
            Type::Character => spelling.character.into(),
            Type::Text | Type::ShortText { .. } => spelling.text.into(),
            Type::Record(_) => spelling.record.into(),
            Type::Label => spelling.label.into(),
            Type::Switch => spelling.switch.into(),
            Type::Nil => spelling.nil.into(),
            Type::TextFile => spelling.text_file.into(),
            Type::Unknown | Type::Void | Type::Any => "?".into(),
        }
    }
}
