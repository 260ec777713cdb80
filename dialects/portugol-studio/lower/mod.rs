//! From the concrete tree of `grammars/portugol-studio` to the shared AST.

mod declarations;
mod expressions;
mod libraries;
mod literals;
mod portability;
mod shadowing;
mod statements;

use std::collections::HashMap;

use self::libraries::Libraries;
use super::syntax::ENTRY;
use crate::base::diagnostics::catalog::{Braces, NameHint};
use crate::base::diagnostics::{Diagnostic, suggest};
use crate::base::source::Span;
use crate::dialects::declarations::type_or_invalid;
use crate::frontend::ast::{
    Block, Call, Declaration, Expr, ExprKind, Name, Parameters, Statement, StatementKind, TypeExpr,
    TypeExprKind, Variables,
};
use crate::frontend::syntax::{Lowered, Lowering, LoweringOptions, Node};

/// The program-wide names that lowering needs: the included libraries and the functions.
struct Globals<'tree> {
    libraries: Libraries,
    /// The parameter nodes of each function, by the function's name.
    functions: HashMap<String, Vec<Node<'tree>>>,
}

pub fn program(cx: &mut Lowering, root: Node, options: &LoweringOptions) -> Lowered<Block> {
    let globals = Globals::of(cx, root)?;
    let mut declarations = Vec::new();
    for member in root.fields("member") {
        match member.kind() {
            "declaration" => declarations.append(&mut globals.declaration(cx, member)?),
            "function_definition" => declarations.push(globals.function(cx, member)?),
            _ => {}
        }
    }
    portability::report(cx, root, &globals);
    let mut statements = Vec::new();
    match entry_call(root, &declarations) {
        _ if options.is_draft => {}
        Ok(call) => statements = call,
        // An invalid declaration of no names keeps the program from running, but not from being
        // checked.
        Err(error) => {
            let ty = type_or_invalid(cx, Err(error))?;
            declarations.push(Declaration::Variables(Variables::new(Vec::new(), ty)));
        }
    }
    Ok(Block { declarations, statements, span: root.span() })
}

impl<'tree> Globals<'tree> {
    fn of(cx: &mut Lowering, root: Node<'tree>) -> Lowered<Self> {
        let mut functions = HashMap::new();
        for member in root.fields("member") {
            if let Some(parameters) = member.field("parameters") {
                functions.insert(cx.name(member.required("name")?).text, parameters.parts());
            }
        }
        Ok(Self { libraries: Libraries::of(cx, root)?, functions })
    }
}

/// The main block's statements, which call `inicio` after the globals are set.
fn entry_call(root: Node, declarations: &[Declaration]) -> Lowered<Vec<Statement>> {
    let mut functions = declarations.iter().filter_map(|declaration| match declaration {
        Declaration::Routine(function) => Some(function),
        _ => None,
    });
    let Some(entry) = functions.clone().find(|function| function.name.text == ENTRY) else {
        let problem = Braces::NoEntry { name: ENTRY };
        let misspelt = functions.find(|it| suggest::nearest(&it.name.text, [ENTRY]).is_some());
        return Err(Box::new(match misspelt {
            Some(function) => Diagnostic::new(problem, function.name.span)
                .with_hint(NameHint::Meant { name: ENTRY.to_owned() })
                .with_edit(function.name.span, ENTRY),
            None => Diagnostic::new(problem, opening(root).span()),
        }));
    };
    let span = entry.name.span;
    let call = |arguments| {
        let call = Call::new(entry.name.clone(), arguments, span);
        Statement { kind: StatementKind::Call(call), span }
    };
    match (entry.parameters.as_slice(), &entry.result) {
        ([], None) => Ok(vec![call(Vec::new())]),
        // `inicio(cadeia parametros[])` gets an unnamed open array, which starts empty.
        ([Parameters { ty, .. }], None) if is_text_list(ty) => {
            let name = Name::new(String::new(), Span::at(ty.span.range().start));
            let list = Declaration::Variables(Variables::new(vec![name.clone()], ty.clone()));
            let argument = Expr::new(ExprKind::Name(name), span);
            Ok(vec![Statement { kind: StatementKind::Declare(list), span }, call(vec![argument])])
        }
        _ => Err(Box::new(Diagnostic::new(Braces::EntrySignature { name: ENTRY }, span))),
    }
}

fn is_text_list(ty: &TypeExpr) -> bool {
    let TypeExprKind::OpenArray { rank: Some(1), element } = &ty.kind else { return false };
    matches!(&element.kind, TypeExprKind::Named(name) if name.text == "cadeia")
}

/// The node of the keyword `programa`, skipping any comments before it.
fn opening(root: Node) -> Node {
    root.children().find(|child| !child.is_extra()).unwrap_or(root)
}
