//! From the concrete tree of `grammars/visualg` to the shared AST.

mod declarations;
mod expressions;
mod portability;
mod statements;
mod stray_text;

use super::builtins;
use crate::frontend::ast::{Block, Statement};
use crate::frontend::syntax::{Lowered, Lowering, Node, descendants};

pub fn program(cx: &mut Lowering, root: Node) -> Lowered<Block> {
    let mut block = scope(cx, root)?;
    let directives = root.parts().into_iter().filter(|part| part.kind() == "file_directive");
    let openings = cx.each(directives.collect(), file_directive)?;
    block.statements.splice(..0, openings);

    portability::sections(cx, root);
    let mut stray_text = stray_text::StrayTextReporter::new(root);
    for (node, parent) in descendants(root) {
        stray_text.report(cx, node, parent);
        portability::report(cx, node, parent);
    }
    Ok(block)
}

/// Lowers the declarations and statements of the program or of a routine.
fn scope(cx: &mut Lowering, node: Node) -> Lowered<Block> {
    let declarations = declarations::within(cx, node)?;
    let mut body = node.field("body").map(Node::parts).unwrap_or_default();
    body.retain(|part| !declarations::is_routine(*part));
    let statements = cx.each(body, statements::statement)?;
    Ok(Block { declarations, statements, span: node.span() })
}

/// Lowers `arquivo "dados.txt"`, which is written among the declarations but runs at the start.
fn file_directive(cx: &mut Lowering, node: Node) -> Lowered<Statement> {
    let file = expressions::expression(cx, node.required("name")?)?;
    let call = cx.keyword_call(node, &builtins::ARQUIVO, vec![file]);
    cx.statement(node, Ok(call))
}
