//! The warnings that a formatter must give, since it erases their evidence.

use crate::base::diagnostics::Diagnostic;
use crate::base::source::Source;
use crate::dialect::Dialect;
use crate::frontend::lint::misleading_layout;
use crate::frontend::syntax::{self, LoweringOptions, Parser};

/// Warns of layout that contradicts the program's structure, in source order. The program is not
/// checked: errors of names and types do not stop formatting, so they must not hide these warnings.
pub fn layout_warnings(source: &Source, dialect: &'static Dialect) -> Vec<Diagnostic> {
    let lowering = LoweringOptions { case_sensitive: false, is_draft: false };
    let parsed =
        syntax::parse(dialect.grammar.reading(source), &Parser::new(&dialect.grammar), &lowering);
    parsed.program.map_or_else(Vec::new, |program| misleading_layout(&program, source))
}
