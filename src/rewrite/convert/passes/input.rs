//! Adapts reads: from a dialect that reads a stream to one that reads a line per value, and for
//! types that the target cannot read.

use super::PassContext;
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::base::source::Span;
use crate::rewrite::convert::analysis::OpenLines;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, Program, Relation, RoutineId, Statement, StatementKind,
    any_statement, replace_statements,
};

/// The first letters of the input words that are read as the boolean true.
const YES: &str = "VvSsTt";

pub fn adapt(cx: &mut PassContext) {
    let input = cx.target.input;
    if cx.program.source.input.is_stream && !input.is_stream {
        take_lines(cx);
    }
    cx.program.rewrite_bodies(|program, routine, body| {
        replace_statements(body, &mut |statement, list| {
            let StatementKind::Read { variables, ends_line } = &statement.kind else {
                return list.push(statement);
            };
            let is_readable = |variable: &Expr| match variable.ty {
                DataType::Boolean => input.booleans,
                DataType::Character => input.characters,
                _ => true,
            };
            // In a stream, only reading a number skips line ends, so only numbers can share a read.
            let is_joint = |variable: &Expr| {
                is_readable(variable) && (!input.is_stream || variable.ty.is_number())
            };
            if variables.is_empty() {
                return list.push(statement);
            }
            for run in variables.chunk_by(|one, other| is_joint(one) && is_joint(other)) {
                match run {
                    [only] if !is_readable(only) => read_as_text(program, routine, only, list),
                    _ => list.push(
                        StatementKind::Read { variables: run.to_vec(), ends_line: *ends_line }
                            .at(statement.span),
                    ),
                }
            }
        });
    });
}

fn read(variable: &Expr, span: Span) -> Statement {
    StatementKind::Read { variables: vec![variable.clone()], ends_line: true }.at(span)
}

fn read_as_text(
    program: &mut Program,
    routine: RoutineId,
    variable: &Expr,
    list: &mut Vec<Statement>,
) {
    let span = variable.span;
    let (line, one) =
        (program.scratch(routine, "linha", DataType::Text, span), Expr::integer(1, span));
    list.push(read(&line, span));
    let value = if variable.ty == DataType::Character {
        Expr::function(BuiltinFunction::CharacterAt, vec![line, one], span)
    } else {
        let initial =
            Expr::function(BuiltinFunction::Substring, vec![line, one.clone(), one], span);
        Expr::function(BuiltinFunction::Position, vec![initial, Expr::text(YES, span)], span)
            .compare(Relation::Greater, Expr::integer(0, span))
    };
    list.push(Statement::assign(variable.clone(), value));
}

/// Makes every read consume whole lines. Where it depends on the run whether an earlier read
/// stopped in the middle of a line, a flag variable tracks that.
fn take_lines(cx: &mut PassContext) {
    let lines = OpenLines::of(cx.program);
    let mut main = std::mem::take(&mut cx.program[RoutineId::MAIN].body);
    drop_last_pauses(&mut main, &lines);
    cx.program[RoutineId::MAIN].body = main;

    let is_in_doubt = |statement: &Statement| match &statement.kind {
        StatementKind::Read { variables, .. } => {
            lines.is_open_at(statement).is_none()
                && variables.first().is_none_or(|it| it.ty == DataType::Text)
        }
        _ => false,
    };
    let needs_flag = cx
        .program
        .routines()
        .into_iter()
        .any(|it| any_statement(&cx.program[it].body, &is_in_doubt));
    let flag = needs_flag.then(|| {
        cx.program.fresh(RoutineId::MAIN, "linha_aberta", DataType::Boolean, Span::default())
    });

    cx.program.rewrite_bodies(|program, routine, body| {
        replace_statements(body, &mut |statement, list| {
            let StatementKind::Read { variables, ends_line } = &statement.kind else {
                return list.push(statement);
            };
            let (is_open, span) = (lines.is_open_at(&statement), statement.span);
            for (position, variable) in variables.iter().enumerate() {
                let shares_line =
                    position > 0 || (is_open != Some(false) && variable.ty == DataType::Character);
                if shares_line && !variable.ty.is_number() {
                    cx.report.reject(variable.span, ConversionObstacle::CharacterInput);
                }
            }
            let (mut on_open_line, mut others) = (Vec::new(), variables.as_slice());
            let on_new_line = match variables.first() {
                None => vec![read(&program.scratch(routine, "linha", DataType::Text, span), span)],
                Some(text) if text.ty == DataType::Text && is_open != Some(false) => {
                    cx.report.warn(span, Difference::RestOfLine);
                    on_open_line.push(Statement::assign(text.clone(), Expr::text("", span)));
                    others = &variables[1..];
                    vec![read(text, span)]
                }
                Some(_) => Vec::new(),
            };
            match (is_open, &flag) {
                (Some(true), _) => list.extend(on_open_line),
                (None, Some(flag)) if !on_new_line.is_empty() => {
                    list.push(Statement::either(flag.clone(), on_open_line, on_new_line));
                }
                _ => list.extend(on_new_line),
            }
            if !others.is_empty() {
                list.push(
                    StatementKind::Read { variables: others.to_vec(), ends_line: true }.at(span),
                );
            }
            list.extend(
                flag.clone().map(|flag| Statement::assign(flag, Expr::boolean(!ends_line, span))),
            );
        });
    });
}

/// Drops each `readln` without variables that follows the program's last real read. It only keeps
/// the window open, and the input may have no line for it.
fn drop_last_pauses(statements: &mut Vec<Statement>, lines: &OpenLines) {
    for at in (0..statements.len()).rev() {
        let statement = &mut statements[at];
        if matches!(&statement.kind, StatementKind::Read { variables, .. } if variables.is_empty())
        {
            statements.remove(at);
            continue;
        }
        if !statement.is_loop() {
            statement.bodies_mut().into_iter().for_each(|body| drop_last_pauses(body, lines));
        }
        if lines.may_read(std::slice::from_ref(statement)) {
            return;
        }
    }
}
