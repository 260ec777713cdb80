//! Imports loops. A loop that just counts becomes a `Count`, however the source writes it.

use super::Importer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::frontend::ast::{self, ForElement, StatementKind as Written};
use crate::rewrite::convert::tree::{
    Count, CountSemantics, DataType, Expr, ExprKind, Literal, Operator, Relation, Statement,
    StatementKind, any_statement, visit_statements, without_layout,
};

/// The most statements that may be copied to unroll a loop over a list, such as ALGOL's
/// `for i := 1, 5, 9 do`.
const MOST_COPIED_STATEMENTS: usize = 200;

impl Importer<'_> {
    pub(super) fn loop_statement(&mut self, statement: &ast::Statement, list: &mut Vec<Statement>) {
        let (span, end) = (self.span(statement.span), statement.span.end);
        let kind = match &statement.kind {
            Written::While { condition, body } => StatementKind::While {
                condition: self.expression(condition),
                body: self.loop_body(body, end),
            },
            Written::Repeat { body, until: Some(until) } => StatementKind::Repeat {
                body: self.loop_body(body, end),
                until: self.expression(until),
            },
            Written::Repeat { body, until: None } => StatementKind::While {
                condition: Expr::boolean(true, span),
                body: self.loop_body(body, end),
            },
            Written::DoWhile { body, condition } => StatementKind::Repeat {
                body: self.loop_body(body, end),
                until: self.expression(condition).opposite(),
            },
            Written::Count(count) => self.count(count, end),
            Written::For(for_loop) => return self.for_loop(for_loop, end, list),
            Written::Loop { setup, condition, update, body } => {
                return self.scoped(|this| {
                    let mut before = Vec::new();
                    setup.iter().for_each(|statement| this.statement(statement, &mut before));
                    let (condition, mut after) = (this.expression(condition), Vec::new());
                    update.iter().for_each(|statement| this.statement(statement, &mut after));
                    let body = this.loop_body(body, end);
                    this.general_loop(before, condition, after, body, list);
                });
            }
            _ => return,
        };
        list.push(kind.at(span));
    }

    fn loop_body(&mut self, body: &[ast::Statement], end: u32) -> Vec<Statement> {
        let outer = (self.current.in_loop, self.current.can_break);
        (self.current.in_loop, self.current.can_break) = (true, true);
        let body = self.statements(body, end);
        (self.current.in_loop, self.current.can_break) = outer;
        body
    }

    /// Imports a counted loop. A character or boolean counter is driven by a hidden integer one.
    fn count(&mut self, count: &ast::Count, end: u32) -> StatementKind {
        let variable = self.expression(&count.counter);
        let [first, last] = [&count.first, &count.last]
            .map(|bound| Self::ordinal(self.value_as(bound, &variable.ty)));
        let step = count
            .step
            .as_ref()
            .map_or(Expr::integer(1, variable.span), |step| self.expression(step));
        let mut body = self.loop_body(&count.body, end);
        let mut counter = variable.clone();
        if !variable.ty.is_number() {
            counter = self.program.fresh(
                self.current.routine,
                "codigo",
                DataType::Integer,
                variable.span,
            );
            body.insert(
                0,
                Statement::assign(variable.clone(), Self::numbered(counter.clone(), &variable.ty)),
            );
        }
        StatementKind::Count(Box::new(Count {
            counter,
            first,
            last,
            step,
            body,
            semantics: CountSemantics::FixedIterations(self.model.rules.counting),
        }))
    }

    fn general_loop(
        &mut self,
        mut setup: Vec<Statement>,
        condition: Expr,
        update: Vec<Statement>,
        mut body: Vec<Statement>,
        list: &mut Vec<Statement>,
    ) {
        let span = condition.span;
        if let [Statement { kind: StatementKind::Assign(counter, next), .. }] = update.as_slice()
            && let (Some(base), step) = next.clone().split_constant()
            && base == *counter
            && counter.ty == DataType::Integer
            && let Some(last) = last_value(counter, &condition, step)
        {
            let starts = |statement: &mut Statement| matches!(&statement.kind, StatementKind::Assign(target, _) if target == counter);
            let first = match setup.pop_if(starts).map(|start| start.kind) {
                Some(StatementKind::Assign(_, first)) => first,
                _ => counter.clone(),
            };
            let count = Count {
                counter: counter.clone(),
                first,
                last,
                step: Expr::integer(step, span),
                body,
                semantics: CountSemantics::LikeWhile,
            };
            setup.push(StatementKind::Count(Box::new(count)).at(span));
        } else {
            body.extend(update);
            setup.push(StatementKind::While { condition, body }.at(span));
        }
        list.extend(setup);
    }

    fn for_loop(&mut self, for_loop: &ast::For, end: u32, list: &mut Vec<Statement>) {
        if let [ForElement::Each(collection)] = &for_loop.elements[..] {
            self.reject(collection.span, ConversionObstacle::LoopOverCollection);
            return;
        }
        let variable = self.expression(&for_loop.variable);
        let mut body = self.loop_body(&for_loop.body, end);
        let mut size = 0;
        visit_statements(&body, &mut |_| size += for_loop.elements.len() - 1);
        if size > MOST_COPIED_STATEMENTS
            || (size > 0
                && any_statement(&body, &|statement| {
                    matches!(statement.kind, StatementKind::Label(_))
                }))
        {
            self.reject(variable.span, ConversionObstacle::LoopOverList);
            return;
        }
        for element in &for_loop.elements {
            self.for_element(variable.clone(), element, body.clone(), list);
            body = without_layout(body);
        }
    }

    fn for_element(
        &mut self,
        variable: Expr,
        element: &ForElement,
        body: Vec<Statement>,
        list: &mut Vec<Statement>,
    ) {
        let (ForElement::Value(first)
        | ForElement::Each(first)
        | ForElement::While { value: first, .. }
        | ForElement::Step { first, .. }) = element;
        let start = Statement::assign(variable.clone(), self.value_as(first, &variable.ty));
        match element {
            ForElement::Value(_) | ForElement::Each(_) => {
                list.extend(std::iter::once(start).chain(body))
            }
            ForElement::While { condition, .. } => {
                let condition = self.expression(condition);
                list.push(start.clone());
                list.push(
                    StatementKind::While {
                        condition,
                        body: body.into_iter().chain([start]).collect(),
                    }
                    .at(variable.span),
                );
            }
            ForElement::Step { step, limit, .. } => {
                let (variable, step, limit) =
                    (self.repeatable(variable), self.expression(step), self.expression(limit));
                let next = match step.as_integer() {
                    Some(amount) => variable.clone().plus(amount),
                    None => self
                        .coerce(variable.clone().binary(Operator::Add, step.clone()), &variable.ty),
                };
                let condition = self.within_limit(&variable, step, limit);
                self.general_loop(
                    vec![start],
                    condition,
                    vec![Statement::assign(variable, next)],
                    body,
                    list,
                );
            }
        }
    }

    /// Builds the test that `variable` has not passed `limit` in the direction of `step`.
    fn within_limit(&mut self, variable: &Expr, step: Expr, limit: Expr) -> Expr {
        let sign = match step.kind {
            ExprKind::Literal(Literal::Integer(amount)) => amount.signum(),
            ExprKind::Literal(Literal::Real(amount)) if amount != 0.0 => amount.signum() as i64,
            _ => 0,
        };
        if sign != 0 {
            return variable.clone().compare(
                if sign > 0 { Relation::LessOrEqual } else { Relation::GreaterOrEqual },
                limit,
            );
        }
        let zero = Expr::integer(0, step.span);
        variable
            .clone()
            .binary(Operator::Subtract, limit)
            .binary(Operator::Multiply, step)
            .compare(Relation::LessOrEqual, zero)
    }
}

/// The inclusive limit that a loop's `condition` sets for `counter`: `n - 1` for `i < n` with a
/// positive `step`.
fn last_value(counter: &Expr, condition: &Expr, step: i64) -> Option<Expr> {
    let ExprKind::Binary(Operator::Compare(relation), sides) = &condition.kind else { return None };
    let [left, limit] = &**sides;
    let adjustment = match (relation, step.signum()) {
        (Relation::LessOrEqual, 1) | (Relation::GreaterOrEqual, -1) => 0,
        (Relation::Less, 1) => -1,
        (Relation::Greater, -1) => 1,
        _ => return None,
    };
    (left == counter && limit.ty == DataType::Integer)
        .then(|| if adjustment == 0 { limit.clone() } else { limit.clone().plus(adjustment) })
}
