//! Follows the paths through a routine, to find statements on none and paths with no result.

use super::Linter;
use super::comparison::Comparison;
use super::survey::Body;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, LintRemark};
use crate::base::source::Span;
use crate::frontend::ast::{Arm, Expr, Literal, Select, Statement, StatementKind, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::Choosing;

/// The worst of the paths that lead to a point.
#[derive(Clone, Copy, Default, PartialEq)]
enum Reach {
    #[default]
    Never,
    /// Each has given the result, or is one that cannot be blamed with certainty.
    Settled,
    /// One has not. What it is known to have failed is at this place in [`Found::failed`].
    Owing(Option<usize>),
}

impl Reach {
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Owing(_), Self::Owing(_)) if self != other => Self::Owing(None),
            (Self::Never, _) | (_, Self::Owing(_)) => other,
            _ => self,
        }
    }

    fn settled(self) -> Self {
        if self == Self::Never { self } else { Self::Settled }
    }
}

impl Linter<'_> {
    pub(super) fn follow(&self, body: &Body) -> Vec<Diagnostic> {
        let signature = body.routine.and_then(|name| self.model.signature(name.symbol?));
        let history = signature.and_then(|it| self.survey.histories.get(&it.result_variable?));
        let changes = history.iter().flat_map(|history| &history.changes);
        let mut results: Vec<_> = changes.map(|(_, place)| place.span.start).collect();
        results.sort_unstable();
        let owes = signature.is_some_and(|signature| signature.result != TypeId::VOID)
            && !history.is_some_and(|history| history.is_changed_elsewhere);

        let mut flow = Flow { linter: self, results, found: Found::default() };
        let start = if owes { Reach::Owing(None) } else { Reach::Settled };
        let end = flow.sequence(&body.block.statements, start).or(flow.found.returns);
        if let (Reach::Owing(_), Some(function)) = (end, body.routine) {
            let name = function.text.clone();
            let hint = match signature.and_then(|signature| signature.result_variable) {
                Some(_) => LintRemark::AssignResult { name: name.clone() },
                None => LintRemark::ReturnAtEnd { word: self.model.rules.spelling.return_keyword },
            };
            let warning = Diagnostic::new(Lint::NoResult { name }, function.span);
            flow.found.warnings.push(warning.with_hint(hint));
        }
        flow.found.warnings
    }
}

struct Flow<'a> {
    linter: &'a Linter<'a>,
    /// Where in the text the function's result is assigned, in order.
    results: Vec<u32>,
    found: Found<'a>,
}

#[derive(Default)]
struct Found<'a> {
    breaks: Reach,
    continues: Reach,
    /// Those that give no value themselves.
    returns: Reach,
    can_break: bool,
    labels: usize,
    failed: Vec<Comparison<'a>>,
    warnings: Vec<Diagnostic>,
}

impl Flow<'_> {
    fn sequence(&mut self, statements: &[Statement], mut reach: Reach) -> Reach {
        // The statement that no path gets past, until what follows it is reported.
        let mut barrier = None;
        for statement in statements {
            let (before, labels) = (reach, self.found.labels);
            reach = self.statement(statement, before);
            if before != Reach::Never || self.found.labels > labels {
                barrier = Some(statement).filter(|_| reach == Reach::Never);
            } else if let Some(barrier) = barrier.take_if(|it| !is_precaution(statement, it)) {
                let warning = Diagnostic::new(Lint::Unreachable, self.first_line(statement.span));
                let cause = self.first_line(barrier.span);
                self.found.warnings.push(warning.with_label(cause, LintRemark::NothingPasses));
            }
        }
        reach
    }

    fn statement(&mut self, statement: &Statement, reach: Reach) -> Reach {
        let found = &mut self.found;
        match &statement.kind {
            StatementKind::If { arms, otherwise } => {
                return self.branches(arms, otherwise.as_deref().unwrap_or_default(), reach);
            }
            StatementKind::Select(select) => return self.select(select, reach),
            StatementKind::While { condition, body }
            | StatementKind::Loop { condition, body, .. } => {
                let (turn, breaks) = self.turn(body, reach);
                return breaks.or(self.unless_always(condition, true, reach.or(turn)));
            }
            StatementKind::DoWhile { body, condition } => {
                let (turn, breaks) = self.turn(body, reach);
                return breaks.or(self.unless_always(condition, true, turn));
            }
            StatementKind::Repeat { body, until } => {
                let (turn, breaks) = self.turn(body, reach);
                let ends = until.as_ref().map(|until| self.unless_always(until, false, turn));
                return breaks.or(ends.unwrap_or_default());
            }
            StatementKind::Count(count) => return self.counted(&count.body, reach),
            StatementKind::For(for_loop) => return self.counted(&for_loop.body, reach),
            StatementKind::With(with) => {
                return self.sequence(&with.body, self.after(with.record.span, reach));
            }
            StatementKind::Block(block) => return self.sequence(&block.statements, reach),
            StatementKind::Label(_) => {
                found.labels += 1;
                return reach.or(Reach::Settled);
            }
            StatementKind::Break if !found.can_break => return reach,
            StatementKind::Break => found.breaks = found.breaks.or(reach),
            StatementKind::Continue => found.continues = found.continues.or(reach),
            StatementKind::Return(None) => found.returns = found.returns.or(reach),
            StatementKind::Return(Some(_)) | StatementKind::Goto(_) | StatementKind::Halt => {}
            // The routine may be one that reports an error and never comes back.
            StatementKind::Call(call)
                if call.builtin.is_none() && self.linter.survey.calls_may_leave =>
            {
                return reach.settled();
            }
            _ => return self.after(statement.span, reach),
        }
        Reach::Never
    }

    fn branches(&mut self, arms: &[Arm], otherwise: &[Statement], start: Reach) -> Reach {
        let (mut rest, mut end) = (start, Reach::Never);
        for arm in arms {
            rest = self.after(arm.condition.span, rest);
            end = end.or(self.sequence(&arm.body, rest));
            rest = self.failing(&arm.condition, rest);
        }
        end.or(self.sequence(otherwise, rest))
    }

    /// No path fails both `a > b` and `a <= b`, so a function that tests both needs no `else`.
    fn failing(&mut self, condition: &Expr, reach: Reach) -> Reach {
        let Reach::Owing(earlier) = reach else { return reach };
        let Some(mut failed) = self.linter.comparison(condition) else { return reach };
        let earlier = earlier.map(|at| &self.found.failed[at]);
        if let Some(earlier) = earlier.filter(|it| it.operands == failed.operands) {
            match earlier.holds_for.union(&failed.holds_for) {
                Some(either) => failed.holds_for = either,
                None => return Reach::Settled,
            }
        }
        if failed.holds_for.is_everything() {
            return Reach::Settled;
        }
        self.found.failed.push(failed);
        Reach::Owing(Some(self.found.failed.len() - 1))
    }

    fn select(&mut self, select: &Select, start: Reach) -> Reach {
        let model = self.linter.model;
        let mut end = Reach::Never;
        if model.rules.choosing == Choosing::FallThrough {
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
        // A choice over a type with few values is taken to list all that can come.
        let subject = &model.types[model.declared_type(&select.subject)];
        let is_complete = model.rules.choosing == Choosing::Exhaustive
            || matches!(subject, Type::Enumeration(_) | Type::Boolean | Type::Subrange { .. });
        end.or(if is_complete { start.settled() } else { start })
    }

    /// A counted loop is not blamed for the chance of having no turn.
    fn counted(&mut self, body: &[Statement], start: Reach) -> Reach {
        let (turn, breaks) = self.turn(body, start);
        turn.or(breaks).or(start.settled())
    }

    /// The paths that end a turn of a loop, and those that break out of it.
    fn turn(&mut self, body: &[Statement], start: Reach) -> (Reach, Reach) {
        let outer = std::mem::take(&mut self.found.continues);
        let (end, breaks) = self.breakable(|flow| flow.sequence(body, start));
        (end.or(std::mem::replace(&mut self.found.continues, outer)), breaks)
    }

    fn breakable(&mut self, walk: impl FnOnce(&mut Self) -> Reach) -> (Reach, Reach) {
        let outer = std::mem::take(&mut self.found.breaks);
        let could_break = std::mem::replace(&mut self.found.can_break, true);
        let end = walk(self);
        self.found.can_break = could_break;
        (end, std::mem::replace(&mut self.found.breaks, outer))
    }

    fn unless_always(&self, condition: &Expr, value: bool, reach: Reach) -> Reach {
        let is_always = self.linter.model.constant(condition) == Some(Literal::Boolean(value));
        if is_always { Reach::Never } else { reach }
    }

    /// The paths past the code at `span`, which may assign the result.
    fn after(&self, span: Span, reach: Reach) -> Reach {
        let next = self.results.get(self.results.partition_point(|&at| at < span.start));
        if next.is_some_and(|&at| at < span.end) { reach.settled() } else { reach }
    }

    fn first_line(&self, span: Span) -> Span {
        let line = self.linter.text(span).lines().next().unwrap_or_default();
        Span { end: span.start + line.trim_end().len() as u32, ..span }
    }
}

/// Whether a statement that cannot run is only there for safety, or because a compiler asks for it.
fn is_precaution(statement: &Statement, barrier: &Statement) -> bool {
    match statement.kind {
        StatementKind::Return(_) => !matches!(barrier.kind, StatementKind::Return(_)),
        StatementKind::Break | StatementKind::Halt => true,
        _ => false,
    }
}
