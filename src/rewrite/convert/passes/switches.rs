//! Turns each switch statement that the target cannot express into an `else if` chain.

use super::PassContext;
use crate::rewrite::convert::Abilities;
use crate::rewrite::convert::tree::{
    Arm, BuiltinFunction, Case, DataType, Expr, ExprKind, Literal, Operator, Program, Relation,
    RoutineId, Statement, StatementKind, VariableRole, breaks, replace_statements,
};

/// The longest range of case labels that is listed value by value, for a target without ranges.
const MOST_LISTED: i64 = 6;

pub fn lower(cx: &mut PassContext) {
    let target = cx.target;
    cx.program.rewrite_bodies(|program, routine, body| {
        replace_statements(body, &mut |mut statement, list| {
            let leaves_loop = target.switch_captures_break
                && statement.bodies().into_iter().any(|body| breaks(body));
            if let StatementKind::Select { subject, cases, .. } = &mut statement.kind {
                if leaves_loop || !fits(program, target, subject, cases) {
                    return as_conditions(program, routine, statement, list);
                }
                if !target.switch.with_ranges {
                    cases.iter_mut().for_each(list_ranges);
                }
            }
            list.push(statement);
        });
    });
}

fn fits<'a>(program: &'a Program, target: &Abilities, subject: &Expr, cases: &'a [Case]) -> bool {
    let takes_type = match subject.ty {
        DataType::Integer => target.switch.on_integers,
        DataType::Character => target.switch.on_characters,
        // A character that stands for a text may be printed as it is, and then takes no text label.
        DataType::Text
            if matches!(subject.kind, ExprKind::Function(BuiltinFunction::ToText, _)) =>
        {
            false
        }
        DataType::Text => target.switch.on_texts,
        _ => false,
    };
    let range = |(first, last): &'a (Expr, Option<Expr>)| {
        let is_short = || {
            first
                .as_integer()
                .zip(last.as_ref()?.as_integer())
                .filter(|(low, high)| high.saturating_sub(*low) < MOST_LISTED)
        };
        let is_allowed = last.is_none()
            || (target.switch.with_ranges && subject.ty != DataType::Text)
            || is_short().is_some();
        let (low, high) = (
            key(program, first, &subject.ty)?,
            key(program, last.as_ref().unwrap_or(first), &subject.ty)?,
        );
        (is_allowed && low <= high).then_some((low, high))
    };
    let Some(mut ranges) =
        cases.iter().flat_map(|case| &case.labels).map(range).collect::<Option<Vec<_>>>()
    else {
        return false;
    };
    ranges.sort();
    takes_type && !cases.is_empty() && ranges.windows(2).all(|pair| pair[0].1 < pair[1].0)
}

/// A sort key for a case label, or `None` unless the label is a constant of type `ty`.
fn key<'a>(program: &'a Program, label: &'a Expr, ty: &DataType) -> Option<(i64, &'a str)> {
    let literal = match &label.kind {
        ExprKind::Literal(literal) => literal,
        ExprKind::Variable(id) if let VariableRole::Constant(literal) = &program[*id].role => {
            literal
        }
        _ => return None,
    };
    match literal {
        _ if label.ty != *ty => None,
        Literal::Integer(number) => Some((*number, "")),
        Literal::Character(unit) => Some((i64::from(*unit), "")),
        Literal::Text(text) => Some((0, text)),
        _ => None,
    }
}

fn list_ranges(case: &mut Case) {
    for (first, last) in std::mem::take(&mut case.labels) {
        match first.as_integer().zip(last.as_ref().and_then(Expr::as_integer)) {
            Some((low, high)) => case
                .labels
                .extend((low..=high).map(|value| (Expr::integer(value, first.span), None))),
            None => case.labels.push((first, last)),
        }
    }
}

/// Appends to `list` an `else if` chain that is equivalent to the switch statement `select`.
pub fn as_conditions(
    program: &mut Program,
    routine: RoutineId,
    select: Statement,
    list: &mut Vec<Statement>,
) {
    let StatementKind::Select { mut subject, cases, otherwise } = select.kind else {
        return list.push(select);
    };
    let is_plain = subject.root().is_some() || matches!(subject.kind, ExprKind::Literal(_));
    if !is_plain
        || subject
            .contains(&|part| matches!(part.kind, ExprKind::Call(..) | ExprKind::Function(..)))
    {
        subject = program.save_in_temporary(routine, "opcao", subject, list);
    }
    let matches = |(first, last): (Expr, Option<Expr>)| match last {
        Some(last) => subject
            .clone()
            .compare(Relation::GreaterOrEqual, first)
            .binary(Operator::AndThen, subject.clone().compare(Relation::LessOrEqual, last)),
        None if subject.kind == ExprKind::Literal(Literal::Boolean(true)) => first,
        None => subject.clone().compare(Relation::Equal, first),
    };
    let arm = |Case { labels, body }| {
        let condition = Expr::joined(Operator::OrElse, labels.into_iter().map(matches));
        Arm { condition: condition.unwrap_or(Expr::boolean(false, select.span)), body }
    };
    match cases.into_iter().map(arm).collect::<Vec<_>>() {
        arms if arms.is_empty() => list.extend(otherwise),
        arms => list.push(StatementKind::If { arms, otherwise }.at(select.span)),
    }
}
