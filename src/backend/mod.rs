//! From the checked AST to a run: the IR, the bytecode and the machine.
//!
//! Only [`desugar`] reads a dialect's rules; from the IR on, a difference between dialects is a
//! different operation or operand. Nothing here knows where input comes from or where output goes.

pub mod bytecode;
pub mod desugar;
pub mod ir;
pub mod vm;
