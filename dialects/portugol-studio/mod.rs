//! The language of Portugol Studio, without the libraries that need more than a console.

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
use crate::frontend::syntax::{
    Grammar, Lowered, Lowering, LoweringOptions, Node, Original, concrete_tree,
};

const ORIGINAL: Original = Original("Portugol Studio");

unsafe extern "C" {
    fn tree_sitter_portugol_studio() -> *const ();
}

pub static DIALECT: Dialect = Dialect {
    name: "portugol-studio",
    title: ORIGINAL.0,
    extensions: &["por"],
    saved_as: (Encoding::Utf8, "\n"),
    recognition: &syntax::RECOGNITION,
    vocabulary: vocabulary::WORDS,
    reference: &reference::REFERENCE,
    snippets: snippets::SNIPPETS,
    skeleton: &snippets::SKELETON,
    grammar: Grammar {
        // SAFETY: tree-sitter generated this function, and `build.rs` links it in.
        parser: unsafe { LanguageFn::from_raw(tree_sitter_portugol_studio) },
        table: &syntax::TABLE,
        lower,
        origins: super::ORIGINS,
    },
    highlights: include_str!("../../grammars/portugol-studio/queries/highlights.scm"),
    layout: &layout::LAYOUT,
    conversion: &convert::CONVERSION,
    around_expression,
    library_aliases,
};

fn around_expression(program: &str) -> (String, &'static str) {
    // Keep the program's includes and functions, since lowering a name depends on them.
    let tree = concrete_tree(program, &DIALECT.grammar);
    let last = tree.as_ref().and_then(|tree| tree.root_node().fields("member").pop());
    let members = &program[..last.map_or(0, |member| member.end_byte())];
    (format!("{members}\nfuncao _() {{ _ = "), "\n} }")
}

fn lower(root: Node, cx: &mut Lowering, options: &LoweringOptions) -> Lowered<Program> {
    Ok(Program::new(rules::RULES, lower::program(cx, root, options)?))
}

fn library_aliases<'tree>(root: Node<'tree>) -> Vec<(Node<'tree>, Node<'tree>)> {
    let aliased = |member: Node<'tree>| member.field("alias").zip(member.field("library"));
    root.fields("member").into_iter().filter_map(aliased).collect()
}
