//! The table in which a dialect says how its programs are laid out.

use super::KeywordCase;

pub struct Layout {
    /// The spaces in one level of indentation.
    pub indent: usize,
    pub keyword_case: KeywordCase,
    /// A program that has one of these keywords keeps the case of them all, since it matters there.
    pub case_matters_with: &'static [&'static str],
    /// Names that people think of as keywords, by the kind of node that holds them.
    pub keyword_like: &'static [(&'static str, &'static [&'static str])],
    /// Kinds of node that are copied as written, besides names and literals.
    pub verbatim: &'static [&'static str],
    /// Kinds of node that are comments though the grammar gives them a place.
    pub remarks: &'static [&'static str],
    /// Kinds of node that touch what precedes them, besides the usual punctuation.
    pub tight: &'static [&'static str],
    /// Kinds of node that get a blank line on either side.
    pub set_apart: &'static [&'static str],
    pub shapes: &'static [Shape],
}

/// Where the children of some kinds of node go. The first rule that fits a child counts, and a
/// child that none fits follows on the same line.
pub type Shape = (&'static [&'static str], &'static [Rule]);

pub type Rule = (Child, Place);

/// Picks children of a node, by the names that the grammar uses.
pub enum Child {
    Any,
    /// Neither a keyword nor a symbol.
    Named,
    Kind(&'static str),
    Field(&'static str),
    /// One that follows a sibling of this kind.
    After(&'static str),
    /// One that follows a word rather than a symbol, which may well be of the same kind.
    AfterKeyword,
    /// Any, if the node itself is the child of one of this kind.
    Under(&'static str),
    Both(&'static Child, &'static Child),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Touching what precedes it.
    Tight,
    /// After a space.
    Spaced,
    /// After a space; or on the next line, if this one is too long.
    Breakable,
    /// After a space; or level with its parent, if a comment ends the line.
    Joined,
    /// After a space, and ahead of any comment: a brace that opens a block.
    Opener,
    /// On a new line, level with its parent.
    Line,
    /// Like `Line`, and never after a blank one.
    Attached,
    /// Like `Attached`, but the comments before it belong to the block that it ends.
    Closer,
    /// On a new line, one level in.
    Indented,
    /// On a new line, one level out.
    Outdented,
    /// On a new line, this many columns in.
    Hanging(usize),
}

impl Place {
    pub fn starts_line(self) -> bool {
        !matches!(self, Self::Tight | Self::Spaced | Self::Breakable | Self::Joined | Self::Opener)
    }
}

/// The shapes of the expressions that all grammars name alike.
const SHARED_SHAPES: &[Shape] = &[
    (&["binary_expression"], &[(Child::Field("operator"), Place::Breakable)]),
    (&["index_expression"], &[(Child::Kind("["), Place::Tight)]),
    (&["unary_expression"], &[(Child::AfterKeyword, Place::Spaced), (Child::Any, Place::Tight)]),
];

const TIGHT_BEFORE: &[&str] =
    &[",", ";", ":", ")", "]", ".", "..", "argument_list", "parameter_list"];

const TIGHT_AFTER: &[&str] = &["(", "[", ".", ".."];

const BREAKABLE_AFTER: &[&str] = &[",", ";"];

impl Layout {
    pub(super) fn rules_for(&self, kind: &str) -> &'static [Rule] {
        let mut shapes = self.shapes.iter().chain(SHARED_SHAPES);
        shapes.find(|(kinds, _)| kinds.contains(&kind)).map_or(&[], |(_, rules)| rules)
    }

    /// Where a node goes that no rule places, if not simply after a space.
    pub(super) fn usual_place(&self, previous: &str, kind: &str) -> Option<Place> {
        let is_tight = TIGHT_BEFORE.contains(&kind)
            || TIGHT_AFTER.contains(&previous)
            || self.tight.contains(&kind);
        if is_tight {
            Some(Place::Tight)
        } else {
            BREAKABLE_AFTER.contains(&previous).then_some(Place::Breakable)
        }
    }
}

/// What a [`Child`] may ask about a node.
pub(super) struct Candidate<'a> {
    pub kind: &'a str,
    pub is_named: bool,
    pub field: Option<&'a str>,
    pub previous: Option<&'a str>,
    pub after_keyword: bool,
    pub grandparent: Option<&'a str>,
}

impl Child {
    pub(super) fn fits(&self, node: &Candidate) -> bool {
        match *self {
            Self::Any => true,
            Self::Named => node.is_named,
            Self::Kind(kind) => node.kind == kind,
            Self::Field(name) => node.field == Some(name),
            Self::After(kind) => node.previous == Some(kind),
            Self::AfterKeyword => node.after_keyword,
            Self::Under(kind) => node.grandparent == Some(kind),
            Self::Both(first, second) => first.fits(node) && second.fits(node),
        }
    }
}
