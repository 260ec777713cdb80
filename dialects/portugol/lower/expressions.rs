//! Lowers expressions.

use crate::base::diagnostics::catalog::{Syntax, SyntaxItem};
use crate::base::diagnostics::{Diagnostic, OneOf};
use crate::base::source::Span;
use crate::frontend::ast::{Expr, ExprKind, Literal};
use crate::frontend::rules::Operator;
use crate::frontend::syntax::{Lowered, Lowering, Node};

pub fn expression(cx: &mut Lowering, node: Node) -> Lowered<Expr> {
    let kind = match node.kind() {
        "identifier" => ExprKind::Name(cx.name(node)),
        // Portugol has a single numeric type, so an integer literal is a real too.
        "integer" | "real" => ExprKind::Literal(cx.real(node)?),
        "string" => ExprKind::Literal(cx.quoted(node)),
        "boolean" => {
            let is_true = node.child(0).is_some_and(|word| word.kind() == "verdadeiro");
            ExprKind::Literal(Literal::Boolean(is_true))
        }
        "binary_expression" => return cx.chain(node, binary_operator, expression),
        _ => cx.compound(node, expression)?,
    };
    Ok(Expr::new(kind, node.span()))
}

fn binary_operator(cx: &Lowering, operation: Node) -> Lowered<Operator> {
    cx.reject_arrow(operation).map_err(|error| missing_value(operation).unwrap_or(error))?;
    cx.usual_operator(operation)
}

/// The error for a line that ends without its value, such as `a <- 1 +`. The grammar reads the
/// `assignment` on the next line as that value.
fn missing_value(assignment: Node) -> Option<Box<Diagnostic>> {
    let mut earlier =
        std::iter::successors(assignment.previous_sibling(), |it| it.previous_sibling());
    let before = earlier.find(|token| !token.is_extra())?;
    (before.end_row() < assignment.start_row()).then(|| {
        let problem = Syntax::Expected {
            expected: OneOf(vec![SyntaxItem::Value]),
            found: SyntaxItem::EndOfLine,
        };
        Box::new(Diagnostic::new(problem, Span::at(before.end_byte())))
    })
}
