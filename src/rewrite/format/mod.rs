//! One layout engine for every dialect, over the concrete syntax tree.
//!
//! [`tokens`] places each token as the dialect's [`Layout`] says, [`lines`] gathers them with the
//! comments, and [`print`] wraps what is too long. Only white space and the case of keywords ever
//! change, and [`verify`] checks that on every run.

mod comments;
mod layout;
mod lines;
mod print;
mod style;
mod tokens;
mod verify;

pub use layout::{Child, Layout, Placement};
pub use style::{KeywordCase, Style};

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{FormatProblem, Limit};
use crate::base::source::{MAX_SOURCE_SIZE, MEBIBYTE, SaveFormat, Source, Span};
use crate::frontend::syntax::{self, Grammar, MAX_NESTING, SyntaxTable};
use tokens::{PlacedToken, TokenRole};
use verify::TokenizedText;

/// The line width beyond which the formatter wraps a line, in dialects whose line ends are not
/// significant.
const MAX_WIDTH: usize = 100;

/// Formats the file `bytes` that `source` was decoded from, keeping its encoding and line ends.
pub fn format_file(
    bytes: &[u8],
    source: &Source,
    grammar: &'static Grammar,
    layout: &Layout,
    style: &Style,
) -> Result<Vec<u8>, Vec<Diagnostic>> {
    let text = format_text(source, grammar, layout, style)?;
    if text == grammar.reading(source).text() {
        return Ok(bytes.to_owned());
    }
    let error_for = |problem| vec![Diagnostic::new(problem, Span::at(0))];
    let result =
        SaveFormat::of(bytes).encode(&text).ok_or_else(|| error_for(FormatProblem::Encoding))?;
    if result.len() > MAX_SOURCE_SIZE {
        return Err(error_for(FormatProblem::TooLarge { mebibytes: MAX_SOURCE_SIZE / MEBIBYTE }));
    }
    match Source::from_bytes(source.name(), &result) {
        Ok(read_back) if read_back.text() == text => Ok(result),
        _ => Err(error_for(FormatProblem::Encoding)),
    }
}

/// Formats `source`, with `\n` for line ends, or gives its syntax errors.
pub fn format_text(
    source: &Source,
    grammar: &'static Grammar,
    layout: &Layout,
    style: &Style,
) -> Result<String, Vec<Diagnostic>> {
    let source = grammar.reading(source);
    let text = source.text();
    let level = style.indent.unwrap_or(layout.indent);
    let tree = syntax::well_formed_tree(source, grammar)?;
    let tokens = tokens::of(&tree, text, layout, level);
    // Indentation without a bound would make the result quadratic in size.
    if let Some(token) = tokens.iter().find(|token| token.indent > 2 * MAX_NESTING * level) {
        let limit = Limit::Nesting { levels: MAX_NESTING };
        return Err(vec![Diagnostic::new(limit, token.range.clone().into())]);
    }
    let result = lay_out(&tokens, text, grammar.table, layout, style, level);
    if result != text {
        verify::same_program(TokenizedText { text, tokens: &tokens }, &result, grammar, layout)
            .map_err(|error| vec![*error])?;
    }
    Ok(result)
}

fn lay_out(
    tokens: &[PlacedToken],
    text: &str,
    syntax: &SyntaxTable,
    layout: &Layout,
    style: &Style,
    level: usize,
) -> String {
    let case_matters = tokens.iter().any(|token| layout.case_matters_with.contains(&token.kind));
    let wanted_case = style.keyword_case.unwrap_or(layout.keyword_case);
    let settings = lines::LineSettings {
        level,
        keyword_case: if case_matters { KeywordCase::Keep } else { wanted_case },
        line_comment: syntax.line_comment,
    };
    let max_width = if syntax.line_oriented { usize::MAX } else { MAX_WIDTH };
    let mut result = print::text(&lines::of(tokens, text, &settings), max_width);
    if let [.., last, PlacedToken { role: TokenRole::Epilogue, .. }] = tokens {
        result.pop();
        result.push_str(&text[last.range.end..]);
    }
    result
}
