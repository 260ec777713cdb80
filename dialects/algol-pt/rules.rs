//! The semantic rules of ALGOL, which the checker and the desugarer consult.

use super::syntax::ASSIGNMENT;
use super::{MARST, builtins, vocabulary};
use crate::base::diagnostics::catalog::{Form, Noun};
use crate::frontend::rules::{Narrowing, Nouns, Results, Rules, Spelling, ranges};
use crate::runtime::library::console;

pub static PORTUGUESE: Rules = Rules {
    spelling: &PORTUGUESE_SPELLING,
    original_lacks: &[Form::ArrayAssignment, Form::BooleanOrder, Form::TextAddition],
    original_clears_locals: false,
    builtins: builtins::NAMES,
    case_matters: true,
    operators: builtins::OPERATORS,
    natural_power: Some(&builtins::NATURAL_POWER),
    narrowing: Narrowing::Rounded,
    formats: builtins::FORMATS,
    readers: &[
        &console::READ_INTEGER,
        &console::READ_REAL,
        &console::READ_BOOLEAN,
        &console::READ_TEXT,
    ],
    results: Results::Assigned,
    computed_bounds: true,
    ..Rules::BASE
};

/// The rules for ALGOL with English keywords. Only the words quoted in messages differ.
pub static ENGLISH: Rules = Rules { spelling: &ENGLISH_SPELLING, ..PORTUGUESE };

const PORTUGUESE_SPELLING: Spelling = Spelling {
    original: MARST.0,
    nouns: Nouns {
        array: Noun::Tabela,
        procedure: Noun::UntypedProcedure,
        function: Noun::TypedProcedure,
        routine: Noun::Procedure,
        ..Nouns::BASE
    },
    boolean: "booleano",
    text: "cadeia",
    array: |bounds, element| format!("{element} tabela{}", ranges(bounds, ":")),
    declare: |name, ty| format!("{ty} {name};"),
    declare_array: |name, element| format!("{element} tabela {name}[1:10]"),
    declare_function: |name, result| format!("{result} procedimento {name}(...);"),
    assignment: ASSIGNMENT,
    else_keyword: "senão",
    block: Some(["começo", "fim"]),
    integer_division: Some("div"),
    truncate: Some("inteiro"),
    vocabulary: vocabulary::WORDS,
    ..Spelling::BASE
};

const ENGLISH_SPELLING: Spelling = Spelling {
    nouns: Nouns { array: Noun::Array, ..PORTUGUESE_SPELLING.nouns },
    integer: "integer",
    boolean: "Boolean",
    text: "string",
    procedure: "procedure",
    label: "label",
    switch: "switch",
    array: |bounds, element| format!("{element} array{}", ranges(bounds, ":")),
    declare_array: |name, element| format!("{element} array {name}[1:10]"),
    declare_function: |name, result| format!("{result} procedure {name}(...);"),
    and: "&",
    or: "|",
    if_keyword: "if",
    else_keyword: "else",
    block: Some(["begin", "end"]),
    truth: ["false", "true"],
    vocabulary: vocabulary::ENGLISH_WORDS,
    downward: "step -1",
    integer_division: Some("%"),
    truncate: Some("entier"),
    ..PORTUGUESE_SPELLING
};
