//! Dialect detection for Pascal, and the table used to diagnose its syntax errors.

use crate::base::diagnostics::catalog::Feature;
use crate::dialect::{Recognition, SourceWords};
use crate::frontend::syntax::{BlockWords, BranchWords, DeclarationWords, SyntaxTable};

pub const ASSIGNMENT: &str = ":=";

#[rustfmt::skip]
pub static RECOGNITION: Recognition = Recognition {
    is_conclusive: |opening| matches!(opening, ["program" | "programa" | "uses" | "unit", _, ";" | "("]),
    opens_module: |[first, ..]| first == "unit",
    opens,
    keywords: &[
        "program", "uses", "begin", "end", "writeln", "readln", "downto", "record", "function",
    ],
    idioms: &[
        ": =", "end .", "fim .", "end ;", "fim ;", "; end", "; fim", "; var", "; const", "; type",
        "; begin", "then begin", "do begin", ": integer", ": real", ": string", ": char",
        ": boolean", ": array", "integer ;", "real ;", "inteiro ;", ": inteiro", ": quadro",
        "write (", "writeln (", "read (", "readln (", "1 to", "; if", "; for",
    ],
};

/// Whether a source starts like Pascal. `programa {` is Portugol Studio instead, and a `begin`
/// without a final `end.` is ALGOL.
fn opens(words: &SourceWords) -> bool {
    let [first, second, _] = words.opening();
    match first {
        _ if second.is_empty() => false,
        "program" | "uses" => true,
        "unit" => words.has("interface"),
        "programa" => second.starts_with(|first: char| first.is_alphabetic() || first == '_'),
        "label" | "const" | "type" | "var" | "procedure" | "function" | "begin" => {
            words.ends_with(["end", "."])
        }
        _ => false,
    }
}

/// Pascal's table for diagnosing syntax errors. English keywords suffice: any program may use them,
/// and the grammar gives a Portuguese keyword the name of its English equivalent.
#[rustfmt::skip]
pub static TABLE: SyntaxTable = SyntaxTable {
    twin: None,
    line_oriented: false,
    separator: Some(";"),
    final_mark: Some("."),
    blocks: &[
        BlockWords::new("begin", "end"),
        BlockWords::new("case", "end"),
        BlockWords::new("record", "end"),
        BlockWords::new("repeat", "until"),
    ],
    required_lines: &["begin", "var"],
    stand_ins: &[
        "if x then", "else", "else if x then", "while x do", "case x of", "1:", "x",
        "x: integer", "var x: integer", "const x = 1", "type x = integer", "procedure x",
        "program x", "until x",
    ],
    declarations: Some(DeclarationWords {
        section: "var",
        body: Some("begin"),
        has_colon: true,
        types: &["integer", "real", "char", "string", "boolean"],
        type_opener: Some("array"),
    }),
    branches: Some(BranchWords {
        condition: "if", then: "then", otherwise: "else", group: ("begin", "end"),
    }),
    linking_words: &["then", "do", "of", "to"],
    punctuation: &[";", ",", ")", "]", ASSIGNMENT, ":", "..", "(", "["],
    operators: &[
        "*", "+", "-", "/", "=", "<>", "<", "<=", ">", ">=", "^",
        "div", "mod", "and", "or", "xor", "not", "in", "shl", "shr", "<<", ">>", "><", "**",
        "+=", "-=", "*=", "/=",
    ],
    foreign_spellings: &[
        ("=", ASSIGNMENT), ("<-", ASSIGNMENT), ("←", ASSIGNMENT), (": =", ASSIGNMENT),
        ("=:", ASSIGNMENT), (ASSIGNMENT, "="), ("==", "="), ("!=", "<>"),
        ("≠", "<>"),
        ("=<", "<="), ("< =", "<="), ("≤", "<="), ("=>", ">="), ("> =", ">="), ("≥", ">="),
        ("&&", "and"), ("||", "or"), ("!", "not"), ("%", "mod"), ("\\", "div"),
        ("×", "*"), ("÷", "/"), ("–", "-"), ("...", ".."), ("…", ".."),
        ("e", "and"), ("ou", "or"), ("nao", "not"), ("inicio", "begin"), ("fim", "end"),
        ("se", "if"), ("entao", "then"), ("senao", "else"), ("enquanto", "while"), ("faca", "do"),
        ("para", "for"), ("ate", "to"), ("ate", "until"), ("repita", "repeat"), ("de", "of"),
        ("vetor", "array"), ("registro", "record"), ("funcao", "function"),
        ("procedimento", "procedure"), ("algoritmo", "program"), ("elseif", "else if"),
        ("comeco", "begin"), ("fazer", "do"), ("tabela", "array"), ("declare", "var"),
        ("fimse", "end"), ("fimpara", "end"), ("fimenquanto", "end"), ("fimalgoritmo", "end."),
        ("}", "end"), ("elif", "else if"), ("switch", "case"), ("sub-rotina", "procedure"),
    ],
    foreign_constructs: &[
        ("/*", "{ ... }"), ("step", "while"),
    ],
    unsupported: &[
        (&["=", "class"], Feature::Classes), (&["=", "interface"], Feature::Classes),
        (&["=", "object"], Feature::Objects),
        (&["try"], Feature::Exceptions), (&["raise"], Feature::Exceptions),
        (&["file", ";"], Feature::UntypedFiles), (&["file", ")"], Feature::UntypedFiles),
    ],
    foreign_loop: Some((["do", "while"], ["repeat", "until"])),
    assignment: ASSIGNMENT,
    quote: '\'',
    line_comment: Some("//"),
    comments_end_at_line_feed: false,
    block_comments: &[("{", "}"), ("(*", "*)")],
};
