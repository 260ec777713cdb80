//! How a dialect tells the importer what its own words mean.

use super::tree::{Expr, Function, Item, StatementKind};
use crate::base::diagnostics::catalog::Obstacle;
use crate::frontend::rules::Rules;

pub struct Vocabulary {
    /// By the name of each built-in that is not an intrinsic. One that is absent is refused.
    pub meanings: &'static [(&'static str, Meaning)],
    /// A program in this dialect, whose routines define the built-ins that mean [`Meaning::Library`].
    pub library: &'static str,
    /// The words of a node of the concrete tree, given its kind and text, if it is a comment to keep.
    pub comment: fn(kind: &str, text: &str) -> Option<String>,
    /// Says what the dialect's formats do to an item besides padding it.
    pub output: fn(Item) -> Item,
    /// Why no other dialect can write an item as this one does, if none can.
    pub unwritable: fn(&Item) -> Option<Obstacle>,
    /// Another vocabulary, for the programs that follow these rules.
    pub variant: fn(&Rules) -> Option<&'static Vocabulary>,
    /// The name that a program gives itself, from the text before its first declaration.
    pub title: fn(text: &str) -> Option<String>,
    /// Whether it ignores case when it compares texts.
    pub ignores_case: bool,
}

/// A builder gets the arguments, and gives nothing if it cannot say what they mean.
#[derive(Clone, Copy)]
pub enum Meaning {
    /// With the same arguments.
    Function(Function),
    Value(fn(Vec<Expr>) -> Option<Expr>),
    Statement(fn(Vec<Expr>) -> Option<StatementKind>),
    /// The routine of this name in the library, which comes along if it is used.
    Library(&'static str),
    /// It only changes how the screen looks, and is left out with a warning.
    Cosmetic,
}

impl Vocabulary {
    pub const BASE: Self = Self {
        meanings: &[],
        library: "",
        comment: |kind, text| (kind == "comment").then(|| text.trim_start_matches("//").to_owned()),
        output: |item| item,
        unwritable: |_| None,
        variant: |_| None,
        title: |_| None,
        ignores_case: false,
    };
}
