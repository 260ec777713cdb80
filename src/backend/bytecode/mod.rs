//! Register code, and the compiler that makes it from the IR.

mod compile;
mod instruction;
mod listing;

pub use compile::compile;
pub use instruction::{CodeIndex, Instruction, Orderings, Register, STACK_ADDRESS, Width};

use crate::backend::ir::{DebugInfo, RoutineHeader, StaticData};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::runtime::Native;
use crate::runtime::library::console;

/// A compiled program. It is immutable, so many machines may run it at once.
#[derive(Default)]
pub struct Executable {
    /// The code of all routines, with the main program at 0. A final `Halt` acts as a sentinel.
    pub code: Vec<Instruction>,
    /// The source span of each instruction.
    pub spans: Vec<Span>,
    /// The routines, sorted by entry point.
    pub routines: Vec<RoutineInfo>,
    pub texts: Vec<String>,
    pub natives: Vec<&'static Native>,
    pub failures: Vec<Diagnostic>,
    pub statics: StaticData,
    pub debug_info: DebugInfo,
    /// The source text that `spans` refer to.
    pub source: String,
    /// The most registers that any one call uses.
    pub largest_frame: usize,
    /// The offset at which each line of the source starts.
    line_starts: Vec<u32>,
}

pub struct RoutineInfo {
    pub header: RoutineHeader,
    pub entry: CodeIndex,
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

    /// Whether the program contains a statement that requests a breakpoint.
    pub fn has_breakpoints(&self) -> bool {
        let is_called = |native| self.natives.iter().any(|&called| std::ptr::eq(called, native));
        is_called(&console::BREAKPOINT) || is_called(&console::BREAKPOINT_IF)
    }

    /// The source line of an instruction, counted from 1.
    pub fn line_at(&self, pc: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= self.spans[pc].start)
    }
}
