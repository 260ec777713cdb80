//! What the tests on the way to a node say about the values there: the lattice of range analysis.

use std::rc::Rc;

use super::dataflow::Lattice;
use super::intervals::IntervalSet;
use crate::base::source::Span;
use crate::frontend::ast::SymbolId;

/// Older facts than these are forgotten, so each step takes constant time.
const MAX_FACTS: usize = 16;

/// Something that conditions test: a variable, an expression such as `n % 2`, or the difference
/// between the two sides of `a < b`.
#[derive(PartialEq)]
pub struct Quantity {
    /// The source text, normalised.
    pub text: String,
    pub variables: Vec<SymbolId>,
}

#[derive(Clone)]
pub struct Fact {
    pub quantity: Rc<Quantity>,
    pub values: IntervalSet,
    /// The tests that narrowed the values, each with what it alone allows, oldest first.
    pub causes: Vec<(Span, IntervalSet)>,
}

/// Facts that hold together. The default is to know nothing.
#[derive(Clone, Default)]
pub struct Knowledge(Rc<Vec<Rc<Fact>>>);

impl Knowledge {
    /// How many of the latest causes a fact keeps.
    const MAX_CAUSES: usize = 8;

    /// Adds that `quantity` is among `values`. Returns `None` if that contradicts what is known.
    pub(super) fn assuming(
        &self,
        quantity: &Rc<Quantity>,
        values: IntervalSet,
        cause: Span,
    ) -> Option<Self> {
        let known = self.about(quantity);
        let narrowed = known.and_then(|it| it.values.intersection(&values));
        let narrowed = narrowed.unwrap_or_else(|| values.clone());
        if narrowed.is_empty() {
            return None;
        }
        let earlier = known.map_or(&[][..], |it| &it.causes);
        let mut causes = earlier[earlier.len().saturating_sub(Self::MAX_CAUSES - 1)..].to_vec();
        causes.push((cause, values));
        let others = self.0.iter().skip(usize::from(self.0.len() == MAX_FACTS));
        let mut facts: Vec<_> = others.filter(|it| it.quantity != *quantity).cloned().collect();
        facts.push(Rc::new(Fact { quantity: Rc::clone(quantity), values: narrowed, causes }));
        Some(Self(Rc::new(facts)))
    }

    /// Forgets what depends on `variable`.
    pub fn forgetting(self, variable: SymbolId) -> Self {
        let is_kept = |fact: &&Rc<Fact>| !fact.quantity.variables.contains(&variable);
        match self.0.iter().all(|fact| is_kept(&fact)) {
            true => self,
            false => Self(Rc::new(self.0.iter().filter(is_kept).cloned().collect())),
        }
    }

    /// The knowledge of each single test behind these facts, with the span of that test.
    pub fn causes(&self) -> impl Iterator<Item = (Span, Self)> {
        self.0.iter().flat_map(|fact| {
            fact.causes.iter().filter_map(|(span, values)| {
                Some((*span, Self::default().assuming(&fact.quantity, values.clone(), *span)?))
            })
        })
    }

    fn about(&self, quantity: &Rc<Quantity>) -> Option<&Rc<Fact>> {
        self.0.iter().find(|fact| fact.quantity == *quantity)
    }
}

impl Lattice for Knowledge {
    fn join(&mut self, other: &Self) -> bool {
        if Rc::ptr_eq(&self.0, &other.0) {
            return false;
        }
        let widen = |own: &Rc<Fact>| {
            let theirs = other.about(&own.quantity)?;
            if Rc::ptr_eq(own, theirs) {
                return Some(Rc::clone(own));
            }
            let values = own.values.union(&theirs.values)?;
            let shared = own.causes.iter().filter(|cause| theirs.causes.contains(cause));
            let (quantity, causes) = (Rc::clone(&own.quantity), shared.cloned().collect());
            Some(Rc::new(Fact { quantity, values, causes }))
        };
        let facts: Vec<_> = self.0.iter().filter_map(widen).collect();
        let has_changed = facts.len() < self.0.len()
            || facts.iter().zip(&*self.0).any(|(new, old)| new.values != old.values);
        self.0 = Rc::new(facts);
        has_changed
    }
}
