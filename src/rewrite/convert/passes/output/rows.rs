//! Keeps the rows of a table or a drawing on one line, for a target whose every write ends the
//! line.
//!
//! A list still makes sense with one item per line, but a grid does not. So what an inner loop
//! writes on one line is concatenated in a variable, which is written after that loop.

use crate::rewrite::convert::analysis::Effects;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, Item, Operator, Program, RoutineId, Statement, StatementKind,
    any_statement, replace_statements,
};

pub fn gather(program: &mut Program) {
    let effects = Effects::of(program);
    program.rewrite_bodies(|program, routine, body| {
        Gatherer { program, effects: &effects, routine }.statements(body, false)
    });
}

struct Gatherer<'a> {
    program: &'a mut Program,
    effects: &'a Effects,
    routine: RoutineId,
}

impl Gatherer<'_> {
    fn statements(&mut self, list: &mut Vec<Statement>, in_loop: bool) {
        for mut statement in std::mem::take(list) {
            if in_loop && statement.is_loop() && self.writes_row(&statement) {
                self.gather(statement, list);
            } else {
                let in_loop = in_loop || statement.is_loop();
                statement.bodies_mut().into_iter().for_each(|body| self.statements(body, in_loop));
                list.push(statement);
            }
        }
    }

    /// Whether a loop's only input or output is to write texts and integers, without ending the
    /// line.
    fn writes_row(&self, statement: &Statement) -> bool {
        use StatementKind as S;

        let is_plain = |item: &Item| matches!(item.value.ty, DataType::Text | DataType::Integer);
        let spoils = |it: &Statement| match &it.kind {
            S::Write { items, ends_line } if *ends_line || !items.iter().all(is_plain) => true,
            S::Call(callee, _) if self.effects.of_routine(*callee).is_observable => true,
            S::Read { .. } | S::Command(..) | S::Return { .. } | S::Halt => true,
            S::Goto(_) | S::Label(_) => true,
            _ => it
                .expressions()
                .into_iter()
                .any(|value| self.effects.of_expression(value).is_observable),
        };
        let whole = std::slice::from_ref(statement);
        any_statement(whole, &|it| matches!(it.kind, S::Write { .. }))
            && !any_statement(whole, &spoils)
    }

    fn gather(&mut self, mut row: Statement, list: &mut Vec<Statement>) {
        let span = row.span;
        let line = self.program.scratch(self.routine, "linha_atual", DataType::Text, span);
        let as_text = |Item { value, .. }| {
            if value.ty == DataType::Text { value } else { value.through(BuiltinFunction::ToText) }
        };
        for body in row.bodies_mut() {
            replace_statements(body, &mut |statement, list| match statement.kind {
                StatementKind::Write { items, .. } => {
                    let parts = std::iter::once(line.clone()).chain(items.into_iter().map(as_text));
                    let longer = Expr::joined(Operator::Add, parts);
                    list.extend(longer.map(|longer| Statement::assign(line.clone(), longer)));
                }
                _ => list.push(statement),
            });
        }
        let write =
            StatementKind::Write { items: vec![Item::plain(line.clone())], ends_line: false };
        list.extend([Statement::assign(line, Expr::text("", span)), row, write.at(span)]);
    }
}
