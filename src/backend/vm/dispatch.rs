//! The dispatch loop. [`Instruction`] says what each arm must do.
//!
//! The loop calls no function, so its state stays in processor registers. An instruction that fails
//! or needs the runtime changes nothing and exits the loop, and [`super::slow_path`] takes over.

use std::cell::Cell;

use super::numbers::{has_passed, remainder, small_integer, whole_count};
use super::stack::{Closure, Registers, ReturnLink};
use crate::backend::bytecode::{Instruction, STACK_ADDRESS};
use crate::runtime::library::array::OpenArray;
use crate::runtime::library::math::exact_integer;
use crate::runtime::{DataSegment, Text, Word};

/// The position of a run: its program counter, its frame and its remaining step budget.
#[derive(Clone, Copy, Default)]
pub struct Cursor {
    /// The index of the next instruction to run.
    pub pc: usize,
    /// The stack index of the running call's register 0.
    pub base: usize,
    pub steps_left: u64,
}

/// Why the dispatch loop could not run the instruction at the cursor.
#[derive(Clone, Copy)]
pub enum LoopExit {
    OutOfSteps,
    StackFull,
    SlowPath,
}

#[inline(never)]
pub fn dispatch(
    code: &[Instruction],
    stack: &[Cell<Word>],
    data: &mut [Word],
    cursor: &mut Cursor,
) -> LoopExit {
    use Instruction as I;

    let (mut base, mut steps_left) = (cursor.base, cursor.steps_left);
    let Some(mut r) = Registers::at(stack, base) else { return LoopExit::StackFull };
    assert!(matches!(code.last(), Some(I::Halt)));
    let from = |pc: usize| {
        assert!(pc < code.len());
        code[pc..].iter()
    };
    let mut upcoming = from(cursor.pc);

    let exit = 'run: loop {
        macro_rules! or_slow_path {
            ($option:expr) => {
                match $option {
                    Some(value) => value,
                    None => break 'run LoopExit::SlowPath,
                }
            };
        }
        macro_rules! or_grow {
            ($base:expr) => {
                match Registers::at(stack, $base) {
                    Some(registers) => registers,
                    None => break 'run LoopExit::StackFull,
                }
            };
        }
        macro_rules! step {
            () => {
                match steps_left.checked_sub(1) {
                    Some(left) => steps_left = left,
                    None => break 'run LoopExit::OutOfSteps,
                }
            };
        }
        macro_rules! go_to {
            ($target:expr) => {
                upcoming = from($target as usize)
            };
        }
        macro_rules! jump_if {
            ($condition:expr, $target:ident) => {
                if $condition {
                    step!();
                    go_to!($target);
                }
            };
        }
        macro_rules! next_iteration {
            ($state:ident, $target:ident, |$value:ident| $set_counter:expr) => {
                if let Some(iterations_left) = r.word($state.wrapping_add(1)).checked_sub(1) {
                    jump_if!(true, $target);
                    let $value = r.get::<i64>($state).wrapping_add(r.get($state.wrapping_add(2)));
                    r.set($state, $value);
                    r.set_word($state.wrapping_add(1), iterations_left);
                    $set_counter;
                }
            };
        }
        // Enters a call whose register 0 is `$frame`.
        macro_rules! call {
            ($to:ident, $frame:ident, $target:expr) => {{
                let callee = or_grow!(base + usize::from($frame));
                step!();
                let pc = (code.len() - upcoming.len()) as u32;
                callee.set_word(0, ReturnLink { pc, distance: $frame, result: $to }.pack());
                (r, base) = (callee, base + usize::from($frame));
                go_to!($target);
            }};
        }
        // The bounds-checked distance of an index from its lower bound.
        macro_rules! position {
            ($index:ident, $low:expr, $length:ident) => {{
                let position = r.get::<i64>($index).wrapping_sub($low.into()).cast_unsigned();
                or_slow_path!((position < $length.into()).then_some(position))
            }};
        }
        // The bounds-checked distance of a real index from its lower bound.
        macro_rules! real_position {
            ($index:ident or $guess:ident + $shift:ident, $low:ident, $length:ident) => {{
                let (real, guess) = (r.real($index), r.get::<i64>($guess.into()));
                // The processor predicts this branch, so the access need not wait for real
                // arithmetic.
                let index = match guess as f64 == real {
                    true => guess.wrapping_add($shift.into()),
                    false => or_slow_path!(small_integer(real + f64::from($shift))),
                };
                let position = index.wrapping_sub($low.into()).cast_unsigned();
                or_slow_path!((position < $length.into()).then_some(position as usize))
            }};
        }
        // Gives an open array, the bounds-checked distance of an index from its lower bound, and
        // the stride.
        macro_rules! open {
            ($array:ident, $index:ident) => {{
                let array = r.get::<OpenArray>($array);
                let dimension = array.first_dimension(data);
                (array, or_slow_path!(dimension.position(r.get($index))), dimension.stride)
            }};
        }
        macro_rules! integer {
            ($to:ident = $checked:path[$a:ident, $b:expr] $(as $width:ident)?) => {
                r.set($to, or_slow_path!($checked(r.get($a), $b)$(.and_then(|wide| $width.fit(wide)))?))
            };
        }
        macro_rules! real {
            ($to:ident = $value:expr, $ieee:expr) => {{
                let value: f64 = $value;
                r.set($to, or_slow_path!((value.is_finite() || $ieee).then_some(value)))
            }};
        }

        // SAFETY: as asserted above, `upcoming` is never given an empty slice, and its last
        // instruction is `Halt`, which leaves the loop. Checking here costs a sixth of the time.
        let instruction = unsafe { upcoming.next().unwrap_unchecked() };
        match *instruction {
            I::Move { to, a } => r.set_word(to, r.word(a)),
            I::Constant { to, k } => r.set_word(to, k),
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
            I::Dereference { to, a } => {
                r.set_word(to, or_slow_path!(DataSegment::follow(data, r.word(a))) as Word)
            }

            I::Index { to, array, index, shape, length } => {
                let position = position!(index, r.get::<i64>(shape), length);
                r.set_word(to, r.word(array) + position * r.word(shape.wrapping_add(1)));
            }
            I::Row { to, array, index, low, length, stride } => {
                r.set_word(to, r.word(array) + position!(index, low, length) * Word::from(stride))
            }
            I::StaticRow { to, array, index, low, length, stride } => r.set_word(
                to,
                Word::from(array) + position!(index, low, length) * Word::from(stride),
            ),
            I::Get { to, array, index, low, length, .. } => {
                r.set_word(to, data[(r.word(array) + position!(index, low, length)) as usize])
            }
            I::Set { array, index, a, low, length, .. } => {
                data[(r.word(array) + position!(index, low, length)) as usize] = r.word(a)
            }
            I::GetStatic { to, array, index, low, length, .. } => {
                r.set_word(to, data[array as usize + position!(index, low, length) as usize])
            }
            I::SetStatic { array, index, a, low, length, .. } => {
                data[array as usize + position!(index, low, length) as usize] = r.word(a)
            }
            I::GetStaticAtReal { to, array, index, guess, low, shift, length } => r.set_word(
                to,
                data[array as usize + real_position!(index or guess + shift, low, length)],
            ),
            I::SetStaticAtReal { array, index, guess, a, low, shift, length } => {
                data[array as usize + real_position!(index or guess + shift, low, length)] =
                    r.word(a)
            }
            I::GetField { to, field, index, low, length, stride } => {
                r.set_word(
                    to,
                    data[field as usize
                        + (position!(index, low, length) * Word::from(stride)) as usize],
                );
            }
            I::SetField { field, index, a, low, length, stride } => {
                data[field as usize
                    + (position!(index, low, length) * Word::from(stride)) as usize] = r.word(a);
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

            I::Add { to, a, b } => integer!(to = i64::checked_add[a, r.get(b)]),
            I::AddConstant { to, a, k } => integer!(to = i64::checked_add[a, k]),
            I::Subtract { to, a, b } => integer!(to = i64::checked_sub[a, r.get(b)]),
            I::Multiply { to, a, b } => integer!(to = i64::checked_mul[a, r.get(b)]),
            I::MultiplyConstant { to, a, k } => integer!(to = i64::checked_mul[a, k]),
            I::Divide { to, a, b } => integer!(to = i64::checked_div[a, r.get(b)]),
            I::Remainder { to, a, b } => integer!(to = remainder[a, r.get(b)]),
            I::Add32 { to, a, b, width } => integer!(to = i64::checked_add[a, r.get(b)] as width),
            I::AddConstant32 { to, a, k, width } => integer!(to = i64::checked_add[a, k] as width),
            I::Subtract32 { to, a, b, width } => {
                integer!(to = i64::checked_sub[a, r.get(b)] as width)
            }
            I::Multiply32 { to, a, b, width } => {
                integer!(to = i64::checked_mul[a, r.get(b)] as width)
            }
            I::MultiplyConstant32 { to, a, k, width } => {
                integer!(to = i64::checked_mul[a, k] as width)
            }
            I::Confine { to, a, low, extent } => {
                let distance = r.get::<i64>(a).wrapping_sub(low.into()).cast_unsigned();
                r.set_word(to, or_slow_path!((distance <= extent.into()).then(|| r.word(a))));
            }
            I::And { to, a, b } => r.set_word(to, r.word(a) & r.word(b)),
            I::Or { to, a, b } => r.set_word(to, r.word(a) | r.word(b)),
            I::Not { to, a } => r.set_word(to, r.word(a) ^ 1),

            I::IntegerToReal { to, a } => r.set(to, r.get::<i64>(a) as f64),
            I::RealToInteger { to, a } => r.set(to, or_slow_path!(exact_integer(r.real(a)))),
            I::AddReal { to, a, b, ieee } => real!(to = r.real(a) + r.real(b), ieee),
            I::AddRealConstant { to, a, k, ieee } => real!(to = r.real(a) + k, ieee),
            I::SubtractReal { to, a, b, ieee } => real!(to = r.real(a) - r.real(b), ieee),
            I::MultiplyReal { to, a, b, ieee } => real!(to = r.real(a) * r.real(b), ieee),
            I::MultiplyRealConstant { to, a, k, ieee } => real!(to = r.real(a) * k, ieee),
            I::DivideReal { to, a, b, ieee } => real!(to = r.real(a) / r.real(b), ieee),
            I::MultiplyAddReal { to, a, b, c, ieee } => {
                real!(to = r.real(a) * r.real(b) + r.real(c), ieee)
            }
            I::MultiplySubtractReal { to, a, b, c, ieee } => {
                real!(to = r.real(a) * r.real(b) - r.real(c), ieee)
            }
            I::SubtractProductReal { to, a, b, c, ieee } => {
                real!(to = r.real(c) - r.real(a) * r.real(b), ieee)
            }
            I::SquareRoot { to, a } => real!(to = r.real(a).sqrt(), false),

            I::Length { to, a } => r.set_word(to, r.get::<Text>(a).length() as Word),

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
                jump_if!((r.real(a) == r.real(b)) == when, target)
            }
            I::JumpLessReal { a, b, when, target } => {
                jump_if!((r.real(a) < r.real(b)) == when, target)
            }
            I::JumpLessRealConstant { a, k, when, target } => {
                jump_if!((r.real(a) < k) == when, target)
            }
            I::JumpAtMostReal { a, b, when, target } => {
                jump_if!((r.real(a) <= r.real(b)) == when, target)
            }
            I::JumpAtMostRealConstant { a, k, when, target } => {
                jump_if!((r.real(a) <= k) == when, target)
            }
            I::AddAndJump { a, b, limit, width, when, target } => {
                let sum = or_slow_path!(
                    r.get::<i64>(a).checked_add(r.get(b)).and_then(|wide| width.fit(wide))
                );
                jump_if!(when.includes(sum.cmp(&r.get(limit))), target);
                r.set(a, sum);
            }

            I::StartCount { state, counter, target } => {
                let [first, last, step] =
                    [0, 1, 2].map(|field| r.get::<i64>(state.wrapping_add(field)));
                let iterations_left =
                    or_slow_path!(first.abs_diff(last).checked_div(step.unsigned_abs()));
                if if step > 0 { first > last } else { first < last } {
                    jump_if!(true, target);
                } else {
                    r.set_word(state.wrapping_add(1), iterations_left);
                    r.set(counter, first);
                }
            }
            I::NextTurn { state, counter, target } => {
                next_iteration!(state, target, |value| r.set(counter, value))
            }
            I::StartRealCount { state, counter, target } => {
                let [first, last, step] = [0, 1, 2].map(|field| r.real(state.wrapping_add(field)));
                if step == 0.0 || has_passed(first, last, step) {
                    jump_if!(true, target);
                } else {
                    r.set(counter, first);
                    let whole = whole_count(first, last, step);
                    r.set(state.wrapping_add(3), whole.is_some());
                    for (field, value) in (0..).zip(whole.into_iter().flatten()) {
                        r.set(state.wrapping_add(field), value);
                    }
                }
            }
            I::NextRealTurn { state, counter, target } if r.get(state.wrapping_add(3)) => {
                next_iteration!(state, target, |value| r.set(counter, value as f64))
            }
            I::NextRealTurn { state, counter, target } => {
                let [value, last, step] = [0, 1, 2].map(|field| r.real(state.wrapping_add(field)));
                if !has_passed(value + step, last, step) {
                    jump_if!(true, target);
                    r.set(state, value + step);
                    r.set(counter, value + step);
                }
            }

            I::Call { to, frame, target } => call!(to, frame, target),
            I::Closure { to, a, target } => {
                r.set_word(to, Closure { locals: r.word(a), target }.pack())
            }
            I::CallClosure { to, frame, a, link } => {
                let Closure { locals, target } = Closure::unpack(r.word(a));
                call!(to, frame, target);
                r.set_word(link, locals);
            }
            I::Goto { a } if r.word(a) == 0 => {}
            I::Goto { a } => {
                let label = Closure::unpack(r.word(a));
                let owner = or_grow!(label.base());
                step!();
                (r, base) = (owner, label.base());
                go_to!(label.target);
            }
            I::Return { a } => {
                let link = ReturnLink::unpack(r.word(0));
                let caller = or_grow!(base - usize::from(link.distance));
                caller.set_word(link.result, r.word(a));
                (r, base) = (caller, base - usize::from(link.distance));
                go_to!(link.pc);
            }

            I::Text { .. }
            | I::Copy { .. }
            | I::Allocate { .. }
            | I::Release { .. }
            | I::Native { .. }
            | I::Probe { .. }
            | I::Halt
            | I::Fail { .. } => {
                break LoopExit::SlowPath;
            }
        }
    };
    *cursor = Cursor { pc: code.len() - upcoming.len() - 1, base, steps_left };
    exit
}
