//! The call stack: one array of words, in which each call's registers follow its caller's.

use std::cell::Cell;

use crate::backend::bytecode::{CodeIndex, Executable, Register, STACK_ADDRESS};
use crate::runtime::{Outcome, Quota, Value, Word};

/// The stack extends this many words past each frame's base, so registers need no bounds check.
const WINDOW: usize = Register::MAX as usize + 1;
const MIN_GROWTH: u64 = 4096;

#[derive(Clone)]
pub struct Stack {
    pub words: Vec<Word>,
}

/// The running call's registers. They are cells, since addresses and globals alias the same words.
#[derive(Clone, Copy)]
pub struct Registers<'a>(&'a [Cell<Word>; WINDOW]);

impl<'a> Registers<'a> {
    #[inline(always)]
    pub fn at(stack: &'a [Cell<Word>], base: usize) -> Option<Self> {
        stack.get(base..)?.first_chunk().map(Self)
    }

    #[inline(always)]
    pub fn word(self, register: Register) -> Word {
        self.0[usize::from(register)].get()
    }

    #[inline(always)]
    pub fn get<T: Value>(self, register: Register) -> T {
        T::from_word(self.word(register))
    }

    #[inline(always)]
    pub fn real(self, register: Register) -> f64 {
        self.get(register)
    }

    #[inline(always)]
    pub fn set_word(self, register: Register, word: Word) {
        self.0[usize::from(register)].set(word);
    }

    #[inline(always)]
    pub fn set(self, register: Register, value: impl Value) {
        self.set_word(register, value.into_word());
    }
}

/// The return address and caller's frame of a call, packed into the callee's register 0.
#[derive(Clone, Copy)]
pub struct ReturnLink {
    /// The caller's next instruction.
    pub pc: u32,
    /// The caller's frame starts this many words below the callee's.
    pub distance: Register,
    /// The caller's register for the result.
    pub result: Register,
}

impl ReturnLink {
    #[inline(always)]
    pub fn pack(self) -> Word {
        Word::from(self.pc) << 32 | Word::from(self.distance) << 16 | Word::from(self.result)
    }

    #[inline(always)]
    pub fn unpack(word: Word) -> Self {
        Self {
            pc: (word >> 32) as u32,
            distance: (word >> 16) as Register,
            result: word as Register,
        }
    }
}

/// A routine or a label as a value: a code address and an active call. Never packs to zero.
#[derive(Clone, Copy)]
pub struct Closure {
    /// The address of register 1 of the active call that the closure captures.
    pub locals: Word,
    pub target: CodeIndex,
}

impl Closure {
    /// The bits of a packed closure that hold its code address. The limit on source size keeps code
    /// far shorter than 2^28.
    const TARGET_BITS: u32 = 28;

    #[inline(always)]
    pub fn pack(self) -> Word {
        (self.locals - STACK_ADDRESS) << Self::TARGET_BITS | Word::from(self.target)
    }

    #[inline(always)]
    pub fn unpack(word: Word) -> Self {
        Self {
            locals: (word >> Self::TARGET_BITS) + STACK_ADDRESS,
            target: word as CodeIndex % (1 << Self::TARGET_BITS),
        }
    }

    /// The stack index of register 0 of the closure's call.
    #[inline(always)]
    pub fn base(self) -> usize {
        (self.locals - STACK_ADDRESS) as usize - 1
    }
}

impl Stack {
    pub fn new() -> Self {
        Self { words: vec![0; WINDOW + MIN_GROWTH as usize] }
    }

    /// Grows the stack by half, or by as much as the memory limit allows.
    pub fn grow(&mut self, quota: &mut Quota) -> Outcome<()> {
        let wanted = (self.words.len() - WINDOW) as u64 / 2;
        let extra = wanted.min(quota.available() / size_of::<Word>() as u64).max(MIN_GROWTH);
        quota.reserve(&mut self.words, extra)?;
        self.words.resize(self.words.len() + extra as usize, 0);
        Ok(())
    }

    /// Makes room for a frame at `base`, without charging the memory limit.
    pub fn ensure_frame(&mut self, base: usize) {
        self.words.resize(self.words.len().max(base + WINDOW), 0);
    }

    /// The words that may hold live values.
    pub fn in_use(&self, base: usize, program: &Executable) -> &[Word] {
        &self.words[..base + program.largest_frame]
    }

    /// The index of the call instruction of each active call, innermost first.
    pub fn calls(&self, mut base: usize) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let link = (base > 0).then(|| ReturnLink::unpack(self.words[base]))?;
            base -= usize::from(link.distance);
            Some(link.pc as usize - 1)
        })
    }
}
