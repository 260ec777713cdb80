//! Maps a misplaced keyword or symbol to the language that the student most likely took it from.

use crate::frontend::syntax::WordOrigins;

/// Pairs of a programming language and its keywords and symbols, in lower case and without accents.
/// Each word is listed under only one language.
#[rustfmt::skip]
pub static ORIGINS: WordOrigins = &[
    ("VisuAlg", &[
        "<-", "\\", "algoritmo", "fimalgoritmo", "var", "inicio", "se", "entao", "senao", "fimse",
        "para", "de", "ate", "faca", "fimpara", "enquanto", "fimenquanto", "repita", "fimescolha",
        "outrocaso", "interrompa", "funcao", "fimfuncao", "procedimento", "fimprocedimento",
        "registro", "vetor", "inteiro", "caractere", "logico", "escreval", "e", "ou", "nao",
    ]),
    ("Portugol", &["declare", "fim_algoritmo", "sub-rotina", "fim_sub_rotina", "numerico", "literal"]),
    ("ALGOL-PT", &["comeco", "fazer", "tabela", "booleano"]),
    ("Portugol Studio", &["programa", "cadeia", "pare", "==", "!=", "%"]),
    ("Pascal", &[
        ":=", "<>", "program", "begin", "end", "if", "then", "else", "while", "do", "for", "to",
        "repeat", "until", "array", "of", "function", "procedure", "integer", "boolean", "string",
        "and", "or", "not", "xor", "div", "mod",
    ]),
    ("C", &[
        "&&", "||", "!", "/*", "int", "float", "double", "char", "bool", "void", "switch", "case",
        "default", "break", "continue", "return",
    ]),
    ("Python", &["**", "elif", "def"]),
];
