//! From the concrete tree of `grammars/algol-pt` to the shared AST.

mod comments;
mod declarations;
mod expressions;
mod portability;
mod procedures;
mod statements;
mod tokens;

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Structure;
use crate::frontend::ast::{Block, Statement};
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn program(cx: &mut Lowering, root: Node) -> Lowered<Block> {
    let body = root.required("body")?;
    comments::report(cx, root);
    if is_english(body) {
        portability::report(cx, root);
    }
    let block = block(cx, body)?;
    let labels = root.fields("label");
    if labels.is_empty() {
        return Ok(block);
    }
    // The labels stay outside the program's block, so a jump to one enters the block again.
    let mut statements: Vec<_> = labels.into_iter().map(|label| cx.label(label)).collect();
    statements.extend(statements::flatten_block(block));
    Ok(block_without_declarations(statements, root))
}

pub fn is_english(block: Node) -> bool {
    block.child(0).is_some_and(|opener| opener.kind() == "begin")
}

fn block(cx: &mut Lowering, node: Node) -> Lowered<Block> {
    let mut block = block_without_declarations(Vec::new(), node);
    let mut has_late_declaration = false;
    for part in node.parts() {
        if declarations::is_declaration(part) {
            // A late declaration still declares its names, so that their uses cause no more errors.
            if !block.statements.is_empty() && !has_late_declaration {
                has_late_declaration = true;
                let opener = part.child(0).unwrap_or(part);
                cx.report(Diagnostic::new(Structure::LateDeclaration, opener.span()));
            }
            block.declarations.extend(declarations::declaration(cx, part)?);
        } else if part.kind() != "end_comment" {
            block.statements.extend(statements::statement(cx, part)?);
        }
    }
    Ok(block)
}

/// A block with no declarations, which is a scope only for the labels among `statements`.
fn block_without_declarations(statements: Vec<Statement>, node: Node) -> Block {
    Block { declarations: Vec::new(), statements, span: node.span() }
}
