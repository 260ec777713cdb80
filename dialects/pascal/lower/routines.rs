//! Lowers procedures, functions and their parameters.

use std::collections::HashMap;

use super::OperatorMode;
use super::declarations::names;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Syntax, SyntaxHint};
use crate::base::source::Span;
use crate::dialects::declarations::type_or_invalid;
use crate::dialects::pascal::ISO;
use crate::frontend::ast::{
    Block, Declaration, Parameters, Passing, Routine, TypeExpr, TypeExprKind,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// The headers of a block's `forward` declarations that have no body yet, by lower-case name.
pub type ForwardHeaders<'tree> = HashMap<String, Node<'tree>>;

impl OperatorMode {
    pub(super) fn routine<'tree>(
        self,
        cx: &mut Lowering,
        node: Node<'tree>,
        forwards: &mut ForwardHeaders<'tree>,
    ) -> Lowered<Declaration> {
        let header = node.required("heading")?;
        let name = cx.name(header.required("name")?);
        let key = name.text.to_lowercase();
        let earlier = forwards.remove(&key).filter(|earlier| earlier.kind() == header.kind());
        let part = |field| header.field(field).or(earlier.and_then(|it| it.field(field)));
        if self == Self::Iso
            && earlier.is_some()
            && let Some(repeated) = header.field("parameters").or(header.field("result"))
        {
            ISO.rejects(cx, repeated, Form::RepeatedHeader);
        }

        let parameters = self.parameters(cx, part("parameters"))?;
        let result = self.result(cx, header, part("result"))?;
        let routine = |body| Box::new(Routine { name, parameters, result, body });
        Ok(match node.field("body") {
            Some(body) => Declaration::Routine(routine(self.block(cx, body)?)),
            None => {
                forwards.insert(key, header);
                Declaration::Forward(routine(Block { span: node.span(), ..Block::default() }))
            }
        })
    }

    fn result(
        self,
        cx: &mut Lowering,
        header: Node,
        ty: Option<Node>,
    ) -> Lowered<Option<TypeExpr>> {
        if ty.is_none() && header.kind() == "function_heading" {
            let error = Diagnostic::new(Syntax::MissingType, Span::at(header.end_byte()));
            let error = error.with_hint(SyntaxHint::TypeAfterColon { example: "integer" });
            return type_or_invalid(cx, Err(Box::new(error))).map(Some);
        }
        ty.map(|ty| self.type_expression(cx, ty)).transpose()
    }

    fn parameters(self, cx: &mut Lowering, list: Option<Node>) -> Lowered<Vec<Parameters>> {
        let groups = list.map(Node::parts).unwrap_or_default();
        cx.each(groups, |cx, group| {
            let is_shared = group.field("mode").is_some_and(|mode| mode.kind() == "var");
            let passing = if is_shared { Passing::Reference } else { Passing::Value };
            let ty = match group.field("type") {
                Some(ty) => opened(self.type_expression(cx, ty)?),
                None => cx.nested(group, |cx| self.routine_type(cx, group))?,
            };
            Ok(Parameters { names: names(cx, group), passing, ty })
        })
    }

    fn routine_type(self, cx: &mut Lowering, header: Node) -> Lowered<TypeExpr> {
        let kind = TypeExprKind::Routine {
            parameters: Some(self.parameters(cx, header.field("parameters"))?),
            result: self.result(cx, header, header.field("result"))?.map(Box::new),
        };
        Ok(TypeExpr { kind, span: header.span() })
    }
}

/// Reads `array of T` as an open array, which is what it means as the type of a parameter.
fn opened(ty: TypeExpr) -> TypeExpr {
    let TypeExprKind::DynamicArray(element) = ty.kind else { return ty };
    TypeExpr { kind: TypeExprKind::ZeroBasedArray(element), ..ty }
}
