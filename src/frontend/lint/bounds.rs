//! The lint for a loop whose constant bounds take its counter outside an array.

use std::collections::HashMap;

use super::Linter;
use super::loops::initial_value;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{FlowHint, FlowLint};
use crate::base::source::Span;
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{
    Expr, ExprKind, ForElement, Link, Name, Program, Statement, StatementKind, SymbolId,
};
use crate::frontend::flow::Loop;
use crate::frontend::rules::{Operator, Relation};

/// The values that a loop is sure to give its counter.
#[derive(Clone, Copy)]
struct Sweep {
    /// The first and the last value, where known, each with the text that decides it.
    ends: [Option<(i64, Span)>; 2],
    step: i64,
    has_exit: bool,
}

impl Linter<'_> {
    pub(super) fn indices_out_of_bounds(&self, program: &Program) -> Vec<Diagnostic> {
        let loops = self.graph.loops.iter();
        let mut finder = IndexFinder {
            linter: self,
            sweeps: loops.filter_map(|it| Some((it.statement.span, self.sweep(it)?))).collect(),
            active: HashMap::new(),
            in_test: false,
            warnings: Vec::new(),
        };
        if !finder.sweeps.is_empty() {
            finder.visit_block(&program.block);
        }
        finder.warnings
    }

    fn sweep(&self, repeated: &Loop) -> Option<(SymbolId, Sweep)> {
        let constant = |it: &Expr| self.model.ordinal_constant(it);
        let end = |it: &Expr| Some((constant(it)?, it.span));
        let (counter, first, limit, step) = match &repeated.statement.kind {
            StatementKind::Count(it) => {
                let step = it.step.as_ref().map_or(Some(1), constant)?;
                (symbol(&it.counter)?, end(&it.first), end(&it.last), step)
            }
            StatementKind::For(it) => match it.elements.as_slice() {
                [ForElement::Step { first, step, limit }] => {
                    (symbol(&it.variable)?, end(first), end(limit), constant(step)?)
                }
                _ => return None,
            },
            StatementKind::Loop { setup, condition, update, .. } => {
                let (counter, first) = initial_value(setup.last()?)?;
                let (counter, step) = (counter.symbol?, self.increment(counter, update)?);
                let limit = self.limit(counter, condition, step)?;
                (counter, end(first), limit.map(|limit| (limit, condition.span)), step)
            }
            _ => return None,
        };
        let accesses = self.graph.variables.get(&counter)?;
        let may_change = accesses.is_written_in(&repeated.body)
            || repeated.has_effects && self.is_exposed(counter, repeated);
        if may_change || step == 0 {
            return None;
        }
        let last = match (first, limit) {
            (Some((first, _)), Some((limit, span))) => {
                let distance = limit.checked_sub(first)?;
                if distance.signum() == -step.signum() {
                    return None;
                }
                Some((limit - distance.checked_rem(step)?, span))
            }
            _ => limit.filter(|_| step.unsigned_abs() == 1),
        };
        Some((counter, Sweep { ends: [first, last], step, has_exit: repeated.has_exit }))
    }

    /// What `update` adds to `counter`, as `i++` and `i = i + 2` do.
    fn increment(&self, counter: &Name, update: &[Statement]) -> Option<i64> {
        let [update] = update else { return None };
        let (target, amount) = match &update.kind {
            StatementKind::Evaluate(Expr { kind: ExprKind::Update(update), .. }) => {
                (&update.target, self.addend(&update.change)?)
            }
            StatementKind::Assign { target, value } => {
                (target, self.offset(value).filter(|it| Some(it.0) == counter.symbol)?.1)
            }
            _ => return None,
        };
        (symbol(target) == counter.symbol).then_some(amount)
    }

    /// The farthest value that a condition such as `i < 10` allows. `Some(None)` for `i < n`.
    fn limit(&self, counter: SymbolId, condition: &Expr, step: i64) -> Option<Option<i64>> {
        let ExprKind::Chain { first, links } = &condition.without_parentheses().kind else {
            return None;
        };
        let [Link { operator: Operator::Compare(relation), operand, .. }] = &links[..] else {
            return None;
        };
        let margin = match (relation, step > 0) {
            _ if symbol(first) != Some(counter) => return None,
            (Relation::LessOrEqual, true) | (Relation::GreaterOrEqual, false) => 0,
            (Relation::Less, true) | (Relation::Greater, false) => step.signum(),
            _ => return None,
        };
        Some(self.model.ordinal_constant(operand).and_then(|it| it.checked_sub(margin)))
    }

    /// Reads `i`, `i + 1` or `i - 1` as a variable and what is added to it.
    fn offset(&self, index: &Expr) -> Option<(SymbolId, i64)> {
        let ExprKind::Chain { first, links } = &index.without_parentheses().kind else {
            return Some((symbol(index)?, 0));
        };
        let sum = links.iter().try_fold(0_i64, |sum, link| sum.checked_add(self.addend(link)?));
        symbol(first).zip(sum)
    }

    fn addend(&self, link: &Link) -> Option<i64> {
        match link.operator {
            Operator::Add => self.model.ordinal_constant(&link.operand),
            Operator::Subtract => self.model.ordinal_constant(&link.operand)?.checked_neg(),
            _ => None,
        }
    }
}

struct IndexFinder<'a> {
    linter: &'a Linter<'a>,
    /// The counter and the sweep of each loop, by the loop's span.
    sweeps: HashMap<Span, (SymbolId, Sweep)>,
    /// The counters of the enclosing loops, until a test mentions one: `se i < 10` may guard
    /// `v[i + 1]`.
    active: HashMap<SymbolId, Sweep>,
    /// Whether the visit is in a comparison or a heading, and not in an index there.
    in_test: bool,
    warnings: Vec<Diagnostic>,
}

impl IndexFinder<'_> {
    fn visit_as_test(&mut self, in_test: bool, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.in_test, in_test);
        visit(self);
        self.in_test = outer;
    }

    fn check(&mut self, array: &Expr, index: &Expr, (low, high): (i64, i64)) -> Option<Diagnostic> {
        let (counter, offset) = self.linter.offset(index)?;
        let sweep = self.active.get(&counter)?;
        let (value, cause, position) = (0..2).find_map(|end| {
            let (value, cause) = sweep.ends[end]?;
            let position = value.checked_add(offset).filter(|it| !(low..=high).contains(it))?;
            // A loop that is left early may have a limit that it is never meant to reach.
            let previous = position.saturating_sub(sweep.step);
            let is_reached = end == 0 || !sweep.has_exit || (low..=high).contains(&previous);
            is_reached.then_some((value, cause, position))
        })?;
        // One warning is enough for a loop.
        self.active.remove(&counter);
        let (array, name) =
            (array.variable()?.text.clone(), self.linter.model[counter].name.clone());
        let warning =
            Diagnostic::new(FlowLint::LeavesArray { array, position, low, high }, index.span);
        Some(warning.with_label(cause, FlowHint::CounterTakes { name, value }))
    }
}

impl Visitor<'_> for IndexFinder<'_> {
    fn visit_statement(&mut self, statement: &Statement) {
        use StatementKind::{Count, For, Loop, Select};
        let body = match &statement.kind {
            Count(count) => {
                self.visit_as_test(true, |it| visit::walk_exprs(it, [&count.first, &count.last]));
                &count.body
            }
            For(it) => {
                self.visit_as_test(true, |this| visit::walk_for_elements(this, &it.elements));
                &it.body
            }
            Loop { setup, condition, body, .. } => {
                self.visit_as_test(true, |it| it.visit_statements(setup));
                self.visit_expr(condition);
                body
            }
            Select(select) => {
                self.visit_as_test(true, |it| it.visit_expr(&select.subject));
                return select.cases.iter().for_each(|case| self.visit_statements(&case.body));
            }
            _ => return visit::walk_statement(self, statement),
        };
        let sweep = self.sweeps.get(&statement.span).copied();
        self.active.extend(sweep);
        self.visit_statements(body);
        sweep.inspect(|(counter, _)| _ = self.active.remove(counter));
    }

    fn visit_expr(&mut self, expression: &Expr) {
        let is_test = |link: &Link| matches!(link.operator, Operator::Compare(_) | Operator::In);
        match &expression.kind {
            ExprKind::Name(Name { symbol: Some(id), .. }) if self.in_test => {
                self.active.remove(id);
            }
            ExprKind::Chain { links, .. } if links.iter().any(is_test) => {
                self.visit_as_test(true, |it| visit::walk_expr(it, expression));
            }
            ExprKind::Index { array, indices } => {
                self.visit_as_test(false, |it| visit::walk_expr(it, expression));
                let types = &self.linter.model.types;
                let rows = std::iter::successors(Some(array.ty), |&ty| Some(types.indexed(ty)?.1));
                for (index, ty) in indices.iter().zip(rows) {
                    let bounds = types.bounds(ty).filter(|_| index.ty.is_number());
                    let warning = bounds.and_then(|bounds| self.check(array, index, bounds));
                    self.warnings.extend(warning);
                }
            }
            _ => visit::walk_expr(self, expression),
        }
    }
}

fn symbol(expression: &Expr) -> Option<SymbolId> {
    match &expression.without_parentheses().kind {
        ExprKind::Name(name) => name.symbol,
        _ => None,
    }
}
