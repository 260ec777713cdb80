//! Pascal's spelling of common concepts, suggested when a student uses another language's name.

use crate::frontend::rules::Concept::*;
use crate::frontend::rules::Vocabulary;

#[rustfmt::skip]
pub const WORDS: Vocabulary = &[
    (IntegerType, "integer"), (IntegerType, "longint"), (RealType, "real"),
    (BooleanType, "boolean"), (TextType, "string"), (CharacterType, "char"), (True, "true"),
    (False, "false"), (Pi, "pi"), (Read, "readln(...)"), (Read, "read(...)"),
    (Write, "write(...)"), (WriteLine, "writeln(...)"), (ClearScreen, "clrscr"),
    (Wait, "delay(milissegundos)"), (Break, "break"), (Absolute, "abs(x)"),
    (SquareRoot, "sqrt(x)"), (Square, "sqr(x)"), (Power, "power(x, y)"), (Truncate, "trunc(x)"),
    (Round, "round(x)"), (Sine, "sin(x)"), (Cosine, "cos(x)"), (Tangent, "tan(x)"),
    (Logarithm, "ln(x)"), (RandomBelow, "random(n)"), (RandomBetween, "(a + random(b - a + 1))"),
    (Length, "length(texto)"), (Substring, "copy(texto, inicio, quantos)"),
    (UpperCase, "upcase(texto)"), (UpperCase, "uppercase(texto)"), (LowerCase, "lowercase(texto)"),
    (CodeOfCharacter, "ord(letra)"), (CharacterOfCode, "chr(n)"), (NumberToText, "floattostr(x)"),
    (NumberToText, "inttostr(x)"), (TextToNumber, "strtofloat(texto)"),
    (TextToNumber, "strtoint(texto)"),
    (Return, "exit(x)"),
];
