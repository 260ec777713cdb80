//! Values like 2.675, which are stored a little below the tie that they look like, for a target
//! whose formats would round them up.
//!
//! One that is known is rounded beforehand. A computed one is left to the target, since a helper
//! around every format would bury the program.

use super::Context;
use crate::rewrite::convert::analysis::KnownValues;
use crate::rewrite::convert::tree::{Expr, Item, Literal, StatementKind, replace_statements};

pub fn round(cx: &mut Context) {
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

/// Enough further digits to tell a real from the shortest numeral that gives it.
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
