//! Hover and completion documentation for the built-ins that several dialects share.

use crate::dialect::reference::{BuiltinDescription, description};

macro_rules! shared {
    ($($name:ident => $parametros:tt $frase:literal, $parameters:tt $sentence:literal;)*) => {
        $(pub const $name: BuiltinDescription = description!($parametros $frase, $parameters $sentence);)*
    };
}

shared! {
    // Types
    INTEGER_TYPE => () "O tipo dos números inteiros, como 7 e -3.", () "The type of whole numbers, such as 7 and -3.";
    REAL_TYPE => () "O tipo dos números que podem ter casas decimais, como 2.5.", () "The type of numbers that may have a fraction, such as 2.5.";
    BOOLEAN_TYPE => () "O tipo que só tem dois valores: verdadeiro e falso.", () "The type that has only two values: true and false.";
    TEXT_TYPE => () "O tipo dos textos, como um nome ou uma frase.", () "The type of texts, such as a name or a sentence.";
    CHARACTER_TYPE => () "O tipo que guarda um único caractere, como `'a'`.", () "The type that holds a single character, such as `'a'`.";

    // The console
    READ => (variavel) "Espera que um valor seja digitado para cada variável e o guarda nela.",
        (variable) "Waits for a value to be typed for each variable, and stores it there.";
    WRITE => (valor) "Mostra os valores, um após o outro, e continua na mesma linha.",
        (value) "Shows the values one after another, and stays on the same line.";
    WRITE_LINE => (valor) "Mostra os valores, um após o outro, e passa para a linha seguinte.",
        (value) "Shows the values one after another, and goes to the next line.";
    CLEAR_SCREEN => () "Apaga tudo o que está na tela.", () "Erases everything on the screen.";
    WAIT => (milissegundos) "Faz o programa esperar esse tempo; 1000 milissegundos são um segundo.",
        (milliseconds) "Makes the program wait this long; 1000 milliseconds are one second.";
    HALT => (codigo) "Encerra o programa na hora; o `codigo`, se houver, é ignorado.",
        (code) "Ends the program at once; the `code`, if any, is ignored.";

    // Numbers
    PI => () "O número π, a razão entre o comprimento de uma circunferência e o seu diâmetro.",
        () "The number π, the ratio of a circle's circumference to its diameter.";
    LARGEST_INTEGER => () "O maior valor do tipo inteiro.", () "The largest value of the integer type.";
    ABSOLUTE => (x) "O valor absoluto de `x`, isto é, `x` sem o sinal.", (x) "The absolute value of `x`, that is, `x` without its sign.";
    SQUARE => (x) "O quadrado de `x`, isto é, `x` vezes `x`.", (x) "The square of `x`, that is, `x` times `x`.";
    SQUARE_ROOT => (x) "A raiz quadrada de `x`, que não pode ser negativo.", (x) "The square root of `x`, which must not be negative.";
    POWER => (base, expoente) "A `base` elevada ao `expoente`.", (base, exponent) "The `base` raised to the `exponent`.";
    EXPONENTIAL => (x) "O número *e* (2.718…) elevado a `x`.", (x) "The number *e* (2.718…) raised to `x`.";
    NATURAL_LOGARITHM => (x) "O logaritmo natural (na base *e*) de `x`, que deve ser positivo.",
        (x) "The natural logarithm (in base *e*) of `x`, which must be positive.";
    DECIMAL_LOGARITHM => (x) "O logaritmo na base 10 de `x`, que deve ser positivo.", (x) "The logarithm in base 10 of `x`, which must be positive.";
    TRUNCATE => (x) "O inteiro que sobra ao descartar as casas decimais de `x`: 2.9 dá 2, e -2.9 dá -2.",
        (x) "The integer left by dropping the fraction of `x`: 2.9 gives 2, and -2.9 gives -2.";
    FLOOR => (x) "Arredonda `x` para baixo: 2.9 dá 2, e -2.1 dá -3.", (x) "Rounds `x` down: 2.9 gives 2, and -2.1 gives -3.";
    GREATER => (a, b) "O maior dos dois números.", (a, b) "The greater of the two numbers.";
    LESSER => (a, b) "O menor dos dois números.", (a, b) "The lesser of the two numbers.";
    SINE => (angulo) "O seno de um ângulo dado em radianos.", (angle) "The sine of an angle given in radians.";
    COSINE => (angulo) "O cosseno de um ângulo dado em radianos.", (angle) "The cosine of an angle given in radians.";
    TANGENT => (angulo) "A tangente de um ângulo dado em radianos.", (angle) "The tangent of an angle given in radians.";
    ARCSINE => (x) "O ângulo, em radianos, cujo seno é `x`.", (x) "The angle, in radians, whose sine is `x`.";
    ARCCOSINE => (x) "O ângulo, em radianos, cujo cosseno é `x`.", (x) "The angle, in radians, whose cosine is `x`.";
    ARCTANGENT => (x) "O ângulo, em radianos, cuja tangente é `x`.", (x) "The angle, in radians, whose tangent is `x`.";

    // Texts
    LENGTH => (texto) "Quantos caracteres o `texto` tem, contando os espaços.", (text) "How many characters the `text` has, blanks included.";
    COPY => (texto, inicio, quantidade) "O trecho do `texto` que começa na posição `inicio`, contada a partir de 1, e tem até essa `quantidade` de caracteres.",
        (text, start, count) "The part of the `text` that begins at position `start`, counted from 1, and has up to `count` characters.";
    POSITION => (trecho, texto) "A posição, contada a partir de 1, em que o `trecho` aparece pela primeira vez no `texto`, ou 0 se não aparece.",
        (part, text) "The position, counted from 1, at which the `part` first occurs in the `text`, or 0 if it does not.";
    UPPER_CASE => (texto) "O `texto` em letras maiúsculas, inclusive as acentuadas.", (text) "The `text` in upper case, accented letters included.";
    LOWER_CASE => (texto) "O `texto` em letras minúsculas, inclusive as acentuadas.", (text) "The `text` in lower case, accented letters included.";
    CHARACTER_OF_CODE => (codigo) "O caractere que tem esse `codigo`: 65 dá a letra A.", (code) "The character that has this `code`: 65 gives the letter A.";
    NUMBER_TO_TEXT => (numero) "O `numero` escrito como texto.", (number) "The `number` written as a text.";
    TEXT_TO_REAL => (texto) "O número real escrito no `texto`; é um erro se não houver um.",
        (text) "The real number written in the `text`; it is an error if there is none.";

    // Files
    FILE_EXISTS => (caminho) "Diz se existe um arquivo nesse `caminho`.", (path) "Tells whether there is a file at this `path`.";
    CLOSE_FILE => (arquivo) "Fecha o `arquivo`, gravando o que foi escrito nele.", (file) "Closes the `file`, saving what was written to it.";
}
