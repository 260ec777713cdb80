//! How `lousa fmt` lays out Pascal: as most textbooks do, with `begin` on a line of its own, level
//! with its statement.

use crate::rewrite::format::Child::*;
use crate::rewrite::format::Placement::*;
use crate::rewrite::format::{KeywordCase, Layout};

#[rustfmt::skip]
pub static LAYOUT: Layout = Layout {
    indent: 2,
    keyword_case: KeywordCase::Lower,
    case_matters_with: &[],
    keyword_like: &[],
    verbatim: &[],
    comment_kinds: &[],
    tight: &["file_list"],
    set_apart: &["routine_declaration", "interface_part", "implementation_part"],
    shapes: &[
        (&["program"], &[
            (Field("uses"), Line), (Field("interface"), Line), (Field("implementation"), Line),
            (Field("initialization"), Line), (Field("finalization"), Line), (Kind("end"), Line),
        ]),
        (&["interface_part", "implementation_part"], &[(Named, Line)]),
        (&["initialization_part", "finalization_part"], &[(Field("statement"), Indented)]),
        (&["block"], &[
            (Both(&Kind("routine_declaration"), &Under("routine_declaration")), Indented), (Any, Line),
        ]),
        (&["constant_section", "type_section", "variable_section"], &[(Field("entry"), Indented)]),
        (&["record_type"], &[(Field("fields"), Indented), (Kind("end"), Closer)]),
        (&["field_list"], &[
            (Both(&Named, &Under("record_type")), Line), (Field("variants"), Indented),
        ]),
        (&["variant_part"], &[(Field("variant"), Indented)]),
        (&["compound_statement", "repeat_statement", "default_arm"], &[
            (Field("statement"), Indented), (Kind("end"), Closer), (Kind("until"), Closer),
        ]),
        (&["if_statement", "while_statement", "for_statement", "with_statement"], &[
            (Kind("compound_statement"), Attached), (Field("body"), Indented),
            (Field("otherwise"), Attached),
        ]),
        (&["else_clause"], &[
            (Kind("compound_statement"), Attached), (Kind("if_statement"), Joined),
            (Field("body"), Indented),
        ]),
        (&["case_statement"], &[
            (Field("arm"), Indented), (Field("otherwise"), Attached), (Kind("end"), Closer),
        ]),
        (&["case_arm"], &[
            (Kind("assignment"), Spaced), (Kind("call_statement"), Spaced),
            (Kind("goto_statement"), Spaced), (Field("body"), Indented),
        ]),
        (&["labeled_statement"], &[(Field("label"), Outdented), (Field("body"), Attached)]),
        (&["string_type"], &[(Kind("["), Tight)]),
        (&["formatted_argument", "pointer_type", "dereference_expression", "address_expression"], &[
            (Any, Tight),
        ]),
    ],
};
