//! From the concrete tree of `grammars/pascal` to the shared AST.

mod declarations;
mod environment;
mod expressions;
mod labels;
mod literals;
mod portability;
mod routines;
mod statements;
mod types;
mod units;

use self::routines::ForwardHeaders;
use super::builtins::Convention;
use crate::frontend::ast::{Block, Linkage};
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// Whether `and`, `or` and `mod` follow ISO or Turbo Pascal. Whatever can contain an expression is
/// lowered by a method of this type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OperatorMode {
    Iso,
    Turbo,
}

/// Lowers a program, or a unit, whose main block is empty.
pub fn file(
    cx: &mut Lowering,
    root: Node,
    convention: Convention,
    predeclared: &[Builtin],
) -> Lowered<(Block, Linkage)> {
    let mode = if convention.is_iso { OperatorMode::Iso } else { OperatorMode::Turbo };
    let lowered = match root.field("body") {
        Some(body) => (main_block(cx, root, body, mode)?, units::of_program(cx, root)),
        None => (Block { span: root.span(), ..Block::default() }, mode.unit(cx, root)?),
    };
    portability::report(cx, root, convention, predeclared);
    Ok(lowered)
}

fn main_block(cx: &mut Lowering, root: Node, body: Node, mode: OperatorMode) -> Lowered<Block> {
    let mut block = mode.block(cx, body)?;
    block.statements.splice(..0, environment::opening_directives(cx, root, body));
    environment::bind_files(cx, root, &mut block);
    labels::check(cx, body, &body.fields("body"), mode)?;
    Ok(block)
}

impl OperatorMode {
    fn block(self, cx: &mut Lowering, node: Node) -> Lowered<Block> {
        Ok(Block {
            declarations: self.declarations(cx, node, &mut ForwardHeaders::new())?,
            statements: self.sequence(cx, node.required("body")?)?,
            span: node.span(),
        })
    }
}
