use super::{Label, Place, RoutineId, Statement};
use crate::base::source::Span;
use crate::frontend::rules::Relation;
use crate::runtime::{Kind, Native, Value, Word};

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
    OpenElement(Box<OpenElement>),
    /// The address of the variable that a pointer points to, which must exist.
    Dereference(Box<Expr>, Span),
    /// An integer, made to fit a narrower type.
    Fit(Box<Expr>, Fit, Span),
    IntegerToReal(Box<Expr>),
    /// Fails unless the real is whole.
    RealToInteger(Box<Expr>, Span),
    Not(Box<Expr>),
    Binary(Operation, Box<[Expr; 2]>, Span),
    /// Evaluates the condition, then only one of the other two.
    Conditional(Box<[Expr; 3]>),
    Call(RoutineId, Vec<Expr>, Span),
    /// A routine, with the address of the locals of the call that encloses it.
    Closure(RoutineId, Box<Expr>),
    /// Calls a closure, whose address follows the other arguments.
    IndirectCall(Box<Expr>, Vec<Expr>, Span),
    /// A label, with the address of the locals of the call that it is in.
    LabelValue(RoutineId, Label, Box<Expr>),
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

/// One index into an [open array](crate::runtime::library::array), checked against its shape.
#[derive(Clone, Debug)]
pub struct OpenElement {
    pub array: Expr,
    pub index: Expr,
    pub reach: Reach,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// Keeps the low 32 bits, as a signed number.
    Wrap,
    /// Fails outside these limits.
    Range { low: i64, high: i64 },
}

/// What an index leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// An open array with one dimension less.
    Row,
    /// The address of an element.
    Aggregate,
    /// The address of an element of one word.
    Word,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// Overflow and division by zero are errors.
    Integer(Arithmetic),
    /// A result that is not finite is an error.
    Real(Arithmetic),
    /// Of reals too, but an infinity or a NaN is a result like any other.
    Ieee(Arithmetic),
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
            Self::Call(..) | Self::IndirectCall(..) | Self::Sequence(..) => true,
            Self::Native(native, ..) => {
                matches!(native.parameters, [] | [Kind::File | Kind::TextFile, ..])
            }
            _ => false,
        })
    }

    /// Whether nobody could tell if this was evaluated: it has no effects and cannot fail.
    pub fn is_harmless(&self) -> bool {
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

    /// Whether this may read `local` by its name.
    pub fn may_read(&self, local: super::Local) -> bool {
        self.contains(&|expr| match expr {
            Self::Load(Place::Local(read)) => *read == local,
            _ => matches!(expr, Self::Sequence(..)),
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
        Self::Load(Place::Local(local))
    }
}
