//! Hover and completion documentation for Portugol Studio's predefined names and library members.

use super::rules::RULES;
use crate::dialect::reference::{DeclarationStyle, Descriptions, Reference, descriptions};
use crate::dialects::descriptions::*;

pub static REFERENCE: Reference = Reference {
    rules: || RULES,
    notation: DeclarationStyle::TypeFirst,
    names: NAMES,
    commands: &[],
};

const NAMES: Descriptions = descriptions! {
    "inteiro" => INTEGER_TYPE;
    "real" => REAL_TYPE;
    "logico" => BOOLEAN_TYPE;
    "caracter" => CHARACTER_TYPE;
    "cadeia" => TEXT_TYPE;
    "leia" => READ;
    "escreva" => (valor) "Mostra os valores, um após o outro; para mudar de linha, escreva `\"\\n\"`.",
        (value) "Shows the values one after another; to start a new line, write `\"\\n\"`.";
    "limpa" => CLEAR_SCREEN;
    "sorteia" | "Util.sorteia" => (minimo, maximo) "Sorteia um número inteiro de `minimo` a `maximo`, incluindo os dois.",
        (least, most) "Draws a whole number from `least` to `most`, both included.";

    "Arquivos.MODO_LEITURA" => () "Faz `abrir_arquivo` abrir o arquivo para ler.", () "Makes `abrir_arquivo` open the file for reading.";
    "Arquivos.MODO_ESCRITA" => () "Faz `abrir_arquivo` abrir o arquivo para escrever, apagando o que ele tinha.",
        () "Makes `abrir_arquivo` open the file for writing, and erase what it held.";
    "Arquivos.MODO_ACRESCENTAR" => () "Faz `abrir_arquivo` abrir o arquivo para escrever depois do que ele já tem.",
        () "Makes `abrir_arquivo` open the file for writing after what it already holds.";
    "Arquivos.abrir_arquivo" => (caminho, modo) "Abre um arquivo em um `modo`, como `MODO_LEITURA`, e devolve o número pelo qual as outras funções o conhecem.",
        (path, mode) "Opens a file in a `mode`, such as `MODO_LEITURA`, and gives the number by which the other functions know it.";
    "Arquivos.fechar_arquivo" => CLOSE_FILE;
    "Arquivos.fim_arquivo" => (arquivo) "Diz se a última chamada de `ler_linha` já não encontrou linha para ler.", (file) "Tells whether the last call of `ler_linha` found no line left to read.";
    "Arquivos.ler_linha" => (arquivo) "Lê a próxima linha do `arquivo`; depois da última, devolve um texto vazio.", (file) "Reads the next line of the `file`; after the last, it gives an empty text.";
    "Arquivos.escrever_linha" => (linha, arquivo) "Escreve uma `linha` no `arquivo`.", (line, file) "Writes a `line` to the `file`.";
    "Arquivos.substituir_texto" => (caminho, antigo, novo, so_o_primeiro) "Troca, dentro de um arquivo, o trecho `antigo` pelo `novo`, em todas as ocorrências ou só na primeira.",
        (path, old, new, only_first) "Replaces the `old` part with the `new` one inside a file, wherever it occurs or only the first time.";
    "Arquivos.arquivo_existe" => FILE_EXISTS;
    "Arquivos.apagar_arquivo" => (caminho) "Apaga o arquivo que está nesse `caminho`.", (path) "Deletes the file at this `path`.";
    "Arquivos.selecionar_arquivo" => (formatos, aceitar_todos) "Pede ao usuário o caminho de um arquivo, que no Lousa é digitado; uma linha vazia cancela.",
        (formats, accept_all) "Asks the user for a file's path, which in Lousa is typed; an empty line cancels.";
    "Arquivos.criar_pasta" => (caminho) "Cria uma pasta, e também as que faltarem no `caminho` até ela.", (path) "Creates a folder, and any that are missing on the `path` to it.";
    "Arquivos.listar_pastas" => (pasta, nomes) "Guarda no vetor `nomes` os nomes das pastas que há dentro da `pasta`.",
        (folder, names) "Stores in the array `names` the names of the folders inside the `folder`.";
    "Arquivos.listar_arquivos" => (pasta, nomes) "Guarda no vetor `nomes` os nomes dos arquivos da `pasta`.",
        (folder, names) "Stores in the array `names` the names of the files in the `folder`.";
    "Arquivos.listar_arquivos_por_tipo" => (pasta, nomes, extensoes) "Guarda no vetor `nomes` os nomes dos arquivos da `pasta` que terminam em uma das `extensoes`.",
        (folder, names, extensions) "Stores in the array `names` the names of the files in the `folder` that end in one of the `extensions`.";

    "Calendario.DIA_DOMINGO" | "Calendario.DIA_SEGUNDA_FEIRA" | "Calendario.DIA_TERCA_FEIRA" | "Calendario.DIA_QUARTA_FEIRA"
        | "Calendario.DIA_QUINTA_FEIRA" | "Calendario.DIA_SEXTA_FEIRA" | "Calendario.DIA_SABADO" =>
        () "O número que `dia_semana_atual` devolve nesse dia.", () "The number that `dia_semana_atual` gives on this day.";
    "Calendario.MES_JANEIRO" | "Calendario.MES_FEVEREIRO" | "Calendario.MES_MARCO" | "Calendario.MES_ABRIL"
        | "Calendario.MES_MAIO" | "Calendario.MES_JUNHO" | "Calendario.MES_JULHO" | "Calendario.MES_AGOSTO"
        | "Calendario.MES_SETEMBRO" | "Calendario.MES_OUTUBRO" | "Calendario.MES_NOVEMBRO" | "Calendario.MES_DEZEMBRO" =>
        () "O número que `mes_atual` devolve nesse mês.", () "The number that `mes_atual` gives in this month.";
    "Calendario.ano_atual" => () "O ano em que estamos.", () "The current year.";
    "Calendario.mes_atual" => () "O mês em que estamos, de 1 a 12.", () "The current month, from 1 to 12.";
    "Calendario.dia_mes_atual" => () "O dia do mês de hoje, de 1 a 31.", () "Today's day of the month, from 1 to 31.";
    "Calendario.dia_semana_atual" => () "O dia da semana de hoje, de 1 (domingo) a 7 (sábado).", () "Today's day of the week, from 1 (Sunday) to 7 (Saturday).";
    "Calendario.hora_atual" => (formato_12h) "A hora atual, de 0 a 23 ou, com `formato_12h` verdadeiro, de 0 a 11.",
        (twelve_hour) "The current hour, from 0 to 23 or, if `twelve_hour` is true, from 0 to 11.";
    "Calendario.minuto_atual" => () "O minuto atual, de 0 a 59.", () "The current minute, from 0 to 59.";
    "Calendario.segundo_atual" => () "O segundo atual, de 0 a 59.", () "The current second, from 0 to 59.";
    "Calendario.milisegundo_atual" => () "O milissegundo atual, de 0 a 999.", () "The current millisecond, from 0 to 999.";
    "Calendario.dia_semana_completo" => (dia, maiusculas, minusculas) "O nome completo do `dia` da semana: 2 dá `\"Segunda-Feira\"`.",
        (day, upper_case, lower_case) "The full name of the `day` of the week: 2 gives `\"Segunda-Feira\"`.";
    "Calendario.dia_semana_curto" => (dia, maiusculas, minusculas) "O nome curto do `dia` da semana: 2 dá `\"Segunda\"`.",
        (day, upper_case, lower_case) "The short name of the `day` of the week: 2 gives `\"Segunda\"`.";
    "Calendario.dia_semana_abreviado" => (dia, maiusculas, minusculas) "As três primeiras letras do `dia` da semana: 2 dá `\"Seg\"`.",
        (day, upper_case, lower_case) "The first three letters of the `day` of the week: 2 gives `\"Seg\"`.";

    "Matematica.PI" => PI;
    "Matematica.potencia" => POWER;
    "Matematica.raiz" => (x, indice) "A raiz de `x` com esse `indice`: 2 para a raiz quadrada, 3 para a cúbica.",
        (x, index) "The root of `x` with this `index`: 2 for the square root, 3 for the cube root.";
    "Matematica.arredondar" => (x, casas) "Arredonda `x` para esse número de `casas` decimais.", (x, places) "Rounds `x` to this number of decimal `places`.";
    "Matematica.logaritmo" => (x, base) "O logaritmo de `x` nessa `base`.", (x, base) "The logarithm of `x` in this `base`.";
    "Matematica.seno" => SINE;
    "Matematica.cosseno" => COSINE;
    "Matematica.tangente" => TANGENT;
    "Matematica.valor_absoluto" => ABSOLUTE;
    "Matematica.maior_numero" => GREATER;
    "Matematica.menor_numero" => LESSER;

    "Texto.numero_caracteres" => LENGTH;
    "Texto.caixa_alta" => UPPER_CASE;
    "Texto.caixa_baixa" => LOWER_CASE;
    "Texto.substituir" => (texto, antigo, novo) "O `texto` com cada ocorrência do trecho `antigo` trocada pelo `novo`.",
        (text, old, new) "The `text` with each occurrence of the `old` part replaced with the `new` one.";
    "Texto.preencher_a_esquerda" => (caractere, tamanho, texto) "O `texto` com o `caractere` repetido à esquerda até chegar a esse `tamanho`.",
        (character, length, text) "The `text` with the `character` repeated on its left until it has this `length`.";
    "Texto.preencher_a_direita" => (caractere, tamanho, texto) "O `texto` com o `caractere` repetido à direita até chegar a esse `tamanho`. Só existe no Portugol Webstudio.",
        (character, length, text) "The `text` with the `character` repeated on its right until it has this `length`. Only Portugol Webstudio has it.";
    "Texto.obter_caracter" => (texto, posicao) "O caractere do `texto` que está nessa `posicao`, contada a partir de 0.",
        (text, position) "The character of the `text` at this `position`, counted from 0.";
    "Texto.posicao_texto" => (trecho, texto, inicio) "A primeira posição, de `inicio` em diante e contada a partir de 0, em que o `trecho` aparece no `texto`, ou -1 se não aparece.",
        (part, text, start) "The first position, from `start` on and counted from 0, at which the `part` occurs in the `text`, or -1 if it does not.";
    "Texto.extrair_subtexto" => (texto, inicio, fim) "O trecho do `texto` que vai da posição `inicio`, contada a partir de 0, até logo antes da posição `fim`.",
        (text, start, end) "The part of the `text` from position `start`, counted from 0, to just before position `end`.";

    "Tipos.cadeia_e_inteiro" => (texto, base) "Diz se o `texto` é um número inteiro escrito nessa `base`: 2, 10 ou 16.",
        (text, base) "Tells whether the `text` is a whole number written in this `base`: 2, 10 or 16.";
    "Tipos.cadeia_e_real" => (texto) "Diz se o `texto` é um número escrito com ponto e casas decimais, como `\"2.5\"`.",
        (text) "Tells whether the `text` is a number written with a point and decimals, such as `\"2.5\"`.";
    "Tipos.cadeia_e_logico" => (texto) "Diz se o `texto` é `\"verdadeiro\"` ou `\"falso\"`.", (text) "Tells whether the `text` is `\"verdadeiro\"` or `\"falso\"`.";
    "Tipos.cadeia_e_caracter" => (texto) "Diz se o `texto` tem exatamente um caractere.", (text) "Tells whether the `text` has exactly one character.";
    "Tipos.cadeia_para_inteiro" => (texto, base) "O número inteiro escrito no `texto`, nessa `base`: 2, 10 ou 16.",
        (text, base) "The whole number written in the `text`, in this `base`: 2, 10 or 16.";
    "Tipos.cadeia_para_real" => TEXT_TO_REAL;
    "Tipos.cadeia_para_logico" => (texto) "O valor lógico do `texto`, que deve ser `\"verdadeiro\"` ou `\"falso\"`.",
        (text) "The logical value of the `text`, which must be `\"verdadeiro\"` or `\"falso\"`.";
    "Tipos.cadeia_para_caracter" => (texto) "O caractere de um `texto` que só tem um.", (text) "The character of a `text` that has only one.";
    "Tipos.inteiro_e_caracter" => (numero) "Diz se o `numero` cabe em um caractere, isto é, se vai de 0 a 9.", (number) "Tells whether the `number` fits in one character, that is, is from 0 to 9.";
    "Tipos.inteiro_para_cadeia" => (numero, base) "O `numero` escrito como texto, nessa `base`: 2, 10 ou 16.", (number, base) "The `number` written as a text, in this `base`: 2, 10 or 16.";
    "Tipos.inteiro_para_caracter" => (numero) "O algarismo de um `numero` de 0 a 9: 7 dá `'7'`.", (number) "The digit of a `number` from 0 to 9: 7 gives `'7'`.";
    "Tipos.inteiro_para_logico" => (numero) "Verdadeiro se o `numero` é maior que zero, e falso se não é.", (number) "True if the `number` is above zero, and false if not.";
    "Tipos.inteiro_para_real" => (numero) "O mesmo `numero`, como real.", (number) "The same `number`, as a real.";
    "Tipos.caracter_e_inteiro" => (caractere) "Diz se o `caractere` é um algarismo.", (character) "Tells whether the `character` is a digit.";
    "Tipos.caracter_e_logico" => (caractere) "Diz se o `caractere` é S ou N, em maiúscula ou minúscula.", (character) "Tells whether the `character` is S or N, in either case.";
    "Tipos.caracter_para_cadeia" => (caractere) "Um texto que tem só esse `caractere`.", (character) "A text that has only this `character`.";
    "Tipos.caracter_para_inteiro" => (algarismo) "O valor de um `algarismo`: `'7'` dá 7.", (digit) "The value of a `digit`: `'7'` gives 7.";
    "Tipos.caracter_para_logico" => (caractere) "Verdadeiro para S e falso para N, em maiúscula ou minúscula.", (character) "True for S and false for N, in either case.";
    "Tipos.logico_para_cadeia" => (valor) "O texto `\"verdadeiro\"` ou `\"falso\"`, conforme o `valor`.", (value) "The text `\"verdadeiro\"` or `\"falso\"`, according to the `value`.";
    "Tipos.logico_para_inteiro" => (valor) "1 para verdadeiro e 0 para falso.", (value) "1 for true and 0 for false.";
    "Tipos.logico_para_caracter" => (valor) "`'S'` para verdadeiro e `'N'` para falso.", (value) "`'S'` for true and `'N'` for false.";
    "Tipos.real_para_cadeia" => NUMBER_TO_TEXT;
    "Tipos.real_para_inteiro" => TRUNCATE;

    "Util.numero_elementos" => (vetor) "Quantas posições o `vetor` tem.", (array) "How many positions the `array` has.";
    "Util.numero_linhas" => (matriz) "Quantas linhas a `matriz` tem.", (matrix) "How many rows the `matrix` has.";
    "Util.numero_colunas" => (matriz) "Quantas colunas a `matriz` tem.", (matrix) "How many columns the `matrix` has.";
    "Util.aguarde" => WAIT;
    "Util.tempo_decorrido" => () "Quantos milissegundos se passaram desde que o programa começou.", () "How many milliseconds have passed since the program started.";
    "Util.obter_diretorio_usuario" => () "O caminho da pasta do usuário ou, sem `--allow-files`, o da pasta do programa.",
        () "The path of the user's folder or, without `--allow-files`, that of the program's folder.";
};
