//! How a dialect tells the importer what its built-ins, comments and output formats mean.

use super::tree::{BuiltinFunction, Expr, Item, StatementKind};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::frontend::rules::Rules;

pub struct ImportVocabulary {
    /// The meaning of each built-in, by name. Intrinsics need no entry; a call to any other
    /// built-in without one is an error.
    pub meanings: &'static [(&'static str, BuiltinMeaning)],
    /// Source code, in this dialect, of the routines that [`BuiltinMeaning::Library`] names.
    pub library: &'static str,
    /// Returns the text of a comment without its delimiters, given a syntax node's kind and text.
    /// Returns `None` if the node is not a comment to keep.
    pub comment: fn(kind: &str, text: &str) -> Option<String>,
    /// Makes explicit what the dialect does to a written value besides padding it, such as
    /// truncating a text to its width.
    pub output: fn(Item) -> Item,
    /// Returns why no other dialect can reproduce how a write statement prints this value, or
    /// `None` if nothing prevents it.
    pub unwritable: fn(&Item) -> Option<ConversionObstacle>,
    /// Selects another vocabulary for a variant of the dialect, such as ISO Pascal.
    pub variant: fn(&Rules) -> Option<&'static ImportVocabulary>,
    /// Extracts the program's name from its source text: `Media` from `program Media;`.
    pub title: fn(text: &str) -> Option<String>,
}

/// What a call to a built-in becomes in the converter's tree. `Value` and `Statement` build it from
/// the arguments, and return `None` if the call cannot be converted.
#[derive(Clone, Copy)]
pub enum BuiltinMeaning {
    /// A call to the source dialect's built-in becomes a call to this function of the converter,
    /// with the same arguments.
    Function(BuiltinFunction),
    Value(fn(Vec<Expr>) -> Option<Expr>),
    Statement(fn(Vec<Expr>) -> Option<StatementKind>),
    /// A call to the built-in becomes a call to the routine of this name in the source dialect's
    /// conversion library. That routine is added to the converted program.
    Library(&'static str),
    /// The built-in only changes how the screen looks, so the call is dropped with a warning.
    Cosmetic,
}

impl ImportVocabulary {
    pub const BASE: Self = Self {
        meanings: &[],
        library: "",
        comment: |kind, text| (kind == "comment").then(|| text.trim_start_matches("//").to_owned()),
        output: |item| item,
        unwritable: |_| None,
        variant: |_| None,
        title: |_| None,
    };
}
