//! Constant propagation: the numbers known without running the program. They are literals,
//! constants, and variables whose only assignment is of a literal at the start of their routine.

use std::collections::HashMap;

use super::{Effects, VariableSet};
use crate::rewrite::convert::tree::{
    Expr, ExprKind, Literal, Operator, Program, StatementKind, VariableId, VariableRole, code,
};

/// The deepest nesting of operations that is evaluated. A deeper expression counts as unknown.
const MOST_DEPTH: usize = 8;

#[derive(Default)]
pub struct KnownValues(HashMap<VariableId, f64>);

impl KnownValues {
    pub fn of(program: &Program) -> Self {
        let (mut known, effects) = (Self::default(), Effects::of(program));
        for id in program.declared() {
            if let VariableRole::Constant(literal) = &program[id].role {
                known.0.extend(number(literal).map(|value| (id, value)));
            }
        }
        let mut changed = VariableSet::new();
        for routine in program.routines() {
            let mut is_opening = true;
            for statement in code(&program[routine].body) {
                match &statement.kind {
                    StatementKind::Assign(
                        target,
                        Expr { kind: ExprKind::Literal(literal), .. },
                    ) if is_opening && let Some(id) = target.as_variable() => {
                        let is_own =
                            program[id].owner == routine && program[id].role == VariableRole::Plain;
                        if !is_own
                            || number(literal).is_none_or(|it| known.0.insert(id, it).is_some())
                        {
                            changed.insert(id);
                        }
                    }
                    _ => {
                        is_opening = false;
                        changed.include(
                            &effects.of_statements(std::slice::from_ref(statement)).writes,
                        );
                    }
                }
            }
        }
        known.0.retain(|id, _| !changed.contains(id));
        known
    }

    pub fn value(&self, expression: &Expr) -> Option<f64> {
        self.within(expression, MOST_DEPTH)
    }

    fn within(&self, expression: &Expr, depth: usize) -> Option<f64> {
        let operand = |part| self.within(part, depth.checked_sub(1)?);
        match &expression.kind {
            ExprKind::Literal(literal) => number(literal),
            ExprKind::Variable(id) => self.0.get(id).copied(),
            ExprKind::Negate(part) => Some(-operand(part)?),
            ExprKind::Binary(operator, sides) => {
                let (left, right) = (operand(&sides[0])?, operand(&sides[1])?);
                match operator {
                    Operator::Add => Some(left + right),
                    Operator::Subtract => Some(left - right),
                    Operator::Multiply => Some(left * right),
                    Operator::Divide => Some(left / right),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}

fn number(literal: &Literal) -> Option<f64> {
    match *literal {
        Literal::Integer(value) => Some(value as f64),
        Literal::Real(value) => Some(value),
        _ => None,
    }
}
