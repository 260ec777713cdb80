//! The semantic rules of VisuAlg, which the checker and the desugarer consult.

use super::syntax::ASSIGNMENT;
use super::{TITLE, builtins, vocabulary};
use crate::base::diagnostics::catalog::Form;
use crate::frontend::rules::{Counting, Narrowing, Rules, Spelling};
use crate::runtime::library::{math, text};

static SPELLING: Spelling = Spelling {
    original: TITLE,
    text: "caractere",
    assignment: ASSIGNMENT,
    by_reference: Some("var "),
    integer_division: Some("\\"),
    truncate: Some("int"),
    character_of_text: Some("copia(texto, posicao, 1)"),
    number_to_text: Some("numpcarac"),
    text_to_number: Some("caracpnum"),
    vocabulary: vocabulary::WORDS,
    ..Spelling::BASE
};

pub fn rules(case_sensitive: bool, has_timer: bool) -> Rules {
    Rules {
        spelling: &SPELLING,
        original_lacks: &[
            Form::DroppedResult,
            Form::ArrayAssignment,
            Form::ChainedIndices,
            Form::BareReturn,
            Form::ChainedComparison,
        ],
        builtins: builtins::NAMES,
        fallback_procedures: &builtins::FALLBACK_PROCEDURES,
        operators: builtins::OPERATORS,
        regroups_logic: true,
        compare_texts: if case_sensitive { &text::COMPARE } else { &text::COMPARE_IGNORING_CASE },
        narrowing: Narrowing::Arguments(&math::TRUNCATE),
        formats: builtins::FORMATS,
        readers: builtins::READERS,
        ignores_stray_break: true,
        counting: Counting::ToTheLimit,
        before_statement: has_timer.then_some(&builtins::TIMER_DELAY),
        ..Rules::BASE
    }
}
