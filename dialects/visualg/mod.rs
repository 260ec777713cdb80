//! VisuAlg, the Portugol of most Brazilian first courses.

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
use crate::source::Encoding;
use crate::syntax::{
    Lowered, Lowering, LoweringOptions, Node, Original, SyntaxTable, descendants_outside,
};

const TITLE: &str = "VisuAlg";
const ORIGINAL: Original = Original(TITLE);

unsafe extern "C" {
    fn tree_sitter_visualg() -> *const ();
}

pub struct Visualg;

impl Dialect for Visualg {
    fn name(&self) -> &'static str {
        "visualg"
    }

    fn title(&self) -> &'static str {
        TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["alg"]
    }

    fn saved_as(&self) -> (Encoding, &'static str) {
        (Encoding::Windows1252, "\r\n")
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
        Language::new(unsafe { LanguageFn::from_raw(tree_sitter_visualg) })
    }

    fn highlights(&self) -> &'static str {
        include_str!("../../grammars/visualg/queries/highlights.scm")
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
        ("algoritmo \"\"\ninicio\nx <- ".to_owned(), "\nfimalgoritmo\n")
    }

    fn lower(&self, root: Node, cx: &mut Lowering, options: &LoweringOptions) -> Lowered<Program> {
        let block = lower::program(cx, root)?;
        let mut parts = descendants_outside(root, &["assignment", "call_statement", "variables"]);
        let has_timer = parts.any(|(node, _)| node.kind() == "timer");
        Ok(Program { rules: rules::rules(options.case_sensitive, has_timer), block })
    }
}
