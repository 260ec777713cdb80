//! Open arrays: arrays whose bounds are known only at run time, as in `inteiro tabela v[1:n]`.
//!
//! An open array is one word: the address of its elements in the low half, and the address of its
//! *shape* (descriptor) in the high half. A shape is a sequence of [`Dimension`]s, so a row of a
//! matrix is an open array too, whose shape starts one dimension later.

use super::{dynamic, math};
use crate::base::diagnostics::catalog::{Counted, Fault, KindName};
use crate::runtime::{Dynamic, Kind, Outcome, Runtime, Value, Word, natives};

/// The bit position of the element's `Kind` in a tagged address.
const TAG_SHIFT: u32 = 48;

#[derive(Clone, Copy)]
pub struct OpenArray(pub Word);

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dimension {
    pub low: i64,
    pub length: u64,
    /// The distance in words between consecutive indices.
    pub stride: u64,
    /// The number of the array's dimensions from this one to the last, inclusive.
    pub rank: u64,
}

impl Dimension {
    pub const WORDS: u64 = 4;

    #[inline(always)]
    fn read(data: &[Word], address: usize) -> Self {
        let words = &data[address..address + Self::WORDS as usize];
        Self { low: words[0].cast_signed(), length: words[1], stride: words[2], rank: words[3] }
    }

    pub(super) fn write(self, data: &mut [Word], address: usize) {
        data[address..address + Self::WORDS as usize].copy_from_slice(&self.words());
    }

    pub fn words(self) -> [Word; Self::WORDS as usize] {
        [self.low.cast_unsigned(), self.length, self.stride, self.rank]
    }

    /// How far `index` is from the lower bound, if it is within the bounds.
    #[inline(always)]
    pub fn position(self, index: i64) -> Option<u64> {
        Some(index.wrapping_sub(self.low).cast_unsigned())
            .filter(|&position| position < self.length)
    }

    fn size(self) -> u64 {
        self.length.saturating_mul(self.stride)
    }
}

impl OpenArray {
    pub(super) fn new(elements: usize, shape: usize) -> Self {
        Self((shape as Word) << 32 | elements as Word)
    }

    #[inline(always)]
    pub fn elements(self) -> usize {
        self.0 as u32 as usize
    }

    #[inline(always)]
    fn shape(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline(always)]
    pub fn first_dimension(self, data: &[Word]) -> Dimension {
        Dimension::read(data, self.shape())
    }

    /// The first dimension, or `None` if the array's shape has been freed.
    pub fn checked_dimension(self, data: &[Word]) -> Option<Dimension> {
        (self.shape() + Dimension::WORDS as usize <= data.len()).then(|| self.first_dimension(data))
    }

    /// The words of all the elements, row after row.
    pub fn words(self, data: &[Word]) -> &[Word] {
        &data[self.elements()..][..self.first_dimension(data).size() as usize]
    }

    /// The sub-array `m[i]` of a matrix `m`, where row `i` starts `offset` words into the elements.
    #[inline(always)]
    pub fn row(self, offset: u64) -> Self {
        Self(self.0 + offset + (Dimension::WORDS << 32))
    }

    /// The dimension `number`, counted from 0. Every dimension of an uninitialised array is empty.
    fn dimension(self, data: &[Word], number: Word) -> Dimension {
        let number = number.min(self.first_dimension(data).rank.saturating_sub(1));
        Dimension::read(data, self.shape() + (number * Dimension::WORDS) as usize)
    }

    fn dimensions(self, data: &[Word]) -> Vec<Dimension> {
        let addresses = (self.shape()..).step_by(Dimension::WORDS as usize);
        addresses
            .take(self.first_dimension(data).rank as usize)
            .map(|address| Dimension::read(data, address))
            .collect()
    }
}

fn copy(
    runtime: &mut Runtime,
    to: Word,
    original: OpenArray,
    convert: impl Fn(Word) -> Outcome<Word>,
) -> Outcome<OpenArray> {
    let data = &mut runtime.data.words;
    for offset in 0..original.first_dimension(data).size() as usize {
        data[to as usize + offset] = convert(data[original.elements() + offset])?;
    }
    Ok(OpenArray::new(to as usize, original.shape()))
}

/// Copies the elements whose indices both arrays have.
fn copy_shared(data: &mut [Word], from: OpenArray, to: OpenArray) {
    let (old, new) = (from.first_dimension(data), to.first_dimension(data));
    for position in (0..old.length).filter(|_| old.stride > 0 && new.stride > 0) {
        let Some(new_position) = new.position(old.low.wrapping_add_unsigned(position)) else {
            continue;
        };
        let (from, to) = (from.row(position * old.stride), to.row(new_position * new.stride));
        match old.rank {
            1 => data[to.elements()] = data[from.elements()],
            _ => copy_shared(data, from, to),
        }
    }
}

fn with_rank(runtime: &Runtime, array: OpenArray, used: Word) -> Outcome<OpenArray> {
    match array.first_dimension(&runtime.data.words).rank as usize {
        rank if rank == used as usize => Ok(array),
        wanted => {
            Err(Fault::Rank { wanted, found: used as usize, noun: Counted::Indices(wanted) }.into())
        }
    }
}

fn untag(tagged: Word) -> (Kind, usize) {
    (Kind::from_word(tagged >> TAG_SHIFT), tagged as u32 as usize)
}

natives! {
    pub fn OPEN(_, elements: Word, shape: Word) -> OpenArray {
        Ok(OpenArray::new(elements as usize, shape as usize))
    }

    /// Writes the bounds of the dimension at `address`. If `high < low`, the array is empty.
    pub fn SET_BOUNDS(runtime, address: Word, low: i64, high: i64, rank: Word) -> () {
        let length = if high < low { 0 } else { high.abs_diff(low).saturating_add(1) };
        Dimension { low, length, stride: 0, rank }.write(&mut runtime.data.words, address as usize);
        Ok(())
    }

    /// Computes the strides of a shape whose bounds are set, and returns the array's size in words.
    pub fn LAY_OUT(runtime, shape: Word, element_words: Word) -> Word {
        let data = &mut runtime.data.words;
        let dimensions = OpenArray::new(0, shape as usize).dimensions(data);
        // An empty array gets zero strides: its size is zero, so the memory limit would not catch
        // huge ones.
        let mut size = if dimensions.iter().any(|dimension| dimension.length == 0) { 0 } else { element_words };
        for (position, dimension) in dimensions.into_iter().enumerate().rev() {
            let dimension = Dimension { stride: size, ..dimension };
            dimension.write(data, shape as usize + position * Dimension::WORDS as usize);
            size = dimension.size();
        }
        Ok(size)
    }

    /// Resizes an ALGOL `own` array, keeping the elements within both the old and the new bounds.
    pub fn RESHAPE(runtime, old: OpenArray, shape: Word) -> OpenArray {
        let before = old.dimensions(&runtime.data.words);
        let after = OpenArray::new(0, shape as usize).dimensions(&runtime.data.words);
        if before == after {
            return Ok(old);
        }
        let (shape_words, size) = (after.len() * Dimension::WORDS as usize, after[0].size());
        // An active call may still hold the old array, so its storage is not freed.
        let address = runtime.data.extend(size.saturating_add(shape_words as u64), &mut runtime.quota)?;
        let new = OpenArray::new(address + shape_words, address);
        runtime.data.words.copy_within(shape as usize..shape as usize + shape_words, address);
        copy_shared(&mut runtime.data.words, old, new);
        runtime.add_effort(size as usize);
        Ok(new)
    }

    pub fn LOW(runtime, array: OpenArray, dimension: Word) -> i64 {
        Ok(array.dimension(&runtime.data.words, dimension).low)
    }

    pub fn HIGH(runtime, array: OpenArray, dimension: Word) -> i64 {
        let Dimension { low, length, .. } = array.dimension(&runtime.data.words, dimension);
        Ok(low.wrapping_add_unsigned(length).wrapping_sub(1))
    }

    pub fn LENGTH(runtime, array: OpenArray, dimension: Word) -> Word {
        Ok(array.dimension(&runtime.data.words, dimension).length)
    }

    pub fn SIZE(runtime, array: OpenArray) -> Word {
        Ok(array.first_dimension(&runtime.data.words).size())
    }

    pub fn COPY(runtime, to: Word, original: OpenArray) -> OpenArray {
        copy(runtime, to, original, Ok)
    }

    pub fn COPY_AS_REALS(runtime, to: Word, original: OpenArray) -> OpenArray {
        copy(runtime, to, original, |word| Ok((i64::from_word(word) as f64).into_word()))
    }

    pub fn COPY_ROUNDED(runtime, to: Word, original: OpenArray) -> OpenArray {
        copy(runtime, to, original, |word| math::round_half_up(f64::from_word(word)).map(Value::into_word))
    }

    /// Renumbers `array` from zero. `shape` is the address of room for its new first dimension.
    pub fn REBASE(runtime, shape: Word, array: OpenArray) -> OpenArray {
        let data = &mut runtime.data.words;
        Dimension { low: 0, ..array.first_dimension(data) }.write(data, shape as usize);
        Ok(OpenArray::new(array.elements(), shape as usize))
    }

    pub fn CHECK_RANK(runtime, array: OpenArray, used: Word) -> OpenArray {
        with_rank(runtime, array, used)
    }

    /// Unboxes an array, checking that it takes `used` indices.
    pub fn UNBOX(runtime, boxed: Dynamic, used: Word) -> OpenArray {
        match runtime.unboxed(boxed) {
            (kind, array) if kind.element().is_some() => with_rank(runtime, OpenArray(array), used),
            (kind, _) => Err(Fault::WrongKind { wanted: KindName::Array, found: dynamic::given(kind) }.into()),
        }
    }

    /// Makes a tagged address: the address of `element`, plus the element kind of the `boxed`
    /// array.
    pub fn TAG(runtime, boxed: Dynamic, element: OpenArray) -> Word {
        let kind = runtime.unboxed(boxed).0.element().unwrap_or(Kind::Void);
        Ok(kind.into_word() << TAG_SHIFT | element.elements() as Word)
    }

    pub fn UNTAG(_, tagged: Word) -> Word {
        Ok(untag(tagged).1 as Word)
    }

    pub fn LOAD_TAGGED(runtime, tagged: Word) -> Dynamic {
        let (kind, address) = untag(tagged);
        runtime.boxed(kind, runtime.data.words[address])
    }

    pub fn STORE_TAGGED(runtime, tagged: Word, value: Dynamic) -> () {
        let (kind, address) = untag(tagged);
        runtime.data.words[address] = dynamic::coerced(runtime, kind, value)?;
        Ok(())
    }
}
