//! All that the front end needs to turn one dialect's text into the shared AST.

use tree_sitter::Language;
use tree_sitter_language::LanguageFn;

use super::{Lowered, Lowering, LoweringOptions, Node, SyntaxTable};
use crate::base::source::Source;
use crate::frontend::ast::Program;

/// Each language's display name, with the words and symbols that students borrow from it.
pub type WordOrigins = &'static [(&'static str, &'static [&'static str])];

/// A dialect's front end: its parser, its table for syntax errors and its lowering.
pub struct Grammar {
    /// The parser that tree-sitter generated.
    pub parser: LanguageFn,
    pub table: &'static SyntaxTable,
    /// Turns a tree that has no syntax error into the shared AST.
    pub lower: fn(root: Node, &mut Lowering, &LoweringOptions) -> Lowered<Program>,
    pub origins: WordOrigins,
}

impl Grammar {
    pub fn language(&self) -> Language {
        Language::new(self.parser)
    }

    /// `source` as this grammar must be given it. Spans mean the same in both, but messages take
    /// their line numbers from `source`, as editors count them.
    pub fn reading<'a>(&self, source: &'a Source) -> &'a Source {
        if self.table.comments_end_at_line_feed { source.with_whole_comments() } else { source }
    }

    /// The language that `word`, in lower case and without accents, is best known from.
    pub fn origin_of(&self, word: &str) -> Option<&'static str> {
        let origin = self.origins.iter().find(|(_, words)| words.contains(&word));
        origin.map(|&(language, _)| language)
    }
}
