//! Compiles conditions to jumps, without computing their value into a register.

use super::{Compiler, local};
use crate::backend::bytecode::Instruction;
use crate::backend::ir::{Expr, JumpLabel, Operation};
use crate::frontend::rules::Relation;
use crate::runtime::Value;

impl Compiler {
    /// Jumps to `target` if `condition` equals `when`, and otherwise falls through.
    pub(super) fn branch(&mut self, condition: &Expr, when: bool, target: JumpLabel) {
        self.scoped(|compiler| compiler.branch_unscoped(condition, when, target));
    }

    fn branch_unscoped(&mut self, condition: &Expr, when: bool, target: JumpLabel) {
        match condition {
            Expr::Constant(word) if bool::from_word(*word) == when => {
                self.emit(Instruction::Jump { target: target.0 });
            }
            Expr::Constant(_) => {}
            Expr::Not(operand) => self.branch(operand, !when, target),
            Expr::Binary(Operation::Compare(relation), operands, _) => {
                self.compare(*relation, operands, when, target)
            }
            Expr::Binary(Operation::CompareReals(relation), operands, _) => {
                self.compare_reals(*relation, operands, when, target);
            }
            Expr::Binary(operation @ (Operation::And | Operation::Or), operands, _) => {
                // Both sides must be evaluated, but one that has no effect and cannot fail may go
                // last and be skipped.
                let deciding = *operation == Operation::Or;
                match &**operands {
                    [left, right] if right.is_safe_to_skip() => {
                        self.short_circuit([left, right], deciding, when, target)
                    }
                    [left, right] if left.is_safe_to_skip() && !right.has_effects() => {
                        self.short_circuit([right, left], deciding, when, target);
                    }
                    _ if !condition.has_effects() && has_comparison(condition) => {
                        let skippable = self.hoist_fallible(condition);
                        self.branch(&skippable, when, target);
                    }
                    _ => self.test(condition, when, target),
                }
            }
            Expr::Conditional(parts) => match &**parts {
                [left, right, Expr::Constant(0)] => {
                    self.short_circuit([left, right], false, when, target)
                }
                [left, Expr::Constant(1), right] => {
                    self.short_circuit([left, right], true, when, target)
                }
                _ => self.test(condition, when, target),
            },
            _ => self.test(condition, when, target),
        }
    }

    /// Computes into temporaries the parts of `condition` that can fail, and returns a condition
    /// over those temporaries, which is safe to short-circuit.
    fn hoist_fallible(&mut self, condition: &Expr) -> Expr {
        match condition {
            _ if condition.is_safe_to_skip() => condition.clone(),
            Expr::Not(operand) => Expr::Not(Box::new(self.hoist_fallible(operand))),
            Expr::Binary(
                operation @ (Operation::And
                | Operation::Or
                | Operation::Compare(_)
                | Operation::CompareReals(_)),
                sides,
                span,
            ) => Expr::Binary(
                *operation,
                Box::new(sides.each_ref().map(|side| self.hoist_fallible(side))),
                *span,
            ),
            _ => local(self.fresh(condition)).into(),
        }
    }

    fn test(&mut self, condition: &Expr, when: bool, target: JumpLabel) {
        let a = self.operand(condition);
        self.emit(Instruction::JumpIf { a, when, target: target.0 });
    }

    /// Branches on `first or second` if `deciding` is true, and on `first and second` if it is
    /// false. `second` is skipped when `first` equals `deciding`.
    fn short_circuit(
        &mut self,
        [first, second]: [&Expr; 2],
        deciding: bool,
        when: bool,
        target: JumpLabel,
    ) {
        let skip = self.new_label();
        self.branch(first, deciding, if deciding == when { target } else { skip });
        self.branch(second, when, target);
        self.place_label(skip);
    }

    fn compare(
        &mut self,
        relation: Relation,
        [left, right]: &[Expr; 2],
        when: bool,
        JumpLabel(target): JumpLabel,
    ) {
        use Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};

        // Three of the relations are the negations of the other three.
        let when = when == matches!(relation, Equal | Less | Greater);
        let instruction = match *right {
            Expr::Constant(word) if i64::from_word(word) < i64::MAX => {
                let (a, k) = (self.operand(left), i64::from_word(word));
                match relation {
                    Equal | NotEqual => Instruction::JumpEqualConstant { a, k, when, target },
                    Less | GreaterOrEqual => Instruction::JumpLessConstant { a, k, when, target },
                    Greater | LessOrEqual => {
                        Instruction::JumpLessConstant { a, k: k + 1, when: !when, target }
                    }
                }
            }
            _ => {
                let [a, b] = self.operands([left, right]);
                match relation {
                    Equal | NotEqual => Instruction::JumpEqual { a, b, when, target },
                    Less | GreaterOrEqual => Instruction::JumpLess { a, b, when, target },
                    Greater | LessOrEqual => Instruction::JumpLess { a: b, b: a, when, target },
                }
            }
        };
        self.emit(instruction);
    }

    /// Branches on a comparison of reals. `a >= b` is not compiled as `not (a < b)`, since they
    /// differ for NaN.
    fn compare_reals(
        &mut self,
        relation: Relation,
        [left, right]: &[Expr; 2],
        when: bool,
        JumpLabel(target): JumpLabel,
    ) {
        let instruction = match (relation, right) {
            (Relation::Less, &Expr::Constant(k)) => Instruction::JumpLessRealConstant {
                a: self.operand(left),
                k: f64::from_word(k),
                when,
                target,
            },
            (Relation::LessOrEqual, &Expr::Constant(k)) => Instruction::JumpAtMostRealConstant {
                a: self.operand(left),
                k: f64::from_word(k),
                when,
                target,
            },
            _ => {
                let [a, b] = self.operands([left, right]);
                match relation {
                    Relation::Equal => Instruction::JumpEqualReal { a, b, when, target },
                    Relation::NotEqual => Instruction::JumpEqualReal { a, b, when: !when, target },
                    Relation::Less => Instruction::JumpLessReal { a, b, when, target },
                    Relation::Greater => Instruction::JumpLessReal { a: b, b: a, when, target },
                    Relation::LessOrEqual => Instruction::JumpAtMostReal { a, b, when, target },
                    Relation::GreaterOrEqual => {
                        Instruction::JumpAtMostReal { a: b, b: a, when, target }
                    }
                }
            }
        };
        self.emit(instruction);
    }
}

/// Whether `condition` contains a comparison, which is cheaper as a jump than as a value.
fn has_comparison(condition: &Expr) -> bool {
    match condition {
        Expr::Not(operand) => has_comparison(operand),
        Expr::Binary(Operation::And | Operation::Or, sides, _) => sides.iter().any(has_comparison),
        _ => matches!(
            condition,
            Expr::Binary(Operation::Compare(_) | Operation::CompareReals(_), ..)
        ),
    }
}
