//! Compiles binary operations, fusing in a constant operand or a 32-bit check where possible.

use super::Compiler;
use crate::backend::bytecode::{Instruction, Register, Width};
use crate::backend::ir::{Arithmetic, Expr, Fit, Operation};
use crate::base::source::Span;
use crate::runtime::library::ordinal;
use crate::runtime::{Value, Word};

const RANGE_32: Fit = Fit::Range { low: i32::MIN as i64, high: i32::MAX as i64 };

impl Width {
    pub(super) fn of(fit: Fit) -> Option<Self> {
        match fit {
            Fit::Wrap => Some(Self::Wrapping),
            RANGE_32 => Some(Self::Narrow),
            Fit::Range { .. } => None,
        }
    }
}

impl Compiler {
    pub(super) fn binary(
        &mut self,
        operation: Operation,
        operands: &[Expr; 2],
        span: Span,
        whole: &Expr,
        to: Register,
    ) {
        match operation {
            // Comparisons exist only as jumps, which is how nearly all of them are used.
            Operation::Compare(_) | Operation::CompareReals(_) => {
                self.choose(whole, [&Expr::constant(true), &Expr::constant(false)], to)
            }
            _ => {
                let instruction = self.operate(operation, operands, to);
                self.emit_at(instruction, span);
            }
        }
    }

    pub(super) fn fit(&mut self, integer: &Expr, fit: Fit, span: Span, to: Register) {
        if let Expr::Binary(
            operation @ Operation::Integer(
                Arithmetic::Add | Arithmetic::Subtract | Arithmetic::Multiply,
            ),
            operands,
            span,
        ) = integer
            && let Some(width) = Width::of(fit)
        {
            let instruction = self.operate(*operation, operands, to);
            return self.emit_at(in_32_bits(instruction, width), *span);
        }
        let instruction = match fit {
            Fit::Wrap => Instruction::AddConstant32 {
                to,
                a: self.operand(integer),
                k: 0,
                width: Width::Wrapping,
            },
            Fit::Range { low, high } => match (low.try_into(), high.abs_diff(low).try_into()) {
                (Ok(low), Ok(extent)) => {
                    Instruction::Confine { to, a: self.operand(integer), low, extent }
                }
                _ => {
                    return self.native(
                        &ordinal::CONFINE,
                        &[integer.clone(), Expr::constant(low), Expr::constant(high)],
                        span,
                        to,
                    );
                }
            },
        };
        self.emit_at(instruction, span);
    }

    /// Compiles the operands, and returns the instruction that combines them, not yet emitted.
    fn operate(&mut self, operation: Operation, operands: &[Expr; 2], to: Register) -> Instruction {
        if let Some(instruction) = self.with_product(operation, operands, to) {
            return instruction;
        }
        let constant = match operands {
            [other, Expr::Constant(word)] => Some((other, *word, true)),
            [Expr::Constant(word), other] => Some((other, *word, false)),
            _ => None,
        };
        if let Some((other, word, is_right)) = constant
            && constant_form(operation, word, is_right, to, 0).is_some()
            && let Some(instruction) =
                constant_form(operation, word, is_right, to, self.operand(other))
        {
            return instruction;
        }
        let [a, b] = self.operands(operands.each_ref());
        register_form(operation, to, a, b)
    }

    /// The fused instruction for the real `a * b + c`, `a * b - c` or `c - a * b`, if this is one.
    fn with_product(
        &mut self,
        operation: Operation,
        [left, right]: &[Expr; 2],
        to: Register,
    ) -> Option<Instruction> {
        let (Operation::Real(arithmetic) | Operation::Ieee(arithmetic)) = operation else {
            return None;
        };
        let ieee = matches!(operation, Operation::Ieee(_));
        Some(match (arithmetic, factors(left), factors(right)) {
            (Arithmetic::Add, Some([a, b]), _) => {
                let [a, b, c] = self.operands([a, b, right]);
                Instruction::MultiplyAddReal { to, a, b, c, ieee }
            }
            (Arithmetic::Add, None, Some([a, b])) => {
                let [c, a, b] = self.operands([left, a, b]);
                Instruction::MultiplyAddReal { to, a, b, c, ieee }
            }
            (Arithmetic::Subtract, Some([a, b]), _) => {
                let [a, b, c] = self.operands([a, b, right]);
                Instruction::MultiplySubtractReal { to, a, b, c, ieee }
            }
            (Arithmetic::Subtract, None, Some([a, b])) => {
                let [c, a, b] = self.operands([left, a, b]);
                Instruction::SubtractProductReal { to, a, b, c, ieee }
            }
            _ => return None,
        })
    }
}

fn factors(value: &Expr) -> Option<&[Expr; 2]> {
    match value {
        Expr::Binary(
            Operation::Real(Arithmetic::Multiply) | Operation::Ieee(Arithmetic::Multiply),
            factors,
            _,
        ) => Some(factors),
        _ => None,
    }
}

fn register_form(operation: Operation, to: Register, a: Register, b: Register) -> Instruction {
    use Arithmetic::{Add, Divide, Multiply, Subtract};
    use Instruction as I;
    use Operation::{Ieee, Integer, Real};

    let ieee = matches!(operation, Ieee(_));
    match operation {
        Integer(Add) => I::Add { to, a, b },
        Integer(Subtract) => I::Subtract { to, a, b },
        Integer(Multiply) => I::Multiply { to, a, b },
        Integer(Divide) => I::Divide { to, a, b },
        Operation::Remainder => I::Remainder { to, a, b },
        Real(Add) | Ieee(Add) => I::AddReal { to, a, b, ieee },
        Real(Subtract) | Ieee(Subtract) => I::SubtractReal { to, a, b, ieee },
        Real(Multiply) | Ieee(Multiply) => I::MultiplyReal { to, a, b, ieee },
        Real(Divide) | Ieee(Divide) => I::DivideReal { to, a, b, ieee },
        Operation::And => I::And { to, a, b },
        Operation::Or => I::Or { to, a, b },
        Operation::Compare(_) | Operation::CompareReals(_) => unreachable!("comparisons are jumps"),
    }
}

fn constant_form(
    operation: Operation,
    word: Word,
    is_right: bool,
    to: Register,
    a: Register,
) -> Option<Instruction> {
    use Arithmetic::{Add, Multiply, Subtract};
    use Instruction as I;
    use Operation::{Ieee, Integer, Real};

    let (integer, real, ieee) =
        (i64::from_word(word), f64::from_word(word), matches!(operation, Ieee(_)));
    Some(match operation {
        Integer(Add) => I::AddConstant { to, a, k: integer },
        Integer(Subtract) if is_right => I::AddConstant { to, a, k: integer.checked_neg()? },
        Integer(Multiply) => I::MultiplyConstant { to, a, k: integer },
        Real(Add) | Ieee(Add) => I::AddRealConstant { to, a, k: real, ieee },
        Real(Subtract) | Ieee(Subtract) if is_right => I::AddRealConstant { to, a, k: -real, ieee },
        Real(Multiply) | Ieee(Multiply) => I::MultiplyRealConstant { to, a, k: real, ieee },
        _ => return None,
    })
}

fn in_32_bits(instruction: Instruction, width: Width) -> Instruction {
    use Instruction as I;

    match instruction {
        I::Add { to, a, b } => I::Add32 { to, a, b, width },
        I::AddConstant { to, a, k } => I::AddConstant32 { to, a, k, width },
        I::Subtract { to, a, b } => I::Subtract32 { to, a, b, width },
        I::Multiply { to, a, b } => I::Multiply32 { to, a, b, width },
        I::MultiplyConstant { to, a, k } => I::MultiplyConstant32 { to, a, k, width },
        _ => unreachable!("only sums, differences and products are narrowed"),
    }
}
