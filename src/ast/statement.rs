use super::{Block, Call, Expr, Name};
use crate::diagnostics::Diagnostic;
use crate::source::Span;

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
    /// Finds each target, from left to right, then gives them all the one value.
    AssignAll {
        targets: Vec<Expr>,
        value: Expr,
    },
    /// A call whose result, if any, is dropped. Input and output are calls to built-ins.
    Call(Call),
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
    /// Runs `body` at least once; with no condition, only a jump leaves it.
    Repeat {
        body: Vec<Statement>,
        until: Option<Expr>,
    },
    Count(Box<Count>),
    For(For),
    /// A scope of its own. A group of statements that declares nothing is just those statements.
    Block(Block),
    /// Marks this point. It is known in the nearest [`Block`] or body of a [`For`].
    Label(Name),
    /// The expression gives a label. Where one is wanted, an integer literal names a label.
    Goto(Expr),
    /// Leaves the innermost loop.
    Break,
    Return(Option<Expr>),
    /// Ends the whole program normally.
    Halt,
    /// A statement that was refused. When a run keeps going, reaching it reports the diagnostic.
    Invalid(Box<Diagnostic>),
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub condition: Expr,
    pub body: Vec<Statement>,
}

/// Runs the first case with a label that matches `subject`.
#[derive(Clone, Debug)]
pub struct Select {
    pub subject: Expr,
    pub cases: Vec<Case>,
}

#[derive(Clone, Debug)]
pub struct Case {
    /// Empty for the case that takes every other value.
    pub labels: Vec<Interval>,
    pub body: Vec<Statement>,
}

/// One value, or all from `first` to `last`.
#[derive(Clone, Debug)]
pub struct Interval {
    pub first: Expr,
    pub last: Option<Expr>,
}

/// A loop whose turns are settled before the first one, whatever its body does to `counter`.
#[derive(Clone, Debug)]
pub struct Count {
    pub counter: Expr,
    pub first: Expr,
    pub last: Expr,
    pub step: Option<Expr>,
    pub body: Vec<Statement>,
}

/// A loop that gives `variable` each value of its elements, evaluating them as it goes.
#[derive(Clone, Debug)]
pub struct For {
    pub variable: Expr,
    pub elements: Vec<ForElement>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub enum ForElement {
    Value(Expr),
    /// Each test evaluates `limit`, then `step`; each advance evaluates `step` again.
    Step {
        first: Expr,
        step: Expr,
        limit: Expr,
    },
    While {
        value: Expr,
        condition: Expr,
    },
}
