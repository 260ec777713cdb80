//! The semantic rules of Portugol Studio, which the checker and the desugarer consult.

use super::syntax::{ASSIGNMENT, ENTRY, RETURN};
use super::{ORIGINAL, builtins, vocabulary};
use crate::base::diagnostics::catalog::{Form, Noun};
use crate::frontend::rules::{CaseSemantics, Narrowing, Nouns, Rules, Spelling, Visibility};

pub static RULES: Rules = Rules {
    spelling: &SPELLING,
    original_lacks: &[
        Form::ComputedSize,
        Form::SwitchOnText,
        Form::SwitchOnReal,
        Form::RealRemainder,
        Form::RealForInteger,
        Form::CharacterAgainstText,
        Form::TextForCharacter,
        Form::ArrayOutput,
        Form::TextOrder,
        Form::BooleanOrder,
        Form::BareCall,
        Form::ArrayAssignment,
    ],
    original_checks_paths: true,
    builtins: builtins::NAMES,
    case_matters: true,
    visibility: Visibility::RoutinesEverywhere,
    wraps_integers: true,
    ieee_reals: true,
    divides_integers: true,
    joins_anything: true,
    compares_characters_with_texts: true,
    text_to_character: Some(&builtins::TEXT_TO_CHARACTER),
    operators: builtins::OPERATORS,
    narrowing: Narrowing::Stores(&builtins::TRUNCATE),
    formats: builtins::FORMATS,
    array_format: Some(&builtins::OF_ARRAY),
    readers: builtins::READERS,
    computed_bounds: true,
    case_semantics: CaseSemantics::FallThrough,
    ..Rules::BASE
};

static SPELLING: Spelling = Spelling {
    original: ORIGINAL.0,
    nouns: Nouns {
        procedure: Noun::UntypedFunction,
        function: Noun::TypedFunction,
        routine: Noun::Function,
        ..Nouns::BASE
    },
    entry: Some(ENTRY),
    text: "cadeia",
    character: "caracter",
    procedure: "funcao",
    array,
    declare: |name, ty| format!("{ty} {name}"),
    declare_array: |name, element| format!("{element} {name}[10]"),
    declare_function: |name, result| format!("funcao {result} {name}(...)"),
    assignment: ASSIGNMENT,
    equal: "==",
    block: Some(["{", "}"]),
    by_reference: Some("&"),
    between_indices: "][",
    return_keyword: RETURN,
    truncate: Some("Tipos.real_para_inteiro"),
    character_of_text: Some("Texto.obter_caracter(texto, 0)"),
    text_to_number: Some("Tipos.cadeia_para_real"),
    number_to_text: Some("Tipos.real_para_cadeia"),
    vocabulary: vocabulary::WORDS,
    ..Spelling::BASE
};

/// Spells an array type for messages: `inteiro[3][4]`, or `inteiro[]` for a parameter.
fn array(bounds: &[Option<(i64, i64)>], element: &str) -> String {
    let dimension = |range: &Option<(i64, i64)>| match range {
        Some((_, high)) => format!("[{}]", high + 1),
        None => "[]".to_owned(),
    };
    element.to_owned() + &bounds.iter().map(dimension).collect::<String>()
}
