//! The code that the dialects' printers share. Indentation and spacing are left to the formatter.

mod code;
mod compound;
mod helpers;
mod lines;
mod operands;

pub use code::{Code, real_literal, relation_symbol};
pub use compound::{CompoundPrinter, CompoundWords};
pub use helpers::{Helper, Helpers};
pub use lines::PrintedLines;
pub use operands::operand;

pub use super::passes::identifier;
use super::tree::{Program, VariableId, VariableRole};

/// Groups variables into declarations such as `a, b: real`. The source's lists are kept, and split
/// where types differ or a comment comes between.
pub fn lists<'a>(
    program: &'a Program,
    variables: &'a [VariableId],
) -> impl Iterator<Item = &'a [VariableId]> {
    variables.chunk_by(|&earlier, &later| {
        let (earlier, later) = (&program[earlier], &program[later]);
        let is_alike = earlier.ty == later.ty
            && earlier.role == later.role
            && !matches!(later.role, VariableRole::Constant(_));
        later.continues_list
            && is_alike
            && later.comments.is_empty()
            && earlier.trailing_comment.is_none()
    })
}
