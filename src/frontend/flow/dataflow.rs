//! Forward dataflow analysis, by Kildall's worklist algorithm.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Body, Graph, NodeId, Step};

/// The states of an analysis: a join-semilattice of finite height. Its bottom, "no path gets here",
/// is left out and written `None`.
pub trait Lattice: Clone {
    /// Makes `self` cover the paths of `other` too. Returns whether it changed.
    fn join(&mut self, other: &Self) -> bool;
}

/// The state of plain reachability.
impl Lattice for () {
    fn join(&mut self, (): &Self) -> bool {
        false
    }
}

pub struct Solution<State> {
    entry: NodeId,
    states: Vec<Option<State>>,
}

impl<State> Solution<State> {
    /// The state on entering `node`, or `None` if no path reaches it.
    pub fn before(&self, node: NodeId) -> Option<&State> {
        self.states.get(node.checked_sub(self.entry)?)?.as_ref()
    }
}

/// Propagates `initial` from the entry of `body` until nothing changes. `transfer` gives the state
/// after a node, or `None` to end the paths there.
pub fn solve<'a, State: Lattice>(
    graph: &Graph<'a>,
    body: &Body,
    initial: State,
    transfer: impl Fn(NodeId, Step<'a>, State) -> Option<State>,
) -> Solution<State> {
    let entry = body.nodes.start;
    let mut states = vec![None; body.nodes.len()];
    let mut is_queued = vec![false; body.nodes.len()];
    states[0] = Some(initial);
    // The worklist is ordered by pass, then by node. A backward edge waits for the next pass, so the
    // number of passes depends on how deeply loops nest and not on how many there are.
    let mut worklist = BinaryHeap::from([Reverse((0_usize, entry))]);
    while let Some(Reverse((pass, node))) = worklist.pop() {
        is_queued[node - entry] = false;
        let before = states[node - entry].clone();
        let after = before.and_then(|state| match graph.steps[node] {
            Step::Join => Some(state),
            step => transfer(node, step, state),
        });
        let Some(after) = after else { continue };
        for next in graph.successors(node) {
            let has_changed = match &mut states[next - entry] {
                Some(state) => state.join(&after),
                unreached => unreached.replace(after.clone()).is_none(),
            };
            if has_changed && !std::mem::replace(&mut is_queued[next - entry], true) {
                worklist.push(Reverse((pass + usize::from(next <= node), next)));
            }
        }
    }
    Solution { entry, states }
}
