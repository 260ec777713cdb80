//! The Portugol of Ascencio and Campos's textbook, *Fundamentos da Programação de Computadores*.

mod builtins;
mod convert;
mod layout;
mod lower;
mod reference;
mod rules;
mod snippets;
mod syntax;
mod vocabulary;

use tree_sitter_language::LanguageFn;

use crate::base::source::Encoding;
use crate::dialect::Dialect;
use crate::frontend::ast::Program;
use crate::frontend::syntax::{Grammar, Lowered, Lowering, LoweringOptions, Node, Original};

const ORIGINAL: Original = Original("Portugol Online");

unsafe extern "C" {
    fn tree_sitter_portugol() -> *const ();
}

pub static DIALECT: Dialect = Dialect {
    name: "portugol",
    title: "Portugol",
    extensions: &["por"],
    saved_as: (Encoding::Utf8, "\n"),
    recognition: &syntax::RECOGNITION,
    vocabulary: vocabulary::WORDS,
    reference: &reference::REFERENCE,
    snippets: snippets::SNIPPETS,
    skeleton: &snippets::SKELETON,
    grammar: Grammar {
        // SAFETY: tree-sitter generated this function, and `build.rs` links it in.
        parser: unsafe { LanguageFn::from_raw(tree_sitter_portugol) },
        table: &syntax::TABLE,
        lower,
        origins: super::ORIGINS,
    },
    highlights: include_str!("../../grammars/portugol/queries/highlights.scm"),
    layout: &layout::LAYOUT,
    conversion: &convert::CONVERSION,
    around_expression,
    library_aliases: |_| Vec::new(),
};

fn around_expression(_: &str) -> (String, &'static str) {
    ("algoritmo\nx <- ".to_owned(), "\nfim_algoritmo.\n")
}

fn lower(root: Node, cx: &mut Lowering, _: &LoweringOptions) -> Lowered<Program> {
    Ok(Program::new(rules::RULES, lower::program(cx, root)?))
}
