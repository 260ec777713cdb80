//! Keeps the counted loops that every dialect runs alike, and rewrites the others.
//!
//! Dialects differ on a limit that changes, on a body that assigns the counter, and on what the
//! counter holds afterwards. A loop that depends on none of these is left as it is.

use std::collections::HashSet;

use super::{PassContext, jumps};
use crate::base::source::Span;
use crate::frontend::rules::Counting;
use crate::rewrite::convert::Abilities;
use crate::rewrite::convert::analysis::{EffectSet, Effects, Liveness};
use crate::rewrite::convert::tree::{
    Count, CountSemantics, DataType, Expr, Operator, Passing, Program, Relation, RoutineId,
    Statement, StatementKind, VariableId, VariableRole, replace_statements,
};

pub fn lower(cx: &mut PassContext) {
    let (effects, liveness, target) =
        (Effects::of(cx.program), Liveness::of(cx.program), cx.target);
    cx.program.rewrite_bodies(|program, routine, body| {
        // A `Count` is boxed, so its address identifies it while the statements around it move.
        let mut read_afterwards = HashSet::new();
        liveness.observe(routine, body, &mut |statement, live| {
            if let StatementKind::Count(count) = &statement.kind
                && count.counter.root().is_some_and(|counter| live.contains(&counter))
            {
                read_afterwards.insert(&raw const **count);
            }
        });
        replace_statements(body, &mut |statement, list| match statement.kind {
            StatementKind::Count(count) => {
                let is_read_afterwards = read_afterwards.contains(&&raw const *count);
                let body = effects.of_statements(&count.body);
                CountLowering {
                    program,
                    effects: &effects,
                    target,
                    routine,
                    body,
                    is_read_afterwards,
                    span: statement.span,
                }
                .lower(*count, list);
            }
            _ => list.push(statement),
        });
    });
}

/// Rewrites a counted loop as `i := first; while i <= last do (body; i := i + step)`.
pub fn as_while(
    Count { counter, first, last, step, mut body, .. }: Count,
    span: Span,
) -> Vec<Statement> {
    let condition = is_within(counter.clone(), &last, &step);
    body.push(Statement::assign(counter.clone(), advanced(&counter, &step)));
    let start = (first != counter).then(|| Statement::assign(counter, first));
    start.into_iter().chain([StatementKind::While { condition, body }.at(span)]).collect()
}

fn advanced(counter: &Expr, step: &Expr) -> Expr {
    step.as_integer().map_or_else(
        || counter.clone().binary(Operator::Add, step.clone()),
        |amount| counter.clone().plus(amount),
    )
}

fn is_within(value: Expr, last: &Expr, step: &Expr) -> Expr {
    let towards = |sign: i64| match last.clone().split_constant() {
        (Some(limit), offset)
            if offset == -sign
                && value.ty == DataType::Integer
                && limit.ty == DataType::Integer =>
        {
            value.clone().compare(if sign > 0 { Relation::Less } else { Relation::Greater }, limit)
        }
        _ => value.clone().compare(
            if sign > 0 { Relation::LessOrEqual } else { Relation::GreaterOrEqual },
            last.clone(),
        ),
    };
    let when = |relation, sign| {
        step.clone()
            .compare(relation, Expr::integer(0, step.span))
            .binary(Operator::And, towards(sign))
    };
    match step.as_integer() {
        Some(amount) if amount != 0 => towards(amount.signum()),
        _ => when(Relation::Greater, 1).binary(Operator::Or, when(Relation::Less, -1)),
    }
}

struct CountLowering<'a> {
    program: &'a mut Program,
    effects: &'a Effects,
    target: &'a Abilities,
    routine: RoutineId,
    /// The side effects of the loop's body.
    body: EffectSet,
    is_read_afterwards: bool,
    span: Span,
}

impl CountLowering<'_> {
    fn lower(&mut self, mut count: Count, list: &mut Vec<Statement>) {
        if let Some(step) = self.program.integer_constant(&count.step) {
            count.step = Expr::integer(step, count.step.span);
        }
        let stays = match count.semantics {
            CountSemantics::LikeWhile => {
                let has_fixed_iterations = !self.is_modified(&count)
                    && !self.is_read_afterwards
                    && self.is_invariant(&count.last, &count);
                count.semantics = if has_fixed_iterations {
                    CountSemantics::FixedIterations(Counting::Plain)
                } else {
                    count.semantics
                };
                self.can_count(&count)
                    && self.suits(&count.counter)
                    && (has_fixed_iterations || self.target.counts.reevaluates)
            }
            CountSemantics::FixedIterations(counting) => {
                self.prepare_fixed_iterations(&mut count, counting, list)
            }
        };
        if stays {
            list.push(StatementKind::Count(Box::new(count)).at(self.span))
        } else {
            list.extend(as_while(count, self.span))
        }
    }

    /// Adapts a Pascal-style loop, whose number of iterations is fixed before it starts, by saving
    /// its bounds or replacing its counter as needed. Returns false if it must become a `while`.
    fn prepare_fixed_iterations(
        &mut self,
        count: &mut Count,
        counting: Counting,
        list: &mut Vec<Statement>,
    ) -> bool {
        // Counting down, such a loop ends with its counter one step past the limit, like a `while`.
        let ends_beyond = counting == Counting::ToTheLimit
            && count.step.as_integer().is_some_and(|step| step < 0);
        let is_modified = self.is_modified(count);
        let stays =
            self.can_count(count) && !(self.is_read_afterwards && ends_beyond && !is_modified);
        let is_hidden = is_modified
            || !self.suits(&count.counter)
            || (self.is_read_afterwards && (stays || !ends_beyond));

        let ends_at_limit =
            is_hidden && self.is_read_afterwards && counting == Counting::ToTheLimit;
        if !stays || self.target.counts.reevaluates || ends_at_limit {
            self.save_bounds(count, list);
        }
        if is_hidden {
            self.hide_counter(count, ends_at_limit, list);
        }
        stays
    }

    fn save_bounds(&mut self, count: &mut Count, list: &mut Vec<Statement>) {
        if !self.effects.of_expression(&count.first).is_pure() {
            count.first =
                self.program.save_in_temporary(self.routine, "primeiro", count.first.take(), list);
        }
        if !self.is_invariant(&count.last, count) {
            count.last =
                self.program.save_in_temporary(self.routine, "limite", count.last.take(), list);
        }
        if !self.is_invariant(&count.step, count) {
            count.step =
                self.program.save_in_temporary(self.routine, "incremento", count.step.take(), list);
        }
    }

    /// Counts with a new variable, and copies it into the source's counter on each iteration.
    fn hide_counter(&mut self, count: &mut Count, ends_at_limit: bool, list: &mut Vec<Statement>) {
        let hidden = self.program.fresh(self.routine, "volta", count.counter.ty.clone(), self.span);
        let written = std::mem::replace(&mut count.counter, hidden.clone());
        let is_modified = written.root().is_some_and(|counter| self.body.writes.contains(&counter));
        count.body.insert(0, Statement::assign(written.clone(), hidden.clone()));
        if !ends_at_limit {
            return;
        }
        list.push(Statement::assign(written.clone(), count.first.clone()));
        if count.first.contains(&|part| *part == written) {
            count.first = written.clone();
        }
        let next = advanced(&hidden, &count.step);
        let final_value = match count.step.as_integer() {
            Some(1) if !is_modified => return,
            Some(1..) => count.last.clone(),
            Some(_) => next.clone(),
            None => count
                .step
                .clone()
                .compare(Relation::Greater, Expr::integer(0, self.span))
                .conditional(count.last.clone(), next.clone()),
        };
        let is_last_iteration = is_within(next, &count.last, &count.step).opposite();
        count.body.push(Statement::branch(
            is_last_iteration,
            vec![Statement::assign(written, final_value)],
            Vec::new(),
        ));
    }

    fn can_count(&self, count: &Count) -> bool {
        let takes_step = count
            .step
            .as_integer()
            .is_some_and(|step| step != 0 && (self.target.counts.any_step || step.abs() == 1));
        let is_whole = [&count.counter, &count.first, &count.last]
            .iter()
            .all(|part| part.ty == DataType::Integer);
        takes_step && is_whole && !jumps::needs_flag_in_condition(&count.body, self.target)
    }

    fn suits(&self, counter: &Expr) -> bool {
        let is_shared = |id: VariableId| matches!(self.program[id].role, VariableRole::Parameter(passing) if passing != Passing::Value);
        counter
            .as_variable()
            .is_some_and(|id| !(self.target.counts.needs_local_counter && is_shared(id)))
    }

    fn is_modified(&self, count: &Count) -> bool {
        count.counter.root().is_some_and(|counter| self.body.writes.contains(&counter))
    }

    /// Whether `value` is the same on every iteration of the loop.
    fn is_invariant(&self, value: &Expr, count: &Count) -> bool {
        let effect = self.effects.of_expression(value);
        effect.is_pure()
            && effect.reads.is_disjoint(&self.body.writes)
            && count.counter.root().is_none_or(|counter| !effect.reads.contains(&counter))
    }
}
