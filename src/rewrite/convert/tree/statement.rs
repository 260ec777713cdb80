//! Statements. Comments and blank lines are statements too, so no pass can lose them by accident.

use super::{Expr, RoutineId, TerminalCommand, VariableId};
use crate::base::source::Span;
use crate::frontend::rules::Counting;

#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub kind: StatementKind,
    /// The statement's position in the source program, for diagnostics.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StatementKind {
    /// One line of a comment. A trailing comment is printed at the end of the previous line.
    Comment {
        text: String,
        is_trailing: bool,
    },
    Blank,
    Assign(Expr, Expr),
    /// Resets a variable to zero. The conversion passes replace this statement before printing.
    Clear(VariableId),
    /// A call used as a statement. A function's result is discarded.
    Call(RoutineId, Vec<Expr>),
    Command(TerminalCommand, Vec<Expr>),
    /// Reads one input line per variable, though numbers may share a line. Without `ends_line`, the
    /// rest of the last line stays unread. With no variables, skips a line.
    Read {
        variables: Vec<Expr>,
        ends_line: bool,
    },
    Write {
        items: Vec<Item>,
        ends_line: bool,
    },
    /// An `if` with its `else if` arms. An empty `otherwise` means that there is no `else`.
    If {
        arms: Vec<Arm>,
        otherwise: Vec<Statement>,
    },
    /// A switch that runs only the first matching case, without falling through.
    Select {
        subject: Expr,
        cases: Vec<Case>,
        otherwise: Vec<Statement>,
    },
    While {
        condition: Expr,
        body: Vec<Statement>,
    },
    Repeat {
        body: Vec<Statement>,
        until: Expr,
    },
    Count(Box<Count>),
    /// Leaves the innermost loop.
    Break,
    /// Starts the next iteration of the innermost loop. The conversion passes replace this
    /// statement before printing.
    Continue,
    /// Leaves the routine. `is_last` is set if the routine would end here even without the return.
    Return {
        value: Option<Expr>,
        is_last: bool,
    },
    Halt,
    Label(GotoLabel),
    /// Jumps to a label in the same routine.
    Goto(GotoLabel),
}

/// One value of a write statement, with its format: `x:8:2`.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub value: Expr,
    /// The minimum width of a written value, which is padded on the left and never truncated.
    pub width: Option<Expr>,
    /// The decimal places of a written number. Present only if the number also has a width.
    pub decimals: Option<Expr>,
    /// Whether the source dialect writes a space before this value of a write statement.
    pub is_spaced: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Arm {
    pub condition: Expr,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// The labels of one case of a switch. Each is one value, or an inclusive range if it has a
    /// second value.
    pub labels: Vec<(Expr, Option<Expr>)>,
    pub body: Vec<Statement>,
}

/// A counted loop. By the time it is printed, its counter is a simple variable, its step is an
/// integer literal, and every dialect would run it the same way.
#[derive(Clone, Debug, PartialEq)]
pub struct Count {
    pub counter: Expr,
    pub first: Expr,
    pub last: Expr,
    pub step: Expr,
    pub body: Vec<Statement>,
    pub semantics: CountSemantics,
}

/// When a counted loop evaluates its limit, and what it leaves in its counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CountSemantics {
    /// The counted loop is shorthand for an assignment and a `while` that ends in an increment, as
    /// C's `for` is.
    LikeWhile,
    /// The counted loop's iterations are fixed before it starts, as in Pascal's `for`. `Counting`
    /// says what the counter holds afterwards.
    FixedIterations(Counting),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GotoLabel {
    /// A number that identifies the `goto` label in the whole program.
    pub number: u32,
    /// The label's name in the source, which may be all digits.
    pub name: String,
}

impl Item {
    pub fn plain(value: Expr) -> Self {
        Self { value, width: None, decimals: None, is_spaced: false }
    }
}

impl StatementKind {
    pub fn at(self, span: Span) -> Statement {
        Statement { kind: self, span }
    }
}

impl Statement {
    pub fn assign(target: Expr, value: Expr) -> Self {
        let span = target.span;
        StatementKind::Assign(target, value).at(span)
    }

    pub fn branch(condition: Expr, then: Vec<Statement>, otherwise: Vec<Statement>) -> Self {
        let span = condition.span;
        StatementKind::If { arms: vec![Arm { condition, body: then }], otherwise }.at(span)
    }

    /// Builds an `if` with an `else`, simplified by [`Self::tidied`].
    pub fn either(condition: Expr, then: Vec<Statement>, otherwise: Vec<Statement>) -> Self {
        Self::branch(condition, then, otherwise).tidied()
    }

    /// Simplifies an `if`: an `else` that holds only another `if` becomes `else if`, and
    /// `if c then (nothing) else s` becomes `if not c then s`.
    pub fn tidied(mut self) -> Self {
        let StatementKind::If { arms, otherwise } = &mut self.kind else { return self };
        if let [only] = arms.as_mut_slice()
            && code(&only.body).next().is_none()
            && code(otherwise).next().is_some()
        {
            only.condition = only.condition.take().opposite();
            only.body.append(otherwise);
        }
        if otherwise.first().is_some_and(|first| first.kind == StatementKind::Blank) {
            otherwise.remove(0);
        }
        if let [Statement { kind: StatementKind::If { arms: more, otherwise: last }, .. }] =
            otherwise.as_mut_slice()
        {
            arms.append(more);
            *otherwise = std::mem::take(last);
        }
        self
    }

    /// Whether the statement is a comment or a blank line.
    pub fn is_layout(&self) -> bool {
        matches!(self.kind, StatementKind::Comment { .. } | StatementKind::Blank)
    }

    pub fn is_loop(&self) -> bool {
        matches!(
            self.kind,
            StatementKind::While { .. } | StatementKind::Repeat { .. } | StatementKind::Count(_)
        )
    }

    /// Whether control never falls through from this statement to the next.
    pub fn always_jumps(&self) -> bool {
        match &self.kind {
            StatementKind::Break
            | StatementKind::Continue
            | StatementKind::Return { .. }
            | StatementKind::Halt
            | StatementKind::Goto(_) => true,
            StatementKind::If { .. } | StatementKind::Select { .. } => {
                self.bodies().into_iter().all(|body| always_jumps(body))
            }
            _ => false,
        }
    }
}

pub fn always_jumps(statements: &[Statement]) -> bool {
    code(statements).next_back().is_some_and(Statement::always_jumps)
}

/// Whether the statements contain a `break` that is not inside one of their own loops.
pub fn breaks(statements: &[Statement]) -> bool {
    statements.iter().any(|statement| {
        statement.kind == StatementKind::Break
            || (!statement.is_loop() && statement.bodies().into_iter().any(|body| breaks(body)))
    })
}

pub fn without_layout(mut statements: Vec<Statement>) -> Vec<Statement> {
    super::replace_statements(&mut statements, &mut |statement, kept| {
        kept.extend((!statement.is_layout()).then_some(statement))
    });
    statements
}

/// The statements other than comments and blank lines.
pub fn code(statements: &[Statement]) -> impl DoubleEndedIterator<Item = &Statement> {
    statements.iter().filter(|statement| !statement.is_layout())
}
