//! Statements and expressions.

use super::{Survey, Use};
use crate::base::source::Span;
use crate::frontend::ast::{Call, Expr, ExprKind, ForElement, Interval, Statement, StatementKind};
use crate::tools::editor::index::{Reach, Role};

impl Survey<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, Statement { kind, span }: &Statement) {
        match kind {
            StatementKind::Assign { target, value } => self.expressions([target, value]),
            StatementKind::AssignAll { targets, value } => {
                self.expressions(targets.iter().chain([value]));
            }
            StatementKind::Call(call) => self.call(call),
            StatementKind::Evaluate(value) | StatementKind::Goto(value) => self.expression(value),
            StatementKind::Declare(declaration) => {
                let scope = Span { start: span.start, ..self.tree.enclosing(*span).span() };
                self.declaration(declaration, scope);
            }
            StatementKind::If { arms, otherwise } => {
                arms.iter().for_each(|arm| self.guarded([&arm.condition], &arm.body));
                otherwise.iter().for_each(|body| self.statements(body));
            }
            StatementKind::Select(select) => {
                self.expression(&select.subject);
                select.cases.iter().for_each(|case| self.guarded(ends(&case.labels), &case.body));
            }
            StatementKind::While { condition, body }
            | StatementKind::DoWhile { body, condition } => self.guarded([condition], body),
            StatementKind::Repeat { body, until } => self.guarded(until, body),
            StatementKind::Loop { setup, condition, update, body } => {
                self.statements(setup);
                self.statements(update);
                self.guarded([condition], body);
            }
            StatementKind::Count(count) => {
                self.expressions([&count.counter, &count.first, &count.last]);
                self.guarded(&count.step, &count.body);
            }
            StatementKind::For(each) => {
                each.elements.iter().for_each(|element| self.for_element(element));
                self.guarded([&each.variable], &each.body);
            }
            StatementKind::With(with) => {
                let scope = Span { start: with.record.span.end, end: span.end };
                self.index.open_records.push((self.draft.original(scope), with.record.ty));
                self.guarded([&with.record], &with.body);
            }
            StatementKind::Block(block) => self.block(block, block.span),
            StatementKind::Label(name) => {
                self.declare(name, Role::Label, Reach { scope: self.block, known_from: 0 });
            }
            StatementKind::Return(value) => self.expressions(value),
            StatementKind::Break
            | StatementKind::Continue
            | StatementKind::Halt
            | StatementKind::Invalid(_) => {}
        }
    }

    fn guarded<'e>(&mut self, header: impl IntoIterator<Item = &'e Expr>, body: &[Statement]) {
        self.expressions(header);
        self.statements(body);
    }

    fn for_element(&mut self, element: &ForElement) {
        match element {
            ForElement::Value(value) => self.expression(value),
            ForElement::Step { first, step, limit } => self.expressions([first, step, limit]),
            ForElement::While { value, condition } => self.expressions([value, condition]),
        }
    }

    fn expressions<'e>(&mut self, expressions: impl IntoIterator<Item = &'e Expr>) {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    pub(super) fn expression(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Name(name) => self.mention(name),
            ExprKind::Index { array: first, indices: others }
            | ExprKind::Formatted { value: first, layout: others } => {
                self.expression(first);
                self.expressions(others);
            }
            ExprKind::Field { record, field } => {
                self.expression(record);
                let used = Use::Field(record.ty, self.index.key(&field.text));
                self.uses.extend(self.written(field).zip(Some(used)));
            }
            ExprKind::Dereference(inner)
            | ExprKind::Parenthesized(inner)
            | ExprKind::Unary { operand: inner, .. } => self.expression(inner),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Chain { first, links } => {
                self.expression(first);
                self.expressions(links.iter().map(|link| &link.operand));
            }
            ExprKind::Conditional(parts) => self.expressions(parts.iter()),
            ExprKind::Assignment(parts) => self.expressions(parts.iter()),
            ExprKind::Set(members) => self.expressions(ends(members)),
            ExprKind::List(items) => self.expressions(items),
            ExprKind::Update(update) => self.expressions([&update.target, &update.change.operand]),
            ExprKind::Literal(_) | ExprKind::Invalid(_) => {}
        }
    }

    fn call(&mut self, call: &Call) {
        self.mention(&call.name);
        self.uses.extend(self.written(&call.name).zip(call.builtin.map(Use::Builtin)));
        self.expressions(&call.arguments);
    }
}

fn ends(intervals: &[Interval]) -> impl Iterator<Item = &Expr> {
    intervals.iter().flat_map(|interval| std::iter::once(&interval.first).chain(&interval.last))
}
