//! From text to the shared AST, for any dialect.
//!
//! Tree-sitter parses the text, and the dialect lowers the tree with the help of a [`Lowering`].
//! Its error recovery is never used: a failed parse goes to [`diagnose`], which works from where
//! the parser stopped and from the dialect's [`SyntaxTable`].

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
mod precedent;
mod recovery;
mod statements;
mod table;
mod tree;

pub use diagnose::{mended, misreading};
pub use draft::Draft;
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

/// How deep blocks and brackets may go. It bounds every recursive pass over the AST.
pub const MAX_NESTING: usize = 256;

pub struct Parsed {
    /// Absent when an error could not be confined to one statement.
    pub program: Option<Program>,
    /// Where the error is that made lowering give up, if one did.
    pub fatal: Option<Span>,
    /// Absent when the grammar refused the text.
    pub tree: Option<Tree>,
    /// In the order of the text. The diagnostic of every `Invalid` node is here too.
    pub diagnostics: Vec<Diagnostic>,
}

/// The tree of a text that has no syntax error, comments and all.
pub fn concrete_tree(text: &str, grammar: &'static Grammar) -> Option<Tree> {
    let tree = Parser::new(grammar).attempt(text)?;
    (!tree.root_node().has_error()).then(|| Tree::new(&tree, text, &Deadline::NEVER))?
}

/// The keywords of the set that `text` is written in, in lower case and without accents.
pub fn keywords(text: &str, grammar: &Grammar) -> Vec<&'static str> {
    let foreign = grammar.table.opened_by(text).foreign_spellings;
    let keywords = tree::Names::of(&grammar.language()).keywords();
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
    let is_sound = errors.is_empty();
    let mut lowering = Lowering::new(source, errors, parser.deadline.clone());
    let program = (parser.grammar.lower)(tree.root_node(), &mut lowering, options);
    Parsed { tree: is_sound.then_some(tree), ..lowering.finish(program) }
}

/// The concrete tree of a program, or its syntax errors. Some of those only lowering can see.
pub fn well_formed_tree(
    source: &Source,
    grammar: &'static Grammar,
) -> Result<Tree, Vec<Diagnostic>> {
    let (tree, errors) = recovery::parse(source.text(), &Parser::new(grammar));
    let Some(tree) = tree.filter(|_| errors.is_empty()) else { return Err(errors) };
    let mut lowering = Lowering::new(source, errors, Deadline::NEVER);
    let program = (grammar.lower)(tree.root_node(), &mut lowering, &LoweringOptions::default());
    let mut errors = lowering.finish(program).diagnostics;
    errors.retain(Diagnostic::concerns_form);
    if errors.is_empty() { Ok(tree) } else { Err(errors) }
}
