use super::{Place, RoutineId, Statement};
use crate::ast::Relation;
use crate::runtime::{Native, Value, Word};
use crate::source::Span;

/// Gives one word. An operation that can fail says where it was written.
#[derive(Clone, Debug)]
pub enum Expr {
    Constant(Word),
    Text(String),
    Load(Place),
    Address(Place),
    /// An address plus a number of words.
    Offset(Box<Expr>, u64),
    /// The address of an array's element, once its index is checked.
    Element(Box<Element>),
    IntegerToReal(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operation, Box<[Expr; 2]>, Span),
    /// Evaluates the condition, then only one of the other two.
    Conditional(Box<[Expr; 3]>),
    Call(RoutineId, Vec<Expr>, Span),
    Native(&'static Native, Vec<Expr>, Span),
    /// Runs the statements, then evaluates the expression.
    Sequence(Vec<Statement>, Box<Expr>),
}

#[derive(Clone, Debug)]
pub struct Element {
    pub array: Expr,
    pub index: Expr,
    pub low: i64,
    pub length: u64,
    /// Words in one element.
    pub stride: u64,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// Overflow and division by zero are errors.
    Integer(Arithmetic),
    /// A result that is not finite is an error.
    Real(Arithmetic),
    /// Has the sign of the dividend.
    Remainder,
    /// Of integers, or of anything numbered like them.
    Compare(Relation),
    CompareReals(Relation),
    /// Of logical values, both evaluated.
    And,
    Or,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Expr {
    pub fn constant(value: impl Value) -> Self {
        Self::Constant(value.into_word())
    }

    pub fn binary(operation: Operation, left: Expr, right: Expr, span: Span) -> Self {
        Self::Binary(operation, Box::new([left, right]), span)
    }

    pub fn conditional(condition: Expr, then: Expr, otherwise: Expr) -> Self {
        Self::Conditional(Box::new([condition, then, otherwise]))
    }

    pub fn offset(self, words: u64) -> Self {
        match self {
            _ if words == 0 => self,
            Self::Constant(address) => Self::Constant(address.saturating_add(words)),
            Self::Offset(base, offset) => Self::Offset(base, offset.saturating_add(words)),
            _ => Self::Offset(Box::new(self), words),
        }
    }

    /// The place that this address refers to.
    pub fn place(self) -> Place {
        Place::Memory(Box::new(self))
    }

    /// Whether evaluating this may change a variable or do input or output.
    pub fn has_effects(&self) -> bool {
        self.contains(&|expr| match expr {
            Self::Call(..) | Self::Sequence(..) => true,
            Self::Native(native, ..) => native.parameters.is_empty(),
            _ => false,
        })
    }

    /// Whether nobody could tell if this was evaluated: it has no effects and cannot fail.
    pub fn is_harmless(&self) -> bool {
        !self.contains(&|expr| match expr {
            Self::Call(..) | Self::Sequence(..) | Self::Native(..) | Self::Element(_) => true,
            Self::Binary(operation, ..) => {
                matches!(
                    operation,
                    Operation::Integer(_) | Operation::Real(_) | Operation::Remainder
                )
            }
            _ => false,
        })
    }

    /// Whether `test` holds for this or a part of it. It does not look into a sequence.
    fn contains(&self, test: &impl Fn(&Expr) -> bool) -> bool {
        let any = |parts: &[Expr]| parts.iter().any(|part| part.contains(test));
        test(self)
            || match self {
                Self::Load(Place::Memory(inner))
                | Self::Address(Place::Memory(inner))
                | Self::Offset(inner, _)
                | Self::IntegerToReal(inner)
                | Self::Not(inner) => inner.contains(test),
                Self::Element(element) => {
                    element.array.contains(test) || element.index.contains(test)
                }
                Self::Binary(_, operands, _) => any(&operands[..]),
                Self::Conditional(parts) => any(&parts[..]),
                Self::Call(_, arguments, _) | Self::Native(_, arguments, _) => any(arguments),
                Self::Constant(_)
                | Self::Text(_)
                | Self::Load(_)
                | Self::Address(_)
                | Self::Sequence(..) => false,
            }
    }
}

impl From<super::Local> for Expr {
    fn from(local: super::Local) -> Self {
        Self::Load(Place::Local(local))
    }
}
