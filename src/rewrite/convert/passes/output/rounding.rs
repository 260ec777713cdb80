//! Widths and decimals, for a target that has no formats.

use super::rewrite_items;
use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    Expr, ExprKind, Function, Item, Literal, Operator, Passing, Program, Relation, Role, Routine,
    RoutineId, Statement, StatementKind, Type, any_statement,
};

/// A literal text is padded up to this width, and one space stands for any other padding.
const MOST_PADDING: i64 = 255;

/// 1.5 × 2⁵². A sum this large has no room for a fraction, and no integer has to hold it.
const HUGE: f64 = 6_755_399_441_055_744.0;

/// 2²⁷ + 1, with which Dekker splits a real into two halves whose products are exact.
const SPLITTER: f64 = 134_217_729.0;

/// Lifts over a tie whatever looks like one in 15 digits.
const NUDGE: f64 = 1.000_000_000_000_002;

pub fn replace_formats(program: &mut Program) {
    let rounds = |item: &Item| item.decimals.is_some() && item.value.ty == Type::Real;
    let has_rounding = |statement: &Statement| match &statement.kind {
        StatementKind::Write { items, .. } => items.iter().any(rounds),
        _ => false,
    };
    let is_needed =
        program.routines().into_iter().any(|id| any_statement(&program[id].body, &has_rounding));
    let rounder = is_needed.then(|| add_rounder(program));
    rewrite_items(program, &mut |item, items| {
        let Some(width) = &item.width else { return items.push(item) };
        let (width, span) = (width.as_integer(), item.value.span);
        let shortest = match item.decimals.as_ref().and_then(Expr::as_integer) {
            Some(decimals @ 1..) => decimals.saturating_add(2),
            _ => 1,
        };
        let is_spaced = width.is_none_or(|width| width > shortest);
        items.push(match (rounder.filter(|_| rounds(&item)), &item.value.kind, width) {
            (Some(rounder), ..) => {
                let arguments = [item.value].into_iter().chain(item.decimals).collect();
                let value = Expr { kind: ExprKind::Call(rounder, arguments), ty: Type::Real, span };
                Item { is_spaced, ..Item::plain(value) }
            }
            (_, ExprKind::Literal(Literal::Text(text)), Some(width @ 0..=MOST_PADDING)) => {
                Item::plain(Expr::text(format!("{text:>0$}", width as usize), span))
            }
            _ => Item { is_spaced, ..Item::plain(item.value) },
        });
    });
}

/// Declares a function that rounds as the source's formats do, with ties away from zero.
fn add_rounder(program: &mut Program) -> RoutineId {
    let span = Span::default();
    let rounder = program.add_routine(Routine {
        name: "arredondado".to_owned(),
        notes: vec!["O número com esta quantidade de casas decimais.".to_owned()],
        result: Some(Type::Real),
        ..Routine::default()
    });
    program.order.insert(0, rounder);
    let [value, places] = [("numero", Type::Real), ("casas", Type::Integer)].map(|(name, ty)| {
        let parameter = program.declare(rounder, name, ty, Role::Parameter(Passing::Value), span);
        program.read(parameter, span)
    });
    let [scale, digits] = ["escala", "digitos"].map(|name| local(program, rounder, name));

    let is_negative = value.clone().compare(Relation::Less, Expr::integer(0, span));
    let mut body = vec![
        set(&scale, Expr::function(Function::Power, vec![real(10.0), places], span)),
        Statement::branch(is_negative, vec![set(&scale, scale.clone().negative())], Vec::new()),
        note("Somar e subtrair um número enorme descarta a fração."),
    ];
    let scaled = times(&value, &scale);
    if program.source.output.rounds_numerals {
        body.push(set(&digits, nearest(times(&scaled, &real(NUDGE)))));
    } else {
        body.push(set(&digits, nearest(minus(&scaled, &real(0.5)))));
        body.extend(exact_carry(&value, &scale, &digits, &local(program, rounder, "metade")));
    }
    let result = digits.binary(Operator::Divide, scale);
    body.push(StatementKind::Return { value: Some(result), is_last: true }.at(span));
    program[rounder].body = body;
    rounder
}

/// Adds one to `digits` if `value * scale` is at least half beyond it. That product is itself
/// rounded, and may become a tie, so it is taken in two exact parts.
fn exact_carry(value: &Expr, scale: &Expr, digits: &Expr, half: &Expr) -> [Statement; 3] {
    let spread = times(value, &real(SPLITTER));
    let excess = minus(&minus(&times(half, scale), digits), &real(0.5));
    let carries = excess.compare(Relation::GreaterOrEqual, times(&minus(half, value), scale));
    [
        note("Com o número em duas metades, a conta é exata, e um quase empate não sobe."),
        set(half, minus(&spread, &minus(&spread, value))),
        Statement::branch(carries, vec![set(digits, digits.clone().plus(1))], Vec::new()),
    ]
}

fn local(program: &mut Program, routine: RoutineId, name: &str) -> Expr {
    let local = program.declare(routine, name, Type::Real, Role::Plain, Span::default());
    program[local].continues_list = true;
    program.read(local, Span::default())
}

fn nearest(value: Expr) -> Expr {
    minus(&value.binary(Operator::Add, real(HUGE)), &real(HUGE))
}

fn real(value: f64) -> Expr {
    Expr::literal(Literal::Real(value), Span::default())
}

fn times(left: &Expr, right: &Expr) -> Expr {
    left.clone().binary(Operator::Multiply, right.clone())
}

fn minus(left: &Expr, right: &Expr) -> Expr {
    left.clone().binary(Operator::Subtract, right.clone())
}

fn set(target: &Expr, value: Expr) -> Statement {
    Statement::assign(target.clone(), value)
}

fn note(text: &str) -> Statement {
    StatementKind::Note { text: text.to_owned(), is_trailing: false }.at(Span::default())
}
