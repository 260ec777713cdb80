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

use tree_sitter_language::LanguageFn;

use self::builtins::Convention;
use crate::base::source::Encoding;
use crate::dialect::Dialect;
use crate::frontend::ast::Program;
use crate::frontend::syntax::{
    Grammar, Lowered, Lowering, LoweringOptions, Node, Original, concrete_tree,
};

const ISO: Original = Original("Pascal ISO 7185");
const FREE_PASCAL: Original = Original("Free Pascal");

unsafe extern "C" {
    fn tree_sitter_pascal() -> *const ();
}

pub static DIALECT: Dialect = Dialect {
    name: "pascal",
    title: "Pascal",
    extensions: &["pas", "pp"],
    saved_as: (Encoding::Windows1252, "\r\n"),
    recognition: &syntax::RECOGNITION,
    vocabulary: vocabulary::WORDS,
    reference: &reference::REFERENCE,
    snippets: snippets::SNIPPETS,
    skeleton: &snippets::SKELETON,
    grammar: Grammar {
        // SAFETY: tree-sitter generated this function, and `build.rs` links it in.
        parser: unsafe { LanguageFn::from_raw(tree_sitter_pascal) },
        table: &syntax::TABLE,
        lower,
        origins: super::ORIGINS,
    },
    highlights: include_str!("../../grammars/pascal/queries/highlights.scm"),
    layout: &layout::LAYOUT,
    conversion: &convert::CONVERSION,
    around_expression,
    library_aliases: |_| Vec::new(),
};

fn around_expression(program: &str) -> (String, &'static str) {
    let tree = concrete_tree(program, &DIALECT.grammar);
    let header = tree.as_ref().and_then(|tree| tree.root_node().field("heading"));
    let header = &program[..header.map_or(0, |header| header.end_byte())];
    (format!("{header}\nbegin x := "), "\nend.")
}

fn lower(root: Node, cx: &mut Lowering, _: &LoweringOptions) -> Lowered<Program> {
    let convention = convention(cx, root);
    let rules = rules::of(convention);
    let (block, linkage) = lower::file(cx, root, convention, rules.builtins)?;
    Ok(Program { rules, block, linkage })
}

/// Reads the variant of Pascal from the program header: `program p(output)` is ISO because it lists
/// files, and `programa p` is Portuguese.
fn convention(cx: &Lowering, root: Node) -> Convention {
    let header = root.field("heading");
    let keyword = header.and_then(|header| header.child(0));
    Convention {
        is_iso: header.is_some_and(|header| header.field("files").is_some()),
        is_portuguese: keyword.is_some_and(|word| cx.text(word).eq_ignore_ascii_case("programa")),
    }
}
