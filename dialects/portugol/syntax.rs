//! Dialect detection for Portugol, and the table used to diagnose its syntax errors.

use crate::dialect::{Recognition, SourceWords};
use crate::frontend::syntax::{BlockWords, BranchWords, DeclarationWords, SyntaxTable};

pub const ASSIGNMENT: &str = "<-";
pub const RETURN: &str = "RETORNE";

const GROUP: &str = "inicio ... fim";

#[rustfmt::skip]
pub static RECOGNITION: Recognition = Recognition {
    opens_module: |_| false,
    is_conclusive: |opening| matches!(opening, ["algoritmo", "declare", _]),
    opens,
    keywords: &["algoritmo", "fim_algoritmo", "declare", "fim_sub_rotina", "fim_subrotina"],
    idioms: &[
        "< -", "algoritmo declare", "fim_algoritmo .", "entao inicio", "senao inicio",
        "faca inicio", "fim senao", "fim fim", "fim escreva", "- rotina", "numerico leia",
        "numerico escreva", "numerico para", "] numerico",
    ],
};

/// Whether a source starts like Portugol. VisuAlg also starts with `algoritmo`, but has a quoted
/// title, a `var` section or `fimalgoritmo`.
fn opens(words: &SourceWords) -> bool {
    let ["algoritmo", title, _] = words.opening() else { return false };
    // In a program with `declare`, `var` may just be a variable that holds a variance.
    let has_var_section = || words.has("var") && !words.has("declare");
    !title.starts_with(['"', '“']) && !has_var_section() && !words.has("fimalgoritmo")
}

#[rustfmt::skip]
pub static TABLE: SyntaxTable = SyntaxTable {
    twin: None,
    line_oriented: false,
    separator: None,
    final_mark: None,
    blocks: &[
        BlockWords::new("algoritmo", "fim_algoritmo"),
        BlockWords::new("inicio", "fim"),
        BlockWords::new("repita", "ate"),
        // `para` is listed so that its `ate` is not taken as the end of a `repita`.
        BlockWords::new("para", "ate"),
        BlockWords::new("sub-rotina", "fim_sub_rotina"),
    ],
    required_lines: &["algoritmo", "declare"],
    stand_ins: &[
        "x <- 1", "se x entao", "senao", "senao se x entao", "enquanto x faca", "repita",
        "ate x", "declare x numerico", "sub-rotina x()", "algoritmo",
    ],
    declarations: Some(DeclarationWords {
        section: "declare",
        body: None,
        has_colon: false,
        types: &["numerico", "literal", "logico"],
        type_opener: None,
    }),
    branches: Some(BranchWords {
        condition: "se", then: "entao", otherwise: "senao", group: ("inicio", "fim"),
    }),
    linking_words: &["entao", "faca", "ate"],
    punctuation: &[",", ")", "]", ASSIGNMENT, "(", "["],
    operators: &["*", "+", "-", "/", "=", "<>", "<", "<=", ">", ">=", "e", "ou", "nao"],
    foreign_spellings: &[
        ("=", ASSIGNMENT), (":=", ASSIGNMENT), ("< -", ASSIGNMENT), ("<=", ASSIGNMENT),
        ("<–", ASSIGNMENT), ("->", ASSIGNMENT), ("recebe", ASSIGNMENT), ("de", ASSIGNMENT),
        ("==", "="), ("←", "="), ("!=", "<>"), ("><", "<>"), ("≠", "<>"),
        ("=<", "<="), ("< =", "<="), ("≤", "<="), ("=>", ">="), ("> =", ">="), ("≥", ">="),
        ("&&", "e"), ("and", "e"), ("||", "ou"), ("or", "ou"), ("!", "nao"), ("not", "nao"),
        ("×", "*"), ("÷", "/"), ("–", "-"), ("][", ", "),
        ("inteiro", "numerico"), ("real", "numerico"), ("caractere", "literal"),
        ("caracter", "literal"), ("cadeia", "literal"), ("texto", "literal"),
        ("booleano", "logico"), ("var", "declare"), ("escreval", "escreva"),
        ("fimalgoritmo", "fim_algoritmo"), ("funcao", "sub-rotina"), ("procedimento", "sub-rotina"),
        ("if", "se"), ("then", "entao"), ("else", "senao"), ("while", "enquanto"), ("for", "para"),
        ("to", "ate"), ("do", "faca"), ("begin", "inicio"), ("end", "fim"), ("return", "retorne"),
        ("fimse", "fim"), ("fim_se", "fim"), ("fimpara", "fim"), ("fim_para", "fim"),
        ("fimenquanto", "fim"), ("fim_enquanto", "fim"), ("fim_sub-rotina", "fim_sub_rotina"),
        ("{", "inicio"), ("}", "fim"), ("comeco", "inicio"), ("fazer", "faca"),
        ("repeat", "repita"), ("until", "ate"), ("program", "algoritmo"), ("programa", "algoritmo"),
        ("function", "sub-rotina"), ("procedure", "sub-rotina"), ("integer", "numerico"),
        ("string", "literal"), ("boolean", "logico"), ("writeln", "escreva"), ("readln", "leia"),
    ],
    foreign_constructs: &[
        ("^", "potencia(a, b)"), ("**", "potencia(a, b)"),
        ("%", "resto(a, b)"), ("mod", "resto(a, b)"),
        ("\\", "parte_inteira(a / b)"), ("div", "parte_inteira(a / b)"),
        ("..", "vetor[10]"),
        ("fimse", GROUP), ("fim_se", GROUP), ("fimpara", GROUP), ("fim_para", GROUP),
        ("fimenquanto", GROUP), ("fim_enquanto", GROUP),
    ],
    unsupported: &[],
    foreign_loop: Some((["faca", "enquanto"], ["repita", "ate"])),
    assignment: ASSIGNMENT,
    quote: '"',
    line_comment: Some("//"),
    comments_end_at_line_feed: false,
    block_comments: &[],
};
