//! The instruction set, which is its own specification.
//!
//! An instruction is 16 bytes, so constants, addresses and bounds sit inside it. Below, `to`, `a`
//! and `b` are registers of the running call, `k` is a constant and `M[x]` is the word at address
//! `x`. Integer operations fail on overflow, and real ones on a result that is not finite, unless
//! `ieee`. Each jump that is taken, and each call, uses one step.

use std::cmp::Ordering;

use crate::runtime::Word;

/// The number of a register of the running call. 0 holds the return link; parameters start at 1.
pub type Register = u16;

/// The index of an instruction.
pub type CodeIndex = u32;

/// Addresses from here up are positions in the call stack; those below, in the data segment.
pub const STACK_ADDRESS: Word = 1 << 40;

/// What happens to an integer result that needs more than 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// The result keeps all its 64 bits.
    Wide,
    /// The result is an overflow error.
    Narrow,
    /// The result wraps around to 32 bits.
    Wrapping,
}

/// A subset of {less, equal, greater}, as a bit mask.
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
    /// `global = a`, where `global` is a register of the main program
    SetGlobal { global: Register, a: Register },

    /// `to =` the address of `a`
    AddressOf { to: Register, a: Register },
    /// `to = M[address + offset]`
    Load { to: Register, address: Register, offset: u32 },
    /// `M[address + offset] = a`
    Store { address: Register, offset: u32, a: Register },
    /// `to =` the address that the pointer `a` points to; fails if `a` is nil or disposed
    Dereference { to: Register, a: Register },
    /// Copies `words` words from address `from` to address `into`.
    Copy { into: Register, from: Register, words: u32 },
    /// `owner =` the address of `words` new zeroed words
    Allocate { owner: Register, words: Register },
    /// Frees the storage allocated to `owner` and to all later registers.
    Release { owner: Register },

    // Each of these fails unless `low <= index < low + length`. Let `i = index - low`.
    // In `v[j + 1]` the 1 is folded into `low`; `shift` keeps it for the error message.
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
    /// `to = M[array + i]`, for a fixed address and the real index `index + shift`, which must be
    /// whole. Converting is skipped if register `guess` holds `index` as an integer, as the state
    /// of a counted loop does.
    GetStaticAtReal { to: Register, array: u32, index: Register, guess: u8, low: i8, shift: i8, length: u32 },
    /// `M[array + i] = a`, with a real index as in `GetStaticAtReal`.
    SetStaticAtReal { array: u32, index: Register, guess: u8, a: Register, low: i8, shift: i8, length: u32 },
    /// `to = M[field + i * stride]`, for a field in an array of records at a fixed address
    GetField { to: Register, field: u32, index: Register, low: i8, length: u32, stride: u16 },
    /// `M[field + i * stride] = a`, for a field in an array of records at a fixed address
    SetField { field: u32, index: Register, a: Register, low: i8, length: u32, stride: u16 },

    // Each of these takes its bounds and stride from the shape of the open array in `array`.
    /// `to = array[index]`, where the result is an open array with one dimension less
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
    /// `to = 1 - a`, for a boolean `a`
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

    Jump { target: CodeIndex },
    /// Jumps if `a == when`, for a boolean `a`.
    JumpIf { a: Register, when: bool, target: CodeIndex },
    /// Jumps if `(a == b) == when`.
    JumpEqual { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Jumps if `(a == k) == when`.
    JumpEqualConstant { a: Register, k: i64, when: bool, target: CodeIndex },
    /// Jumps if `(a < b) == when`.
    JumpLess { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Jumps if `(a < k) == when`.
    JumpLessConstant { a: Register, k: i64, when: bool, target: CodeIndex },
    /// Jumps if `(a == b) == when`.
    JumpEqualReal { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Jumps if `(a < b) == when`.
    JumpLessReal { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Jumps if `(a < k) == when`.
    JumpLessRealConstant { a: Register, k: f64, when: bool, target: CodeIndex },
    /// Jumps if `(a <= b) == when`.
    JumpAtMostReal { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Jumps if `(a <= k) == when`.
    JumpAtMostRealConstant { a: Register, k: f64, when: bool, target: CodeIndex },
    /// `a = a + b`, then jumps if the ordering of `a` and `limit` is in `when`.
    AddAndJump { a: Register, b: Register, limit: Register, width: Width, when: Orderings, target: CodeIndex },

    /// Enters a counted loop whose first value, last value and step are in three registers from
    /// `state`. Jumps if the loop is empty; else sets `counter`, and replaces the last value with
    /// the number of iterations after the first.
    StartCount { state: Register, counter: Register, target: CodeIndex },
    /// If the counted loop has an iteration left, advances its value, sets `counter` and jumps.
    NextTurn { state: Register, counter: Register, target: CodeIndex },
    /// Like `StartCount`, for reals; a zero step skips the loop. If all three values are whole,
    /// they become the state of an integer loop, and a fourth register records that.
    StartRealCount { state: Register, counter: Register, target: CodeIndex },
    /// Like `NextTurn`, for reals: iterates unless one more step would pass the last value.
    NextRealTurn { state: Register, counter: Register, target: CodeIndex },

    /// `to =` the result of calling `target`. The register `frame` becomes the callee's register 0.
    Call { to: Register, frame: Register, target: CodeIndex },
    /// `to =` a closure of the code at `target` and the call whose register 1 is at address `a`
    Closure { to: Register, a: Register, target: CodeIndex },
    /// Like `Call`, for the closure `a`. Passes its static link in the callee's register `link`.
    CallClosure { to: Register, frame: Register, a: Register, link: Register },
    /// Jumps to the label closure `a`, unwinding to the call that owns the label. Zero is a no-op.
    Goto { a: Register },
    /// `to =` the program's native number `native`, given the registers in `arguments`
    Native { to: Register, native: u16, arguments: [Register; 4] },
    /// Returns from the running call, with `a` as its result.
    Return { a: Register },
    /// Ends the program.
    Halt,
    /// Ends the program with the error `Executable::failures[index]`.
    Fail { index: u32 },
    /// Reports to the observer that the run reached probe `index`, with the value `a`.
    Probe { index: u32, a: Register },
}

const _: () = assert!(size_of::<Instruction>() == 16);

impl Instruction {
    /// The target of this instruction, if it is a jump within its own routine.
    pub fn target_mut(&mut self) -> Option<&mut CodeIndex> {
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
