//! The call stack: one run of words, in which each call's registers follow its caller's.

use std::cell::Cell;

use crate::backend::bytecode::{Executable, Register, STACK_ADDRESS, Target};
use crate::runtime::{Outcome, Quota, Value, Word};

/// Every call sees this many words, so no register number needs a bounds check.
const WINDOW: usize = Register::MAX as usize + 1;
const LEAST_GROWTH: u64 = 4096;

#[derive(Clone)]
pub struct Stack {
    pub words: Vec<Word>,
}

/// The running call's registers. They are cells, as addresses and globals reach the same words.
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

/// How to get back to the caller. It is kept in register 0 of the call.
#[derive(Clone, Copy)]
pub struct Link {
    /// The caller's next instruction.
    pub pc: u32,
    /// How far below this call's registers the caller's start.
    pub distance: Register,
    /// The caller's register for the result.
    pub result: Register,
}

impl Link {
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

/// Code together with a call in progress: a routine or a label as a value. It is never the zero word.
#[derive(Clone, Copy)]
pub struct Closure {
    /// The address of the call's register 1.
    pub locals: Word,
    pub target: Target,
}

impl Closure {
    /// The limit on source size keeps code far shorter than this allows.
    const TARGET_BITS: u32 = 28;

    #[inline(always)]
    pub fn pack(self) -> Word {
        (self.locals - STACK_ADDRESS) << Self::TARGET_BITS | Word::from(self.target)
    }

    #[inline(always)]
    pub fn unpack(word: Word) -> Self {
        Self {
            locals: (word >> Self::TARGET_BITS) + STACK_ADDRESS,
            target: word as Target % (1 << Self::TARGET_BITS),
        }
    }

    /// Where the call's registers start.
    #[inline(always)]
    pub fn base(self) -> usize {
        (self.locals - STACK_ADDRESS) as usize - 1
    }
}

impl Stack {
    pub fn new() -> Self {
        Self { words: vec![0; WINDOW + LEAST_GROWTH as usize] }
    }

    /// Grows by half, or by what the memory limit still allows.
    pub fn grow(&mut self, quota: &mut Quota) -> Outcome<()> {
        let wanted = (self.words.len() - WINDOW) as u64 / 2;
        let extra = wanted.min(quota.available() / size_of::<Word>() as u64).max(LEAST_GROWTH);
        quota.reserve(&mut self.words, extra)?;
        self.words.resize(self.words.len() + extra as usize, 0);
        Ok(())
    }

    /// Makes room for a call at `base` that the program does not pay for.
    pub fn reach(&mut self, base: usize) {
        self.words.resize(self.words.len().max(base + WINDOW), 0);
    }

    /// The words that may hold live values.
    pub fn in_use(&self, base: usize, program: &Executable) -> &[Word] {
        &self.words[..base + program.largest_frame]
    }

    /// The instruction that made each call in progress, innermost first.
    pub fn calls(&self, mut base: usize) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let link = (base > 0).then(|| Link::unpack(self.words[base]))?;
            base -= usize::from(link.distance);
            Some(link.pc as usize - 1)
        })
    }
}
