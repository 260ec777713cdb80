//! How `lousa fmt` lays out VisuAlg: like the programs in VisuAlg's manual.

use crate::rewrite::format::Child::*;
use crate::rewrite::format::Placement::*;
use crate::rewrite::format::{KeywordCase, Layout};

#[rustfmt::skip]
pub static LAYOUT: Layout = Layout {
    indent: 3,
    keyword_case: KeywordCase::Lower,
    case_matters_with: &[],
    keyword_like: &[
        ("call_statement", &["escreva", "escreval", "leia", "limpatela", "mudacor", "pausa"]),
        ("named_type", &["inteiro", "real", "caractere", "caracter", "logico", "literal", "numerico"]),
    ],
    verbatim: &["ignored_text"],
    comment_kinds: &[],
    tight: &["surplus"],
    set_apart: &["procedure", "function"],
    shapes: &[
        (&["program"], &[
            (Kind("block"), Indented), (Kind("variables"), Indented), (Kind("ignored_text"), Spaced),
            (Kind("inicio"), Line), (Kind("fimalgoritmo"), Closer), (Named, Line),
        ]),
        (&["procedure", "function"], &[
            (Kind("variable_section"), Attached), (Kind("constant_section"), Attached),
            (Kind("type_section"), Attached), (Kind("inicio"), Attached), (Kind("block"), Indented),
            (Kind("fimprocedimento"), Closer), (Kind("fimfuncao"), Closer),
        ]),
        (&["variable_section", "constant_section", "type_section"], &[(Named, Indented)]),
        (&["record_type"], &[(Named, Indented), (Kind("fimregistro"), Closer)]),
        (&["block"], &[(Named, Line)]),
        (&["if_statement"], &[
            (Kind("block"), Indented), (Field("alternative"), Closer), (Field("otherwise"), Closer),
            (Kind("fimse"), Closer),
        ]),
        (&["select_statement"], &[
            (Kind("block"), Indented), (Field("case"), Indented), (Kind("fimescolha"), Closer),
        ]),
        (&["else_if_clause", "else_clause", "case_clause", "default_clause"], &[(Kind("block"), Indented)]),
        (&["for_statement", "while_statement"], &[
            (Kind("block"), Indented), (Kind("fimpara"), Closer), (Kind("fimenquanto"), Closer),
        ]),
        (&["repeat_statement"], &[
            (Kind("block"), Indented), (Kind("ate"), Closer), (Kind("fimrepita"), Closer),
        ]),
        (&["formatted"], &[(Any, Tight)]),
    ],
};
