//! Lowers the nodes of `grammars/common/expressions.js`, and the operators that dialects share.

use super::{Lowered, Lowering, Node};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::Span;
use crate::frontend::ast::{Call, Expr, ExprKind, StatementKind, UnaryOperator};
use crate::frontend::rules::{Builtin, Operator, Relation};

/// A dialect's function for lowering any expression node.
pub trait Expression: Fn(&mut Lowering, Node) -> Lowered<Expr> + Copy {}

impl<F: Fn(&mut Lowering, Node) -> Lowered<Expr> + Copy> Expression for F {}

const ARROW: &str = "<-";

impl Lowering<'_> {
    /// Lowers a non-binary expression with subexpressions: `(x)`, `f(x)`, `v[i]`, `r.f` or `-x`.
    pub fn compound(&mut self, node: Node, expression: impl Expression) -> Lowered<ExprKind> {
        let operand = |cx: &mut Self, field| expression(cx, node.required(field)?).map(Box::new);
        self.nested(node, |cx| {
            Ok(match node.kind() {
                "parenthesized_expression" => ExprKind::Parenthesized(operand(cx, "inner")?),
                "call_expression" => ExprKind::Call(Box::new(cx.call(node, expression)?)),
                "index_expression" => ExprKind::Index {
                    array: operand(cx, "array")?,
                    indices: cx.each(node.fields("index"), expression)?,
                },
                "field_expression" => ExprKind::Field {
                    record: operand(cx, "record")?,
                    field: cx.name(node.required("field")?),
                },
                "unary_expression" => ExprKind::Unary {
                    operator: match node.required("operator")?.kind() {
                        "+" => UnaryOperator::Plus,
                        "-" => UnaryOperator::Minus,
                        "~" => UnaryOperator::Complement,
                        _ => UnaryOperator::Not,
                    },
                    operand: operand(cx, "operand")?,
                },
                _ => return Err(node.unsupported()),
            })
        })
    }

    /// Lowers a call, whether it is an expression or a statement.
    pub fn call(&mut self, node: Node, expression: impl Expression) -> Lowered<Call> {
        let name = self.name(node.required("name")?);
        let list = node.field("arguments");
        let span = list.map_or(name.span, |list| name.span.to(list.span()));
        let arguments = self.each(list.map(Node::parts).unwrap_or_default(), expression)?;
        Ok(Call::new(name, arguments, span))
    }

    /// Lowers a keyword statement, such as `escreva x`, to a call of `builtin`. The call is already
    /// resolved, so no declaration can shadow it.
    pub fn keyword_call(
        &self,
        node: Node,
        builtin: &'static Builtin,
        arguments: Vec<Expr>,
    ) -> StatementKind {
        let call = Call::new(self.name(node.child(0).unwrap_or(node)), arguments, node.span());
        StatementKind::Call(Call { builtin: Some(builtin), ..call })
    }

    /// The [`Operator`] of a binary node whose symbol is `+ - * /`, `e`, `ou` or a comparison.
    pub fn usual_operator(&self, operation: Node) -> Lowered<Operator> {
        let symbol = operation.required("operator")?;
        Ok(match symbol.kind() {
            "+" => Operator::Add,
            "-" => Operator::Subtract,
            "*" => Operator::Multiply,
            "/" => Operator::Divide,
            "e" => Operator::And,
            "ou" => Operator::Or,
            "=" | "==" => Operator::Compare(Relation::Equal),
            "<>" | "!=" => Operator::Compare(Relation::NotEqual),
            "<" => Operator::Compare(Relation::Less),
            "<=" => Operator::Compare(Relation::LessOrEqual),
            ">" => Operator::Compare(Relation::Greater),
            ">=" => Operator::Compare(Relation::GreaterOrEqual),
            _ => return Err(symbol.unsupported()),
        })
    }

    /// Rejects `<-` inside an expression. The lexer reads `se x <- 1` as `x < -1`, which is seldom
    /// what was meant.
    pub fn reject_arrow(&self, operation: Node) -> Lowered<()> {
        let (symbol, right) = (operation.required("operator")?, operation.required("right")?);
        let touches = symbol.end_byte() == right.start_byte();
        if symbol.kind() != "<" || !touches || !self.text(right).starts_with('-') {
            return Ok(());
        }
        let arrow = Span::from(symbol.start_byte()..symbol.start_byte() + ARROW.len());
        Err(Box::new(Diagnostic::new(Syntax::ArrowCompares { assignment: ARROW }, arrow)))
    }
}
