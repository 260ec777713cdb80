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

use super::builtins::Convention;
use crate::frontend::ast::Block;
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// Whether `and`, `or` and `mod` follow ISO or Turbo Pascal. Whatever can contain an expression is
/// lowered by a method of this type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OperatorMode {
    Iso,
    Turbo,
}

pub fn program(
    cx: &mut Lowering,
    root: Node,
    convention: Convention,
    predeclared: &[Builtin],
) -> Lowered<Block> {
    let mode = if convention.is_iso { OperatorMode::Iso } else { OperatorMode::Turbo };
    let body = root.required("body")?;
    let mut block = mode.block(cx, body)?;
    block.statements.splice(..0, environment::opening_directives(cx, root, body));
    environment::bind_files(cx, root, &mut block);
    environment::report_units(cx, root);
    labels::check(cx, body, mode)?;
    portability::report(cx, root, convention, predeclared);
    Ok(block)
}

impl OperatorMode {
    fn block(self, cx: &mut Lowering, node: Node) -> Lowered<Block> {
        Ok(Block {
            declarations: self.declarations(cx, node)?,
            statements: self.sequence(cx, node.required("body")?)?,
            span: node.span(),
        })
    }
}
