//! Register code, and the compiler that makes it from the IR.

mod compile;
mod instruction;
mod listing;

pub use compile::compile;
pub use instruction::{Instruction, Orderings, Register, STACK_ADDRESS, Target, Width};

use crate::backend::ir::{Glossary, Heading, Statics};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::runtime::Native;
use crate::runtime::library::console;

/// A compiled program. It never changes, so many machines may run it at once.
#[derive(Default)]
pub struct Executable {
    /// All routines, one after another; the main program starts at 0. A last `Halt` guards the end.
    pub code: Vec<Instruction>,
    /// Where each instruction was written.
    pub spans: Vec<Span>,
    /// In the order of their code.
    pub routines: Vec<RoutineInfo>,
    pub texts: Vec<String>,
    pub natives: Vec<&'static Native>,
    pub failures: Vec<Diagnostic>,
    pub statics: Statics,
    pub glossary: Glossary,
    /// The text that the spans are in.
    pub source: String,
    /// The most registers that any one call uses.
    pub largest_frame: usize,
    /// The offset at which each line of the source starts.
    line_starts: Vec<u32>,
}

pub struct RoutineInfo {
    pub heading: Heading,
    pub entry: Target,
}

impl Executable {
    fn new(source: &Source) -> Self {
        let ends = source.text().match_indices('\n').map(|(at, _)| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(ends).collect();
        Self { source: source.text().to_owned(), line_starts, ..Self::default() }
    }

    pub fn routine_at(&self, pc: usize) -> &RoutineInfo {
        &self.routines[self.routines.partition_point(|routine| routine.entry as usize <= pc) - 1]
    }

    /// Whether the program may ask to be stopped for its user.
    pub fn has_breakpoints(&self) -> bool {
        let is_called = |native| self.natives.iter().any(|&called| std::ptr::eq(called, native));
        is_called(&console::BREAKPOINT) || is_called(&console::BREAKPOINT_IF)
    }

    /// The source line of an instruction, counted from 1.
    pub fn line_at(&self, pc: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= self.spans[pc].start)
    }
}
