//! The one table through which the rest of Lousa knows a language.
//!
//! Each folder of `dialects/` fills it in. Nothing here knows which dialects there are.

mod recognition;
pub mod reference;
mod snippet;

pub use recognition::{Recognition, Words};
pub use reference::Reference;
pub use snippet::Snippet;

use std::ffi::OsStr;

use crate::base::source::Encoding;
use crate::frontend::rules::Vocabulary;
use crate::frontend::syntax::{Grammar, Node};
use crate::rewrite::convert::Conversion;
use crate::rewrite::format::Layout;

pub struct Dialect {
    /// What `--dialect` takes.
    pub name: &'static str,
    /// What people call it.
    pub title: &'static str,
    /// Of its files, in lower case and without the dot.
    pub extensions: &'static [&'static str],
    /// The encoding and the line end that its usual editor expects.
    pub saved_as: (Encoding, &'static str),
    pub recognition: &'static Recognition,
    /// The names that a program in another dialect may have borrowed from this one.
    pub vocabulary: Vocabulary,
    /// What there is to say of each predeclared name.
    pub reference: &'static Reference,
    /// The blocks that an editor offers, the skeleton among them.
    pub snippets: &'static [Snippet],
    /// A whole program to start from. Its first placeholder, if any, is the program's name. It has
    /// no accent but in a keyword, so that an editor cannot guess its encoding wrong.
    pub skeleton: &'static Snippet,
    pub grammar: Grammar,
    /// The grammar's highlight query.
    pub highlights: &'static str,
    pub layout: &'static Layout,
    pub conversion: &'static Conversion,
    /// What goes before and after an expression to make a program that assigns it to a variable,
    /// and that reads it as the text of `program` would. Only its syntax needs to be right.
    pub around_expression: fn(program: &str) -> (String, &'static str),
    /// Each name that a program gives to a library, with the library's own. Lowering drops them.
    pub library_aliases: fn(root: Node) -> Vec<(Node, Node)>,
}

impl Dialect {
    pub fn has_extension(&self, extension: &OsStr) -> bool {
        self.extensions.iter().any(|ours| extension.eq_ignore_ascii_case(ours))
    }
}

impl PartialEq for Dialect {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
