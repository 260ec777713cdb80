//! Values in a machine's memory, and their elements and fields.

use std::ops::Range;

use super::ValueNotation;
use super::pointers::Pointees;
use crate::backend::vm::Machine;
use crate::frontend::ast::TypeId;
use crate::frontend::check::{Type, Types};
use crate::runtime::Word;
use crate::runtime::library::array::{Dimension, OpenArray};

/// An array or a record is not split into further parts once its access path, such as `v[3].nota`,
/// is this long. This bounds the recursion.
const LONGEST_PATH: usize = 200;

/// The memory of a paused machine, with the types that are needed to interpret it.
#[derive(Clone, Copy)]
pub struct Memory<'a> {
    pub(super) machine: &'a Machine<'a>,
    pub(super) types: &'a Types,
    pub(super) pointees: &'a Pointees,
    pub(super) notation: &'a ValueNotation,
}

#[derive(Clone, Copy)]
pub struct MemoryObject {
    pub ty: TypeId,
    /// The address of the object's first word. For an open array, that of its first element.
    pub address: Word,
    /// The word that represents the object in the VM: its value, or its address if it is an array
    /// or a record.
    pub word: Word,
}

/// The first dimension of a fixed or open array.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    index: TypeId,
    low: i64,
    pub length: u64,
    stride: u64,
}

impl Memory<'_> {
    pub fn object_at(&self, ty: TypeId, address: Word) -> MemoryObject {
        match self.types[ty] {
            _ if self.types.is_aggregate(ty) => self.object(ty, address),
            Type::OpenArray { .. } => self.object(ty, self.machine.word_at(address)),
            _ => MemoryObject { ty, address, word: self.machine.word_at(address) },
        }
    }

    /// The object for `word`, the result of an expression of type `ty`. A scalar has no real
    /// address.
    pub fn object(&self, ty: TypeId, word: Word) -> MemoryObject {
        let address =
            if self.types.is_open(ty) { OpenArray(word).elements() as Word } else { word };
        MemoryObject { ty, address, word }
    }

    /// Whether `ty` has elements or fields. An array of characters that counts as a text has none.
    pub fn has_parts(&self, ty: TypeId) -> bool {
        matches!(self.types[ty], Type::Array { .. } | Type::OpenArray { .. } | Type::Record(_))
            && self.types.text_array_length(ty).is_none()
    }

    /// The range of addresses that `object` occupies.
    pub fn extent(&self, object: MemoryObject) -> Range<Word> {
        let words = match self.axis(object) {
            Some(axis) => axis.length.saturating_mul(axis.stride),
            None => self.types.words(object.ty),
        };
        object.address..object.address.saturating_add(words)
    }

    /// The elements of a dynamic array. They lie outside its [extent](Self::extent), which is the
    /// one word that refers to them, so they are not its parts.
    pub(super) fn dynamic_elements(
        &self,
        array: MemoryObject,
    ) -> impl Iterator<Item = MemoryObject> {
        self.dynamic_layout(array).into_iter().flat_map(
            move |(element, first, Dimension { length, stride, .. })| {
                (0..length).map(move |position| self.object_at(element, first + position * stride))
            },
        )
    }

    /// Whether the addresses in `range` overlap `object` or, if it is a dynamic array, its elements
    /// at any depth.
    pub fn reaches(&self, object: MemoryObject, range: &Range<Word>) -> bool {
        overlap(&self.extent(object), range)
            || self.dynamic_layout(object).is_some_and(
                |(element, first, Dimension { length, stride, .. })| {
                    overlap(&(first..first + length * stride), range)
                        || self.types.is_dynamic_array(element)
                            && self.dynamic_elements(object).any(|row| self.reaches(row, range))
                },
            )
    }

    /// The element type, the first element's address and the shape of a dynamic array.
    fn dynamic_layout(&self, array: MemoryObject) -> Option<(TypeId, Word, Dimension)> {
        let Type::DynamicArray { element } = self.types[array.ty] else { return None };
        let open = OpenArray(array.word);
        Some((element, open.elements() as Word, open.checked_dimension(self.data())?))
    }

    /// The first `most` scalars of `whole` that lie in `range`, each with its path, as in
    /// `[3].nota`. The cost does not depend on the size of `whole`.
    pub fn leaves(
        &self,
        whole: MemoryObject,
        range: &Range<Word>,
        most: usize,
    ) -> Vec<(String, MemoryObject)> {
        let mut leaves = Vec::new();
        self.gather(String::new(), whole, range, most, &mut leaves);
        leaves
    }

    /// The heap variable (made by `new`) that contains `address`, and its label, as in `@1`.
    pub fn heap_variable_at(&self, address: Word) -> Option<(String, MemoryObject)> {
        let (start, pointee) = self.pointees.nearest(address)?;
        let object = self.object_at(pointee.ty, start);
        self.extent(object).contains(&address).then(|| (format!("@{}", pointee.number), object))
    }

    /// The path from `whole` to `part`, as in `[3].nota`. `None` if `part` is not within `whole`.
    pub fn path_to(&self, whole: MemoryObject, part: MemoryObject) -> Option<String> {
        let (mut path, mut outer, wanted) = (String::new(), whole, self.extent(part));
        // An array and its only element take the same words.
        while self.extent(outer) != wanted || (self.has_parts(outer.ty) && !self.has_parts(part.ty))
        {
            let inner = self.parts(&path, outer, &wanted).next();
            (path, outer) = inner.filter(|_| path.len() < LONGEST_PATH)?;
        }
        Some(path)
    }

    fn gather(
        &self,
        path: String,
        object: MemoryObject,
        range: &Range<Word>,
        most: usize,
        leaves: &mut Vec<(String, MemoryObject)>,
    ) {
        if !self.has_parts(object.ty) || path.len() > LONGEST_PATH {
            return leaves.extend(overlap(&self.extent(object), range).then_some((path, object)));
        }
        for (path, part) in self.parts(&path, object, range) {
            if leaves.len() >= most {
                return;
            }
            self.gather(path, part, range, most, leaves);
        }
    }

    /// The elements or the fields of `whole` that overlap `range`.
    fn parts(
        &self,
        path: &str,
        whole: MemoryObject,
        range: &Range<Word>,
    ) -> impl Iterator<Item = (String, MemoryObject)> {
        let axis = self.axis(whole).filter(|axis| axis.stride > 0);
        let elements = axis.into_iter().flat_map(move |axis| {
            let first = range.start.saturating_sub(whole.address) / axis.stride;
            let end = range.end.saturating_sub(whole.address).div_ceil(axis.stride);
            (first..end.min(axis.length)).map(move |position| {
                (self.indexed(path, axis, position), self.element(whole, axis, position))
            })
        });
        let fields = self.fields(whole).filter(|(_, field)| overlap(&self.extent(*field), range));
        elements.chain(fields.map(move |(name, field)| (format!("{path}.{name}"), field)))
    }

    fn indexed(&self, path: &str, axis: Axis, position: u64) -> String {
        let index = axis.low.wrapping_add_unsigned(position).cast_unsigned();
        let index = self.text(self.object(axis.index, index), LONGEST_PATH);
        match path.strip_suffix(']') {
            Some(open) => format!("{open}{}{index}]", self.notation.spelling.between_indices),
            None => format!("{path}[{index}]"),
        }
    }

    pub(super) fn fields(
        &self,
        record: MemoryObject,
    ) -> impl Iterator<Item = (&str, MemoryObject)> {
        self.types.fields(record.ty).iter().map(move |field| {
            (&*field.key, self.object_at(field.ty, record.address.saturating_add(field.offset)))
        })
    }

    pub(super) fn axis(&self, array: MemoryObject) -> Option<Axis> {
        match self.types[array.ty] {
            Type::Array { index, low, high, element } => {
                let length = high.abs_diff(low).saturating_add(1);
                Some(Axis { index, low, length, stride: self.types.words(element) })
            }
            Type::OpenArray { index, .. } => {
                let first = OpenArray(array.word).checked_dimension(self.data())?;
                Some(Axis { index, low: first.low, length: first.length, stride: first.stride })
            }
            _ => None,
        }
    }

    pub(super) fn element(&self, array: MemoryObject, axis: Axis, position: u64) -> MemoryObject {
        let (offset, open) = (position.saturating_mul(axis.stride), OpenArray(array.word));
        let has_rows = || open.checked_dimension(self.data()).is_some_and(|first| first.rank > 1);
        match self.types[array.ty] {
            Type::OpenArray { has_rank: false, .. } if has_rows() => {
                self.object(array.ty, open.row(offset).0)
            }
            Type::OpenArray { element, .. } if self.types.is_open(element) => {
                self.object(element, open.row(offset).0)
            }
            Type::OpenArray { element, .. } | Type::Array { element, .. } => {
                self.object_at(element, array.address.saturating_add(offset))
            }
            _ => array,
        }
    }

    fn data(&self) -> &[Word] {
        &self.machine.runtime().data.words
    }
}

pub fn overlap(one: &Range<Word>, other: &Range<Word>) -> bool {
    one.start.max(other.start) < one.end.min(other.end)
}
