//! The expressions of the IR, and the analyses of their side effects.

use super::{JumpLabel, RoutineId, Statement, WordPlace};
use crate::base::source::Span;
use crate::frontend::rules::Relation;
use crate::runtime::{Kind, Native, Value, Word};

/// An expression that evaluates to one word. An operation that can fail carries its source span.
#[derive(Clone, Debug)]
pub enum Expr {
    Constant(Word),
    Text(String),
    Load(WordPlace),
    Address(WordPlace),
    /// An address plus a number of words.
    Offset(Box<Expr>, u64),
    /// The address of an array element, after a bounds check.
    Element(Box<Element>),
    OpenElement(Box<OpenElement>),
    /// The address that a pointer points to. Fails if the pointer is nil or disposed.
    Dereference(Box<Expr>, Span),
    /// An integer, wrapped or range-checked to fit a narrower type.
    Fit(Box<Expr>, Fit, Span),
    IntegerToReal(Box<Expr>),
    /// Converts a real to an integer. Fails unless the real is whole.
    RealToInteger(Box<Expr>, Span),
    Not(Box<Expr>),
    Binary(Operation, Box<[Expr; 2]>, Span),
    /// A conditional expression: `[condition, then, otherwise]`. Only the selected branch is
    /// evaluated.
    Conditional(Box<[Expr; 3]>),
    Call(RoutineId, Vec<Expr>, Span),
    /// A routine as a value, with its static link: the address of the enclosing call's locals.
    Closure(RoutineId, Box<Expr>),
    /// Calls a closure, passing its static link after the other arguments.
    IndirectCall(Box<Expr>, Vec<Expr>, Span),
    /// A label as a value, with the address of the locals of the call that contains it.
    LabelValue(RoutineId, JumpLabel, Box<Expr>),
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
    /// The size of one element, in words.
    pub stride: u64,
    pub span: Span,
}

/// One index into an [open array](crate::runtime::library::array), checked against its shape.
#[derive(Clone, Debug)]
pub struct OpenElement {
    pub array: Expr,
    pub index: Expr,
    pub yields: IndexResult,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// Fits an integer to 32 bits by keeping the low ones, as a signed number.
    Wrap,
    /// Range-checks an integer: fails unless `low <= value <= high`.
    Range { low: i64, high: i64 },
}

/// What indexing an open array produces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexResult {
    /// Indexing a multidimensional open array gives a row: an open array of the other dimensions.
    Row,
    /// Indexing an open array gives the address of an element that is an array or a record.
    Aggregate,
    /// Indexing an open array gives the address of a one-word element.
    Word,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// Integer arithmetic, in which overflow and division by zero are errors.
    Integer(Arithmetic),
    /// Real arithmetic, in which a result that is not finite is an error.
    Real(Arithmetic),
    /// Real arithmetic, in which infinity and NaN are valid results.
    Ieee(Arithmetic),
    /// The integer remainder, with the sign of the dividend.
    Remainder,
    /// Compares two ordinal values, such as integers, booleans or characters.
    Compare(Relation),
    CompareReals(Relation),
    /// Boolean conjunction, without short-circuiting.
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
    pub fn place(self) -> WordPlace {
        WordPlace::Memory(Box::new(self))
    }

    /// Whether evaluating this expression may change a variable or do input or output.
    pub fn has_effects(&self) -> bool {
        self.contains(&|expr| match expr {
            Self::Call(..) | Self::IndirectCall(..) | Self::Sequence(..) => true,
            Self::Native(native, ..) => {
                matches!(native.parameters, [] | [Kind::File | Kind::TextFile, ..])
            }
            _ => false,
        })
    }

    /// Whether this expression has no side effects and cannot fail.
    pub fn is_safe_to_skip(&self) -> bool {
        !self.contains(&|expr| match expr {
            Self::Call(..) | Self::IndirectCall(..) | Self::Sequence(..) | Self::Native(..) => true,
            Self::Element(_) | Self::OpenElement(_) | Self::RealToInteger(..) => true,
            Self::Dereference(..) | Self::Fit(..) => true,
            Self::Binary(operation, ..) => {
                matches!(
                    operation,
                    Operation::Integer(_) | Operation::Real(_) | Operation::Remainder
                )
            }
            _ => false,
        })
    }

    /// Whether this expression may read `local` directly, rather than through its address.
    pub fn may_read(&self, local: super::Local) -> bool {
        self.contains(&|expr| match expr {
            Self::Load(WordPlace::Local(read)) => *read == local,
            _ => matches!(expr, Self::Sequence(..)),
        })
    }

    /// Whether `test` holds for this expression or a subexpression. Does not enter a `Sequence`.
    fn contains(&self, test: &impl Fn(&Expr) -> bool) -> bool {
        let any = |parts: &[Expr]| parts.iter().any(|part| part.contains(test));
        test(self)
            || match self {
                Self::Load(WordPlace::Memory(inner))
                | Self::Address(WordPlace::Memory(inner))
                | Self::Offset(inner, _)
                | Self::IntegerToReal(inner)
                | Self::RealToInteger(inner, _)
                | Self::Dereference(inner, _)
                | Self::Fit(inner, ..)
                | Self::Closure(_, inner)
                | Self::LabelValue(_, _, inner)
                | Self::Not(inner) => inner.contains(test),
                Self::Element(element) => {
                    element.array.contains(test) || element.index.contains(test)
                }
                Self::OpenElement(element) => {
                    element.array.contains(test) || element.index.contains(test)
                }
                Self::IndirectCall(closure, arguments, _) => {
                    closure.contains(test) || any(arguments)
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
        Self::Load(WordPlace::Local(local))
    }
}
