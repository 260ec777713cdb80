//! From the concrete tree of `grammars/portugol` to the shared AST.

mod declarations;
mod expressions;
mod portability;
mod statements;

use self::statements::BodyKind;
use crate::frontend::ast::{Block, Declaration};
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn program(cx: &mut Lowering, root: Node) -> Lowered<Block> {
    let mut main = block(cx, root, BodyKind::Program)?;
    main.declarations.extend(cx.each(root.fields("subroutine"), declarations::subroutine)?);
    portability::report(cx, root);
    Ok(main)
}

/// Lowers the variables and statements of the program or of a subroutine.
fn block(cx: &mut Lowering, node: Node, kind: BodyKind) -> Lowered<Block> {
    let variables = node.field("declarations").map(|section| declarations::groups(cx, section));
    let variables = variables.transpose()?.unwrap_or_default();
    Ok(Block {
        declarations: variables.into_iter().map(Declaration::Variables).collect(),
        statements: kind.statements(cx, node.fields("statement"))?,
        span: node.span(),
    })
}
