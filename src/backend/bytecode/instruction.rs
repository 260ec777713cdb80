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
    /// An integer result keeps all its 64 bits.
    Wide,
    /// An integer result that needs more than 32 bits is an overflow error.
    Narrow,
    /// An integer result wraps around to 32 bits.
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
    /// Copies a register: `to = a`.
    Move { to: Register, a: Register },
    /// Loads a constant: `to = k`.
    Constant { to: Register, k: Word },
    /// Loads the program's long text constant number `index` into `to`.
    Text { to: Register, index: u32 },
    /// Copies the main program's register `global` into `to`.
    GetGlobal { to: Register, global: Register },
    /// Copies `a` into the main program's register `global`.
    SetGlobal { global: Register, a: Register },

    /// Puts the address of register `a` in `to`.
    AddressOf { to: Register, a: Register },
    /// Loads a word from memory: `to = M[address + offset]`.
    Load { to: Register, address: Register, offset: u32 },
    /// Stores a word in memory: `M[address + offset] = a`.
    Store { address: Register, offset: u32, a: Register },
    /// Puts in `to` the address that the pointer `a` points to. Fails if `a` is nil or disposed.
    Dereference { to: Register, a: Register },
    /// Copies `words` words from address `from` to address `into`.
    Copy { into: Register, from: Register, words: u32 },
    /// Allocates `words` zeroed words, and puts their address in `owner`.
    Allocate { owner: Register, words: Register },
    /// Frees the storage allocated to `owner` and to all later registers.
    Release { owner: Register },

    // Each of these fails unless `low <= index < low + length`. Let `i = index - low`.
    // In `v[j + 1]` the 1 is folded into `low`; `shift` keeps it for the error message.
    /// Computes an array element's address: `to = array + (index - low) * stride`, with `low` and
    /// `stride` in the two registers from `shape`.
    Index { to: Register, array: Register, index: Register, shape: Register, length: u32 },
    /// Computes an array element's address: `to = array + (index - low) * stride`.
    Row { to: Register, array: Register, index: Register, low: i8, length: u32, stride: u32 },
    /// Computes an element's address in a static array: `to = array + (index - low) * stride`.
    StaticRow { to: Register, array: u32, index: Register, low: i8, length: u32, stride: u16 },
    /// Loads a one-word array element: `to = M[array + index - low]`.
    Get { to: Register, array: Register, index: Register, low: i8, shift: i8, length: u32 },
    /// Stores a one-word array element: `M[array + index - low] = a`.
    Set { array: Register, index: Register, a: Register, low: i8, shift: i8, length: u32 },
    /// Loads an element of an array at a fixed address: `to = M[array + index - low]`.
    GetStatic { to: Register, array: u32, index: Register, low: i8, shift: i8, length: u32 },
    /// Stores an element of an array at a fixed address: `M[array + index - low] = a`.
    SetStatic { array: u32, index: Register, a: Register, low: i8, shift: i8, length: u32 },
    /// Loads into `to` an element of an array at a fixed address. The real index `index + shift`
    /// must be whole. Converting it is skipped if register `guess` holds `index` as an integer, as
    /// the state of a counted loop does.
    GetStaticAtReal { to: Register, array: u32, index: Register, guess: u8, low: i8, shift: i8, length: u32 },
    /// Stores `a` in an element of an array at a fixed address. The real index `index + shift` must
    /// be whole. Converting it is skipped if register `guess` holds `index` as an integer.
    SetStaticAtReal { array: u32, index: Register, guess: u8, a: Register, low: i8, shift: i8, length: u32 },
    /// Loads a field from a static array of records: `to = M[field + (index - low) * stride]`.
    GetField { to: Register, field: u32, index: Register, low: i8, length: u32, stride: u16 },
    /// Stores a field in a static array of records: `M[field + (index - low) * stride] = a`.
    SetField { field: u32, index: Register, a: Register, low: i8, length: u32, stride: u16 },

    // Each of these takes its bounds and stride from the shape of the open array in `array`.
    /// Selects a row of a multidimensional open array, itself an open array: `to = array[index]`.
    OpenRow { to: Register, array: Register, index: Register },
    /// Puts in `to` the address of element `index` of the open array `array`.
    OpenIndex { to: Register, array: Register, index: Register },
    /// Loads a one-word element of an open array: `to = array[index]`.
    GetOpen { to: Register, array: Register, index: Register },
    /// Stores a one-word element of an open array: `array[index] = a`.
    SetOpen { array: Register, index: Register, a: Register },

    /// Adds integers: `to = a + b`.
    Add { to: Register, a: Register, b: Register },
    /// Adds a constant to an integer: `to = a + k`.
    AddConstant { to: Register, a: Register, k: i64 },
    /// Subtracts integers: `to = a - b`.
    Subtract { to: Register, a: Register, b: Register },
    /// Multiplies integers: `to = a * b`.
    Multiply { to: Register, a: Register, b: Register },
    /// Multiplies an integer by a constant: `to = a * k`.
    MultiplyConstant { to: Register, a: Register, k: i64 },
    /// Divides integers, rounding toward zero: `to = a / b`.
    Divide { to: Register, a: Register, b: Register },
    /// Takes the remainder of an integer division: `to = a % b`, with the sign of `a`.
    Remainder { to: Register, a: Register, b: Register },

    // Each of these gives 32 bits. `width` says what becomes of a larger result.
    /// Adds integers, with a 32-bit result: `to = a + b`.
    Add32 { to: Register, a: Register, b: Register, width: Width },
    /// Adds a constant to an integer, with a 32-bit result: `to = a + k`.
    AddConstant32 { to: Register, a: Register, k: i64, width: Width },
    /// Subtracts integers, with a 32-bit result: `to = a - b`.
    Subtract32 { to: Register, a: Register, b: Register, width: Width },
    /// Multiplies integers, with a 32-bit result: `to = a * b`.
    Multiply32 { to: Register, a: Register, b: Register, width: Width },
    /// Multiplies an integer by a constant, with a 32-bit result: `to = a * k`.
    MultiplyConstant32 { to: Register, a: Register, k: i64, width: Width },
    /// Copies the integer `a` to `to` with a range check: fails unless `low <= a <= low + extent`.
    Confine { to: Register, a: Register, low: i32, extent: u32 },

    /// Bitwise and: `to = a & b`.
    And { to: Register, a: Register, b: Register },
    /// Bitwise or: `to = a | b`.
    Or { to: Register, a: Register, b: Register },
    /// Negates a boolean: `to = 1 - a`.
    Not { to: Register, a: Register },

    /// Converts the integer `a` to a real in `to`.
    IntegerToReal { to: Register, a: Register },
    /// Converts the real `a` to an integer in `to`. Fails if no integer equals it.
    RealToInteger { to: Register, a: Register },
    /// Adds reals: `to = a + b`.
    AddReal { to: Register, a: Register, b: Register, ieee: bool },
    /// Adds a constant to a real: `to = a + k`.
    AddRealConstant { to: Register, a: Register, k: f64, ieee: bool },
    /// Subtracts reals: `to = a - b`.
    SubtractReal { to: Register, a: Register, b: Register, ieee: bool },
    /// Multiplies reals: `to = a * b`.
    MultiplyReal { to: Register, a: Register, b: Register, ieee: bool },
    /// Multiplies a real by a constant: `to = a * k`.
    MultiplyRealConstant { to: Register, a: Register, k: f64, ieee: bool },
    /// Divides reals: `to = a / b`.
    DivideReal { to: Register, a: Register, b: Register, ieee: bool },
    /// Multiplies and adds reals, rounding after each operation: `to = a * b + c`.
    MultiplyAddReal { to: Register, a: Register, b: Register, c: Register, ieee: bool },
    /// Multiplies and subtracts reals, rounding after each operation: `to = a * b - c`.
    MultiplySubtractReal { to: Register, a: Register, b: Register, c: Register, ieee: bool },
    /// Subtracts a product of reals, rounding after each operation: `to = c - a * b`.
    SubtractProductReal { to: Register, a: Register, b: Register, c: Register, ieee: bool },
    /// Puts the square root of the real `a` in `to`. Fails if `a` is negative.
    SquareRoot { to: Register, a: Register },

    /// Puts the length of the text `a` in `to`.
    Length { to: Register, a: Register },

    Jump { target: CodeIndex },
    /// Jumps if `a == when`, for a boolean `a`.
    JumpIf { a: Register, when: bool, target: CodeIndex },
    /// Compares two integers, and jumps if `(a == b) == when`.
    JumpEqual { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Compares an integer with a constant, and jumps if `(a == k) == when`.
    JumpEqualConstant { a: Register, k: i64, when: bool, target: CodeIndex },
    /// Compares two integers, and jumps if `(a < b) == when`.
    JumpLess { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Compares an integer with a constant, and jumps if `(a < k) == when`.
    JumpLessConstant { a: Register, k: i64, when: bool, target: CodeIndex },
    /// Compares two reals, and jumps if `(a == b) == when`.
    JumpEqualReal { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Compares two reals, and jumps if `(a < b) == when`.
    JumpLessReal { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Compares a real with a constant, and jumps if `(a < k) == when`.
    JumpLessRealConstant { a: Register, k: f64, when: bool, target: CodeIndex },
    /// Compares two reals, and jumps if `(a <= b) == when`.
    JumpAtMostReal { a: Register, b: Register, when: bool, target: CodeIndex },
    /// Compares a real with a constant, and jumps if `(a <= k) == when`.
    JumpAtMostRealConstant { a: Register, k: f64, when: bool, target: CodeIndex },
    /// Adds the integer `b` to `a`, then jumps if the ordering of `a` and `limit` is in `when`.
    AddAndJump { a: Register, b: Register, limit: Register, width: Width, when: Orderings, target: CodeIndex },

    /// Enters a counted loop whose first value, last value and step are in three registers from
    /// `state`. Jumps if the loop is empty; else sets `counter`, and replaces the last value with
    /// the number of iterations after the first.
    StartCount { state: Register, counter: Register, target: CodeIndex },
    /// If the counted loop has an iteration left, advances its value, sets `counter` and jumps.
    NextTurn { state: Register, counter: Register, target: CodeIndex },
    /// Enters a counted loop over reals, whose first value, last value and step are in three
    /// registers from `state`. Jumps if the loop is empty or the step is zero. If all three values
    /// are whole, they become the state of an integer loop, and a fourth register records that.
    StartRealCount { state: Register, counter: Register, target: CodeIndex },
    /// Advances a counted loop over reals and jumps, unless the step would pass the last value.
    NextRealTurn { state: Register, counter: Register, target: CodeIndex },

    /// Calls `target`, with its result going to `to`. Register `frame` is the callee's register 0.
    Call { to: Register, frame: Register, target: CodeIndex },
    /// Makes in `to` a closure of the code at `target` and the call whose register 1 is at address
    /// `a`.
    Closure { to: Register, a: Register, target: CodeIndex },
    /// Calls the closure `a`, with its result going to `to`. Register `frame` is the callee's
    /// register 0, and the closure's static link goes in the callee's register `link`.
    CallClosure { to: Register, frame: Register, a: Register, link: Register },
    /// Jumps to the label closure `a`, unwinding to the call that owns the label. Zero is a no-op.
    Goto { a: Register },
    /// Calls the program's native number `native` on the `arguments`, and puts its result in `to`.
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
