//! Traversals of the converter's statements and expressions.

use super::{Expr, ExprKind, RoutineId, Statement, StatementKind};

/// Defines the accessors for a node's children, once for `&` and once for `&mut`.
macro_rules! accessors {
    ($parts:ident, $expressions:ident, $bodies:ident, $iter:ident $(, $mutable:tt)?) => {
        impl Expr {
            /// The expression's operands, in evaluation order, without a sequence's statements.
            pub fn $parts(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                match &$($mutable)? self.kind {
                    ExprKind::Literal(_) | ExprKind::Variable(_) => Vec::new(),
                    ExprKind::Index(parts) | ExprKind::Binary(_, parts) => parts.$iter().collect(),
                    ExprKind::Conditional(parts) => parts.$iter().collect(),
                    ExprKind::Call(_, arguments) | ExprKind::Function(_, arguments) => arguments.$iter().collect(),
                    ExprKind::Field(part, _) | ExprKind::Negate(part) | ExprKind::Not(part) | ExprKind::Sequence(_, part) => vec![part],
                }
            }
        }

        impl Statement {
            /// The statement's own expressions, without those of the statements nested in it.
            pub fn $expressions(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                use StatementKind as S;

                match &$($mutable)? self.kind {
                    S::Assign(target, value) => vec![target, value],
                    S::Call(_, values) | S::Command(_, values) | S::Read { variables: values, .. } => values.$iter().collect(),
                    S::Write { items, .. } => items
                        .$iter()
                        .flat_map(|item| std::iter::once(&$($mutable)? item.value).chain(&$($mutable)? item.width).chain(&$($mutable)? item.decimals))
                        .collect(),
                    S::If { arms, .. } => arms.$iter().map(|arm| &$($mutable)? arm.condition).collect(),
                    S::Select { subject, cases, .. } => {
                        let labels = cases.$iter().flat_map(|case| &$($mutable)? case.labels);
                        std::iter::once(subject).chain(labels.flat_map(|(first, last)| std::iter::once(first).chain(last))).collect()
                    }
                    S::While { condition, .. } | S::Repeat { until: condition, .. } => vec![condition],
                    S::Count(count) => vec![&$($mutable)? count.counter, &$($mutable)? count.first, &$($mutable)? count.last, &$($mutable)? count.step],
                    S::Return { value, .. } => value.$iter().collect(),
                    _ => Vec::new(),
                }
            }

            /// The statement lists directly inside this statement, including an empty `otherwise`.
            pub fn $bodies(&$($mutable)? self) -> Vec<&$($mutable)? Vec<Statement>> {
                use StatementKind as S;

                match &$($mutable)? self.kind {
                    S::If { arms, otherwise } => arms.$iter().map(|arm| &$($mutable)? arm.body).chain([otherwise]).collect(),
                    S::Select { cases, otherwise, .. } => cases.$iter().map(|case| &$($mutable)? case.body).chain([otherwise]).collect(),
                    S::While { body, .. } | S::Repeat { body, .. } => vec![body],
                    S::Count(count) => vec![&$($mutable)? count.body],
                    _ => Vec::new(),
                }
            }
        }
    };
}

accessors!(parts, expressions, bodies, iter);
accessors!(parts_mut, expressions_mut, bodies_mut, iter_mut, mut);

impl Expr {
    /// Whether `test` holds for this expression or any of its subexpressions.
    pub fn contains(&self, test: &impl Fn(&Expr) -> bool) -> bool {
        test(self) || self.parts().into_iter().any(|part| part.contains(test))
    }

    /// Visits every subexpression, then the expression itself.
    pub fn visit(&self, visit: &mut impl FnMut(&Expr)) {
        if let ExprKind::Sequence(statements, _) = &self.kind {
            visit_expressions(statements, visit);
        }
        self.parts().into_iter().for_each(|part| part.visit(visit));
        visit(self);
    }

    pub fn rewrite(&mut self, rewrite: &mut impl FnMut(&mut Expr)) {
        if let ExprKind::Sequence(statements, _) = &mut self.kind {
            rewrite_expressions(statements, rewrite);
        }
        self.parts_mut().into_iter().for_each(|part| part.rewrite(rewrite));
        rewrite(self);
    }
}

/// Visits every expression at any depth, operands before their operation.
pub fn visit_expressions(statements: &[Statement], visit: &mut impl FnMut(&Expr)) {
    for statement in statements {
        statement.expressions().into_iter().for_each(|expression| expression.visit(visit));
        statement.bodies().into_iter().for_each(|body| visit_expressions(body, visit));
    }
}

pub fn rewrite_expressions(statements: &mut [Statement], rewrite: &mut impl FnMut(&mut Expr)) {
    for statement in statements {
        statement.expressions_mut().into_iter().for_each(|expression| expression.rewrite(rewrite));
        statement.bodies_mut().into_iter().for_each(|body| rewrite_expressions(body, rewrite));
    }
}

/// Visits every statement at any depth, outer ones first. Skips the statements inside expressions.
pub fn visit_statements<'a>(statements: &'a [Statement], visit: &mut impl FnMut(&'a Statement)) {
    for statement in statements {
        visit(statement);
        statement.bodies().into_iter().for_each(|body| visit_statements(body, visit));
    }
}

/// Visits every call to a routine, as a statement or in an expression, with its arguments.
pub fn visit_calls(statements: &[Statement], visit: &mut impl FnMut(RoutineId, &[Expr])) {
    visit_statements(statements, &mut |statement| {
        if let StatementKind::Call(routine, arguments) = &statement.kind {
            visit(*routine, arguments);
        }
    });
    visit_expressions(statements, &mut |part| {
        if let ExprKind::Call(routine, arguments) = &part.kind {
            visit(*routine, arguments);
        }
    });
}

pub fn rewrite_calls(
    statements: &mut Vec<Statement>,
    rewrite: &mut impl FnMut(RoutineId, &mut Vec<Expr>),
) {
    rewrite_expressions(statements, &mut |part| {
        if let ExprKind::Call(routine, arguments) = &mut part.kind {
            rewrite(*routine, arguments);
        }
    });
    replace_statements(statements, &mut |mut statement, list| {
        if let StatementKind::Call(routine, arguments) = &mut statement.kind {
            rewrite(*routine, arguments);
        }
        list.push(statement);
    });
}

pub fn any_statement(statements: &[Statement], test: &impl Fn(&Statement) -> bool) -> bool {
    statements.iter().any(|statement| {
        test(statement) || statement.bodies().into_iter().any(|body| any_statement(body, test))
    })
}

/// Replaces each statement at any depth, inner ones first, by what `replace` appends to the list.
pub fn replace_statements(
    statements: &mut Vec<Statement>,
    replace: &mut impl FnMut(Statement, &mut Vec<Statement>),
) {
    for mut statement in std::mem::take(statements) {
        statement.bodies_mut().into_iter().for_each(|body| replace_statements(body, replace));
        replace(statement, statements);
    }
}
