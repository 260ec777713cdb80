//! Hover and completion documentation for VisuAlg's predeclared names and commands.

use super::rules::rules;
use crate::dialect::reference::{DeclarationStyle, Descriptions, Reference, descriptions};
use crate::dialects::descriptions::*;

pub static REFERENCE: Reference = Reference {
    rules: || rules(false, false),
    notation: DeclarationStyle::NameFirst(": "),
    names: NAMES,
    commands: COMMANDS,
};

const NAMES: Descriptions = descriptions! {
    "inteiro" => INTEGER_TYPE;
    "real" | "numerico" => REAL_TYPE;
    "caractere" | "caracter" | "literal" => TEXT_TYPE;
    "logico" => BOOLEAN_TYPE;

    "leia" => READ;
    "escreva" => WRITE;
    "escreval" => WRITE_LINE;
    "limpatela" => CLEAR_SCREEN;
    "mudacor" => (cor, onde) "Pinta as letras, se `onde` for `\"frente\"`, ou o fundo, se for `\"fundos\"`, de preto, vermelho, verde, amarelo, azul, roxo ou branco.",
        (colour, layer) "Paints the letters, if `layer` is `\"frente\"`, or the background, if it is `\"fundos\"`, in preto, vermelho, verde, amarelo, azul, roxo or branco.";
    "pausa" => () "Suspende o programa até que se tecle Enter.", () "Holds the program until Enter is pressed.";

    "pi" => PI;
    "abs" => ABSOLUTE;
    "quad" => SQUARE;
    "int" => TRUNCATE;
    "raizq" => SQUARE_ROOT;
    "exp" => POWER;
    "log" => DECIMAL_LOGARITHM;
    "logn" => NATURAL_LOGARITHM;
    "sen" => SINE;
    "cos" => COSINE;
    "tan" => TANGENT;
    "cotan" => (angulo) "A cotangente de um ângulo dado em radianos.", (angle) "The cotangent of an angle given in radians.";
    "arcsen" => ARCSINE;
    "arccos" => ARCCOSINE;
    "arctan" => ARCTANGENT;
    "grauprad" => (graus) "Converte um ângulo de graus para radianos.", (degrees) "Converts an angle from degrees to radians.";
    "radpgrau" => (radianos) "Converte um ângulo de radianos para graus.", (radians) "Converts an angle from radians to degrees.";
    "rand" => () "Sorteia um número real maior ou igual a 0 e menor que 1.", () "Draws a real number from 0 up to, but not including, 1.";
    "randi" => (limite) "Sorteia um número inteiro de 0 a `limite - 1`.", (limit) "Draws a whole number from 0 to `limit - 1`.";

    "compr" => LENGTH;
    "copia" => COPY;
    "pos" => POSITION;
    "maiusc" => UPPER_CASE;
    "minusc" => LOWER_CASE;
    "asc" => (texto) "O código do primeiro caractere do `texto`: a letra A dá 65.", (text) "The code of the first character of the `text`: the letter A gives 65.";
    "carac" => CHARACTER_OF_CODE;
    "caracpnum" => (texto) "O número escrito no `texto`, inteiro ou real conforme a escrita, ou 0 se o `texto` não começa como um número.",
        (text) "The number written in the `text`, an integer or a real as it is spelt, or 0 if the `text` does not start as a number.";
    "numpcarac" => NUMBER_TO_TEXT;
};

const COMMANDS: Descriptions = descriptions! {
    "aleatorio" => (minimo, maximo, casas) "Faz o `leia` sortear os valores em vez de esperar por eles: `aleatorio on` sorteia de 0 a 100, e `aleatorio off` volta ao teclado.",
        (least, most, decimals) "Makes `leia` draw its values instead of waiting for them: `aleatorio on` draws from 0 to 100, and `aleatorio off` goes back to the keyboard.";
    "arquivo" => (nome) "Faz o `leia` tirar os valores desse arquivo ou, se ele não existe, gravar nele os que forem digitados.",
        (name) "Makes `leia` take its values from this file or, if there is none, save there those that are typed.";
    "eco" => (estado) "Mostra (`on`) ou esconde (`off`) os valores lidos.", (state) "Shows (`on`) or hides (`off`) the values read.";
    "timer" => (milissegundos) "Espera esse tempo antes de cada comando; `timer on` espera meio segundo, e `timer off` desliga a espera.",
        (milliseconds) "Waits this long before each statement; `timer on` waits half a second, and `timer off` ends the waiting.";
    "tempo" => (milissegundos) "O mesmo que `timer`: espera esse tempo antes de cada comando.",
        (milliseconds) "The same as `timer`: waits this long before each statement.";
    "cronometro" => (estado) "Liga o cronômetro (`on`), ou o desliga e mostra o tempo decorrido (`off`).",
        (state) "Starts the stopwatch (`on`), or stops it and shows the time taken (`off`).";
    "debug" => (condicao) "Se a `condicao` for verdadeira, suspende o programa até que se tecle Enter.",
        (condition) "If the `condition` holds, holds the program until Enter is pressed.";
};
