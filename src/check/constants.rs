//! The values of expressions that are known before the program runs.

use super::{Model, SymbolKind, TypeId};
use crate::ast::{Expr, ExprKind, Link, Literal, Meaning, Operator, UnaryOperator};

impl Model {
    /// The value of a checked expression. One that would fail has none, and fails in the run.
    pub fn constant(&self, expression: &Expr) -> Option<Literal> {
        match &expression.kind {
            ExprKind::Literal(literal) => Some(literal.clone()),
            ExprKind::Name(name) => match self.kind_of(name)? {
                SymbolKind::Constant(_, value) => value.clone(),
                _ => None,
            },
            ExprKind::Parenthesized(inner) => self.constant(inner),
            ExprKind::Unary { operator, operand } => unary(*operator, self.constant(operand)?),
            ExprKind::Chain { first, links } => {
                links.iter().try_fold(self.constant(first)?, |left, link| {
                    binary(&left, link, &self.constant(&link.operand)?)
                })
            }
            _ => None,
        }
    }
}

fn unary(operator: UnaryOperator, operand: Literal) -> Option<Literal> {
    match (operator, operand) {
        (UnaryOperator::Plus, number) => Some(number),
        (UnaryOperator::Minus, Literal::Integer(n)) => n.checked_neg().map(Literal::Integer),
        (UnaryOperator::Minus, Literal::Real(x)) => Some(Literal::Real(-x)),
        (UnaryOperator::Not, Literal::Boolean(value)) => Some(Literal::Boolean(!value)),
        _ => None,
    }
}

fn binary(left: &Literal, link: &Link, right: &Literal) -> Option<Literal> {
    match (link.meaning, left, right) {
        (
            Meaning::Usual { operands: TypeId::INTEGER, .. },
            &Literal::Integer(a),
            &Literal::Integer(b),
        ) => integers(a, link.operator, b).map(Literal::Integer),
        (Meaning::Usual { operands: TypeId::REAL, .. }, ..) => {
            reals(real(left)?, link.operator, real(right)?)
                .filter(|x| x.is_finite())
                .map(Literal::Real)
        }
        _ => None,
    }
}

fn integers(a: i64, operator: Operator, b: i64) -> Option<i64> {
    match operator {
        Operator::Add => a.checked_add(b),
        Operator::Subtract => a.checked_sub(b),
        Operator::Multiply => a.checked_mul(b),
        Operator::Quotient => a.checked_div(b),
        Operator::Remainder => a.checked_rem(b),
        _ => None,
    }
}

fn reals(a: f64, operator: Operator, b: f64) -> Option<f64> {
    match operator {
        Operator::Add => Some(a + b),
        Operator::Subtract => Some(a - b),
        Operator::Multiply => Some(a * b),
        Operator::Divide => Some(a / b),
        _ => None,
    }
}

fn real(number: &Literal) -> Option<f64> {
    match *number {
        Literal::Integer(n) => Some(n as f64),
        Literal::Real(x) => Some(x),
        _ => None,
    }
}
