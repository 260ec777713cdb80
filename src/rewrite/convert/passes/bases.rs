//! Shifts array bounds to the target's first index, along with the loops over those arrays. For a
//! target that starts at 0, `for i := 1 to n do v[i]` counts from 0 instead of using `v[i - 1]`.

use std::collections::HashMap;

use super::PassContext;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::FirstIndex;
use crate::rewrite::convert::analysis::{CallArguments, Effects, Liveness, until_fixed_point};
use crate::rewrite::convert::tree::{
    BuiltinFunction, Count, DataType, Expr, ExprKind, Operator, Passing, Program, RoutineId,
    Statement, StatementKind, VariableId, VariableRole, any_statement, replace_statements,
    rewrite_expressions, visit_calls, visit_expressions,
};

pub fn shift(cx: &mut PassContext) {
    if cx.target.data.first_index == FirstIndex::Any {
        return;
    }
    let bases = Bases { lows: lower_bounds(cx), first_index: cx.target.data.first_index };
    renumber_loops(cx, &bases);
    cx.program.rewrite_bodies(|_, _, body| rewrite_expressions(body, &mut |it| bases.apply(it)));
    for id in cx.program.declared() {
        let mut ty = &mut cx.program[id].ty;
        while let DataType::Array(bounds, element) = ty {
            let shift = bases.shift_from(bounds.low);
            (bounds.low, bounds.high) = (bounds.low + shift, bounds.high.saturating_add(shift));
            ty = element;
        }
    }
    cx.program.refresh_arrays();
}

/// The lower bounds of each array variable. An open array takes those of its arguments, which must
/// all agree.
fn lower_bounds(cx: &mut PassContext) -> HashMap<VariableId, Vec<i64>> {
    let (program, arguments) = (&*cx.program, CallArguments::of(cx.program));
    let fixed = |id: VariableId| {
        let bounds = program[id].ty.dimensions().0.into_iter();
        Some((id, bounds.map(|bounds| Some(bounds?.low)).collect::<Option<Vec<_>>>()?))
    };
    let mut lows: HashMap<_, _> = program.declared().into_iter().filter_map(fixed).collect();
    until_fixed_point(program, |routine| {
        let known = lows.len();
        for (position, &id) in program[routine].parameters.iter().enumerate() {
            if !matches!(program[id].ty, DataType::OpenArray(_)) {
                continue;
            }
            for argument in arguments.at(routine, position) {
                let given = argument.as_variable().and_then(|id| lows.get(&id)).cloned();
                if given.is_some_and(|it| *lows.entry(id).or_insert(it.clone()) != it) {
                    cx.report.reject(argument.span, ConversionObstacle::DifferentBases);
                }
            }
        }
        lows.len() > known
    });
    lows
}

struct Bases {
    /// The lower bound of each dimension, by array variable. An open array parameter to which no
    /// call passes an array has no entry.
    lows: HashMap<VariableId, Vec<i64>>,
    first_index: FirstIndex,
}

impl Bases {
    fn shift_from(&self, low: i64) -> i64 {
        match self.first_index {
            FirstIndex::Always(first) => first.saturating_sub(low),
            _ => low.min(0).saturating_neg(),
        }
    }

    fn low(&self, array: &Expr, dimension: usize) -> Option<i64> {
        let (whole, indices) = array.indices();
        self.lows.get(&whole.as_variable()?)?.get(indices.len() + dimension).copied()
    }

    fn shift_of(&self, array: &Expr, dimension: usize) -> i64 {
        self.low(array, dimension).map_or(0, |low| self.shift_from(low))
    }

    fn apply(&self, part: &mut Expr) {
        if let Some((function, array, dimension)) = part.as_bound() {
            let (low, shift) = (self.low(array, dimension), self.shift_of(array, dimension));
            *part = match function {
                BuiltinFunction::LowerBound => Expr::integer(low.unwrap_or(0), part.span),
                _ => part.take().plus(-shift),
            };
        } else if let ExprKind::Index(parts) = &mut part.kind {
            parts[1] = parts[1].take().plus(self.shift_of(&parts[0], 0));
        } else {
            merge_constants(part, &|base| base.as_bound().is_some());
        }
    }

    /// The amount by which to shift a loop's counter so that `v[i]` stays `v[i]` after the bounds
    /// of `v` shift. `None` if the arrays that it indexes disagree, or it has too many other uses.
    fn shift_for(&self, count: &Count) -> Option<i64> {
        let (mut shifts, mut uses) = (Vec::new(), 0);
        visit_expressions(&count.body, &mut |part| match &part.kind {
            ExprKind::Index(parts) if parts[1] == count.counter => {
                shifts.push(self.shift_of(&parts[0], 0))
            }
            _ => uses += usize::from(*part == count.counter),
        });
        let &shift = shifts.first()?;
        (shift != 0 && shifts.iter().all(|&it| it == shift) && uses <= 4 * shifts.len())
            .then_some(shift)
    }
}

fn renumber_loops(cx: &mut PassContext, bases: &Bases) {
    let (effects, liveness) = (Effects::of(cx.program), Liveness::of(cx.program));
    let refers_to_variables = cx.target.parameters.by_value;
    cx.program.rewrite_bodies(|program, routine, body| {
        // A `Count` is boxed, so its address identifies it while the statements around it move.
        let mut shifts = HashMap::new();
        liveness.observe(routine, body, &mut |statement, live| {
            if let StatementKind::Count(count) = &statement.kind
                && let Some(counter) = count.counter.as_variable()
                && !live.contains(&counter)
                && is_private(program, &effects, routine, count, counter)
                && !(refers_to_variables && is_referred_to(program, count))
            {
                shifts.extend(bases.shift_for(count).map(|shift| (&raw const **count, shift)));
            }
        });
        replace_statements(body, &mut |mut statement, list| {
            if let StatementKind::Count(count) = &mut statement.kind
                && let Some(shift) = shifts.remove(&&raw const **count)
            {
                renumber(count, shift);
            }
            list.push(statement);
        });
    });
}

/// Whether a loop's counter can be renumbered: the body never assigns it, and no callee, limit or
/// jump out of the loop can see it.
fn is_private(
    program: &Program,
    effects: &Effects,
    routine: RoutineId,
    count: &Count,
    counter: VariableId,
) -> bool {
    let body = effects.of_statements(&count.body);
    let limits = [&count.last, &count.step].map(|limit| effects.of_expression(limit));
    let escapes = |statement: &Statement| match statement.kind {
        StatementKind::Return { .. } => program[counter].owner != routine,
        StatementKind::Goto(_) => true,
        _ => false,
    };
    let mut is_read_by_call = false;
    visit_calls(&count.body, &mut |callee, _| {
        is_read_by_call |= effects.of_routine(callee).reads.contains(&counter);
    });
    program[counter].role == VariableRole::Plain
        && [&count.counter, &count.first, &count.last].iter().all(|it| it.ty == DataType::Integer)
        && !body.writes.contains(&counter)
        && !limits.iter().any(|it| it.reads.contains(&counter) || it.writes.contains(&counter))
        && !is_read_by_call
        && !any_statement(&count.body, &escapes)
}

fn is_referred_to(program: &Program, count: &Count) -> bool {
    let mut is_found = false;
    visit_calls(&count.body, &mut |callee, arguments| {
        is_found |= arguments.iter().zip(&program[callee].parameters).any(|(argument, &id)| {
            *argument == count.counter
                && program[id].role != VariableRole::Parameter(Passing::Value)
        });
    });
    is_found
}

fn renumber(count: &mut Count, shift: i64) {
    count.first = count.first.take().plus(shift);
    count.last = count.last.take().plus(shift);
    let counter = count.counter.clone();
    rewrite_expressions(&mut count.body, &mut |part| {
        if *part == counter {
            *part = part.take().plus(-shift);
        } else {
            merge_constants(part, &|base| *base == counter);
        }
    });
}

/// Folds the constants that shifting a loop's counter leaves behind, as in `(i + 1) - 1`,
/// `i + 1 == 3` and `i + 1 == j + 1`. `was_moved` identifies the shifted counters.
fn merge_constants(part: &mut Expr, was_moved: &impl Fn(&Expr) -> bool) {
    let ExprKind::Binary(operator, sides) = &mut part.kind else { return };
    let offset = |side: &Expr| match &side.kind {
        ExprKind::Binary(_, inner) if was_moved(&inner[0]) => Some(side.clone().split_constant().1),
        _ => None,
    };
    let Some(added) = offset(&sides[0]).or_else(|| offset(&sides[1])) else { return };
    match (*operator, sides[1].as_integer()) {
        (Operator::Add, Some(amount)) => *part = sides[0].take().plus(amount),
        (Operator::Subtract, Some(amount)) => *part = sides[0].take().plus(-amount),
        (Operator::Compare(_), _)
            if sides
                .iter()
                .map(|side| side.clone().split_constant())
                .all(|(base, it)| base.is_none() || it == added) =>
        {
            sides.iter_mut().for_each(|side| *side = side.take().plus(-added));
        }
        _ => {}
    }
}
