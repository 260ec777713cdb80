//! Lowers variables, constants and functions.

use super::{Globals, shadowing};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Braces, Syntax};
use crate::base::source::fold;
use crate::dialects::declarations::type_or_invalid;
use crate::dialects::portugol_studio::builtins;
use crate::frontend::ast::{
    Block, Declaration, Expr, ExprKind, Literal, Name, Parameters, Passing, Routine, TypeExpr,
    TypeExprKind, Variables,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

const MAX_DIMENSIONS: usize = 2;

impl Globals<'_> {
    /// Lowers `inteiro a = 1, v[3]` to one declaration per name, as each has its own sizes and
    /// value.
    pub(super) fn declaration(&self, cx: &mut Lowering, node: Node) -> Lowered<Vec<Declaration>> {
        let element = named_type(cx, node.required("type")?);
        cx.each(node.fields("declarator"), |cx, declarator| {
            let name = cx.name(declarator.required("name")?);
            let ty = self.declared_type(cx, declarator, element.clone());
            let ty = type_or_invalid(cx, ty)?;
            let rank = declarator.fields("dimension").len();
            let initial = declarator.field("value").map(|value| {
                let value = self.initializer(cx, value, rank);
                cx.header(value)
            });
            match (node.field("qualifier"), initial.transpose()?) {
                (None, initial) => Ok(Declaration::Variables(Variables {
                    initial,
                    ..Variables::new(vec![name], ty)
                })),
                (Some(_), Some(value)) => Ok(Declaration::Constant { name, ty: Some(ty), value }),
                (Some(_), None) => {
                    let problem = Braces::ConstantWithoutValue { name: name.text.clone() };
                    let missing = error(problem, declarator);
                    // As a variable of no known type, it may be assigned or be an array's size.
                    let ty = TypeExpr { kind: TypeExprKind::Invalid(missing.clone()), ..ty };
                    let initial = Some(cx.header(Err(missing))?);
                    Ok(Declaration::Variables(Variables {
                        initial,
                        ..Variables::new(vec![name], ty)
                    }))
                }
            }
        })
    }

    pub(super) fn function(&self, cx: &mut Lowering, node: Node) -> Lowered<Declaration> {
        let name = cx.name(node.required("name")?);
        if builtins::is_predefined(&name.text) {
            cx.report(Diagnostic::new(Syntax::ReservedWord { word: name.text.clone() }, name.span));
        }
        let parameters = cx.each(node.required("parameters")?.parts(), parameter)?;
        let result = node.field("result").filter(|result| result.kind() == "type");
        let result = result.map(|result| named_type(cx, result));
        let block = node.required("body")?;
        let body = Block {
            declarations: Vec::new(),
            statements: self.body(cx, block)?,
            span: block.span(),
        };
        let function = Routine { name, parameters, result, body };
        shadowing::report(cx, &function);
        Ok(Declaration::Routine(Box::new(function)))
    }

    /// Lowers an initial value that must be inside `rank` levels of braces: 2 for
    /// `{{1, 2}, {3, 4}}`.
    fn initializer(&self, cx: &mut Lowering, node: Node, rank: usize) -> Lowered<Expr> {
        let Some(inner) = rank.checked_sub(1) else { return self.expression(cx, node) };
        if node.kind() != "initializer_list" {
            return Err(error(Braces::ListNeeded, node));
        }
        let elements = cx.nested(node, |cx| {
            cx.each(node.fields("element"), |cx, it| self.initializer(cx, it, inner))
        })?;
        Ok(Expr::new(ExprKind::List(elements), node.span()))
    }

    fn declared_type(
        &self,
        cx: &mut Lowering,
        declarator: Node,
        element: TypeExpr,
    ) -> Lowered<TypeExpr> {
        let mut indices = Vec::new();
        let mut lists = Vec::from_iter(declarator.field("value"));
        for dimension in dimensions(declarator)? {
            let size = self.size(cx, dimension, &lists);
            let kind = TypeExprKind::Length(Box::new(cx.header(size)?));
            indices.push(TypeExpr { kind, span: dimension.span() });
            lists = lists.into_iter().flat_map(|list| list.fields("element")).collect();
        }
        if indices.is_empty() {
            return Ok(element);
        }
        let kind = TypeExprKind::Array { indices, element: Box::new(element) };
        Ok(TypeExpr { kind, span: declarator.span() })
    }

    /// The size of an array dimension. A written size must match each initializer in `lists`. An
    /// omitted size, as in `v[] = {1, 2}`, is the length of the longest one.
    fn size(&self, cx: &mut Lowering, dimension: Node, lists: &[Node]) -> Lowered<Expr> {
        // A single value where a list belongs is reported by `initializer`.
        let is_list = |node: &Node| node.kind() == "initializer_list";
        let length = |list: &Node| if is_list(list) { list.fields("element").len() } else { 1 };
        let size = match (dimension.field("size"), lists.iter().map(length).max()) {
            (Some(size), _) => self.expression(cx, size)?,
            (None, longest) => {
                let longest = Literal::Integer(longest.unwrap_or(0) as i64);
                Expr::new(ExprKind::Literal(longest), dimension.span())
            }
        };
        let ExprKind::Literal(Literal::Integer(wanted)) = size.kind else { return Ok(size) };
        if wanted < 1 {
            return Err(error(Braces::NoSize, dimension));
        }
        let differs =
            |list: &&Node| dimension.field("size").is_some() && length(list) as i64 != wanted;
        match lists.iter().filter(|it| is_list(it)).find(differs) {
            Some(list) => {
                let problem = Braces::ListSize { wanted, found: length(list) };
                Err(Box::new(Diagnostic::new(problem, list.span())))
            }
            None => Ok(size),
        }
    }
}

/// Lowers a parameter. An array is passed by reference, with or without `&`.
fn parameter(cx: &mut Lowering, node: Node) -> Lowered<Parameters> {
    let names = vec![cx.name(node.required("name")?)];
    let element = named_type(cx, node.required("type")?);
    let dimensions = match dimensions(node) {
        Ok(dimensions) => dimensions,
        Err(error) => {
            let ty = type_or_invalid(cx, Err(error))?;
            return Ok(Parameters { names, passing: Passing::Reference, ty });
        }
    };
    for size in dimensions.iter().filter_map(|dimension| dimension.field("size")) {
        let problem = Syntax::Surplus { found: cx.text(size).to_owned() };
        cx.report(Diagnostic::new(problem, size.span()).with_edit(size.span(), ""));
    }
    if dimensions.is_empty() {
        let passing = node.field("reference").map_or(Passing::Value, |_| Passing::Reference);
        return Ok(Parameters { names, passing, ty: element });
    }
    let kind = TypeExprKind::OpenArray { rank: Some(dimensions.len()), element: Box::new(element) };
    Ok(Parameters { names, passing: Passing::Reference, ty: TypeExpr { kind, span: node.span() } })
}

fn dimensions(node: Node) -> Lowered<Vec<Node>> {
    let dimensions = node.fields("dimension");
    match dimensions.get(MAX_DIMENSIONS) {
        Some(&surplus) => Err(error(Braces::ManyDimensions { most: MAX_DIMENSIONS }, surplus)),
        None => Ok(dimensions),
    }
}

fn named_type(cx: &Lowering, node: Node) -> TypeExpr {
    let name = Name::new(fold(cx.text(node)), node.span());
    TypeExpr { kind: TypeExprKind::Named(name), span: node.span() }
}

fn error(problem: Braces, node: Node) -> Box<Diagnostic> {
    Box::new(Diagnostic::new(problem, node.span()))
}
