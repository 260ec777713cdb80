//! Control-flow analysis of a routine, to find unreachable code and paths that set no result.

use super::Linter;
use super::comparison::SolvedCondition;
use super::facts::RoutineBody;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, LintHint};
use crate::base::source::Span;
use crate::frontend::ast::{Arm, Expr, Literal, Select, Statement, StatementKind, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::CaseSemantics;

/// Whether a point is reachable, and whether every path to it has set the function's result.
#[derive(Clone, Copy, Default, PartialEq)]
enum Reachability {
    #[default]
    Unreachable,
    /// This point is reachable, and every path to it has set the function's result or is too
    /// uncertain to warn about.
    Reachable,
    /// Some path to this point does not set the function's result. Holds the index, in
    /// [`FlowState::failed`], of the conditions that are false on that path.
    MissingResult(Option<usize>),
}

impl Reachability {
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::MissingResult(_), Self::MissingResult(_)) if self != other => {
                Self::MissingResult(None)
            }
            (Self::Unreachable, _) | (_, Self::MissingResult(_)) => other,
            _ => self,
        }
    }

    fn with_result(self) -> Self {
        if self == Self::Unreachable { self } else { Self::Reachable }
    }
}

impl Linter<'_> {
    pub(super) fn check_flow(&self, body: &RoutineBody) -> Vec<Diagnostic> {
        let signature = body.routine.and_then(|name| self.model.signature(name.symbol?));
        let accesses = signature.and_then(|it| self.facts.accesses.get(&it.result_variable?));
        let writes = accesses.iter().flat_map(|accesses| &accesses.writes);
        let mut results: Vec<_> = writes.map(|(_, place)| place.span.start).collect();
        results.sort_unstable();
        let needs_result = signature.is_some_and(|signature| signature.result != TypeId::VOID)
            && !accesses.is_some_and(|accesses| accesses.is_written_elsewhere);

        let mut flow = Flow { linter: self, results, state: FlowState::default() };
        let start =
            if needs_result { Reachability::MissingResult(None) } else { Reachability::Reachable };
        let end = flow.sequence(&body.block.statements, start).or(flow.state.returns);
        if let (Reachability::MissingResult(_), Some(function)) = (end, body.routine) {
            let name = function.text.clone();
            let hint = match signature.and_then(|signature| signature.result_variable) {
                Some(_) => LintHint::AssignResult { name: name.clone() },
                None => LintHint::ReturnAtEnd { word: self.model.rules.spelling.return_keyword },
            };
            let warning = Diagnostic::new(Lint::NoResult { name }, function.span);
            flow.state.warnings.push(warning.with_hint(hint));
        }
        flow.state.warnings
    }
}

struct Flow<'a> {
    linter: &'a Linter<'a>,
    /// The sorted source offsets of the assignments to the function's result.
    results: Vec<u32>,
    state: FlowState<'a>,
}

#[derive(Default)]
struct FlowState<'a> {
    breaks: Reachability,
    continues: Reachability,
    /// The paths that end in a `Return` with no value.
    returns: Reachability,
    can_break: bool,
    labels: usize,
    failed: Vec<SolvedCondition<'a>>,
    warnings: Vec<Diagnostic>,
}

impl Flow<'_> {
    fn sequence(&mut self, statements: &[Statement], mut reach: Reachability) -> Reachability {
        // The statement that no path gets past. Cleared once the code after it is reported.
        let mut barrier = None;
        for statement in statements {
            let (before, labels) = (reach, self.state.labels);
            reach = self.statement(statement, before);
            if before != Reachability::Unreachable || self.state.labels > labels {
                barrier = Some(statement).filter(|_| reach == Reachability::Unreachable);
            } else if let Some(barrier) = barrier.take_if(|it| !is_defensive(statement, it)) {
                let warning = Diagnostic::new(Lint::Unreachable, self.first_line(statement.span));
                let cause = self.first_line(barrier.span);
                self.state.warnings.push(warning.with_label(cause, LintHint::NothingPasses));
            }
        }
        reach
    }

    fn statement(&mut self, statement: &Statement, reach: Reachability) -> Reachability {
        let state = &mut self.state;
        match &statement.kind {
            StatementKind::If { arms, otherwise } => {
                return self.branches(arms, otherwise.as_deref().unwrap_or_default(), reach);
            }
            StatementKind::Select(select) => return self.select(select, reach),
            StatementKind::While { condition, body }
            | StatementKind::Loop { condition, body, .. } => {
                let (iteration, breaks) = self.iteration(body, reach);
                return breaks.or(self.unless_always(condition, true, reach.or(iteration)));
            }
            StatementKind::DoWhile { body, condition } => {
                let (iteration, breaks) = self.iteration(body, reach);
                return breaks.or(self.unless_always(condition, true, iteration));
            }
            StatementKind::Repeat { body, until } => {
                let (iteration, breaks) = self.iteration(body, reach);
                let ends = until.as_ref().map(|until| self.unless_always(until, false, iteration));
                return breaks.or(ends.unwrap_or_default());
            }
            StatementKind::Count(count) => return self.counted(&count.body, reach),
            StatementKind::For(for_loop) => return self.counted(&for_loop.body, reach),
            StatementKind::With(with) => {
                return self.sequence(&with.body, self.after(with.record.span, reach));
            }
            StatementKind::Block(block) => return self.sequence(&block.statements, reach),
            StatementKind::Label(_) => {
                state.labels += 1;
                return reach.or(Reachability::Reachable);
            }
            StatementKind::Break if !state.can_break => return reach,
            StatementKind::Break => state.breaks = state.breaks.or(reach),
            StatementKind::Continue => state.continues = state.continues.or(reach),
            StatementKind::Return(None) => state.returns = state.returns.or(reach),
            StatementKind::Return(Some(_)) | StatementKind::Goto(_) | StatementKind::Halt => {}
            // The callee may be an error handler that never returns.
            StatementKind::Call(call)
                if call.builtin.is_none() && self.linter.facts.calls_may_leave =>
            {
                return reach.with_result();
            }
            _ => return self.after(statement.span, reach),
        }
        Reachability::Unreachable
    }

    fn branches(
        &mut self,
        arms: &[Arm],
        otherwise: &[Statement],
        start: Reachability,
    ) -> Reachability {
        let (mut rest, mut end) = (start, Reachability::Unreachable);
        for arm in arms {
            rest = self.after(arm.condition.span, rest);
            end = end.or(self.sequence(&arm.body, rest));
            rest = self.assuming_false(&arm.condition, rest);
        }
        end.or(self.sequence(otherwise, rest))
    }

    /// The paths on which `condition` is false. `a > b` and `a <= b` cannot both be false, so a
    /// function that tests both needs no `else`.
    fn assuming_false(&mut self, condition: &Expr, reach: Reachability) -> Reachability {
        let Reachability::MissingResult(earlier) = reach else { return reach };
        let Some(mut failed) = self.linter.comparison(condition) else { return reach };
        let earlier = earlier.map(|at| &self.state.failed[at]);
        if let Some(earlier) = earlier.filter(|it| it.operands == failed.operands) {
            match earlier.holds_for.union(&failed.holds_for) {
                Some(either) => failed.holds_for = either,
                None => return Reachability::Reachable,
            }
        }
        if failed.holds_for.is_everything() {
            return Reachability::Reachable;
        }
        self.state.failed.push(failed);
        Reachability::MissingResult(Some(self.state.failed.len() - 1))
    }

    fn select(&mut self, select: &Select, start: Reachability) -> Reachability {
        let model = self.linter.model;
        let mut end = Reachability::Unreachable;
        if model.rules.case_semantics == CaseSemantics::FallThrough {
            let cases = |flow: &mut Self| {
                let bodies = select.cases.iter().map(|case| &case.body);
                bodies.fold(end, |above, body| flow.sequence(body, above.or(start)))
            };
            let (last, breaks) = self.breakable(cases);
            end = last.or(breaks);
        } else {
            select.cases.iter().for_each(|case| end = end.or(self.sequence(&case.body, start)));
        }
        if select.cases.iter().any(|case| case.labels.is_empty()) {
            return end;
        }
        // A switch over a type with few values is assumed to list every value that can occur.
        let subject = &model.types[model.declared_type(&select.subject)];
        let is_complete = model.rules.case_semantics == CaseSemantics::Exhaustive
            || matches!(subject, Type::Enumeration(_) | Type::Boolean | Type::Subrange { .. });
        end.or(if is_complete { start.with_result() } else { start })
    }

    /// The reachability after a counted loop. The path with zero iterations is treated as having
    /// set the function's result, so it causes no warning.
    fn counted(&mut self, body: &[Statement], start: Reachability) -> Reachability {
        let (iteration, breaks) = self.iteration(body, start);
        iteration.or(breaks).or(start.with_result())
    }

    /// Returns the paths that finish an iteration of `body`, and the paths that break out of it.
    fn iteration(
        &mut self,
        body: &[Statement],
        start: Reachability,
    ) -> (Reachability, Reachability) {
        let outer = std::mem::take(&mut self.state.continues);
        let (end, breaks) = self.breakable(|flow| flow.sequence(body, start));
        (end.or(std::mem::replace(&mut self.state.continues, outer)), breaks)
    }

    fn breakable(
        &mut self,
        walk: impl FnOnce(&mut Self) -> Reachability,
    ) -> (Reachability, Reachability) {
        let outer = std::mem::take(&mut self.state.breaks);
        let could_break = std::mem::replace(&mut self.state.can_break, true);
        let end = walk(self);
        self.state.can_break = could_break;
        (end, std::mem::replace(&mut self.state.breaks, outer))
    }

    fn unless_always(&self, condition: &Expr, value: bool, reach: Reachability) -> Reachability {
        let is_always = self.linter.model.constant(condition) == Some(Literal::Boolean(value));
        if is_always { Reachability::Unreachable } else { reach }
    }

    /// The reachability after the code at `span`: `reach`, with the function's result marked as set
    /// if that code assigns it.
    fn after(&self, span: Span, reach: Reachability) -> Reachability {
        let next = self.results.get(self.results.partition_point(|&at| at < span.start));
        if next.is_some_and(|&at| at < span.end) { reach.with_result() } else { reach }
    }

    fn first_line(&self, span: Span) -> Span {
        let line = self.linter.text(span).lines().next().unwrap_or_default();
        Span { end: span.start + line.trim_end().len() as u32, ..span }
    }
}

/// Whether an unreachable statement is merely defensive, as a `retorne` after an endless loop is.
fn is_defensive(statement: &Statement, barrier: &Statement) -> bool {
    match statement.kind {
        StatementKind::Return(_) => !matches!(barrier.kind, StatementKind::Return(_)),
        StatementKind::Break | StatementKind::Halt => true,
        _ => false,
    }
}
