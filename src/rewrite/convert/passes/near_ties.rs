//! Rounds values like 2.675, which look like a tie but are stored slightly below it, for a target
//! whose formats would round them up.
//!
//! A value known at conversion time is rounded here. A computed one is left to the target, since a
//! helper call around every format would make the program unreadable.

use super::PassContext;
use crate::rewrite::convert::analysis::KnownValues;
use crate::rewrite::convert::tree::{Expr, Item, Literal, StatementKind, replace_statements};

pub fn round(cx: &mut PassContext) {
    if cx.program.source.output.rounds_numerals || !cx.target.output.rounds_numerals {
        return;
    }
    let known = KnownValues::of(cx.program);
    cx.program.rewrite_bodies(|_, _, body| {
        replace_statements(body, &mut |mut statement, list| {
            if let StatementKind::Write { items, .. } = &mut statement.kind {
                for item in items {
                    if let Some(value) = rounded_near_tie(item, &known) {
                        item.value = Expr::literal(Literal::Real(value), item.value.span);
                    }
                }
            }
            list.push(statement);
        });
    });
}

/// Enough extra decimal places to tell a real's exact value from its shortest decimal form.
const TELLING_DIGITS: usize = 30;

fn rounded_near_tie(item: &Item, known: &KnownValues) -> Option<f64> {
    let places = usize::try_from(item.decimals.as_ref()?.as_integer()?).ok()?;
    let value = known.value(&item.value)?;
    let shortest = value.to_string();
    let (_, fraction) = shortest.split_once('.')?;
    let looks_tied = fraction.len() == places + 1 && fraction.ends_with('5');
    let is_below =
        looks_tied && !format!("{value:.*}", places + TELLING_DIGITS).starts_with(&shortest);
    is_below.then(|| format!("{value:.places$}").parse().ok())?
}
