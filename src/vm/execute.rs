//! The dispatch loop. [`Instruction`] says what each arm must do.

use std::cell::Cell;

use super::stack::{Closure, Link, WINDOW};
use super::{Machine, faults};
use crate::bytecode::{Instruction, Register, STACK_ADDRESS};
use crate::diagnostics::catalog::Fault;
use crate::runtime::library::array::OpenArray;
use crate::runtime::library::math::exact_integer;
use crate::runtime::{Data, Stop, Value, Word};

/// Why the loop ended. But for `Paused`, the program counter stays on the instruction that ended it.
pub enum Exit {
    Paused,
    StackFull,
    Stopped(Stop),
    Halted,
    /// With the program's error of this number.
    Failed(usize),
}

/// The running call's registers. They are cells, as addresses and globals reach the same words.
#[derive(Clone, Copy)]
struct Registers<'a>(&'a [Cell<Word>; WINDOW]);

impl<'a> Registers<'a> {
    #[inline(always)]
    fn at(stack: &'a [Cell<Word>], base: usize) -> Option<Self> {
        stack.get(base..base + WINDOW)?.try_into().ok().map(Self)
    }

    #[inline(always)]
    fn word(self, register: Register) -> Word {
        self.0[usize::from(register)].get()
    }

    #[inline(always)]
    fn get<T: Value>(self, register: Register) -> T {
        T::from_word(self.word(register))
    }

    #[inline(always)]
    fn set_word(self, register: Register, word: Word) {
        self.0[usize::from(register)].set(word);
    }

    #[inline(always)]
    fn set(self, register: Register, value: impl Value) {
        self.set_word(register, value.into_word());
    }
}

impl Machine<'_> {
    /// Runs until an instruction needs help, or until it would take more than `budget` steps.
    pub(super) fn execute(&mut self, budget: u64) -> Exit {
        use Instruction as I;

        let code = self.program.code.as_slice();
        let stack = Cell::from_mut(self.stack.words.as_mut_slice()).as_slice_of_cells();
        let mut data = self.runtime.data.words.as_mut_slice();
        let (mut pc, mut base, mut steps_left) = (self.pc, self.stack.base, budget);
        let Some(mut r) = Registers::at(stack, base) else { return Exit::StackFull };

        let exit = 'run: loop {
            macro_rules! stop {
                ($stop:expr) => {
                    break 'run Exit::Stopped($stop)
                };
            }
            macro_rules! step {
                () => {
                    match steps_left.checked_sub(1) {
                        Some(left) => steps_left = left,
                        None => break 'run Exit::Paused,
                    }
                };
            }
            macro_rules! jump_if {
                ($condition:expr, $target:ident) => {
                    if $condition {
                        step!();
                        pc = $target as usize;
                        continue 'run;
                    }
                };
            }
            // The distance of an index from its lower bound.
            macro_rules! position {
                ($index:ident, $low:expr, $length:ident) => {{
                    let (index, low) = (r.get::<i64>($index), i64::from($low));
                    match index.wrapping_sub(low).cast_unsigned() {
                        position if position < Word::from($length) => position,
                        _ => stop!(faults::index(index, low, $length.into())),
                    }
                }};
            }
            // An open array, the distance of an index from its lower bound, and its stride.
            macro_rules! open {
                ($array:ident, $index:ident) => {{
                    let (array, index) = (r.get::<OpenArray>($array), r.get::<i64>($index));
                    let dimension = array.first_dimension(data);
                    match dimension.position(index) {
                        Some(position) => (array, position, dimension.stride),
                        None => stop!(faults::index(index, dimension.low, dimension.length)),
                    }
                }};
            }
            // Enters a call, once `$prepare` has had the callee's registers.
            macro_rules! call {
                ($to:ident, $frame:ident, $target:expr, $prepare:expr) => {{
                    let Some(callee) = Registers::at(stack, base + usize::from($frame)) else {
                        break 'run Exit::StackFull;
                    };
                    step!();
                    callee.set_word(
                        0,
                        Link { pc: pc as u32 + 1, distance: $frame, result: $to }.pack(),
                    );
                    $prepare(callee);
                    (r, base, pc) = (callee, base + usize::from($frame), $target as usize);
                    continue 'run;
                }};
            }
            macro_rules! integer {
                ($to:ident = $a:ident $operator:literal $b:expr, $checked:path) => {{
                    let (a, b): (i64, i64) = (r.get($a), $b);
                    match $checked(a, b) {
                        Some(result) => r.set($to, result),
                        None => stop!(faults::integer(a, $operator, b)),
                    }
                }};
            }
            macro_rules! narrow {
                ($to:ident = $a:ident $operator:literal $b:expr, $checked:path, $wraps:ident) => {{
                    let (a, b): (i64, i64) = (r.get($a), $b);
                    match $checked(a, b) {
                        Some(wide) if i64::from(wide as i32) == wide || $wraps => {
                            r.set($to, i64::from(wide as i32))
                        }
                        _ => stop!(faults::integer(a, $operator, b)),
                    }
                }};
            }
            macro_rules! real {
                ($to:ident = $a:ident $operator:tt $b:expr, $ieee:ident) => {{
                    let (a, b): (f64, f64) = (r.get($a), $b);
                    match a $operator b {
                        result if result.is_finite() || $ieee => r.set($to, result),
                        _ => stop!(faults::real(a, b)),
                    }
                }};
            }
            // Ends an instruction that used the runtime, which may have moved the data segment.
            macro_rules! after_runtime {
                () => {{
                    if self.runtime.needs_pause() {
                        pc += 1;
                        break 'run Exit::Paused;
                    }
                    data = self.runtime.data.words.as_mut_slice();
                }};
            }

            match code[pc] {
                I::Move { to, a } => r.set_word(to, r.word(a)),
                I::Constant { to, k } => r.set_word(to, k),
                I::Text { to, index } => {
                    r.set_word(to, self.texts.as_deref().unwrap_or_default()[index as usize])
                }
                I::GetGlobal { to, global } => r.set_word(to, stack[usize::from(global)].get()),
                I::SetGlobal { global, a } => stack[usize::from(global)].set(r.word(a)),

                I::AddressOf { to, a } => {
                    r.set_word(to, STACK_ADDRESS + (base + usize::from(a)) as Word)
                }
                I::Load { to, address, offset } => match r.word(address) + Word::from(offset) {
                    address @ ..STACK_ADDRESS => r.set_word(to, data[address as usize]),
                    address => r.set_word(to, stack[(address - STACK_ADDRESS) as usize].get()),
                },
                I::Store { address, offset, a } => match r.word(address) + Word::from(offset) {
                    address @ ..STACK_ADDRESS => data[address as usize] = r.word(a),
                    address => stack[(address - STACK_ADDRESS) as usize].set(r.word(a)),
                },
                I::Dereference { to, a } => match Data::follow(data, r.word(a)) {
                    Ok(address) => r.set_word(to, address as Word),
                    Err(stop) => stop!(stop),
                },
                I::Copy { into, from, words } => {
                    let from = r.word(from) as usize;
                    data.copy_within(from..from + words as usize, r.word(into) as usize);
                    self.runtime.exert(words as usize);
                    after_runtime!();
                }
                I::Allocate { owner, words } => {
                    let (runtime, words) = (&mut self.runtime, r.word(words));
                    match runtime.data.allocate(
                        base + usize::from(owner),
                        words,
                        &mut runtime.quota,
                    ) {
                        Ok(address) => r.set_word(owner, address as Word),
                        Err(stop) => stop!(stop),
                    }
                    runtime.exert(words as usize);
                    after_runtime!();
                }
                I::Release { owner } => {
                    self.runtime.data.release(base + usize::from(owner), &mut self.runtime.quota);
                    after_runtime!();
                }

                I::Index { to, array, index, shape, length } => {
                    let position = position!(index, r.get::<i64>(shape), length);
                    r.set_word(to, r.word(array) + position * r.word(shape + 1));
                }
                I::Row { to, array, index, low, length, stride } => {
                    r.set_word(
                        to,
                        r.word(array) + position!(index, low, length) * Word::from(stride),
                    );
                }
                I::StaticRow { to, array, index, low, length, stride } => {
                    r.set_word(
                        to,
                        Word::from(array) + position!(index, low, length) * Word::from(stride),
                    );
                }
                I::Get { to, array, index, low, length } => {
                    r.set_word(to, data[(r.word(array) + position!(index, low, length)) as usize]);
                }
                I::Set { array, index, a, low, length } => {
                    data[(r.word(array) + position!(index, low, length)) as usize] = r.word(a);
                }
                I::GetStatic { to, array, index, low, length } => {
                    r.set_word(to, data[array as usize + position!(index, low, length) as usize]);
                }
                I::SetStatic { array, index, a, low, length } => {
                    data[array as usize + position!(index, low, length) as usize] = r.word(a);
                }

                I::OpenRow { to, array, index } => {
                    let (array, position, stride) = open!(array, index);
                    r.set(to, array.row(position * stride));
                }
                I::OpenIndex { to, array, index } => {
                    let (array, position, stride) = open!(array, index);
                    r.set_word(to, array.elements() as Word + position * stride);
                }
                I::GetOpen { to, array, index } => {
                    let (array, position, _) = open!(array, index);
                    r.set_word(to, data[array.elements() + position as usize]);
                }
                I::SetOpen { array, index, a } => {
                    let (array, position, _) = open!(array, index);
                    data[array.elements() + position as usize] = r.word(a);
                }

                I::Add { to, a, b } => integer!(to = a "+" r.get(b), i64::checked_add),
                I::AddConstant { to, a, k } => integer!(to = a "+" k, i64::checked_add),
                I::Subtract { to, a, b } => integer!(to = a "-" r.get(b), i64::checked_sub),
                I::Multiply { to, a, b } => integer!(to = a "*" r.get(b), i64::checked_mul),
                I::MultiplyConstant { to, a, k } => integer!(to = a "*" k, i64::checked_mul),
                I::Divide { to, a, b } => integer!(to = a "/" r.get(b), i64::checked_div),
                I::Remainder { to, a, b } => integer!(to = a "%" r.get(b), remainder),
                I::Add32 { to, a, b, wraps } => {
                    narrow!(to = a "+" r.get(b), i64::checked_add, wraps)
                }
                I::AddConstant32 { to, a, k, wraps } => {
                    narrow!(to = a "+" k, i64::checked_add, wraps)
                }
                I::Subtract32 { to, a, b, wraps } => {
                    narrow!(to = a "-" r.get(b), i64::checked_sub, wraps)
                }
                I::Multiply32 { to, a, b, wraps } => {
                    narrow!(to = a "*" r.get(b), i64::checked_mul, wraps)
                }
                I::MultiplyConstant32 { to, a, k, wraps } => {
                    narrow!(to = a "*" k, i64::checked_mul, wraps)
                }
                I::Confine { to, a, low, extent } => match r.get::<i64>(a) {
                    value if value.wrapping_sub(low.into()).cast_unsigned() <= extent.into() => {
                        r.set(to, value)
                    }
                    value => stop!(faults::range(value, low, extent)),
                },
                I::And { to, a, b } => r.set_word(to, r.word(a) & r.word(b)),
                I::Or { to, a, b } => r.set_word(to, r.word(a) | r.word(b)),
                I::Not { to, a } => r.set_word(to, r.word(a) ^ 1),

                I::IntegerToReal { to, a } => r.set(to, r.get::<i64>(a) as f64),
                I::RealToInteger { to, a } => match exact_integer(r.get(a)) {
                    Some(integer) => r.set(to, integer),
                    None => stop!(faults::fraction(r.get(a))),
                },
                I::AddReal { to, a, b, ieee } => real!(to = a + r.get(b), ieee),
                I::AddRealConstant { to, a, k, ieee } => real!(to = a + k, ieee),
                I::SubtractReal { to, a, b, ieee } => real!(to = a - r.get(b), ieee),
                I::MultiplyReal { to, a, b, ieee } => real!(to = a * r.get(b), ieee),
                I::MultiplyRealConstant { to, a, k, ieee } => real!(to = a * k, ieee),
                I::DivideReal { to, a, b, ieee } => real!(to = a / r.get(b), ieee),

                I::Jump { target } => jump_if!(true, target),
                I::JumpIf { a, when, target } => jump_if!(r.get::<bool>(a) == when, target),
                I::JumpEqual { a, b, when, target } => {
                    jump_if!((r.word(a) == r.word(b)) == when, target)
                }
                I::JumpEqualConstant { a, k, when, target } => {
                    jump_if!((r.get::<i64>(a) == k) == when, target)
                }
                I::JumpLess { a, b, when, target } => {
                    jump_if!((r.get::<i64>(a) < r.get(b)) == when, target)
                }
                I::JumpLessConstant { a, k, when, target } => {
                    jump_if!((r.get::<i64>(a) < k) == when, target)
                }
                I::JumpEqualReal { a, b, when, target } => {
                    jump_if!((r.get::<f64>(a) == r.get::<f64>(b)) == when, target)
                }
                I::JumpLessReal { a, b, when, target } => {
                    jump_if!((r.get::<f64>(a) < r.get(b)) == when, target)
                }
                I::JumpLessRealConstant { a, k, when, target } => {
                    jump_if!((r.get::<f64>(a) < k) == when, target)
                }
                I::JumpAtMostReal { a, b, when, target } => {
                    jump_if!((r.get::<f64>(a) <= r.get(b)) == when, target)
                }
                I::JumpAtMostRealConstant { a, k, when, target } => {
                    jump_if!((r.get::<f64>(a) <= k) == when, target)
                }

                I::StartCount { state, counter, target } => {
                    let [first, last, step] = [0, 1, 2].map(|field| r.get::<i64>(state + field));
                    if step == 0 {
                        stop!(Fault::ZeroStep.into());
                    }
                    jump_if!(if step > 0 { first > last } else { first < last }, target);
                    r.set_word(state + 1, first.abs_diff(last) / step.unsigned_abs());
                    r.set(counter, first);
                }
                I::NextTurn { state, counter, target } => {
                    if let Some(turns_left) = r.word(state + 1).checked_sub(1) {
                        step!();
                        let value = r.word(state).wrapping_add(r.word(state + 2));
                        r.set_word(state, value);
                        r.set_word(state + 1, turns_left);
                        r.set_word(counter, value);
                        pc = target as usize;
                        continue;
                    }
                }
                I::StartRealCount { state, counter, target } => {
                    let [first, last, step] = [0, 1, 2].map(|field| r.get::<f64>(state + field));
                    jump_if!(step == 0.0 || has_passed(first, last, step), target);
                    r.set(counter, first);
                }
                I::NextRealTurn { state, counter, target } => {
                    let [value, last, step] = [0, 1, 2].map(|field| r.get::<f64>(state + field));
                    if !has_passed(value + step, last, step) {
                        step!();
                        r.set(state, value + step);
                        r.set(counter, value + step);
                        pc = target as usize;
                        continue;
                    }
                }

                I::Call { to, frame, target } => call!(to, frame, target, |_| ()),
                I::Closure { to, a, target } => {
                    r.set_word(to, Closure { locals: r.word(a), target }.pack())
                }
                I::CallClosure { to, frame, a, link } => {
                    let Closure { locals, target } = Closure::unpack(r.word(a));
                    call!(to, frame, target, |callee: Registers| callee.set_word(link, locals));
                }
                I::Goto { a } if r.word(a) == 0 => {}
                I::Goto { a } => {
                    let label = Closure::unpack(r.word(a));
                    let Some(owner) = Registers::at(stack, label.base()) else {
                        break Exit::StackFull;
                    };
                    step!();
                    (r, base, pc) = (owner, label.base(), label.target as usize);
                    continue;
                }
                I::Native { to, native, arguments } => {
                    let arguments = arguments.map(|argument| r.word(argument));
                    match (self.program.natives[usize::from(native)].run)(
                        &mut self.runtime,
                        &arguments,
                    ) {
                        Ok(result) => r.set_word(to, result),
                        Err(stop) => stop!(stop),
                    }
                    after_runtime!();
                }
                I::Return { a } => {
                    let link = Link::unpack(r.word(0));
                    base -= usize::from(link.distance);
                    let Some(caller) = Registers::at(stack, base) else { break Exit::StackFull };
                    caller.set_word(link.result, r.word(a));
                    (r, pc) = (caller, link.pc as usize);
                    continue;
                }
                I::Halt => break Exit::Halted,
                I::Fail { index } => break Exit::Failed(index as usize),
            }
            pc += 1;
        };
        (self.pc, self.stack.base) = (pc, base);
        self.steps_taken += budget - steps_left;
        exit
    }
}

/// Unlike `checked_rem`, this has an answer for the smallest integer and -1.
#[inline(always)]
fn remainder(a: i64, b: i64) -> Option<i64> {
    (b != 0).then(|| a.wrapping_rem(b))
}

#[inline(always)]
fn has_passed(value: f64, last: f64, step: f64) -> bool {
    if step > 0.0 { value > last } else { value < last }
}
