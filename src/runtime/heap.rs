//! Long texts and boxed values, freed by a conservative mark-and-sweep collector.
//!
//! Words carry no type, so any word that looks like a handle keeps its object alive. A false match
//! only delays freeing. In return, copying a value is just copying its word: calls, jumps and
//! record assignments need no reference counting.

use std::cell::Cell;

use super::{Dynamic, Kind, Outcome, Quota, Runtime, Trap, Word};

/// A handle has this tag in its top 4 bits, the object's index in the next 28, and 32 spare bits.
/// As a number that is a huge negative integer or a tiny negative real, so false matches are rare.
const TAG: Word = 0b1001;
const MAX_OBJECTS: usize = 1 << 28;
/// The memory charged for an object besides its contents: its slot and the allocator's overhead.
const OBJECT_BYTES: usize = size_of::<Object>() + 16;
const MIN_GARBAGE_BYTES: usize = 256 * 1024;

#[derive(Clone, Default)]
pub struct Heap {
    objects: Vec<Object>,
    free: Vec<usize>,
    bytes: usize,
    bytes_after_collection: usize,
    /// The work that steps do not count, such as copying texts, since the VM last paused. In bytes.
    effort: Cell<usize>,
    earlier_effort: u64,
}

#[derive(Clone)]
pub enum Object {
    Free,
    Units(Vec<u16>),
    Boxed(Kind, Word),
}

impl Object {
    fn bytes(&self) -> usize {
        match self {
            Self::Free => 0,
            Self::Units(units) => OBJECT_BYTES + size_of_val(units.as_slice()),
            Self::Boxed(..) => OBJECT_BYTES,
        }
    }
}

#[inline]
pub fn index_of(word: Word) -> Option<usize> {
    (word >> 60 == TAG).then_some((word >> 32) as usize % MAX_OBJECTS)
}

impl Heap {
    #[inline]
    pub fn get(&self, handle: Word) -> Option<&Object> {
        self.objects.get(index_of(handle)?)
    }

    /// Stores a new object and returns its handle.
    pub fn insert(&mut self, object: Object, quota: &mut Quota) -> Outcome<Word> {
        if self.free.is_empty() && self.objects.len() == MAX_OBJECTS {
            return Err(Trap::OutOfMemory);
        }
        quota.charge(object.bytes() as u64)?;
        self.count(object.bytes());
        let index = self.free.pop().unwrap_or_else(|| {
            self.objects.push(Object::Free);
            self.objects.len() - 1
        });
        self.objects[index] = object;
        Ok(TAG << 60 | (index as Word) << 32)
    }

    /// Appends `more` to the text buffer that `handle` refers to.
    pub fn append(&mut self, handle: Word, more: &[u16], quota: &mut Quota) -> Outcome<()> {
        if let Some(Object::Units(units)) = index_of(handle).and_then(|i| self.objects.get_mut(i)) {
            quota.reserve(units, more.len() as u64)?;
            units.extend_from_slice(more);
            self.count(size_of_val(more));
        }
        Ok(())
    }

    fn count(&mut self, bytes: usize) {
        self.bytes += bytes;
        self.add_effort(bytes);
    }

    #[inline]
    pub fn add_effort(&self, bytes: usize) {
        self.effort.set(self.effort.get().saturating_add(bytes));
    }

    #[inline]
    pub fn effort(&self) -> usize {
        self.effort.get()
    }

    pub fn total_effort(&self) -> u64 {
        self.earlier_effort.saturating_add(self.effort() as u64)
    }

    pub fn note_pause(&mut self) {
        self.earlier_effort = self.total_effort();
        self.effort.set(0);
    }

    /// Whether the heap has grown in proportion to what a collection must scan. Waiting for that
    /// keeps the total cost of collections linear.
    pub fn is_worth_collecting(&self, root_words: usize) -> bool {
        let growth = self.bytes - self.bytes_after_collection;
        let scanned = self.bytes_after_collection + 2 * (root_words + self.objects.len());
        growth > scanned.max(MIN_GARBAGE_BYTES)
    }

    pub fn collect(&mut self, roots: [&[Word]; 3], quota: &mut Quota) {
        let mut reached = vec![false; self.objects.len()];
        for &root in roots.into_iter().flatten() {
            let mut word = root;
            while let Some(index) = index_of(word).filter(|&i| reached.get(i) == Some(&false)) {
                reached[index] = true;
                if let Object::Boxed(_, inner) = self.objects[index] {
                    word = inner;
                }
            }
        }
        self.free.clear();
        for (index, object) in self.objects.iter_mut().enumerate().rev() {
            if !reached[index] || matches!(object, Object::Free) {
                self.bytes -= object.bytes();
                quota.refund(object.bytes() as u64);
                *object = Object::Free;
                self.free.push(index);
            }
        }
        self.bytes_after_collection = self.bytes;
    }
}

impl Runtime {
    pub fn boxed(&mut self, kind: Kind, word: Word) -> Outcome<Dynamic> {
        self.heap.insert(Object::Boxed(kind, word), &mut self.quota).map(Dynamic)
    }

    pub fn unboxed(&self, value: Dynamic) -> (Kind, Word) {
        match self.heap.get(value.0) {
            Some(&Object::Boxed(kind, word)) => (kind, word),
            _ => (Kind::Void, 0),
        }
    }
}
