//! The semantic rules of Portugol, which the checker and the desugarer consult.

use super::syntax::{ASSIGNMENT, RETURN};
use super::{ORIGINAL, builtins, vocabulary};
use crate::base::diagnostics::catalog::{Form, Noun};
use crate::frontend::rules::{Counting, Narrowing, Nouns, Results, Rules, Spelling};

pub static RULES: Rules = Rules {
    spelling: &SPELLING,
    original_lacks: &[Form::TextOrder, Form::TextAddition, Form::BooleanOrder, Form::BareCall],
    original_shares: true,
    builtins: builtins::NAMES,
    formats: builtins::FORMATS,
    readers: builtins::READERS,
    narrowing: Narrowing::Exact,
    results: Results::Inferred,
    references_take_values: true,
    array_parameters_are_open: true,
    counting: Counting::Plain,
    ..Rules::BASE
};

/// How messages spell Portugol. Its only number type is `NUMERICO`, so integers are called that
/// too.
static SPELLING: Spelling = Spelling {
    original: ORIGINAL.0,
    nouns: Nouns {
        procedure: Noun::SubroutineWithoutResult,
        function: Noun::SubroutineWithResult,
        routine: Noun::Subroutine,
        ..Nouns::BASE
    },
    integer: "NUMERICO",
    real: "NUMERICO",
    boolean: "LOGICO",
    text: "LITERAL",
    record: "REGISTRO",
    procedure: "SUB-ROTINA",
    array,
    declare: |name, ty| format!("DECLARE {name} {ty}"),
    declare_array: |name, element| format!("DECLARE {name}[10] {element}"),
    assignment: ASSIGNMENT,
    and: "E",
    or: "OU",
    if_keyword: "SE",
    else_keyword: "SENAO",
    block: Some(["INICIO", "FIM"]),
    return_keyword: RETURN,
    vocabulary: vocabulary::WORDS,
    ..Spelling::BASE
};

/// Spells an array type for messages: `[3,4] NUMERICO`, or `[] NUMERICO` for a parameter.
fn array(bounds: &[Option<(i64, i64)>], element: &str) -> String {
    let size = |range: &Option<(i64, i64)>| range.map(|(_, high)| high.to_string());
    let sizes: Vec<_> = bounds.iter().map(size).map(Option::unwrap_or_default).collect();
    format!("[{}] {element}", sizes.join(","))
}
