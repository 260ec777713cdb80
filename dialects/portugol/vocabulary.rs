//! Portugol's spelling of common concepts, suggested when a student uses another language's name.

use crate::frontend::rules::Concept::*;
use crate::frontend::rules::Vocabulary;

#[rustfmt::skip]
pub const WORDS: Vocabulary = &[
    (RealType, "numerico"), (IntegerType, "numerico"), (BooleanType, "logico"),
    (TextType, "literal"), (True, "verdadeiro"), (False, "falso"), (Pi, "3.14159"),
    (Read, "leia x"), (Write, "escreva x"), (WriteLine, "escreva x"),
    (ClearScreen, "limpar_tela()"), (SquareRoot, "raiz_quadrada(x)"), (Power, "potencia(x, y)"),
    (Square, "potencia(x, 2)"), (Truncate, "parte_inteira(x)"), (Round, "arredonda(x)"),
    (Sine, "seno(x)"), (Cosine, "cosseno(x)"), (Tangent, "(seno(x) / cosseno(x))"),
    (Return, "retorne(x)"),
];
