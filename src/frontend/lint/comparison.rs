//! Solves conditions on one quantity: `n > 0 e n < 5` holds for the integers 1 to 4.

use super::Linter;
use crate::frontend::ast::{Expr, ExprKind, Link, Literal, ResolvedOperator, TypeId};
use crate::frontend::rules::{Operator, Relation};

/// The analysis gives up on a set with more intervals than this, so each test takes constant time.
const MAX_INTERVALS: usize = 16;

/// A set of numbers, as closed intervals in increasing order that neither overlap nor touch.
#[derive(Clone)]
pub struct IntervalSet {
    intervals: Vec<(f64, f64)>,
    are_integers: bool,
}

impl IntervalSet {
    fn compared(relation: Relation, with: f64, are_integers: bool) -> Self {
        let between = |low, high| Self { intervals: vec![(low, high)], are_integers };
        match relation {
            Relation::Equal => between(with, with),
            Relation::LessOrEqual => between(f64::NEG_INFINITY, with),
            Relation::GreaterOrEqual => between(with, f64::INFINITY),
            Relation::NotEqual => between(with, with).complement(),
            Relation::Greater => between(f64::NEG_INFINITY, with).complement(),
            Relation::Less => between(with, f64::INFINITY).complement(),
        }
    }

    pub fn contains(&self, value: f64) -> bool {
        self.intervals.iter().any(|&(low, high)| (low..=high).contains(&value))
    }

    pub fn is_everything(&self) -> bool {
        self.complement().intervals.is_empty()
    }

    pub fn union(&self, other: &Self) -> Option<Self> {
        Some(self.complement().intersection(&other.complement())?.complement())
    }

    fn intersection(&self, other: &Self) -> Option<Self> {
        let pairs = self.intervals.iter().flat_map(|a| other.intervals.iter().map(move |b| (a, b)));
        let overlaps = pairs.map(|(a, b)| (a.0.max(b.0), a.1.min(b.1)));
        let intervals: Vec<_> = overlaps.filter(|(low, high)| low <= high).collect();
        (intervals.len() <= MAX_INTERVALS).then_some(Self { intervals, ..*self })
    }

    fn complement(&self) -> Self {
        let above = |it: f64| if self.are_integers { it.floor() + 1.0 } else { it.next_up() };
        let starts = self.intervals.iter().map(|&(_, high)| above(high));
        let ends = self.intervals.iter().map(|&(low, _)| -above(-low));
        let gaps = [f64::NEG_INFINITY].into_iter().chain(starts).zip(ends.chain([f64::INFINITY]));
        let is_gap = |&(low, high): &(f64, f64)| low < high || low == high && low.is_finite();
        Self { intervals: gaps.filter(is_gap).collect(), ..*self }
    }
}

pub struct SolvedCondition<'a> {
    /// The source text of the two compared sides: `a < b` is solved as a condition on `a - b`. The
    /// second is empty when the comparison is with a constant.
    pub operands: [&'a str; 2],
    pub holds_for: IntervalSet,
}

impl<'a> Linter<'a> {
    /// Solves `condition`, if it consists of comparisons of one quantity joined by "and" and "or".
    pub(super) fn comparison(&self, condition: &Expr) -> Option<SolvedCondition<'a>> {
        let ExprKind::Chain { first, links } = &condition.without_parentheses().kind else {
            return None;
        };
        let is_relation = |link: &Link| matches!(link.operator, Operator::Compare(_));
        let (mut whole, rest) = match links.iter().position(is_relation) {
            Some(at) => (self.relation(first, &links[..at], &links[at])?, &links[at + 1..]),
            None => (self.comparison(first)?, &links[..]),
        };
        for link in rest {
            let part = self.comparison(&link.operand).filter(|it| it.operands == whole.operands)?;
            whole.holds_for = match link.operator {
                Operator::And | Operator::AndThen => whole.holds_for.intersection(&part.holds_for),
                Operator::Or | Operator::OrElse => whole.holds_for.union(&part.holds_for),
                _ => None,
            }?;
        }
        Some(whole)
    }

    /// Solves one comparison. Its left side is `first` and then `calculation`, as in `n % 2 = 0`.
    fn relation(
        &self,
        first: &Expr,
        calculation: &[Link],
        link: &Link,
    ) -> Option<SolvedCondition<'a>> {
        let Operator::Compare(relation) = link.operator else { return None };
        let end = calculation.last().map_or(first.span, |last| last.operand.span);
        let (left, right) = (self.text(first.span.to(end)), self.text(link.operand.span));
        let are_integers = matches!(
            link.meaning,
            ResolvedOperator::Usual { operands: TypeId::INTEGER | TypeId::BOOLEAN, .. }
        );
        let (operands, relation, with) = match self.number(&link.operand) {
            Some(constant) => ([left, ""], relation, constant),
            // Sorts the operands, so that `a < b` and `b <= a` are about the same quantity.
            None if left < right => ([left, right], relation, 0.0),
            None => ([right, left], mirrored(relation), 0.0),
        };
        Some(SolvedCondition {
            operands,
            holds_for: IntervalSet::compared(relation, with, are_integers),
        })
    }

    /// The value of a numeric constant, or the ordinal number of any other ordinal constant.
    pub(super) fn number(&self, expression: &Expr) -> Option<f64> {
        match self.model.constant(expression)? {
            Literal::Real(number) => Some(number),
            _ => self.model.ordinal_constant(expression).map(|number| number as f64),
        }
    }
}

fn mirrored(relation: Relation) -> Relation {
    match relation {
        Relation::Less => Relation::Greater,
        Relation::LessOrEqual => Relation::GreaterOrEqual,
        Relation::Greater => Relation::Less,
        Relation::GreaterOrEqual => Relation::LessOrEqual,
        Relation::Equal | Relation::NotEqual => relation,
    }
}
