//! Hover and completion documentation for Pascal's predeclared names.

use super::builtins::Convention;
use super::rules;
use crate::dialect::reference::{DeclarationStyle, Descriptions, Reference, descriptions};
use crate::dialects::descriptions::*;

pub static REFERENCE: Reference = Reference {
    rules: || rules::of(Convention { is_iso: false, is_portuguese: false }),
    notation: DeclarationStyle::NameFirst(": "),
    names: NAMES,
    commands: &[],
};

const NAMES: Descriptions = descriptions! {
    // Types and constants
    "integer" | "inteiro" | "longint" | "int64" | "sizeint" => INTEGER_TYPE;
    "shortint" | "smallint" => () "Um tipo para números inteiros pequenos.", () "A type for small whole numbers.";
    "byte" | "word" | "longword" | "cardinal" | "dword" | "qword" => () "Um tipo para números inteiros que não são negativos.", () "A type for whole numbers that are not negative.";
    "real" | "single" | "double" | "extended" | "currency" => REAL_TYPE;
    "boolean" | "booleano" => BOOLEAN_TYPE;
    "char" | "caracter" | "ansichar" | "widechar" => CHARACTER_TYPE;
    "string" | "shortstring" | "ansistring" | "widestring" | "unicodestring" => TEXT_TYPE;
    "text" | "texto" | "textfile" => () "O tipo dos arquivos de texto, divididos em linhas.", () "The type of text files, which are divided into lines.";
    "true" | "verdadeiro" => () "O valor lógico verdadeiro.", () "The logical value true.";
    "false" | "falso" => () "O valor lógico falso.", () "The logical value false.";
    "maxint" | "intmax" | "maxlongint" => LARGEST_INTEGER;
    "pi" => PI;
    "lineending" | "slinebreak" => () "A quebra de linha, como texto.", () "The line end, as a text.";

    // Reading and writing
    "input" => () "A entrada padrão, que costuma ser o teclado.", () "Standard input, which is usually the keyboard.";
    "output" => () "A saída padrão, que costuma ser a tela.", () "Standard output, which is usually the screen.";
    "read" => (variavel) "Lê um valor para cada variável, do teclado ou do arquivo que vier como primeiro argumento.",
        (variable) "Reads a value for each variable, from the keyboard or from a file given as the first argument.";
    "readln" => (variavel) "Lê um valor para cada variável e descarta o resto da linha; o primeiro argumento pode ser um arquivo.",
        (variable) "Reads a value for each variable and drops the rest of the line; the first argument may be a file.";
    "write" => (valor) "Escreve os valores e continua na mesma linha; `x:8:2` ocupa 8 colunas, com 2 casas decimais, e o primeiro argumento pode ser um arquivo.",
        (value) "Writes the values and stays on the same line; `x:8:2` takes 8 columns, with 2 decimals, and the first argument may be a file.";
    "writeln" => (valor) "Escreve os valores e passa para a linha seguinte; `x:8:2` ocupa 8 colunas, com 2 casas decimais, e o primeiro argumento pode ser um arquivo.",
        (value) "Writes the values and goes to the next line; `x:8:2` takes 8 columns, with 2 decimals, and the first argument may be a file.";
    "eof" => (arquivo) "Diz se o `arquivo`, ou a entrada padrão, chegou ao fim.", (file) "Tells whether the `file`, or standard input, has come to its end.";
    "eoln" => (arquivo) "Diz se a linha atual do `arquivo`, ou da entrada padrão, chegou ao fim.", (file) "Tells whether the current line of the `file`, or of standard input, has come to its end.";
    "seekeof" => (arquivo) "Pula os espaços e as quebras de linha e diz se o `arquivo` chegou ao fim.", (file) "Skips blanks and line ends, and tells whether the `file` has come to its end.";
    "seekeoln" => (arquivo) "Pula os espaços e diz se a linha atual chegou ao fim.", (file) "Skips blanks, and tells whether the current line has come to its end.";
    "page" => (arquivo) "Começa uma nova página no `arquivo` ou na saída padrão.", (file) "Starts a new page in the `file` or in standard output.";

    // Files
    "assign" | "assignfile" => (arquivo, caminho) "Liga a variável `arquivo` ao arquivo do disco que está nesse `caminho`, sem abri-lo.",
        (file, path) "Ties the variable `file` to the file on disk at this `path`, without opening it.";
    "reset" => (arquivo) "Abre o `arquivo` para ler desde o começo.", (file) "Opens the `file` for reading from its beginning.";
    "rewrite" => (arquivo) "Abre o `arquivo` para escrever, apagando o que ele tinha.", (file) "Opens the `file` for writing, and erases what it held.";
    "append" => (arquivo) "Abre o `arquivo` para escrever depois do que ele já tem.", (file) "Opens the `file` for writing after what it already holds.";
    "close" | "closefile" => CLOSE_FILE;
    "erase" => (arquivo) "Apaga o `arquivo` do disco.", (file) "Deletes the `file` from the disk.";
    "rename" => (arquivo, nome) "Dá outro `nome` ao `arquivo` no disco.", (file, name) "Gives the `file` on disk another `name`.";
    "flush" => (arquivo) "Pede que o que foi escrito no `arquivo` seja entregue, o que o Lousa já faz sempre que é preciso.",
        (file) "Asks for what was written to the `file` to be delivered, which Lousa already does whenever it is needed.";
    "get" => (arquivo) "Avança para o próximo elemento do `arquivo`, que fica em `arquivo^`.", (file) "Moves to the next element of the `file`, which is left in `file^`.";
    "put" => (arquivo) "Escreve no `arquivo` o elemento que está em `arquivo^`.", (file) "Writes to the `file` the element that is in `file^`.";
    "seek" => (arquivo, posicao) "Vai para o elemento do `arquivo` que está nessa `posicao`, contada a partir de 0.",
        (file, position) "Goes to the element of the `file` at this `position`, counted from 0.";
    "filepos" => (arquivo) "A posição atual no `arquivo`, contada a partir de 0.", (file) "The current position in the `file`, counted from 0.";
    "filesize" => (arquivo) "Quantos elementos o `arquivo` tem.", (file) "How many elements the `file` has.";
    "truncate" => (arquivo) "Apaga os elementos do `arquivo` da posição atual em diante.", (file) "Drops the elements of the `file` from the current position on.";
    "ioresult" => () "O número da primeira falha de arquivo ocorrida sob `{$I-}` desde a última consulta, ou 0 se não houve nenhuma.",
        () "The number of the first failure of a file under `{$I-}` since it was last asked, or 0 if there was none.";
    "fileexists" => FILE_EXISTS;

    // Numbers
    "abs" => ABSOLUTE;
    "sqr" => SQUARE;
    "sqrt" => SQUARE_ROOT;
    "power" | "intpower" => POWER;
    "exp" => EXPONENTIAL;
    "ln" => NATURAL_LOGARITHM;
    "log10" => DECIMAL_LOGARITHM;
    "sin" => SINE;
    "cos" => COSINE;
    "tan" => TANGENT;
    "arcsin" => ARCSINE;
    "arccos" => ARCCOSINE;
    "arctan" => ARCTANGENT;
    "trunc" => TRUNCATE;
    "floor" => FLOOR;
    "ceil" => (x) "Arredonda `x` para cima: 2.1 dá 3, e -2.9 dá -2.", (x) "Rounds `x` up: 2.1 gives 3, and -2.9 gives -2.";
    "round" => (x) "O inteiro mais próximo de `x`; no empate, o par (2.5 dá 2) ou, no Pascal ISO, o mais distante de zero.",
        (x) "The integer nearest to `x`; in a tie, the even one (2.5 gives 2) or, in ISO Pascal, the one farther from zero.";
    "int" => (x) "A parte inteira de `x`, ainda como número real: 2.75 dá 2.0.", (x) "The whole part of `x`, still as a real number: 2.75 gives 2.0.";
    "frac" => (x) "A parte fracionária de `x`: 2.75 dá 0.75.", (x) "The fraction of `x`: 2.75 gives 0.75.";
    "odd" => (n) "Diz se `n` é ímpar.", (n) "Tells whether `n` is odd.";
    "min" => LESSER;
    "max" => GREATER;
    "log2" => (x) "O logaritmo de `x` na base 2.", (x) "The logarithm of `x` to base 2.";
    "logn" => (base, x) "O logaritmo de `x` nessa `base`.", (base, x) "The logarithm of `x` to this `base`.";
    "hypot" => (x, y) "A hipotenusa do triângulo retângulo de catetos `x` e `y`.",
        (x, y) "The hypotenuse of the right triangle with legs `x` and `y`.";
    "arctan2" => (y, x) "O ângulo, em radianos, do ponto de coordenadas `x` e `y`.",
        (y, x) "The angle, in radians, of the point with coordinates `x` and `y`.";
    "degtorad" => (graus) "Converte `graus` em radianos.", (degrees) "Converts `degrees` to radians.";
    "radtodeg" => (radianos) "Converte `radianos` em graus.", (radians) "Converts `radians` to degrees.";
    "cot" | "cotan" => (angulo) "A cotangente do `angulo`, dado em radianos.", (angle) "The cotangent of the `angle`, given in radians.";
    "sec" => (angulo) "A secante do `angulo`, dado em radianos.", (angle) "The secant of the `angle`, given in radians.";
    "csc" => (angulo) "A cossecante do `angulo`, dado em radianos.", (angle) "The cosecant of the `angle`, given in radians.";
    "sinh" => (x) "O seno hiperbólico de `x`.", (x) "The hyperbolic sine of `x`.";
    "cosh" => (x) "O cosseno hiperbólico de `x`.", (x) "The hyperbolic cosine of `x`.";
    "tanh" => (x) "A tangente hiperbólica de `x`.", (x) "The hyperbolic tangent of `x`.";
    "sign" => (x) "O sinal de `x`: -1, 0 ou 1.", (x) "The sign of `x`: -1, 0 or 1.";
    "roundto" => (x, casa) "Arredonda `x` nessa `casa`, em que -2 são os centésimos; no empate, para o algarismo par.",
        (x, place) "Rounds `x` at this `place`, where -2 is the hundredths; a tie goes to the even digit.";
    "simpleroundto" => (x, casa) "Arredonda `x` nessa `casa`, ou nos centésimos; no empate, para longe de zero.",
        (x, place) "Rounds `x` at this `place`, or at the hundredths; a tie goes away from zero.";
    "inrange" => (x, minimo, maximo) "Diz se `x` está entre o `minimo` e o `maximo`, inclusive.",
        (x, least, most) "Tells whether `x` is from `least` to `most`, inclusive.";
    "ensurerange" => (x, minimo, maximo) "O valor entre o `minimo` e o `maximo` que está mais perto de `x`.",
        (x, least, most) "The value from `least` to `most` that is nearest to `x`.";
    "ifthen" => (condicao, sim, nao) "O valor `sim` se a `condicao` é verdadeira, e `nao` se é falsa; os dois são calculados.",
        (condition, yes, no) "The value `yes` if the `condition` is true, and `no` if it is false; both are evaluated.";
    "samevalue" => (x, y, tolerancia) "Diz se `x` e `y` são quase iguais, ou se diferem no máximo pela `tolerancia`.",
        (x, y, tolerance) "Tells whether `x` and `y` are nearly equal, or differ by at most the `tolerance`.";
    "iszero" => (x, tolerancia) "Diz se `x` é quase zero, ou se difere de zero no máximo pela `tolerancia`.",
        (x, tolerance) "Tells whether `x` is nearly zero, or differs from it by at most the `tolerance`.";
    "divmod" => (dividendo, divisor, quociente, resto) "Guarda o `quociente` e o `resto` da divisão inteira.",
        (dividend, divisor, quotient, remainder) "Stores the `quotient` and the `remainder` of the integer division.";
    "randomrange" => (inicio, limite) "Sorteia um inteiro de `inicio` a `limite - 1`.",
        (first, limit) "Draws an integer from `first` to `limit - 1`.";
    "random" => (limite) "Sorteia um inteiro de 0 a `limite - 1` ou, sem argumento, um real maior ou igual a 0 e menor que 1.",
        (limit) "Draws an integer from 0 to `limit - 1` or, with no argument, a real from 0 up to, but not including, 1.";
    "randomize" => () "Faz os sorteios variarem a cada execução, o que no Lousa já acontece, a não ser com `--seed`.",
        () "Makes the draws differ from run to run, as in Lousa they already do, except with `--seed`.";

    // Ordinal values, pointers and arrays
    "ord" => (valor) "O número de ordem do `valor`; para um caractere, o seu código.", (value) "The ordinal number of the `value`; for a character, its code.";
    "chr" => CHARACTER_OF_CODE;
    "succ" => (valor) "O valor que vem logo depois: `succ('a')` dá `'b'`.", (value) "The value that comes just after: `succ('a')` gives `'b'`.";
    "pred" => (valor) "O valor que vem logo antes: `pred('b')` dá `'a'`.", (value) "The value that comes just before: `pred('b')` gives `'a'`.";
    "inc" => (variavel, passo) "Soma à `variavel` o `passo`, ou 1 se ele não for dado.", (variable, step) "Adds the `step` to the `variable`, or 1 if none is given.";
    "dec" => (variavel, passo) "Subtrai da `variavel` o `passo`, ou 1 se ele não for dado.", (variable, step) "Subtracts the `step` from the `variable`, or 1 if none is given.";
    "low" => (x) "O primeiro índice de um vetor, ou o primeiro valor de um tipo ordinal.", (x) "The first index of an array, or the first value of an ordinal type.";
    "high" => (x) "O último índice de um vetor, ou o último valor de um tipo ordinal.", (x) "The last index of an array, or the last value of an ordinal type.";
    "new" => (ponteiro) "Cria uma variável e faz o `ponteiro` apontar para ela.", (pointer) "Creates a variable, and makes the `pointer` point to it.";
    "dispose" => (ponteiro) "Libera a variável para a qual o `ponteiro` aponta, que não pode mais ser usada.",
        (pointer) "Frees the variable that the `pointer` points to, which may no longer be used.";
    "assigned" => (ponteiro) "Diz se o `ponteiro` é diferente de `nil`.", (pointer) "Tells whether the `pointer` is not `nil`.";
    "sizeof" => (x) "Quantos bytes a variável ou o tipo `x` ocupa no Free Pascal.",
        (x) "How many bytes the variable or type `x` takes in Free Pascal.";
    "fillchar" | "fillbyte" => (variavel, bytes, valor) "Dá o `valor` aos primeiros `bytes` da `variavel`; `fillchar(v, sizeof(v), 0)` zera `v`.",
        (variable, bytes, value) "Gives the `value` to the first `bytes` of the `variable`; `fillchar(v, sizeof(v), 0)` zeroes `v`.";
    "include" => (conjunto, elemento) "Acrescenta o `elemento` à variável `conjunto`.",
        (members, member) "Adds the `member` to the set variable `members`.";
    "exclude" => (conjunto, elemento) "Tira o `elemento` da variável `conjunto`.",
        (members, member) "Removes the `member` from the set variable `members`.";
    "pack" => (vetor, inicio, compacto) "Preenche o vetor `compacto` com os elementos do `vetor`, do índice `inicio` em diante.",
        (array, start, packed) "Fills the `packed` array with the elements of the `array`, from the index `start` on.";
    "unpack" => (compacto, vetor, inicio) "Copia os elementos do vetor `compacto` para o `vetor`, do índice `inicio` em diante.",
        (packed, array, start) "Copies the elements of the `packed` array into the `array`, from the index `start` on.";

    // Control
    "break" => () "Sai do laço mais interno.", () "Leaves the innermost loop.";
    "continue" => () "Pula para a próxima volta do laço mais interno.", () "Skips to the next turn of the innermost loop.";
    "exit" => (resultado) "Sai da rotina atual; em uma função, pode dar o `resultado`.", (result) "Leaves the current routine; in a function, it may give the `result`.";
    "halt" => HALT;

    // Strings
    "length" => LENGTH;
    "concat" => (texto) "Junta os textos em um só.", (text) "Joins the texts into one.";
    "midstr" => COPY;
    "copy" => (texto, inicio, quantidade) "O trecho do `texto` que começa na posição `inicio`, contada a partir de 1, e tem essa `quantidade` de caracteres ou, sem ela, vai até o fim.",
        (text, start, count) "The part of the `text` from position `start`, counted from 1, with `count` characters or, without a count, up to its end.";
    "pos" | "posex" => (trecho, texto, inicio) "A posição em que o `trecho` aparece no `texto`, ou 0 se não aparece; a busca pode começar na posição `inicio`.",
        (part, text, start) "The position at which the `part` appears in the `text`, or 0 if it does not; the search may begin at position `start`.";
    "insert" => (trecho, texto, posicao) "Insere o `trecho` na variável `texto`, nessa `posicao`, contada a partir de 1.",
        (part, text, position) "Inserts the `part` into the variable `text` at this `position`, counted from 1.";
    "delete" => (texto, inicio, quantidade) "Remove da variável `texto` essa `quantidade` de caracteres, da posição `inicio` em diante.",
        (text, start, count) "Removes `count` characters from the variable `text`, from position `start` on.";
    "setlength" => (texto, tamanho) "Corta ou alonga a variável `texto`, ou um `array` dinâmico, para que tenha esse `tamanho`.", (text, length) "Cuts or extends the variable `text`, or a dynamic array, to this `length`.";
    "stringofchar" => (caractere, vezes) "Um texto com o `caractere` repetido tantas `vezes`.", (character, times) "A text of the `character` repeated so many `times`.";
    "trim" => (texto) "O `texto` sem os espaços do começo e do fim.", (text) "The `text` without the blanks at its start and its end.";
    "trimleft" => (texto) "O `texto` sem os espaços do começo.", (text) "The `text` without the blanks at its start.";
    "trimright" => (texto) "O `texto` sem os espaços do fim.", (text) "The `text` without the blanks at its end.";
    "leftstr" => (texto, quantidade) "Os primeiros caracteres do `texto`, nessa `quantidade`.",
        (text, count) "The first `count` characters of the `text`.";
    "rightstr" => (texto, quantidade) "Os últimos caracteres do `texto`, nessa `quantidade`.",
        (text, count) "The last `count` characters of the `text`.";
    "reversestring" => (texto) "O `texto` de trás para a frente.", (text) "The `text` backwards.";
    "dupestring" => (texto, vezes) "O `texto` repetido tantas `vezes`.", (text, times) "The `text` repeated so many `times`.";
    "quotedstr" => (texto) "O `texto` entre apóstrofos, como se escreve em um programa.",
        (text) "The `text` in quotes, as a program would write it.";
    "comparestr" => (a, b) "Um número negativo se o texto `a` vem antes de `b`, 0 se são iguais, e positivo se vem depois.",
        (a, b) "A negative number if the text `a` comes before `b`, 0 if they are equal, and a positive one if it comes after.";
    "comparetext" => (a, b) "Como `comparestr`, sem distinguir maiúsculas de minúsculas.", (a, b) "Like `comparestr`, ignoring case.";
    "sametext" => (a, b) "Diz se os textos são iguais, sem distinguir maiúsculas de minúsculas.",
        (a, b) "Tells whether the texts are equal, ignoring case.";
    "stringreplace" => (texto, antigo, novo, opcoes) "O `texto` com o primeiro trecho `antigo` trocado pelo `novo`; com `[rfreplaceall]`, troca todos.",
        (text, old, new, flags) "The `text` with the first `old` part replaced by the `new` one; with `[rfreplaceall]`, all are replaced.";
    "rfreplaceall" => () "Faz `stringreplace` trocar todas as ocorrências.", () "Makes `stringreplace` replace every occurrence.";
    "rfignorecase" => () "Faz `stringreplace` não distinguir maiúsculas de minúsculas.", () "Makes `stringreplace` ignore case.";
    "replacestr" => (texto, antigo, novo) "O `texto` com cada trecho `antigo` trocado pelo `novo`.",
        (text, old, new) "The `text` with each `old` part replaced by the `new` one.";
    "upcase" | "uppercase" => (texto) "O `texto` em maiúsculas; as letras acentuadas ficam como estão.", (text) "The `text` in upper case; accented letters stay as they are.";
    "lowercase" => (texto) "O `texto` em minúsculas; as letras acentuadas ficam como estão.", (text) "The `text` in lower case; accented letters stay as they are.";
    "ansiuppercase" => UPPER_CASE;
    "ansilowercase" => LOWER_CASE;
    "str" => (valor, texto) "Guarda na variável `texto` o `valor` como `write` o escreveria.", (value, text) "Stores in the variable `text` the `value` as `write` would write it.";
    "val" => (texto, numero, erro) "Guarda em `numero` o valor escrito no `texto`, e em `erro` a posição do primeiro caractere inválido, ou 0 se deu certo.",
        (text, number, error) "Stores in `number` the value written in the `text`, and in `error` the position of the first wrong character, or 0 if all went well.";
    "inttostr" | "floattostr" => NUMBER_TO_TEXT;
    "strtoint" | "strtoint64" => (texto) "O número inteiro escrito no `texto`; é um erro se não houver um.", (text) "The whole number written in the `text`; it is an error if there is none.";
    "strtointdef" | "strtoint64def" => (texto, padrao) "O número inteiro escrito no `texto`, ou o valor `padrao` se não houver um.",
        (text, default) "The whole number written in the `text`, or the `default` if there is none.";
    "strtofloat" => TEXT_TO_REAL;
    "strtofloatdef" => (texto, padrao) "O número real escrito no `texto`, ou o valor `padrao` se não houver um.",
        (text, default) "The real number written in the `text`, or the `default` if there is none.";
    "trystrtoint" | "trystrtoint64" | "trystrtofloat" => (texto, numero) "Diz se o `texto` é um número, e guarda o valor dele em `numero`.",
        (text, number) "Tells whether the `text` is a number, and stores its value in `number`.";
    "booltostr" => (valor, sim, nao) "O `valor` lógico como texto: `-1` ou `0`; `True` ou `False`, se o segundo argumento for `true`; ou um dos dois textos dados.",
        (value, yes, no) "The logical `value` as a text: `-1` or `0`; `True` or `False`, if the second argument is `true`; or one of the two texts given.";
    "inttohex" => (n, algarismos) "O número `n` em hexadecimal, com ao menos tantos `algarismos`.",
        (n, digits) "The number `n` in hexadecimal, with at least so many `digits`.";
    "hexstr" => (n, algarismos) "Os últimos `algarismos` de `n` em hexadecimal.", (n, digits) "The last `digits` of `n` in hexadecimal.";
    "octstr" => (n, algarismos) "Os últimos `algarismos` de `n` em octal.", (n, digits) "The last `digits` of `n` in octal.";
    "binstr" => (n, algarismos) "Os últimos `algarismos` de `n` em binário.", (n, digits) "The last `digits` of `n` in binary.";
    "format" => (modelo, valores) "O `modelo` com cada `%d`, `%.2f` ou `%s` trocado por um dos `valores`: `format('%d anos', [idade])`.",
        (template, values) "The `template` with each `%d`, `%.2f` or `%s` replaced by one of the `values`: `format('%d years', [age])`.";
    "formatfloat" => (mascara, x) "O número `x` escrito conforme a `mascara`, como `'0.00'` ou `'#,##0.00'`.",
        (mask, x) "The number `x` written by the `mask`, such as `'0.00'` or `'#,##0.00'`.";
    "floattostrf" => (x, notacao, precisao, casas) "O número `x` escrito nessa `notacao`: `floattostrf(x, fffixed, 8, 2)` tem 2 casas decimais.",
        (x, notation, precision, digits) "The number `x` written in this `notation`: `floattostrf(x, fffixed, 8, 2)` has 2 decimals.";
    "ffgeneral" | "ffexponent" | "fffixed" | "ffnumber" | "ffcurrency" => () "Uma notação para `floattostrf`.", () "A notation for `floattostrf`.";

    // Dates and times
    "tdatetime" => () "O tipo das datas com hora: um real que conta os dias desde 30/12/1899.",
        () "The type of dates with a time: a real that counts the days since 30 December 1899.";
    "now" => () "A data e a hora atuais.", () "The current date and time.";
    "date" => () "A data de hoje.", () "Today's date.";
    "time" => () "A hora atual, como fração do dia.", () "The current time, as a fraction of the day.";
    "gettickcount64" => () "Uma contagem de milissegundos, para medir durações.", () "A count of milliseconds, for measuring durations.";
    "getdate" => (ano, mes, dia, semana) "Guarda nas variáveis a data de hoje; o dia da `semana` é 0 no domingo.",
        (year, month, day, weekday) "Stores today's date in the variables; the `weekday` is 0 on Sunday.";
    "gettime" => (hora, minuto, segundo, centesimo) "Guarda nas variáveis a hora atual.",
        (hour, minute, second, hundredth) "Stores the current time in the variables.";
    "encodedate" => (ano, mes, dia) "A data com esse `ano`, `mes` e `dia`.", (year, month, day) "The date with this `year`, `month` and `day`.";
    "encodetime" => (hora, minuto, segundo, milesimo) "Esse horário, como fração do dia.",
        (hour, minute, second, millisecond) "This time, as a fraction of the day.";
    "decodedate" => (data, ano, mes, dia) "Guarda nas variáveis o `ano`, o `mes` e o `dia` da `data`.",
        (date, year, month, day) "Stores the `year`, the `month` and the `day` of the `date` in the variables.";
    "decodetime" => (data, hora, minuto, segundo, milesimo) "Guarda nas variáveis o horário da `data`.",
        (date, hour, minute, second, millisecond) "Stores the time of the `date` in the variables.";
    "dayofweek" => (data) "O dia da semana da `data`, de 1 (domingo) a 7.", (date) "The weekday of the `date`, from 1 (Sunday) to 7.";
    "isleapyear" => (ano) "Diz se o `ano` é bissexto.", (year) "Tells whether the `year` is a leap year.";
    "datetostr" => (data) "A `data` como texto: `31/12/2025`.", (date) "The `date` as a text: `31/12/2025`.";
    "timetostr" => (data) "O horário da `data` como texto: `23:59:00`.", (date) "The time of the `date` as a text: `23:59:00`.";
    "datetimetostr" => (data) "A `data` e o horário dela como texto.", (date) "The `date` and its time as a text.";
    "formatdatetime" => (mascara, data) "A `data` escrita conforme a `mascara`, como `'dd/mm/yyyy hh:nn'`.",
        (mask, date) "The `date` written by the `mask`, such as `'dd/mm/yyyy hh:nn'`.";

    // The screen and the keyboard
    "clrscr" => CLEAR_SCREEN;
    "clreol" => () "Apaga a linha, do cursor até o fim.", () "Erases the line from the cursor to its end.";
    "gotoxy" => (coluna, linha) "Leva o cursor a essa `coluna` e `linha`, contadas a partir de 1.", (column, row) "Moves the cursor to this `column` and `row`, counted from 1.";
    "wherex" => () "A coluna em que o cursor está.", () "The column that the cursor is in.";
    "wherey" => () "A linha em que o cursor está.", () "The row that the cursor is in.";
    "window" => (esquerda, topo, direita, base) "Passa a contar as posições da tela a partir do canto superior esquerdo desse retângulo.",
        (left, top, right, bottom) "Makes positions on the screen count from the top left corner of this rectangle.";
    "cursoron" => () "Mostra o cursor.", () "Shows the cursor.";
    "cursoroff" => () "Esconde o cursor.", () "Hides the cursor.";
    "textcolor" => (cor) "Escolhe a `cor` das próximas letras, como `yellow`.", (colour) "Chooses the `colour` of the letters to come, such as `yellow`.";
    "textbackground" => (cor) "Escolhe a `cor` do fundo das próximas letras, como `blue`.", (colour) "Chooses the `colour` behind the letters to come, such as `blue`.";
    "highvideo" => () "Passa a usar o tom claro da cor das letras.", () "Switches to the bright form of the letters' colour.";
    "lowvideo" => () "Passa a usar o tom escuro da cor das letras.", () "Switches to the dark form of the letters' colour.";
    "normvideo" => () "Volta às letras cinza-claro sobre fundo preto.", () "Goes back to light grey letters on black.";
    "textattr" => () "As cores atuais: a das letras mais 16 vezes a do fundo.",
        () "The current colours: that of the letters plus 16 times that of the background.";
    "delay" | "sleep" => WAIT;
    "sound" => (hertz) "Toca um som no Turbo Pascal; no Lousa, não faz nada.", (hertz) "Plays a tone in Turbo Pascal; in Lousa it does nothing.";
    "nosound" => () "Desliga o som no Turbo Pascal; no Lousa, não faz nada.", () "Ends the tone in Turbo Pascal; in Lousa it does nothing.";
    "readkey" => () "Espera uma tecla e devolve o caractere dela, sem mostrá-lo. Uma seta dá `#0`, e o `readkey` seguinte dá o código dela.",
        () "Waits for a key and gives its character, without showing it. An arrow gives `#0`, and the next `readkey` gives its code.";
    "keypressed" => () "Diz, sem esperar, se há uma tecla para o `readkey` ler.",
        () "Tells, without waiting, whether there is a key for `readkey` to read.";
    "black" | "blue" | "green" | "cyan" | "red" | "magenta" | "brown" | "lightgray" =>
        () "Uma cor para `textcolor` ou `textbackground`.", () "A colour for `textcolor` or `textbackground`.";
    "darkgray" | "lightblue" | "lightgreen" | "lightcyan" | "lightred" | "lightmagenta" | "yellow" | "white" =>
        () "Uma cor para `textcolor`.", () "A colour for `textcolor`.";
    "blink" => () "Somado a uma cor, faz as letras piscarem no Turbo Pascal.", () "Added to a colour, makes the letters blink in Turbo Pascal.";
};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::diagnostics::Language;

    #[test]
    fn iso_and_portuguese_names_are_documented_too() {
        let rules = rules::of(Convention { is_iso: true, is_portuguese: true });
        let entries = REFERENCE.entries(Some(&rules), Language::Portuguese);
        for builtin in rules.builtins {
            assert!(entries.iter().any(|entry| entry.name == builtin.name), "{}", builtin.name);
        }
    }
}
