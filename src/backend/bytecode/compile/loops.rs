//! Loop optimisations: hoisting constants into registers, and fusing an increment with its test.

use super::{Compiler, register};
use crate::backend::bytecode::{Instruction, Orderings, Width};
use crate::backend::ir::{Arithmetic, Expr, Operation, Statement, WordPlace};
use crate::frontend::rules::Relation;
use crate::runtime::{Value, Word};

/// The limit on hoisted constants, each of which costs an instruction at every call of its routine.
const MAX_HELD_CONSTANTS: usize = 16;

impl Compiler {
    /// The constants that the routine at `entry` loads inside loops, most deeply nested first.
    pub(super) fn constants_in_loops(&mut self, entry: usize) -> Vec<Word> {
        let code = &mut self.output.code[entry..];
        let mut depths = vec![0_i32; code.len() + 1];
        for (at, instruction) in code.iter_mut().enumerate() {
            if let Some(top) = instruction
                .target_mut()
                .map(|target| *target as usize - entry)
                .filter(|&top| top <= at)
            {
                depths[top] += 1;
                depths[at + 1] -= 1;
            }
        }
        (1..depths.len()).for_each(|at| depths[at] += depths[at - 1]);
        let mut loads = std::mem::take(&mut self.constant_loads);
        loads.retain(|&(at, _)| depths[at - entry] > 0);
        loads.sort_by_key(|&(at, _)| -depths[at - entry]);
        let mut constants = Vec::new();
        for (_, word) in loads {
            if constants.len() < MAX_HELD_CONSTANTS && !constants.contains(&word) {
                constants.push(word);
            }
        }
        constants
    }

    /// If `statements` start with `counter = counter + step` and a test of `counter`, compiles both
    /// as one instruction and returns the remaining statements.
    pub(super) fn add_and_jump<'s>(
        &mut self,
        statements: &'s [Statement],
    ) -> Option<&'s [Statement]> {
        let [
            Statement::Assign(WordPlace::Local(counter), value),
            Statement::At(_),
            Statement::Branch { condition, when, target },
            rest @ ..,
        ] = statements
        else {
            return None;
        };
        let (sum, width) = match value {
            Expr::Fit(sum, fit, _) => (&**sum, Width::of(*fit)?),
            _ => (value, Width::Wide),
        };
        let (
            Expr::Binary(Operation::Integer(arithmetic), addends, span),
            Expr::Binary(Operation::Compare(relation), sides, _),
        ) = (sum, condition)
        else {
            return None;
        };
        let ([before, amount], [after, limit]) = (&**addends, &**sides);
        let is_counter =
            |value: &Expr| matches!(value, Expr::Load(WordPlace::Local(local)) if local == counter);
        let is_simple_operand = |value: &Expr| {
            matches!(
                value,
                Expr::Constant(_) | Expr::Load(WordPlace::Local(_) | WordPlace::Global(_))
            ) && !is_counter(value)
        };
        let step = match (arithmetic, amount) {
            (Arithmetic::Add, _) if is_simple_operand(amount) => amount.clone(),
            (Arithmetic::Subtract, &Expr::Constant(word)) => {
                Expr::constant(i64::from_word(word).checked_neg()?)
            }
            _ => return None,
        };
        if !(is_counter(before) && is_counter(after) && is_simple_operand(limit)) {
            return None;
        }
        self.scoped(|compiler| {
            let [b, limit] = compiler.operands([&step, limit]);
            let when = orderings(*relation, *when);
            compiler.emit_at(
                Instruction::AddAndJump {
                    a: register(*counter),
                    b,
                    limit,
                    width,
                    when,
                    target: target.0,
                },
                *span,
            );
        });
        Some(rest)
    }
}

fn orderings(relation: Relation, when: bool) -> Orderings {
    let [less, equal, greater] = match relation {
        Relation::Equal => [false, true, false],
        Relation::NotEqual => [true, false, true],
        Relation::Less => [true, false, false],
        Relation::LessOrEqual => [true, true, false],
        Relation::Greater => [false, false, true],
        Relation::GreaterOrEqual => [false, true, true],
    };
    Orderings::new([less, equal, greater].map(|holds| holds == when))
}
