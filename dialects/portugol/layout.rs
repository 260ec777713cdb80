//! How `lousa fmt` lays out Portugol: like the programs in Ascencio and Campos's textbook.

use crate::rewrite::format::Child::*;
use crate::rewrite::format::Placement::*;
use crate::rewrite::format::{KeywordCase, Layout};

#[rustfmt::skip]
pub static LAYOUT: Layout = Layout {
    indent: 4,
    keyword_case: KeywordCase::Upper,
    case_matters_with: &[],
    keyword_like: &[],
    verbatim: &[],
    comment_kinds: &[],
    tight: &["size_list"],
    set_apart: &["subroutine"],
    shapes: &[
        (&["program", "subroutine"], &[
            (Field("declarations"), Indented), (Field("statement"), Indented),
            (Kind("fim_algoritmo"), Closer), (Kind("fim_sub_rotina"), Closer), (Field("subroutine"), Line),
        ]),
        (&["declaration_section"], &[(After("variables"), Hanging("DECLARE ".len()))]),
        (&["record_type", "parameter_list"], &[(Both(&Named, &After("variables")), Breakable)]),
        (&["block"], &[(Named, Indented), (Kind("fim"), Closer)]),
        (&["if_statement", "for_statement", "while_statement"], &[
            (Kind("block"), Attached), (Field("body"), Indented), (Kind("senao"), Attached),
            (Kind("if_statement"), Joined), (Field("otherwise"), Indented),
        ]),
        (&["repeat_statement"], &[(Field("statement"), Indented), (Kind("ate"), Closer)]),
    ],
};
