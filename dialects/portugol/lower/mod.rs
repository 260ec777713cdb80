//! From the concrete tree of `grammars/portugol` to the shared AST.

mod declarations;
mod expressions;
mod portability;
mod statements;

use self::statements::Scope;
use crate::frontend::ast::{Block, Declaration};
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn program(cx: &mut Lowering, root: Node) -> Lowered<Block> {
    let mut main = block(cx, root, Scope::Program)?;
    main.declarations.extend(cx.each(root.fields("subroutine"), declarations::subroutine)?);
    portability::report(cx, root);
    Ok(main)
}

/// The variables and statements of the program or of a subroutine.
fn block(cx: &mut Lowering, node: Node, scope: Scope) -> Lowered<Block> {
    let variables = node.field("declarations").map(|section| declarations::groups(cx, section));
    let variables = variables.transpose()?.unwrap_or_default();
    Ok(Block {
        declarations: variables.into_iter().map(Declaration::Variables).collect(),
        statements: scope.statements(cx, node.fields("statement"))?,
        span: node.span(),
    })
}
