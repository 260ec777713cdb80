//! Code that computes a value into a register.

use super::{Compiler, register};
use crate::bytecode::{Instruction, Register};
use crate::ir::{Arithmetic, Expr, Label, Operation, Place, RoutineId};
use crate::runtime::{Native, Text, Value, Word};
use crate::source::Span;

impl Compiler {
    /// A register that holds the value: the local's own, or a new temporary.
    pub(super) fn operand(&mut self, value: &Expr) -> Register {
        match value {
            Expr::Load(Place::Local(local)) => register(*local),
            _ => self.fresh(value),
        }
    }

    pub(super) fn operands<const N: usize>(&mut self, values: [&Expr; N]) -> [Register; N] {
        std::array::from_fn(|index| {
            self.operand_before(values[index], values[index + 1..].iter().copied())
        })
    }

    /// Like [`Self::operand`], but copies a local that evaluating `later` might change.
    pub(super) fn operand_before<'a>(
        &mut self,
        value: &Expr,
        later: impl IntoIterator<Item = &'a Expr>,
    ) -> Register {
        let is_local = matches!(value, Expr::Load(Place::Local(_)));
        if is_local && later.into_iter().any(Expr::has_effects) {
            self.fresh(value)
        } else {
            self.operand(value)
        }
    }

    pub(super) fn fresh(&mut self, value: &Expr) -> Register {
        let to = self.temporary();
        self.compute(value, to);
        to
    }

    /// Writes `to` last, so `value` may read it.
    pub(super) fn compute(&mut self, value: &Expr, to: Register) {
        self.scoped(|compiler| compiler.compute_unscoped(value, to));
    }

    fn compute_unscoped(&mut self, value: &Expr, to: Register) {
        match value {
            Expr::Constant(k) => self.emit(Instruction::Constant { to, k: *k }),
            Expr::Text(text) => self.text(text, to),
            Expr::Load(place) => self.load(place, to),
            Expr::Address(place) => self.address(place, to),
            Expr::Offset(base, words) => {
                let a = self.operand(base);
                self.emit(Instruction::AddConstant { to, a, k: super::narrow(*words).into() });
            }
            Expr::Element(element) => self.element_address(element, to),
            Expr::IntegerToReal(integer) => {
                let a = self.operand(integer);
                self.emit(Instruction::IntegerToReal { to, a });
            }
            Expr::OpenElement(element) => self.open_element(element, to),
            Expr::RealToInteger(real, span) => {
                let a = self.operand(real);
                self.emit_at(Instruction::RealToInteger { to, a }, *span);
            }
            Expr::Not(operand) => {
                let a = self.operand(operand);
                self.emit(Instruction::Not { to, a });
            }
            Expr::Binary(operation, operands, span) => {
                self.binary(*operation, operands, *span, value, to)
            }
            Expr::Conditional(parts) => self.choose(&parts[0], [&parts[1], &parts[2]], to),
            Expr::Call(routine, arguments, span) => {
                let frame = self.call_frame(arguments);
                self.refer_to(*routine, None);
                self.emit_at(Instruction::Call { to, frame, target: 0 }, *span);
            }
            Expr::IndirectCall(closure, arguments, span) => {
                let a = self.operand_before(closure, arguments);
                let frame = self.call_frame(arguments);
                let link = self.temporary().wrapping_sub(frame);
                self.emit_at(Instruction::CallClosure { to, frame, a, link }, *span);
            }
            Expr::Closure(routine, locals) => self.closure(*routine, None, locals, to),
            Expr::LabelValue(routine, label, locals) => {
                self.closure(*routine, Some(*label), locals, to)
            }
            Expr::Native(native, arguments, span) => self.native(native, arguments, *span, to),
            Expr::Sequence(statements, result) => {
                self.statements(statements);
                self.compute(result, to);
            }
        }
    }

    /// Puts the arguments on top of the registers in use, after the callee's register 0.
    fn call_frame(&mut self, arguments: &[Expr]) -> Register {
        let frame = self.temporary();
        for argument in arguments {
            self.fresh(argument);
        }
        frame
    }

    fn closure(&mut self, routine: RoutineId, label: Option<Label>, locals: &Expr, to: Register) {
        let a = self.operand(locals);
        self.refer_to(routine, label);
        self.emit(Instruction::Closure { to, a, target: 0 });
    }

    fn text(&mut self, text: &str, to: Register) {
        if let Some(short) = Text::short(&text.encode_utf16().collect::<Vec<_>>()) {
            return self.emit(Instruction::Constant { to, k: short.0 });
        }
        let index = *self.text_indices.entry(text.to_owned()).or_insert_with(|| {
            self.output.texts.push(text.to_owned());
            self.output.texts.len() as u32 - 1
        });
        self.emit(Instruction::Text { to, index });
    }

    fn choose(&mut self, condition: &Expr, [then, otherwise]: [&Expr; 2], to: Register) {
        let (skip, end) = (self.new_label(), self.new_label());
        self.branch(condition, false, skip);
        self.compute(then, to);
        self.emit(Instruction::Jump { target: end.0 });
        self.place_label(skip);
        self.compute(otherwise, to);
        self.place_label(end);
    }

    fn native(&mut self, native: &'static Native, values: &[Expr], span: Span, to: Register) {
        let mut arguments = [0; 4];
        for (index, value) in values.iter().enumerate() {
            arguments[index] = self.operand_before(value, &values[index + 1..]);
        }
        let natives = &mut self.output.natives;
        let index =
            natives.iter().position(|&known| std::ptr::eq(known, native)).unwrap_or_else(|| {
                natives.push(native);
                natives.len() - 1
            });
        self.emit_at(Instruction::Native { to, native: index as u16, arguments }, span);
    }

    fn binary(
        &mut self,
        operation: Operation,
        operands: &[Expr; 2],
        span: Span,
        whole: &Expr,
        to: Register,
    ) {
        use Arithmetic::{Add, Divide, Multiply, Subtract};
        use Instruction as I;

        if self.with_constant(operation, operands, span, to) {
            return;
        }
        let instruction: fn(Register, Register, Register) -> Instruction = match operation {
            Operation::Integer(Add) => |to, a, b| I::Add { to, a, b },
            Operation::Integer(Subtract) => |to, a, b| I::Subtract { to, a, b },
            Operation::Integer(Multiply) => |to, a, b| I::Multiply { to, a, b },
            Operation::Integer(Divide) => |to, a, b| I::Divide { to, a, b },
            Operation::Remainder => |to, a, b| I::Remainder { to, a, b },
            Operation::Real(Add) => |to, a, b| I::AddReal { to, a, b },
            Operation::Real(Subtract) => |to, a, b| I::SubtractReal { to, a, b },
            Operation::Real(Multiply) => |to, a, b| I::MultiplyReal { to, a, b },
            Operation::Real(Divide) => |to, a, b| I::DivideReal { to, a, b },
            Operation::And => |to, a, b| I::And { to, a, b },
            Operation::Or => |to, a, b| I::Or { to, a, b },
            // Comparisons exist only as jumps, which is how nearly all of them are used.
            Operation::Compare(_) | Operation::CompareReals(_) => {
                return self.choose(whole, [&Expr::constant(true), &Expr::constant(false)], to);
            }
        };
        let [a, b] = self.operands(operands.each_ref());
        self.emit_at(instruction(to, a, b), span);
    }

    /// Uses an instruction with a constant operand, if one fits.
    fn with_constant(
        &mut self,
        operation: Operation,
        operands: &[Expr; 2],
        span: Span,
        to: Register,
    ) -> bool {
        let (other, word, is_right) = match operands {
            [other, Expr::Constant(word)] => (other, *word, true),
            [Expr::Constant(word), other] => (other, *word, false),
            _ => return false,
        };
        if constant_form(operation, word, is_right, to, 0).is_none() {
            return false;
        }
        let a = self.operand(other);
        constant_form(operation, word, is_right, to, a)
            .map(|form| self.emit_at(form, span))
            .is_some()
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

    let (integer, real) = (i64::from_word(word), f64::from_word(word));
    Some(match operation {
        Operation::Integer(Add) => Instruction::AddConstant { to, a, k: integer },
        Operation::Integer(Subtract) if is_right => {
            Instruction::AddConstant { to, a, k: integer.checked_neg()? }
        }
        Operation::Integer(Multiply) => Instruction::MultiplyConstant { to, a, k: integer },
        Operation::Real(Add) => Instruction::AddRealConstant { to, a, k: real },
        Operation::Real(Subtract) if is_right => Instruction::AddRealConstant { to, a, k: -real },
        Operation::Real(Multiply) => Instruction::MultiplyRealConstant { to, a, k: real },
        _ => return None,
    })
}
