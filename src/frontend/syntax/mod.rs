//! From text to the shared AST, for any dialect.
//!
//! Tree-sitter parses the text, and the dialect lowers the tree with the help of a [`Lowering`].
//! Tree-sitter's error recovery is never used: a failed parse goes to [`diagnose`], which works
//! from where the parser stopped and from the dialect's [`SyntaxTable`].

mod abridge;
mod diagnose;
mod draft;
mod expressions;
mod grammar;
mod lexeme;
mod locate;
mod log;
mod lowering;
mod node;
mod original;
mod parser;
mod previous_parse;
mod recovery;
mod statements;
mod table;
mod tree;

pub use diagnose::{apply_edits, find_hidden_typo};
pub use draft::EditorDraft;
pub use grammar::{Grammar, WordOrigins};
pub use lexeme::{is_blank, is_word_character, lexemes};
pub use lowering::{Lowered, Lowering, LoweringOptions};
pub use node::{Node, descendants, descendants_outside};
pub use original::Original;
pub use parser::Parser;
pub use statements::{else_if_chain, with_labels};
pub use table::{BlockWords, BranchWords, DeclarationWords, SyntaxTable};
pub use tree::Tree;

use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::ast::Program;

/// How deeply blocks and brackets may nest. This bounds every recursive pass over the AST.
pub const MAX_NESTING: usize = 256;

pub struct Parsed {
    /// The AST; `None` when an error could not be confined to one statement.
    pub program: Option<Program>,
    /// The span of the error that aborted lowering, if any.
    pub fatal: Option<Span>,
    /// The concrete tree; `None` when the text has a syntax error.
    pub tree: Option<Tree>,
    /// In source order. Includes the diagnostic of every `Invalid` node.
    pub diagnostics: Vec<Diagnostic>,
}

/// The concrete tree of `text`, comments included; `None` if the text has a syntax error.
pub fn concrete_tree(text: &str, grammar: &'static Grammar) -> Option<Tree> {
    let tree = Parser::new(grammar).attempt(text)?;
    (!tree.root_node().has_error()).then(|| Tree::new(&tree, text, &Deadline::NEVER))?
}

/// The grammar's keywords, in lower case and without accents. If the dialect has two sets of
/// keywords, only the set that `text` is written in.
pub fn keywords(text: &str, grammar: &Grammar) -> Vec<&'static str> {
    let foreign = grammar.table.opened_by(text).foreign_spellings;
    let keywords = tree::GrammarNames::of(&grammar.language()).keywords();
    let mut own: Vec<_> =
        keywords.filter(|it| foreign.iter().all(|(word, _)| word != it)).collect();
    own.sort_unstable();
    own.dedup();
    own
}

pub fn parse(source: &Source, parser: &Parser, options: &LoweringOptions) -> Parsed {
    let (tree, errors) = recovery::parse(source.text(), parser);
    let Some(tree) = tree else {
        return Parsed { program: None, fatal: None, tree: None, diagnostics: errors };
    };
    let is_error_free = errors.is_empty();
    let mut lowering = Lowering::new(source, errors, parser.deadline.clone());
    let program = (parser.grammar.lower)(tree.root_node(), &mut lowering, options);
    Parsed { tree: is_error_free.then_some(tree), ..lowering.finish(program) }
}

/// The concrete tree of a program, or its syntax errors, including those that only lowering finds.
pub fn well_formed_tree(
    source: &Source,
    grammar: &'static Grammar,
) -> Result<Tree, Vec<Diagnostic>> {
    let (tree, errors) = recovery::parse(source.text(), &Parser::new(grammar));
    let Some(tree) = tree.filter(|_| errors.is_empty()) else { return Err(errors) };
    let mut lowering = Lowering::new(source, errors, Deadline::NEVER);
    let program = (grammar.lower)(tree.root_node(), &mut lowering, &LoweringOptions::default());
    let mut errors = lowering.finish(program).diagnostics;
    errors.retain(Diagnostic::is_syntax_or_limit);
    if errors.is_empty() { Ok(tree) } else { Err(errors) }
}
