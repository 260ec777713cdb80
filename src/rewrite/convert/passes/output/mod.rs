//! Rewrites write statements so that the target prints the same output as the source.

mod lines;
mod rounding;
mod rows;
mod spacing;

use super::PassContext;
use crate::base::diagnostics::catalog::Difference;
use crate::rewrite::convert::ConversionReport;
use crate::rewrite::convert::analysis::{EffectSet, Effects};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Item, Literal, Operator, Program, Set, Statement,
    StatementKind, any_statement, replace_statements, visit_statements,
};

pub fn adapt(cx: &mut PassContext) {
    let output = cx.target.output;
    compute_first(cx.program);
    rewrite_items(cx.program, &mut |item, items| match item.width {
        None => add_terms(item, items),
        Some(_) => items.push(item),
    });
    if !output.fits_texts {
        unfit_texts(cx.program, cx.report);
    }
    if !output.has_formats {
        rounding::replace_formats(cx.program);
    }
    if !output.has_line_escape {
        lines::split(cx.program);
    }
    spacing::adapt(cx.program, output.spaces_numbers);
    if output.always_ends_line {
        rows::gather(cx.program);
        lines::merge(cx.program, cx.report);
    }
}

/// Evaluates before a write any item that itself writes, like `f(x)` in `write(a, f(x))`. Some
/// original implementations print each item as soon as it is computed.
fn compute_first(program: &mut Program) {
    let effects = Effects::of(program);
    let shows = |statement: &Statement| {
        matches!(statement.kind, StatementKind::Write { .. } | StatementKind::Command(..))
    };
    let routines = program.routines().into_iter();
    let writers: Set<_> = routines.filter(|&id| any_statement(&program[id].body, &shows)).collect();
    program.rewrite_bodies(|program, routine, body| {
        replace_statements(body, &mut |mut statement, list| {
            if let StatementKind::Write { .. } = statement.kind {
                let (mut later, mut early) = (EffectSet::default(), Vec::new());
                for value in statement.expressions_mut().into_iter().rev() {
                    let effect = effects.of_expression(value);
                    if effect.conflicts(&later) || !effect.calls.is_disjoint(&writers) {
                        later.include(effect);
                        early.push(value);
                    }
                }
                for value in early.into_iter().rev() {
                    *value = program.save_in_temporary(routine, "resposta", value.take(), list);
                }
            }
            list.push(statement);
        });
    });
}

/// Replaces each item of each write by what `rewrite` appends to the list.
fn rewrite_items(program: &mut Program, rewrite: &mut impl FnMut(Item, &mut Vec<Item>)) {
    program.rewrite_bodies(|_, _, body| {
        replace_statements(body, &mut |mut statement, list| {
            if let StatementKind::Write { items, .. } = &mut statement.kind {
                std::mem::take(items).into_iter().for_each(|item| rewrite(item, items));
            }
            list.push(statement);
        });
    });
}

/// Appends `item`, splitting a concatenation: `write(a + b)` becomes `write(a, b)`, which every
/// dialect can do.
fn add_terms(item: Item, items: &mut Vec<Item>) {
    let span = item.value.span;
    match item.value.kind {
        ExprKind::Binary(Operator::Add, terms) if item.value.ty == DataType::Text => {
            terms.into_iter().for_each(|term| add_terms(Item::plain(term), items));
        }
        ExprKind::Function(BuiltinFunction::ToText, values) => {
            values.into_iter().for_each(|value| add_terms(Item::plain(value), items));
        }
        ExprKind::Literal(Literal::Character(unit)) => {
            items.push(Item::plain(Expr::text(String::from_utf16_lossy(&[unit]), span)));
        }
        _ => items.push(item),
    }
}

/// Replaces each written text that the source pads and truncates to a column by the whole text and
/// a space. If the program assigns a literal too long for the column, the truncation matters, so
/// the item is left for the printer to reject.
fn unfit_texts(program: &mut Program, report: &mut ConversionReport) {
    let mut longest = 0;
    for routine in program.routines() {
        visit_statements(&program[routine].body, &mut |statement| {
            if let StatementKind::Assign(_, value) = &statement.kind
                && let ExprKind::Literal(Literal::Text(text)) = &value.kind
            {
                longest = text.trim_end().chars().count().max(longest);
            }
        });
    }
    rewrite_items(program, &mut |item, items| match column(&item.value) {
        Some((text, width)) if width >= longest => {
            report.warn(text.span, Difference::UnfittedText);
            add_terms(Item::plain(text.clone()), items);
            items.push(Item::plain(Expr::text(" ", text.span)));
        }
        _ => items.push(item),
    });
}

/// The text and the width, if `value` fits a text to a column: `copy(text + "   ", 1, width)`.
fn column(value: &Expr) -> Option<(&Expr, usize)> {
    let ExprKind::Function(BuiltinFunction::Substring, arguments) = &value.kind else {
        return None;
    };
    let [padded, start, width] = arguments.as_slice() else { return None };
    let ExprKind::Binary(Operator::Add, terms) = &padded.kind else { return None };
    let ExprKind::Literal(Literal::Text(padding)) = &terms[1].kind else { return None };
    let width = usize::try_from(width.as_integer()?).ok()?;
    (start.as_integer() == Some(1) && padding.trim().is_empty()).then_some((&terms[0], width))
}

/// The text of an item that is a text literal without a width.
fn words(item: &Item) -> Option<&str> {
    match &item.value.kind {
        ExprKind::Literal(Literal::Text(words)) if item.width.is_none() => Some(words),
        _ => None,
    }
}

/// Appends `item`, merging it into the last item if both are text literals.
fn join(items: &mut Vec<Item>, item: Item) {
    if let Some(last) = items.last_mut().filter(|last| last.width.is_none())
        && let ExprKind::Literal(Literal::Text(text)) = &mut last.value.kind
        && let Some(more) = words(&item)
    {
        text.push_str(more);
    } else {
        items.push(item);
    }
}
