//! From text to the shared AST, for any dialect.
//!
//! Tree-sitter parses the text, and the dialect lowers the tree with the help of a [`Lowering`].
//! Tree-sitter's error recovery is never used: a failed parse goes to [`diagnose`], which works
//! from where the parser stopped and from the dialect's [`SyntaxTable`]. It only proposes repairs:
//! the pipeline, which has the checker, ranks them and goes on to the next error.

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
mod patch;
mod previous_parse;
mod recovery;
mod statements;
mod table;
mod tree;

pub use diagnose::{Evidence, Repair, RepairKind, apply_edits, hidden_typos};
pub use draft::EditorDraft;
pub use grammar::{Grammar, WordOrigins};
pub use lexeme::{is_blank, is_word_character, lexemes};
pub use locate::MAX_DIAGNOSED_BYTES;
pub use lowering::{Lowered, Lowering, LoweringOptions};
pub use node::{Node, descendants, descendants_outside};
pub use original::Original;
pub use parser::Parser;
pub use patch::Patched;
pub use recovery::{Examination, Examiner, SyntaxError};
pub use statements::{else_if_chain, with_labels};
pub use table::{BlockWords, BranchWords, DeclarationWords, SyntaxTable};
pub use tree::Tree;

use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::ast::Program;

/// How deeply blocks and brackets may nest. This bounds every recursive pass over the AST.
pub const MAX_NESTING: usize = 256;

#[derive(Clone)]
pub struct Parsed {
    /// The AST; `None` when an error could not be confined to one statement.
    pub program: Option<Program>,
    /// The span of the error that aborted lowering, if any.
    pub fatal: Option<Span>,
    /// The diagnostics from parsing, in source order, including that of every `Invalid` node.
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

/// Parses and lowers `source`. Parsing stops at the first syntax error, whose diagnostic carries no
/// automatic fix.
pub fn parse(source: &Source, parser: &Parser, options: &LoweringOptions) -> Parsed {
    match first_error(source, parser) {
        Ok(tree) => lower(source, &tree, parser, options),
        Err(diagnostics) => Parsed { program: None, fatal: None, diagnostics },
    }
}

/// Lowers `tree`, the concrete tree of `source`.
pub fn lower(source: &Source, tree: &Tree, parser: &Parser, options: &LoweringOptions) -> Parsed {
    lower_masked(source, tree, Vec::new(), parser, options)
}

/// Lowers `source` with each statement that has one of the syntax `errors` as an `Invalid` node,
/// so that the rest can run. Only a dialect with one statement a line allows this.
pub fn parse_around(
    source: &Source,
    errors: &[Diagnostic],
    parser: &Parser,
    options: &LoweringOptions,
) -> Option<Parsed> {
    let (tree, masked) = Examiner::new(parser).mask(source.text(), errors)?;
    Some(lower_masked(source, &tree, masked, parser, options))
}

/// The concrete tree of `source`, if it has no syntax error. Otherwise gives the parser's first
/// error or, if the text parses, the syntax and limit errors that lowering finds.
pub fn well_formed_tree(
    source: &Source,
    grammar: &'static Grammar,
) -> Result<Tree, Vec<Diagnostic>> {
    let parser = Parser::new(grammar);
    let tree = first_error(source, &parser)?;
    let mut errors = lower(source, &tree, &parser, &LoweringOptions::default()).diagnostics;
    errors.retain(Diagnostic::is_syntax_or_limit);
    if errors.is_empty() { Ok(tree) } else { Err(errors) }
}

fn first_error(source: &Source, parser: &Parser) -> Result<Tree, Vec<Diagnostic>> {
    match Examiner::new(parser).examine(source.text()) {
        Examination::Parsed(tree) => Ok(tree),
        Examination::Failed(mut error) => Err(vec![error.repairs.swap_remove(0).error]),
        Examination::Unknown => Err(Vec::new()),
    }
}

fn lower_masked(
    source: &Source,
    tree: &Tree,
    masked: Vec<Diagnostic>,
    parser: &Parser,
    options: &LoweringOptions,
) -> Parsed {
    let mut lowering = Lowering::new(source, masked, parser.deadline.clone());
    let program = (parser.grammar.lower)(tree.root_node(), &mut lowering, options);
    lowering.finish(program)
}
