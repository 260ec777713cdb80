//! Lowers types. `packed` has no effect that a program can observe, so it is dropped.

use std::collections::HashSet;

use super::OperatorMode;
use super::declarations::names;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Section;
use crate::dialects::declarations::type_or_invalid;
use crate::frontend::ast::{TypeExpr, TypeExprKind, Variables};
use crate::frontend::syntax::{Lowered, Lowering, Node, descendants};

impl OperatorMode {
    pub(super) fn type_expression(self, cx: &mut Lowering, node: Node) -> Lowered<TypeExpr> {
        let kind = cx.nested(node, |cx| self.type_kind(cx, node));
        type_or_invalid(cx, kind.map(|kind| TypeExpr { kind, span: node.span() }))
    }

    fn type_kind(self, cx: &mut Lowering, node: Node) -> Lowered<TypeExprKind> {
        let value = |cx: &mut Lowering, field| self.required(cx, node, field).map(Box::new);
        Ok(match node.kind() {
            "string_type" if node.field("length").is_some() => {
                TypeExprKind::ShortText(value(cx, "length")?)
            }
            "named_type" | "string_type" => TypeExprKind::Named(cx.name(node)),
            "enumerated_type" => TypeExprKind::Enumeration(names(cx, node)),
            "subrange_type" => {
                TypeExprKind::Range { low: value(cx, "low")?, high: value(cx, "high")? }
            }
            "pointer_type" => TypeExprKind::Pointer(cx.name(node.required("target")?)),
            "set_type" => TypeExprKind::Set(self.element(cx, node)?),
            "file_type" => TypeExprKind::File(self.element(cx, node)?),
            "array_type" => self.array(cx, node)?,
            "conformant_array_type" => self.conformant(cx, node, &node.fields("index"))?.kind,
            "record_type" => TypeExprKind::Record(self.fields(cx, node)?),
            _ => return Err(node.unsupported()),
        })
    }

    fn element(self, cx: &mut Lowering, node: Node) -> Lowered<Box<TypeExpr>> {
        self.type_expression(cx, node.required("element")?).map(Box::new)
    }

    fn array(self, cx: &mut Lowering, node: Node) -> Lowered<TypeExprKind> {
        let indices = cx.each(node.fields("index"), |cx, it| self.type_expression(cx, it))?;
        if indices.is_empty() {
            return Ok(TypeExprKind::DynamicArray(self.element(cx, node)?));
        }
        Ok(TypeExprKind::Array { indices, element: self.element(cx, node)? })
    }

    /// Lowers a conformant array to an array of arrays, with one level for each of `indices`.
    fn conformant(self, cx: &mut Lowering, node: Node, indices: &[Node]) -> Lowered<TypeExpr> {
        let [first, rest @ ..] = indices else { return Ok(*self.element(cx, node)?) };
        let kind = TypeExprKind::Conformant {
            low: cx.name(first.required("low")?),
            high: cx.name(first.required("high")?),
            index: Box::new(self.type_expression(cx, first.required("type")?)?),
            element: Box::new(cx.nested(*first, |cx| self.conformant(cx, node, rest))?),
        };
        Ok(TypeExpr { kind, span: node.span() })
    }

    /// Flattens the fields of a record or a variant: the fixed fields, the tag, then each
    /// variant's.
    fn fields(self, cx: &mut Lowering, owner: Node) -> Lowered<Vec<Variables>> {
        let Some(list) = owner.field("fields") else { return Ok(Vec::new()) };
        let mut fields = cx.each(list.fields("field"), |cx, it| self.variables(cx, it))?;
        let Some(part) = list.field("variants") else { return Ok(fields) };
        if let Some(tag) = part.field("tag") {
            let ty = self.type_expression(cx, part.required("type")?)?;
            fields.push(Variables::new(vec![cx.name(tag)], ty));
        }
        reject_repeated_labels(cx, part);
        // Programs use untagged variants for type punning: they write one and read another.
        let union = part.field("tag").is_none().then(|| part.span());
        // A record's layout is also its format in a typed file, which must stay readable.
        let keeps_format = union.is_some() && declares_typed_file(part);
        for variant in part.fields("variant") {
            let mut own = cx.nested(variant, |cx| self.fields(cx, variant))?;
            let mut position = 0;
            for group in &mut own {
                let union = union.filter(|_| position == 0 || !keeps_format);
                group.union = group.union.or(union.map(|part| (part, position)));
                group.shares_first_ordinal_only |= keeps_format;
                position += group.names.len();
            }
            fields.extend(own);
        }
        Ok(fields)
    }
}

/// Whether the file that holds `node` has a type such as `file of aluno`.
fn declares_typed_file(mut node: Node) -> bool {
    while node.parent() != node {
        node = node.parent();
    }
    descendants(node).any(|(node, _)| node.kind() == "file_type")
}

fn reject_repeated_labels(cx: &mut Lowering, part: Node) {
    let mut seen = HashSet::new();
    for label in part.fields("variant").into_iter().flat_map(|variant| variant.fields("label")) {
        let item = cx.text(label).to_owned();
        if !seen.insert(if label.kind() == "string" { item.clone() } else { item.to_lowercase() }) {
            cx.report(Diagnostic::new(Section::Repeated { item }, label.span()));
        }
    }
}
