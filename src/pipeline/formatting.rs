//! Formats a program, or says all that is wrong with its syntax.

use super::{Options, analyze};
use crate::base::diagnostics::{Category, Diagnostic};
use crate::base::source::Source;
use crate::dialect::Dialect;
use crate::rewrite::format::{self, Style};

/// Formats the file that `source` was decoded from, keeping the way in which it was saved.
pub fn format_file(
    bytes: &[u8],
    source: &Source,
    dialect: &'static Dialect,
    style: &Style,
) -> Result<Vec<u8>, Vec<Diagnostic>> {
    format::format_file(bytes, source, &dialect.grammar, dialect.layout, style)
        .map_err(|errors| all_syntax_errors(errors, source, dialect))
}

/// The text of `source` laid out, with `\n` for line ends.
#[cfg(feature = "browser")]
pub fn format_text(
    source: &Source,
    dialect: &'static Dialect,
    style: &Style,
) -> Result<String, Vec<Diagnostic>> {
    format::format_text(source, &dialect.grammar, dialect.layout, style)
        .map_err(|errors| all_syntax_errors(errors, source, dialect))
}

/// The formatter stops at the first syntax error. This gives them all, with their fixes.
fn all_syntax_errors(
    errors: Vec<Diagnostic>,
    source: &Source,
    dialect: &'static Dialect,
) -> Vec<Diagnostic> {
    if errors.iter().any(|error| error.category() == Category::Limit) {
        return errors;
    }
    let mut all =
        analyze(source, &Options { dialect: Some(dialect), ..Options::default() }).errors();
    all.retain(Diagnostic::is_syntax_or_limit);
    if all.is_empty() { errors } else { all }
}
