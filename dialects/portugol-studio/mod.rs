//! The language of Portugol Studio, as far as it runs in a console.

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

const ORIGINAL: Original = Original("Portugol Studio");

unsafe extern "C" {
    fn tree_sitter_portugol_studio() -> *const ();
}

pub struct PortugolStudio;

impl Dialect for PortugolStudio {
    fn name(&self) -> &'static str {
        "portugol-studio"
    }

    fn title(&self) -> &'static str {
        ORIGINAL.0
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
        Language::new(unsafe { LanguageFn::from_raw(tree_sitter_portugol_studio) })
    }

    fn highlights(&self) -> &'static str {
        include_str!("../../grammars/portugol-studio/queries/highlights.scm")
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

    fn around_expression(&self, program: &str) -> (String, &'static str) {
        // What a name means depends on the program's libraries and functions.
        let tree = concrete_tree(program, self);
        let last = tree.as_ref().and_then(|tree| tree.root_node().fields("member").pop());
        let members = &program[..last.map_or(0, |member| member.end_byte())];
        (format!("{members}\nfuncao _() {{ _ = "), "\n} }")
    }

    fn lower(&self, root: Node, cx: &mut Lowering, options: &LoweringOptions) -> Lowered<Program> {
        Ok(Program { rules: rules::RULES, block: lower::program(cx, root, options)? })
    }

    fn library_aliases<'tree>(&self, root: Node<'tree>) -> Vec<(Node<'tree>, Node<'tree>)> {
        let aliased = |member: Node<'tree>| member.field("alias").zip(member.field("library"));
        root.fields("member").into_iter().filter_map(aliased).collect()
    }
}
