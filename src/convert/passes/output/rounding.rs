//! Widths and decimals, for a target that has no formats.

use super::rewrite_items;
use crate::convert::tree::{
    Expr, ExprKind, Function, Item, Literal, Operator, Passing, Program, Relation, Role, Routine,
    RoutineId, Statement, StatementKind, Type, any_statement,
};
use crate::source::Span;

/// A literal text is padded up to this width, and one space stands for any other padding.
const MOST_PADDING: i64 = 255;

/// 1.5 × 2⁵². A sum this large has no room for a fraction, and no integer has to hold it.
const HUGE: f64 = 6_755_399_441_055_744.0;

/// 2²⁷ + 1, with which Dekker splits a real into two halves whose products are exact.
const SPLITTER: f64 = 134_217_729.0;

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

/// Declares a function that rounds as a format does: by the exact value, and ties away from zero.
/// Rounding `x * 100` would not do, since that product is itself rounded, and may become a tie.
fn add_rounder(program: &mut Program) -> RoutineId {
    use Operator::{Add, Divide, Multiply, Subtract};

    let span = Span::default();
    let rounder = program.add_routine(Routine {
        name: "arredondado".to_owned(),
        notes: vec!["O valor com este número de casas decimais.".to_owned()],
        result: Some(Type::Real),
        ..Routine::default()
    });
    program.order.insert(0, rounder);
    let [value, places] = [("numero", Type::Real), ("casas", Type::Integer)].map(|(name, ty)| {
        let parameter = program.declare(rounder, name, ty, Role::Parameter(Passing::Value), span);
        program.read(parameter, span)
    });
    let [scale, digits, half] = ["escala", "digitos", "metade"].map(|name| {
        let local = program.declare(rounder, name, Type::Real, Role::Plain, span);
        program[local].continues_list = true;
        program.read(local, span)
    });

    let real = |number| Expr::literal(Literal::Real(number), span);
    let whole = |number| Expr::integer(number, span);
    let times = |left: &Expr, right: &Expr| left.clone().binary(Multiply, right.clone());
    let set = |target: &Expr, value| Statement::assign(target.clone(), value);
    let when = |condition, then| Statement::branch(condition, vec![then], Vec::new());
    let note = |text: &str| StatementKind::Note { text: text.into(), is_trailing: false }.at(span);

    let below = times(&value, &scale).binary(Subtract, real(0.5));
    let spread = times(&value, &real(SPLITTER));
    let excess = times(&half, &scale).binary(Subtract, digits.clone()).binary(Subtract, real(0.5));
    let error = times(&half.clone().binary(Subtract, value.clone()), &scale);
    let result = digits.clone().binary(Divide, scale.clone());
    program[rounder].body = vec![
        set(&scale, Expr::function(Function::Power, vec![real(10.0), places], span)),
        when(
            value.clone().compare(Relation::Less, whole(0)),
            set(&scale, scale.clone().negative()),
        ),
        note("Somar e subtrair um número enorme descarta a fração."),
        set(&digits, below.binary(Add, real(HUGE)).binary(Subtract, real(HUGE))),
        note("Com o número em duas metades, a conta é exata, e um quase empate não sobe."),
        set(&half, spread.clone().binary(Subtract, spread.binary(Subtract, value))),
        when(excess.compare(Relation::GreaterOrEqual, error), set(&digits, digits.clone().plus(1))),
        StatementKind::Return { value: Some(result), is_last: true }.at(span),
    ];
    rounder
}
