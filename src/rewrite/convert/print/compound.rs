//! Prints statements in the style of ALGOL and Pascal: separated by semicolons, and grouped by
//! `begin` and `end` where a body has several.

use super::{Code, PrintedLines};
use crate::rewrite::convert::tree::{Arm, Expr, Statement, StatementKind};

pub struct CompoundWords {
    pub begin: &'static str,
    pub end: &'static str,
    pub condition: &'static str,
    pub then: &'static str,
    pub otherwise: &'static str,
    /// Whether the last statement before `end` is also followed by a semicolon, by convention.
    pub ends_last: bool,
}

pub trait CompoundPrinter {
    const WORDS: CompoundWords;

    fn lines(&mut self) -> &mut PrintedLines;
    fn comment(&mut self, text: &str, is_trailing: bool);
    fn expression(&mut self, expression: &Expr) -> Code;
    /// Prints a statement other than a comment or a blank line, without the semicolon after it.
    fn statement(&mut self, statement: &Statement);
    /// Whether [`Self::statement`] prints `statement` as several, which then need `begin` and
    /// `end`.
    fn takes_several(&self, statement: &Statement) -> bool;

    fn comments(&mut self, comments: &[String]) {
        comments.iter().for_each(|comment| self.comment(comment, false));
    }

    fn sequence(&mut self, statements: &[Statement]) {
        for (position, statement) in statements.iter().enumerate() {
            match &statement.kind {
                StatementKind::Comment { text, is_trailing } => self.comment(text, *is_trailing),
                StatementKind::Blank if position == 0 => {}
                StatementKind::Blank => self.lines().blank(),
                StatementKind::Label(_) => self.statement(statement),
                _ => {
                    self.statement(statement);
                    if Self::WORDS.ends_last || position + 1 < statements.len() {
                        self.lines().append(";");
                    }
                }
            }
        }
    }

    fn group(&mut self, statements: &[Statement]) {
        self.lines().code(Self::WORDS.begin);
        self.sequence(statements);
        self.lines().code(Self::WORDS.end);
    }

    /// Prints the body of a loop or an `else`, with `begin` and `end` unless it is one statement.
    fn body(&mut self, statements: &[Statement]) {
        match self.lone(statements) {
            Some(only) => self.statement(only),
            None => self.group(statements),
        }
    }

    /// Prints a body that an `else` may follow. A nested `if` or loop gets `begin` and `end`, so
    /// that it cannot capture that `else`.
    fn closed_body(&mut self, statements: &[Statement]) {
        match self.lone(statements).filter(|only| only.bodies().is_empty()) {
            Some(only) => self.statement(only),
            None => self.group(statements),
        }
    }

    fn lone<'a>(&self, statements: &'a [Statement]) -> Option<&'a Statement> {
        let mut written = statements.iter().filter(|it| it.kind != StatementKind::Blank);
        let first = written.next().filter(|_| written.next().is_none())?;
        let is_label = matches!(first.kind, StatementKind::Label(_));
        (!first.is_layout() && !is_label && !self.takes_several(first)).then_some(first)
    }

    fn conditions(&mut self, arms: &[Arm], otherwise: &[Statement]) {
        let words = Self::WORDS;
        for (position, arm) in arms.iter().enumerate() {
            let link = if position == 0 { "" } else { words.otherwise };
            let test = self.expression(&arm.condition);
            let line = format!("{link} {} {test} {}", words.condition, words.then);
            self.lines().code(line.trim_start());
            self.closed_body(&arm.body);
        }
        if !otherwise.is_empty() {
            self.lines().code(words.otherwise);
            self.body(otherwise);
        }
    }
}
