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

use tree_sitter::Language;
use tree_sitter_language::LanguageFn;

use crate::ast::Program;
use crate::convert::Conversion;
use crate::dialect::{Dialect, Recognition, Reference, Snippet, Vocabulary};
use crate::format::Layout;
use crate::syntax::{Lowered, Lowering, LoweringOptions, Node, Original, SyntaxTable};

const ORIGINAL: Original = Original("Portugol Online");

unsafe extern "C" {
    fn tree_sitter_portugol() -> *const ();
}

pub struct Portugol;

impl Dialect for Portugol {
    fn name(&self) -> &'static str {
        "portugol"
    }

    fn title(&self) -> &'static str {
        "Portugol"
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["por"]
    }

    fn recognition(&self) -> &'static Recognition {
        &syntax::RECOGNITION
    }

    fn vocabulary(&self) -> Vocabulary {
        vocabulary::WORDS
    }

    fn reference(&self) -> &'static Reference {
        &reference::REFERENCE
    }

    fn snippets(&self) -> &'static [Snippet] {
        snippets::SNIPPETS
    }

    fn skeleton(&self) -> &'static Snippet {
        &snippets::SKELETON
    }

    fn grammar(&self) -> Language {
        // SAFETY: tree-sitter generated this function, and `build.rs` links it in.
        Language::new(unsafe { LanguageFn::from_raw(tree_sitter_portugol) })
    }

    fn highlights(&self) -> &'static str {
        include_str!("../../grammars/portugol/queries/highlights.scm")
    }

    fn syntax(&self) -> &'static SyntaxTable {
        &syntax::TABLE
    }

    fn layout(&self) -> &'static Layout {
        &layout::LAYOUT
    }

    fn conversion(&self) -> &'static Conversion {
        &convert::CONVERSION
    }

    fn around_expression(&self, _: &str) -> (String, &'static str) {
        ("algoritmo\nx <- ".to_owned(), "\nfim_algoritmo.\n")
    }

    fn lower(&self, root: Node, cx: &mut Lowering, _: &LoweringOptions) -> Lowered<Program> {
        Ok(Program { rules: rules::RULES, block: lower::program(cx, root)? })
    }
}
