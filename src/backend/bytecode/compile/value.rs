//! Code that computes a value into a register.

use super::{Compiler, register};
use crate::backend::bytecode::{Instruction, Register};
use crate::backend::ir::{Expr, JumpLabel, RoutineId, WordPlace};
use crate::base::source::Span;
use crate::runtime::library::{math, text};
use crate::runtime::{Native, Text, Word};

impl Compiler {
    /// A register that holds `value`: that of a local or a hoisted constant, or a new temporary.
    pub(super) fn operand(&mut self, value: &Expr) -> Register {
        match value {
            Expr::Load(WordPlace::Local(local)) => register(*local),
            Expr::Constant(word) => self.constant_operand(*word),
            Expr::Text(text) if let Some(word) = short_text(text) => self.constant_operand(word),
            _ => self.fresh(value),
        }
    }

    fn constant_operand(&mut self, word: Word) -> Register {
        self.held
            .iter()
            .find(|&&(held, _)| held == word)
            .map(|&(_, register)| register)
            .unwrap_or_else(|| {
                self.constant_loads.push((self.output.code.len(), word));
                self.fresh(&Expr::Constant(word))
            })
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
        let is_local = matches!(value, Expr::Load(WordPlace::Local(_)));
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

    /// Computes `value` into `to`. The register is written last, so `value` may read it.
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
            Expr::Dereference(pointer, span) => {
                let a = self.operand(pointer);
                self.emit_at(Instruction::Dereference { to, a }, *span);
            }
            Expr::Fit(integer, fit, span) => self.fit(integer, *fit, *span, to),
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

    /// Computes the arguments into the callee's frame, above the registers in use. Returns the
    /// register that becomes the callee's register 0.
    fn call_frame(&mut self, arguments: &[Expr]) -> Register {
        let frame = self.temporary();
        for argument in arguments {
            self.fresh(argument);
        }
        frame
    }

    fn closure(
        &mut self,
        routine: RoutineId,
        label: Option<JumpLabel>,
        locals: &Expr,
        to: Register,
    ) {
        let a = self.operand(locals);
        self.refer_to(routine, label);
        self.emit(Instruction::Closure { to, a, target: 0 });
    }

    fn text(&mut self, text: &str, to: Register) {
        if let Some(k) = short_text(text) {
            return self.emit(Instruction::Constant { to, k });
        }
        let index = *self.text_indices.entry(text.to_owned()).or_insert_with(|| {
            self.output.texts.push(text.to_owned());
            self.output.texts.len() as u32 - 1
        });
        self.emit(Instruction::Text { to, index });
    }

    pub(super) fn choose(&mut self, condition: &Expr, [then, otherwise]: [&Expr; 2], to: Register) {
        let (skip, end) = (self.new_label(), self.new_label());
        self.branch(condition, false, skip);
        self.compute(then, to);
        self.emit(Instruction::Jump { target: end.0 });
        self.place_label(skip);
        self.compute(otherwise, to);
        self.place_label(end);
    }

    pub(super) fn native(
        &mut self,
        native: &'static Native,
        values: &[Expr],
        span: Span,
        to: Register,
    ) {
        let mut arguments = [0; 4];
        for (index, value) in values.iter().enumerate() {
            arguments[index] = self.operand_before(value, &values[index + 1..]);
        }
        if let Some(instruction) = as_instruction(native, to, arguments[0]) {
            return self.emit_at(instruction, span);
        }
        let natives = &mut self.output.natives;
        let index =
            natives.iter().position(|&known| std::ptr::eq(known, native)).unwrap_or_else(|| {
                natives.push(native);
                natives.len() - 1
            });
        self.emit_at(Instruction::Native { to, native: index as u16, arguments }, span);
    }
}

/// The instruction that replaces a native too cheap to be worth a call, if there is one.
fn as_instruction(native: &Native, to: Register, a: Register) -> Option<Instruction> {
    let forms = [
        (&math::SQUARE_ROOT, Instruction::SquareRoot { to, a }),
        (&text::LENGTH, Instruction::Length { to, a }),
    ];
    forms.into_iter().find(|&(known, _)| std::ptr::eq(known, native)).map(|(_, form)| form)
}

fn short_text(text: &str) -> Option<Word> {
    Text::short(&text.encode_utf16().take(size_of::<Word>()).collect::<Vec<_>>())
        .map(|short| short.0)
}
