//! Lints for statements that no path reaches, and for paths that give a function no result.

use std::collections::HashMap;

use super::Linter;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, LintHint};
use crate::base::source::Span;
use crate::frontend::ast::{Statement, StatementKind, TypeId};
use crate::frontend::flow::{Body, Step, solve};

impl Linter<'_> {
    pub(super) fn unreachable(&self, body: &Body) -> Vec<Diagnostic> {
        let reached = solve(self.graph, body, (), |_, step, ()| {
            (!matches!(step, Step::Skip { is_possible: false })).then_some(())
        });
        // For each list, the last statement that is reached. Removed once what follows is reported.
        let mut barriers = HashMap::new();
        let mut warnings = Vec::new();
        for (node, step) in self.graph.steps_of(body) {
            let Step::Statement { statement, list, has_label } = step else { continue };
            if has_label || reached.before(node).is_some() {
                barriers.insert(list, statement);
            } else if let Some(barrier) =
                barriers.get(&list).filter(|it| !is_defensive(statement, it))
            {
                let warning = Diagnostic::new(Lint::Unreachable, self.first_line(statement.span));
                let cause = self.first_line(barrier.span);
                warnings.push(warning.with_label(cause, LintHint::NothingPasses));
                barriers.remove(&list);
            }
        }
        warnings
    }

    pub(super) fn missing_result(&self, body: &Body) -> Option<Diagnostic> {
        let function = body.routine?;
        let signature = self.model.signature(function.symbol?)?;
        let accesses = signature.result_variable.and_then(|id| self.graph.variables.get(&id));
        if signature.result == TypeId::VOID
            || accesses.is_some_and(|accesses| accesses.is_written_elsewhere)
            || !self.paths.may_lack_result(body, signature.result_variable)
        {
            return None;
        }
        let name = function.text.clone();
        let hint = match signature.result_variable {
            Some(_) => LintHint::AssignResult { name: name.clone() },
            None => LintHint::ReturnAtEnd { word: self.model.rules.spelling.return_keyword },
        };
        Some(Diagnostic::new(Lint::NoResult { name }, function.span).with_hint(hint))
    }

    fn first_line(&self, span: Span) -> Span {
        let line = self.text(span).lines().next().unwrap_or_default();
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
