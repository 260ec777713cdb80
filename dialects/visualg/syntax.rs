//! Dialect detection for VisuAlg, and the table used to diagnose its syntax errors.

use crate::dialect::{Recognition, SourceWords};
use crate::frontend::syntax::{BlockWords, DeclarationWords, SyntaxTable};

pub const ASSIGNMENT: &str = "<-";
pub const COMMENT: &str = "//";

#[rustfmt::skip]
pub static RECOGNITION: Recognition = Recognition {
    opens_module: |_| false,
    is_conclusive: |[first, title, next]| {
        first == "algoritmo" && title.starts_with(['"', '“']) && next != "declare"
    },
    opens,
    keywords: &[
        "algoritmo", "fimalgoritmo", "escreval", "fimse", "fimpara", "fimenquanto", "fimescolha",
        "outrocaso", "fimprocedimento", "fimfuncao", "limpatela",
    ],
    idioms: &[
        "< -", ": inteiro", ": real", ": caractere", ": caracter", ": literal", ": logico",
        ": vetor", "inteiro inicio", "real inicio", "caractere inicio", "var inicio", "escreva (",
        "escreval (", "leia (", "se (", "enquanto (", "de 1",
    ],
};

/// Whether a source starts like VisuAlg. Textbook Portugol also starts with `algoritmo`, but has no
/// quoted title, `var` section or `fimalgoritmo`.
fn opens(words: &SourceWords) -> bool {
    let ["algoritmo", title, _] = words.opening() else { return false };
    title.starts_with(['"', '“']) || words.has("var") || words.has("fimalgoritmo")
}

#[rustfmt::skip]
pub static TABLE: SyntaxTable = SyntaxTable {
    twin: None,
    line_oriented: true,
    separator: None,
    final_mark: None,
    blocks: &[
        BlockWords::new("algoritmo", "fimalgoritmo"),
        BlockWords::new("se", "fimse").divided_by(&["senao"]),
        BlockWords::new("enquanto", "fimenquanto"),
        BlockWords::new("para", "fimpara"),
        BlockWords::new("repita", "ate").also_closed_by(&["fimrepita"]),
        BlockWords::new("escolha", "fimescolha").divided_by(&["caso", "outrocaso"]),
        BlockWords::new("procedimento", "fimprocedimento"),
        BlockWords::new("funcao", "fimfuncao"),
        BlockWords::new("registro", "fimregistro"),
    ],
    required_lines: &["algoritmo \"nome\"", "var", "inicio"],
    stand_ins: &[
        "procedimento x", "funcao x: inteiro", "var", "inicio", "algoritmo \"x\"",
        "se x entao", "enquanto x faca", "escolha x", "caso 1", "ate x",
    ],
    declarations: Some(DeclarationWords {
        section: "var",
        body: Some("inicio"),
        has_colon: true,
        types: &["inteiro", "real", "caractere", "caracter", "logico", "literal", "numerico"],
        type_opener: None,
    }),
    branches: None,
    linking_words: &["entao", "faca", "de", "ate"],
    punctuation: &[",", ")", "]", ASSIGNMENT, ":", ";", "..", "(", "["],
    operators: &[
        "*", "+", "-", "/", "\\", "%", "^", "=", "<>", "<", "<=", ">", ">=",
        "e", "ou", "xou", "nao", "div", "mod", "modulo",
    ],
    foreign_spellings: &[
        ("=", ASSIGNMENT), ("←", ASSIGNMENT), ("< -", ASSIGNMENT), ("<=", ASSIGNMENT),
        ("<–", ASSIGNMENT), ("->", ASSIGNMENT), ("recebe", ASSIGNMENT), (": =", ASSIGNMENT),
        ("==", "="), (":=", "="), ("!=", "<>"), ("><", "<>"), ("≠", "<>"),
        ("=<", "<="), ("< =", "<="), ("≤", "<="), ("=>", ">="), ("> =", ">="), ("≥", ">="),
        ("&&", "e"), ("&", "e"), ("and", "e"), ("||", "ou"), ("or", "ou"), ("xor", "xou"),
        ("!", "nao"), ("not", "nao"),
        ("**", "^"), ("×", "*"), ("÷", "/"), ("–", "-"),
        ("][", ", "), ("..", "ate"), ("to", "ate"), ("ate_que", "ate"), ("ate que", "ate"),
        ("if", "se"), ("then", "entao"), ("while", "enquanto"), ("for", "para"), ("do", "faca"),
        ("begin", "inicio"), ("declare", "var"), ("array", "vetor"), ("of", "de"),
        ("function", "funcao"), ("procedure", "procedimento"), ("return", "retorne"),
        ("variaveis", "var"), ("matriz", "vetor"), ("fimcaso", "fimescolha"),
        ("repetir", "repita"), ("repeat", "repita"), ("until", "ate"), ("fazer", "faca"),
        ("else", "senao"), ("elif", "senao se"), ("switch", "escolha"), ("case", "caso"),
        ("program", "algoritmo"), ("programa", "algoritmo"), ("fim_algoritmo", "fimalgoritmo"),
        ("comeco", "inicio"), ("tabela", "vetor"), ("sub-rotina", "funcao"),
        ("fim", "fimse"), ("fim", "fimpara"), ("fim", "fimenquanto"), ("fim", "fimalgoritmo"),
        ("end", "fimse"), ("end", "fimpara"), ("end", "fimenquanto"), ("end", "fimalgoritmo"),
    ],
    foreign_constructs: &[],
    unsupported: &[],
    foreign_loop: Some((["faca", "enquanto"], ["repita", "ate"])),
    assignment: ASSIGNMENT,
    quote: '"',
    line_comment: Some(COMMENT),
    comments_end_at_line_feed: false,
    block_comments: &[],
};
