//! Pascal: ISO 7185 at level 1, and what a first course uses of Turbo Pascal and Pascalzim.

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

use self::builtins::Convention;
use crate::ast::Program;
use crate::convert::Conversion;
use crate::dialect::{Dialect, Recognition, Reference, Snippet, Vocabulary};
use crate::format::Layout;
use crate::source::Encoding;
use crate::syntax::{
    Lowered, Lowering, LoweringOptions, Node, Original, SyntaxTable, concrete_tree,
};

const ISO: Original = Original("Pascal ISO 7185");
const FREE_PASCAL: Original = Original("Free Pascal");

unsafe extern "C" {
    fn tree_sitter_pascal() -> *const ();
}

pub struct Pascal;

impl Dialect for Pascal {
    fn name(&self) -> &'static str {
        "pascal"
    }

    fn title(&self) -> &'static str {
        "Pascal"
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["pas", "pp"]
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
        Language::new(unsafe { LanguageFn::from_raw(tree_sitter_pascal) })
    }

    fn highlights(&self) -> &'static str {
        include_str!("../../grammars/pascal/queries/highlights.scm")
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
        let tree = concrete_tree(program, self);
        let heading = tree.as_ref().and_then(|tree| tree.root_node().field("heading"));
        let heading = &program[..heading.map_or(0, |heading| heading.end_byte())];
        (format!("{heading}\nbegin x := "), "\nend.")
    }

    fn lower(&self, root: Node, cx: &mut Lowering, _: &LoweringOptions) -> Lowered<Program> {
        let convention = convention(cx, root);
        let rules = rules::of(convention);
        Ok(Program { block: lower::program(cx, root, convention, rules.builtins)?, rules })
    }
}

/// The heading decides: by its list of files, and by the language of its keyword.
fn convention(cx: &Lowering, root: Node) -> Convention {
    let heading = root.field("heading");
    let keyword = heading.and_then(|heading| heading.child(0));
    Convention {
        is_iso: heading.is_some_and(|heading| heading.field("files").is_some()),
        is_portuguese: keyword.is_some_and(|word| cx.text(word).eq_ignore_ascii_case("programa")),
    }
}
