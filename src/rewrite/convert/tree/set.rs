//! Persistent sets of variables or routines, which are cheap to copy.
//!
//! The analyses keep a set for each routine and branch, most of them large and nearly alike. So a
//! set is a binary trie of bits with shared nodes, and operations skip the nodes that both operands
//! share.

use std::marker::PhantomData;
use std::rc::Rc;

const WORD_BITS: usize = u64::BITS as usize;
const LEAF_WORDS: usize = 8;
const LEAF_BITS: usize = LEAF_WORDS * WORD_BITS;

/// An identifier that maps to and from a small index, and so can be a member of a [`Set`].
pub trait Id: Copy {
    fn number(self) -> usize;
    fn numbered(number: usize) -> Self;
}

#[derive(Clone)]
pub struct Set<T> {
    root: Trie,
    /// The number of branch nodes between the root and each leaf.
    height: u32,
    members: PhantomData<T>,
}

/// A subtree of a set, or `None` if the subtree has no members.
type Trie = Option<Rc<TrieNode>>;

enum TrieNode {
    Leaf([u64; LEAF_WORDS]),
    Branch { halves: [Trie; 2], len: usize },
}

impl<T: Id> Set<T> {
    pub fn new() -> Self {
        Self { root: None, height: 0, members: PhantomData }
    }

    pub fn len(&self) -> usize {
        len(&self.root)
    }

    pub fn is_empty(&self) -> bool {
        self.root.is_none()
    }

    pub fn contains(&self, member: &T) -> bool {
        let (number, mut height) = (member.number(), self.height);
        let mut trie = self.root.as_deref().filter(|_| number < LEAF_BITS << height);
        while let Some(TrieNode::Branch { halves, .. }) = trie {
            height -= 1;
            trie = halves[((number / LEAF_BITS) >> height) & 1].as_deref();
        }
        matches!(trie, Some(TrieNode::Leaf(words)) if has_bit(words, number % LEAF_BITS))
    }

    /// Adds `member`, and returns whether it was absent.
    pub fn insert(&mut self, member: T) -> bool {
        !self.contains(&member) && self.include(&Self::of(member))
    }

    pub fn remove(&mut self, member: &T) {
        if self.contains(member) {
            *self = self.difference(&Self::of(*member));
        }
    }

    /// Adds the members of `other`, and returns whether any was absent.
    pub fn include(&mut self, other: &Self) -> bool {
        let before = self.len();
        *self = self.union(other);
        self.len() > before
    }

    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |ours, theirs| ours | theirs)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |ours, theirs| ours & theirs)
    }

    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, |ours, theirs| ours & !theirs)
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.intersection(other).is_empty()
    }

    /// The members, in increasing order of their numbers.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        let mut pending = Vec::from_iter(self.root.as_deref().map(|root| (root, 0, self.height)));
        let leaves = std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    (TrieNode::Leaf(words), start, _) => return Some((start, words)),
                    (TrieNode::Branch { halves: [low, high], .. }, start, height) => {
                        let middle = start + (LEAF_BITS << (height - 1));
                        pending.extend(high.as_deref().map(|high| (high, middle, height - 1)));
                        pending.extend(low.as_deref().map(|low| (low, start, height - 1)));
                    }
                }
            }
        });
        leaves.flat_map(|(start, words)| bits(words).map(move |bit| T::numbered(start + bit)))
    }

    fn of(member: T) -> Self {
        let (mut position, bit) = (member.number() / LEAF_BITS, member.number() % LEAF_BITS);
        let mut words = [0; LEAF_WORDS];
        words[bit / WORD_BITS] = 1 << (bit % WORD_BITS);
        let mut set = Self { root: Some(Rc::new(TrieNode::Leaf(words))), ..Self::new() };
        while position > 0 {
            set.root = branch(if position % 2 == 0 { [set.root, None] } else { [None, set.root] });
            (set.height, position) = (set.height + 1, position / 2);
        }
        set
    }

    fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64 + Copy) -> Self {
        let height = self.height.max(other.height);
        let raised =
            |set: &Self| (set.height..height).fold(set.root.clone(), |low, _| branch([low, None]));
        Self { root: combine(&raised(self), &raised(other), operation), height, ..Self::new() }
    }
}

/// Combines two tries of equal height, applying `operation` to each pair of bit words. The result
/// must be a subset or a superset of `ours`, because a node of unchanged size is reused as it is.
fn combine(ours: &Trie, theirs: &Trie, operation: impl Fn(u64, u64) -> u64 + Copy) -> Trie {
    let kept = |trie: &Trie, ours, theirs| trie.clone().filter(|_| operation(ours, theirs) == 1);
    let (Some(one), Some(other)) = (ours, theirs) else {
        return kept(ours, 1, 0).or(kept(theirs, 0, 1));
    };
    if Rc::ptr_eq(one, other) {
        return kept(ours, 1, 1);
    }
    let node = match (&**one, &**other) {
        (TrieNode::Leaf(one), TrieNode::Leaf(other)) => {
            TrieNode::Leaf(std::array::from_fn(|at| operation(one[at], other[at])))
        }
        (TrieNode::Branch { halves: one, .. }, TrieNode::Branch { halves: other, .. }) => {
            TrieNode::branch([0, 1].map(|at| combine(&one[at], &other[at], operation)))
        }
        _ => unreachable!("both tries have one height"),
    };
    // Reuse an operand's node if the result equals it. Equal size proves that, except between a
    // difference and `theirs`.
    match node.len() {
        0 => None,
        len if len == other.len() && operation(1, 1) == 1 => theirs.clone(),
        len if len == one.len() => ours.clone(),
        _ => Some(Rc::new(node)),
    }
}

impl TrieNode {
    fn branch(halves: [Trie; 2]) -> Self {
        Self::Branch { len: halves.iter().map(len).sum(), halves }
    }

    fn len(&self) -> usize {
        match self {
            Self::Leaf(words) => words.iter().map(|word| word.count_ones() as usize).sum(),
            Self::Branch { len, .. } => *len,
        }
    }
}

fn branch(halves: [Trie; 2]) -> Trie {
    halves.iter().any(Option::is_some).then(|| Rc::new(TrieNode::branch(halves)))
}

fn len(trie: &Trie) -> usize {
    trie.as_deref().map_or(0, TrieNode::len)
}

fn has_bit(words: &[u64], bit: usize) -> bool {
    (words[bit / WORD_BITS] >> (bit % WORD_BITS)) & 1 == 1
}

/// The positions of the bits that are set.
fn bits(words: &[u64]) -> impl Iterator<Item = usize> {
    let used = (0..words.len()).filter(|&at| words[at] != 0);
    used.flat_map(|at| at * WORD_BITS..(at + 1) * WORD_BITS).filter(|&bit| has_bit(words, bit))
}

impl<T: Id> Default for Set<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Id> Extend<T> for Set<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, members: I) {
        members.into_iter().for_each(|member| _ = self.insert(member));
    }
}

impl<T: Id> FromIterator<T> for Set<T> {
    fn from_iter<I: IntoIterator<Item = T>>(members: I) -> Self {
        let mut set = Self::new();
        set.extend(members);
        set
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::rewrite::convert::tree::VariableId;

    #[test]
    fn it_agrees_with_the_standard_set() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut pool = vec![(Set::new(), BTreeSet::new())];
        for _ in 0..3000 {
            let [(mut set, mut model), (other, other_model)] = [(); 2]
                .map(|()| pool[random.usize(pool.len().saturating_sub(20)..pool.len())].clone());
            let limit = [10, 2000, 100_000][random.usize(..3)];
            let member = VariableId::numbered(random.usize(..limit));
            match random.u8(..12) {
                0 => (set, model) = (set.intersection(&other), &model & &other_model),
                1 => (set, model) = (set.difference(&other), &model - &other_model),
                2..5 => (set, model) = (set.union(&other), &model | &other_model),
                5 => {
                    set.remove(&member);
                    model.remove(&member);
                }
                _ => assert_eq!(set.insert(member), model.insert(member)),
            }
            assert!(set.iter().eq(model.iter().copied()));
            assert_eq!((set.len(), set.is_empty()), (model.len(), model.is_empty()));
            assert_eq!(set.contains(&member), model.contains(&member));
            pool.push((set, model));
        }
    }
}
