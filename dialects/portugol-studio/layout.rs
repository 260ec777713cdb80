//! How `lousa fmt` lays out Portugol Studio: as its web edition does, with `{` on the line of its
//! statement.

use crate::rewrite::format::Child::*;
use crate::rewrite::format::Placement::*;
use crate::rewrite::format::{KeywordCase, Layout};

#[rustfmt::skip]
pub static LAYOUT: Layout = Layout {
    indent: 2,
    keyword_case: KeywordCase::Lower,
    case_matters_with: &["programa"],
    keyword_like: &[],
    verbatim: &[],
    comment_kinds: &[],
    tight: &["dimension"],
    set_apart: &["function_definition"],
    shapes: &[
        (&["program", "block", "switch_statement"], &[
            (Kind("{"), Opener), (Kind("}"), Closer),
            (Field("member"), Indented), (Field("statement"), Indented), (Field("case"), Indented),
        ]),
        (&["function_definition", "while_statement", "for_statement", "case_clause"], &[
            (Kind("block"), Opener), (Field("body"), Indented), (Field("statement"), Indented),
        ]),
        (&["if_statement"], &[
            (Kind("block"), Opener), (Field("body"), Indented),
            (After("block"), Joined), (Field("otherwise"), Attached),
        ]),
        (&["else_clause"], &[
            (Kind("block"), Opener), (Kind("if_statement"), Joined), (Field("body"), Indented),
        ]),
        (&["do_statement"], &[
            (Kind("block"), Opener), (Field("body"), Indented),
            (After("block"), Joined), (Kind("enquanto"), Attached),
        ]),
        // A matrix takes a line for each row.
        (&["initializer_list"], &[
            (Kind("initializer_list"), Indented), (Both(&Kind("}"), &After("initializer_list")), Closer),
            (After("{"), Tight), (Kind("}"), Tight),
        ]),
        (&["parameter"], &[(After("&"), Tight)]),
        (&["prefix_expression", "postfix_expression"], &[(Any, Tight)]),
    ],
};
