//! The one table through which the rest of Lousa knows a language.
//!
//! Each folder of `dialects/` fills in one [`Dialect`]. Nothing here knows which dialects there
//! are.

mod recognition;
pub mod reference;
mod snippet;

pub use recognition::{Recognition, SourceWords};
pub use reference::Reference;
pub use snippet::Snippet;

use std::ffi::OsStr;

use crate::base::source::Encoding;
use crate::frontend::rules::Vocabulary;
use crate::frontend::syntax::{Grammar, Node};
use crate::rewrite::convert::ConversionSupport;
use crate::rewrite::format::Layout;

pub struct Dialect {
    /// The name that `--dialect` takes.
    pub name: &'static str,
    /// The name shown to users, such as `Portugol Studio`.
    pub title: &'static str,
    /// The dialect's file extensions, in lower case and without the dot.
    pub extensions: &'static [&'static str],
    /// The encoding and the line end that the dialect's usual editor expects.
    pub saved_as: (Encoding, &'static str),
    pub recognition: &'static Recognition,
    /// The names that a program in another dialect may have borrowed from this one.
    pub vocabulary: Vocabulary,
    /// The documentation of each predeclared name.
    pub reference: &'static Reference,
    /// The code snippets that an editor offers, including the skeleton.
    pub snippets: &'static [Snippet],
    /// A whole program to start from. Its first placeholder, if any, is the program's name. Outside
    /// keywords it has no accents: an editor may open the saved file in the wrong encoding, which
    /// garbles accented letters but not ASCII.
    pub skeleton: &'static Snippet,
    pub grammar: Grammar,
    /// The grammar's highlight query.
    pub highlights: &'static str,
    pub layout: &'static Layout,
    pub conversion: &'static ConversionSupport,
    /// The text to put before and after an expression to make a program that assigns it to a
    /// variable. The expression must parse there as it would inside `program`. The new program need
    /// not type-check.
    pub around_expression: fn(program: &str) -> (String, &'static str),
    /// Finds each library alias and the library that it names, as in `Matematica --> mat`. These
    /// are read from the concrete tree, because lowering drops them.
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
