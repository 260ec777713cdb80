//! Dialect detection for Portugol Studio, and the table used to diagnose its syntax errors.

use crate::dialect::Recognition;
use crate::frontend::syntax::{BlockWords, BranchWords, SyntaxTable};

pub const ASSIGNMENT: &str = "=";
pub const RETURN: &str = "retorne";
pub const ENTRY: &str = "inicio";

const BRACES: &str = "{ ... }";
const FOR_LOOP: &str = "para (i = 1; i <= 10; i++)";

#[rustfmt::skip]
pub static RECOGNITION: Recognition = Recognition {
    opens_module: |_| false,
    is_conclusive: |opening| matches!(opening, ["programa", "{", _]),
    opens: |words| matches!(words.opening(), ["programa", "{", _]),
    keywords: &["programa", "funcao", "inclua", "biblioteca", "cadeia"],
    idioms: &[
        "funcao inicio", "inicio (", "{ funcao", "} funcao", "{ inclua", "inclua biblioteca",
        "{ inteiro", "{ real", "{ cadeia", "{ escreva", "{ se", "} senao", "senao {", "para (",
        "se (", "enquanto (", "escreva (", "leia (", "pare caso", "caso contrario",
    ],
};

#[rustfmt::skip]
pub static TABLE: SyntaxTable = SyntaxTable {
    twin: None,
    line_oriented: false,
    separator: None,
    final_mark: None,
    blocks: &[BlockWords::new("{", "}")],
    required_lines: &["programa {", "funcao inicio() {"],
    stand_ins: &[
        "x()", "se (x)", "senao", "senao se (x)", "enquanto (x)", "para (; x;)", "faca",
        "escolha (x)", "caso 1:", "funcao x()", "programa",
    ],
    declarations: None,
    branches: Some(BranchWords {
        condition: "se", then: ")", otherwise: "senao", group: ("{", "}"),
    }),
    linking_words: &["se", "caso", "biblioteca"],
    punctuation: &[",", ")", "]", ";", ":", ASSIGNMENT, "(", "[", "{", "}"],
    operators: &[
        "*", "+", "-", "/", "%", "==", "!=", "<", "<=", ">", ">=", "e", "ou", "nao",
        "&", "|", "^", "<<", ">>", "++", "--",
    ],
    foreign_spellings: &[
        ("<-", ASSIGNMENT), (":=", ASSIGNMENT), ("←", ASSIGNMENT), ("recebe", ASSIGNMENT),
        ("=", "=="), ("===", "=="), ("<>", "!="), ("=!", "!="), ("≠", "!="),
        ("=<", "<="), ("< =", "<="), ("≤", "<="), ("=>", ">="), ("> =", ">="), ("≥", ">="),
        ("&&", "e"), ("and", "e"), ("||", "ou"), ("or", "ou"), ("!", "nao"), ("not", "nao"),
        ("mod", "%"), ("div", "/"), ("\\", "/"), ("×", "*"), ("÷", "/"), ("–", "-"),
        ("->", "-->"), (", ", "]["), (",", "]["),
        ("caractere", "caracter"), ("literal", "cadeia"), ("texto", "cadeia"), ("string", "cadeia"),
        ("numerico", "real"), ("booleano", "logico"), ("int", "inteiro"), ("float", "real"),
        ("double", "real"), ("char", "caracter"), ("bool", "logico"), ("void", "vazio"),
        ("constante", "const"), ("procedimento", "funcao"), ("interrompa", "pare"),
        ("outrocaso", "caso contrario"), ("default", "caso contrario"), ("senaose", "senao se"),
        ("if", "se"), ("else", "senao"), ("while", "enquanto"), ("do", "faca"), ("for", "para"),
        ("switch", "escolha"), ("case", "caso"), ("break", "pare"), ("return", RETURN),
        ("integer", "inteiro"), ("boolean", "logico"), ("function", "funcao"), ("def", "funcao"),
        ("procedure", "funcao"), ("sub-rotina", "funcao"), ("elif", "senao se"), ("fazer", "faca"),
        ("algoritmo", "programa"), ("program", "programa"),
        ("inicio", "{"), ("begin", "{"), ("comeco", "{"), ("entao", "{"), ("then", "{"),
        ("fim", "}"), ("end", "}"), ("fimse", "}"), ("fimpara", "}"), ("fimenquanto", "}"),
        ("fimescolha", "}"), ("fimfuncao", "}"), ("fimalgoritmo", "}"),
    ],
    foreign_constructs: &[
        ("..", "caso 1: caso 2: caso 3:"), ("/n", r#"escreva("...\n")"#),
        ("**", "Matematica.potencia(a, b)"), ("%=", "x = x % y"),
        ("entao", BRACES), ("then", BRACES),
        ("fimse", BRACES), ("fimpara", BRACES), ("fimenquanto", BRACES),
        ("fimescolha", BRACES), ("continue", "se"), ("var", "inteiro x"), ("ate", FOR_LOOP),
    ],
    unsupported: &[],
    foreign_loop: Some((["repita", "ate"], ["faca {", "} enquanto"])),
    assignment: ASSIGNMENT,
    quote: '"',
    line_comment: Some("//"),
    comments_end_at_line_feed: true,
    block_comments: &[("/*", "*/")],
};
