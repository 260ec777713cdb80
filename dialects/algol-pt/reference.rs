//! Hover and completion documentation for ALGOL's predeclared names.

use super::rules::PORTUGUESE;
use crate::dialect::reference::{DeclarationStyle, Descriptions, Reference, descriptions};
use crate::dialects::descriptions::*;

pub static REFERENCE: Reference = Reference {
    rules: || PORTUGUESE,
    notation: DeclarationStyle::TypeFirst,
    names: NAMES,
    commands: &[],
};

const NAMES: Descriptions = descriptions! {
    "abs" | "iabs" => ABSOLUTE;
    "sign" => (x) "O sinal de `x`: 1 se é positivo, -1 se é negativo e 0 se é zero.", (x) "The sign of `x`: 1 if it is positive, -1 if negative, and 0 if zero.";
    "sqrt" => SQUARE_ROOT;
    "sin" | "sen" => SINE;
    "cos" => COSINE;
    "arctan" => ARCTANGENT;
    "ln" => NATURAL_LOGARITHM;
    "exp" => EXPONENTIAL;
    "entier" | "inteiro" => FLOOR;
    "length" => LENGTH;
    "maxint" => LARGEST_INTEGER;
    "maxreal" => () "O maior valor do tipo real.", () "The largest value of the real type.";
    "minreal" => () "O menor valor positivo que um real guarda com toda a precisão.", () "The smallest positive value that a real holds at full precision.";
    "epsilon" => () "A distância entre 1 e o real seguinte.", () "The distance from 1 to the next real.";

    "ininteger" | "inreal" => (canal, variavel) "Lê um número do `canal` (0 é o teclado) e o guarda na `variavel`.",
        (channel, variable) "Reads a number from the `channel` (0 is the keyboard), and stores it in the `variable`.";
    "inchar" => (canal, alfabeto, variavel) "Lê um caractere do `canal` e guarda na `variavel` a posição dele no `alfabeto`, ou 0 se não está lá.",
        (channel, alphabet, variable) "Reads a character from the `channel`, and stores in the `variable` its position in the `alphabet`, or 0 if it is not there.";
    "outinteger" | "outreal" => (canal, numero) "Escreve o `numero` e um espaço no `canal` (1 é a tela).",
        (channel, number) "Writes the `number` and a blank to the `channel` (1 is the screen).";
    "outstring" => (canal, texto) "Escreve o `texto` no `canal` (1 é a tela).", (channel, text) "Writes the `text` to the `channel` (1 is the screen).";
    "outchar" => (canal, texto, posicao) "Escreve no `canal` o caractere do `texto` que está nessa `posicao`, contada a partir de 1.",
        (channel, text, position) "Writes to the `channel` the character of the `text` at this `position`, counted from 1.";
    "outterminator" => (canal) "Escreve no `canal` o espaço que separa os números.", (channel) "Writes to the `channel` the blank that separates numbers.";
    "fault" => (motivo, valor) "Encerra o programa com um erro que mostra o `motivo` e o `valor`.",
        (reason, value) "Ends the program with an error that shows the `reason` and the `value`.";
    "stop" => HALT;

    "leia" => READ;
    "escreva" => WRITE;
    "escreval" => WRITE_LINE;
};
