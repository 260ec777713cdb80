//! Values in a machine's memory, and their elements and fields.

use std::ops::Range;

use super::Notation;
use super::pointers::Pointees;
use crate::backend::vm::Machine;
use crate::frontend::ast::TypeId;
use crate::frontend::check::{Type, Types};
use crate::runtime::Word;
use crate::runtime::library::array::OpenArray;

/// A part is not taken further apart once its path is this long. It bounds the recursion.
const LONGEST_PATH: usize = 200;

/// A stopped machine, and what gives its words their meaning.
#[derive(Clone, Copy)]
pub struct Memory<'a> {
    pub(super) machine: &'a Machine<'a>,
    pub(super) types: &'a Types,
    pub(super) pointees: &'a Pointees,
    pub(super) notation: &'a Notation,
}

#[derive(Clone, Copy)]
pub struct Object {
    pub ty: TypeId,
    /// Of its first word, or its first element's.
    pub address: Word,
    /// What stands for it in an expression: its value, or its address if it is an aggregate.
    pub word: Word,
}

/// The first dimension of an array of either kind.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    index: TypeId,
    low: i64,
    pub length: u64,
    stride: u64,
}

impl Memory<'_> {
    pub fn object_at(&self, ty: TypeId, address: Word) -> Object {
        match self.types[ty] {
            _ if self.types.is_aggregate(ty) => self.object(ty, address),
            Type::OpenArray { .. } => self.object(ty, self.machine.word_at(address)),
            _ => Object { ty, address, word: self.machine.word_at(address) },
        }
    }

    /// What an expression of type `ty` gave. A scalar has no address.
    pub fn object(&self, ty: TypeId, word: Word) -> Object {
        let address =
            if self.types.is_open(ty) { OpenArray(word).elements() as Word } else { word };
        Object { ty, address, word }
    }

    /// Whether it has elements or fields. An array that counts as a text has none.
    pub fn has_parts(&self, ty: TypeId) -> bool {
        matches!(self.types[ty], Type::Array { .. } | Type::OpenArray { .. } | Type::Record(_))
            && self.types.letters(ty).is_none()
    }

    /// The addresses that it takes.
    pub fn extent(&self, object: Object) -> Range<Word> {
        let words = match self.axis(object) {
            Some(axis) => axis.length.saturating_mul(axis.stride),
            None => self.types.words(object.ty),
        };
        object.address..object.address.saturating_add(words)
    }

    /// The first `most` simple values of `whole` that lie in `range`, each with the path that leads
    /// to it, as in `[3].nota`. The size of `whole` costs nothing.
    pub fn leaves(&self, whole: Object, range: &Range<Word>, most: usize) -> Vec<(String, Object)> {
        let mut leaves = Vec::new();
        self.gather(String::new(), whole, range, most, &mut leaves);
        leaves
    }

    /// The created variable that `address` lies in, and its name.
    pub fn created_at(&self, address: Word) -> Option<(String, Object)> {
        let (start, pointee) = self.pointees.nearest(address)?;
        let object = self.object_at(pointee.ty, start);
        self.extent(object).contains(&address).then(|| (format!("@{}", pointee.number), object))
    }

    /// The path from `whole` to `part`, if that is it or lies inside it.
    pub fn path_to(&self, whole: Object, part: Object) -> Option<String> {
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
        object: Object,
        range: &Range<Word>,
        most: usize,
        leaves: &mut Vec<(String, Object)>,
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

    /// The elements or the fields of `whole` that reach into `range`.
    fn parts(
        &self,
        path: &str,
        whole: Object,
        range: &Range<Word>,
    ) -> impl Iterator<Item = (String, Object)> {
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

    pub(super) fn fields(&self, record: Object) -> impl Iterator<Item = (&str, Object)> {
        self.types.fields(record.ty).iter().map(move |field| {
            (&*field.key, self.object_at(field.ty, record.address.saturating_add(field.offset)))
        })
    }

    pub(super) fn axis(&self, array: Object) -> Option<Axis> {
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

    pub(super) fn element(&self, array: Object, axis: Axis, position: u64) -> Object {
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
