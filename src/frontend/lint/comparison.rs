//! Conditions that compare one quantity, as the sets of its values for which they hold.

use super::Linter;
use crate::frontend::ast::{Expr, ExprKind, Link, Literal, Meaning, TypeId};
use crate::frontend::rules::{Operator, Relation};

/// A set in more pieces than this is given up, which keeps the cost of each test constant.
const MOST_PIECES: usize = 16;

/// Closed intervals in increasing order, with something between each and the next.
#[derive(Clone)]
pub struct Values {
    pieces: Vec<(f64, f64)>,
    are_whole: bool,
}

impl Values {
    fn compared(relation: Relation, with: f64, are_whole: bool) -> Self {
        let between = |low, high| Self { pieces: vec![(low, high)], are_whole };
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
        self.pieces.iter().any(|&(low, high)| (low..=high).contains(&value))
    }

    pub fn is_everything(&self) -> bool {
        self.complement().pieces.is_empty()
    }

    pub fn union(&self, other: &Self) -> Option<Self> {
        Some(self.complement().intersection(&other.complement())?.complement())
    }

    fn intersection(&self, other: &Self) -> Option<Self> {
        let pairs = self.pieces.iter().flat_map(|a| other.pieces.iter().map(move |b| (a, b)));
        let overlaps = pairs.map(|(a, b)| (a.0.max(b.0), a.1.min(b.1)));
        let pieces: Vec<_> = overlaps.filter(|(low, high)| low <= high).collect();
        (pieces.len() <= MOST_PIECES).then_some(Self { pieces, ..*self })
    }

    fn complement(&self) -> Self {
        let above = |it: f64| if self.are_whole { it.floor() + 1.0 } else { it.next_up() };
        let starts = self.pieces.iter().map(|&(_, high)| above(high));
        let ends = self.pieces.iter().map(|&(low, _)| -above(-low));
        let gaps = [f64::NEG_INFINITY].into_iter().chain(starts).zip(ends.chain([f64::INFINITY]));
        let is_gap = |&(low, high): &(f64, f64)| low < high || low == high && low.is_finite();
        Self { pieces: gaps.filter(is_gap).collect(), ..*self }
    }
}

pub struct Comparison<'a> {
    /// The quantity is the first of these, as written, less the second, which may be empty.
    pub operands: [&'a str; 2],
    pub holds_for: Values,
}

impl<'a> Linter<'a> {
    /// Understands relations on the same operands, joined by "and" and "or".
    pub(super) fn comparison(&self, condition: &Expr) -> Option<Comparison<'a>> {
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

    /// The left side is `first` and the links of `calculation`, as in `n % 2 = 0`.
    fn relation(&self, first: &Expr, calculation: &[Link], link: &Link) -> Option<Comparison<'a>> {
        let Operator::Compare(relation) = link.operator else { return None };
        let end = calculation.last().map_or(first.span, |last| last.operand.span);
        let (left, right) = (self.text(first.span.to(end)), self.text(link.operand.span));
        let are_whole = matches!(
            link.meaning,
            Meaning::Usual { operands: TypeId::INTEGER | TypeId::BOOLEAN, .. }
        );
        let (operands, relation, with) = match self.number(&link.operand) {
            Some(constant) => ([left, ""], relation, constant),
            // One order for the two, so that `a < b` and `b <= a` speak of the same quantity.
            None if left < right => ([left, right], relation, 0.0),
            None => ([right, left], mirrored(relation), 0.0),
        };
        Some(Comparison { operands, holds_for: Values::compared(relation, with, are_whole) })
    }

    /// The value of a constant number, or the number of an ordinal constant.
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
