use super::{Interval, Name, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;
use crate::frontend::rules::{Builtin, Operator};
use crate::runtime::Native;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    /// *Checked.* Only a variable that is given a value keeps the limits of its declared type.
    pub ty: TypeId,
}

impl Expr {
    pub fn new(kind: ExprKind, span: Span) -> Self {
        Self { kind, span, ty: TypeId::UNKNOWN }
    }

    /// Applies a binary operator to this expression, lengthening its chain if it is one.
    pub fn then(mut self, operator: Operator, operator_span: Span, operand: Expr) -> Self {
        let span = self.span.to(operand.span);
        let link = Link::new(operator, operator_span, operand);
        if let ExprKind::Chain { links, .. } = &mut self.kind {
            links.push(link);
            return Self { span, ..self };
        }
        Self::new(ExprKind::Chain { first: Box::new(self), links: vec![link] }, span)
    }

    /// The name that this is, or is an element or a field of.
    pub fn variable(&self) -> Option<&Name> {
        match &self.kind {
            ExprKind::Name(name) => Some(name),
            ExprKind::Index { array: whole, .. } | ExprKind::Field { record: whole, .. } => {
                whole.variable()
            }
            ExprKind::Parenthesized(inner) => inner.variable(),
            _ => None,
        }
    }

    /// The value of an argument for output, and its width and decimals if it has them.
    pub fn formatting(&self) -> (&Expr, &[Expr]) {
        match &self.kind {
            ExprKind::Formatted { value, layout } => (value, layout),
            _ => (self, &[]),
        }
    }

    pub fn without_parentheses(&self) -> &Expr {
        match &self.kind {
            ExprKind::Parenthesized(inner) => inner.without_parentheses(),
            _ => self,
        }
    }
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    /// The checker turns a name that stands for a call into a [`Call`].
    Name(Name),
    Index {
        array: Box<Expr>,
        indices: Vec<Expr>,
    },
    Field {
        record: Box<Expr>,
        field: Name,
    },
    /// What a pointer points to, or the buffer of a file.
    Dereference(Box<Expr>),
    Call(Box<Call>),
    Unary {
        operator: UnaryOperator,
        operand: Box<Expr>,
    },
    /// Binary operations folded from the left: `a * b + c` is `a`, then `* b`, then `+ c`.
    /// A long sum is thus a long list, and no pass recurses over its length.
    Chain {
        first: Box<Expr>,
        links: Vec<Link>,
    },
    /// A condition, the value if it holds, and the value if not.
    Conditional(Box<[Expr; 3]>),
    Parenthesized(Box<Expr>),
    Set(Vec<Interval>),
    /// The elements of an array, or the fields of a record, as an initial value.
    List(Vec<Expr>),
    /// A target and a value. It gives what it stored.
    Assignment(Box<[Expr; 2]>),
    Update(Box<Update>),
    /// `value:width:decimals`, as an argument for output.
    Formatted {
        value: Box<Expr>,
        layout: Vec<Expr>,
    },
    /// An expression that was refused; see [`StatementKind::Invalid`](super::StatementKind::Invalid).
    Invalid(Box<Diagnostic>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Integer(i64),
    Real(f64),
    Boolean(bool),
    /// One UTF-16 unit.
    Character(u16),
    Text(String),
    Nil,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub name: Name,
    pub arguments: Vec<Expr>,
    pub span: Span,
    /// *Checked*, unless a keyword already settles which built-in is meant.
    pub builtin: Option<&'static Builtin>,
    /// *Checked:* the overload of `builtin` that fits the arguments.
    pub native: Option<&'static Native>,
}

impl Call {
    pub fn new(name: Name, arguments: Vec<Expr>, span: Span) -> Self {
        Self { name, arguments, span, builtin: None, native: None }
    }
}

/// Applies an operator to a variable, which is found once, and stores the result in it.
#[derive(Clone, Debug)]
pub struct Update {
    pub target: Expr,
    pub change: Link,
    pub notation: Notation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `x += 2`
    Compound,
    /// `++x`
    Prefix,
    /// `x++`, the only one that gives the value from before.
    Postfix,
}

/// One operator of a chain, with its right operand.
#[derive(Clone, Debug)]
pub struct Link {
    pub operator: Operator,
    /// Where the operator is.
    pub span: Span,
    pub operand: Expr,
    /// *Checked.*
    pub meaning: Meaning,
}

impl Link {
    pub fn new(operator: Operator, span: Span, operand: Expr) -> Self {
        Self { operator, span, operand, meaning: Meaning::default() }
    }
}

/// What an operator does for the types that it was given.
#[derive(Clone, Copy, Debug)]
pub enum Meaning {
    /// The usual operation, after both sides are converted to `operands`.
    Usual { operands: TypeId, result: TypeId },
    /// An operation that the dialect supplies.
    Native(&'static Native),
}

impl Meaning {
    pub fn result(self) -> TypeId {
        match self {
            Self::Usual { result, .. } => result,
            Self::Native(native) => native.result.into(),
        }
    }
}

impl Default for Meaning {
    fn default() -> Self {
        Self::Usual { operands: TypeId::UNKNOWN, result: TypeId::UNKNOWN }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Minus,
    Not,
    /// Flips the bits of an integer.
    Complement,
}
