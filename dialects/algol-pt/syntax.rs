//! Dialect detection for ALGOL, and the tables used to diagnose its syntax errors.

use crate::dialect::{Recognition, SourceWords};
use crate::frontend::syntax::{BlockWords, BranchWords, SyntaxTable};

pub const ASSIGNMENT: &str = ":=";

#[rustfmt::skip]
pub static RECOGNITION: Recognition = Recognition {
    opens_module: |_| false,
    is_conclusive: |opening| matches!(
        opening,
        ["comeco", ..] | ["begin", "integer" | "real" | "boolean" | "procedure" | "comment", _]
    ),
    opens,
    keywords: &[
        "comeco", "comentario", "comutador", "proprio", "tabela", "fazer", "comment", "own",
        "outstring", "outinteger", "outreal",
    ],
    idioms: &[
        ": =", "end ;", "fim ;", "; end", "; fim", ") end", ") fim", "then begin", "do begin",
        "; begin", "begin integer", "begin real", "; integer", "; real", "; inteiro", "; boolean",
        "; booleano", "; value", "; valor", "integer procedure", "real procedure", "integer array",
        "real array", "inteiro procedimento", "real procedimento", "step 1", "1 until", "passo 1",
        "escreva (", "leia (", "print (", "; if", "; for", "; se", "; para", "begin", "end",
    ],
};

/// Whether a source starts like ALGOL: `começo` or `begin`, after any comments and labels. Pascal
/// may also start with `begin`, but ends with `end.`.
fn opens(words: &SourceWords) -> bool {
    let mut rest = words.each();
    loop {
        let Some(first) = rest.next() else { return false };
        let is_skipped = match first.as_str() {
            "comeco" => return true,
            "begin" => return !words.ends_with(["end", "."]),
            "comentario" | "comment" => rest.any(|word| word == ";"),
            _ => is_label(first, &mut rest),
        };
        if !is_skipped {
            return false;
        }
    }
}

/// Whether `first` and the words after it form a label, as in `L 1:`. Consumes `rest` up to and
/// including the first symbol.
fn is_label(first: String, rest: impl Iterator<Item = String>) -> bool {
    let mut words = std::iter::once(first).chain(rest);
    words.find(|word| !word.starts_with(char::is_alphanumeric)).is_some_and(|end| end == ":")
}

/// Builds a table of (other language's spelling, ALGOL's spelling): first the symbols common to
/// both keyword sets, then the given words.
macro_rules! with_symbols {
    ($($words:expr),* $(,)?) => {
        &[
            ("=", ASSIGNMENT), ("<-", ASSIGNMENT), ("←", ASSIGNMENT), (": =", ASSIGNMENT),
            ("=<", "<="), ("< =", "<="), ("> =", ">="), ("><", "<>"), ("–", "-"),
            ("&&", "&"), ("||", "|"), ("..", ":"), (ASSIGNMENT, "="), ("][", ", "), $($words),*
        ]
    };
}

#[rustfmt::skip]
pub const PORTUGUESE: SyntaxTable = SyntaxTable {
    twin: Some(&ENGLISH),
    blocks: &[BlockWords::new("comeco", "fim")],
    required_lines: &["começo"],
    stand_ins: &["se x então", "senão", "para x := 1 fazer", "x", "procedimento x"],
    branches: Some(BranchWords {
        condition: "se", then: "entao", otherwise: "senao", group: ("começo", "fim"),
    }),
    linking_words: &["entao", "fazer", "ate", "passo 1"],
    foreign_spellings: with_symbols![
        ("begin", "começo"), ("end", "fim"), ("if", "se"), ("then", "então"), ("else", "senão"),
        ("for", "para"), ("step", "passo"), ("until", "até"), ("while", "enquanto"),
        ("do", "fazer"), ("goto", "ir a"), ("integer", "inteiro"), ("boolean", "booleano"),
        ("string", "cadeia"), ("array", "tabela"), ("own", "próprio"), ("switch", "comutador"),
        ("procedure", "procedimento"), ("value", "valor"), ("label", "etiqueta"),
        ("true", "verdadeiro"), ("false", "falso"), ("comment", "comentário"),
        ("and", "e"), ("or", "ou"), ("not", "não"), ("go to", "ir a"), ("ir para", "ir a"),
        ("inicio", "começo"), ("faca", "fazer"), ("de", ASSIGNMENT), ("logico", "booleano"),
        ("caractere", "cadeia"), ("literal", "cadeia"), ("vetor", "tabela"), ("matriz", "tabela"),
        ("funcao", "procedimento"), ("function", "procedimento"), ("numerico", "real"),
        ("{", "começo"), ("}", "fim"), ("fimse", "fim"), ("fimpara", "fim"), ("fimenquanto", "fim"),
        ("to", "até"), ("to", "passo 1 até"),
    ],
    foreign_constructs: &[
        ("//", "comentário ...;"), ("mod", "a - a div b * b"),
        ("enquanto", "para i := 0 enquanto ... fazer"),
    ],
    ..ENGLISH
};

#[rustfmt::skip]
const ENGLISH: SyntaxTable = SyntaxTable {
    twin: None,
    line_oriented: false,
    separator: Some(";"),
    final_mark: None,
    blocks: &[BlockWords::new("begin", "end")],
    required_lines: &["begin"],
    stand_ins: &["if x then", "else", "for x := 1 do", "x", "procedure x"],
    declarations: None,
    branches: Some(BranchWords {
        condition: "if", then: "then", otherwise: "else", group: ("begin", "end"),
    }),
    linking_words: &["then", "do", "until", "step 1"],
    punctuation: &[";", ",", ")", "]", ASSIGNMENT, ":", "(", "["],
    operators: &[
        "*", "+", "-", "/", "^", "=", "<>", "<", "<=", ">", ">=", "=>", "==",
        "div", "e", "ou", "nao",
    ],
    foreign_spellings: with_symbols![
        ("comeco", "begin"), ("fim", "end"), ("se", "if"), ("entao", "then"), ("senao", "else"),
        ("para", "for"), ("passo", "step"), ("ate", "until"), ("enquanto", "while"),
        ("fazer", "do"), ("ir a", "go to"), ("inteiro", "integer"), ("booleano", "Boolean"),
        ("cadeia", "string"), ("tabela", "array"), ("proprio", "own"), ("comutador", "switch"),
        ("procedimento", "procedure"), ("valor", "value"), ("etiqueta", "label"),
        ("verdadeiro", "true"), ("falso", "false"), ("comentario", "comment"),
        ("e", "&"), ("ou", "|"), ("nao", "!"), ("and", "&"), ("or", "|"), ("not", "!"),
        ("to", "step 1 until"), ("int", "integer"), ("function", "procedure"),
        ("{", "begin"), ("}", "end"), ("inicio", "begin"), ("fimse", "end"), ("fimpara", "end"),
        ("fimenquanto", "end"), ("faca", "do"), ("numerico", "real"), ("logico", "Boolean"),
        ("caractere", "string"), ("literal", "string"), ("vetor", "array"), ("to", "until"),
    ],
    foreign_constructs: &[
        ("//", "comment ...;"), ("mod", "a - a % b * b"), ("while", "for i := 0 while ... do"),
    ],
    unsupported: &[],
    foreign_loop: None,
    assignment: ASSIGNMENT,
    quote: '"',
    line_comment: None,
    comments_end_at_line_feed: false,
    block_comments: &[],
};
