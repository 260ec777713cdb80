//! The read-only traversal of the AST, in the style of rustc's and syn's visitors.
//!
//! Each `visit_x` method of [`Visitor`] defaults to `walk_x`, which visits the node's children. A
//! pass overrides the methods for the nodes that it cares about, and calls `walk_x` to go deeper.
//!
//! Children are visited in source order, except that a C-style loop's `update` follows its `body`.

use super::{
    Block, Call, Declaration, Expr, ExprKind, ForElement, Interval, Routine, Statement,
    StatementKind, TypeExpr, TypeExprKind,
};

/// A pass that reads the AST. It may keep references to nodes for as long as `'ast`.
pub trait Visitor<'ast>: Sized {
    fn visit_block(&mut self, block: &'ast Block) {
        walk_block(self, block);
    }

    fn visit_declaration(&mut self, declaration: &'ast Declaration) {
        walk_declaration(self, declaration);
    }

    fn visit_type(&mut self, ty: &'ast TypeExpr) {
        walk_type(self, ty);
    }

    /// Visits one list of statements, such as the body of a loop or of a branch.
    fn visit_statements(&mut self, statements: &'ast [Statement]) {
        walk_statements(self, statements);
    }

    fn visit_statement(&mut self, statement: &'ast Statement) {
        walk_statement(self, statement);
    }

    fn visit_expr(&mut self, expression: &'ast Expr) {
        walk_expr(self, expression);
    }

    /// Visits a call, whether it is a statement or part of an expression.
    fn visit_call(&mut self, call: &'ast Call) {
        walk_call(self, call);
    }
}

pub fn walk_block<'ast>(visitor: &mut impl Visitor<'ast>, block: &'ast Block) {
    block.declarations.iter().for_each(|declaration| visitor.visit_declaration(declaration));
    visitor.visit_statements(&block.statements);
}

pub fn walk_declaration<'ast>(visitor: &mut impl Visitor<'ast>, declaration: &'ast Declaration) {
    match declaration {
        Declaration::Constant { name: _, ty, value } => {
            walk_types(visitor, ty);
            visitor.visit_expr(value);
        }
        Declaration::Type { name: _, definition } => visitor.visit_type(definition),
        Declaration::Variables(variables) | Declaration::Own(variables) => {
            visitor.visit_type(&variables.ty);
            walk_exprs(visitor, &variables.initial);
        }
        Declaration::Forward(routine) | Declaration::Routine(routine) => {
            let Routine { name: _, parameters, result, body } = &**routine;
            walk_types(visitor, parameters.iter().map(|group| &group.ty).chain(result));
            visitor.visit_block(body);
        }
        Declaration::Switch { name: _, targets } => walk_exprs(visitor, targets),
    }
}

pub fn walk_type<'ast>(visitor: &mut impl Visitor<'ast>, ty: &'ast TypeExpr) {
    match &ty.kind {
        TypeExprKind::Range { low, high } => walk_exprs(visitor, [&**low, high]),
        TypeExprKind::Length(length) | TypeExprKind::ShortText(length) => {
            visitor.visit_expr(length);
        }
        TypeExprKind::Array { indices, element } => {
            walk_types(visitor, indices);
            visitor.visit_type(element);
        }
        TypeExprKind::Record(fields) => walk_types(visitor, fields.iter().map(|group| &group.ty)),
        TypeExprKind::Set(element)
        | TypeExprKind::File(element)
        | TypeExprKind::ZeroBasedArray(element)
        | TypeExprKind::DynamicArray(element)
        | TypeExprKind::OpenArray { rank: _, element } => visitor.visit_type(element),
        TypeExprKind::Conformant { low: _, high: _, index, element } => {
            walk_types(visitor, [&**index, element]);
        }
        TypeExprKind::Routine { parameters, result } => {
            walk_types(visitor, parameters.iter().flatten().map(|group| &group.ty));
            walk_types(visitor, result.as_deref());
        }
        TypeExprKind::Named(_)
        | TypeExprKind::Enumeration(_)
        | TypeExprKind::SameRecord
        | TypeExprKind::Pointer(_)
        | TypeExprKind::Label
        | TypeExprKind::Switch
        | TypeExprKind::Unspecified
        | TypeExprKind::Invalid(_) => {}
    }
}

pub fn walk_statements<'ast>(visitor: &mut impl Visitor<'ast>, statements: &'ast [Statement]) {
    statements.iter().for_each(|statement| visitor.visit_statement(statement));
}

pub fn walk_statement<'ast>(visitor: &mut impl Visitor<'ast>, statement: &'ast Statement) {
    match &statement.kind {
        StatementKind::Assign { target, value } => walk_exprs(visitor, [target, value]),
        StatementKind::AssignAll { targets, value } => {
            walk_exprs(visitor, targets);
            visitor.visit_expr(value);
        }
        StatementKind::Call(call) => visitor.visit_call(call),
        StatementKind::Evaluate(value) | StatementKind::Goto(value) => visitor.visit_expr(value),
        StatementKind::Declare(declaration) => visitor.visit_declaration(declaration),
        StatementKind::If { arms, otherwise } => {
            for arm in arms {
                visitor.visit_expr(&arm.condition);
                visitor.visit_statements(&arm.body);
            }
            otherwise.iter().for_each(|body| visitor.visit_statements(body));
        }
        StatementKind::Select(select) => {
            visitor.visit_expr(&select.subject);
            for case in &select.cases {
                walk_intervals(visitor, &case.labels);
                visitor.visit_statements(&case.body);
            }
        }
        StatementKind::While { condition, body } => {
            visitor.visit_expr(condition);
            visitor.visit_statements(body);
        }
        StatementKind::Repeat { body, until } => {
            visitor.visit_statements(body);
            walk_exprs(visitor, until);
        }
        StatementKind::DoWhile { body, condition } => {
            visitor.visit_statements(body);
            visitor.visit_expr(condition);
        }
        StatementKind::Loop { setup, condition, update, body } => {
            visitor.visit_statements(setup);
            visitor.visit_expr(condition);
            visitor.visit_statements(body);
            visitor.visit_statements(update);
        }
        StatementKind::Count(count) => {
            walk_exprs(visitor, [&count.counter, &count.first, &count.last]);
            walk_exprs(visitor, &count.step);
            visitor.visit_statements(&count.body);
        }
        StatementKind::For(for_loop) => {
            visitor.visit_expr(&for_loop.variable);
            walk_for_elements(visitor, &for_loop.elements);
            visitor.visit_statements(&for_loop.body);
        }
        StatementKind::With(with) => {
            visitor.visit_expr(&with.record);
            visitor.visit_statements(&with.body);
        }
        StatementKind::Block(block) => visitor.visit_block(block),
        StatementKind::Return(value) => walk_exprs(visitor, value),
        StatementKind::Label(_)
        | StatementKind::Break
        | StatementKind::Continue
        | StatementKind::Halt
        | StatementKind::Invalid(_) => {}
    }
}

pub fn walk_for_elements<'ast>(visitor: &mut impl Visitor<'ast>, elements: &'ast [ForElement]) {
    for element in elements {
        match element {
            ForElement::Value(value) | ForElement::Each(value) => visitor.visit_expr(value),
            ForElement::Step { first, step, limit } => walk_exprs(visitor, [first, step, limit]),
            ForElement::While { value, condition } => walk_exprs(visitor, [value, condition]),
        }
    }
}

pub fn walk_expr<'ast>(visitor: &mut impl Visitor<'ast>, expression: &'ast Expr) {
    match &expression.kind {
        ExprKind::Index { array: first, indices: rest }
        | ExprKind::Formatted { value: first, layout: rest } => {
            visitor.visit_expr(first);
            walk_exprs(visitor, rest);
        }
        ExprKind::Field { record: inner, field: _ }
        | ExprKind::Dereference(inner)
        | ExprKind::Address(inner)
        | ExprKind::Unary { operator: _, operand: inner }
        | ExprKind::Parenthesized(inner) => visitor.visit_expr(inner),
        ExprKind::Call(call) => visitor.visit_call(call),
        ExprKind::Chain { first, links } => {
            visitor.visit_expr(first);
            walk_exprs(visitor, links.iter().map(|link| &link.operand));
        }
        ExprKind::Conditional(parts) => walk_exprs(visitor, parts.iter()),
        ExprKind::Set(members) => walk_intervals(visitor, members),
        ExprKind::List(items) => walk_exprs(visitor, items),
        ExprKind::Assignment(sides) => walk_exprs(visitor, sides.iter()),
        ExprKind::Update(update) => walk_exprs(visitor, [&update.target, &update.change.operand]),
        ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Invalid(_) => {}
    }
}

pub fn walk_call<'ast>(visitor: &mut impl Visitor<'ast>, call: &'ast Call) {
    walk_exprs(visitor, &call.arguments);
}

pub fn walk_exprs<'ast>(
    visitor: &mut impl Visitor<'ast>,
    expressions: impl IntoIterator<Item = &'ast Expr>,
) {
    expressions.into_iter().for_each(|expression| visitor.visit_expr(expression));
}

fn walk_types<'ast>(
    visitor: &mut impl Visitor<'ast>,
    types: impl IntoIterator<Item = &'ast TypeExpr>,
) {
    types.into_iter().for_each(|ty| visitor.visit_type(ty));
}

fn walk_intervals<'ast>(visitor: &mut impl Visitor<'ast>, intervals: &'ast [Interval]) {
    for Interval { first, last } in intervals {
        visitor.visit_expr(first);
        walk_exprs(visitor, last);
    }
}

/// Whether `test` holds for `expression` and for every expression inside it. Tests a parent before
/// its children, and stops at the first failure.
pub fn all_exprs<'ast>(expression: &'ast Expr, test: impl FnMut(&'ast Expr) -> bool) -> bool {
    struct AllExprs<F> {
        test: F,
        holds: bool,
    }

    impl<'ast, F: FnMut(&'ast Expr) -> bool> Visitor<'ast> for AllExprs<F> {
        fn visit_expr(&mut self, expression: &'ast Expr) {
            self.holds = self.holds && (self.test)(expression);
            if self.holds {
                walk_expr(self, expression);
            }
        }
    }

    let mut visitor = AllExprs { test, holds: true };
    visitor.visit_expr(expression);
    visitor.holds
}
