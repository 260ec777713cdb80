//! Sets of numbers: `n > 0 e n < 5` holds for the integers 1 to 4.

use crate::frontend::rules::Relation;

/// The analysis gives up on a set with more intervals than this, so each test takes constant time.
const MAX_INTERVALS: usize = 16;

/// A set of numbers, as closed intervals in increasing order that neither overlap nor touch.
#[derive(Clone, PartialEq)]
pub struct IntervalSet {
    intervals: Vec<(f64, f64)>,
    are_integers: bool,
}

impl IntervalSet {
    pub fn between(low: f64, high: f64, are_integers: bool) -> Self {
        Self { intervals: Vec::from_iter((low <= high).then_some((low, high))), are_integers }
    }

    pub fn compared(relation: Relation, with: f64, are_integers: bool) -> Self {
        let between = |low, high| Self::between(low, high, are_integers);
        match relation {
            Relation::Equal => between(with, with),
            Relation::LessOrEqual => between(f64::NEG_INFINITY, with),
            Relation::GreaterOrEqual => between(with, f64::INFINITY),
            Relation::NotEqual => between(with, with).complement(),
            Relation::Greater => between(f64::NEG_INFINITY, with).complement(),
            Relation::Less => between(with, f64::INFINITY).complement(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.intervals.is_empty()
    }

    pub fn union(&self, other: &Self) -> Option<Self> {
        Some(self.complement().intersection(&other.complement())?.complement())
    }

    pub fn intersection(&self, other: &Self) -> Option<Self> {
        let pairs = self.intervals.iter().flat_map(|a| other.intervals.iter().map(move |b| (a, b)));
        let overlaps = pairs.map(|(a, b)| (a.0.max(b.0), a.1.min(b.1)));
        let intervals: Vec<_> = overlaps.filter(|(low, high)| low <= high).collect();
        (intervals.len() <= MAX_INTERVALS).then_some(Self { intervals, ..*self })
    }

    pub fn complement(&self) -> Self {
        let above = |it: f64| if self.are_integers { it.floor() + 1.0 } else { it.next_up() };
        let starts = self.intervals.iter().map(|&(_, high)| above(high));
        let ends = self.intervals.iter().map(|&(low, _)| -above(-low));
        let gaps = [f64::NEG_INFINITY].into_iter().chain(starts).zip(ends.chain([f64::INFINITY]));
        let is_gap = |&(low, high): &(f64, f64)| low < high || low == high && low.is_finite();
        Self { intervals: gaps.filter(is_gap).collect(), ..*self }
    }
}
