//! Lints for loops that never end, and for loops that never run.

use super::Linter;
use crate::base::diagnostics::catalog::{Lint, LintHint};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted};
use crate::frontend::ast::visit::all_exprs;
use crate::frontend::ast::{
    Declaration, Expr, ExprKind, ForElement, Literal, Name, Passing, Statement, StatementKind,
    SymbolId,
};
use crate::frontend::flow::{Knowledge, Loop, Test};

/// The most variables of a loop condition that a warning lists.
const MAX_NAMES: usize = 4;

impl Linter<'_> {
    pub(super) fn fixed_condition(&self, repeated: &Loop) -> Option<Diagnostic> {
        let (StatementKind::While { condition, .. }
        | StatementKind::DoWhile { condition, .. }
        | StatementKind::Loop { condition, .. }
        | StatementKind::Repeat { until: Some(condition), .. }) = &repeated.statement.kind
        else {
            return None;
        };
        if repeated.has_exit || repeated.has_effects && self.graph.calls_may_leave {
            return None;
        }
        let mentioned = input_names(condition)?;
        let mut names = Vec::new();
        for id in mentioned.into_iter().filter_map(|name| name.symbol) {
            if self.model[id].kind.variable_type().is_none() {
                continue;
            }
            if self.may_change(id, repeated) {
                return None;
            }
            let name = Quoted(self.model[id].name.clone());
            if names.len() < MAX_NAMES && !names.contains(&name) {
                names.push(name);
            }
        }
        // A constant condition is endless on purpose.
        let has_variables = !names.is_empty();
        let problem = Lint::FixedCondition { names: OneOf(names) };
        has_variables.then(|| Diagnostic::new(problem, condition.span))
    }

    fn may_change(&self, variable: SymbolId, repeated: &Loop) -> bool {
        let accesses = self.graph.variables.get(&variable);
        matches!(self.model[variable].passing, Some(Passing::Reference | Passing::Name))
            || accesses.is_some_and(|accesses| accesses.is_written_in(&repeated.nodes))
            || repeated.has_effects && self.is_exposed(variable, repeated)
    }

    /// Whether code outside the loop's routine may write the variable.
    pub(super) fn is_exposed(&self, variable: SymbolId, repeated: &Loop) -> bool {
        let symbol = &self.model[variable];
        symbol.owner != repeated.routine
            || symbol
                .kind
                .variable_type()
                .is_some_and(|ty| self.model.types.holds_dynamic_array(ty))
            || self.graph.variables.get(&variable).is_some_and(|it| it.is_written_elsewhere)
    }

    pub(super) fn never_runs(&self, statement: &Statement) -> Option<Diagnostic> {
        match &statement.kind {
            StatementKind::Count(count) => {
                self.wrong_direction(&count.first, &count.last, count.step.as_ref())
            }
            StatementKind::For(for_loop) => match for_loop.elements.as_slice() {
                [ForElement::Step { first, step, limit }] => {
                    self.wrong_direction(first, limit, Some(step))
                }
                _ => None,
            },
            StatementKind::Loop { setup, condition, .. } => {
                self.false_on_entry(setup.last()?, condition)
            }
            _ => None,
        }
    }

    fn wrong_direction(
        &self,
        first: &Expr,
        last: &Expr,
        step: Option<&Expr>,
    ) -> Option<Diagnostic> {
        let (from, to) = (self.number(first)?, self.number(last)?);
        let step = step.map_or(Some(1.0), |step| self.number(step))?;
        let is_written = |it: &Expr| matches!(it.kind, ExprKind::Literal(_));
        // `1 to size - 1` is legitimately empty when the constant `size` is 1.
        let is_just_empty = to + step == from && !(is_written(first) && is_written(last));
        if (to - from) * step >= 0.0 || is_just_empty {
            return None;
        }
        let (start, end) = (self.text(first.span).to_owned(), self.text(last.span).to_owned());
        let hint = match step > 0.0 {
            true => LintHint::CountsUp { start, end, how: self.model.rules.spelling.downward },
            false => LintHint::CountsDown { start, end },
        };
        Some(Diagnostic::new(Lint::NoIterations, first.span.to(last.span)).with_hint(hint))
    }

    /// Warns of a C-style loop whose condition is false from the start: `para (i = 9; i < 5; i++)`.
    fn false_on_entry(&self, setup: &Statement, condition: &Expr) -> Option<Diagnostic> {
        let (name, first) = initial_value(setup)?;
        // `i = 0; i < size - 1` is legitimately empty when the constant `size` is 1.
        let has_constant = input_names(condition)?.iter().any(|it| it.symbol != name.symbol);
        let holds = |offset| {
            let value = Literal::Real(self.number(first)? + offset);
            let known = self.solver.bind(name, [&value; 2], Knowledge::default());
            Some(self.solver.assume(Test::Loop(condition), true, &known).is_some())
        };
        if holds(0.0)? || has_constant && holds(-1.0)? {
            return None;
        }
        let (name, start) = (name.text.clone(), self.text(first.span).to_owned());
        let warning = Diagnostic::new(Lint::NoIterations, condition.span);
        Some(warning.with_hint(LintHint::FalseAtStart { name, start }))
    }

    /// The value of a numeric constant, or the ordinal number of any other ordinal constant.
    fn number(&self, expression: &Expr) -> Option<f64> {
        match self.model.constant(expression)? {
            Literal::Real(number) => Some(number),
            _ => self.model.ordinal_constant(expression).map(|number| number as f64),
        }
    }
}

/// The counter that a C-style loop's `setup` assigns or declares, and its first value.
pub(super) fn initial_value(setup: &Statement) -> Option<(&Name, &Expr)> {
    match &setup.kind {
        StatementKind::Assign { target: Expr { kind: ExprKind::Name(name), .. }, value } => {
            Some((name, value))
        }
        StatementKind::Declare(Declaration::Variables(variables)) => {
            variables.names.last().zip(variables.initial.as_ref())
        }
        _ => None,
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
