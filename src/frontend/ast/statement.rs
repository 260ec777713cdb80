use super::{Block, Call, Declaration, Expr, Name, SymbolId};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Assign {
        target: Expr,
        value: Expr,
    },
    /// `a := b := value`. Evaluates the targets from left to right, then assigns `value` to each.
    AssignAll {
        targets: Vec<Expr>,
        value: Expr,
    },
    /// A call whose result, if any, is dropped. Input and output are calls to built-ins.
    Call(Call),
    /// An [`Update`](super::Update) or an assignment whose value is dropped.
    Evaluate(Expr),
    /// Declares variables or a constant, in scope from here to the end of this list of statements.
    Declare(Declaration),
    /// A whole `else if` chain is one statement, so that a long chain is not a deep tree.
    If {
        arms: Vec<Arm>,
        otherwise: Option<Vec<Statement>>,
    },
    Select(Select),
    While {
        condition: Expr,
        body: Vec<Statement>,
    },
    /// A `repeat` loop, which runs `body` at least once. With no condition, only a jump leaves it.
    Repeat {
        body: Vec<Statement>,
        until: Option<Expr>,
    },
    DoWhile {
        body: Vec<Statement>,
        condition: Expr,
    },
    /// A C-style `para (setup; condition; update)`. What `setup` declares is local to the loop.
    Loop {
        setup: Vec<Statement>,
        condition: Expr,
        update: Vec<Statement>,
        body: Vec<Statement>,
    },
    Count(Box<Count>),
    For(For),
    /// Pascal's `with r do`. Evaluates the record once; the body may then write `x` for `r.x`.
    With(With),
    /// A nested scope. A compound statement that declares nothing is flattened instead.
    Block(Block),
    /// A jump target. No jump may enter a block, a loop, a case or a [`With`] to reach it.
    Label(Name),
    /// Jumps to the label that the expression gives. In `goto 10`, the integer names a label.
    Goto(Expr),
    /// Leaves the innermost loop, or the innermost switch statement if its cases fall through.
    Break,
    /// Skips to the next iteration of the innermost loop.
    Continue,
    Return(Option<Expr>),
    /// Ends the whole program normally.
    Halt,
    /// A statement with an error. A run that goes on despite errors reports it on getting here.
    Invalid(Box<Diagnostic>),
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub condition: Expr,
    pub body: Vec<Statement>,
    /// The `else` that follows this arm, in a dialect whose `if` has no closing keyword like
    /// `fimse`.
    pub else_keyword: Option<Span>,
}

/// A switch or case statement: runs the first case with a label that matches `subject`.
#[derive(Clone, Debug)]
pub struct Select {
    pub subject: Expr,
    pub cases: Vec<Case>,
}

#[derive(Clone, Debug)]
pub struct Case {
    /// The values that select this case. Empty for the default case.
    pub labels: Vec<Interval>,
    pub body: Vec<Statement>,
    /// The words that open the case, as in `caso 2`, in a dialect whose cases fall through.
    pub heading: Option<Span>,
}

impl Case {
    /// The span from the first label to the last; `None` for the default case.
    pub fn labels_span(&self) -> Option<Span> {
        let last = self.labels.last()?;
        Some(self.labels[0].first.span.to(last.last.as_ref().unwrap_or(&last.first).span))
    }
}

/// A case label or a set member: the value `first`, or the range `first..last`.
#[derive(Clone, Debug)]
pub struct Interval {
    pub first: Expr,
    pub last: Option<Expr>,
}

/// A counted loop, as in `para i de 1 ate n`. The number of iterations is fixed on entry, whatever
/// the body does to `counter`.
#[derive(Clone, Debug)]
pub struct Count {
    pub counter: Expr,
    pub first: Expr,
    pub last: Expr,
    pub step: Option<Expr>,
    pub body: Vec<Statement>,
}

/// ALGOL's `for i := 1, 2 step 2 until n do`. Each element is evaluated as the loop reaches it.
#[derive(Clone, Debug)]
pub struct For {
    pub variable: Expr,
    pub elements: Vec<ForElement>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub enum ForElement {
    Value(Expr),
    /// ALGOL's loop range `first step s until limit`. Each test evaluates `limit`, then `step`;
    /// each increment evaluates `step` again.
    Step {
        first: Expr,
        step: Expr,
        limit: Expr,
    },
    While {
        value: Expr,
        condition: Expr,
    },
    /// Pascal's `for x in c`: each element of an array, a text or a set, or each value of a type.
    /// It is the only element of its loop.
    Each(Expr),
}

#[derive(Clone, Debug)]
pub struct With {
    pub record: Expr,
    pub body: Vec<Statement>,
    /// *Checked:* a hidden variable bound to the record. A bare `x` in `body` becomes `alias.x`.
    pub alias: Option<SymbolId>,
}
