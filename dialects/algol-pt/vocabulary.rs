//! ALGOL's spelling of common concepts, suggested when a student uses another language's name.

use crate::frontend::rules::Concept::*;
use crate::frontend::rules::Vocabulary;

#[rustfmt::skip]
pub const WORDS: Vocabulary = &[
    (BooleanType, "booleano"), (True, "verdadeiro"), (False, "falso"), (Pi, "(4 * arctan(1))"),
    (Read, "leia(...)"), (Write, "escreva(...)"), (WriteLine, "escreval(...)"),
    (Absolute, "abs(x)"), (SquareRoot, "sqrt(x)"), (Square, "(x * x)"), (Power, "(x ^ y)"),
    (Truncate, "entier(x)"), (Round, "(entier(x + 0.5))"), (Sine, "sen(x)"), (Cosine, "cos(x)"),
    (Tangent, "(sen(x) / cos(x))"), (Logarithm, "ln(x)"), (Length, "length(texto)"),
    (Return, "(nome_do_procedimento := x)"),
];

#[rustfmt::skip]
pub const ENGLISH_WORDS: Vocabulary = &[
    (True, "true"), (False, "false"), (Pi, "(4 * arctan(1))"), (Read, "ininteger(0, n)"),
    (Write, "outstring(1, texto)"), (WriteLine, "outstring(1, texto)"), (Absolute, "abs(x)"),
    (SquareRoot, "sqrt(x)"), (Square, "(x * x)"), (Power, "(x ^ y)"), (Truncate, "entier(x)"),
    (Round, "(entier(x + 0.5))"), (Sine, "sin(x)"), (Cosine, "cos(x)"),
    (Tangent, "(sin(x) / cos(x))"), (Logarithm, "ln(x)"), (Length, "length(texto)"),
    (Return, "(nome_do_procedimento := x)"),
];
