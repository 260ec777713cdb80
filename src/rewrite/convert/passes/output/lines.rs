//! Adapts where output lines end: splits writes at line breaks, or merges the writes of one line.

use super::{join, words};
use crate::base::diagnostics::catalog::Difference;
use crate::base::source::Span;
use crate::rewrite::convert::ConversionReport;
use crate::rewrite::convert::analysis::{EffectSet, Effects};
use crate::rewrite::convert::tree::{
    Expr, Item, Program, RoutineId, Statement, StatementKind, any_statement, code,
    replace_statements,
};

/// The most items of an unfinished output line that are copied into each branch that continues it.
const MOST_REPEATED: usize = 8;

/// Splits each write at the line breaks in its text literals.
pub fn split(program: &mut Program) {
    program.rewrite_bodies(|_, _, body| {
        replace_statements(body, &mut |statement, list| match statement.kind {
            StatementKind::Write { items, ends_line } if items.iter().any(has_break) => {
                split_write(items, ends_line, statement.span, list)
            }
            _ => list.push(statement),
        });
    });
}

fn has_break(item: &Item) -> bool {
    words(item).is_some_and(|words| words.contains('\n'))
}

fn split_write(written: Vec<Item>, ends_line: bool, span: Span, list: &mut Vec<Statement>) {
    let mut items = Vec::new();
    for item in written {
        let Some(text) = words(&item).filter(|_| has_break(&item)) else {
            items.push(item);
            continue;
        };
        for (number, line) in text.split('\n').enumerate() {
            if number > 0 {
                end_line(std::mem::take(&mut items), span, list);
            }
            let line = line.trim_matches('\r');
            if !line.is_empty() {
                items.push(Item::plain(Expr::text(line, item.value.span)));
            }
        }
    }
    if ends_line || !items.is_empty() {
        list.push(StatementKind::Write { items, ends_line }.at(span));
    }
}

fn end_line(items: Vec<Item>, span: Span, list: &mut Vec<Statement>) {
    match list.last_mut().map(|last| &mut last.kind) {
        Some(StatementKind::Write { ends_line: ends @ false, .. }) if items.is_empty() => {
            *ends = true
        }
        _ => list.push(StatementKind::Write { items, ends_line: true }.at(span)),
    }
}

/// Merges the writes of each output line into one, for a target whose every write ends the line.
pub fn merge(program: &mut Program, report: &mut ConversionReport) {
    let mut merger = Merger { effects: Effects::of(program), report };
    program.rewrite_bodies(|_, routine, body| merger.statements(body, routine == RoutineId::MAIN));
}

struct Merger<'a> {
    effects: Effects,
    report: &'a mut ConversionReport,
}

/// A write that does not end its line, and can still be merged into a later one.
struct OpenWrite {
    position: usize,
    /// The side effects of evaluating the values that the write statement prints.
    effect: EffectSet,
}

impl Merger<'_> {
    /// Merges the writes in `list`. `ends_anyway` says that whatever follows the list ends the
    /// output line, as a read does when the user presses Enter.
    fn statements(&mut self, list: &mut Vec<Statement>, ends_anyway: bool) {
        let mut open: Option<OpenWrite> = None;
        let mut rest = std::mem::take(list).into_iter();
        while let Some(mut statement) = rest.next() {
            if statement.is_layout() {
                list.push(statement);
                continue;
            }
            let (mut effect, span) = (EffectSet::default(), statement.span);
            for value in statement.expressions() {
                effect.include(self.effects.of_expression(value));
            }
            if let Some(earlier) = open.take() {
                let can_join = !effect.is_observable;
                let can_wait = can_join && !effect.conflicts(&earlier.effect);
                let is_short = items_at(list, earlier.position).len() <= MOST_REPEATED;
                match statement.kind {
                    StatementKind::Write { ref mut items, .. } if can_join => {
                        let later = std::mem::replace(items, remove(list, earlier.position));
                        later.into_iter().for_each(|item| join(items, item));
                        effect.include(earlier.effect);
                    }
                    StatementKind::Read { .. } => {}
                    _ if can_wait && is_short && always_writes(&statement) => {
                        let items = remove(list, earlier.position);
                        let start = StatementKind::Write { items, ends_line: false }.at(span);
                        statement
                            .bodies_mut()
                            .into_iter()
                            .for_each(|it| it.insert(0, start.clone()));
                    }
                    _ if self.can_precede(&statement, &earlier) => open = Some(earlier),
                    _ => self.report.warn(list[earlier.position].span, Difference::BrokenLine),
                }
            }
            if let StatementKind::Write { items, ends_line: false } = &statement.kind {
                if items.is_empty() {
                    continue;
                }
                open = Some(OpenWrite { position: list.len(), effect });
            }
            let is_read = |next: &Statement| matches!(next.kind, StatementKind::Read { .. });
            let then_ends = code(rest.as_slice()).next().map_or(ends_anyway, is_read);
            let then_ends = then_ends && !statement.is_loop();
            statement.bodies_mut().into_iter().for_each(|body| self.statements(body, then_ends));
            list.push(statement);
        }
        if let Some(last) = open.filter(|_| !ends_anyway) {
            self.report.warn(list[last.position].span, Difference::BrokenLine);
        }
    }

    fn can_precede(&self, statement: &Statement, write: &OpenWrite) -> bool {
        let effect = self.effects.of_statements(std::slice::from_ref(statement));
        let jumps =
            |it: &Statement| it.always_jumps() || matches!(it.kind, StatementKind::Label(_));
        !effect.is_observable
            && !effect.conflicts(&write.effect)
            && !any_statement(std::slice::from_ref(statement), &jumps)
    }
}

/// Whether every path through the statement starts with a write.
fn always_writes(statement: &Statement) -> bool {
    let starts_so = |body: &Vec<Statement>| code(body).next().is_some_and(always_writes);
    match statement.kind {
        StatementKind::If { .. } | StatementKind::Select { .. } => {
            statement.bodies().into_iter().all(starts_so)
        }
        _ => matches!(statement.kind, StatementKind::Write { .. }),
    }
}

fn items_at(list: &[Statement], position: usize) -> &[Item] {
    match &list[position].kind {
        StatementKind::Write { items, .. } => items,
        _ => &[],
    }
}

/// Removes the write at `position` and returns its items. Its trailing comment gets its own line.
fn remove(list: &mut Vec<Statement>, position: usize) -> Vec<Item> {
    if let Some(StatementKind::Comment { is_trailing, .. }) =
        list.get_mut(position + 1).map(|next| &mut next.kind)
    {
        *is_trailing = false;
    }
    match list.remove(position).kind {
        StatementKind::Write { items, .. } => items,
        _ => Vec::new(),
    }
}
