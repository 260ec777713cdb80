//! What VisuAlg's constructs mean, as the checker and the desugarer ask.

use super::{TITLE, builtins};
use crate::dialect::{Rules, Spelling};
use crate::runtime::library::{math, text};

static SPELLING: Spelling = Spelling {
    original: TITLE,
    integer: "inteiro",
    real: "real",
    boolean: "logico",
    text: "caractere",
    array_of: "vetor de",
    record: "registro",
    integer_division: "\\",
    truncate: "int",
    number_to_text: "numpcarac",
    text_to_number: "caracpnum",
};

pub fn rules(case_sensitive: bool) -> Rules {
    Rules {
        spelling: &SPELLING,
        builtins: builtins::NAMES,
        operators: builtins::OPERATORS,
        formats: builtins::FORMATS,
        readers: builtins::READERS,
        compare_texts: if case_sensitive { &text::COMPARE } else { &text::COMPARE_IGNORING_CASE },
        real_argument: Some(&math::TRUNCATE),
        before_statement: None,
    }
}
