//! How a dialect writes the things that messages mention.

use super::Vocabulary;

/// Those of one dimension of an array, unless only the run knows them.
pub type Bounds = Option<(i64, i64)>;

/// A hint that needs something which the dialect lacks is left out.
#[derive(Debug)]
pub struct Spelling {
    /// The implementation that teachers may still mark in.
    pub original: &'static str,
    pub integer: &'static str,
    pub real: &'static str,
    pub boolean: &'static str,
    pub text: &'static str,
    pub character: &'static str,
    pub text_file: &'static str,
    /// These three go before the type of what they hold.
    pub file_of: &'static str,
    pub set_of: &'static str,
    pub pointer_to: &'static str,
    pub nil: &'static str,
    pub record: &'static str,
    pub procedure: &'static str,
    pub label: &'static str,
    pub switch: &'static str,
    pub array: fn(bounds: &[Bounds], element: &str) -> String,
    /// Examples of declaring a variable, and an array of ten.
    pub declare: fn(name: &str, ty: &str) -> String,
    pub declare_array: fn(name: &str, element: &str) -> String,
    pub assignment: &'static str,
    pub and: &'static str,
    pub equal: &'static str,
    /// What goes on each side of a text.
    pub quote: &'static str,
    /// What goes between two indices of a matrix.
    pub between_indices: &'static str,
    pub if_keyword: &'static str,
    /// The logical values, false first.
    pub truth: [&'static str; 2],
    pub return_keyword: &'static str,
    /// What makes a counted loop go down.
    pub downward: &'static str,
    pub integer_division: Option<&'static str>,
    /// The function that drops a real's fraction.
    pub truncate: Option<&'static str>,
    /// An example of taking one letter from a text.
    pub letter_of_text: Option<&'static str>,
    /// The functions that turn a number into text, and back.
    pub number_to_text: Option<&'static str>,
    pub text_to_number: Option<&'static str>,
    pub vocabulary: Vocabulary,
}

impl Spelling {
    /// Plain Portuguese, for a dialect to change what it writes otherwise.
    pub const BASE: Self = Self {
        original: "",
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
        assignment: "<-",
        and: "e",
        equal: "=",
        quote: "\"",
        between_indices: ",",
        if_keyword: "se",
        truth: ["falso", "verdadeiro"],
        return_keyword: "retorne",
        downward: "passo -1",
        integer_division: None,
        truncate: None,
        letter_of_text: None,
        number_to_text: None,
        text_to_number: None,
        vocabulary: &[],
    };
}

/// Bounds as in `[1..3, 0..9]`, or nothing if any is unknown.
pub fn ranges(bounds: &[Bounds], separator: &str) -> String {
    let known =
        bounds.iter().map(|range| range.map(|(low, high)| format!("{low}{separator}{high}")));
    known
        .collect::<Option<Vec<_>>>()
        .map(|ranges| format!("[{}]", ranges.join(", ")))
        .unwrap_or_default()
}
