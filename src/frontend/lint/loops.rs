//! Loops that cannot end, and loops that cannot start.

use super::Linter;
use super::survey::Loop;
use crate::base::diagnostics::catalog::{Lint, LintRemark};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted};
use crate::frontend::ast::visit::all_exprs;
use crate::frontend::ast::{
    Declaration, Expr, ExprKind, ForElement, Name, Passing, Statement, StatementKind, SymbolId,
};

/// How many variables of a condition a message names.
const MOST_NAMES: usize = 4;

impl Linter<'_> {
    pub(super) fn fixed_condition(&self, repeated: &Loop) -> Option<Diagnostic> {
        if repeated.has_exit || repeated.has_hidden_effects && self.survey.calls_may_leave {
            return None;
        }
        let mentioned = input_names(repeated.condition)?;
        let mut names = Vec::new();
        for id in mentioned.into_iter().filter_map(|name| name.symbol) {
            if self.model[id].kind.variable_type().is_none() {
                continue;
            }
            if self.may_change(id, repeated) {
                return None;
            }
            let name = Quoted(self.model[id].name.clone());
            if names.len() < MOST_NAMES && !names.contains(&name) {
                names.push(name);
            }
        }
        // A constant condition is endless on purpose.
        let has_variables = !names.is_empty();
        let problem = Lint::FixedCondition { names: OneOf(names) };
        has_variables.then(|| Diagnostic::new(problem, repeated.condition.span))
    }

    fn may_change(&self, variable: SymbolId, repeated: &Loop) -> bool {
        let (symbol, history) = (&self.model[variable], self.survey.histories.get(&variable));
        let is_exposed = symbol.owner != repeated.routine
            || history.is_some_and(|history| history.is_changed_elsewhere);
        matches!(symbol.passing, Some(Passing::Reference | Passing::Name))
            || history.is_some_and(|history| history.changes_during(&repeated.moments))
            || repeated.has_hidden_effects && is_exposed
    }

    pub(super) fn no_turns(&self, statement: &Statement) -> Option<Diagnostic> {
        match &statement.kind {
            StatementKind::Count(count) => {
                self.wrong_way(&count.first, &count.last, count.step.as_ref())
            }
            StatementKind::For(for_loop) => match for_loop.elements.as_slice() {
                [ForElement::Step { first, step, limit }] => {
                    self.wrong_way(first, limit, Some(step))
                }
                _ => None,
            },
            StatementKind::Loop { setup, condition, .. } => {
                self.false_start(setup.last()?, condition)
            }
            _ => None,
        }
    }

    fn wrong_way(&self, first: &Expr, last: &Expr, step: Option<&Expr>) -> Option<Diagnostic> {
        let (from, to) = (self.number(first)?, self.number(last)?);
        let step = step.map_or(Some(1.0), |step| self.number(step))?;
        let is_written = |it: &Expr| matches!(it.kind, ExprKind::Literal(_));
        // `1 to size - 1` is rightly empty while the constant `size` is 1.
        let is_just_empty = to + step == from && !(is_written(first) && is_written(last));
        if (to - from) * step >= 0.0 || is_just_empty {
            return None;
        }
        let (start, end) = (self.text(first.span).to_owned(), self.text(last.span).to_owned());
        let hint = match step > 0.0 {
            true => LintRemark::CountsUp { start, end, how: self.model.rules.spelling.downward },
            false => LintRemark::CountsDown { start, end },
        };
        Some(Diagnostic::new(Lint::NoTurns, first.span.to(last.span)).with_hint(hint))
    }

    /// For a loop whose `setup` gives a constant to the variable that `condition` compares with one.
    fn false_start(&self, setup: &Statement, condition: &Expr) -> Option<Diagnostic> {
        let (name, first) = match &setup.kind {
            StatementKind::Assign { target: Expr { kind: ExprKind::Name(name), .. }, value } => {
                (name, value)
            }
            StatementKind::Declare(Declaration::Variables(variables)) => {
                (variables.names.last()?, variables.initial.as_ref()?)
            }
            _ => return None,
        };
        let comparison = self.comparison(condition).filter(|it| it.operands == [&name.text, ""])?;
        // `i = 0; i < size - 1` is rightly empty while the constant `size` is 1.
        let has_constant = input_names(condition)?.iter().any(|it| it.symbol != name.symbol);
        let holds = |offset| Some(comparison.holds_for.contains(self.number(first)? + offset));
        if holds(0.0)? || has_constant && holds(-1.0)? {
            return None;
        }
        let (name, start) = (name.text.clone(), self.text(first.span).to_owned());
        let warning = Diagnostic::new(Lint::NoTurns, condition.span);
        Some(warning.with_hint(LintRemark::FalseAtStart { name, start }))
    }
}

/// The names in `expression`, or `None` if its value also depends on a call, a pointer or a file.
fn input_names(expression: &Expr) -> Option<Vec<&Name>> {
    let mut names = Vec::new();
    let has_no_other_input = all_exprs(expression, |part| match &part.kind {
        ExprKind::Name(name) => {
            names.push(name);
            true
        }
        ExprKind::Literal(_)
        | ExprKind::Field { .. }
        | ExprKind::Unary { .. }
        | ExprKind::Parenthesized(_)
        | ExprKind::Index { .. }
        | ExprKind::Chain { .. } => true,
        _ => false,
    });
    has_no_other_input.then_some(names)
}
