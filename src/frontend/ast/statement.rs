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
    /// Finds each target, from left to right, then gives them all the one value.
    AssignAll {
        targets: Vec<Expr>,
        value: Expr,
    },
    /// A call whose result, if any, is dropped. Input and output are calls to built-ins.
    Call(Call),
    /// An [`Update`](super::Update) or an assignment whose value is dropped.
    Evaluate(Expr),
    /// Variables or a constant, known from here to the end of this list of statements.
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
    /// Runs `body` at least once; with no condition, only a jump leaves it.
    Repeat {
        body: Vec<Statement>,
        until: Option<Expr>,
    },
    DoWhile {
        body: Vec<Statement>,
        condition: Expr,
    },
    /// `setup`, then while `condition` holds, `body` and `update`. What `setup` declares ends with it.
    Loop {
        setup: Vec<Statement>,
        condition: Expr,
        update: Vec<Statement>,
        body: Vec<Statement>,
    },
    Count(Box<Count>),
    For(For),
    /// Finds the record once; in `body`, its fields go by their names alone.
    With(With),
    /// A scope of its own. A group of statements that declares nothing is just those statements.
    Block(Block),
    /// Marks this point. No jump enters a block, a loop, a case or a [`With`] to reach it.
    Label(Name),
    /// The expression gives a label. Where one is wanted, an integer literal names a label.
    Goto(Expr),
    /// Leaves the innermost loop, or choice whose cases fall through.
    Break,
    /// Ends this turn of the innermost loop.
    Continue,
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

#[derive(Clone, Debug)]
pub struct With {
    pub record: Expr,
    pub body: Vec<Statement>,
    /// *Checked:* a variable that stands for the record, of which `body`'s names become fields.
    pub alias: Option<SymbolId>,
}
