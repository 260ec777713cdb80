//! Builds the control-flow graph, one routine at a time.

mod accesses;
mod loops;
mod statements;

use std::collections::{HashMap, VecDeque};

use super::{Body, Graph, NodeId, Step};
use crate::frontend::ast::visit::Visitor;
use crate::frontend::ast::{Block, Name, Program, SymbolId};
use crate::frontend::check::Model;

impl<'a> Graph<'a> {
    pub fn of(program: &'a Program, model: &'a Model) -> Self {
        let mut builder = Builder {
            model,
            graph: Self::default(),
            pending: VecDeque::from([(None, &program.block)]),
            current: BodyState::default(),
        };
        while let Some((routine, block)) = builder.pending.pop_front() {
            builder.body(routine, block);
        }
        let mut graph = builder.graph;
        graph.edges.sort();
        let mut first = 0;
        for node in 0..=graph.steps.len() {
            first += graph.edges[first..].iter().take_while(|edge| edge.0 < node).count();
            graph.first_edges.push(first);
        }
        graph
    }
}

struct Builder<'a> {
    model: &'a Model,
    graph: Graph<'a>,
    /// The routines met and not yet built. They wait, so that each has contiguous nodes.
    pending: VecDeque<(Option<&'a Name>, &'a Block)>,
    current: BodyState,
}

#[derive(Default)]
struct BodyState {
    routine: Option<SymbolId>,
    entry: NodeId,
    /// The node that the next one follows; `None` after a jump.
    last: Option<NodeId>,
    /// How many lists of statements are open.
    depth: usize,
    /// The breaks out of the innermost loop or switch; `None` outside any.
    breaks: Option<Vec<NodeId>>,
    /// The `depth` of the cases, if what a break leaves is a switch.
    case_depth: Option<usize>,
    continues: Vec<NodeId>,
    /// The returns without a value.
    returns: Vec<NodeId>,
    labels: HashMap<SymbolId, NodeId>,
    gotos: Vec<(NodeId, SymbolId)>,
    /// Whether the expression being visited is evaluated later, as an argument passed by name is.
    in_deferred: bool,
    /// The count of returns, jumps and halts. A loop compares it before and after its body.
    jumps: usize,
    /// The count of [`Step::Effect`] nodes.
    effects: usize,
}

impl<'a> Builder<'a> {
    fn body(&mut self, routine: Option<&'a Name>, block: &'a Block) {
        let (entry, symbol) = (self.next_node(), routine.and_then(|name| name.symbol));
        self.current = BodyState { routine: symbol, entry, ..BodyState::default() };
        self.push(Step::Join);
        self.visit_block(block);
        let returns = std::mem::take(&mut self.current.returns);
        let exit = self.join(returns);
        let BodyState { labels, gotos, .. } = &self.current;
        let jumps = gotos.iter().filter_map(|(goto, label)| Some((*goto, *labels.get(label)?)));
        self.graph.edges.extend(jumps);
        let has_labels = !labels.is_empty();
        self.graph.bodies.push(Body { routine, block, nodes: entry..exit + 1, has_labels });
    }

    fn next_node(&self) -> NodeId {
        self.graph.steps.len()
    }

    /// Adds a node that follows the last one.
    fn push(&mut self, step: Step<'a>) -> NodeId {
        let node = self.next_node();
        self.graph.steps.push(step);
        self.graph.edges.extend(self.current.last.replace(node).map(|last| (last, node)));
        node
    }

    /// Adds a node that follows `source` instead of the last one.
    fn fork(&mut self, source: Option<NodeId>, step: Step<'a>) -> NodeId {
        self.current.last = source;
        self.push(step)
    }

    /// Adds a node that follows the last one and each of `others`.
    fn join(&mut self, others: impl IntoIterator<Item = NodeId>) -> NodeId {
        let node = self.push(Step::Join);
        self.graph.edges.extend(others.into_iter().map(|other| (other, node)));
        node
    }

    /// Runs `build` as the target of breaks, and returns them.
    fn breakable(
        &mut self,
        case_depth: Option<usize>,
        build: impl FnOnce(&mut Self),
    ) -> Vec<NodeId> {
        let outer = self.current.breaks.replace(Vec::new());
        let outer_depth = std::mem::replace(&mut self.current.case_depth, case_depth);
        build(self);
        self.current.case_depth = outer_depth;
        std::mem::replace(&mut self.current.breaks, outer).unwrap_or_default()
    }
}
