//! Dynamic arrays, as in Pascal's `v: array of real`.
//!
//! One is an [`OpenArray`] whose shape and elements lie together in a collected block, so it is
//! indexed and passed as any open array is. The zero word is the empty array.

use super::array::{Dimension, OpenArray};
use crate::base::diagnostics::catalog::Fault;
use crate::runtime::{Outcome, Runtime, Text, natives};

fn create(runtime: &mut Runtime, low: i64, length: u64, stride: u64) -> Outcome<OpenArray> {
    if length == 0 && low == 0 {
        return Ok(OpenArray(0));
    }
    let words = length.saturating_mul(stride).saturating_add(Dimension::WORDS);
    let shape = runtime.data.create_block(words, &mut runtime.quota)?;
    Dimension { low, length, stride, rank: 1 }.write(&mut runtime.data.words, shape);
    runtime.add_effort(words as usize);
    Ok(OpenArray::new(shape + Dimension::WORDS as usize, shape))
}

/// A new array of `length` elements, with those of `old` from position `start` on, then zeros.
fn copy(
    runtime: &mut Runtime,
    old: OpenArray,
    start: u64,
    length: u64,
    stride: u64,
) -> Outcome<OpenArray> {
    let new = create(runtime, 0, length, stride)?;
    let kept = length.min(old.first_dimension(&runtime.data.words).length - start);
    let from = old.elements() + (start * stride) as usize;
    runtime.data.words.copy_within(from..from + (kept * stride) as usize, new.elements());
    Ok(new)
}

natives! {
    /// Always copies, since after `setlength(a, n)` no other variable may share `a`'s elements.
    pub fn RESIZE(runtime, old: OpenArray, length: i64, stride: Word) -> OpenArray {
        let length = u64::try_from(length).map_err(|_| Fault::value_outside(length, 0, i64::MAX))?;
        copy(runtime, old, 0, length, stride)
    }

    /// Copies the elements from `start` to `start + count - 1` that exist.
    pub fn SLICE(runtime, array: OpenArray, start: i64, count: i64) -> OpenArray {
        let Dimension { length, stride, .. } = array.first_dimension(&runtime.data.words);
        let [start, end] = [start, start.saturating_add(count)].map(|at| at.max(0).cast_unsigned().min(length));
        copy(runtime, array, start, end.saturating_sub(start), stride)
    }

    /// The characters of `text`, indexed from `low`.
    pub fn OF_TEXT(runtime, text: Text, low: i64) -> OpenArray {
        let units = runtime.units(text).to_vec();
        let array = create(runtime, low, units.len() as u64, 1)?;
        let elements = &mut runtime.data.words[array.elements()..];
        elements.iter_mut().zip(units).for_each(|(element, unit)| *element = unit.into());
        Ok(array)
    }
}
