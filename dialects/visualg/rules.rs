//! What VisuAlg's constructs mean, as the checker and the desugarer ask.

use super::syntax::ASSIGNMENT;
use super::{TITLE, builtins};
use crate::diagnostics::catalog::Form;
use crate::dialect::{Rules, Spelling};
use crate::runtime::library::{math, text};

static SPELLING: Spelling = Spelling {
    original: TITLE,
    integer: "inteiro",
    real: "real",
    boolean: "logico",
    text: "caractere",
    array: |bounds, element| format!("vetor[{bounds}] de {element}"),
    record: "registro",
    assignment: ASSIGNMENT,
    return_keyword: "retorne",
    integer_division: "\\",
    truncate: "int",
    letter_of_text: "copia(texto, posicao, 1)",
    number_to_text: "numpcarac",
    text_to_number: "caracpnum",
};

pub fn rules(case_sensitive: bool, has_timer: bool) -> Rules {
    Rules {
        spelling: &SPELLING,
        builtins: builtins::NAMES,
        operators: builtins::OPERATORS,
        formats: builtins::FORMATS,
        readers: builtins::READERS,
        compare_texts: if case_sensitive { &text::COMPARE } else { &text::COMPARE_IGNORING_CASE },
        real_argument: Some(&math::TRUNCATE),
        before_statement: has_timer.then_some(&builtins::TIMER_DELAY),
        regroups_logic: true,
        original_lacks: &[
            Form::DroppedResult,
            Form::ArrayAssignment,
            Form::ChainedIndices,
            Form::BareReturn,
            Form::ChainedComparison,
        ],
    }
}
