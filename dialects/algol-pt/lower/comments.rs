//! Warns of comments that swallow a statement. An ALGOL comment runs to the next `;`, so forgetting
//! that `;` still leaves a valid program.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Structure;
use crate::dialects::algol_pt::syntax::ASSIGNMENT;
use crate::frontend::syntax::{Lowering, Node, descendants};

pub fn report(cx: &mut Lowering, root: Node) {
    let mut previous = root;
    for (node, _) in descendants(root) {
        match node.kind() {
            "end_comment" => end_comment(cx, previous, node),
            "comment" => comment(cx, node),
            _ => {}
        }
        previous = node;
    }
}

fn end_comment(cx: &mut Lowering, closer: Node, comment: Node) {
    let text = cx.text(comment);
    let reaches_another_line = closer.end_row() < comment.end_row();
    if reaches_another_line || text.contains(ASSIGNMENT) || is_call(text) {
        let problem = Structure::SwallowedStatement { closer: cx.text(closer).to_owned() };
        cx.report(Diagnostic::new(problem, comment.span()));
    }
}

/// Warns if the last line of a multi-line comment is a whole statement, since a missing `;` makes a
/// comment swallow the statement after it. Earlier lines may just be quoting code.
fn comment(cx: &mut Lowering, comment: Node) {
    let Some((_, last_line)) = cx.text(comment).rsplit_once('\n') else { return };
    let code = last_line.trim_start();
    let is_assignment = code
        .split_once(ASSIGNMENT)
        .is_some_and(|(target, _)| is_word(target.split('[').next().unwrap_or(target).trim_end()));
    if is_assignment || is_call(code.trim_end_matches(';')) {
        let line = comment.end_byte() - code.len()..comment.end_byte();
        cx.report(Diagnostic::new(Structure::CommentGoesOn, line.into()));
    }
}

fn is_call(text: &str) -> bool {
    text.split_once('(').is_some_and(|(name, rest)| is_word(name) && rest.ends_with(')'))
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && text.chars().all(char::is_alphanumeric)
}
