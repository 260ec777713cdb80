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

use tree_sitter_language::LanguageFn;

use crate::base::source::Encoding;
use crate::dialect::Dialect;
use crate::frontend::ast::Program;
use crate::frontend::syntax::{
    Grammar, Lowered, Lowering, LoweringOptions, Node, Original, descendants_outside,
};

const TITLE: &str = "VisuAlg";
const ORIGINAL: Original = Original(TITLE);

unsafe extern "C" {
    fn tree_sitter_visualg() -> *const ();
}

pub static DIALECT: Dialect = Dialect {
    name: "visualg",
    title: TITLE,
    extensions: &["alg"],
    saved_as: (Encoding::Windows1252, "\r\n"),
    recognition: &syntax::RECOGNITION,
    vocabulary: vocabulary::WORDS,
    reference: &reference::REFERENCE,
    snippets: snippets::SNIPPETS,
    skeleton: &snippets::SKELETON,
    grammar: Grammar {
        // SAFETY: tree-sitter generated this function, and `build.rs` links it in.
        parser: unsafe { LanguageFn::from_raw(tree_sitter_visualg) },
        table: &syntax::TABLE,
        lower,
        origins: super::ORIGINS,
    },
    highlights: include_str!("../../grammars/visualg/queries/highlights.scm"),
    layout: &layout::LAYOUT,
    conversion: &convert::CONVERSION,
    around_expression,
    library_aliases: |_| Vec::new(),
};

fn around_expression(_: &str) -> (String, &'static str) {
    ("algoritmo \"\"\ninicio\nx <- ".to_owned(), "\nfimalgoritmo\n")
}

fn lower(root: Node, cx: &mut Lowering, options: &LoweringOptions) -> Lowered<Program> {
    let block = lower::program(cx, root)?;
    let mut parts = descendants_outside(root, &["assignment", "call_statement", "variables"]);
    let has_timer = parts.any(|(node, _)| {
        let name =
            node.field("name").filter(|_| matches!(node.kind(), "command" | "call_statement"));
        name.is_some_and(|name| {
            ["timer", "tempo"].iter().any(|it| cx.text(name).eq_ignore_ascii_case(it))
        })
    });
    Ok(Program::new(rules::rules(options.case_sensitive, has_timer), block))
}
