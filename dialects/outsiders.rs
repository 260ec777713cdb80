//! Built-in names of C, Python and Java that beginners use by mistake, such as `printf` or `len`.

use crate::frontend::rules::Concept::*;
use crate::frontend::rules::Vocabulary;

#[rustfmt::skip]
pub static OUTSIDERS: &[(&str, Vocabulary)] = &[
    ("C", &[
        (IntegerType, "int"), (IntegerType, "long"), (RealType, "float"), (RealType, "double"),
        (BooleanType, "bool"), (Write, "printf(formato, ...)"), (WriteLine, "puts(...)"),
        (Read, "scanf(formato, ...)"), (Read, "gets(...)"), (Power, "pow(x, y)"),
        (Absolute, "fabs(x)"), (Length, "strlen(texto)"), (UpperCase, "toupper(texto)"),
        (LowerCase, "tolower(texto)"), (TextToNumber, "atoi(texto)"),
        (Return, "return(x)"),
    ]),
    ("Python", &[
        (TextType, "str"), (WriteLine, "print(...)"), (Read, "input(pergunta)"),
        (Length, "len(texto)"), (NumberToText, "str(x)"), (TextToNumber, "float(texto)"),
        (RandomBetween, "randint(a, b)"),
    ]),
    ("Java", &[
        (TextType, "String"), (WriteLine, "println(...)"), (TextToNumber, "parseInt(texto)"),
    ]),
];
