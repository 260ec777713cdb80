//! Warnings for text that is ignored, or that the original reads differently.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form, PitfallHint};
use crate::base::source::{Span, fold};
use crate::dialects::visualg::TITLE;
use crate::dialects::visualg::syntax::COMMENT;
use crate::frontend::syntax::{Lowering, Node};

/// Reports stray text as nodes are visited in source order. Remembers the last statement and token.
pub struct StrayTextReporter<'tree> {
    last_statement: Node<'tree>,
    last_token: Node<'tree>,
}

impl<'tree> StrayTextReporter<'tree> {
    pub fn new(root: Node<'tree>) -> Self {
        Self { last_statement: root, last_token: root }
    }

    pub fn report(&mut self, cx: &mut Lowering, node: Node<'tree>, parent: Node) {
        let warning = match node.kind() {
            ";" if matches!(parent.kind(), "argument_list" | "parameter_list" | "ignored_text") => {
                None
            }
            ";" => Some(semicolon(cx, node, self.last_statement)),
            "surplus" => Some(surplus(cx, node)),
            "ignored_text" => Some(ignored_text(cx, node, self.last_token)),
            _ => misread(cx, node),
        };
        if let Some(warning) = warning {
            cx.report(warning);
        }
        if node.is_named() && parent.kind() == "block" {
            self.last_statement = node;
        }
        if node.is_leaf() {
            self.last_token = node;
        }
    }
}

fn misread(cx: &Lowering, node: Node) -> Option<Diagnostic> {
    let span = node.span();
    Some(match node.kind() {
        "foreign_comment" => Diagnostic::new(Compatibility::ForeignComment { mark: COMMENT }, span)
            .with_edit(Span::at(node.start_byte()), format!("{COMMENT} ")),
        "unclosed_string" => Diagnostic::new(Compatibility::UnclosedTitle, span)
            .with_edit(Span::at(node.end_byte()), "\""),
        "select_statement" => {
            let first = *node.field("skipped")?.parts().first()?;
            Diagnostic::new(Compatibility::BeforeFirstCase { case: "caso" }, first.span())
        }
        "else_if_clause" => {
            let problem = Compatibility::ElseIf { original: TITLE, otherwise: "senao", test: "se" };
            Diagnostic::new(problem, span.to(node.child(1)?.span()))
        }
        "real" if cx.text(node).contains(['+', '-']) => {
            let number = cx.text(node).to_owned();
            Diagnostic::new(Compatibility::SignedExponent { original: TITLE, number }, span)
        }
        _ => return None,
    })
}

/// The warning for a stray `;`. The original ignores one at the end of a line, except after a call.
fn semicolon(cx: &Lowering, node: Node, statement: Node) -> Diagnostic {
    let is_same_line = statement.end_row() == node.start_row();
    if statement.kind() != "call_statement" || !is_same_line {
        return surplus(cx, node);
    }
    let problem = Compatibility::Unsupported { original: TITLE, form: Form::SemicolonAfterCall };
    Diagnostic::new(problem, node.span()).with_edit(node.span(), "")
}

fn surplus(cx: &Lowering, node: Node) -> Diagnostic {
    let problem = Compatibility::Surplus { text: cx.text(node).to_owned() };
    Diagnostic::new(problem, node.span()).with_edit(node.span(), "")
}

/// The warning for ignored text after `keyword`. A stray `entao` or `:` is merely surplus; other
/// text may be code that the student expects to run.
fn ignored_text(cx: &Lowering, node: Node, keyword: Node) -> Diagnostic {
    let text = fold(cx.text(node));
    if matches!(text.as_str(), "entao" | "faca" | ":" | "." | ")" | "]") {
        return surplus(cx, node);
    }
    let problem = Compatibility::IgnoredText { keyword: cx.text(keyword).to_owned() };
    let warning = Diagnostic::new(problem, node.span());
    if keyword.kind() == "senao" && is_condition(&text) {
        let (otherwise, test, closer) = ("senao", "se", "fimse");
        return warning
            .with_hint(PitfallHint::ElseTakesNoCondition { otherwise })
            .with_hint(PitfallHint::TestAgain { otherwise, test, closer });
    }
    warning
}

/// Whether `text`, in lower case and without accents, reads as a condition, like `(n > 0)` or
/// `achou entao`, and not as a statement, like `escreva(n > 0)` or `n <- 0`.
fn is_condition(text: &str) -> bool {
    let code: String = text.split('"').step_by(2).collect();
    let mut depth = 0;
    let compares = code.chars().any(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth == 0 && matches!(character, '<' | '>' | '=')
    });
    let assigns = code.contains("<-") || code.contains(":=");
    code.ends_with("entao") || (!assigns && (compares || code.starts_with('(')))
}
