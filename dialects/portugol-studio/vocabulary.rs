//! Portugol Studio's spelling of common concepts, suggested in place of another language's name.

use crate::frontend::rules::Concept::*;
use crate::frontend::rules::Vocabulary;

#[rustfmt::skip]
pub const WORDS: Vocabulary = &[
    (IntegerType, "inteiro"), (RealType, "real"), (BooleanType, "logico"), (TextType, "cadeia"),
    (CharacterType, "caracter"), (True, "verdadeiro"), (False, "falso"), (Pi, "Matematica.PI"),
    (Read, "leia(...)"), (Write, "escreva(...)"), (WriteLine, r#"escreva(..., "\n")"#),
    (ClearScreen, "limpa()"), (Wait, "Util.aguarde(milissegundos)"), (Break, "pare"),
    (Absolute, "Matematica.valor_absoluto(x)"), (SquareRoot, "Matematica.raiz(x, 2.0)"),
    (Power, "Matematica.potencia(x, y)"), (Square, "(x * x)"),
    (Truncate, "Tipos.real_para_inteiro(x)"), (Round, "Matematica.arredondar(x, 0)"),
    (Sine, "Matematica.seno(x)"), (Cosine, "Matematica.cosseno(x)"),
    (Tangent, "Matematica.tangente(x)"), (Logarithm, "Matematica.logaritmo(x, base)"),
    (RandomBetween, "sorteia(a, b)"), (RandomBelow, "sorteia(0, n - 1)"),
    (Length, "Texto.numero_caracteres(texto)"),
    (Substring, "Texto.extrair_subtexto(texto, inicio, fim)"),
    (UpperCase, "Texto.caixa_alta(texto)"), (LowerCase, "Texto.caixa_baixa(texto)"),
    (NumberToText, "Tipos.real_para_cadeia(x)"), (TextToNumber, "Tipos.cadeia_para_real(texto)"),
    (Return, "retorne(x)"),
];
