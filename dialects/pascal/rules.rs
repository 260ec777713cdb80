//! The semantic rules of ISO Pascal and Free Pascal, which the checker and the desugarer consult.

use super::builtins::{self, Convention};
use super::syntax::ASSIGNMENT;
use super::{FREE_PASCAL, ISO, vocabulary};
use crate::base::diagnostics::catalog::{Form, Noun};
use crate::frontend::rules::{
    CaseSemantics, Counting, Nouns, Results, Rules, Spelling, Visibility, ranges,
};

pub fn of(convention: Convention) -> Rules {
    let common = Rules {
        spelling: spelling(convention),
        original_clears_locals: false,
        visibility: Visibility::Onward,
        characters_are_texts: true,
        bitwise_logic: true,
        casts: true,
        counting: Counting::Plain,
        ..builtins::rules(convention)
    };
    if convention.is_iso {
        Rules {
            original_lacks: ISO_LACKS,
            nominal_types: true,
            results: Results::Assigned,
            case_semantics: CaseSemantics::Exhaustive,
            ..common
        }
    } else {
        Rules {
            original_lacks: &[Form::BooleanInput, Form::CounterAssignment],
            text_arrays_from_zero: true,
            results: Results::Variable("result"),
            case_semantics: CaseSemantics::FirstConstant,
            ..common
        }
    }
}

const ISO_LACKS: &[Form] = &[
    Form::BitwiseLogic,
    Form::BooleanInput,
    Form::Cast,
    Form::ChainedComparison,
    Form::CounterAssignment,
    Form::DroppedResult,
    Form::EnumerationInput,
    Form::EnumerationOutput,
    Form::SharedCounter,
    Form::ShortLiteral,
    Form::TextAddition,
    Form::SwitchOnText,
    Form::UnassignedResult,
];

fn spelling(convention: Convention) -> &'static Spelling {
    match (convention.is_portuguese, convention.is_iso) {
        (false, false) => &ENGLISH,
        (false, true) => &Spelling { original: ISO.0, ..ENGLISH },
        (true, false) => &PORTUGUESE,
        (true, true) => &Spelling { original: ISO.0, ..PORTUGUESE },
    }
}

const ENGLISH: Spelling = Spelling {
    original: FREE_PASCAL.0,
    nouns: Nouns {
        array: Noun::Array,
        record: Noun::Record,
        procedure: Noun::ProcedureKeyword,
        function: Noun::FunctionKeyword,
        routine: Noun::RoutineKeywords,
    },
    integer: "integer",
    real: "real",
    boolean: "boolean",
    text: "string",
    character: "char",
    text_file: "text",
    file_of: "file of ",
    set_of: "set of ",
    pointer_to: "^",
    nil: "nil",
    record: "record",
    procedure: "procedure",
    label: "label",
    array: |bounds, element| format!("array{} of {element}", ranges(bounds, "..")),
    declare: |name, ty| format!("var {name}: {ty};"),
    declare_array: |name, element| format!("{name}: array[1..10] of {element}"),
    declare_function: |name, result| format!("function {name}(...): {result};"),
    assignment: ASSIGNMENT,
    and: "and",
    or: "or",
    quote: "'",
    if_keyword: "if",
    else_keyword: "else",
    block: Some(["begin", "end"]),
    by_reference: Some("var "),
    truth: ["false", "true"],
    number_to_text: Some("floattostr"),
    text_to_number: Some("strtofloat"),
    return_keyword: "exit",
    downward: "downto",
    integer_division: Some("div"),
    truncate: Some("trunc"),
    vocabulary: vocabulary::WORDS,
    ..Spelling::BASE
};

const PORTUGUESE: Spelling = Spelling {
    nouns: Nouns { array: Noun::Quadro, record: Noun::Registo, ..Nouns::BASE },
    integer: "inteiro",
    boolean: "booleano",
    character: "caracter",
    text_file: "texto",
    file_of: "ficheiro de ",
    set_of: "conjunto de ",
    nil: "nula",
    declare_array: |name, element| format!("{name}: quadro[1..10] de {element}"),
    declare_function: |name, result| format!("função {name}(...): {result};"),
    if_keyword: "se",
    else_keyword: "senão",
    block: Some(["início", "fim"]),
    truth: Spelling::BASE.truth,
    record: "registo",
    procedure: "procedimento",
    label: "etiqueta",
    array: |bounds, element| format!("quadro{} de {element}", ranges(bounds, "..")),
    ..ENGLISH
};
