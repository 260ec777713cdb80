//! Compiles loads and stores, fusing an array access with its bounds check where possible.

use super::{Compiler, narrow, register};
use crate::backend::bytecode::{Instruction, Register, STACK_ADDRESS};
use crate::backend::ir::{
    Arithmetic, Element, Expr, Fit, IndexResult, OpenElement, Operation, WordPlace,
};
use crate::base::source::Span;
use crate::runtime::Word;
use crate::runtime::library::math::exact_integer;

impl Compiler {
    pub(super) fn load(&mut self, place: &WordPlace, to: Register) {
        match place {
            WordPlace::Local(local) if register(*local) == to => {}
            WordPlace::Local(local) => self.emit(Instruction::Move { to, a: register(*local) }),
            WordPlace::Global(local) => {
                self.emit(Instruction::GetGlobal { to, global: register(*local) })
            }
            WordPlace::Memory(address) if let Some(element) = open_word(address) => {
                let [array, index] = self.operands([&element.array, &element.index]);
                self.emit_at(Instruction::GetOpen { to, array, index }, element.span);
            }
            WordPlace::Memory(address)
                if let Some(StaticField { element, field, low, stride }) =
                    static_field(address) =>
            {
                let (index, length) = (self.operand(&element.index), narrow(element.length));
                self.emit_at(
                    Instruction::GetField { to, field, index, low, length, stride },
                    element.span,
                );
            }
            WordPlace::Memory(address) if let Some(at) = real_element(address) => {
                let (RealElement { array, low, shift, length, .. }, index) =
                    (at, self.operand(at.index));
                let guess = self.guess_at(index);
                let get =
                    Instruction::GetStaticAtReal { to, array, index, guess, low, shift, length };
                self.emit_at(get, at.span);
            }
            WordPlace::Memory(address) => match word_element(address) {
                Some(element) => self.get(element, to),
                None => {
                    let (base, offset) = split_offset(address);
                    let address = self.operand(base);
                    self.emit(Instruction::Load { to, address, offset });
                }
            },
        }
    }

    pub(super) fn store(&mut self, place: &WordPlace, value: &Expr) {
        match place {
            WordPlace::Local(local) => self.compute(value, register(*local)),
            WordPlace::Global(local) => {
                let a = self.operand(value);
                self.emit(Instruction::SetGlobal { global: register(*local), a });
            }
            WordPlace::Memory(address)
                if let Some(element) = open_word(address).filter(|_| !value.has_effects()) =>
            {
                let [array, index, a] = self.operands([&element.array, &element.index, value]);
                self.emit_at(Instruction::SetOpen { array, index, a }, element.span);
            }
            WordPlace::Memory(address)
                if let Some(StaticField { element, field, low, stride }) =
                    static_field(address).filter(|_| !value.has_effects()) =>
            {
                let ([index, a], length) =
                    (self.operands([&element.index, value]), narrow(element.length));
                self.emit_at(
                    Instruction::SetField { field, index, a, low, length, stride },
                    element.span,
                );
            }
            WordPlace::Memory(address)
                if let Some(at) = real_element(address).filter(|_| !value.has_effects()) =>
            {
                let (RealElement { array, low, shift, length, .. }, [index, a]) =
                    (at, self.operands([at.index, value]));
                let guess = self.guess_at(index);
                let set =
                    Instruction::SetStaticAtReal { array, index, guess, a, low, shift, length };
                self.emit_at(set, at.span);
            }
            // A fused store checks its index after computing the value, so the value must have no
            // side effects.
            WordPlace::Memory(address) => {
                match word_element(address).filter(|_| !value.has_effects()) {
                    Some(element) => self.set(element, value),
                    None => {
                        let (base, offset) = split_offset(address);
                        let [address, a] = self.operands([base, value]);
                        self.emit(Instruction::Store { address, offset, a });
                    }
                }
            }
        }
    }

    pub(super) fn address(&mut self, place: &WordPlace, to: Register) {
        match place {
            WordPlace::Local(local) => {
                self.emit(Instruction::AddressOf { to, a: register(*local) })
            }
            WordPlace::Global(local) => {
                self.emit(Instruction::Constant {
                    to,
                    k: STACK_ADDRESS + Word::from(register(*local)),
                });
            }
            WordPlace::Memory(address) => self.compute(address, to),
        }
    }

    pub(super) fn element_address(&mut self, element: &Element, to: Register) {
        let length = narrow(element.length);
        let instruction =
            match (&element.array, i8::try_from(element.low), u16::try_from(element.stride)) {
                (&Expr::Constant(array), Ok(low), Ok(stride)) => {
                    let index = self.operand(&element.index);
                    Instruction::StaticRow { to, array: narrow(array), index, low, length, stride }
                }
                (_, Ok(low), _) => {
                    let [array, index] = self.operands([&element.array, &element.index]);
                    Instruction::Row {
                        to,
                        array,
                        index,
                        low,
                        length,
                        stride: narrow(element.stride),
                    }
                }
                _ => {
                    let [array, index] = self.operands([&element.array, &element.index]);
                    let shape = self.fresh(&Expr::constant(element.low));
                    self.fresh(&Expr::Constant(element.stride));
                    Instruction::Index { to, array, index, shape, length }
                }
            };
        self.emit_at(instruction, element.span);
    }

    pub(super) fn open_element(&mut self, element: &OpenElement, to: Register) {
        let [array, index] = self.operands([&element.array, &element.index]);
        let instruction = match element.yields {
            IndexResult::Row => Instruction::OpenRow { to, array, index },
            IndexResult::Aggregate | IndexResult::Word => {
                Instruction::OpenIndex { to, array, index }
            }
        };
        self.emit_at(instruction, element.span);
    }

    /// The register likely to hold the real `index` as an integer: if `index` is a loop's counter,
    /// the register in which that loop keeps its current value. The VM verifies the guess, so
    /// register 0 will do when there is no such loop.
    fn guess_at(&self, index: Register) -> u8 {
        self.counts.get(&index).and_then(|&state| state.try_into().ok()).unwrap_or(0)
    }

    fn get(&mut self, WordElement { element, index, low, shift }: WordElement, to: Register) {
        let length = narrow(element.length);
        let instruction = if let Expr::Constant(array) = element.array {
            Instruction::GetStatic {
                to,
                array: narrow(array),
                index: self.operand(index),
                low,
                shift,
                length,
            }
        } else {
            let [array, index] = self.operands([&element.array, index]);
            Instruction::Get { to, array, index, low, shift, length }
        };
        self.emit_at(instruction, element.span);
    }

    fn set(&mut self, WordElement { element, index, low, shift }: WordElement, value: &Expr) {
        let length = narrow(element.length);
        let instruction = if let Expr::Constant(array) = element.array {
            let [index, a] = self.operands([index, value]);
            Instruction::SetStatic { array: narrow(array), index, a, low, shift, length }
        } else {
            let [array, index, a] = self.operands([&element.array, index, value]);
            Instruction::Set { array, index, a, low, shift, length }
        };
        self.emit_at(instruction, element.span);
    }
}

/// A one-word array element that `Get` or `Set` can access. The source's index is `index + shift`.
struct WordElement<'a> {
    element: &'a Element,
    index: &'a Expr,
    /// The lower bound of `index`.
    low: i8,
    shift: i8,
}

fn word_element(address: &Expr) -> Option<WordElement<'_>> {
    let Expr::Element(element) = address else { return None };
    let with = |(index, shift): (_, i8)| {
        let low = element.low.checked_sub(shift.into())?.try_into().ok()?;
        Some(WordElement { element, index, low, shift }).filter(|_| element.stride == 1)
    };
    shifted(&element.index).and_then(with).or_else(|| with((&element.index, 0)))
}

/// Splits an index such as `i + 1` into `i` and the small constant. Wrapping is ignored, since an
/// index that wraps is out of bounds anyway.
fn shifted(index: &Expr) -> Option<(&Expr, i8)> {
    match index {
        Expr::Fit(sum, Fit::Wrap, _) => shifted(sum),
        Expr::Binary(
            operation @ (Operation::Integer(arithmetic) | Operation::Real(arithmetic)),
            operands,
            _,
        ) => {
            let [base, Expr::Constant(word)] = &**operands else { return None };
            let amount = match operation {
                Operation::Real(_) => exact_integer(f64::from_bits(*word))?,
                _ => word.cast_signed(),
            };
            let amount = i8::try_from(amount).ok()?;
            match arithmetic {
                Arithmetic::Add => Some((base, amount)),
                Arithmetic::Subtract => Some((base, amount.checked_neg()?)),
                _ => None,
            }
        }
        _ => None,
    }
}

/// A one-word element of an array at a fixed address, indexed by the real `index + shift`.
#[derive(Clone, Copy)]
struct RealElement<'a> {
    array: u32,
    index: &'a Expr,
    low: i8,
    shift: i8,
    length: u32,
    span: Span,
}

fn real_element(address: &Expr) -> Option<RealElement<'_>> {
    let Expr::Element(element) = address else { return None };
    let Element {
        array: Expr::Constant(array),
        index: Expr::RealToInteger(real, _),
        stride: 1,
        ..
    } = &**element
    else {
        return None;
    };
    let (index, shift) = shifted(real).unwrap_or((real, 0));
    let (low, length) = (element.low.try_into().ok()?, narrow(element.length));
    Some(RealElement { array: narrow(*array), index, low, shift, length, span: element.span })
}

/// One word of a multi-word element, as in `alunos[i].nota`, of an array at a fixed address.
struct StaticField<'a> {
    element: &'a Element,
    /// The address of the accessed word in the array's first element.
    field: u32,
    low: i8,
    stride: u16,
}

fn static_field(address: &Expr) -> Option<StaticField<'_>> {
    let (Expr::Element(element), offset) = split_offset(address) else { return None };
    let Expr::Constant(array) = element.array else { return None };
    let (low, stride) = (element.low.try_into().ok()?, element.stride.try_into().ok()?);
    (stride > 1).then(|| StaticField {
        element,
        field: narrow(array).saturating_add(offset),
        low,
        stride,
    })
}

fn open_word(address: &Expr) -> Option<&OpenElement> {
    match address {
        Expr::OpenElement(element) if element.yields == IndexResult::Word => Some(element),
        _ => None,
    }
}

fn split_offset(address: &Expr) -> (&Expr, u32) {
    match address {
        Expr::Offset(base, words) => (base, narrow(*words)),
        _ => (address, 0),
    }
}
