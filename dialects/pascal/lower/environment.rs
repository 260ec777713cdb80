//! Lowers what a program asks of its environment: the files in its header, and `{$I-}`, the
//! only compiler directive that affects a run.

use std::collections::HashSet;

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Section};
use crate::base::source::Span;
use crate::dialects::pascal::ISO;
use crate::dialects::pascal::builtins::{ASSIGN, DEFER_IO_ERRORS};
use crate::frontend::ast::{
    Block, Call, Declaration, Expr, ExprKind, Literal, Name, Statement, StatementKind, TypeExpr,
    TypeExprKind, Variables,
};
use crate::frontend::rules::Builtin;
use crate::frontend::syntax::{Lowering, Node};

const STANDARD_FILES: [&str; 2] = ["input", "output"];

/// Makes `main` start by binding each file in the program header to the disk file of that name:
/// `program p(dados)` implies `assign(dados, 'dados')`.
pub fn bind_files(cx: &mut Lowering, root: Node, main: &mut Block) {
    let list = root.field("heading").and_then(|header| header.field("files"));
    let declared = variable_keys(main);
    let mut seen = HashSet::new();
    let (mut undeclared, mut bindings) = (Vec::new(), Vec::new());
    for node in list.map(Node::parts).unwrap_or_default() {
        let file = cx.name(node);
        let key = file.text.to_lowercase();
        if !seen.insert(key.clone()) {
            cx.report(Diagnostic::new(Section::Repeated { item: file.text }, file.span));
            continue;
        }
        if STANDARD_FILES.contains(&key.as_str()) {
            continue;
        }
        if !declared.contains(&key) {
            ISO.rejects(cx, node, Form::UndeclaredFile);
            undeclared.push(text_file(file.clone()));
        }
        bindings.push(binding(file));
    }
    main.declarations.splice(..0, undeclared);
    main.statements.splice(..0, bindings);
}

fn variable_keys(block: &Block) -> HashSet<String> {
    let names = block.declarations.iter().flat_map(|declaration| match declaration {
        Declaration::Variables(variables) => variables.names.as_slice(),
        _ => &[],
    });
    names.map(|name| name.text.to_lowercase()).collect()
}

/// Declares `name` as a text file. Some compilers predeclare extra ones, such as Pascal-P5's `prd`.
fn text_file(name: Name) -> Declaration {
    let ty = TypeExpr { kind: TypeExprKind::Named(Name::new("text", name.span)), span: name.span };
    Declaration::Variables(Variables::new(vec![name], ty))
}

fn binding(file: Name) -> Statement {
    let span = file.span;
    let path = ExprKind::Literal(Literal::Text(file.text.clone()));
    implied_call(&ASSIGN, vec![ExprKind::Name(file), path], span)
}

/// The call that turns I/O checking off or on, if the comment `node` holds `$I-` or `$I+`.
pub fn directive(cx: &Lowering, node: Node) -> Option<Statement> {
    let text = cx.text(node);
    let switches = text.strip_prefix("{$").or_else(|| text.strip_prefix("(*$"))?;
    let excuses = switches.split([',', '}', '*']).find_map(|switch| match switch.trim() {
        "I-" | "i-" => Some(true),
        "I+" | "i+" => Some(false),
        _ => None,
    })?;
    let argument = ExprKind::Literal(Literal::Boolean(excuses));
    Some(implied_call(&DEFER_IO_ERRORS, vec![argument], node.span()))
}

/// The calls for the `$I` directives before or among the main program's declarations.
pub fn opening_directives(cx: &Lowering, root: Node, block: Node) -> Vec<Statement> {
    let mut comments = [root, block].map(|it| it.children().collect::<Vec<_>>()).concat();
    comments.retain(|node| node.is_extra() && node.start_byte() < block.end_byte());
    comments.into_iter().filter_map(|comment| directive(cx, comment)).collect()
}

fn implied_call(builtin: &'static Builtin, arguments: Vec<ExprKind>, span: Span) -> Statement {
    let arguments = arguments.into_iter().map(|kind| Expr::new(kind, span)).collect();
    let call = Call::new(Name::new(builtin.name, span), arguments, span);
    Statement { kind: StatementKind::Call(Call { builtin: Some(builtin), ..call }), span }
}
