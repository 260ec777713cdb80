//! The nodes and edges of loops.

use std::ops::Range;

use super::Builder;
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{Count, Expr, ExprKind, For, Literal, Statement, StatementKind};
use crate::frontend::flow::{Access, Loop, NodeId, Step, Test};

/// The nodes of a loop's body, and the node at which the loop ends by itself, if it can.
type Iteration = (Range<NodeId>, Option<NodeId>);

impl<'a> Builder<'a> {
    pub(super) fn test_first(
        &mut self,
        statement: &'a Statement,
        condition: &'a Expr,
        body: &'a [Statement],
        update: &'a [Statement],
    ) {
        self.repeat(statement, |this| {
            let end = this.test(condition, true);
            let body = this.loop_body(body);
            this.visit_statements(update);
            (body, end)
        });
    }

    /// Builds a loop that tests after its body, and goes on while the outcome is `repeats_if`.
    pub(super) fn test_last(
        &mut self,
        statement: &'a Statement,
        body: &'a [Statement],
        condition: Option<&'a Expr>,
        repeats_if: bool,
    ) {
        self.repeat(statement, |this| {
            (this.loop_body(body), condition.and_then(|it| this.test(it, repeats_if)))
        });
    }

    pub(super) fn count(&mut self, statement: &'a Statement, count: &'a Count) {
        // The counter may have its first value by the time that the limit is evaluated.
        self.visit_expr(&count.first);
        self.write(&count.counter, Access::Set);
        visit::walk_exprs(self, count.step.iter().chain([&count.last]));
        self.repeat(statement, |this| {
            this.write(&count.counter, Access::Set);
            if let ExprKind::Name(counter) = &count.counter.kind {
                this.push(Step::Counts(counter, [&count.first, &count.last]));
            }
            this.counted_body(&count.counter, &count.body)
        });
    }

    pub(super) fn for_loop(&mut self, statement: &'a Statement, for_loop: &'a For) {
        self.repeat(statement, |this| {
            this.write(&for_loop.variable, Access::Set);
            visit::walk_for_elements(this, &for_loop.elements);
            this.counted_body(&for_loop.variable, &for_loop.body)
        });
    }

    /// Builds a counted loop's body. What the body learns of `counter` does not outlast it.
    fn counted_body(&mut self, counter: &'a Expr, body: &'a [Statement]) -> Iteration {
        let body = self.loop_body(body);
        self.write(counter, Access::Set);
        (body, self.current.last)
    }

    /// Builds a loop around `iteration`, which adds everything that is repeated.
    fn repeat(&mut self, statement: &'a Statement, iteration: impl FnOnce(&mut Self) -> Iteration) {
        let (before, jumps, effects) =
            (self.current.last, self.current.jumps, self.current.effects);
        let head = self.push(Step::Join);
        let (mut body, mut end) = Iteration::default();
        let breaks = self.breakable(None, |this| (body, end) = iteration(this));
        let index = self.graph.loops.len();
        let tail = self.push(Step::Iterated(index));
        self.graph.edges.push((tail, head));
        self.graph.loops.push(Loop {
            statement,
            routine: self.current.routine,
            nodes: head..tail,
            body,
            has_exit: !breaks.is_empty() || self.current.jumps > jumps,
            has_effects: self.current.effects > effects,
        });
        let is_possible = matches!(statement.kind, StatementKind::Count(_) | StatementKind::For(_));
        self.fork(before, Step::Skip { is_possible });
        self.join(breaks.into_iter().chain(end));
        self.push(Step::Iterated(index));
    }

    fn loop_body(&mut self, body: &'a [Statement]) -> Range<NodeId> {
        let (start, outer) = (self.next_node(), std::mem::take(&mut self.current.continues));
        self.visit_statements(body);
        let continues = std::mem::replace(&mut self.current.continues, outer);
        start..self.join(continues)
    }

    /// Tests a loop's condition, and returns the node that leaves. `enquanto verdadeiro` has none.
    fn test(&mut self, condition: &'a Expr, repeats_if: bool) -> Option<NodeId> {
        self.visit_expr(condition);
        let (test, tested) = (Test::Loop(condition), self.current.last);
        let can_end = self.model.constant(condition) != Some(Literal::Boolean(repeats_if));
        let end = can_end.then(|| self.push(Step::Outcome(test, !repeats_if)));
        self.fork(tested, Step::Outcome(test, repeats_if));
        end
    }
}
