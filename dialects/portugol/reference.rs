//! Hover and completion documentation for Portugol's predeclared names and commands.

use super::rules::RULES;
use crate::dialect::reference::{DeclarationStyle, Descriptions, Reference, descriptions};
use crate::dialects::descriptions::*;

pub static REFERENCE: Reference = Reference {
    rules: || RULES,
    notation: DeclarationStyle::NameFirst(" "),
    names: NAMES,
    commands: descriptions! {
        "leia" => READ;
        "escreva" => WRITE_LINE;
    },
};

const NAMES: Descriptions = descriptions! {
    "numerico" => () "O tipo de todos os números, com ou sem casas decimais.", () "The type of all numbers, with or without a fraction.";
    "literal" => TEXT_TYPE;
    "logico" => BOOLEAN_TYPE;
    "limpar_tela" => CLEAR_SCREEN;

    "arredonda" => (x) "O inteiro mais próximo de `x`; no empate, o maior: 2.5 dá 3, e -2.5 dá -2.",
        (x) "The integer nearest to `x`; in a tie, the greater: 2.5 gives 3, and -2.5 gives -2.";
    "parte_inteira" => FLOOR;
    "resto" => (dividendo, divisor) "O resto da divisão, que tem o sinal do `dividendo`.",
        (dividend, divisor) "The remainder of the division, which has the sign of the `dividend`.";
    "potencia" => POWER;
    "raiz_quadrada" => SQUARE_ROOT;
    "raiz_enesima" => (indice, x) "A raiz de `x` com esse `indice`: `raiz_enesima(3, 8)` dá 2.",
        (index, x) "The root of `x` with this `index`: `raiz_enesima(3, 8)` gives 2.";
    "seno" => SINE;
    "cosseno" => COSINE;

    "obtenha_data" | "obtenha_horario" => () "O momento atual, em milissegundos desde 1970, para usar em `obtenha_dia`, `obtenha_hora` e semelhantes.",
        () "This moment, in milliseconds since 1970, for use in `obtenha_dia`, `obtenha_hora` and the like.";
    "obtenha_ano" => (data) "O ano de uma `data` dada por `obtenha_data`.", (date) "The year of a `date` given by `obtenha_data`.";
    "obtenha_mes" => (data) "O mês, de 1 a 12, de uma `data` dada por `obtenha_data`.", (date) "The month, from 1 to 12, of a `date` given by `obtenha_data`.";
    "obtenha_dia" => (data) "O dia do mês de uma `data` dada por `obtenha_data`.", (date) "The day of the month of a `date` given by `obtenha_data`.";
    "obtenha_hora" => (horario) "A hora, de 0 a 23, de um `horario` dado por `obtenha_horario`.", (time) "The hour, from 0 to 23, of a `time` given by `obtenha_horario`.";
    "obtenha_minuto" => (horario) "O minuto, de 0 a 59, de um `horario` dado por `obtenha_horario`.", (time) "The minute, from 0 to 59, of a `time` given by `obtenha_horario`.";
    "obtenha_segundo" => (horario) "O segundo, de 0 a 59, de um `horario` dado por `obtenha_horario`.", (time) "The second, from 0 to 59, of a `time` given by `obtenha_horario`.";
};
