//! Sets of small numbers, stored as texts: each unit holds eight member bits, and the last unit is
//! never zero. So the zero word is the empty set, small sets need no heap, and equal sets are equal
//! texts.

use crate::base::diagnostics::catalog::Fault;
use crate::runtime::{Outcome, Runtime, Text, natives};

pub const LAST_MEMBER: i64 = u16::MAX as i64;

/// Encodes the union of `ranges` as a set's text, or gives `None` if a member is out of range.
pub fn encode(ranges: &[(i64, i64)]) -> Option<String> {
    let mut units = Vec::new();
    ranges.iter().try_for_each(|&(first, last)| include(&mut units, first, last)).ok()?;
    String::from_utf16(&units).ok()
}

/// The members of a set, in ascending order.
pub fn members(units: &[u16]) -> impl Iterator<Item = u64> {
    (0..8 * units.len()).filter(|at| units[at / 8] >> (at % 8) & 1 == 1).map(|at| at as u64)
}

fn include(units: &mut Vec<u16>, first: i64, last: i64) -> Outcome<()> {
    if first > last {
        return Ok(());
    }
    require([first, last], 0, LAST_MEMBER)?;
    let (first, last) = (first as usize, last as usize);
    units.resize(units.len().max(last / 8 + 1), 0);
    for (position, unit) in units.iter_mut().enumerate().take(last / 8 + 1).skip(first / 8) {
        let (low, high) = (first.saturating_sub(8 * position), (last - 8 * position).min(7));
        *unit |= (2 << high) - (1 << low);
    }
    Ok(())
}

fn require(members: [i64; 2], low: i64, high: i64) -> Outcome<()> {
    match members.into_iter().find(|member| !(low..=high).contains(member)) {
        Some(member) => Err(Fault::value_outside(member, low, high).into()),
        None => Ok(()),
    }
}

fn with_range(runtime: &mut Runtime, set: Text, first: i64, last: i64) -> Outcome<Text> {
    let mut units = runtime.units(set).to_vec();
    include(&mut units, first, last)?;
    runtime.text_of_units(units)
}

fn combined(
    runtime: &Runtime,
    left: Text,
    right: Text,
    operation: fn(u16, u16) -> u16,
) -> Vec<u16> {
    let (left, right) = (runtime.units(left), runtime.units(right));
    let unit = |units: &[u16], position: usize| units.get(position).copied().unwrap_or(0);
    let mut units: Vec<_> = (0..left.len().max(right.len()))
        .map(|at| operation(unit(&left, at), unit(&right, at)))
        .collect();
    while units.pop_if(|unit| *unit == 0).is_some() {}
    units
}

fn without(left: u16, right: u16) -> u16 {
    left & !right
}

natives! {
    pub fn WITH(runtime, set: Text, member: i64) -> Text {
        with_range(runtime, set, member, member)
    }

    pub fn WITH_RANGE(runtime, set: Text, first: i64, last: i64) -> Text {
        with_range(runtime, set, first, last)
    }

    pub fn WITHOUT(runtime, set: Text, member: i64) -> Text {
        let removed = with_range(runtime, Text::default(), member, member)?;
        runtime.text_of_units(combined(runtime, set, removed, without))
    }

    pub fn HAS(runtime, member: i64, set: Text) -> bool {
        let unit = usize::try_from(member).ok().and_then(|member| runtime.units(set).get(member / 8).copied());
        Ok(unit.is_some_and(|unit| unit >> (member % 8) & 1 == 1))
    }

    pub fn UNION(runtime, left: Text, right: Text) -> Text {
        runtime.text_of_units(combined(runtime, left, right, |a, b| a | b))
    }

    pub fn INTERSECTION(runtime, left: Text, right: Text) -> Text {
        runtime.text_of_units(combined(runtime, left, right, |a, b| a & b))
    }

    pub fn DIFFERENCE(runtime, left: Text, right: Text) -> Text {
        runtime.text_of_units(combined(runtime, left, right, without))
    }

    pub fn SYMMETRIC_DIFFERENCE(runtime, left: Text, right: Text) -> Text {
        runtime.text_of_units(combined(runtime, left, right, |a, b| a ^ b))
    }

    /// The least member that is at least `start`, or a number past [`LAST_MEMBER`] if there is none.
    pub fn NEXT_MEMBER(runtime, set: Text, start: Word) -> i64 {
        let (units, skipped) = (runtime.units(set), start / 8);
        let later = members(units.get(skipped as usize..).unwrap_or_default());
        let next = later.map(|member| member + 8 * skipped).find(|&member| member >= start);
        Ok(next.map_or(LAST_MEMBER + 1, u64::cast_signed))
    }

    pub fn IS_SUBSET(runtime, left: Text, right: Text) -> bool {
        Ok(combined(runtime, left, right, without).is_empty())
    }

    pub fn IS_SUPERSET(runtime, left: Text, right: Text) -> bool {
        Ok(combined(runtime, right, left, without).is_empty())
    }

    /// Fails unless every member is from `low` to `high`.
    pub fn CONFINE(runtime, set: Text, low: i64, high: i64) -> Text {
        let units = runtime.units(set);
        let used = || (0..).step_by(8).zip(units.iter()).filter(|&(_, &unit)| unit != 0);
        let least = used().next().map(|(base, unit)| base + i64::from(unit.trailing_zeros()));
        let greatest = used().last().map(|(base, unit)| base + i64::from(unit.ilog2()));
        least.zip(greatest).map_or(Ok(()), |extremes| require(extremes.into(), low, high))?;
        Ok(set)
    }
}
