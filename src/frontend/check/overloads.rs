//! Choosing among natives by the types of the arguments.

use super::{Model, Type, TypeId};
use crate::runtime::Native;

impl Model {
    /// The first of `natives` that takes these argument types exactly or by numeric widening;
    /// failing that, the first that takes them by any implicit conversion.
    pub fn overload(
        &self,
        natives: &[&'static Native],
        arguments: &[TypeId],
    ) -> Option<&'static Native> {
        first_that(natives, arguments, widens).or_else(|| {
            first_that(natives, arguments, |wanted, found| self.types.accepts(wanted, found))
        })
    }

    /// Like [`Self::overload`], but as a last resort reals are narrowed to integers and texts to
    /// characters, if the dialect does that.
    pub fn narrowing_overload(
        &self,
        natives: &[&'static Native],
        arguments: &[TypeId],
    ) -> Option<&'static Native> {
        self.overload(natives, arguments).or_else(|| {
            first_that(natives, arguments, |wanted, found| self.native_accepts(wanted, found))
        })
    }

    /// Whether a value of type `found` can be passed to a native's parameter of type `wanted`.
    pub fn native_accepts(&self, wanted: TypeId, found: TypeId) -> bool {
        self.accepts(wanted, found)
            || ((wanted, found) == (TypeId::CHARACTER, TypeId::TEXT)
                && self.rules.text_to_character.is_some())
    }

    /// The type in which the dialect compares two values, if it can.
    pub fn comparable(&self, left: TypeId, right: TypeId) -> Option<TypeId> {
        match self.compares_character_with_text(left, right) {
            true => Some(TypeId::TEXT),
            false => self.types.comparable(left, right),
        }
    }

    /// Whether these are a character and a text, in either order, and the dialect compares those.
    pub fn compares_character_with_text(&self, left: TypeId, right: TypeId) -> bool {
        self.rules.compares_characters_with_texts
            && [TypeId::CHARACTER, TypeId::TEXT].iter().all(|ty| [left, right].contains(ty))
    }

    /// Whether a value of type `found` can be stored in a `wanted`, narrowing a real if allowed.
    pub fn accepts(&self, wanted: TypeId, found: TypeId) -> bool {
        self.types.accepts(wanted, found)
            || (self.rules.narrows() && wanted.is_number() && found.is_number())
    }

    /// The native that reads a value for a variable of type `ty`.
    pub fn reader(&self, ty: TypeId) -> Option<&'static Native> {
        let ty = match self.types.base(ty) {
            TypeId::ANY => TypeId::REAL,
            ty if self.types.text_array_length(ty).is_some() => TypeId::TEXT,
            ty => ty,
        };
        let readers = self.rules.files.map_or(self.rules.readers, |files| files.readers);
        readers.iter().copied().find(|reader| ty == reader.result.into())
    }

    /// The names by which the values of `ty` are read, in order and separated by blanks, if the
    /// dialect reads that type by name.
    pub fn input_names(&self, ty: TypeId) -> Option<String> {
        self.rules.files?;
        match &self.types[self.types.base(ty)] {
            Type::Boolean => Some(self.rules.spelling.truth.join(" ")),
            Type::Enumeration(names) => Some(names.join(" ")),
            _ => None,
        }
    }

    /// The type that a value of type `ty` is written as: an enumeration, for one, is written as
    /// text.
    pub fn written_type(&self, ty: TypeId) -> TypeId {
        let is_spelt = self.types.text_array_length(ty).is_some()
            || matches!(self.types[ty], Type::Enumeration(_))
            || (ty == TypeId::CHARACTER && self.rules.characters_are_texts);
        if is_spelt { TypeId::TEXT } else { ty }
    }

    /// The native that formats a value of type `ty` with `layout` extra integers: two in `x:5:2`. A
    /// text with no layout needs no native.
    pub fn format(&self, ty: TypeId, layout: usize) -> Option<&'static Native> {
        let mut arguments = vec![TypeId::INTEGER; 1 + layout];
        arguments[0] = self.written_type(ty);
        self.overload(self.rules.formats, &arguments)
    }

    pub fn can_write(&self, ty: TypeId, layout: usize) -> bool {
        (self.written_type(ty), layout) == (TypeId::TEXT, 0) || self.format(ty, layout).is_some()
    }
}

fn first_that(
    natives: &[&'static Native],
    arguments: &[TypeId],
    fits: impl Fn(TypeId, TypeId) -> bool,
) -> Option<&'static Native> {
    natives.iter().copied().find(|native| {
        native.parameters.len() == arguments.len()
            && native
                .parameters
                .iter()
                .zip(arguments)
                .all(|(&wanted, &found)| fits(wanted.into(), found))
    })
}

fn widens(wanted: TypeId, found: TypeId) -> bool {
    wanted == found
        || (wanted, found) == (TypeId::REAL, TypeId::INTEGER)
        || (wanted == TypeId::DYNAMIC && found.is_number())
}
