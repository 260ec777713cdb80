//! The one interface through which the rest of Lousa knows a language.

mod builtin;
mod detect;
pub mod reference;
mod rules;
mod snippet;
mod spelling;
mod vocabulary;

pub use builtin::*;
pub use detect::{Recognition, Words, detect, detect_with_hint};
pub use reference::Reference;
pub use rules::*;
pub use snippet::Snippet;
pub use spelling::{Spelling, ranges};
pub use vocabulary::{Concept, Loanword, Sort, Vocabulary};

use tree_sitter::Language;

use crate::ast::Program;
use crate::convert::Conversion;
use crate::format::Layout;
use crate::source::Encoding;
use crate::syntax::{Lowered, Lowering, LoweringOptions, Node, SyntaxTable};

pub trait Dialect: Sync {
    /// What `--dialect` takes.
    fn name(&self) -> &'static str;

    /// What people call it.
    fn title(&self) -> &'static str;

    /// Of its files, in lower case and without the dot.
    fn extensions(&self) -> &'static [&'static str];

    /// The encoding and the line end that its usual editor expects.
    fn saved_as(&self) -> (Encoding, &'static str) {
        (Encoding::Utf8, "\n")
    }

    fn recognition(&self) -> &'static Recognition;

    /// The names that a program in another dialect may have borrowed from this one.
    fn vocabulary(&self) -> Vocabulary;

    /// What there is to say of each predeclared name.
    fn reference(&self) -> &'static Reference;

    /// The blocks that an editor offers, the skeleton among them.
    fn snippets(&self) -> &'static [Snippet];

    /// A whole program to start from. Its first placeholder, if any, is the program's name. It has
    /// no accent but in a keyword, so that an editor cannot guess its encoding wrong.
    fn skeleton(&self) -> &'static Snippet;

    fn grammar(&self) -> Language;

    /// The grammar's highlight query.
    fn highlights(&self) -> &'static str;

    fn syntax(&self) -> &'static SyntaxTable;

    fn layout(&self) -> &'static Layout;

    fn conversion(&self) -> &'static Conversion;

    /// What goes before and after an expression to make a program that assigns it to a variable,
    /// and that reads it as the text of `program` would. Only its syntax needs to be right.
    fn around_expression(&self, program: &str) -> (String, &'static str);

    /// Turns a tree that has no syntax error into the shared AST.
    fn lower(&self, root: Node, cx: &mut Lowering, options: &LoweringOptions) -> Lowered<Program>;

    /// Each name that a program gives to a library, with the library's own. Lowering drops them.
    fn library_aliases<'tree>(&self, _root: Node<'tree>) -> Vec<(Node<'tree>, Node<'tree>)> {
        Vec::new()
    }
}

pub fn all() -> &'static [&'static dyn Dialect] {
    crate::dialects::ALL
}

pub fn named(name: &str) -> Option<&'static dyn Dialect> {
    all().iter().copied().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
}

/// The language that `word`, in lower case and without accents, is best known from.
pub fn origin_of(word: &str) -> Option<&'static str> {
    let origin = crate::dialects::ORIGINS.iter().find(|(_, words)| words.contains(&word));
    origin.map(|&(language, _)| language)
}
