//! Statements. Comments and blank lines are statements too, so no pass can lose them by accident.

use super::{Command, Expr, RoutineId, VariableId};
use crate::base::source::Span;
use crate::frontend::rules::Counting;

#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub kind: StatementKind,
    /// In the source, for refusals.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StatementKind {
    /// One line of a comment. A trailing one goes at the end of the line before it.
    Note {
        text: String,
        is_trailing: bool,
    },
    Blank,
    Assign(Expr, Expr),
    /// Makes a variable start again at zero. No printer sees one.
    Clear(VariableId),
    /// A result, if there is one, is dropped.
    Call(RoutineId, Vec<Expr>),
    Command(Command, Vec<Expr>),
    /// Each variable takes a line, though numbers may share one. Without `ends_line`, what is left
    /// of the last line stays to be read; with no variable, a line is skipped.
    Read {
        variables: Vec<Expr>,
        ends_line: bool,
    },
    Write {
        items: Vec<Item>,
        ends_line: bool,
    },
    /// An empty `otherwise` is absent.
    If {
        arms: Vec<Arm>,
        otherwise: Vec<Statement>,
    },
    /// Runs only the first case that matches.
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
    /// No printer sees one.
    Continue,
    /// `is_last` if nothing of the routine could run after it, even if it did not leave.
    Return {
        value: Option<Expr>,
        is_last: bool,
    },
    Halt,
    Label(Label),
    /// To a label of the same routine.
    Goto(Label),
}

/// One value to write.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub value: Expr,
    /// Pads on the left, and never cuts.
    pub width: Option<Expr>,
    /// Only with a width, and for a number.
    pub decimals: Option<Expr>,
    /// Whether the source writes a space before it.
    pub is_spaced: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Arm {
    pub condition: Expr,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// Each is one value, or all from one to another.
    pub labels: Vec<(Expr, Option<Expr>)>,
    pub body: Vec<Statement>,
}

/// By the time that it is printed, its counter is a simple variable, its step is an integer literal,
/// and any dialect's counted loop means the same by it.
#[derive(Clone, Debug, PartialEq)]
pub struct Count {
    pub counter: Expr,
    pub first: Expr,
    pub last: Expr,
    pub step: Expr,
    pub body: Vec<Statement>,
    pub manner: Manner,
}

/// How the source's loop counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    /// It is short for an assignment and a `While` that ends in an increment.
    EveryTurn,
    /// Its turns are settled beforehand, and it leaves the counter as the dialect's rules say.
    Settled(Counting),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    /// Unique in the program.
    pub number: u32,
    /// As the source wrote it, which may be digits.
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

    /// Like [`Self::branch`], but an `otherwise` that is itself a condition lengthens the chain.
    pub fn either(condition: Expr, then: Vec<Statement>, otherwise: Vec<Statement>) -> Self {
        Self::branch(condition, then, otherwise).tidied()
    }

    /// Makes one chain of a condition and another that is its whole `otherwise`, and turns around
    /// one that does nothing but otherwise.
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

    /// Whether it is a comment or a blank line.
    pub fn is_layout(&self) -> bool {
        matches!(self.kind, StatementKind::Note { .. } | StatementKind::Blank)
    }

    pub fn is_loop(&self) -> bool {
        matches!(
            self.kind,
            StatementKind::While { .. } | StatementKind::Repeat { .. } | StatementKind::Count(_)
        )
    }

    /// Whether what follows it in its list can only be reached by a label.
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

/// Whether a break here would leave something around these statements.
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

/// The statements that are not layout.
pub fn code(statements: &[Statement]) -> impl DoubleEndedIterator<Item = &Statement> {
    statements.iter().filter(|statement| !statement.is_layout())
}
