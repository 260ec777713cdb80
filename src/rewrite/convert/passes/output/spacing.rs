//! Adapts the space that some dialects write before a number: adds it where only the source writes
//! it, and avoids it where only the target would. After a blank, one space more or less is ignored.

use std::slice::from_ref;

use super::{join, words};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Item, Program, RoutineId, Statement, StatementKind,
    any_statement,
};

/// The kind of character that the output so far may end in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum OutputEnd {
    Blank,
    Word,
    /// The output may end in a digit, a sign or a point, so a number written right after it would
    /// seem to be part of the same number.
    Numeral,
}

pub fn adapt(program: &mut Program, spaces_numbers: bool) {
    let may_end_in_numeral = |id: RoutineId| match program[id].body.as_slice() {
        // What the main program writes after its last call cannot precede any routine's output.
        body if id == RoutineId::MAIN => {
            let last = body.iter().rposition(|it| any_statement(from_ref(it), &calls));
            last.is_some_and(|last| any_statement(&body[..=last], &leaves_numeral))
        }
        body => any_statement(body, &leaves_numeral),
    };
    let at_calls = OutputEnd::numeral_if(program.routines().into_iter().any(may_end_in_numeral));
    let spacer = Spacer { spaces_numbers, at_calls };
    program.rewrite_bodies(|_, routine, body| {
        spacer
            .statements(body, if routine == RoutineId::MAIN { OutputEnd::Blank } else { at_calls });
    });
}

impl OutputEnd {
    fn numeral_if(condition: bool) -> Self {
        if condition { Self::Numeral } else { Self::Blank }
    }

    fn then(self, item: &Item) -> Self {
        match words(item).map(|words| words.chars().next_back()) {
            Some(None) => self,
            None | Some(Some('0'..='9' | '-' | '.')) => Self::Numeral,
            Some(Some(last)) if last.is_whitespace() => Self::Blank,
            Some(Some(_)) => Self::Word,
        }
    }
}

fn leaves_numeral(statement: &Statement) -> bool {
    matches!(&statement.kind, StatementKind::Write { items, ends_line: false }
        if items.iter().fold(OutputEnd::Blank, OutputEnd::then) == OutputEnd::Numeral)
}

fn calls(statement: &Statement) -> bool {
    let is_call = |part: &Expr| matches!(part.kind, ExprKind::Call(..));
    matches!(statement.kind, StatementKind::Call(..))
        || statement.expressions().into_iter().any(|value| value.contains(&is_call))
}

struct Spacer {
    spaces_numbers: bool,
    /// The kind of character that the output may end in when any routine starts or returns.
    at_calls: OutputEnd,
}

impl Spacer {
    fn statements(&self, statements: &mut [Statement], edge: OutputEnd) -> OutputEnd {
        statements.iter_mut().fold(edge, |edge, statement| self.statement(statement, edge))
    }

    fn statement(&self, statement: &mut Statement, mut edge: OutputEnd) -> OutputEnd {
        let may_end_in_numeral = |statement: &Statement| {
            leaves_numeral(statement) || (self.at_calls == OutputEnd::Numeral && calls(statement))
        };
        match statement.kind {
            StatementKind::Write { ref mut items, ends_line } => {
                for item in std::mem::take(items) {
                    let next = edge.then(&item);
                    self.add(item, std::mem::replace(&mut edge, next), items);
                }
                if ends_line { OutputEnd::Blank } else { edge }
            }
            // Typed input ends the line on screen, but redirected input is not echoed.
            StatementKind::Read { .. } => OutputEnd::numeral_if(edge == OutputEnd::Numeral),
            StatementKind::Label(_) => edge.max(self.at_calls),
            _ if statement.is_loop() => {
                let between_iterations = any_statement(from_ref(statement), &may_end_in_numeral);
                edge = edge.max(OutputEnd::numeral_if(between_iterations));
                statement.bodies_mut().into_iter().for_each(|body| _ = self.statements(body, edge));
                edge
            }
            _ => {
                edge = edge.max(OutputEnd::numeral_if(may_end_in_numeral(statement)));
                let bodies = statement.bodies_mut().into_iter();
                bodies.map(|body| self.statements(body, edge)).max().unwrap_or(edge)
            }
        }
    }

    fn add(&self, mut item: Item, edge: OutputEnd, items: &mut Vec<Item>) {
        let (is_spaced, span) = (std::mem::take(&mut item.is_spaced), item.value.span);
        let gets_space = self.spaces_numbers && item.value.ty.is_number();
        match (edge, &item.value.ty, &item.width) {
            (OutputEnd::Blank, ..) => {}
            _ if is_spaced && !gets_space => join(items, Item::plain(Expr::text(" ", span))),
            _ if is_spaced || !gets_space => {}
            (_, DataType::Integer, None) => item.width = Some(Expr::integer(1, span)),
            (OutputEnd::Numeral, _, None) => {
                item.value = item.value.take().through(BuiltinFunction::ToText)
            }
            _ => {}
        }
        items.push(item);
    }
}
