//! Removes the `break`, `continue` and `return` statements that the target lacks.
//!
//! The statements after a jump move into the branch that does not take it. Where that is not
//! enough, the jump sets a flag, which guards those statements and stops the enclosing loops.

use super::PassContext;
use super::chains::MOST_NESTED_ARMS;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    DataType, Expr, ExprKind, Literal, Operator, Program, RoutineId, Statement, StatementKind,
    always_jumps, any_statement, breaks, code, replace_statements, visit_statements,
};
use crate::rewrite::convert::{Abilities, Halts};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Jump {
    Continue,
    Break,
    Return,
}

/// Removes `continue` and dead code, and rejects a `goto` or `halt` that the target lacks. Must run
/// before counted loops are lowered, since that appends statements to their bodies.
pub fn prepare(cx: &mut PassContext) {
    let PassContext { program, target, report } = cx;
    program.rewrite_bodies(|program, routine, body| {
        let mut destinations = Vec::new();
        visit_statements(body, &mut |statement| match &statement.kind {
            StatementKind::Goto(label) if target.jumps_to_labels => destinations.push(label.number),
            StatementKind::Goto(_) => report.reject(statement.span, ConversionObstacle::Goto),
            StatementKind::Halt
                if routine != RoutineId::MAIN && target.halts != Halts::Anywhere =>
            {
                report.reject(statement.span, ConversionObstacle::HaltInRoutine)
            }
            _ => {}
        });
        replace_statements(body, &mut |mut statement, list| {
            let is_unreachable =
                always_jumps(list) && !statement.is_layout() && destinations.is_empty();
            let mut remove = |jump, body: &mut Vec<Statement>| {
                JumpRemover::new(program, target, routine, jump, statement.span).within(body)
            };
            match &mut statement.kind {
                _ if is_unreachable => return list.extend(layout(vec![statement])),
                StatementKind::Label(label) if !destinations.contains(&label.number) => return,
                StatementKind::Return { .. } | StatementKind::Halt
                    if routine == RoutineId::MAIN =>
                {
                    statement.kind = if target.halts == Halts::Nowhere {
                        StatementKind::Return { value: None, is_last: false }
                    } else {
                        StatementKind::Halt
                    };
                }
                StatementKind::Repeat { body, until }
                    if until.kind == ExprKind::Literal(Literal::Boolean(true)) =>
                {
                    remove(Jump::Continue, body);
                    remove(Jump::Break, body);
                    return list.append(body);
                }
                StatementKind::While { body, .. } | StatementKind::Repeat { body, .. } => {
                    remove(Jump::Continue, body)
                }
                StatementKind::Count(count) => remove(Jump::Continue, &mut count.body),
                _ => {}
            }
            list.push(statement);
        });
    });
}

/// Whether a loop with this body must test an exit flag in its condition, because the target has no
/// `break` to leave it with. A counted loop has no condition to put the flag in.
pub fn needs_flag_in_condition(body: &[Statement], target: &Abilities) -> bool {
    let is_removed = |statement: &Statement| matches!(&statement.kind, StatementKind::Return { value, .. } if !target.returns_early || (value.is_none() && !target.returns_nothing));
    !target.breaks && (breaks(body) || any_statement(body, &is_removed))
}

pub fn lower(cx: &mut PassContext) {
    let target = cx.target;
    cx.program.rewrite_bodies(|program, routine, body| {
        let span = program[routine].span;
        let can_return = routine != RoutineId::MAIN
            && target.returns_early
            && (target.returns_nothing || program[routine].result.is_some());
        if !can_return {
            JumpRemover::new(program, target, routine, Jump::Return, span).returns(body);
        }
        replace_statements(body, &mut |mut statement, list| {
            if statement.is_loop() && !target.breaks && breaks(statement.bodies()[0]) {
                let mut remover =
                    JumpRemover::new(program, target, routine, Jump::Break, statement.span);
                remover.remove(statement.bodies_mut()[0], false);
                remover.stop_on_flag(&mut statement);
                list.extend(remover.flag_reset());
            }
            match statement.kind {
                StatementKind::Repeat { mut body, until } if !target.repeats => {
                    let again = program.save_in_temporary(
                        routine,
                        "repetir",
                        Expr::boolean(true, statement.span),
                        list,
                    );
                    body.push(Statement::assign(again.clone(), until.opposite()));
                    list.push(StatementKind::While { condition: again, body }.at(statement.span));
                }
                _ => list.push(statement),
            }
        });
    });
}

struct JumpRemover<'a> {
    program: &'a mut Program,
    target: &'a Abilities,
    routine: RoutineId,
    jump: Jump,
    span: Span,
    /// The boolean variable that records that the jump being removed, such as a `break`, was taken.
    /// It is declared on first use.
    flag: Option<Expr>,
    /// The variable that holds a function's result, if its returns cannot all be moved to its end.
    result: Option<Expr>,
}

impl<'a> JumpRemover<'a> {
    fn new(
        program: &'a mut Program,
        target: &'a Abilities,
        routine: RoutineId,
        jump: Jump,
        span: Span,
    ) -> Self {
        Self { program, target, routine, jump, span, flag: None, result: None }
    }

    /// Removes the jumps that lead to the end of `body`. If they are replaced by a "jump taken"
    /// flag, `body` starts by clearing it.
    fn within(&mut self, body: &mut Vec<Statement>) {
        self.remove(body, true);
        body.splice(..0, self.flag_reset());
    }

    fn returns(&mut self, body: &mut Vec<Statement>) {
        let original = body.clone();
        self.within(body);
        if let (Some(_), Some(ty)) = (&self.flag, self.program[self.routine].result.clone()) {
            let result = self.program.fresh(self.routine, "resultado", ty, self.span);
            (*body, self.result) = (original, Some(result.clone()));
            self.within(body);
            body.push(StatementKind::Return { value: Some(result), is_last: true }.at(self.span));
        }
    }

    fn flag(&mut self) -> Expr {
        let name = match self.jump {
            Jump::Continue => "pular",
            Jump::Break => "parar",
            Jump::Return => "terminou",
        };
        self.flag
            .get_or_insert_with(|| {
                self.program.fresh(self.routine, name, DataType::Boolean, self.span)
            })
            .clone()
    }

    /// The assignment `flag := false`, if a flag was needed.
    fn flag_reset(&self) -> Option<Statement> {
        self.flag.clone().map(|flag| Statement::assign(flag, Expr::boolean(false, self.span)))
    }

    fn is_jump(&self, statement: &Statement) -> bool {
        matches!(
            (self.jump, &statement.kind),
            (Jump::Continue, StatementKind::Continue)
                | (Jump::Break, StatementKind::Break)
                | (Jump::Return, StatementKind::Return { .. })
        )
    }

    fn holds_jump(&self, statement: &Statement) -> bool {
        let is_crossed = self.jump == Jump::Return || !statement.is_loop();
        self.is_jump(statement)
            || (is_crossed
                && statement.bodies().into_iter().flatten().any(|inner| self.holds_jump(inner)))
    }

    /// Removes the jumps from `statements`. `is_last` says that the jumps lead to the end of this
    /// list, so a final jump needs no flag.
    fn remove(&mut self, statements: &mut Vec<Statement>, is_last: bool) {
        let jumps = (0..statements.len()).filter(|&at| self.holds_jump(&statements[at]));
        let cuts: Vec<_> = jumps.step_by(MOST_NESTED_ARMS).skip(1).collect();
        // Each jump nests the statements after it one level deeper, so a long run of jumps is split
        // into pieces that are each guarded by the flag.
        let mut later = Vec::new();
        for at in cuts.into_iter().rev() {
            let mut piece = statements.split_off(at);
            self.remove_by_nesting(&mut piece, is_last && later.is_empty());
            later.push(Statement::branch(self.flag().negation(), piece, Vec::new()));
        }
        self.remove_by_nesting(statements, is_last && later.is_empty());
        statements.extend(later.into_iter().rev());
    }

    fn remove_by_nesting(&mut self, statements: &mut Vec<Statement>, is_last: bool) {
        let Some(at) = statements.iter().position(|statement| self.holds_jump(statement)) else {
            return;
        };
        let mut rest = statements.split_off(at + 1);
        let Some(mut statement) = statements.pop() else { return };
        if self.is_jump(&statement) {
            self.replace(statement, is_last, statements);
            return statements.extend(layout(rest));
        }
        if code(&rest).next().is_some() && !statement.is_loop() {
            let mut open: Vec<_> =
                statement.bodies_mut().into_iter().filter(|body| !always_jumps(body)).collect();
            if let [only] = open.as_mut_slice() {
                only.append(&mut rest);
            }
        }
        let has_rest = code(&rest).next().is_some();
        if statement.is_loop() {
            self.leave_loop(&mut statement);
        } else {
            statement
                .bodies_mut()
                .into_iter()
                .for_each(|body| self.remove(body, is_last && !has_rest));
        }
        statements.push(statement.tidied());
        if has_rest {
            self.remove(&mut rest, is_last);
            rest = vec![Statement::branch(self.flag().negation(), rest, Vec::new())];
        }
        statements.extend(rest);
    }

    fn replace(&mut self, jump: Statement, is_last: bool, statements: &mut Vec<Statement>) {
        match (jump.kind, &self.result) {
            (StatementKind::Return { value: Some(value), .. }, Some(result)) => {
                statements.push(Statement::assign(result.clone(), value))
            }
            (kind @ StatementKind::Return { value: Some(_), .. }, None) => {
                statements.push(kind.at(jump.span))
            }
            _ => {}
        }
        if !is_last {
            statements.push(Statement::assign(self.flag(), Expr::boolean(true, jump.span)));
        }
    }

    /// Replaces each `return` inside a loop by code that sets a "has returned" flag and leaves the
    /// loop.
    fn leave_loop(&mut self, loop_statement: &mut Statement) {
        if self.target.breaks {
            return self.break_out(loop_statement.bodies_mut()[0]);
        }
        self.remove(loop_statement.bodies_mut()[0], false);
        self.stop_on_flag(loop_statement);
    }

    fn break_out(&mut self, statements: &mut Vec<Statement>) {
        for mut statement in std::mem::take(statements) {
            let leave = StatementKind::Break.at(statement.span);
            if self.is_jump(&statement) {
                self.replace(statement, false, statements);
                statements.push(leave);
                continue;
            }
            let is_inner_loop = statement.is_loop() && self.holds_jump(&statement);
            statement.bodies_mut().into_iter().for_each(|body| self.break_out(body));
            statements.push(statement);
            statements.extend(
                is_inner_loop.then(|| Statement::branch(self.flag(), vec![leave], Vec::new())),
            );
        }
    }

    fn stop_on_flag(&mut self, loop_statement: &mut Statement) {
        let (test, operator, neutral, condition) = match &mut loop_statement.kind {
            StatementKind::While { condition, .. } => {
                (self.flag().negation(), Operator::AndThen, true, condition)
            }
            StatementKind::Repeat { until, .. } => (self.flag(), Operator::OrElse, false, until),
            _ => return,
        };
        *condition = if condition.kind == ExprKind::Literal(Literal::Boolean(neutral)) {
            test
        } else {
            test.binary(operator, condition.take())
        };
    }
}

/// The comments and blank lines in statements that are being dropped, so that they can be kept.
fn layout(statements: Vec<Statement>) -> Vec<Statement> {
    let mut kept = Vec::new();
    visit_statements(&statements, &mut |statement| {
        kept.extend(statement.is_layout().then(|| statement.clone()))
    });
    kept
}
