//! Expressions, and builders that compute their types and simplify them.

use super::{
    BuiltinFunction, DataType, Literal, Operator, Relation, RoutineId, Statement, VariableId,
};
use crate::base::source::Span;

/// The most operands that [`Expr::joined`] puts in one pair of parentheses.
const MOST_JOINED: usize = 200;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: DataType,
    /// The expression's position in the source program, for diagnostics.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    /// A literal. Unlike in the source, a number may be negative.
    Literal(Literal),
    Variable(VariableId),
    /// An array element, `a[i]`: holds the array and one index.
    Index(Box<[Expr; 2]>),
    /// A field access, `r.f`: holds the record and the field's position in it.
    Field(Box<Expr>, usize),
    Call(RoutineId, Vec<Expr>),
    Function(BuiltinFunction, Vec<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    /// A binary operation. `Divide` gives a real even for two integers, and `Add` also concatenates
    /// texts. The importer removes `Power`, `Modulo`, `Implies`, `Equivalent` and `In`.
    Binary(Operator, Box<[Expr; 2]>),
    Conditional(Box<[Expr; 3]>),
    /// An expression that runs the statements, then yields the value. The conversion passes remove
    /// all such expressions before printing.
    Sequence(Vec<Statement>, Box<Expr>),
}

/// Expressions are compared by structure, ignoring their spans.
impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Expr {
    pub fn literal(literal: Literal, span: Span) -> Self {
        let ty = match literal {
            Literal::Integer(_) | Literal::Nil => DataType::Integer,
            Literal::Real(_) => DataType::Real,
            Literal::Boolean(_) => DataType::Boolean,
            Literal::Character(_) => DataType::Character,
            Literal::Text(_) => DataType::Text,
        };
        Self { kind: ExprKind::Literal(literal), ty, span }
    }

    pub fn integer(value: i64, span: Span) -> Self {
        Self::literal(Literal::Integer(value), span)
    }

    pub fn boolean(value: bool, span: Span) -> Self {
        Self::literal(Literal::Boolean(value), span)
    }

    pub fn text(value: impl Into<String>, span: Span) -> Self {
        Self::literal(Literal::Text(value.into()), span)
    }

    /// The initial value of a scalar of type `ty`: zero, false, a space or the empty text.
    pub fn zero(ty: &DataType, span: Span) -> Self {
        match ty {
            DataType::Real => Self::literal(Literal::Real(0.0), span),
            DataType::Boolean => Self::boolean(false, span),
            DataType::Character => Self::literal(Literal::Character(b' '.into()), span),
            DataType::Text => Self::text("", span),
            _ => Self::integer(0, span),
        }
    }

    pub fn function(function: BuiltinFunction, arguments: Vec<Expr>, span: Span) -> Self {
        Self {
            ty: function.result(&arguments),
            kind: ExprKind::Function(function, arguments),
            span,
        }
    }

    /// Builds the call `function(self)`.
    pub fn through(self, function: BuiltinFunction) -> Self {
        let span = self.span;
        Self::function(function, vec![self], span)
    }

    pub fn binary(self, operator: Operator, right: Expr) -> Self {
        use Operator as O;

        let ty = match operator {
            O::Add | O::Subtract | O::Multiply if self.ty == DataType::Integer => right.ty.clone(),
            O::Add | O::Subtract | O::Multiply => self.ty.clone(),
            O::Divide => DataType::Real,
            O::Compare(_) | O::And | O::Or | O::Xor | O::AndThen | O::OrElse => DataType::Boolean,
            _ => DataType::Integer,
        };
        let span = Span {
            start: self.span.start.min(right.span.start),
            end: self.span.end.max(right.span.end),
        };
        Self { kind: ExprKind::Binary(operator, Box::new([self, right])), ty, span }
    }

    /// Joins `operands` with an associative operator. A very long list is split into parenthesised
    /// groups, since the passes recurse over an expression.
    pub fn joined(operator: Operator, operands: impl IntoIterator<Item = Expr>) -> Option<Self> {
        let (mut rest, join) = (operands.into_iter(), |left: Self, it| left.binary(operator, it));
        let group = || rest.by_ref().take(MOST_JOINED).reduce(join);
        let mut groups: Vec<_> = std::iter::from_fn(group).collect();
        if groups.len() > 1 { Self::joined(operator, groups) } else { groups.pop() }
    }

    pub fn compare(self, relation: Relation, right: Expr) -> Self {
        self.binary(Operator::Compare(relation), right)
    }

    pub fn conditional(self, then: Expr, otherwise: Expr) -> Self {
        let (ty, span) = (
            if then.ty == DataType::Integer { &otherwise.ty } else { &then.ty }.clone(),
            self.span,
        );
        Self { kind: ExprKind::Conditional(Box::new([self, then, otherwise])), ty, span }
    }

    pub fn after(self, statements: Vec<Statement>) -> Self {
        Self {
            ty: self.ty.clone(),
            span: self.span,
            kind: ExprKind::Sequence(statements, Box::new(self)),
        }
    }

    pub fn element(self, index: Expr) -> Self {
        let (ty, span) = (self.ty.indexed().unwrap_or(&self.ty).clone(), self.span);
        Self { kind: ExprKind::Index(Box::new([self, index])), ty, span }
    }

    /// Adds `amount`, folding it into a constant that is already added: `n - 1` plus 1 is `n`.
    pub fn plus(self, amount: i64) -> Self {
        let span = self.span;
        let (base, added) = self.clone().split_constant();
        match (base, added.checked_add(amount)) {
            (None, Some(sum)) => Self::integer(sum, span),
            (Some(base), Some(0)) => base,
            (Some(base), Some(sum @ 1..)) => base.binary(Operator::Add, Self::integer(sum, span)),
            (Some(base), Some(sum)) if sum > i64::MIN => {
                base.binary(Operator::Subtract, Self::integer(-sum, span))
            }
            _ => self.binary(Operator::Add, Self::integer(amount, span)),
        }
    }

    /// Splits off an added integer literal: `n - 1` gives `(Some(n), -1)`, and `5` gives
    /// `(None, 5)`.
    pub fn split_constant(self) -> (Option<Expr>, i64) {
        match &self.kind {
            ExprKind::Literal(Literal::Integer(value)) => (None, *value),
            ExprKind::Binary(Operator::Add, sides) if let Some(value) = sides[1].as_integer() => {
                (Some(sides[0].clone()), value)
            }
            ExprKind::Binary(Operator::Subtract, sides)
                if let Some(value) = sides[1].as_integer().and_then(i64::checked_neg) =>
            {
                (Some(sides[0].clone()), value)
            }
            _ => (Some(self), 0),
        }
    }

    pub fn negative(self) -> Self {
        match self.kind {
            ExprKind::Literal(Literal::Integer(value)) if value > i64::MIN => {
                Self::integer(-value, self.span)
            }
            ExprKind::Literal(Literal::Real(value)) => {
                Self::literal(Literal::Real(-value), self.span)
            }
            _ => Self {
                ty: self.ty.clone(),
                span: self.span,
                kind: ExprKind::Negate(Box::new(self)),
            },
        }
    }

    /// Builds `not self`, without simplifying it.
    pub fn negation(self) -> Self {
        Self { ty: DataType::Boolean, span: self.span, kind: ExprKind::Not(Box::new(self)) }
    }

    /// The logical negation, simplified as a person would write it: `a < b` becomes `a >= b`.
    pub fn opposite(self) -> Self {
        use Operator as O;

        match self.kind {
            ExprKind::Not(operand) => *operand,
            ExprKind::Literal(Literal::Boolean(value)) => Self::boolean(!value, self.span),
            ExprKind::Binary(
                operator @ (O::Compare(_) | O::And | O::Or | O::AndThen | O::OrElse),
                sides,
            ) => {
                let [left, right] = *sides;
                let dual = match operator {
                    O::Compare(relation) => return left.compare(opposite(relation), right),
                    O::And => O::Or,
                    O::Or => O::And,
                    O::AndThen => O::OrElse,
                    _ => O::AndThen,
                };
                left.opposite().binary(dual, right.opposite())
            }
            _ => self.negation(),
        }
    }

    pub fn as_integer(&self) -> Option<i64> {
        match self.kind {
            ExprKind::Literal(Literal::Integer(value)) => Some(value),
            _ => None,
        }
    }

    pub fn as_number(&self) -> Option<f64> {
        match self.kind {
            ExprKind::Literal(Literal::Real(value)) => Some(value),
            _ => self.as_integer().map(|value| value as f64),
        }
    }

    /// Whether the expression can safely be evaluated twice: it calls no routine, runs no statement
    /// and draws no random number.
    pub fn is_repeatable(&self) -> bool {
        !self.contains(&|part| match part.kind {
            ExprKind::Call(..) | ExprKind::Sequence(..) => true,
            ExprKind::Function(function, _) => function.is_random(),
            _ => false,
        })
    }

    /// If the expression asks for an array's bound: `LowerBound` or `UpperBound`, the array, and
    /// the dimension.
    pub fn as_bound(&self) -> Option<(BuiltinFunction, &Expr, usize)> {
        match &self.kind {
            ExprKind::Function(
                which @ (BuiltinFunction::LowerBound | BuiltinFunction::UpperBound),
                of,
            ) => Some((*which, &of[0], of[1].as_integer()?.try_into().ok()?)),
            _ => None,
        }
    }

    pub fn as_variable(&self) -> Option<VariableId> {
        match self.kind {
            ExprKind::Variable(id) => Some(id),
            _ => None,
        }
    }

    /// The variable at the base of the expression: `v` in `v`, `v[i]` and `v[i].x`.
    pub fn root(&self) -> Option<VariableId> {
        match &self.kind {
            ExprKind::Index(parts) => parts[0].root(),
            ExprKind::Field(record, _) => record.root(),
            _ => self.as_variable(),
        }
    }

    /// Splits `m[i][j]` into the array `m` and the indices `[i, j]`.
    pub fn indices(&self) -> (&Expr, Vec<&Expr>) {
        let ExprKind::Index(parts) = &self.kind else { return (self, Vec::new()) };
        let (array, mut indices) = parts[0].indices();
        indices.push(&parts[1]);
        (array, indices)
    }

    /// Every index on the way from a variable to this element or field: `i` and `j` in `v[i].w[j]`.
    pub fn indices_mut(&mut self) -> Vec<&mut Expr> {
        match &mut self.kind {
            ExprKind::Index(parts) => {
                let [array, index] = &mut **parts;
                array.indices_mut().into_iter().chain([index]).collect()
            }
            ExprKind::Field(record, _) => record.indices_mut(),
            _ => Vec::new(),
        }
    }

    /// Moves the expression out, leaving a placeholder for the caller to overwrite.
    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Self::integer(0, self.span))
    }
}

fn opposite(relation: Relation) -> Relation {
    match relation {
        Relation::Equal => Relation::NotEqual,
        Relation::NotEqual => Relation::Equal,
        Relation::Less => Relation::GreaterOrEqual,
        Relation::LessOrEqual => Relation::Greater,
        Relation::Greater => Relation::LessOrEqual,
        Relation::GreaterOrEqual => Relation::Less,
    }
}
