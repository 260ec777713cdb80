//! The arithmetic that is inlined into the dispatch loop.

use crate::backend::bytecode::Width;

impl Width {
    #[inline(always)]
    pub(super) fn fit(self, wide: i64) -> Option<i64> {
        match (i64::from(wide as i32), self) {
            (narrow, _) if narrow == wide => Some(wide),
            (_, Self::Wide) => Some(wide),
            (narrow, Self::Wrapping) => Some(narrow),
            (_, Self::Narrow) => None,
        }
    }
}

/// A fast conversion of a whole `real` to an integer. Past 2^51 the result is wrong, but still
/// outside any array's bounds.
#[inline(always)]
pub fn small_integer(real: f64) -> Option<i64> {
    // Near `BIAS`, consecutive reals differ by 1, so adding it leaves the integer in the low bits.
    const BIAS: f64 = (3_u64 << 51) as f64;

    let biased = real + BIAS;
    (biased - BIAS == real).then(|| biased.to_bits().wrapping_sub(BIAS.to_bits()).cast_signed())
}

/// `a % b`, or `None` if `b` is zero. Unlike `checked_rem`, accepts `i64::MIN % -1`.
#[inline(always)]
pub fn remainder(a: i64, b: i64) -> Option<i64> {
    (b != 0).then(|| a.wrapping_rem(b))
}

#[inline(always)]
pub fn has_passed(value: f64, last: f64, step: f64) -> bool {
    if step > 0.0 { value > last } else { value < last }
}

/// The state that `StartCount` would give a real loop, if its bounds and step are all whole.
/// Integer loops are faster, as an iteration need not wait for a real addition.
#[inline(always)]
pub fn whole_count(first: f64, last: f64, step: f64) -> Option<[i64; 3]> {
    let whole = |real: f64| small_integer(real).filter(|_| real.abs() < 1e15);
    let (first, last, step) = (whole(first)?, whole(last)?, whole(step)?);
    Some([first, (last - first).checked_div(step)?, step])
}
