//! VisuAlg's spelling of common concepts, suggested when a student uses another language's name.

use crate::frontend::rules::Concept::*;
use crate::frontend::rules::Vocabulary;

#[rustfmt::skip]
pub const WORDS: Vocabulary = &[
    (IntegerType, "inteiro"), (RealType, "real"), (RealType, "numerico"), (BooleanType, "logico"),
    (TextType, "caractere"), (TextType, "literal"), (True, "verdadeiro"), (False, "falso"),
    (Pi, "pi"), (Read, "leia(...)"), (Write, "escreva(...)"), (WriteLine, "escreval(...)"),
    (ClearScreen, "limpatela"), (Break, "interrompa"), (Absolute, "abs(x)"),
    (SquareRoot, "raizq(x)"), (Square, "quad(x)"), (Power, "(x ^ y)"), (Truncate, "int(x)"),
    (Round, "(int(x + 0.5))"), (Sine, "sen(x)"), (Cosine, "cos(x)"), (Tangent, "tan(x)"),
    (Logarithm, "logn(x)"), (RandomBelow, "randi(n)"), (RandomBetween, "(a + randi(b - a + 1))"),
    (Length, "compr(texto)"), (Substring, "copia(texto, inicio, quantos)"),
    (UpperCase, "maiusc(texto)"), (LowerCase, "minusc(texto)"), (CodeOfCharacter, "asc(letra)"),
    (CharacterOfCode, "carac(n)"), (NumberToText, "numpcarac(x)"), (TextToNumber, "caracpnum(texto)"),
    (Return, "retorne(x)"),
];
