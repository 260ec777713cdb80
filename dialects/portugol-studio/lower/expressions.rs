//! Lowers expressions, including the assignments and calls that can also be statements.

use super::{Globals, literals};
use crate::base::diagnostics::catalog::{Noun, Syntax, SyntaxItem, Typing};
use crate::base::diagnostics::{Diagnostic, OneOf};
use crate::dialects::portugol_studio::builtins;
use crate::frontend::ast::{Call, Expr, ExprKind, Link, Literal, Name, Update, UpdateNotation};
use crate::frontend::rules::Operator;
use crate::frontend::syntax::{Lowered, Lowering, Node};

impl Globals<'_> {
    pub(super) fn expression(&self, cx: &mut Lowering, node: Node) -> Lowered<Expr> {
        let operand = |cx: &mut Lowering, node: Node| self.expression(cx, node);
        let kind = match node.kind() {
            "identifier" => ExprKind::Name(cx.name(node)),
            "library_member" => ExprKind::Name(self.libraries.member(cx, node)?),
            "integer" => ExprKind::Literal(literals::integer(cx, node)?),
            "real" => ExprKind::Literal(cx.real(node)?),
            "string" => ExprKind::Literal(literals::text(cx, node)?),
            "character" => ExprKind::Literal(literals::character(cx, node)?),
            "boolean" => ExprKind::Literal(Literal::Boolean(cx.text(node) == "verdadeiro")),
            "call_expression" => ExprKind::Call(Box::new(self.call(cx, node)?)),
            "assignment" | "prefix_expression" | "postfix_expression" => self.change(cx, node)?,
            "initializer_list" => {
                return Err(Box::new(Diagnostic::new(
                    Typing::MisplacedList { array: Noun::Vetor },
                    node.span(),
                )));
            }
            "binary_expression" => return cx.chain(node, binary_operator, operand),
            // The original ignores a unary `+` on a value of any type, and programs rely on that.
            "unary_expression" if node.required("operator")?.kind() == "+" => {
                return cx.nested(node, |cx| self.operand(cx, node, "operand"));
            }
            _ => cx.compound(node, operand)?,
        };
        Ok(Expr::new(kind, node.span()))
    }

    pub(super) fn operand(&self, cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
        self.expression(cx, node.required(field)?)
    }

    pub(super) fn call(&self, cx: &mut Lowering, node: Node) -> Lowered<Call> {
        let name = self.callee(cx, node.required("name")?)?;
        let call = cx.nested(node, |cx| cx.call(node, |cx, it| self.expression(cx, it)))?;
        if call.arguments.is_empty() && matches!(name.text.as_str(), "leia" | "escreva") {
            let wanted = if name.text == "leia" { SyntaxItem::Name } else { SyntaxItem::Value };
            let found = SyntaxItem::Token { text: ")".to_owned() };
            let problem = Syntax::Expected { expected: OneOf(vec![wanted]), found };
            let closer = node.end_byte() - 1..node.end_byte();
            return Err(Box::new(Diagnostic::new(problem, closer.into())));
        }
        Ok(Call { name, ..call })
    }

    /// Lowers the name in a call. Rejects a library function without its prefix, `raiz` for
    /// `mat.raiz`, with a better message than the checker's "undefined name".
    fn callee(&self, cx: &Lowering, node: Node) -> Lowered<Name> {
        if node.kind() == "library_member" {
            return self.libraries.member(cx, node);
        }
        let name = cx.name(node);
        if self.functions.contains_key(&name.text) || builtins::is_predefined(&name.text) {
            return Ok(name);
        }
        match builtins::library_with(&name.text) {
            Some(library) => Err(Box::new(self.libraries.unqualified(name, library))),
            None => Ok(name),
        }
    }

    /// Lowers `=`, a compound assignment such as `+=`, or `++` and `--`.
    fn change(&self, cx: &mut Lowering, node: Node) -> Lowered<ExprKind> {
        let sign = node.required("operator")?;
        let target = self.operand(cx, node, "target")?;
        let one = Expr::new(ExprKind::Literal(Literal::Integer(1)), sign.span());
        let (notation, value) = match node.kind() {
            "prefix_expression" => (UpdateNotation::Prefix, one),
            "postfix_expression" => (UpdateNotation::Postfix, one),
            _ => (UpdateNotation::Compound, self.operand(cx, node, "value")?),
        };
        let operator = match sign.kind() {
            "++" | "+=" => Operator::Add,
            "--" | "-=" => Operator::Subtract,
            "*=" => Operator::Multiply,
            "/=" => Operator::Divide,
            _ => return Ok(ExprKind::Assignment(Box::new([target, value]))),
        };
        let change = Link::new(operator, sign.span(), value);
        Ok(ExprKind::Update(Box::new(Update { target, change, notation })))
    }
}

fn binary_operator(cx: &Lowering, operation: Node) -> Lowered<Operator> {
    Ok(match operation.required("operator")?.kind() {
        "%" => Operator::Remainder,
        "e" => Operator::AndThen,
        "ou" => Operator::OrElse,
        "&" => Operator::BitAnd,
        "|" => Operator::BitOr,
        "^" => Operator::BitXor,
        "<<" => Operator::ShiftLeft,
        ">>" => Operator::ShiftRight,
        _ => cx.usual_operator(operation)?,
    })
}
