//! Lints for conditions that have only one outcome, by themselves or after the tests before them.

use super::Linter;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{FlowHint, FlowLint};
use crate::frontend::ast::visit::{Visitor, walk_expr};
use crate::frontend::ast::{Expr, ExprKind, Link, Program};
use crate::frontend::flow::{Body, Knowledge, Step, Test, deciding_value, solve};

/// How many runs of "and" or of "or" are examined in one chain. Each is solved from the start.
const MAX_RUNS: usize = 4;

impl Linter<'_> {
    /// Warns of `n > 10 e n < 5` and of `r <> "s" ou r <> "n"`, wherever they stand.
    pub(super) fn constant_conditions(&self, program: &Program) -> Vec<Diagnostic> {
        let mut finder = ConstantConditions { linter: self, warnings: Vec::new() };
        finder.visit_block(&program.block);
        finder.warnings
    }

    fn constant_condition(&self, first: &Expr, links: &[Link]) -> Option<Diagnostic> {
        let last = links.last()?;
        let (is_or, spelling) = (deciding_value(last)?, self.model.rules.spelling);
        let (and, or) = (spelling.and, spelling.or);
        let (problem, hint) = match self.solver.chain(first, links, &Knowledge::default()) {
            [None, _] if is_or => (FlowLint::AlwaysTrue, FlowHint::OneAlwaysHolds { and, or }),
            [_, None] if !is_or => (FlowLint::NeverTrue, FlowHint::NeverTogether { and, or }),
            _ => return None,
        };
        Some(Diagnostic::new(problem, first.span.to(last.operand.span)).with_hint(hint))
    }

    /// Warns of a branch whose test the earlier ones rule out: `se n >= 5`, then `senao se n >= 9`.
    pub(super) fn dead_branches(&self, body: &Body) -> Vec<Diagnostic> {
        let known = solve(self.graph, body, Knowledge::default(), |_, step, known| match step {
            Step::Outcome(test, outcome) => self.solver.assume(test, outcome, &known),
            Step::Access(name, access) if access.is_write() => Some(known.forgetting(name.symbol?)),
            Step::Declare(name) | Step::Assigned(name, _) => Some(known.forgetting(name.symbol?)),
            // Testing again what a loop has just validated is caution, not a mistake.
            Step::Effect | Step::Unknown | Step::Iterated(_) => Some(Knowledge::default()),
            Step::Skip { is_possible: false } => None,
            _ => Some(known),
        });
        let warnings = self.graph.steps_of(body).filter_map(|(node, step)| match step {
            Step::Outcome(test, true) => self.dead_branch(test, known.before(node)?),
            _ => None,
        });
        warnings.collect()
    }

    fn dead_branch(&self, test: Test, known: &Knowledge) -> Option<Diagnostic> {
        let span = match test {
            Test::Arm(condition) => condition.span,
            Test::Case(_, case) => case.labels_span()?,
            Test::Loop(_) => return None,
        };
        if self.solver.assume(test, true, known).is_some() {
            return None;
        }
        // A condition that is false by itself has its own warning.
        self.solver.assume(test, true, &Knowledge::default())?;
        let mut causes = known.causes();
        let cause = causes.find(|(_, alone)| self.solver.assume(test, true, alone).is_none());
        let warning = Diagnostic::new(FlowLint::DeadBranch, span);
        Some(match cause {
            Some((cause, _)) => warning.with_label(cause, FlowHint::DecidedHere),
            None => warning,
        })
    }
}

struct ConstantConditions<'a> {
    linter: &'a Linter<'a>,
    warnings: Vec<Diagnostic>,
}

impl Visitor<'_> for ConstantConditions<'_> {
    /// Reports the innermost part that has one outcome, since that is the part to mend.
    fn visit_expr(&mut self, expression: &Expr) {
        let reported = self.warnings.len();
        walk_expr(self, expression);
        let ExprKind::Chain { first, links } = &expression.kind else { return };
        if self.warnings.len() == reported {
            let ends_run = |&end: &usize| {
                let value = deciding_value(&links[end - 1]);
                value.is_some() && value != links.get(end).and_then(deciding_value)
            };
            let mut ends = (1..=links.len()).filter(ends_run).take(MAX_RUNS);
            let warning = ends.find_map(|end| self.linter.constant_condition(first, &links[..end]));
            self.warnings.extend(warning);
        }
    }
}
