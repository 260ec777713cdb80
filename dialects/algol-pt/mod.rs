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

use tree_sitter_language::LanguageFn;

use crate::base::source::Encoding;
use crate::dialect::Dialect;
use crate::frontend::ast::Program;
use crate::frontend::syntax::{
    Grammar, Lowered, Lowering, LoweringOptions, Node, Original, concrete_tree,
};

/// The reference implementation for what the Revised Report leaves open. MARST accepts only the
/// English keywords.
const MARST: Original = Original("GNU MARST");

unsafe extern "C" {
    fn tree_sitter_algol_pt() -> *const ();
}

pub static DIALECT: Dialect = Dialect {
    name: "algol-pt",
    title: "ALGOL-PT",
    extensions: &["a60", "algol"],
    saved_as: (Encoding::Utf8, "\n"),
    recognition: &syntax::RECOGNITION,
    vocabulary: vocabulary::WORDS,
    reference: &reference::REFERENCE,
    snippets: snippets::SNIPPETS,
    skeleton: &snippets::SKELETON,
    grammar: Grammar {
        // SAFETY: tree-sitter generated this function, and `build.rs` links it in.
        parser: unsafe { LanguageFn::from_raw(tree_sitter_algol_pt) },
        table: &syntax::PORTUGUESE,
        lower,
        origins: super::ORIGINS,
    },
    highlights: include_str!("../../grammars/algol-pt/queries/highlights.scm"),
    layout: &layout::LAYOUT,
    conversion: &convert::CONVERSION,
    around_expression,
    library_aliases: |_| Vec::new(),
};

fn around_expression(program: &str) -> (String, &'static str) {
    let tree = concrete_tree(program, &DIALECT.grammar);
    match tree.as_ref().and_then(|tree| tree.root_node().field("body")) {
        Some(body) if lower::is_english(body) => ("begin x := ".to_owned(), "\nend"),
        _ => ("começo x := ".to_owned(), "\nfim"),
    }
}

fn lower(root: Node, cx: &mut Lowering, _: &LoweringOptions) -> Lowered<Program> {
    let block = lower::program(cx, root)?;
    let is_english = lower::is_english(root.required("body")?);
    Ok(Program::new(if is_english { rules::ENGLISH } else { rules::PORTUGUESE }, block))
}
