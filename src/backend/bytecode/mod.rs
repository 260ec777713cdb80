//! Register code, and the compiler that makes it from the IR.

mod compile;
mod instruction;
mod listing;

pub use compile::compile;
pub use instruction::{CodeIndex, Instruction, Orderings, Register, STACK_ADDRESS, Width};

use crate::backend::ir::{DebugInfo, RoutineHeader, StaticData};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, SourceLine, Span};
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
    pub source: Source,
    /// The most registers that any one call uses.
    pub largest_frame: usize,
}

pub struct RoutineInfo {
    pub header: RoutineHeader,
    pub entry: CodeIndex,
}

impl Executable {
    fn new(source: &Source) -> Self {
        Self { source: source.clone(), ..Self::default() }
    }

    pub fn routine_at(&self, pc: usize) -> &RoutineInfo {
        &self.routines[self.routines.partition_point(|routine| routine.entry as usize <= pc) - 1]
    }

    /// Whether the program contains a statement that requests a breakpoint.
    pub fn has_breakpoints(&self) -> bool {
        let is_called = |native| self.natives.iter().any(|&called| std::ptr::eq(called, native));
        is_called(&console::BREAKPOINT) || is_called(&console::BREAKPOINT_IF)
    }

    /// The source line of an instruction.
    pub fn line_at(&self, pc: usize) -> SourceLine {
        self.source.line(self.spans[pc].start)
    }
}
