//! The instruction set, which is its own specification.
//!
//! An instruction is 16 bytes, so constants, addresses and bounds sit inside it. Below, `to`, `a`
//! and `b` are registers of the running call, `k` is a constant and `M[x]` is the word at address
//! `x`. Integer operations fail on overflow, and real ones on a result that is not finite, unless
//! `ieee`. Each jump that is taken, and each call, uses one step.

use std::cmp::Ordering;

use crate::runtime::Word;

/// A word of the running call. Register 0 says where to return; parameters start at 1.
pub type Register = u16;

/// The index of an instruction.
pub type Target = u32;

/// Addresses from here up are positions in the call stack; those below, in the data segment.
pub const STACK_ADDRESS: Word = 1 << 40;

/// What becomes of an integer result that needs more than 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// It is kept.
    Wide,
    /// It is an error.
    Narrow,
    /// It is cut to them.
    Wrapping,
}

/// Some of the three ways in which two numbers can compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Orderings(u8);

impl Orderings {
    pub fn new([less, equal, greater]: [bool; 3]) -> Self {
        Self(u8::from(less) | u8::from(equal) << 1 | u8::from(greater) << 2)
    }

    #[inline(always)]
    pub fn includes(self, ordering: Ordering) -> bool {
        self.0 >> (ordering as i8 + 1) & 1 == 1
    }
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instruction {
    /// `to = a`
    Move { to: Register, a: Register },
    /// `to = k`
    Constant { to: Register, k: Word },
    /// `to =` the program's long text number `index`
    Text { to: Register, index: u32 },
    /// `to =` the main program's register `global`
    GetGlobal { to: Register, global: Register },
    /// The main program's register `global = a`
    SetGlobal { global: Register, a: Register },

    /// `to =` the address of `a`
    AddressOf { to: Register, a: Register },
    /// `to = M[address + offset]`
    Load { to: Register, address: Register, offset: u32 },
    /// `M[address + offset] = a`
    Store { address: Register, offset: u32, a: Register },
    /// `to =` the address that the pointer `a` leads to; fails if it is nil or was disposed of
    Dereference { to: Register, a: Register },
    /// Copies `words` words from address `from` to address `into`.
    Copy { into: Register, from: Register, words: u32 },
    /// `owner =` the address of `words` new zeroed words
    Allocate { owner: Register, words: Register },
    /// Frees what `owner` and all later registers were allocated.
    Release { owner: Register },

    // Each of these fails unless `low <= index < low + length`. Let `i = index - low`.
    // A constant that the program adds to the index is taken from `low`; `shift` tells it for errors.
    /// `to = array + i * stride`, with `low` and `stride` in the two registers from `shape`
    Index { to: Register, array: Register, index: Register, shape: Register, length: u32 },
    /// `to = array + i * stride`
    Row { to: Register, array: Register, index: Register, low: i8, length: u32, stride: u32 },
    /// `to = array + i * stride`, for an array at a fixed address
    StaticRow { to: Register, array: u32, index: Register, low: i8, length: u32, stride: u16 },
    /// `to = M[array + i]`
    Get { to: Register, array: Register, index: Register, low: i8, shift: i8, length: u32 },
    /// `M[array + i] = a`
    Set { array: Register, index: Register, a: Register, low: i8, shift: i8, length: u32 },
    /// `to = M[array + i]`, for an array at a fixed address
    GetStatic { to: Register, array: u32, index: Register, low: i8, shift: i8, length: u32 },
    /// `M[array + i] = a`, for an array at a fixed address
    SetStatic { array: u32, index: Register, a: Register, low: i8, shift: i8, length: u32 },
    /// Like `GetStatic`, for the real `index + shift`, which must be whole. If the register `guess`
    /// holds `index` as an integer, as the state of a counted loop does, that spares converting it.
    GetStaticAtReal { to: Register, array: u32, index: Register, guess: u8, low: i8, shift: i8, length: u32 },
    /// Like `SetStatic`, likewise
    SetStaticAtReal { array: u32, index: Register, guess: u8, a: Register, low: i8, shift: i8, length: u32 },
    /// `to = M[field + i * stride]`, for a field of the records of an array at a fixed address
    GetField { to: Register, field: u32, index: Register, low: i8, length: u32, stride: u16 },
    /// `M[field + i * stride] = a`, likewise
    SetField { field: u32, index: Register, a: Register, low: i8, length: u32, stride: u16 },

    // Each of these takes its bounds and stride from the shape of the open array in `array`.
    /// `to =` the open array that is left after `index`
    OpenRow { to: Register, array: Register, index: Register },
    /// `to = elements + i * stride`
    OpenIndex { to: Register, array: Register, index: Register },
    /// `to = M[elements + i]`
    GetOpen { to: Register, array: Register, index: Register },
    /// `M[elements + i] = a`
    SetOpen { array: Register, index: Register, a: Register },

    /// `to = a + b`
    Add { to: Register, a: Register, b: Register },
    /// `to = a + k`
    AddConstant { to: Register, a: Register, k: i64 },
    /// `to = a - b`
    Subtract { to: Register, a: Register, b: Register },
    /// `to = a * b`
    Multiply { to: Register, a: Register, b: Register },
    /// `to = a * k`
    MultiplyConstant { to: Register, a: Register, k: i64 },
    /// `to = a / b`, toward zero
    Divide { to: Register, a: Register, b: Register },
    /// `to = a % b`, with the sign of `a`
    Remainder { to: Register, a: Register, b: Register },

    // Each of these gives 32 bits. `width` says what becomes of a larger result.
    /// `to = a + b`
    Add32 { to: Register, a: Register, b: Register, width: Width },
    /// `to = a + k`
    AddConstant32 { to: Register, a: Register, k: i64, width: Width },
    /// `to = a - b`
    Subtract32 { to: Register, a: Register, b: Register, width: Width },
    /// `to = a * b`
    Multiply32 { to: Register, a: Register, b: Register, width: Width },
    /// `to = a * k`
    MultiplyConstant32 { to: Register, a: Register, k: i64, width: Width },
    /// `to = a`; fails unless `low <= a <= low + extent`
    Confine { to: Register, a: Register, low: i32, extent: u32 },

    /// `to = a & b`
    And { to: Register, a: Register, b: Register },
    /// `to = a | b`
    Or { to: Register, a: Register, b: Register },
    /// `to = 1 - a`, for a logical `a`
    Not { to: Register, a: Register },

    /// `to =` the real equal to the integer `a`
    IntegerToReal { to: Register, a: Register },
    /// `to =` the integer equal to the real `a`; fails if there is none
    RealToInteger { to: Register, a: Register },
    /// `to = a + b`
    AddReal { to: Register, a: Register, b: Register, ieee: bool },
    /// `to = a + k`
    AddRealConstant { to: Register, a: Register, k: f64, ieee: bool },
    /// `to = a - b`
    SubtractReal { to: Register, a: Register, b: Register, ieee: bool },
    /// `to = a * b`
    MultiplyReal { to: Register, a: Register, b: Register, ieee: bool },
    /// `to = a * k`
    MultiplyRealConstant { to: Register, a: Register, k: f64, ieee: bool },
    /// `to = a / b`
    DivideReal { to: Register, a: Register, b: Register, ieee: bool },
    /// `to = a * b + c`, rounded twice
    MultiplyAddReal { to: Register, a: Register, b: Register, c: Register, ieee: bool },
    /// `to = a * b - c`, rounded twice
    MultiplySubtractReal { to: Register, a: Register, b: Register, c: Register, ieee: bool },
    /// `to = c - a * b`, rounded twice
    SubtractProductReal { to: Register, a: Register, b: Register, c: Register, ieee: bool },
    /// `to =` the square root of `a`; fails if `a` is negative
    SquareRoot { to: Register, a: Register },

    /// `to =` the length of the text `a`
    Length { to: Register, a: Register },

    // Each conditional jump is taken if its test gives `when`.
    Jump { target: Target },
    /// `a` is true
    JumpIf { a: Register, when: bool, target: Target },
    /// `a == b`
    JumpEqual { a: Register, b: Register, when: bool, target: Target },
    /// `a == k`
    JumpEqualConstant { a: Register, k: i64, when: bool, target: Target },
    /// `a < b`
    JumpLess { a: Register, b: Register, when: bool, target: Target },
    /// `a < k`
    JumpLessConstant { a: Register, k: i64, when: bool, target: Target },
    /// `a == b`
    JumpEqualReal { a: Register, b: Register, when: bool, target: Target },
    /// `a < b`
    JumpLessReal { a: Register, b: Register, when: bool, target: Target },
    /// `a < k`
    JumpLessRealConstant { a: Register, k: f64, when: bool, target: Target },
    /// `a <= b`
    JumpAtMostReal { a: Register, b: Register, when: bool, target: Target },
    /// `a <= k`
    JumpAtMostRealConstant { a: Register, k: f64, when: bool, target: Target },
    /// `a = a + b`, then jumps if `a` compares with `limit` in one of the ways in `when`.
    AddAndJump { a: Register, b: Register, limit: Register, width: Width, when: Orderings, target: Target },

    /// The three registers from `state` hold the first value, the last and the step. Jumps if there
    /// is no turn; else replaces the last by how many turns follow this one, and sets `counter`.
    StartCount { state: Register, counter: Register, target: Target },
    /// If a turn is left, advances the value, sets `counter` and jumps.
    NextTurn { state: Register, counter: Register, target: Target },
    /// Like `StartCount`, for reals; a step of zero has no turn. A fourth register tells whether
    /// all three were whole, and are now the state of a count of integers.
    StartRealCount { state: Register, counter: Register, target: Target },
    /// If one more step does not pass the last value, takes it, sets `counter` and jumps.
    NextRealTurn { state: Register, counter: Register, target: Target },

    /// Calls the code at `target`, whose register 0 is `frame`. Its result goes `to`.
    Call { to: Register, frame: Register, target: Target },
    /// `to =` the code at `target`, together with the call whose register 1 has the address `a`
    Closure { to: Register, a: Register, target: Target },
    /// Like `Call`, for the closure `a`, whose address goes to the callee's register `link`.
    CallClosure { to: Register, frame: Register, a: Register, link: Register },
    /// Unless `a` is zero, goes on at that closure's code, in that closure's call.
    Goto { a: Register },
    /// `to =` the program's native number `native`, given the registers in `arguments`
    Native { to: Register, native: u16, arguments: [Register; 4] },
    /// Leaves the running call, with `a` as its result.
    Return { a: Register },
    /// Ends the program.
    Halt,
    /// Ends the program with its error number `index`.
    Fail { index: u32 },
    /// Tells the observer that the run is at its probe number `index`, and shows it `a`.
    Probe { index: u32, a: Register },
}

const _: () = assert!(size_of::<Instruction>() == 16);

impl Instruction {
    /// Where in its own routine it may jump to.
    pub fn target_mut(&mut self) -> Option<&mut Target> {
        match self {
            Self::Jump { target }
            | Self::JumpIf { target, .. }
            | Self::JumpEqual { target, .. }
            | Self::JumpEqualConstant { target, .. }
            | Self::JumpLess { target, .. }
            | Self::JumpLessConstant { target, .. }
            | Self::JumpEqualReal { target, .. }
            | Self::JumpLessReal { target, .. }
            | Self::JumpLessRealConstant { target, .. }
            | Self::JumpAtMostReal { target, .. }
            | Self::JumpAtMostRealConstant { target, .. }
            | Self::AddAndJump { target, .. }
            | Self::StartCount { target, .. }
            | Self::NextTurn { target, .. }
            | Self::StartRealCount { target, .. }
            | Self::NextRealTurn { target, .. } => Some(target),
            _ => None,
        }
    }
}
