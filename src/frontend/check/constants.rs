//! Constant folding: the values of expressions that are known before the program runs.

use super::{Model, SymbolKind, TypeId};
use crate::frontend::ast::{Call, Expr, ExprKind, Link, Literal, ResolvedOperator, UnaryOperator};
use crate::frontend::rules::{Definition, Intrinsic, Operator};

impl Model {
    /// The value of a checked constant expression. `None` also for `1 div 0`, which fails in the
    /// run.
    pub fn constant(&self, expression: &Expr) -> Option<Literal> {
        match &expression.kind {
            ExprKind::Literal(literal) => Some(literal.clone()),
            ExprKind::Name(name) => match self.kind_of(name)? {
                SymbolKind::Constant(_, value) => value.clone(),
                _ => None,
            },
            ExprKind::Parenthesized(inner) => self.constant(inner),
            ExprKind::Unary { operator, operand } => {
                self.in_range(unary(*operator, self.constant(operand)?)?)
            }
            ExprKind::Chain { first, links } => self.constant_chain(first, links),
            ExprKind::Call(call) => self.constant_call(call, expression.ty),
            _ => None,
        }
    }

    /// The value of `first` and then `links`, which may be only the start of a chain.
    pub fn constant_chain(&self, first: &Expr, links: &[Link]) -> Option<Literal> {
        links.iter().try_fold(self.constant(first)?, |left, link| {
            self.in_range(binary(&left, link, &self.constant(&link.operand)?)?)
        })
    }

    /// The ordinal number of a constant integer, boolean, character or enumeration value.
    pub fn ordinal_constant(&self, expression: &Expr) -> Option<i64> {
        match self.constant(expression)? {
            Literal::Integer(number) => Some(number),
            Literal::Boolean(value) => Some(value.into()),
            Literal::Character(unit) => Some(unit.into()),
            _ => None,
        }
    }

    /// Gives `value`, or `None` for an integer that would wrap around at 32 bits. Such an
    /// expression is not folded, and is computed at run time.
    fn in_range(&self, value: Literal) -> Option<Literal> {
        match value {
            Literal::Integer(number)
                if self.rules.wraps_integers && i32::try_from(number).is_err() =>
            {
                None
            }
            _ => Some(value),
        }
    }

    fn constant_call(&self, call: &Call, ty: TypeId) -> Option<Literal> {
        let (Definition::Intrinsic(intrinsic), [argument]) =
            (&call.builtin?.definition, call.arguments.as_slice())
        else {
            return None;
        };
        let extremes = || self.types.bounds(argument.ty).or(self.types.range(argument.ty));
        let number = match intrinsic {
            Intrinsic::Ordinal | Intrinsic::Character => self.ordinal_constant(argument)?,
            Intrinsic::SizeOf => self.types.byte_size(argument.ty).as_integer(),
            Intrinsic::Low => extremes()?.0,
            Intrinsic::High => extremes()?.1,
            _ => return None,
        };
        match ty {
            TypeId::UNKNOWN => None,
            TypeId::CHARACTER => number.try_into().ok().map(Literal::Character),
            TypeId::BOOLEAN => Some(Literal::Boolean(number != 0)),
            _ => Some(Literal::Integer(number)),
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
            ResolvedOperator::Usual { operands: TypeId::INTEGER, .. },
            &Literal::Integer(a),
            &Literal::Integer(b),
        ) => integers(a, link.operator, b).map(Literal::Integer),
        (ResolvedOperator::Usual { operands: TypeId::REAL, .. }, ..) => {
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
