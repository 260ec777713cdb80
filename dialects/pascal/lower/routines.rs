//! Procedures, functions and their parameters.

use std::collections::HashMap;

use super::Mode;
use super::declarations::names;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Syntax, SyntaxRemark};
use crate::base::source::Span;
use crate::dialects::pascal::ISO;
use crate::frontend::ast::{
    Block, Declaration, Parameters, Passing, Routine, TypeExpr, TypeExprKind,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// The headings of a block's `forward` declarations that still await their bodies, by name.
pub type Announced<'tree> = HashMap<String, Node<'tree>>;

impl Mode {
    pub(super) fn routine<'tree>(
        self,
        cx: &mut Lowering,
        node: Node<'tree>,
        announced: &mut Announced<'tree>,
    ) -> Lowered<Declaration> {
        let heading = node.required("heading")?;
        let name = cx.name(heading.required("name")?);
        let key = name.text.to_lowercase();
        let earlier = announced.remove(&key).filter(|earlier| earlier.kind() == heading.kind());
        let part = |field| heading.field(field).or(earlier.and_then(|it| it.field(field)));
        if self == Self::Iso
            && earlier.is_some()
            && let Some(repeated) = heading.field("parameters").or(heading.field("result"))
        {
            ISO.refuses(cx, repeated, Form::RepeatedHeading);
        }

        let parameters = self.parameters(cx, part("parameters"))?;
        let result = self.result(cx, heading, part("result"))?;
        let routine = |body| Box::new(Routine { name, parameters, result, body });
        Ok(match node.field("body") {
            Some(body) => Declaration::Routine(routine(self.block(cx, body)?)),
            None => {
                announced.insert(key, heading);
                Declaration::Forward(routine(Block { span: node.span(), ..Block::default() }))
            }
        })
    }

    fn result(
        self,
        cx: &mut Lowering,
        heading: Node,
        ty: Option<Node>,
    ) -> Lowered<Option<TypeExpr>> {
        if ty.is_none() && heading.kind() == "function_heading" {
            let error = Diagnostic::new(Syntax::MissingType, Span::at(heading.end_byte()));
            return Err(Box::new(
                error.with_hint(SyntaxRemark::TypeAfterColon { example: "integer" }),
            ));
        }
        ty.map(|ty| self.type_expression(cx, ty)).transpose()
    }

    fn parameters(self, cx: &mut Lowering, list: Option<Node>) -> Lowered<Vec<Parameters>> {
        let groups = list.map(Node::parts).unwrap_or_default();
        cx.each(groups, |cx, group| {
            let is_shared = group.field("mode").is_some_and(|mode| mode.kind() == "var");
            let passing = if is_shared { Passing::Reference } else { Passing::Value };
            let ty = match group.field("type") {
                Some(ty) => self.type_expression(cx, ty)?,
                None => cx.nested(group, |cx| self.routine_type(cx, group))?,
            };
            Ok(Parameters { names: names(cx, group), passing, ty })
        })
    }

    fn routine_type(self, cx: &mut Lowering, heading: Node) -> Lowered<TypeExpr> {
        let kind = TypeExprKind::Routine {
            parameters: Some(self.parameters(cx, heading.field("parameters"))?),
            result: self.result(cx, heading, heading.field("result"))?.map(Box::new),
        };
        Ok(TypeExpr { kind, span: heading.span() })
    }
}
