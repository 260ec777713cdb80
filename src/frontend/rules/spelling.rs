//! How a dialect writes the things that messages mention.

use super::{Concept, Vocabulary};
use crate::base::diagnostics::catalog::{NameKind, Noun};

/// The lowest and highest index of one array dimension; `None` if known only at run time.
pub type DimensionBounds = Option<(i64, i64)>;

/// What a dialect's users call the things that have several names.
#[derive(Clone, Copy, Debug)]
pub struct Nouns {
    pub array: Noun,
    pub record: Noun,
    /// The dialect's noun for a routine without a result.
    pub procedure: Noun,
    /// The dialect's noun for a routine with a result.
    pub function: Noun,
    /// The dialect's noun for any routine, with or without a result.
    pub routine: Noun,
}

impl Nouns {
    pub const BASE: Self = Self {
        array: Noun::Vetor,
        record: Noun::Registro,
        procedure: Noun::Procedure,
        function: Noun::Function,
        routine: Noun::Routine,
    };

    pub fn of(&self, kind: NameKind) -> Noun {
        match kind {
            NameKind::Procedure => self.procedure,
            NameKind::Function => self.function,
            NameKind::Routine => self.routine,
            NameKind::Variable => Noun::Variable,
            NameKind::Constant => Noun::Constant,
            NameKind::Type => Noun::Type,
            NameKind::Label => Noun::Label,
            NameKind::Switch => Noun::Switch,
            NameKind::Value => Noun::Value,
        }
    }
}

/// A dialect's words for use in messages. A hint that needs a `None` field is left out.
#[derive(Debug)]
pub struct Spelling {
    /// The name of the dialect's original implementation, which teachers may still use for marking.
    pub original: &'static str,
    pub nouns: Nouns,
    /// The routine that is the main program, in a dialect that starts from one.
    pub entry: Option<&'static str>,
    pub integer: &'static str,
    pub real: &'static str,
    pub boolean: &'static str,
    pub text: &'static str,
    pub character: &'static str,
    pub text_file: &'static str,
    /// The words before the element type in a file type, such as `arquivo de`.
    pub file_of: &'static str,
    /// The words before the element type in a set type.
    pub set_of: &'static str,
    /// What goes before the target type in a pointer type.
    pub pointer_to: &'static str,
    pub nil: &'static str,
    pub record: &'static str,
    pub procedure: &'static str,
    pub label: &'static str,
    pub switch: &'static str,
    pub array: fn(bounds: &[DimensionBounds], element: &str) -> String,
    /// Writes an example declaration of a variable.
    pub declare: fn(name: &str, ty: &str) -> String,
    /// Writes an example declaration of an array of ten elements.
    pub declare_array: fn(name: &str, element: &str) -> String,
    /// Writes the heading of a function, with its parameters left out.
    pub declare_function: fn(name: &str, result: &str) -> String,
    pub assignment: &'static str,
    pub and: &'static str,
    pub or: &'static str,
    pub equal: &'static str,
    /// The quote mark around a text literal.
    pub quote: &'static str,
    /// What goes between two indices of a matrix.
    pub between_indices: &'static str,
    pub if_keyword: &'static str,
    pub else_keyword: &'static str,
    /// The opener and the closer that make one body of several statements, as `begin` and `end`
    /// do. `None` if every statement has a closer of its own.
    pub block: Option<[&'static str; 2]>,
    /// What goes before a parameter's name to pass it by reference, such as `var `.
    pub by_reference: Option<&'static str>,
    /// The boolean literals, false first.
    pub truth: [&'static str; 2],
    pub return_keyword: &'static str,
    /// What makes a counted loop go down, such as `passo -1`.
    pub downward: &'static str,
    pub integer_division: Option<&'static str>,
    /// The function that drops a real's fraction.
    pub truncate: Option<&'static str>,
    /// An example of taking one character from a text.
    pub character_of_text: Option<&'static str>,
    /// The function that turns a number into a text.
    pub number_to_text: Option<&'static str>,
    pub text_to_number: Option<&'static str>,
    pub vocabulary: Vocabulary,
}

impl Spelling {
    /// Plain Portuguese defaults, which a dialect overrides where it differs.
    pub const BASE: Self = Self {
        original: "",
        nouns: Nouns::BASE,
        entry: None,
        integer: "inteiro",
        real: "real",
        boolean: "logico",
        text: "texto",
        character: "caractere",
        text_file: "arquivo de texto",
        file_of: "arquivo de ",
        set_of: "conjunto de ",
        pointer_to: "^",
        nil: "nulo",
        record: "registro",
        procedure: "procedimento",
        label: "etiqueta",
        switch: "comutador",
        array: |bounds, element| format!("vetor{} de {element}", ranges(bounds, "..")),
        declare: |name, ty| format!("{name}: {ty}"),
        declare_array: |name, element| format!("{name}: vetor[1..10] de {element}"),
        declare_function: |name, result| format!("funcao {name}(...): {result}"),
        assignment: "<-",
        and: "e",
        or: "ou",
        equal: "=",
        quote: "\"",
        between_indices: ",",
        if_keyword: "se",
        else_keyword: "senao",
        block: None,
        by_reference: None,
        truth: ["falso", "verdadeiro"],
        return_keyword: "retorne",
        downward: "passo -1",
        integer_division: None,
        truncate: None,
        character_of_text: None,
        number_to_text: None,
        text_to_number: None,
        vocabulary: &[],
    };

    /// A sample use of `concept` in this dialect, such as `sqrt(x)`.
    pub fn usage(&self, concept: Concept) -> Option<&'static str> {
        self.vocabulary.iter().find(|(it, _)| *it == concept).map(|&(_, usage)| usage)
    }
}

/// Formats array bounds as in `[1..3, 0..9]`; empty if any bound is unknown.
pub fn ranges(bounds: &[DimensionBounds], separator: &str) -> String {
    let known =
        bounds.iter().map(|range| range.map(|(low, high)| format!("{low}{separator}{high}")));
    known
        .collect::<Option<Vec<_>>>()
        .map(|ranges| format!("[{}]", ranges.join(", ")))
        .unwrap_or_default()
}
