//! Type compatibility: which types fit where, and the common type of two operands.

use super::{Type, TypeId, Types};

impl Types {
    /// Whether a value of type `found` can be used as a `wanted`, leaving range checks to the run.
    pub fn accepts(&self, wanted: TypeId, found: TypeId) -> bool {
        let (wanted, found) = (self.base(wanted), self.base(found));
        match (&self[wanted], &self[found]) {
            _ if wanted == found => true,
            (Type::Unknown | Type::Any, _) | (_, Type::Unknown | Type::Any) => true,
            (Type::Real | Type::Dynamic, _) => found.is_number(),
            (Type::Integer, Type::Dynamic)
            | (Type::Pointer { .. } | Type::DynamicArray { .. }, Type::Nil) => true,
            (Type::Text, Type::Character) => self.characters_are_texts,
            (Type::Text, _) => self.text_array_length(found).is_some(),
            (Type::Array { .. }, Type::Text | Type::Character) => {
                self.text_array_length(wanted).is_some()
            }
            (Type::Array { .. }, _) => {
                self.text_array_length(wanted).is_some()
                    && self.text_array_length(wanted) == self.text_array_length(found)
            }
            (&Type::OpenArray { element, is_zero_based: true, .. }, _) => {
                self.rank(found) > 0 && self.indexed(found).is_some_and(|(_, it)| it == element)
            }
            (Type::OpenArray { .. }, _) => {
                self.paired_elements(wanted, found).is_some_and(|(wanted, found)| wanted == found)
            }
            (&Type::Set { element: wanted }, &Type::Set { element: found }) => {
                found == TypeId::VOID || self.base(wanted) == self.base(found)
            }
            (&Type::Pointer { target: wanted }, &Type::Pointer { target: found }) => {
                wanted == found || [wanted, found].contains(&TypeId::UNKNOWN)
            }
            (Type::AnyFile, _) => self.is_file(found),
            (
                &Type::Routine { parameters: None, result: wanted },
                &Type::Routine { result: found, .. },
            ) => wanted == TypeId::VOID || self.comparable(wanted, found).is_some(),
            _ => false,
        }
    }

    /// Whether a variable of type `found` can be passed to a reference parameter of type `wanted`.
    pub fn can_alias(&self, wanted: TypeId, found: TypeId) -> bool {
        match (&self[wanted], &self[found]) {
            (Type::Text, Type::ShortText { .. }) | (Type::Unknown, _) => true,
            (Type::OpenArray { .. } | Type::Pointer { .. }, _) => self.accepts(wanted, found),
            _ => wanted == found,
        }
    }

    /// The element types of the open array `wanted` and the array `found`, if their indices match.
    pub fn paired_elements(
        &self,
        mut wanted: TypeId,
        mut found: TypeId,
    ) -> Option<(TypeId, TypeId)> {
        if let Type::OpenArray { element, has_rank: false, .. } = self[wanted] {
            return (self.rank(found) > 0).then(|| (element, self.element(found)));
        }
        let mut pair = None;
        while let Type::OpenArray { index, element, .. } = self[wanted] {
            let (found_index, found_element) =
                self.indexed(found).filter(|_| self.rank(found) > 0)?;
            (wanted, found) = (index == found_index).then_some((element, found_element))?;
            pair = Some((wanted, found));
        }
        pair
    }

    /// The type in which two numbers are added or multiplied.
    pub fn arithmetic(left: TypeId, right: TypeId) -> TypeId {
        match (left, right) {
            (TypeId::INTEGER, TypeId::INTEGER) => TypeId::INTEGER,
            (TypeId::REAL, _) | (_, TypeId::REAL) => TypeId::REAL,
            _ => TypeId::DYNAMIC,
        }
    }

    /// The type in which two values are compared, if they can be.
    pub fn comparable(&self, left: TypeId, right: TypeId) -> Option<TypeId> {
        match (left, right) {
            (TypeId::UNKNOWN, _) | (_, TypeId::UNKNOWN) => Some(TypeId::UNKNOWN),
            _ if left == right && self.is_ordinal(left) => Some(left),
            (TypeId::ANY, other @ (TypeId::BOOLEAN | TypeId::TEXT))
            | (other @ (TypeId::BOOLEAN | TypeId::TEXT), TypeId::ANY) => Some(other),
            _ if left.is_number() && right.is_number() => Some(Self::arithmetic(left, right)),
            _ if self.accepts(TypeId::TEXT, left) && self.accepts(TypeId::TEXT, right) => {
                Some(TypeId::TEXT)
            }
            _ => self.wider(left, right).filter(|&ty| {
                matches!(
                    self[ty],
                    Type::Set { .. } | Type::Pointer { .. } | Type::DynamicArray { .. } | Type::Nil
                )
            }),
        }
    }

    /// Whichever of two types accepts the other.
    pub fn wider(&self, left: TypeId, right: TypeId) -> Option<TypeId> {
        [(left, right), (right, left)]
            .into_iter()
            .find(|&(wide, narrow)| self.accepts(wide, narrow))
            .map(|(wide, _)| wide)
    }

    /// The type of `if c then a else b`, given the types of `a` and `b`.
    pub fn either(&self, first: TypeId, second: TypeId) -> Option<TypeId> {
        match (first, second) {
            (TypeId::UNKNOWN, _) | (_, TypeId::UNKNOWN) => Some(TypeId::UNKNOWN),
            _ if self.rank(first) + self.rank(second) > 0 => None,
            (TypeId::ANY, _) | (_, TypeId::ANY) => Some(TypeId::ANY),
            _ if first.is_number() && second.is_number() => Some(Self::arithmetic(first, second)),
            _ => (first == second).then_some(first),
        }
    }
}
