//! The table in which a dialect says how its programs are laid out.

use super::KeywordCase;

pub struct Layout {
    /// The spaces in one level of indentation.
    pub indent: usize,
    pub keyword_case: KeywordCase,
    /// Keywords that mark a program as case-sensitive. If one occurs, no keyword's case is changed.
    pub case_matters_with: &'static [&'static str],
    /// Identifiers that are cased like keywords, listed by the kind of their parent node.
    pub keyword_like: &'static [(&'static str, &'static [&'static str])],
    /// Kinds of node that are copied as written, besides names and literals.
    pub verbatim: &'static [&'static str],
    /// Kinds of node that are treated as comments, although the grammar does not make them extras.
    pub comment_kinds: &'static [&'static str],
    /// Kinds of node that take no space before them, besides the usual punctuation.
    pub tight: &'static [&'static str],
    /// Kinds of node that get a blank line on either side.
    pub set_apart: &'static [&'static str],
    pub shapes: &'static [NodeRules],
}

/// Some kinds of node, and the rules that place their children. The first rule that matches a child
/// applies; a child that matches none stays on the same line.
pub type NodeRules = (&'static [&'static str], &'static [Rule]);

pub type Rule = (Child, Placement);

/// Selects children of a node, by the names that the grammar uses.
pub enum Child {
    Any,
    /// Selects a child node that is neither a keyword nor a symbol.
    Named,
    Kind(&'static str),
    Field(&'static str),
    /// Selects a child node that follows a sibling of this kind.
    After(&'static str),
    /// Selects a child node that follows a keyword, like `x` in `nao x`. An operator symbol does
    /// not count, even if it has the keyword's node kind.
    AfterKeyword,
    /// Selects any child node whose grandparent is of this kind.
    Under(&'static str),
    Both(&'static Child, &'static Child),
}

/// Where the formatter puts a node, relative to the token before it and to its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// Puts the node directly after the previous token, with no space.
    Tight,
    /// Puts the node on the same line as the previous token, after a space.
    Spaced,
    /// Puts the node after a space, or on the next line if the current line is too long.
    Breakable,
    /// Puts the node after a space. If a comment ends the line, the node starts the next line, at
    /// its parent's indentation.
    Joined,
    /// Puts the brace that opens a block on the same line, after a space and ahead of any comment.
    Opener,
    /// Puts the node on a new line, at its parent's indentation.
    Line,
    /// Puts the node on a new line at its parent's indentation, with no blank line before it.
    Attached,
    /// Puts a token that closes a block on a new line at its parent's indentation, with no blank
    /// line before it. The comments before the token are indented as part of that block.
    Closer,
    /// Puts the node on a new line, indented one level more than its parent.
    Indented,
    /// Puts the node on a new line, indented one level less than its parent.
    Outdented,
    /// Puts the node on a new line, indented this many columns more than its parent.
    Hanging(usize),
}

impl Placement {
    pub fn starts_line(self) -> bool {
        !matches!(self, Self::Tight | Self::Spaced | Self::Breakable | Self::Joined | Self::Opener)
    }
}

/// The layout rules for the expression nodes that all grammars share.
const SHARED_SHAPES: &[NodeRules] = &[
    (&["binary_expression"], &[(Child::Field("operator"), Placement::Breakable)]),
    (&["index_expression"], &[(Child::Kind("["), Placement::Tight)]),
    (
        &["unary_expression"],
        &[(Child::AfterKeyword, Placement::Spaced), (Child::Any, Placement::Tight)],
    ),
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

    /// The default placement of a node that no rule matches; `None` means after a space.
    pub(super) fn usual_place(&self, previous: &str, kind: &str) -> Option<Placement> {
        let is_tight = TIGHT_BEFORE.contains(&kind)
            || TIGHT_AFTER.contains(&previous)
            || self.tight.contains(&kind);
        if is_tight {
            Some(Placement::Tight)
        } else {
            BREAKABLE_AFTER.contains(&previous).then_some(Placement::Breakable)
        }
    }
}

/// The facts about a node that a [`Child`] selector tests.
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
