//! Replaces widths and decimals, as in `x:8:2`, for a target that has no output formats.

use super::rewrite_items;
use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Item, Literal, Operator, Passing, Program, Relation,
    Routine, RoutineId, Statement, StatementKind, VariableRole, any_statement,
};

/// The largest field width for which a written text literal is padded during conversion: `'a':3`
/// becomes `'  a'`. Any other padding becomes one space.
const MOST_PADDING: i64 = 255;

/// 1.5 × 2⁵². A real this large has no fraction bits, so adding and subtracting it rounds a value
/// without converting it to an integer, which could overflow.
const HUGE: f64 = 6_755_399_441_055_744.0;

/// 2²⁷ + 1, the constant of Dekker's method for splitting a real into halves with exact products.
const SPLITTER: f64 = 134_217_729.0;

/// A factor just above 1, so that a value which looks like a tie in 15 digits rounds up.
const NUDGE: f64 = 1.000_000_000_000_002;

pub fn replace_formats(program: &mut Program) {
    let rounds = |item: &Item| item.decimals.is_some() && item.value.ty == DataType::Real;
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
                let value =
                    Expr { kind: ExprKind::Call(rounder, arguments), ty: DataType::Real, span };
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
        comments: vec!["O número com esta quantidade de casas decimais.".to_owned()],
        result: Some(DataType::Real),
        ..Routine::default()
    });
    program.order.insert(0, rounder);
    let [value, places] =
        [("numero", DataType::Real), ("casas", DataType::Integer)].map(|(name, ty)| {
            let parameter =
                program.declare(rounder, name, ty, VariableRole::Parameter(Passing::Value), span);
            program.read(parameter, span)
        });
    let [scale, digits] = ["escala", "digitos"].map(|name| local(program, rounder, name));

    let is_negative = value.clone().compare(Relation::Less, Expr::integer(0, span));
    let mut body = vec![
        set(&scale, Expr::function(BuiltinFunction::Power, vec![real(10.0), places], span)),
        Statement::branch(is_negative, vec![set(&scale, scale.clone().negative())], Vec::new()),
        comment("Somar e subtrair um número enorme descarta a fração."),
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

/// Builds code that adds one to `digits` if `value * scale` exceeds it by at least a half. The
/// product could itself round to a tie, so it is computed in two exact parts.
fn exact_carry(value: &Expr, scale: &Expr, digits: &Expr, half: &Expr) -> [Statement; 3] {
    let spread = times(value, &real(SPLITTER));
    let excess = minus(&minus(&times(half, scale), digits), &real(0.5));
    let carries = excess.compare(Relation::GreaterOrEqual, times(&minus(half, value), scale));
    [
        comment("Com o número em duas metades, a conta é exata, e um quase empate não sobe."),
        set(half, minus(&spread, &minus(&spread, value))),
        Statement::branch(carries, vec![set(digits, digits.clone().plus(1))], Vec::new()),
    ]
}

fn local(program: &mut Program, routine: RoutineId, name: &str) -> Expr {
    let local =
        program.declare(routine, name, DataType::Real, VariableRole::Plain, Span::default());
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

fn comment(text: &str) -> Statement {
    StatementKind::Comment { text: text.to_owned(), is_trailing: false }.at(Span::default())
}
