//! How `lousa fmt` lays out ALGOL: like the Revised Report's examples, with one statement a line.

use crate::rewrite::format::Child::*;
use crate::rewrite::format::Placement::*;
use crate::rewrite::format::{KeywordCase, Layout};

#[rustfmt::skip]
pub static LAYOUT: Layout = Layout {
    indent: 2,
    keyword_case: KeywordCase::Lower,
    // Keyword case must be kept in English: after a lower-case `begin`, `End` is an identifier.
    case_matters_with: &["begin"],
    keyword_like: &[],
    verbatim: &["long_delimiter"],
    comment_kinds: &["end_comment"],
    tight: &[],
    set_apart: &["procedure_declaration"],
    shapes: &[
        (&["program"], &[(Named, Line)]),
        (&["block"], &[(Named, Indented), (Kind("fim"), Closer), (Kind("end"), Closer)]),
        (&["procedure_declaration"], &[
            (Kind("block"), Attached), (Kind("value_part"), Indented),
            (Kind("specification"), Indented), (Field("body"), Indented),
        ]),
        (&["if_statement", "for_statement"], &[
            (Kind("block"), Attached), (Field("consequence"), Indented), (Field("body"), Indented),
            (Field("otherwise"), Attached),
        ]),
        (&["else_clause"], &[
            (Kind("block"), Attached), (Kind("if_statement"), Joined), (Field("body"), Indented),
        ]),
        (&["labeled_statement"], &[(Field("label"), Outdented), (Field("body"), Attached)]),
        (&["conditional_expression"], &[(Named, Spaced), (Any, Breakable)]),
        (&["joined_string"], &[(Any, Breakable)]),
        (&["array_segment"], &[(Kind("["), Tight)]),
        (&["argument_list", "parameter_list"], &[(After("long_delimiter"), Tight)]),
        (&["bound_pair"], &[(Any, Tight)]),
    ],
};
