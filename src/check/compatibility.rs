//! How types relate: what fits where, and in which type two values meet.

use super::{Type, TypeId, Types};

impl Types {
    /// Whether a value of type `found` can stand where a `wanted` goes.
    pub fn accepts(&self, wanted: TypeId, found: TypeId) -> bool {
        match (&self[wanted], &self[found]) {
            (Type::Unknown | Type::Any, _) | (_, Type::Unknown | Type::Any) => true,
            (Type::Real | Type::Dynamic, _) => found.is_number(),
            (Type::Integer, Type::Dynamic) => true,
            (Type::OpenArray { element, .. }, _) => {
                self.has_rank_of(wanted, found) && *element == self.element(found)
            }
            (&Type::Routine { result: wanted }, &Type::Routine { result: found }) => {
                wanted == TypeId::VOID || self.comparable(wanted, found).is_some()
            }
            _ => wanted == found,
        }
    }

    /// Whether `found` is an array that may have as many dimensions as the open array `wanted`.
    pub fn has_rank_of(&self, wanted: TypeId, found: TypeId) -> bool {
        match self[wanted] {
            Type::OpenArray { rank: Some(rank), .. } => rank == self.rank(found),
            Type::OpenArray { rank: None, .. } => self.rank(found) > 0,
            _ => false,
        }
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
            (TypeId::INTEGER | TypeId::BOOLEAN | TypeId::TEXT, _) if left == right => Some(left),
            (TypeId::ANY, other @ (TypeId::BOOLEAN | TypeId::TEXT))
            | (other @ (TypeId::BOOLEAN | TypeId::TEXT), TypeId::ANY) => Some(other),
            _ => (left.is_number() && right.is_number()).then(|| Self::arithmetic(left, right)),
        }
    }

    /// The type of a value that is one of two others.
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
