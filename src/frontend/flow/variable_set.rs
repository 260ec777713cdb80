//! A persistent set of variables, so that every node of a graph can keep one.

use std::rc::Rc;

use super::dataflow::Lattice;
use crate::frontend::ast::SymbolId;

/// A bit set whose words form a binary tree. Copies share the subtrees that neither has changed, so
/// a copy takes constant time, and a union skips what is shared.
#[derive(Clone, Default)]
pub struct VariableSet {
    word: u64,
    /// The words with odd indices, and those with even ones.
    children: Option<Rc<[Self; 2]>>,
}

impl VariableSet {
    pub fn contains(&self, SymbolId(id): SymbolId) -> bool {
        let (mut set, mut index) = (self, id as usize / 64);
        while let Some(rest) = index.checked_sub(1) {
            let Some(children) = &set.children else { return false };
            (set, index) = (&children[rest % 2], rest / 2);
        }
        set.word >> (id % 64) & 1 == 1
    }

    /// The set with `variable` in it or out of it.
    pub fn with(mut self, variable: SymbolId, is_member: bool) -> Self {
        if self.contains(variable) != is_member {
            let (mut set, mut index) = (&mut self, variable.0 as usize / 64);
            while let Some(rest) = index.checked_sub(1) {
                let children = Rc::make_mut(set.children.get_or_insert_default());
                (set, index) = (&mut children[rest % 2], rest / 2);
            }
            set.word ^= 1 << (variable.0 % 64);
        }
        self
    }
}

impl Lattice for VariableSet {
    fn join(&mut self, other: &Self) -> bool {
        let mut has_grown = other.word & !self.word != 0;
        self.word |= other.word;
        match (&self.children, &other.children) {
            (None, Some(_)) => (self.children, has_grown) = (other.children.clone(), true),
            (Some(own), Some(others)) if !Rc::ptr_eq(own, others) => {
                let mut joined = (**own).clone();
                if joined[0].join(&others[0]) | joined[1].join(&others[1]) {
                    // Sharing an equal subtree lets the next join skip it.
                    let is_equal = joined.iter().zip(&**others).all(|(a, b)| a.is_copy_of(b));
                    self.children = Some(if is_equal { Rc::clone(others) } else { joined.into() });
                    has_grown = true;
                }
            }
            _ => {}
        }
        has_grown
    }
}

impl VariableSet {
    fn is_copy_of(&self, other: &Self) -> bool {
        let address = |set: &Self| set.children.as_ref().map(Rc::as_ptr);
        self.word == other.word && address(self) == address(other)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn it_agrees_with_an_ordinary_set() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut sets = vec![(VariableSet::default(), BTreeSet::new())];
        for _ in 0..500 {
            let (mut set, mut expected) = sets[random.usize(..sets.len())].clone();
            let (other, members) = &sets[random.usize(..sets.len())];
            assert!(set.join(other) || members.is_subset(&expected));
            expected.extend(members);
            let (id, is_member) = (random.u32(..100) * 7, random.u8(..4) > 0);
            _ = if is_member { expected.insert(id) } else { expected.remove(&id) };
            let set = set.with(SymbolId(id), is_member);
            assert!((0..700).all(|id| set.contains(SymbolId(id)) == expected.contains(&id)));
            sets.push((set, expected));
        }
    }
}
