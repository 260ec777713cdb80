//! Lowers the declaration sections of a block.

use super::OperatorMode;
use super::routines::ForwardHeaders;
use crate::frontend::ast::{Declaration, Name, Variables};
use crate::frontend::syntax::{Lowered, Lowering, Node};

impl OperatorMode {
    /// Lowers a block's declarations. Skips `label` sections, since the checker declares each label
    /// at the statement that it marks.
    pub(super) fn declarations<'tree>(
        self,
        cx: &mut Lowering,
        block: Node<'tree>,
        forwards: &mut ForwardHeaders<'tree>,
    ) -> Lowered<Vec<Declaration>> {
        let mut declarations = Vec::new();
        for part in block.fields("declaration") {
            if matches!(part.kind(), "routine_declaration" | "exported_routine") {
                declarations.push(cx.nested(part, |cx| self.routine(cx, part, forwards))?);
            } else {
                declarations.extend(cx.each(part.fields("entry"), |cx, it| self.entry(cx, it))?);
            }
        }
        Ok(declarations)
    }

    fn entry(self, cx: &mut Lowering, node: Node) -> Lowered<Declaration> {
        let name = cx.name(node.required("name")?);
        Ok(match (node.kind(), node.field("type")) {
            ("type_definition", Some(ty)) => {
                Declaration::Type { name, definition: self.type_expression(cx, ty)? }
            }
            ("constant_definition", None) => {
                let value = self.required(cx, node, "value");
                Declaration::Constant { name, ty: None, value: cx.header(value)? }
            }
            // A typed constant, `const n: integer = 0`, is a variable that persists between calls.
            ("constant_definition", Some(_)) => Declaration::Own(self.variables(cx, node)?),
            _ => Declaration::Variables(self.variables(cx, node)?),
        })
    }

    /// Lowers a group of variables or of record fields, as in `a, b: real`.
    pub(super) fn variables(self, cx: &mut Lowering, node: Node) -> Lowered<Variables> {
        Ok(Variables {
            names: names(cx, node),
            ty: self.type_expression(cx, node.required("type")?)?,
            initial: node
                .field("value")
                .map(|value| {
                    let value = self.expression(cx, value);
                    cx.header(value)
                })
                .transpose()?,
            union: None,
            shares_first_ordinal_only: false,
        })
    }
}

pub fn names(cx: &Lowering, node: Node) -> Vec<Name> {
    node.fields("name").into_iter().map(|name| cx.name(name)).collect()
}
