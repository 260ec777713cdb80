use super::{Interval, Name, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;
use crate::frontend::rules::{Builtin, Operator};
use crate::runtime::Native;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    /// *Checked:* the expression's type. Only an assignment's target keeps the limits of its
    /// declared type, such as a subrange.
    pub ty: TypeId,
}

impl Expr {
    pub fn new(kind: ExprKind, span: Span) -> Self {
        Self { kind, span, ty: TypeId::UNKNOWN }
    }

    /// Builds `self operator operand`. If `self` is already a chain, appends to it.
    pub fn then(mut self, operator: Operator, operator_span: Span, operand: Expr) -> Self {
        let span = self.span.to(operand.span);
        let link = Link::new(operator, operator_span, operand);
        if let ExprKind::Chain { links, .. } = &mut self.kind {
            links.push(link);
            return Self { span, ..self };
        }
        Self::new(ExprKind::Chain { first: Box::new(self), links: vec![link] }, span)
    }

    /// The variable at the root of this expression: the `a` of `a`, `a[i]` or `a.x`.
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

    /// Splits an output argument `x:8:2` into `x` and `[8, 2]`. The list is empty for a plain `x`.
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
    /// An identifier. The checker replaces one that calls a function with a [`Call`].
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
    /// A pointer to a variable: `@x`.
    Address(Box<Expr>),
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
    /// A conditional expression: the condition, the value if true, and the value if false.
    Conditional(Box<[Expr; 3]>),
    Parenthesized(Box<Expr>),
    Set(Vec<Interval>),
    /// The elements of an array, or the fields of a record, as an initial value. The checker also
    /// makes one of `[1, 2]` where an array is wanted.
    List(Vec<Expr>),
    /// An assignment as an expression: the target, then the value. Evaluates to the stored value.
    Assignment(Box<[Expr; 2]>),
    Update(Box<Update>),
    /// `value:width:decimals`, as an argument for output.
    Formatted {
        value: Box<Expr>,
        layout: Vec<Expr>,
    },
    /// An expression with an error; see [`StatementKind::Invalid`](super::StatementKind::Invalid).
    Invalid(Box<Diagnostic>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Integer(i64),
    Real(f64),
    Boolean(bool),
    /// A character, as one UTF-16 code unit.
    Character(u16),
    Text(String),
    Nil,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub name: Name,
    pub arguments: Vec<Expr>,
    pub span: Span,
    /// *Checked:* the built-in that is called, if any. Lowering sets it when a keyword names it.
    pub builtin: Option<&'static Builtin>,
    /// *Checked:* the overload of `builtin` that fits the arguments.
    pub native: Option<&'static Native>,
}

impl Call {
    pub fn new(name: Name, arguments: Vec<Expr>, span: Span) -> Self {
        Self { name, arguments, span, builtin: None, native: None }
    }
}

/// A compound assignment or an increment, as in `v[i] += 2`. The target is evaluated once.
#[derive(Clone, Debug)]
pub struct Update {
    pub target: Expr,
    pub change: Link,
    pub notation: UpdateNotation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UpdateNotation {
    /// A compound assignment: `x += 2`.
    Compound,
    /// A prefix increment or decrement: `++x`.
    Prefix,
    /// A postfix increment or decrement, such as `x++`, which evaluates to the old value.
    Postfix,
}

/// One operator of a chain, with its right operand.
#[derive(Clone, Debug)]
pub struct Link {
    pub operator: Operator,
    /// The span of the operator alone.
    pub span: Span,
    pub operand: Expr,
    /// *Checked:* the operation that `operator` resolves to for these operand types.
    pub meaning: ResolvedOperator,
}

impl Link {
    pub fn new(operator: Operator, span: Span, operand: Expr) -> Self {
        Self { operator, span, operand, meaning: ResolvedOperator::default() }
    }
}

/// The operation that an operator resolves to, given the types of its operands.
#[derive(Clone, Copy, Debug)]
pub enum ResolvedOperator {
    /// The operation common to all dialects, after both sides are converted to `operands`.
    Usual { operands: TypeId, result: TypeId },
    /// An operation that the dialect supplies.
    Native(&'static Native),
}

impl ResolvedOperator {
    pub fn result(self) -> TypeId {
        match self {
            Self::Usual { result, .. } => result,
            Self::Native(native) => native.result.into(),
        }
    }
}

impl Default for ResolvedOperator {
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
