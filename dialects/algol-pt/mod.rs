//! ALGOL 60 as the Revised Report defines it, with the keywords of its Portuguese translation or
//! the English ones.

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
use crate::syntax::{
    Lowered, Lowering, LoweringOptions, Node, Original, SyntaxTable, concrete_tree,
};

/// Settles what the report leaves open. It takes only the English keywords.
const MARST: Original = Original("GNU MARST");

unsafe extern "C" {
    fn tree_sitter_algol_pt() -> *const ();
}

pub struct AlgolPt;

impl Dialect for AlgolPt {
    fn name(&self) -> &'static str {
        "algol-pt"
    }

    fn title(&self) -> &'static str {
        "ALGOL-PT"
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["a60", "algol"]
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
        Language::new(unsafe { LanguageFn::from_raw(tree_sitter_algol_pt) })
    }

    fn highlights(&self) -> &'static str {
        include_str!("../../grammars/algol-pt/queries/highlights.scm")
    }

    fn syntax(&self) -> &'static SyntaxTable {
        &syntax::PORTUGUESE
    }

    fn layout(&self) -> &'static Layout {
        &layout::LAYOUT
    }

    fn conversion(&self) -> &'static Conversion {
        &convert::CONVERSION
    }

    fn around_expression(&self, program: &str) -> (String, &'static str) {
        let tree = concrete_tree(program, self);
        match tree.as_ref().and_then(|tree| tree.root_node().field("body")) {
            Some(body) if lower::is_english(body) => ("begin x := ".to_owned(), "\nend"),
            _ => ("começo x := ".to_owned(), "\nfim"),
        }
    }

    fn lower(&self, root: Node, cx: &mut Lowering, _: &LoweringOptions) -> Lowered<Program> {
        let block = lower::program(cx, root)?;
        let is_english = lower::is_english(root.required("body")?);
        Ok(Program { rules: if is_english { rules::ENGLISH } else { rules::PORTUGUESE }, block })
    }
}
